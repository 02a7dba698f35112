// Package windows is the Time windows tab: each node's times on the depot's horizon.
package windows

import (
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/field"
	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/chart"
	"vrpview/ui/internal/nodelist"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/tab"
	"vrpview/ui/internal/table"
	"vrpview/ui/internal/theme"
)

type windows struct {
	nodelist.List
	start, end float64
	// conflict is the one whose nodes are at the top.
	conflict *state.NodeSet
}

// New returns the tab, or one that says why there is nothing to show.
func New(w *state.Workspace) tab.Tab {
	in := w.Instance
	if in.Size == 0 || !in.Late.Given() && !in.Release.Given() {
		return tab.NewEmpty(w, "No time windows",
			"TIME_WINDOW_SECTION would fill this tab, with a row of: id opens closes. Without it, every node is always open.")
	}
	t := &windows{}
	t.start, t.end = horizon(w)
	isTime := func(c nodelist.Column) bool {
		return c.Title == nodelist.WidthTitle ||
			slices.Contains([]*field.Field{field.Early, field.Late, field.Service, field.Release}, c.Cell.Field)
	}
	t.Build(w, isTime, table.Column{Draw: t.timeline, Heading: t.axis})
	t.markConflict()
	return t
}

// horizon is the depots' opening hours, unless they close far later than anything happens.
func horizon(w *state.Workspace) (start, end float64) {
	in := w.Instance
	start, depotsClose := math.Inf(1), 0.0
	for _, depot := range in.Depots {
		if opens, closes := in.Early.At(depot), in.Late.At(depot); opens < closes {
			start, depotsClose = min(start, opens), max(depotsClose, closes)
		}
	}
	if math.IsInf(start, 1) {
		start = 0
	}
	for node, role := range w.Roles {
		for _, v := range [...]float64{in.Early.At(node), in.Late.At(node), in.Release.At(node)} {
			if v > end && role != derive.Depot && (v < depotsClose || depotsClose == 0 && !math.IsInf(v, 1)) {
				end = v
			}
		}
	}
	const slack = 4
	if !math.IsInf(depotsClose, 1) && depotsClose > 0 && (depotsClose < slack*end || end <= start) {
		end = depotsClose
	}
	return start, max(end, start+1)
}

func (t *windows) View(width, height int) []paint.Line {
	const roomy = 130
	t.followConflict()
	tableWidth := width
	if width >= roomy {
		tableWidth = width - tab.PaneWidth - paint.Gap - 1
	}
	lines := t.banner(tableWidth, height)
	lines = append(lines, t.TableView(len(lines), tableWidth, height-len(lines))...)
	if width < roomy {
		return lines
	}
	return paint.Beside(lines, tableWidth, t.DetailPane(t.Highlight(), height)(tab.PaneWidth), height)
}

// servedAt is when the routes shown start a node's service, or NaN.
func (t *windows) servedAt(node int) float64 {
	if !t.HasRoutes() {
		return math.NaN()
	}
	r, stop := t.Shown.Visit(node)
	if r == nil {
		return math.NaN()
	}
	return r.Stops[stop].Start
}

// Reveal takes only faults in a time, and leaves the rest of a row to Clients.
func (t *windows) Reveal(at state.Spot) bool { return at.Word != 0 && t.List.Reveal(at) }

// Caption explains the marks of a timeline, the rarest first, as far as there is room.
func (t *windows) Caption(width int) paint.Line {
	var line paint.Line
	add := func(glyph plot.Glyph, meaning string) {
		if entry := chart.Entry(string(glyph.Char), glyph.Ink, meaning); line.Width()+entry.Width() <= width {
			line = line.Join(entry).Space(2)
		}
	}
	node, ok := t.Table.Row()
	if ok && t.InConflict(node) && t.HasDistances() {
		add(onwardGlyph, "arrival straight from "+t.Facts.NodeName(node))
	}
	if ok && !math.IsNaN(t.servedAt(node)) {
		add(servedGlyph, "served at "+phrase.About(t.servedAt(node)))
	} else if t.HasRoutes() {
		add(servedGlyph, "served")
	}
	if ok && t.HasDepotDistances() {
		add(arrivalGlyph, "earliest arrival "+phrase.About(t.EarliestArrival(node)))
	}
	if t.Instance.Release.Given() {
		add(releaseGlyph, "release")
	}
	if t.Instance.Service.Given() {
		add(serviceGlyph, "latest service")
	}
	add(plot.Glyph{Char: '━', Ink: theme.Drawn}, "window")
	return line.Trim()
}

