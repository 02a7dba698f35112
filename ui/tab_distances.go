package ui

import (
	"sort"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
	"vrpview/ui/internal/table"
)

// distances is tab 9: the matrix. Its table has only the columns that are on screen.
type distances struct {
	listTab
	// to is the node of the cursor's column, and first and count those of the table's columns.
	to, first, count int
	// quartiles part the shades, so that an outlier cannot flatten them.
	quartiles []float64
	cellWidth int
	summary   string
}

// shades run from near to far. Their glyphs stand in where there is no colour.
var shades = [...]plot.Glyph{{Char: '▁', Ink: paint.Green}, {Char: '▃', Ink: paint.Blue}, {Char: '▅', Ink: paint.Plain},
	{Char: '▇', Ink: paint.Faint}}

func newDistances(s *workspace) tab {
	if !s.hasDistances() {
		return newEmpty(s, "No distances", "EDGE_WEIGHT_SECTION would fill this tab, or NODE_COORD_SECTION with an EDGE_WEIGHT_TYPE such as EUC_2D. Tab 7 says why neither could be used.")
	}
	t := &distances{listTab: listTab{workspace: s}, count: 1}
	t.survey()
	t.findQuartiles()
	t.table = table.New(s.in.Size, t.columns())
	t.table.SelectColumn(1)
	markRows(t.table, t.severity)
	return t
}

func (t *distances) isGiven() bool { return t.in.Metric == model.Explicit }

func (t *distances) severity(from int) model.Severity {
	if !t.isGiven() {
		return 0
	}
	return t.marks.inCell(0, model.Position{Line: t.in.Matrix.Position(from, (from+1)%t.in.Size).Line})
}

// at is the entry as written, so that a fault on the diagonal shows.
func (t *distances) at(from, to int) float64 {
	if t.isGiven() {
		return t.in.Matrix.At(from, to)
	}
	return t.in.Distance(from, to)
}

func (t *distances) columns() []table.Column {
	columns := []table.Column{{Title: "from", Number: func(node int) float64 { return float64(t.in.ID(node)) },
		Style: func(int) (paint.Ink, string) { return paint.Bold, "" }}}
	for to := t.first; to < t.first+t.count; to++ {
		columns = append(columns, table.Column{
			Title: strconv.Itoa(t.in.ID(to)), MinWidth: t.cellWidth, Rounded: !t.isGiven(),
			Number: func(from int) float64 { return t.at(from, to) },
			Style:  func(from int) (paint.Ink, string) { return t.shade(from, to) },
		})
	}
	return columns
}

func (t *distances) shade(from, to int) (paint.Ink, string) {
	if t.isGiven() && len(t.marks.all) > 0 {
		at := t.in.Matrix.Position(from, to)
		for _, m := range t.marks.onLine(0, at.Line) {
			if m.Word == at.Word && m.finding.Severity > model.Note {
				return cellStyle(m.finding.Severity)
			}
		}
	}
	if from == to {
		return paint.Faint, ""
	}
	shade := shades[sort.SearchFloat64s(t.quartiles, t.at(from, to))]
	if t.painter.Coloured() {
		return shade.Ink, ""
	}
	return paint.Plain, string(shade.Char)
}

// slide moves the table's columns so that the cursor's is among them.
func (t *distances) slide(count int) {
	count = max(1, min(count, t.in.Size))
	first := max(0, min(t.first, t.to, t.in.Size-count), t.to-count+1)
	if first != t.first || count != t.count {
		t.first, t.count = first, count
		t.table.SetColumns(t.columns())
	}
	t.table.SelectColumn(t.to - t.first + 1)
}

func (t *distances) showCell(from, to int) {
	t.show(from)
	t.to = to
	t.slide(t.count)
}

func (t *distances) view(width, height int) []paint.Line {
	const gutterAndGap = 6
	t.slide((width - gutterAndGap - max(4, len(strconv.Itoa(t.in.ID(t.in.Size-1))))) / (t.cellWidth + 2))
	top := paint.Text(" "+t.summary, paint.Faint).Space(3).Add("near ", paint.Faint)
	for _, shade := range shades {
		top = top.Add(string(shade.Char), shade.Ink)
	}
	return append([]paint.Line{top.Add(" far", paint.Faint)}, t.tableView(1, width, height-1)...)
}

func (t *distances) press(k tea.KeyMsg) bool {
	switch from, ok := t.table.Row(); {
	case key.Matches(k, keyLeft):
		t.to--
	case key.Matches(k, keyRight):
		t.to++
	case k.String() == "H" || k.String() == "shift+left":
		t.to -= t.count
	case k.String() == "L" || k.String() == "shift+right":
		t.to += t.count
	case key.Matches(k, keyOpen) && ok: // to the way back
		t.show(t.to)
		t.to = from
	default:
		return false
	}
	t.to = max(0, min(t.to, t.in.Size-1))
	t.slide(t.count)
	return true
}

func (t *distances) click(x, y int) {
	t.listTab.click(x, y)
	t.to = t.first + max(0, t.table.Column()-1)
}

func (t *distances) spot() spot {
	from, ok := t.table.Row()
	switch {
	case !ok:
		return spot{}
	case t.isGiven():
		return nodeSpot(from, t.in.Matrix.Position(from, t.to))
	}
	return t.rowOf(from)
}

func (t *distances) follow() { t.table.Select(t.node) }

func (t *distances) reveal(at spot) bool {
	from, ok := at.node()
	for to := 0; ok && t.isGiven() && at.source == 0 && to < t.in.Size; to++ {
		if t.in.Matrix.Position(from, to) == at.Position && at.Line != 0 {
			t.showCell(from, to)
			return true
		}
	}
	return false
}

// goTo takes the id of a row, and optionally that of a column.
func (t *distances) goTo(text string) error {
	row, column, hasColumn := strings.Cut(strings.ReplaceAll(text, ",", " "), " ")
	from, err := t.parseNode(row)
	to := t.to
	if err == nil && hasColumn {
		to, err = t.parseNode(strings.TrimSpace(column))
	}
	if err == nil {
		t.showCell(from, to)
	}
	return err
}

func (t *distances) adopt(old tab) {
	if before, ok := old.(*distances); ok {
		t.to, t.first = min(before.to, t.in.Size-1), before.first
		t.slide(before.count)
		t.listTab.adopt(old)
	}
}

func (t *distances) caption(int) paint.Line {
	from, ok := t.table.Row()
	if !ok {
		return nil
	}
	write := phrase.Thousandths
	if t.isGiven() {
		write = phrase.Number
	}
	return paint.Text(t.nameOf(from)+" to "+t.nameOf(t.to)+": ", paint.Faint).Add(write(t.at(from, t.to)), paint.Bold).
		Add("   back: ", paint.Faint).Add(write(t.at(t.to, from)), paint.Plain)
}

func (t *distances) hints() []key.Binding {
	return []key.Binding{hint(keyGoTo, "from to"), hint(keySort, "nearest first"), bind("H L", "page sideways"),
		hint(keyOpen, "the way back")}
}
