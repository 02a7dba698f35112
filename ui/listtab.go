package ui

import (
	"errors"
	"fmt"
	"image"
	"math"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// listTab is the common behaviour of a tab around one table.
type listTab struct {
	*workspace
	table *table.Table
	// area is the part of the last view that the table had.
	area image.Rectangle
}

func (t *listTab) rows() *table.Table   { return t.table }
func (*listTab) press(tea.KeyMsg) bool  { return false }
func (*listTab) caption(int) paint.Line { return nil }
func (*listTab) spot() spot             { return spot{} }
func (*listTab) follow()                {}
func (*listTab) reveal(spot) bool       { return false }
func (*listTab) highlight() *nodeSet    { return nil }
func (*listTab) hints() []key.Binding   { return tableHints() }

func tableHints() []key.Binding {
	return []key.Binding{hint(keySort, "sort"), hint(keyFilter, "filter"), keySearch}
}

func (t *listTab) goTo(text string) error {
	node, err := t.parseNode(text)
	if err == nil {
		t.selectNode(node)
		t.current().follow()
	}
	return err
}

func (t *listTab) click(x, y int) {
	if at := image.Pt(x, y); t.table != nil && at.In(t.area) && t.table.Click(x, y-t.area.Min.Y) {
		_ = t.table.Sort(t.table.Order().Next()) // a column that cannot be sorted just stays as it is
	}
}

func (t *listTab) back() bool {
	if t.table == nil || t.table.Filter() == "" {
		return false
	}
	return t.table.SetFilter("") == nil
}

func (t *listTab) adopt(old tab) {
	if t.table != nil && old.rows() != nil {
		t.table.Adopt(old.rows())
	}
}

// tableView draws the table, starting the given number of lines down the tab.
func (t *listTab) tableView(top, width, height int) []paint.Line {
	t.area = image.Rect(0, top, width, top+height)
	return t.table.View(width, height)
}

// show selects a row, and lifts any filter that hides it.
func (t *listTab) show(row int) {
	if !t.table.Select(row) {
		t.table.Restrict(nil)
		t.table.Select(row)
	}
}

// goToRow finds a row by the number in its first column.
func (t *listTab) goToRow(text, noun string) error {
	for row := range t.table.Size() {
		if t.table.Label(row) == text {
			t.show(row)
			return nil
		}
	}
	return fmt.Errorf("there is no %s %s", noun, phrase.Quote(text))
}

// emptyTab stands in for a tab that the file has no data for.
type emptyTab struct {
	listTab
	title, explanation string
}

func newEmpty(s *workspace, title, explanation string) tab {
	return &emptyTab{listTab{workspace: s}, title, explanation}
}

func (t *emptyTab) view(width, height int) []paint.Line {
	return emptyState(t.title, t.explanation, width, height)
}

func (*emptyTab) hints() []key.Binding { return []key.Binding{keyNextTab} }

func (s *workspace) parseNode(text string) (int, error) {
	id, err := strconv.Atoi(text)
	if node, ok := s.in.Node(id); err == nil && ok {
		return node, nil
	}
	if s.in.Size == 0 {
		return 0, errors.New("the file has no nodes")
	}
	return 0, fmt.Errorf("there is no node %s; the ids run from %d to %d", phrase.Quote(text), s.in.ID(0), s.in.ID(s.in.Size-1))
}

// valueColumn shows a column of the file, with its faulty cells marked. index turns a row
// into the node or vehicle.
func (d *document) valueColumn(title string, column *model.Column, index func(row int) int) table.Column {
	return table.Column{
		Title:  title,
		Number: func(row int) float64 { return column.At(index(row)) },
		Style: func(row int) (paint.Ink, string) {
			if math.IsNaN(column.At(index(row))) {
				return cellStyle(model.Error)
			}
			return cellStyle(d.marks.inCell(0, column.Position(index(row))))
		},
	}
}

// markRows shows each row's severity in the gutter, and lets the "!" filter pass the rows that have one.
func markRows(t *table.Table, severity func(row int) model.Severity) {
	t.Gutter = func(row int) paint.Line { return severityMark(severity(row)) }
	t.Flagged = func(row int) bool { return severity(row) != 0 }
}

func same(row int) int { return row }
