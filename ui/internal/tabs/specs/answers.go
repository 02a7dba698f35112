package specs

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/feasible"
	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/internal/report"
	"vrpview/internal/solver"
	"vrpview/model"
	"vrpview/ui/internal/details"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/theme"
)

// addFeasibility gives the answer with its evidence. Each member of a conflict is a line that leads to it.
func (t *specs) addFeasibility(width int) {
	answer := t.Answer
	if answer == nil {
		t.add(specLine{}, labelled("feasibility", "searching…", paint.Faint, width)...)
		return
	}
	status, witness := t.Solvable(), t.Witness()
	line, text := specLine{help: answer.Help}, status.String()
	switch {
	case status != answer.Status:
		line.help, text = "", fmt.Sprintf("%s: %s shows it, with --round %s", text, witness.Name, witness.Audit.Rounding)
	case answer.Message != "":
		text += ": " + answer.Message
	}
	nodes, name := answer.Conflict, "the conflict"
	if status == feasible.Unknown {
		nodes, name = answer.LeftOut, "the clients left out"
	}
	if len(nodes) > 0 {
		line.open = func() { t.OpenNodes(state.SetOf(name, nodes)) }
	}
	if t.FoundRoutes != nil {
		line.help = cmp.Or(line.help, "o shows the routes found, in Map and Routes")
	}
	t.add(line, labelled("feasibility", text, details.StatusInk(status), width)...)
	if status != feasible.Feasible && answer.Help != "" {
		t.add(specLine{open: line.open}, labelled("  remedy", answer.Help, paint.Plain, width)...)
	}
	t.addMembers(nodes, line, width)
	if needs := t.fleetNeeded(); needs != "" {
		t.add(specLine{}, labelled("vehicles", needs, paint.Plain, width)...)
	}
}

// addMembers lists the first few nodes of the evidence. all is the line that leads to the whole set.
func (t *specs) addMembers(nodes []int, all specLine, width int) {
	const most = 12
	shown := nodes
	if len(nodes) > most {
		shown = nodes[:most/2]
	}
	for _, node := range shown {
		open := func() {
			t.SelectNode(node)
			t.OpenNode()
		}
		summary := details.Summary(t.Workspace, node, width-labelWidth, "at", "route")
		t.add(specLine{at: t.RowOf(node), open: open, help: all.help}, paint.Line{}.Space(labelWidth).Join(summary))
	}
	if more := len(nodes) - len(shown); more > 0 {
		t.add(all, labelled("", "and "+phrase.Grouped(more)+" more; enter lists them all", paint.Faint, width)...)
	}
}

// fleetNeeded is like "needs at least 17, 19 suffice".
func (t *specs) fleetNeeded() string {
	var parts []string
	if t.Answer.Fewest > 0 {
		parts = append(parts, "needs at least "+phrase.Grouped(t.Answer.Fewest))
	}
	witness := t.Witness()
	switch {
	case witness != nil && t.Solvable() == feasible.Feasible && len(witness.Driven) >= t.Answer.Fewest:
		enough := phrase.Grouped(len(witness.Driven)) + " suffice"
		if len(witness.Driven) == 1 {
			enough += "s"
		}
		if !witness.Found {
			enough += " (" + witness.Name + ")"
		}
		parts = append(parts, enough)
	case t.Solvable() == feasible.Unknown && t.Answer.Used > 0:
		parts = append(parts, "the best attempt used "+phrase.Grouped(t.Answer.Used))
	}
	return strings.Join(parts, ", ")
}

// addSolvers gives each solver's verdict, the chosen one first.
func (t *specs) addSolvers(width int) {
	others := slices.DeleteFunc(slices.Clone(load.Solvers), func(s solver.Solver) bool { return s == t.Solver })
	for _, s := range append([]solver.Solver{t.Solver}, others...) {
		judgement := t.Judgements[s]
		line, text := specLine{at: lineSpot(judgement.Line)}, judgement.Verdict.String()
		if judgement.Line > 0 {
			text += fmt.Sprint(", line ", judgement.Line)
		}
		if judgement.Verdict != model.Loads {
			text += ": " + judgement.Reason
		}
		ink := theme.VerdictInks[judgement.Verdict]
		if s != t.Solver {
			line.help = "--solver " + s.Name() + " shows this solver's warnings"
			ink = paint.Plain
		}
		t.add(line, labelled(s.Title(), text, ink, width)...)
	}
}

// addUnverified names the parts of the problem that no answer here covers.
func (t *specs) addUnverified(width int) {
	var names []string
	for _, entry := range t.Instance.Unverified {
		names = append(names, entry.Name)
	}
	if names != nil {
		line := specLine{at: lineSpot(t.Instance.Unverified[0].Line), help: "vrpview does not model this, so routes may break it unnoticed"}
		text := phrase.Shorten(strings.Join(names, ", "), 300)
		t.add(line, labelled("not verified", text, theme.SeverityInks[model.Warning], width)...)
	}
}

func (t *specs) addSolutions(width int) {
	if t.SolutionErr != nil {
		for failure := range strings.Lines(t.SolutionErr.Error()) {
			t.add(specLine{}, labelled("solution", "not read: "+strings.TrimSpace(failure), theme.SeverityInks[model.Error], width)...)
		}
	}
	if len(t.Solutions) == 1 {
		s := t.Solutions[0]
		ink := details.StateInk(s.State())
		t.add(specLine{}, labelled("solution", s.Name+": "+report.Solution(s.Solution), ink, width)...)
	}
	if len(t.Solutions) > 1 {
		t.add(specLine{}, nil)
		t.add(specLine{help: "o shows another solution, or compares two"}, details.Comparison(t.Workspace, width)...)
	}
}
