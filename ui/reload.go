package ui

import (
	"bytes"
	"fmt"
	"slices"

	"vrpview/internal/load"
	"vrpview/internal/report"
	"vrpview/model"
)

func isSameText(a, b *document) bool {
	return slices.EqualFunc(a.Sources(), b.Sources(), func(x, y *load.Source) bool { return bytes.Equal(x.File.Text, y.File.Text) })
}

// looksHalfWritten reports whether a file is empty, or has lost its end.
func looksHalfWritten(before, after *document) bool {
	isCutOff := func(d *document) bool {
		return slices.ContainsFunc(d.File.Findings, func(f model.Finding) bool { return f.Rule == "file-cut-off" })
	}
	old, fresh := before.File.Text, after.File.Text
	endsWithEOF := func(text []byte) bool { return bytes.HasSuffix(bytes.TrimSpace(text), []byte("EOF")) }
	lostEnd := len(fresh) < len(old) && !endsWithEOF(fresh) && (endsWithEOF(old) || bytes.HasPrefix(old, fresh))
	// Dropping just the EOF loses nothing.
	lostContent := len(after.in.Entries) < len(before.in.Entries) || len(after.in.Groups) < len(before.in.Groups) ||
		!bytes.HasSuffix(fresh, []byte("\n"))
	return lostEnd && lostContent || isCutOff(after) && !isCutOff(before)
}

// findingChange says how the findings of a reloaded file differ from those before.
func findingChange(before, after *document) string {
	counts := map[string]int{}
	for sign, doc := range map[int]*document{-1: before, 1: after} {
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
	message := fmt.Sprintf("Reloaded: %d fixed, %d new; now %s.", gone, added, report.Counts(after.tally))
	if gone+added == 0 {
		message = fmt.Sprintf("Reloaded: still %s.", report.Counts(after.tally))
	}
	if before.Verdict != after.Verdict {
		message += fmt.Sprintf(" PyVRP now %s it.", after.Verdict)
	}
	return message
}

// adopt carries the view over from before a reload.
func (s *workspace) adopt(old *workspace) {
	s.active, s.trail, s.place = old.active, old.trail, spot{Place: model.Place{Position: old.place.Position}, source: old.place.source}
	s.nodeFilter = old.nodeFilter
	if old.in.Size > 0 && s.in.Size > 0 {
		node, _ := s.in.Node(old.in.ID(old.node))
		s.node = max(0, min(node, s.in.Size-1))
	}
	for i, t := range s.tabs {
		t.adopt(old.tabs[i])
	}
	if old.marked != nil {
		s.marked, s.markedBy = s.tabs[old.markedBy].highlight(), old.markedBy
	}
	if old.lastMark >= 0 { // go on from the same line, whose finding may be gone
		at := old.marks.all[old.lastMark]
		s.lastMark = s.marks.from(at.source, at.Line+1) - 1
	}
	if s.showsNodeList() {
		s.current().follow()
	}
}
