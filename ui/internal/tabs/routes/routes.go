// Package routes is the Routes tab: a solution's routes, one of which can be opened into its schedule.
package routes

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
	"vrpview/ui/internal/chart"
	"vrpview/ui/internal/details"
	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/tab"
	"vrpview/ui/internal/table"
)

type routes struct {
	tab.Base
	chart.SideMap
	plan *route.Plan
	// list has a row for each driven route.
	list *table.Table
	// stops is the schedule of the route stopsOf. It has the keys when it is the tab's table.
	stops   *table.Table
	stopsOf int
}

// New returns the tab, or one that says why there is nothing to show.
func New(w *state.Workspace) tab.Tab {
	switch {
	case w.SolutionErr != nil:
		return tab.NewEmpty(w, "The solution cannot be opened", w.SolutionErr.Error())
	case w.Shown != nil && w.Shown.Driven == nil:
		return tab.NewEmpty(w, "No routes", state.DisplayName(w.Shown.Path)+" has no route that could be worked out. Tab 7 says why.")
	case w.Shown == nil:
		return tab.NewEmpty(w, "No solution",
			"A .sol file of the same name beside the instance would fill this tab, or any .sol or .tour file given with --solution.")
	}
	t := &routes{Base: tab.Base{Workspace: w}, plan: w.Shown.Audit.Plan, stopsOf: -1}
	t.list = table.New(len(t.Shown.Driven), t.listColumns())
	tab.MarkRows(t.list, t.severity)
	t.Table = t.list
	return t
}

// chosen returns the index of the route under the list's cursor, with its schedule ready.
func (t *routes) chosen() (int, bool) {
	row, ok := t.list.Row()
	if index := t.Shown.Driven[row]; ok && index != t.stopsOf {
		t.stops, t.stopsOf = t.newSchedule(&t.plan.Routes[index]), index
		t.stops.Select(state.StopOf(&t.plan.Routes[index], t.Node))
	}
	return t.stopsOf, ok
}

func (t *routes) isOpen() bool { return t.Table != t.list }

// View has the list above the schedule, and a map beside both where there is room.
func (t *routes) View(width, height int) []paint.Line {
	ink := paint.Green
	if !t.Shown.Audit.Feasible {
		ink = paint.Red
	}
	lines := paint.Hang(paint.Text(" "+state.DisplayName(t.Shown.Path)+": ", paint.Bold).Cut(width/2),
		report.Solution(t.Shown.Solution),
		ink, width-1)
	lines = lines[:min(len(lines), height/6)]
	_, ok := t.chosen()
	tableWidth := width
	if ok && t.HasMap() && width-max(t.list.Width(), t.stops.Width())-paint.Gap > chart.LeastWidth {
		tableWidth = max(t.list.Width(), t.stops.Width(), width*2/5)
	}
	top, room := len(lines), height-len(lines)
	listHeight := max(2, min(max(t.list.Len(), 2)+1, room*2/5))
	if t.isOpen() && room < chart.LeastHeight { // there is room for one table only
		t.stops.Idle = false
		return append(lines, t.stops.View(width, room)...)
	}
	t.Area, t.list.Idle = image.Rect(0, top, tableWidth, top+listHeight), t.isOpen()
	left := append(paint.Block(t.list.View(tableWidth, listHeight), listHeight), paint.Rule(tableWidth))
	if ok {
		t.stops.Idle = !t.isOpen()
		left = append(left, t.stops.View(tableWidth, max(2, room-len(left)))...)
	}
	if tableWidth == width {
		return append(lines, left...)
	}
	focus := chart.Focus{Node: -1, Set: t.Highlight()}
	if node, isNode := t.Spot().Node(); isNode && t.isOpen() {
		focus.Node = node
	}
	return append(lines, paint.Beside(left, tableWidth, t.DrawMap(t.Workspace, width-tableWidth-paint.Gap-1, room, focus), room)...)
}

func (t *routes) Click(x, y int) {
	if x >= t.Area.Max.X {
		return
	}
	if _, ok := t.chosen(); y > t.Area.Max.Y && ok {
		t.Table = t.stops
		t.stops.Click(x, y-t.Area.Max.Y-1)
		return
	}
	t.Table = t.list
	t.Base.Click(x, y)
}

