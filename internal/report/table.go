package report

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// none fills a cell that has no value.
const none = "-"

type column struct {
	title      string
	alignRight bool
}

func left(title string) column  { return column{title, false} }
func right(title string) column { return column{title, true} }

// table aligns names to the left and figures to the right, which text/tabwriter cannot mix.
type table struct {
	columns []column
	widths  []int
	rows    [][]string
}

func newTable(columns ...column) *table {
	t := &table{columns: columns, widths: make([]int, len(columns))}
	var titles []string
	for _, c := range columns {
		titles = append(titles, c.title)
	}
	t.add(titles...)
	return t
}

func (t *table) add(cells ...string) {
	for i, cell := range cells {
		t.widths[i] = max(t.widths[i], ansi.StringWidth(cell))
	}
	t.rows = append(t.rows, cells)
}

func (t *table) String() string {
	var out strings.Builder
	for _, row := range t.rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			padding := strings.Repeat(" ", t.widths[i]-ansi.StringWidth(cell))
			cells[i] = cell + padding
			if t.columns[i].alignRight {
				cells[i] = padding + cell
			}
		}
		out.WriteString(strings.TrimRight(strings.Join(cells, "  "), " ") + "\n")
	}
	return out.String()
}
