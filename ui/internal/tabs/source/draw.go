package source

import (
	"bytes"
	"fmt"
	"slices"
	"unicode/utf8"

	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/theme"
)

func (t *source) title(int) paint.Line {
	row, _ := t.Table.Row()
	line := paint.Text(state.DisplayName(t.Sources()[t.spotOf(row).Source].Path), paint.Bold)
	if t.offset > 0 {
		line = line.Add(fmt.Sprintf("  from column %d", t.offset+1), theme.Accent)
	}
	return line
}

// draw paints the part of a line that is in view, with the words that have findings marked.
func (t *source) draw(row, width int) paint.Line {
	const mostMarks, tabWidth = 20, 4
	at, line := t.spotOf(row), t.line(row)
	t.textWidth = width
	ink := paint.Plain
	if trimmed := bytes.TrimSpace(line); len(trimmed) > 0 && trimmed[0] == '#' {
		ink = paint.Faint
	} else if len(trimmed) > 0 && trimmed[0] >= 'A' && !t.isNodeRow(at) {
		ink = theme.Accent
	}
	type flagged struct {
		from, to int
		ink      paint.Ink
	}
	var flags []flagged
	marks := t.Marks.OnLine(at.Source, at.Line)
	for _, m := range marks[:min(len(marks), mostMarks)] {
		if m.Finding.Severity > model.Note {
			from, to := t.Sources()[at.Source].File.Span(line, m.Position)
			flags = append(flags, flagged{from, to, theme.SeverityInks[m.Finding.Severity] | paint.Bold | paint.Underline})
		}
	}
	var runs paint.Runs
	start := min(t.offset, len(line))
	for start < len(line) && !utf8.RuneStart(line[start]) {
		start++
	}
	for i, column := start, 0; i < len(line) && column <= width; column++ {
		char, size := utf8.DecodeRune(line[i:])
		own := ink
		if k := slices.IndexFunc(flags, func(f flagged) bool { return i >= f.from && i < f.to }); k >= 0 {
			own = flags[k].ink
		}
		for ; char == '\t' && column%tabWidth < tabWidth-1; column++ {
			runs.Put(' ', own)
		}
		runs.Put(char, own)
		i += size
	}
	return runs.Line().Cut(width)
}

// isNodeRow tells a row that starts with a node's name from a heading.
func (t *source) isNodeRow(at state.Spot) bool {
	if at.Source > 0 || t.Instance.Labels == nil {
		return false
	}
	_, found := t.NodeOnLine(at.Line)
	return found
}
