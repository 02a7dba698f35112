package ui

import (
	"fmt"

	"vrpview/internal/report"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/theme"
)

func (a *app) head() []paint.Line {
	switch {
	case a.tabs != nil:
		bar, _ := a.tabs.Bar(a.width)
		return append([]paint.Line{a.title()}, bar...)
	case a.isListing():
		return []paint.Line{a.files.title(a.width), paint.Rule(a.width)}
	}
	return []paint.Line{paint.Text(" "+state.DisplayName(a.path()), paint.Bold), paint.Rule(a.width)}
}

func (a *app) title() paint.Line {
	w := a.tabs
	right := theme.Tally(w.Counts).Add(state.SolverName()+" "+w.Verdict.String(), theme.VerdictInks[w.Verdict]).Space(1)
	left := paint.Text(" "+state.DisplayName(w.Path), paint.Bold)
	if a.files != nil {
		left = left.Add(fmt.Sprintf(" %d/%d", a.file+1, len(a.options.Paths)), paint.Faint)
	}
	// What does not fit is dropped whole, from the end.
	for i, part := range report.Outline(w.Instance) {
		separator := " · "
		if i == 0 {
			separator = "  "
		}
		if left.Width()+len(part)+5+right.Width() > a.width {
			break
		}
		left = left.Add(separator, paint.Faint).Add(part, paint.Plain)
	}
	return paint.Spread(left, right, a.width)
}
