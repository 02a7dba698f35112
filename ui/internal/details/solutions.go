package details

import (
	"fmt"
	"math"

	"vrpview/internal/feasible"
	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/theme"
)

// StatusInk is the colour of an answer about feasibility.
func StatusInk(status feasible.Status) paint.Ink {
	switch status {
	case feasible.Feasible:
		return theme.VerdictInks[model.Loads]
	case feasible.Infeasible:
		return theme.SeverityInks[model.Error] | paint.Bold
	}
	return paint.Plain
}

// Status is a solution's state in a word or two, with its colour.
func Status(s *load.Solution) (string, paint.Ink) {
	switch {
	case s.Audit.Feasible:
		return "feasible", StatusInk(feasible.Feasible)
	case len(s.Written.Routes) == 0:
		return "not read", theme.SeverityInks[model.Error]
	case !s.Audit.Verified:
		return "not verified", theme.SeverityInks[model.Warning]
	}
	return "infeasible", theme.SeverityInks[model.Error]
}

// Cost is what a solution's routes cost.
func Cost(s *state.Solution) string { return phrase.Thousandths(s.Audit.Cost) }

// Comparison sets the solutions side by side: a heading, and a line for each. The gap is measured from the first.
func Comparison(w *state.Workspace, width int) []paint.Line {
	const figuresWidth = 49
	nameWidth, costWidth := len("solution"), len("cost")
	for _, s := range w.Solutions {
		nameWidth, costWidth = max(nameWidth, paint.Width(s.Name)), max(costWidth, len(Cost(s)))
	}
	nameWidth = max(8, min(nameWidth, width-figuresWidth-costWidth+4))
	figures := func(cost, gap, vehicles string) string {
		return fmt.Sprintf("  %*s %8s %9s  ", costWidth, cost, gap, vehicles)
	}
	heading := paint.Text("solution", paint.Plain).Fit(nameWidth).String() + figures("cost", "gap", "vehicles")
	lines := []paint.Line{paint.Text(fmt.Sprintf("%s%-13s%s", heading, "state", "--round"), paint.Faint)}
	first := w.Solutions[0]
	for _, s := range w.Solutions {
		ink, gap := paint.Plain, "-"
		if s == w.Shown || s == w.Rival {
			ink = paint.Bold
		}
		percent := 100 * (s.Audit.Cost - first.Audit.Cost) / first.Audit.Cost
		if s != first && !math.IsNaN(percent) && !math.IsInf(percent, 0) {
			gap = fmt.Sprintf("%+.2f%%", percent)
		}
		status, statusInk := Status(s.Solution)
		line := paint.Text(s.Name, ink).Fit(nameWidth).Add(figures(Cost(s), gap, phrase.Grouped(len(s.Driven))), ink)
		line = line.Join(paint.Text(status, statusInk).Fit(13))
		switch {
		case s.Driven == nil:
		case s.Audit.Rounding != first.Audit.Rounding: // then the gap is partly one of conventions
			line = line.Add(string(s.Audit.Rounding), theme.SeverityInks[model.Warning])
		default:
			line = line.Add(string(s.Audit.Rounding), paint.Faint)
		}
		lines = append(lines, line)
	}
	return lines
}

// Spelling explains how a solution's file writes the node at a spot, if that is not by its id. It is empty otherwise.
func Spelling(w *state.Workspace, at state.Spot) string {
	node, ok := at.Node()
	if !ok || at.Source < 1 || at.Word == 0 || !w.Solutions[at.Source-1].CountsFromZero || node == w.Instance.ID(node) {
		return ""
	}
	return fmt.Sprintf("visit %d is %s, since solutions count the nodes from 0", node, w.Facts.NodeName(node))
}