var (
	serviceGlyph = plot.Glyph{Char: '░'}
	releaseGlyph = plot.Glyph{Char: '▹', Ink: paint.Magenta}
	arrivalGlyph = plot.Glyph{Char: '┊', Ink: paint.Green}
	servedGlyph  = plot.Glyph{Char: '●', Ink: paint.Bold}
	onwardGlyph  = plot.Glyph{Char: '»', Ink: paint.Bold}
)

// cell returns the column for a time. Times beyond the horizon go to its ends.
func (t *windows) cell(time float64, width int) int {
	return int(max(0, min(1, (time-t.start)/(t.end-t.start)))*float64(width-1) + 0.5)
}

func (t *windows) axis(width int) paint.Line {
	last := phrase.About(t.end)
	var line paint.Line
	for _, tick := range plot.Ticks(t.start, t.end, width/12+1) {
		label, at := phrase.Number(tick), t.cell(tick, width)
		if at+len(label) < width-len(last) && (at > line.Width() || line == nil) {
			line = line.Space(at-line.Width()).Add(label, paint.Faint)
		}
	}
	return line.Space(width-len(last)-line.Width()).Add(last, paint.Faint)
}

func (t *windows) timeline(node, width int) paint.Line {
	if width < 1 {
		return nil
	}
	in, glyphs := t.Instance, slices.Repeat([]plot.Glyph{{Char: ' '}}, width)
	fill := func(from, to float64, glyph plot.Glyph) {
		if !math.IsNaN(from) && !math.IsNaN(to) {
			for at := t.cell(from, width); at <= t.cell(to, width); at++ {
				glyphs[at] = glyph
			}
		}
	}
	opens, closes, ink := in.Early.At(node), in.Late.At(node), theme.Drawn
	severity := max(t.Marks.InCell(0, in.Early.Position(node)), t.Marks.InCell(0, in.Late.Position(node)))
	switch {
	case t.InConflict(node):
		ink = theme.Conflict.Ink
	case severity > model.Note:
		ink = theme.SeverityInks[severity]
	case t.Roles[node] == derive.Depot:
		ink = paint.Plain
	}
	if service := in.Service.At(node); service > 0 && opens <= closes && closes < t.end {
		fill(closes, closes+service, serviceGlyph)
	}
	if opens <= closes {
		fill(opens, closes, plot.Glyph{Char: '━', Ink: ink})
	} else {
		fill(closes, opens, plot.Glyph{Char: '×', Ink: ink})
	}
	// A marker never covers the only cell of a short window.
	point := func(time float64, glyph plot.Glyph) {
		if !math.IsNaN(time) && (t.cell(time, width) != t.cell(opens, width) || t.cell(opens, width) != t.cell(closes, width)) {
			fill(time, time, glyph)
		}
	}
	if release := in.Release.At(node); release > 0 {
		point(release, releaseGlyph)
	}
	if t.Roles[node] != derive.Depot && t.HasDepotDistances() {
		point(t.EarliestArrival(node), arrivalGlyph)
	}
	served := t.servedAt(node)
	fill(served, served, t.markOf(servedGlyph, served, node))
	if from, ok := t.Table.Row(); ok && from != node && t.InConflict(from) && t.InConflict(node) {
		point(t.arrivalFrom(from, node), t.markOf(onwardGlyph, t.arrivalFrom(from, node), node))
	}
	var runs paint.Runs
	for _, g := range glyphs {
		runs.Put(g.Char, g.Ink)
	}
	return runs.Line()
}

// markOf turns a mark red if its time misses the node's window.
func (t *windows) markOf(glyph plot.Glyph, time float64, node int) plot.Glyph {
	const noise = 1e-6
	if time > t.Instance.Late.At(node)+noise {
		glyph.Ink = theme.SeverityInks[model.Error] | paint.Bold
	}
	return glyph
}
