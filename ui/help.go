package ui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"

	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

// helpLines says what is on screen and gives its own keys, and then the other keys that apply there.
func (a *app) helpLines(width int) []paint.Line {
	own := keys.Group{Title: "This list", Bindings: []key.Binding{keys.Hint(keys.Open, "open the file"),
		keys.Hint(keys.NextFinding, "open it at a finding"), keys.Hint(keys.Reload, "search and check again")}}
	title, about := "Files", "Each instance, checked. The best cost is that of the solution beside it, "+
		"and the gap is measured from there."
	var shared []keys.Group
	if a.tabs != nil {
		title, about = a.tabs.Title(), a.tabs.About()
		own = keys.Group{Title: "This tab", Bindings: a.tabs.Current().Hints()}
		shared = append(shared, keys.InFile)
	}
	if a.table() != nil {
		shared = append(shared, keys.InTables, keys.Moving)
	}
	shared = append(shared, keys.Anywhere)
	// A key that the tab has a use of its own for is named once.
	for i, group := range shared {
		shared[i].Bindings = slices.DeleteFunc(slices.Clone(group.Bindings), func(b key.Binding) bool {
			return slices.ContainsFunc(own.Bindings, func(other key.Binding) bool { return other.Help().Key == b.Help().Key })
		})
	}
	lines := paint.Hang(paint.Text(" "+title+": ", theme.Heading), about, paint.Plain, width-1)
	return slices.Concat(lines, []paint.Line{nil}, inColumns(append([]keys.Group{own}, shared...), width))
}

// inColumns lays key groups out in as many columns as fit.
func inColumns(groups []keys.Group, width int) (lines []paint.Line) {
	const columnWidth, keyWidth = 39, 11
	columns := make([][]paint.Line, max(1, min(width/columnWidth, len(groups))))
	for _, group := range groups {
		shortest := 0
		for i := range columns {
			if len(columns[i]) < len(columns[shortest]) {
				shortest = i
			}
		}
		block := []paint.Line{paint.Text(" "+group.Title, theme.Heading)}
		for _, b := range group.Bindings {
			block = append(block, paint.Text(" "+b.Help().Key, paint.Bold).Fit(keyWidth).Add(b.Help().Desc, paint.Plain))
		}
		columns[shortest] = slices.Concat(columns[shortest], block, []paint.Line{nil})
	}
	for i, column := range columns {
		lines = paint.Block(lines, max(len(lines), len(column)))
		for row, line := range column {
			lines[row] = lines[row].Fit(i * columnWidth).Join(line)
		}
	}
	return lines[:len(lines)-1]
}
