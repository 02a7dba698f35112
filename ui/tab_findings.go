package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/phrase"
	"vrpview/internal/report"
	"vrpview/internal/rule"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// findings is tab 7: the findings by severity, each with its excerpt and remedy.
type findings struct {
	listTab
	all []mark
}

// bySeverity lists the findings, worst first and then in file order.
func (d *document) bySeverity() (all []mark) {
	for i, source := range d.Sources() {
		for k := range source.Findings {
			all = append(all, mark{spot{source.Findings[k].Place, int8(i)}, &source.Findings[k]})
		}
	}
	slices.SortStableFunc(all, func(a, b mark) int { return cmp.Compare(b.finding.Severity, a.finding.Severity) })
	return all
}

func newFindings(s *workspace) tab {
	all := s.bySeverity()
	if len(all) == 0 {
		return newEmpty(s, "No findings", "Nothing in this file is malformed, suspicious or provably infeasible. "+report.Verdict(s.Document))
	}
	t := &findings{listTab: listTab{workspace: s}, all: all}
	t.table = table.New(len(all), []table.Column{
		{Title: "line", Number: func(row int) float64 { return cmp.Or(float64(all[row].Line), math.Inf(1)) }},
		{
			Title: "rule", Text: func(row int) string { return all[row].finding.Rule },
			Style: func(row int) (paint.Ink, string) { return severityInks[all[row].finding.Severity], "" },
		},
		{Title: "message", Text: func(row int) string {
			if more := len(all[row].finding.Folded); more > 0 {
				return fmt.Sprintf("(and %s more) %s", phrase.Grouped(more), all[row].finding.Message)
			}
			return all[row].finding.Message
		}},
	})
	t.table.Gutter = func(row int) paint.Line { return severityMark(all[row].finding.Severity) }
	t.table.Flagged = func(row int) bool { return all[row].finding.Severity > model.Note }
	return t
}

func (t *findings) view(width, height int) []paint.Line {
	return t.abovePane(max(9, height*2/5), width, height, func(width, height int) []paint.Line {
		if row, ok := t.table.Row(); ok {
			return t.describe(t.all[row], width, height)
		}
		return nil
	})
}

// describe gives the finding, and then as much context and explanation as there is room for.
func (t *findings) describe(m mark, width, height int) []paint.Line {
	f := m.finding
	r, _ := rule.Find(f.Rule)
	top := paint.Hang(paint.Text(f.Severity.String()+": ", severityInks[f.Severity]|paint.Bold), f.Message, paint.Plain, width)
	bottom := paint.Hang(paint.Text("help: ", heading), f.Help, paint.Plain, width)
	if len(f.Folded) > 0 {
		bottom = append(bottom, paint.Hang(paint.Text("also: ", heading), report.Folded(*f), paint.Plain, width)...)
	}
	if f.Effect != model.Loads {
		bottom = append(bottom, paint.Text(fmt.Sprintf("PyVRP %s the file because of this.", f.Effect), verdictInks[f.Effect]))
	}
	explanation := append([]paint.Line{nil}, paint.Wrap(r.Explanation, paint.Faint, min(width, 110))...)
	room := height - len(top) - len(bottom) - 2
	if room-len(explanation) >= 2 {
		bottom, room = append(bottom, explanation...), room-len(explanation)
	}
	return slices.Concat(top, t.excerpt(m, max(0, min(room/2, 5)), width), bottom)
}

func (t *findings) excerpt(m mark, context, width int) (lines []paint.Line) {
	if m.Line == 0 {
		return nil
	}
	source, ink := t.Sources()[m.source], severityInks[m.finding.Severity]|paint.Bold
	const marginWidth = 10
	for number := max(1, m.Line-int32(context)); number <= min(m.Line+int32(context), int32(source.Lines().Count())); number++ {
		margin := paint.Text(fmt.Sprintf("%7d │ ", number), paint.Faint)
		if number != m.Line {
			e := source.Excerpt(model.Position{Line: number}, width-marginWidth)
			lines = append(lines, margin.Add(e.Before+e.Marked, paint.Faint))
			continue
		}
		e := source.Excerpt(m.Position, width-marginWidth)
		lines = append(lines, margin.Add(e.Before, paint.Plain).Add(e.Marked, ink).Add(e.After, paint.Plain),
			paint.Text("        │ ", paint.Faint).Space(paint.Width(e.Before)).Add(strings.Repeat("^", max(1, paint.Width(e.Marked))), ink))
	}
	return lines
}

func (t *findings) spot() spot {
	if row, ok := t.table.Row(); ok {
		return t.all[row].spot
	}
	return spot{}
}

// follow goes to the selected node's worst finding, unless the cursor is on one of its own.
func (t *findings) follow() {
	isAboutNode := func(m mark) bool { return m.Kind == model.AboutNode && int(m.Index) == t.node }
	if row, ok := t.table.Row(); ok && t.place.Kind == model.AboutNode && !isAboutNode(t.all[row]) {
		if row = slices.IndexFunc(t.all, isAboutNode); row >= 0 {
			t.table.Select(row)
		}
	}
}

func (t *findings) reveal(at spot) bool {
	row := slices.IndexFunc(t.all, func(m mark) bool {
		return m.spot == at || m.source == at.source && slices.Contains(m.finding.Folded, at.Place)
	})
	if row >= 0 {
		t.show(row)
	}
	return row >= 0
}

func (t *findings) goTo(text string) error { return t.goToRow(text, "finding on line") }

func (t *findings) press(k tea.KeyMsg) bool {
	row, ok := t.table.Row()
	if !ok || !key.Matches(k, keyOpen) {
		return false
	}
	t.openMark(t.all[row])
	return true
}

func (t *findings) hints() []key.Binding {
	return append([]key.Binding{hint(keyOpen, "go there")}, t.listTab.hints()...)
}

func (t *findings) caption(int) paint.Line {
	return paint.Text(report.Counts(t.tally)+". ", paint.Faint).Add(report.Verdict(t.Document), verdictInks[t.Verdict])
}
