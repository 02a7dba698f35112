package report

import (
	"fmt"
	"strings"

	"vrpview/internal/load"
	"vrpview/internal/text"
	"vrpview/model"
)

var (
	githubCommands = [...]string{model.Note: "notice", model.Warning: "warning", model.Error: "error"}
	escapeData     = strings.NewReplacer("%", "%25", "\n", "%0A")
	escapeProperty = strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C")
)

// GitHub writes workflow commands, which GitHub Actions shows as annotations on the lines.
func GitHub(doc *load.Document) string {
	var out strings.Builder
	for _, source := range doc.Sources() {
		for _, f := range source.Findings {
			fmt.Fprintf(&out, "::%s file=%s,", githubCommands[f.Severity], escapeProperty.Replace(text.Safe(source.Path)))
			if f.Line > 0 {
				fmt.Fprintf(&out, "line=%d,col=%d,", f.Line, source.Excerpt(f.Position, 0).Column)
			}
			message := f.Message
			if len(f.Folded) > 0 {
				message += "\nalso: " + Folded(f)
			}
			fmt.Fprintf(&out, "title=%s::%s\n", f.Rule, escapeData.Replace(message+"\nhelp: "+f.Help))
		}
	}
	// The fixed start keeps a file's name from being taken for a command.
	fmt.Fprintf(&out, "checked %s: %s. %s\n", text.Safe(doc.Path), Counts(doc.Tally()), Verdict(doc))
	return out.String()
}
