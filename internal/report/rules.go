package report

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"vrpview/internal/phrase"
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
		ansi.Wordwrap(phrase.Sentence(r.Summary), proseWidth, ""), ansi.Wordwrap(r.Explanation, proseWidth, ""),
		ansi.Wordwrap(consequences(r), proseWidth, ""))
}

func consequences(r *rule.Rule) string {
	if strings.HasPrefix(r.Name, "solution-") {
		return "It applies to a solution's file."
	}
	s := fmt.Sprintf("PyVRP usually %s such a file.", r.Effect)
	if r.Ambiguous {
		s += " An export to VRPLIB is refused."
	}
	return s
}
