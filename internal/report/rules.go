package report

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/internal/route"
	"vrpview/internal/rule"
)

const proseWidth = 78

// RuleList has a line for each rule.
func RuleList() string {
	var out strings.Builder
	for _, r := range rule.All() {
		fmt.Fprintf(&out, "%-27s %s %s\n", r.Name, severityStyles[r.Severity].Render(fmt.Sprintf("%-7s", r.Severity)), r.Summary)
	}
	return out.String()
}

// Explanation says all there is to say about a rule.
func Explanation(r *rule.Rule) string {
	return fmt.Sprintf("%s\n%s\n\n%s\n\n%s\n", severityStyles[r.Severity].Render(fmt.Sprintf("%s[%s]", r.Severity, r.Name)),
		ansi.Wordwrap(phrase.Sentence(r.Summary), proseWidth, ""), ansi.Wordwrap(explain(r), proseWidth, ""),
		ansi.Wordwrap(consequences(r), proseWidth, ""))
}

func explain(r *rule.Rule) string { return r.ExplainWith(load.DefaultSolver.Remark(r)) }

func consequences(r *rule.Rule) string {
	if route.Concerns(r) {
		return "It applies to a solution's file."
	}
	s := fmt.Sprintf("%s usually %s such a file.", load.DefaultSolver.Title(), load.DefaultSolver.Usually(r))
	if r.Ambiguous {
		s += " An export to VRPLIB is refused."
	}
	return s
}
