package plot

import (
	"slices"

	"vrpview/ui/internal/paint"
)

// Timeline is a row of cells that runs from one time to a later one.
type Timeline struct {
	start, end float64
	glyphs     []Glyph
}

// NewTimeline returns a blank one.
func NewTimeline(start, end float64, width int) Timeline {
	return Timeline{start, end, slices.Repeat([]Glyph{{Char: ' '}}, max(0, width))}
}

// Cell returns the column for a time. Times outside the timeline go to its ends.
func (t Timeline) Cell(time float64) int {
	share := max(0, min(1, (time-t.start)/(t.end-t.start)))
	return int(share*float64(len(t.glyphs)-1) + 0.5)
}

// Fill draws from one time to another. It draws nothing if they are in the wrong order, or one is NaN.
func (t Timeline) Fill(from, to float64, glyph Glyph) {
	if from <= to {
		for at := t.Cell(from); at <= t.Cell(to); at++ {
			t.glyphs[at] = glyph
		}
	}
}

// Line returns what was drawn.
func (t Timeline) Line() paint.Line {
	var runs paint.Runs
	for _, g := range t.glyphs {
		runs.Put(g.Char, g.Ink)
	}
	return runs.Line()
}
