package ui

import (
	"bytes"
	"fmt"
	"slices"

	"vrpview/internal/load"
	"vrpview/internal/report"
	"vrpview/internal/rule"
	"vrpview/ui/internal/state"
)

func isSameText(a, b *state.Workspace) bool {
	return slices.EqualFunc(a.Sources(), b.Sources(), func(x, y *load.Source) bool { return bytes.Equal(x.File.Text, y.File.Text) })
}

// looksHalfWritten reports whether a file is empty, or has lost its end.
func looksHalfWritten(before, after *state.Workspace) bool {
	isCutOff := func(w *state.Workspace) bool { return rule.Any(w.File.Findings, rule.FileCutOff) }
	old, fresh := before.File.Text, after.File.Text
	endsWithEOF := func(text []byte) bool { return bytes.HasSuffix(bytes.TrimSpace(text), []byte("EOF")) }
	lostEnd := len(fresh) < len(old) && !endsWithEOF(fresh) && (endsWithEOF(old) || bytes.HasPrefix(old, fresh))
	// Dropping just the EOF loses nothing.
	lostContent := len(after.Instance.Entries) < len(before.Instance.Entries) ||
		len(after.Instance.Groups) < len(before.Instance.Groups) ||
		!bytes.HasSuffix(fresh, []byte("\n"))
	return lostEnd && lostContent || isCutOff(after) && !isCutOff(before)
}

// findingChange says how the findings of a reloaded file differ from those before.
func findingChange(before, after *state.Workspace) string {
	counts := map[string]int{}
	for sign, doc := range map[int]*state.Workspace{-1: before, 1: after} {
		for _, source := range doc.Sources() {
			for _, f := range source.Findings {
				counts[f.Rule] += sign * (1 + len(f.Folded))
			}
		}
	}
	gone, added := 0, 0
	for _, change := range counts {
		gone, added = gone+max(0, -change), added+max(0, change)
	}
	message := fmt.Sprintf("Reloaded: %d fixed, %d new; now %s.", gone, added, report.Counts(after.Counts))
	if gone+added == 0 {
		message = fmt.Sprintf("Reloaded: still %s.", report.Counts(after.Counts))
	}
	if before.Verdict != after.Verdict {
		message += fmt.Sprintf(" %s now %s it.", state.SolverName(), after.Verdict)
	}
	return message
}