func (t *routes) Spot() state.Spot {
	index, ok := t.chosen()
	if !ok {
		return state.Spot{}
	}
	r := &t.plan.Routes[index]
	if stop, shown := t.stops.Row(); t.isOpen() && shown {
		return t.spotOf(r.Stops[stop].Node, r.Stops[stop].At)
	}
	return t.spotOf(r.Stops[max(1, state.StopOf(r, t.Node))].Node, model.Position{Line: r.Line})
}

func (t *routes) spotOf(node int, at model.Position) state.Spot {
	return state.Spot{Place: rule.About(model.AboutNode, node, at), Source: t.Shown.SourceIndex}
}

func (t *routes) Follow() {
	if index := int(t.Shown.RouteOf[t.Node]); index >= 0 {
		t.showRoute(index, t.isOpen())
		if t.stopsOf == index {
			t.stops.Select(state.StopOf(&t.plan.Routes[index], t.Node))
		}
	}
}

func (t *routes) showRoute(index int, open bool) bool {
	row, driven := slices.BinarySearch(t.Shown.Driven, index)
	if !driven {
		return false
	}
	t.Table = t.list
	t.Show(row)
	t.chosen()
	if open {
		t.Table = t.stops
	}
	return true
}

func (t *routes) Reveal(at state.Spot) bool {
	if at.Source != t.Shown.SourceIndex || at.Line == 0 {
		return false
	}
	if at.Kind == model.AboutRoute {
		return at.Word == 0 && t.showRoute(int(at.Index), false)
	}
	for _, index := range t.Shown.Driven {
		stop := slices.IndexFunc(t.plan.Routes[index].Stops[1:], func(s route.Stop) bool { return s.At == at.Position })
		if stop >= 0 {
			t.showRoute(index, true)
			t.Show(stop + 1)
			return true
		}
	}
	return false
}

func (t *routes) GoTo(text string) error {
	t.Table = t.list
	return t.GoToRow(text, "route")
}

func (t *routes) Highlight() *state.NodeSet {
	index, ok := t.chosen()
	if !ok {
		return nil
	}
	r := &t.plan.Routes[index]
	set := &state.NodeSet{Name: fmt.Sprint("route ", r.Number), Route: index}
	for _, stop := range r.Visits() {
		set.Nodes = append(set.Nodes, int32(stop.Node))
	}
	return set
}

func (t *routes) Press(k tea.KeyMsg) bool {
	if _, ok := t.chosen(); !ok || !key.Matches(k, keys.Open) {
		return false
	}
	if !t.isOpen() {
		t.Table = t.stops
		return true
	}
	t.SelectPlace(t.Spot())
	t.OpenNodes(t.Highlight())
	return true
}

func (t *routes) Back() bool {
	if t.Base.Back() {
		return true
	}
	wasOpen := t.isOpen()
	t.Table = t.list
	return wasOpen && !t.CanGoBack()
}

func (t *routes) Adopt(old tab.Tab) {
	if before, ok := old.(*routes); ok {
		t.list.Adopt(before.list)
		if _, chosen := t.chosen(); chosen && before.isOpen() {
			t.Table = t.stops
			t.stops.Adopt(before.stops)
		}
	}
}

func (t *routes) Hints() []key.Binding {
	if t.isOpen() {
		return append([]key.Binding{keys.Hint(keys.Back, "routes"), keys.Hint(keys.Open, "the clients")}, t.Base.Hints()...)
	}
	return append([]key.Binding{keys.Hint(keys.Open, "its stops")}, t.Base.Hints()...)
}

func (t *routes) Caption(width int) paint.Line {
	if node, ok := t.Spot().Node(); ok && t.isOpen() {
		return details.Summary(t.Workspace, node, width, "at", "route")
	}
	text := phrase.Count(len(t.Shown.Driven), "route")
	if t.plan.Uncollected > 0 {
		text += "; the cost includes " + phrase.Thousandths(t.plan.Uncollected) + " in prizes not collected"
	}
	return paint.Text(text, paint.Faint)
}
