package tab

import (
	"vrpview/ui/internal/paint"
)

// A pane beside a table is usually PaneWidth wide.
const PaneWidth, leastPaneWidth = 44, 30

// CutOff fits text to a height, and says so if some is lost.
func CutOff(lines []paint.Line, height int) []paint.Line {
	block := paint.Block(lines, height)
	if len(lines) > height && height > 0 {
		block[height-1] = paint.Text("…", paint.Faint)
	}
	return block
}

// WithPane draws the table with a pane on its right, if that leaves the table the given width.
func (t *Base) WithPane(tableWidth, width, height int, pane func(width int) []paint.Line) []paint.Line {
	paneWidth := width - tableWidth - paint.Gap - 1
	if paneWidth < leastPaneWidth {
		return t.TableView(0, width, height)
	}
	return paint.Beside(t.TableView(0, tableWidth, height), tableWidth, pane(paneWidth), height)
}

// AbovePane draws the table with a pane below it, which gets at least the given height.
func (t *Base) AbovePane(least, width, height int, pane func(width, height int) []paint.Line) []paint.Line {
	tableHeight := max(2, min(max(t.Table.Len(), 2)+1, height-min(least, height/2+2)-1))
	lines := append(paint.Block(t.TableView(0, width, tableHeight), tableHeight), paint.Rule(width))
	return append(lines, paint.Indent(pane(width-2, height-len(lines)), 1)...)
}
