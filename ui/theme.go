package ui

import (
	"vrpview/model"
	"vrpview/ui/internal/paint"
)

// Blue is for text, since it reads on light and on dark backgrounds. Cyan is for drawings.
const (
	accent  = paint.Blue
	heading = paint.Bold | paint.Blue
	drawn   = paint.Cyan
)

// Each severity has a glyph, so that it shows without colour too.
var (
	severityGlyphs = [...]string{"", model.Note: "·", model.Warning: "▲", model.Error: "✖"}
	severityInks   = [...]paint.Ink{paint.Plain, model.Note: paint.Blue, model.Warning: paint.Yellow, model.Error: paint.Red}
	verdictInks    = [...]paint.Ink{model.Loads: paint.Green, model.Misreads: paint.Yellow, model.Refuses: paint.Red}
	// palette tells classes apart, and runs from cold to warm. Red is kept for faults.
	palette = [...]paint.Ink{paint.Blue, paint.Cyan, paint.Green, paint.Yellow, paint.Magenta}
)

func severityMark(s model.Severity) paint.Line { return paint.Text(severityGlyphs[s], severityInks[s]) }

// cellStyle marks a faulty cell. A note is no fault.
func cellStyle(s model.Severity) (paint.Ink, string) {
	if s <= model.Note {
		return paint.Plain, ""
	}
	return severityInks[s] | paint.Bold, severityGlyphs[s]
}

// fact is a labelled value, wrapped to the width.
func fact(label, value string, width int) []paint.Line {
	const column = 11
	return paint.Hang(paint.Text(label, paint.Faint).Fit(column-1).Space(1), value, paint.Plain, width)
}

// emptyState explains a tab that has no data.
func emptyState(title, explanation string, width, height int) []paint.Line {
	return paint.Centre(append([]paint.Line{paint.Text(title, paint.Bold), nil},
		paint.Wrap(explanation, paint.Plain, min(width-4, 64))...), width, height)
}
