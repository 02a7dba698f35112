package ui

import (
	"slices"

	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

// helpLines lays the key groups out in as many columns as fit.
func helpLines(width int) []paint.Line {
	const columnWidth, keyWidth = 39, 11
	columns := make([][]paint.Line, max(1, min(width/columnWidth, len(keys.Groups))))
	for _, group := range keys.Groups {
		shortest := 0
		for i := range columns {
			if len(columns[i]) < len(columns[shortest]) {
				shortest = i
			}
		}
		lines := []paint.Line{paint.Text(" "+group.Title, theme.Heading)}
		for _, b := range group.Bindings {
			lines = append(lines, paint.Text(" "+b.Help().Key, paint.Bold).Fit(keyWidth).Add(b.Help().Desc, paint.Plain))
		}
		columns[shortest] = slices.Concat(columns[shortest], lines, []paint.Line{nil})
	}
	var lines []paint.Line
	for i, column := range columns {
		lines = paint.Block(lines, max(len(lines), len(column)))
		for row, line := range column {
			lines[row] = lines[row].Fit(i * columnWidth).Join(line)
		}
	}
	return append(lines, paint.Indent(paint.Wrap("✖ is an error, ▲ a warning and · a note. Press ! to go to one, "+
		"and e to edit its line in $VISUAL or $EDITOR; saving reloads the file.", paint.Faint, width-2), 1)...)
}
