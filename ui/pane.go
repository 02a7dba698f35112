package ui

import (
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
)

const (
	leastPane, usualPane = 30, 44
	// A small map is not worth showing in less than this.
	leastMapWidth, leastMapHeight = 24, 8
)

// sideMap is a small map beside a table.
type sideMap struct {
	chart chart
}

// pane lays out text and a small map: side by side or one above the other, whichever gives the larger map.
// The split does not depend on the text, so the map keeps still while the cursor moves.
func (m *sideMap) pane(s *workspace, width, height int, text func(width int) []paint.Line, focus chartFocus) []paint.Line {
	const textHeight = 17
	mapWidth, mapHeight := width-usualPane-paint.Gap, height-textHeight-1
	fitsBeside, fitsBelow := mapWidth >= leastMapWidth && height >= leastMapHeight, width >= leastMapWidth && mapHeight >= leastMapHeight
	switch {
	case !s.hasMap():
	case fitsBeside && (!fitsBelow || plot.Fit(s.bulk, mapWidth, height).Unit < plot.Fit(s.bulk, width, mapHeight).Unit):
		return paint.Beside(text(usualPane), usualPane, m.draw(s, mapWidth, height, focus), height)
	case fitsBelow:
		// A wide instance needs few rows, which leaves more for the text.
		rows := (s.bulk.MaxY-s.bulk.MinY)/plot.Fit(s.bulk, width, mapHeight).Unit/2 + 2
		lines := append(cutOff(text(width), max(textHeight, height-1-int(min(rows, float64(height))))), paint.Rule(width))
		return append(lines, m.draw(s, width, height-len(lines), focus)...)
	}
	return cutOff(text(width), height)
}

func (m *sideMap) draw(s *workspace, width, height int, focus chartFocus) []paint.Line {
	style := chartStyle{chartFocus: focus, routes: focus.set != nil && focus.set.route >= 0}
	return m.chart.draw(s, plot.Fit(s.bulk, width, height), style).Lines()
}

// cutOff fits text to a height, and says so if some is lost.
func cutOff(lines []paint.Line, height int) []paint.Line {
	block := paint.Block(lines, height)
	if len(lines) > height && height > 0 {
		block[height-1] = paint.Text("…", paint.Faint)
	}
	return block
}

// withPane draws the table with a pane on its right, if that leaves the table the given width.
func (t *listTab) withPane(tableWidth, width, height int, pane func(width int) []paint.Line) []paint.Line {
	paneWidth := width - tableWidth - paint.Gap - 1
	if paneWidth < leastPane {
		return t.tableView(0, width, height)
	}
	return paint.Beside(t.tableView(0, tableWidth, height), tableWidth, pane(paneWidth), height)
}

// abovePane draws the table with a pane below it, which gets at least the given height.
func (t *listTab) abovePane(least, width, height int, pane func(width, height int) []paint.Line) []paint.Line {
	tableHeight := max(2, min(max(t.table.Len(), 2)+1, height-min(least, height/2+2)-1))
	lines := append(paint.Block(t.tableView(0, width, tableHeight), tableHeight), paint.Rule(width))
	return append(lines, paint.Indent(pane(width-2, height-len(lines)), 1)...)
}

// withTextAndMap draws the table above text, with a map beside both if that leaves it
// room enough, and else beside the text alone.
func (t *listTab) withTextAndMap(m *sideMap, width, height int, text func(width int) []paint.Line, focus chartFocus) []paint.Line {
	const leastText = 10
	tableWidth := max(t.table.Width(), width*2/5)
	if mapWidth := width - tableWidth - paint.Gap - 1; t.hasMap() && mapWidth >= max(2*leastMapWidth, width*2/5) {
		left := t.abovePane(leastText, tableWidth, height, func(width, height int) []paint.Line { return cutOff(text(width), height) })
		return paint.Beside(left, tableWidth, m.draw(t.workspace, mapWidth, height, focus), height)
	}
	return t.abovePane(max(leastText, height/2), width, height,
		func(width, height int) []paint.Line { return m.pane(t.workspace, width, height, text, focus) })
}
