// Package report writes findings and rules for people, for programs, and for GitHub.
package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/internal/route"
	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/model"
)

// excerptWidth keeps a matrix row from flooding the report.
const excerptWidth = 100

// These have no effect unless standard output is a terminal with colour.
var (
	bold           = lipgloss.NewStyle().Bold(true)
	severityStyles = [...]lipgloss.Style{
		model.Note:    bold.Foreground(lipgloss.Color("6")),
		model.Warning: bold.Foreground(lipgloss.Color("3")),
		model.Error:   bold.Foreground(lipgloss.Color("1")),
	}
)

// Text is the report for people: each finding with its line and remedy, then the verdict.
func Text(doc *load.Document) string {
	var out strings.Builder
	for _, source := range doc.Sources() {
		for _, f := range source.Findings {
			out.WriteString(Finding(source, f) + "\n")
		}
	}
	fmt.Fprintf(&out, "%s: %s. %s\n", text.Safe(doc.Path), Counts(doc.Tally()), Verdict(doc))
	for _, s := range doc.Solutions {
		fmt.Fprintf(&out, "%s: %s.\n", text.Safe(s.Path), Solution(s))
	}
	return out.String()
}

// Finding writes one finding as a compiler would.
func Finding(source *load.Source, f model.Finding) string {
	var out strings.Builder
	style, excerpt, place := severityStyles[f.Severity], source.Excerpt(f.Position, excerptWidth), text.Safe(source.Path)
	if f.Line > 0 {
		place += fmt.Sprintf(":%d:%d", f.Line, excerpt.Column)
	}
	fmt.Fprintf(&out, "%s: %s: %s\n", bold.Render(place), style.Render(fmt.Sprintf("%s[%s]", f.Severity, f.Rule)), f.Message)
	if f.Line > 0 {
		number := fmt.Sprintf("%5d", f.Line)
		fmt.Fprintf(&out, "%s | %s\n", number, strings.TrimRight(excerpt.Before+excerpt.Marked+excerpt.After, " "))
		fmt.Fprintf(&out, "%*s | %*s%s\n", len(number), "", lipgloss.Width(excerpt.Before), "",
			style.Render(strings.Repeat("^", max(1, lipgloss.Width(excerpt.Marked)))))
	}
	if len(f.Folded) > 0 {
		fmt.Fprintf(&out, "  also: %s\n", Folded(f))
	}
	fmt.Fprintf(&out, "  help: %s\n", f.Help)
	return out.String()
}

// Folded says how many more places a finding stands for, and where the first are.
func Folded(f model.Finding) string {
	const mostLines = 5
	var lines []string
	previous := int32(0)
	for _, at := range f.Folded {
		if at.Line == previous || at.Line == 0 {
			continue
		}
		previous = at.Line
		if len(lines) == mostLines {
			lines = append(lines, "...")
			break
		}
		lines = append(lines, strconv.Itoa(int(at.Line)))
	}
	more := phrase.Grouped(len(f.Folded)) + " more"
	switch len(lines) {
	case 0:
		return more
	case 1:
		return more + ", on line " + lines[0]
	}
	return more + ", on lines " + strings.Join(lines, ", ")
}

// Counts writes "1 error, 2 warnings".
func Counts(tally load.Tally) string {
	var parts []string
	for severity := model.Error; severity >= model.Note; severity-- {
		if tally[severity] > 0 {
			parts = append(parts, phrase.Count(tally[severity], severity.String()))
		}
	}
	if parts == nil {
		return "no findings"
	}
	return strings.Join(parts, ", ")
}

// Verdict is a sentence on what the chosen solver does with the file, and why.
func Verdict(doc *load.Document) string {
	judgement := doc.Judgements[doc.Solver]
	sentence := fmt.Sprintf("%s %s this file", doc.Solver.Title(), judgement.Verdict)
	switch {
	case judgement.Rule == nil:
		return sentence + "."
	case judgement.Line == 0:
		return fmt.Sprintf("%s (%s).", sentence, judgement.Rule.Name)
	}
	return fmt.Sprintf("%s (%s, line %d).", sentence, judgement.Rule.Name, judgement.Line)
}

// Solution says whether a solution is feasible, what it costs, and how that fits the stated cost.
func Solution(s *load.Solution) string {
	state := "feasible"
	if rule.Any(s.Audit.Findings, route.Unverified) {
		state = "unverified"
	} else if !s.Audit.Feasible {
		state = "infeasible"
	}
	sentence := fmt.Sprintf("%s, cost %s with --round %s", state, phrase.Thousandths(s.Audit.Cost), s.Audit.Rounding)
	stated := phrase.Number(s.Written.Cost)
	switch {
	case s.Written.CostLine == 0:
		return sentence
	case s.Audit.Scale == 0:
		return sentence + ", but " + stated + " is stated"
	case s.Audit.Scale == 1:
		return sentence + ", as stated"
	default:
		return fmt.Sprintf("%s, stated as %s (times %s)", sentence, stated, phrase.Number(s.Audit.Scale))
	}
}

// Outline lists the kind and size of an instance, as in "VRPTW", "100 clients", "1 depot".
func Outline(in *model.Instance) []string {
	var parts []string
	if in.Type != "" {
		parts = append(parts, phrase.Shorten(text.Safe(in.Type), 12))
	}
	if in.Size == 0 {
		return append(parts, "no nodes")
	}
	parts = append(parts, phrase.Count(in.Size-len(in.Depots), "client"), phrase.Count(len(in.Depots), "depot"))
	if in.Fleet.Limited {
		return append(parts, phrase.Count(in.Fleet.Size, "vehicle"))
	}
	return append(parts, "unlimited fleet")
}

// Summary is what exploring prints when there is no terminal: the outline, then the report.
func Summary(doc *load.Document) string {
	return fmt.Sprintf("%s: %s\n%s", text.Safe(doc.Path), strings.Join(Outline(doc.Instance), ", "), Text(doc))
}
