package ui

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"vrpview/internal/load"
	"vrpview/internal/rule"
	"vrpview/model"
)

// spot is a place in the instance's file or, if source is 1, in the solution's.
type spot struct {
	model.Place
	source int8
}

func nodeSpot(node int, at model.Position) spot {
	return spot{Place: rule.About(model.AboutNode, node, at)}
}

func (s spot) node() (int, bool) { return int(s.Index), s.Kind == model.AboutNode }

// mark is one of the places of a finding.
type mark struct {
	spot
	finding *model.Finding
}

func (m mark) isFolded() bool { return m.Place != m.finding.Place }

// message falls back on the rule's summary for a folded place, which has no wording of its own.
func (m mark) message() string {
	if !m.isFolded() {
		return m.finding.Message
	}
	r, _ := rule.Find(m.finding.Rule)
	return fmt.Sprintf("%s, as on line %d", r.Summary, m.finding.Line)
}

func (m mark) messageWithLine() string {
	if m.Line == 0 {
		return m.message()
	}
	return fmt.Sprintf("%sline %d: %s", [...]string{"", "solution, "}[m.source], m.Line, m.message())
}

// marks has every place of every finding, in file order.
type marks struct {
	all []mark
	// ofNode has each node's worst severity, and faulty the nodes with a warning or an error.
	ofNode []model.Severity
	faulty [model.Error + 1][]int32
	// ofOther has the same for the vehicles and groups that have any mark.
	ofOther map[subject]model.Severity
}

type subject struct {
	kind  model.Kind
	index int
}

func gatherMarks(doc *load.Document) marks {
	m := marks{ofNode: make([]model.Severity, doc.Instance.Size), ofOther: map[subject]model.Severity{}}
	for i, source := range doc.Sources() {
		for k := range source.Findings {
			f := &source.Findings[k]
			m.all = append(slices.Grow(m.all, 1+len(f.Folded)), mark{spot{f.Place, int8(i)}, f})
			for _, place := range f.Folded {
				m.all = append(m.all, mark{spot{place, int8(i)}, f})
			}
		}
	}
	slices.SortFunc(m.all, func(a, b mark) int {
		return cmp.Or(int(a.source-b.source), int(a.Line-b.Line), int(a.Word-b.Word), int(b.finding.Severity)-int(a.finding.Severity),
			int(a.Index-b.Index))
	})
	for _, mark := range m.all {
		if node, ok := mark.node(); ok {
			m.ofNode[node] = max(m.ofNode[node], mark.finding.Severity)
		} else if about := (subject{mark.Kind, int(mark.Index)}); mark.Kind != 0 {
			m.ofOther[about] = max(m.ofOther[about], mark.finding.Severity)
		}
	}
	for node, severity := range m.ofNode {
		if severity > model.Note {
			m.faulty[severity] = append(m.faulty[severity], int32(node))
		}
	}
	return m
}

// from returns the index of the first mark on or after a line.
func (m *marks) from(source int8, line int32) int {
	return sort.Search(len(m.all), func(i int) bool {
		return m.all[i].source > source || m.all[i].source == source && m.all[i].Line >= line
	})
}

func (m *marks) onLine(source int8, line int32) []mark {
	if line == 0 || len(m.all) == 0 {
		return nil
	}
	return m.all[m.from(source, line):m.from(source, line+1)]
}

// inCell returns the worst severity of the marks on a word, or on its whole line.
func (m *marks) inCell(source int8, at model.Position) (worst model.Severity) {
	for _, mark := range m.onLine(source, at.Line) {
		if mark.Word == at.Word || mark.Word == 0 || at.Word == 0 {
			worst = max(worst, mark.finding.Severity)
		}
	}
	return worst
}

// aboutNode returns a node's first few marks.
func (m *marks) aboutNode(node int) []mark {
	const most = 8
	var found []mark
	for i := 0; m.ofNode[node] != 0 && i < len(m.all) && len(found) < most; i++ {
		if mark := &m.all[i]; int(mark.Index) == node && mark.Kind == model.AboutNode {
			found = append(found, *mark)
		}
	}
	return found
}

// at returns the mark that best explains a spot: one on its word, its line, or its node.
func (m *marks) at(s spot) (best mark, found bool) {
	candidates := m.onLine(s.source, s.Line)
	if node, ok := s.node(); ok && len(candidates) == 0 {
		candidates = m.aboutNode(node)
	}
	rank := func(c mark) int {
		if c.Position == s.Position {
			return 8 + int(c.finding.Severity)
		}
		return int(c.finding.Severity)
	}
	for _, c := range candidates {
		if !found || rank(c) > rank(best) {
			best, found = c, true
		}
	}
	return best, found
}
