// Package findings is the Findings tab: the findings by severity, each with its excerpt and remedy.
package findings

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
	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/tab"
	"vrpview/ui/internal/table"
	"vrpview/ui/internal/theme"
)

type findings struct {
	tab.Base
	all []state.Mark
}

// New returns the tab, or one that says why there is nothing to show.
func New(w *state.Workspace) tab.Tab {
	all := w.Findings()
	if len(all) == 0 {
		return tab.NewEmpty(w, "No findings",
			"Nothing in this file is malformed, suspicious or provably infeasible. "+report.Verdict(w.Document))
	}
	t := &findings{Base: tab.Base{Workspace: w}, all: all}
	t.Table = table.New(len(all), []table.Column{
		{Title: "line", Number: func(row int) float64 { return cmp.Or(float64(all[row].Line), math.Inf(1)) }},
		{
			Title: "rule", Text: func(row int) string { return all[row].Finding.Rule },
			Style: func(row int) (paint.Ink, string) { return theme.SeverityInks[all[row].Finding.Severity], "" },
		},
		{Title: "message", Text: func(row int) string {
			if more := len(all[row].Finding.Folded); more > 0 {
				return fmt.Sprintf("(and %s more) %s", phrase.Grouped(more), all[row].Finding.Message)
			}
			return all[row].Finding.Message
		}},
	})
	t.Table.Gutter = func(row int) paint.Line { return theme.SeverityMark(all[row].Finding.Severity) }
	t.Table.Flagged = func(row int) bool { return all[row].Finding.Severity > model.Note }
	return t
}

func (t *findings) View(width, height int) []paint.Line {
	return t.AbovePane(max(9, height*2/5), width, height, func(width, height int) []paint.Line {
		if row, ok := t.Table.Row(); ok {
			return t.describe(t.all[row], width, height)
		}
		return nil
	})
}

// describe gives the finding, and then as much context and explanation as there is room for.
func (t *findings) describe(m state.Mark, width, height int) []paint.Line {
	f := m.Finding
	r, _ := rule.Find(f.Rule)
	top := paint.Hang(paint.Text(f.Severity.String()+": ", theme.SeverityInks[f.Severity]|paint.Bold), f.Message, paint.Plain, width)
	bottom := paint.Hang(paint.Text("help: ", theme.Heading), f.Help, paint.Plain, width)
	if len(f.Folded) > 0 {
		bottom = append(bottom, paint.Hang(paint.Text("also: ", theme.Heading), report.Folded(*f), paint.Plain, width)...)
	}
	if f.Effect != model.Loads {
		bottom = append(bottom, paint.Text(fmt.Sprintf("%s %s the file because of this.", state.SolverName(), f.Effect),
			theme.VerdictInks[f.Effect]))
	}
	explanation := append([]paint.Line{nil}, paint.Wrap(r.Explanation, paint.Faint, min(width, 110))...)
	room := height - len(top) - len(bottom) - 2
	if room-len(explanation) >= 2 {
		bottom, room = append(bottom, explanation...), room-len(explanation)
	}
	return slices.Concat(top, t.excerpt(m, max(0, min(room/2, 5)), width), bottom)
}

func (t *findings) excerpt(m state.Mark, context, width int) (lines []paint.Line) {
	if m.Line == 0 {
		return nil
	}
	source, ink := t.Sources()[m.Source], theme.SeverityInks[m.Finding.Severity]|paint.Bold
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

func (t *findings) Spot() state.Spot {
	if row, ok := t.Table.Row(); ok {
		return t.all[row].Spot
	}
	return state.Spot{}
}

// Follow goes to the selected node's worst finding, unless the cursor is on one of its own.
func (t *findings) Follow() {
	isAboutNode := func(m state.Mark) bool { return m.Kind == model.AboutNode && int(m.Index) == t.Node }
	if row, ok := t.Table.Row(); ok && t.Place.Kind == model.AboutNode && !isAboutNode(t.all[row]) {
		if row := slices.IndexFunc(t.all, isAboutNode); row >= 0 {
			t.Table.Select(row)
		}
	}
}

func (t *findings) Reveal(at state.Spot) bool {
	row := slices.IndexFunc(t.all, func(m state.Mark) bool {
		return m.Spot == at || m.Source == at.Source && slices.Contains(m.Finding.Folded, at.Place)
	})
	if row >= 0 {
		t.Show(row)
	}
	return row >= 0
}

func (t *findings) GoTo(text string) error { return t.GoToRow(text, "finding on line") }

func (t *findings) Press(k tea.KeyMsg) bool {
	row, ok := t.Table.Row()
	if !ok || !key.Matches(k, keys.Open) {
		return false
	}
	t.OpenMark(t.all[row])
	return true
}

func (t *findings) Hints() []key.Binding {
	return append([]key.Binding{keys.Hint(keys.Open, "go there")}, t.Base.Hints()...)
}

func (t *findings) Caption(int) paint.Line {
	return paint.Text(report.Counts(t.Counts)+". ", paint.Faint).Add(report.Verdict(t.Document), theme.VerdictInks[t.Verdict])
}
