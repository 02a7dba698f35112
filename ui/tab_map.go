package ui

import (
	"math"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
)

// mapView is tab 6: the scatter, as a way to move from node to node.
type mapView struct {
	listTab
	chart chart
	// frame is the area that is fitted, until the user zooms or pans. Then moved holds.
	frame  plot.Rect
	moved  bool
	window plot.View

	colourings []*colouring
	// colour counts from 1; 0 is none.
	colour int
	dots   choice
}

const zoomStep = 1.6

func newMap(s *workspace) tab {
	if !s.hasMap() {
		return newEmpty(s, "No coordinates", "NODE_COORD_SECTION or DISPLAY_DATA_SECTION would fill this tab, with a row of: id x y. Without them there is no map, but tab 9 shows a matrix.")
	}
	t := &mapView{listTab: listTab{workspace: s}, frame: s.bulk, colourings: s.colourings(), window: plot.Fit(s.bulk, 70, 15)}
	if s.routeOf != nil {
		t.colour = 1
	}
	return t
}

func (t *mapView) style() chartStyle {
	style := chartStyle{chartFocus: chartFocus{t.node, t.marked}, dots: t.dots}
	if t.colour > 0 {
		style.colouring = t.colourings[t.colour-1]
	}
	style.routes = t.routeOf != nil && t.colour == 1
	if t.marked != nil { // all the routes would drown a highlight
		if style.routes {
			style.colouring = nil
		}
		style.routes = t.marked.route >= 0
	}
	return style
}

func (t *mapView) view(width, height int) []paint.Line {
	const roomy = 120
	mapWidth := width - 1
	if width >= roomy {
		mapWidth = width - usualPane - paint.Gap + 4
	}
	plotWidth, plotHeight := max(1, mapWidth-plot.AxisWidth), max(1, height-plot.AxisHeight-1)
	if t.window.Width, t.window.Height = plotWidth, plotHeight; !t.moved {
		t.window = plot.Fit(t.frame, plotWidth, plotHeight)
	}
	lines := append(t.chart.draw(t.workspace, t.window, t.style()).WithAxes(), t.legend(mapWidth))
	if width < roomy {
		return lines
	}
	return paint.Beside(lines, mapWidth, cutOff(t.details(width-mapWidth-paint.Gap-1), height), height)
}

var directions = map[string][2]float64{
	"h": {-1, 0}, "j": {0, -1}, "k": {0, 1}, "l": {1, 0}, "left": {-1, 0}, "down": {0, -1}, "up": {0, 1}, "right": {1, 0},
}

func (t *mapView) press(k tea.KeyMsg) bool {
	direction := directions[strings.TrimPrefix(strings.ToLower(k.String()), "shift+")]
	switch {
	case key.Matches(k, keyStep):
		t.step(direction)
	case key.Matches(k, keyPan):
		const share = 0.25
		t.window, t.moved = t.window.Pan(share*direction[0], share*direction[1]), true
	case key.Matches(k, keyZoom):
		t.zoom(k.String() == "+" || k.String() == "=")
	case key.Matches(k, keyFit):
		t.fit()
	case key.Matches(k, keyColour):
		if t.colour = (t.colour + 1) % (len(t.colourings) + 1); len(t.colourings) == 0 {
			t.notice = "The file has no demands, windows, prizes, groups or routes to colour by."
		}
	case key.Matches(k, keyBraille):
		if t.dots = on; t.chart.braille {
			t.dots = off
		} else if t.painter.ASCII() {
			t.notice = "Braille is not ASCII."
		}
	case key.Matches(k, keyOpen):
		t.openNode()
	default:
		return false
	}
	return true
}

func (t *mapView) step(direction [2]float64) {
	next := t.points.Nearest(t.node, direction[0], direction[1])
	if !t.hasPlace(t.node) {
		next = slices.IndexFunc(t.points.X, func(x float64) bool { return !math.IsNaN(x) })
	}
	if next >= 0 {
		t.node = next
		t.follow()
	}
}

func (t *mapView) hasPlace(node int) bool { return !math.IsNaN(t.points.X[node] + t.points.Y[node]) }

// zoom closes in on the selected node, if that is in view.
func (t *mapView) zoom(in bool) {
	x, y := t.points.X[t.node], t.points.Y[t.node]
	if !t.window.Shows(x, y) {
		x, y = t.window.X, t.window.Y
	}
	t.zoomOn(in, x, y)
}

func (t *mapView) zoomAt(in bool, column, row int) {
	x, y := t.window.Point(float64(column-plot.AxisWidth)+0.5, float64(row)+0.5)
	t.zoomOn(in, x, y)
}

func (t *mapView) zoomOn(in bool, x, y float64) {
	factor := zoomStep
	if !in {
		factor = 1 / zoomStep
	}
	t.window, t.moved = t.window.Zoom(factor, x, y), true
}

// fit shows the bulk of the nodes; from there, the outliers too, or else the highlight.
func (t *mapView) fit() {
	switch {
	case t.moved || t.frame != t.bulk:
		t.frame = t.bulk
	case t.marked != nil && len(t.marked.nodes) > 1 && t.outliers == nil:
		var points plot.Points
		for _, node := range t.marked.nodes {
			points.X, points.Y = append(points.X, t.points.X[node]), append(points.Y, t.points.Y[node])
		}
		t.frame = points.Bounds(func(int) bool { return true })
	default:
		t.frame = t.all
	}
	t.moved = false
}

// follow brings the selected node into a view that the user has moved. In the fitted view,
// an outlier stays an arrow on the edge, so that the rest stays readable.
func (t *mapView) follow() {
	x, y := t.points.X[t.node], t.points.Y[t.node]
	if t.hasPlace(t.node) && !t.window.Shows(x, y) && (t.moved || t.frame != t.bulk) {
		t.window.X, t.window.Y, t.moved = x, y, true
	}
}

func (t *mapView) spot() spot { return t.rowOf(t.node) }

func (t *mapView) reveal(at spot) bool {
	node, ok := at.node()
	if ok {
		t.node = node
		if t.follow(); t.hasPlace(node) && !t.window.Shows(t.points.X[node], t.points.Y[node]) {
			t.frame = t.all
		}
	}
	return ok
}

func (t *mapView) click(x, y int) {
	if t.chart.layered == nil || x-plot.AxisWidth >= t.window.Width {
		return
	}
	if node := t.chart.layered.Pick(x-plot.AxisWidth, y); node >= 0 {
		t.node = node
	}
}

// back clears the highlight, unless Esc has a tab to go back to.
func (t *mapView) back() bool {
	had := t.marked != nil && len(t.trail) == 0
	if had {
		t.marked = nil
	}
	return had
}

func (t *mapView) adopt(old tab) {
	before, ok := old.(*mapView)
	if !ok {
		return
	}
	t.window, t.moved, t.dots = before.window, before.moved, before.dots
	if (before.routeOf == nil) == (t.routeOf == nil) {
		t.colour = min(before.colour, len(t.colourings))
	}
}

func (t *mapView) caption(width int) paint.Line { return t.summaryOf(t.node, width) }

func (t *mapView) hints() []key.Binding {
	hints := []key.Binding{hint(keyStep, "step"), keyZoom, hint(keyFit, "fit"), hint(keyColour, "colour"), hint(keyBraille, "braille"),
		keyPan, hint(keyFilter, "filter")}
	if t.marked != nil {
		return append([]key.Binding{hint(keyBack, "clear")}, hints...)
	}
	return hints
}
