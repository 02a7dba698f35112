package cordeau

import (
	"math"
	"slices"

	"vrpview/parse/internal/positional"
)

// head is what stands above the table.
type head struct {
	// kind has no text in the copies that leave the type out.
	kind, vehicles, clients, depots positional.Cell
	// limits has a line for each depot: duration and capacity.
	limits []positional.Line
	// rows are the table's first lines.
	rows []positional.Line
}

// findHead cuts the start of a file. It reports false unless that has the counts, limits and a table.
func findHead(file []byte) (h head, ok bool) {
	p := positional.Cut(positional.Head(file), bareWidth)
	if len(p.Prose) > positional.MaxProse || len(p.Numbers) < 2 {
		return h, false
	}
	// The first line may be broken in two. Two equal lines are the limits of a file that has lost it.
	lineCount := 1
	if len(positional.Cells(p.Numbers[:2]...)) == 4 && p.Numbers[0].Trimmed() != p.Numbers[1].Trimmed() {
		lineCount = 2
	}
	cells := positional.Cells(p.Numbers[:lineCount]...)
	switch len(cells) {
	case 3:
		cells = slices.Insert(cells, 0, positional.Cell{})
	case 4:
	default:
		return h, false
	}
	h = head{kind: cells[0], vehicles: cells[1], clients: cells[2], depots: cells[3], limits: p.Numbers[lineCount:], rows: p.Rows}
	if last := len(h.limits) - 1; last > 0 && float64(last) == h.depots.Peek() && len(h.limits[last].Words) > 2 { // a short first row
		h.limits, h.rows = h.limits[:last], slices.Concat(h.limits[last:], h.rows)
	}
	if last := p.Numbers[len(p.Numbers)-1]; h.rows == nil {
		h.readOn(file, last)
	}
	return h, len(h.limits) > 0
}

// readOn finds the table behind more limits than a file's head holds.
func (h *head) readOn(file []byte, last positional.Line) {
	const sample = 64
	for line := range positional.Lines(file, last) {
		line.Split()
		switch {
		case line.Number == last.Number || len(line.Words) == 0 || line.IsProse():
		case h.rows == nil && len(line.Words) < bareWidth && float64(len(h.limits)) < h.depots.Peek():
			h.limits = append(h.limits, line)
		case len(h.rows) == sample:
			return
		default:
			h.rows = append(h.rows, line)
		}
	}
}

// isSound reports whether the counts and the limits agree, which few other tables do by chance.
func (h head) isSound() bool {
	isPair := func(values []float64) bool { return len(values) == 2 && values[0] >= 0 && values[1] > 0 }
	return h.hasKnownType() && positional.IsCount(h.vehicles.Peek()) && positional.IsCount(h.clients.Peek()) &&
		h.depots.Peek() == float64(len(h.limits)) && positional.Fitting(h.limits, 2, isPair) == len(h.limits)
}

func (h head) hasKnownType() bool {
	return positional.IsCount(h.kind.Peek()) && h.kind.Peek() < float64(len(types))
}

// hasOnlyLimits reports whether the text has nothing but pairs of numbers below its first line.
func (h head) hasOnlyLimits() bool {
	isOther := func(line positional.Line) bool { return len(line.Words) != 2 && !line.IsOpen() }
	return !slices.ContainsFunc(h.limits, isOther) && !slices.ContainsFunc(h.rows, isOther)
}

// form returns the form that most rows have.
func (h head) form() (f form, ok bool) {
	forms := []form{{patterns: true}, {patterns: true, windows: true, oneDepot: len(h.limits) == 1}}
	// Any table of five columns would pass for rows without patterns.
	if h.isSound() {
		forms = append(forms, form{windows: types[int(h.kind.Peek())].windows})
	}
	best := 0
	for _, candidate := range forms {
		if fitting := positional.Fitting(h.rows, bareWidth, candidate.isRow); fitting > best {
			f, best = candidate, fitting
		}
	}
	return f, best > 0 && 2*best >= len(h.rows)
}

// form says what a row has after id, x, y, service and demand.
type form struct {
	// patterns are a frequency, a count, and that many visit patterns.
	patterns bool
	windows  bool
	// oneDepot says that the file has one line of limits.
	oneDepot bool
}

const (
	bareWidth = 5
	// The words of a row, counted from 0.
	frequencyWord, countWord = 5, 6
)

// width is the number of values that a row should have, going by its own count of patterns or else by the usual one.
func (f form) width(values []float64, usualCount int) int {
	if f.hasSeveralWindows(values) {
		return len(values)
	}
	width := bareWidth
	if f.patterns {
		count := usualCount
		if len(values) > countWord && positional.IsCount(values[countWord]) && values[countWord] < math.MaxInt16 {
			count = int(values[countWord])
		}
		width += 2 + count
	}
	if f.windows {
		width += 2
	}
	return width
}

// hasSeveralWindows is for Belhaiza's extension, in which the one visit pattern counts the windows that follow it.
func (f form) hasSeveralWindows(values []float64) bool {
	const firstWindow = countWord + 2
	return f.patterns && f.windows && f.oneDepot && len(values) > firstWindow+2 && values[countWord] == 1 &&
		2*values[countWord+1] == float64(len(values)-firstWindow)
}

func (f form) isRow(values []float64) bool {
	if len(values) != f.width(values, -1) || !positional.IsCount(values[0]) {
		return false
	}
	return !f.patterns || len(values) > countWord && positional.IsCount(values[frequencyWord]) && values[frequencyWord] <= values[countWord]*7
}
