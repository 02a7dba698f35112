package ui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/derive"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// nodeList is a table with a row for each node, which Clients and Time windows share.
type nodeList struct {
	listTab
	sideMap
	// cells has the file's column behind each of the table's, or nil for a computed one.
	cells []*model.Column
}

// build lists the columns that pass a test. A filter can use the others too.
func (t *nodeList) build(s *workspace, listed func(nodeColumn) bool, last ...table.Column) {
	var columns, unlisted []table.Column
	var cells []*model.Column
	for _, c := range s.nodeColumns() {
		if listed(c) {
			columns, cells = append(columns, c.Column), append(cells, c.cell)
		} else {
			unlisted = append(unlisted, c.Column)
		}
	}
	id := table.Column{Title: "id", Number: func(node int) float64 { return float64(s.in.ID(node)) }, Style: s.depotStyle}
	t.listTab = listTab{workspace: s, table: table.New(s.in.Size, slices.Concat([]table.Column{id}, columns, last))}
	t.table.Unlisted = unlisted
	t.cells = append([]*model.Column{nil}, cells...)
	markRows(t.table, func(node int) model.Severity { return s.marks.ofNode[node] })
	t.table.Aside = func(node int) bool { return s.roles[node] == derive.Depot }
}

func (d *document) depotStyle(node int) (paint.Ink, string) {
	if d.roles[node] == derive.Depot {
		return heading, ""
	}
	return paint.Plain, ""
}

func (t *nodeList) spot() spot {
	node, ok := t.table.Row()
	if !ok {
		return spot{}
	}
	if column := t.table.Column(); column < len(t.cells) && t.cells[column] != nil {
		return nodeSpot(node, t.cells[column].Position(node))
	}
	return t.rowOf(node)
}

// follow also takes over the filter, which the node lists share.
func (t *nodeList) follow() {
	if t.table.Filter() != t.nodeFilter && !t.table.Restricted() {
		_ = t.table.SetFilter(t.nodeFilter) // both lists know the same columns
	}
	if !t.table.Select(t.node) && t.table.Len() > 0 {
		t.notice = "The selected " + t.nameOf(t.node) + " is not among these rows."
	}
}

func (t *nodeList) goTo(text string) error {
	node, err := t.parseNode(text)
	if err == nil {
		t.show(node)
	}
	return err
}

func (t *nodeList) reveal(at spot) bool {
	node, ok := at.node()
	if !ok || at.source != 0 {
		return false
	}
	column := slices.IndexFunc(t.cells, func(c *model.Column) bool {
		return c != nil && c.Position(node).Line == at.Line && (at.Word == 0 || at.Word == c.First.Word)
	})
	if column >= 0 {
		t.show(node)
		t.table.SelectColumn(column)
	}
	return column >= 0
}

func (t *nodeList) highlight() *nodeSet {
	if t.table.Filter() == "" {
		return nil
	}
	return &nodeSet{name: "filter " + t.table.Filter(), nodes: t.table.Shown(), route: -1}
}

func (t *nodeList) press(k tea.KeyMsg) bool {
	if !key.Matches(k, keyOpen) {
		return false
	}
	t.openIn(sourceTab, t.spot())
	return true
}

func (t *nodeList) hints() []key.Binding {
	return append(t.listTab.hints(), hint(keyDetails, "details"), hint(keyStatistics, "statistics"), hint(keyOpen, "source"))
}

func (t *nodeList) detailPane(set *nodeSet, height int) func(width int) []paint.Line {
	return func(width int) []paint.Line {
		node, ok := t.table.Row()
		if !ok {
			return nil
		}
		return t.pane(t.workspace, width, height, func(width int) []paint.Line { return t.detailsOf(node, width) },
			chartFocus{node: node, set: set})
	}
}
