package ui

import (
	"fmt"
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/phrase"
	"vrpview/internal/report"
	"vrpview/internal/route"
	"vrpview/internal/rule"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// routes is tab 0: a solution's routes, one of which can be opened into its schedule.
type routes struct {
	listTab
	sideMap
	plan *route.Plan
	// list has a row for each driven route.
	list *table.Table
	// stops is the schedule of the route stopsOf. It has the keys when it is the tab's table.
	stops   *table.Table
	stopsOf int
}

func newRoutes(s *workspace) tab {
	switch {
	case s.SolutionErr != nil:
		return newEmpty(s, "The solution cannot be opened", s.SolutionErr.Error())
	case s.Solution != nil && s.driven == nil:
		return newEmpty(s, "No routes", displayName(s.Solution.Path)+" has no route that could be worked out. Tab 7 says why.")
	case s.Solution == nil:
		return newEmpty(s, "No solution", "A .sol file of the same name beside the instance would fill this tab, or any .sol or .tour file given with --solution.")
	}
	t := &routes{listTab: listTab{workspace: s}, plan: s.Solution.Audit.Plan, stopsOf: -1}
	t.list = table.New(len(t.driven), t.listColumns())
	markRows(t.list, t.severity)
	t.table = t.list
	return t
}

// chosen returns the index of the route under the list's cursor, with its schedule ready.
func (t *routes) chosen() (int, bool) {
	row, ok := t.list.Row()
	if index := t.driven[row]; ok && index != t.stopsOf {
		t.stops, t.stopsOf = t.newSchedule(&t.plan.Routes[index]), index
		t.stops.Select(stopOf(&t.plan.Routes[index], t.node))
	}
	return t.stopsOf, ok
}

func (t *routes) isOpen() bool { return t.table != t.list }

// view has the list above the schedule, and a map beside both where there is room.
func (t *routes) view(width, height int) []paint.Line {
	ink := paint.Green
	if !t.Solution.Audit.Feasible {
		ink = paint.Red
	}
	lines := paint.Hang(paint.Text(" "+displayName(t.Solution.Path)+": ", paint.Bold).Cut(width/2), report.Solution(t.Solution),
		ink, width-1)
	lines = lines[:min(len(lines), height/6)]
	_, ok := t.chosen()
	tableWidth := width
	if ok && t.hasMap() && width-max(t.list.Width(), t.stops.Width())-paint.Gap > leastMapWidth {
		tableWidth = max(t.list.Width(), t.stops.Width(), width*2/5)
	}
	top, room := len(lines), height-len(lines)
	listHeight := max(2, min(max(t.list.Len(), 2)+1, room*2/5))
	if t.isOpen() && room < leastMapHeight { // there is room for one table only
		t.stops.Idle = false
		return append(lines, t.stops.View(width, room)...)
	}
	t.area, t.list.Idle = image.Rect(0, top, tableWidth, top+listHeight), t.isOpen()
	left := append(paint.Block(t.list.View(tableWidth, listHeight), listHeight), paint.Rule(tableWidth))
	if ok {
		t.stops.Idle = !t.isOpen()
		left = append(left, t.stops.View(tableWidth, max(2, room-len(left)))...)
	}
	if tableWidth == width {
		return append(lines, left...)
	}
	focus := chartFocus{node: -1, set: t.highlight()}
	if node, isNode := t.spot().node(); isNode && t.isOpen() {
		focus.node = node
	}
	return append(lines, paint.Beside(left, tableWidth, t.draw(t.workspace, width-tableWidth-paint.Gap-1, room, focus), room)...)
}

func (t *routes) click(x, y int) {
	if x >= t.area.Max.X {
		return
	}
	if _, ok := t.chosen(); y > t.area.Max.Y && ok {
		t.table = t.stops
		t.stops.Click(x, y-t.area.Max.Y-1)
		return
	}
	t.table = t.list
	t.listTab.click(x, y)
}

func (t *routes) spot() spot {
	index, ok := t.chosen()
	if !ok {
		return spot{}
	}
	r := &t.plan.Routes[index]
	if stop, shown := t.stops.Row(); t.isOpen() && shown {
		return spot{rule.About(model.AboutNode, r.Stops[stop].Node, r.Stops[stop].At), 1}
	}
	return spot{rule.About(model.AboutNode, r.Stops[max(1, stopOf(r, t.node))].Node, model.Position{Line: r.Line}), 1}
}

func (t *routes) follow() {
	if index := int(t.routeOf[t.node]); index >= 0 {
		t.showRoute(index, t.isOpen())
		if t.stopsOf == index {
			t.stops.Select(stopOf(&t.plan.Routes[index], t.node))
		}
	}
}

func (t *routes) showRoute(index int, open bool) bool {
	row, driven := slices.BinarySearch(t.driven, index)
	if !driven {
		return false
	}
	t.table = t.list
	t.show(row)
	if t.chosen(); open {
		t.table = t.stops
	}
	return true
}

func (t *routes) reveal(at spot) bool {
	if at.source != 1 || at.Line == 0 {
		return false
	}
	if at.Kind == model.AboutRoute {
		return at.Word == 0 && t.showRoute(int(at.Index), false)
	}
	for _, index := range t.driven {
		if stop := slices.IndexFunc(t.plan.Routes[index].Stops[1:], func(s route.Stop) bool { return s.At == at.Position }); stop >= 0 {
			t.showRoute(index, true)
			t.show(stop + 1)
			return true
		}
	}
	return false
}

func (t *routes) goTo(text string) error {
	t.table = t.list
	return t.goToRow(text, "route")
}

func (t *routes) highlight() *nodeSet {
	index, ok := t.chosen()
	if !ok {
		return nil
	}
	r := &t.plan.Routes[index]
	set := &nodeSet{name: fmt.Sprint("route ", r.Number), route: index}
	for _, stop := range r.Visits() {
		set.nodes = append(set.nodes, int32(stop.Node))
	}
	return set
}

func (t *routes) press(k tea.KeyMsg) bool {
	if _, ok := t.chosen(); !ok || !key.Matches(k, keyOpen) {
		return false
	}
	if !t.isOpen() {
		t.table = t.stops
		return true
	}
	t.noteCursor()
	t.openNodes(t.highlight())
	return true
}

func (t *routes) back() bool {
	if t.listTab.back() {
		return true
	}
	wasOpen := t.isOpen()
	t.table = t.list
	return wasOpen && len(t.trail) == 0
}

func (t *routes) adopt(old tab) {
	if before, ok := old.(*routes); ok {
		t.list.Adopt(before.list)
		if _, chosen := t.chosen(); chosen && before.isOpen() {
			t.table = t.stops
			t.stops.Adopt(before.stops)
		}
	}
}

func (t *routes) hints() []key.Binding {
	if t.isOpen() {
		return append([]key.Binding{hint(keyBack, "routes"), hint(keyOpen, "the clients")}, t.listTab.hints()...)
	}
	return append([]key.Binding{hint(keyOpen, "its stops")}, t.listTab.hints()...)
}

func (t *routes) caption(width int) paint.Line {
	if node, ok := t.spot().node(); ok && t.isOpen() {
		return t.summaryOf(node, width, "at", "route")
	}
	text := phrase.Count(len(t.driven), "route")
	if t.plan.Uncollected > 0 {
		text += "; the cost includes " + phrase.Thousandths(t.plan.Uncollected) + " in prizes not collected"
	}
	return paint.Text(text, paint.Faint)
}
