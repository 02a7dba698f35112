// Package chart draws the nodes and routes of a workspace, for the Map and beside other tabs.
package chart

import (
	"math"
	"strconv"

	"vrpview/internal/derive"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/theme"
)

// Chart draws the nodes. It keeps its last scatter, since only a new view needs a pass over all of them.
type Chart struct {
	Scatter *plot.Canvas
	// Layered is the scatter with what layeredFor asked for on top.
	Layered    *plot.Canvas
	layeredFor layers
	// Braille says whether the last picture has its nodes as dots.
	Braille bool
}

// Focus is what the user is looking at.
type Focus struct {
	Node int
	Set  *state.NodeSet
}

type Style struct {
	Focus
	Colouring *Colouring
	Routes    bool
	Dots      Choice
}

// Choice is a setting that the user can leave to the program.
type Choice uint8

const (
	Automatic Choice = iota
	Off
	On
)

type layers struct {
	set    string
	size   int
	routes bool
}

// What stands for a cell when several nodes share it. Rank 0 is a node outside the highlight.
const (
	highlightRank = iota + 1
	warningRank
	errorRank
	depotRank
)

const (
	// Up to fewNodes in view get labels. A highlight of up to manyNodes stays in glyphs.
	fewNodes, manyNodes = 60, 400
	DensityRamp         = ".:+*#%"
)

var densityInks = [...]paint.Ink{paint.Cyan | paint.Faint, paint.Cyan, paint.Cyan | paint.Bold, paint.Bold}

func (c *Chart) Draw(w *state.Workspace, view plot.View, style Style) *plot.Picture {
	if c.Scatter == nil || c.Scatter.View != view {
		c.Scatter, c.Layered = plot.Scatter(view, w.Points), nil
	}
	want := layers{routes: style.Routes}
	if style.Set != nil {
		want.set, want.size = style.Set.Name, len(style.Set.Nodes)
	}
	if c.Layered == nil || c.layeredFor != want {
		c.Layered, c.layeredFor = c.layer(w, style), want
	}
	// Dots cannot tell classes apart without colour, and say nothing once all are set.
	cells := view.Width * view.Height
	suitsDots := c.Scatter.Visible > cells/5 && c.Scatter.Visible < 40*cells &&
		(w.Painter.Coloured() || style.Colouring == nil && style.Set == nil)
	c.Braille = !w.Painter.ASCII() && (style.Dots == On || style.Dots == Automatic && suitsDots)

	picture := c.Layered.Draw(func(cell plot.Cell) plot.Glyph { return c.glyph(w, style, cell) })
	for _, node := range w.Outliers[:min(len(w.Outliers), 1000)] {
		picture.PointTo(int(node), paint.Yellow|paint.Bold)
	}
	if style.Node >= 0 {
		picture.PointTo(style.Node, paint.Bold|paint.Reverse)
		glyph := plot.Glyph{Char: '@', Ink: paint.Bold | paint.Reverse}
		if w.Roles[style.Node] == derive.Depot && w.Painter.Coloured() {
			glyph.Char = 'D'
		}
		picture.Mark(style.Node, glyph)
		picture.Label(style.Node, strconv.Itoa(w.Instance.ID(style.Node)), paint.Bold, true)
	}
	if c.Scatter.Visible <= min(fewNodes, cells/25) && !c.Braille {
		for _, node := range c.Layered.Tops() {
			if node != style.Node {
				picture.Label(node, strconv.Itoa(w.Instance.ID(node)), paint.Faint, false)
			}
		}
	}
	return picture
}

func (c *Chart) layer(w *state.Workspace, style Style) *plot.Canvas {
	canvas := c.Scatter.Clone()
	if style.Set != nil {
		canvas.Raise(style.Set.Nodes, highlightRank)
	}
	canvas.Raise(w.Marks.Faulty[model.Warning], warningRank)
	canvas.Raise(w.Marks.Faulty[model.Error], errorRank)
	canvas.Raise(state.SetOf("", w.Instance.Depots).Nodes, depotRank)
	if !style.Routes || !w.HasRoutes() {
		return canvas
	}
	routes := w.Shown.Audit.Routes
	for r := range routes {
		stops := routes[r].Stops
		if style.Set != nil && style.Set.Route >= 0 && style.Set.Route != r {
			continue
		}
		// The legs at the depot of many routes would hide all else.
		const fewRoutes = 12
		if len(stops) > 3 && len(w.Shown.Driven) > fewRoutes && (style.Set == nil || style.Set.Route < 0) {
			stops = stops[1 : len(stops)-1]
		}
		for i := 1; i < len(stops); i++ {
			canvas.Connect(stops[i-1].Node, stops[i].Node, theme.Palette[r%len(theme.Palette)])
		}
	}
	return canvas
}

func (c *Chart) glyph(w *state.Workspace, style Style, cell plot.Cell) plot.Glyph {
	dimmed := style.Set != nil && cell.Rank == 0
	switch {
	case cell.Count == 0 || dimmed && cell.LineDots != 0 && style.Set.Route >= 0:
		if w.Painter.ASCII() {
			return plot.Glyph{Char: '.', Ink: cell.LineInk}
		}
		return plot.Glyph{Char: plot.Braille(cell.LineDots), Ink: cell.LineInk}
	case cell.Rank == depotRank:
		return plot.Glyph{Char: 'D', Ink: paint.Bold}
	case cell.Rank == errorRank:
		return plot.Glyph{Char: 'X', Ink: paint.Red | paint.Bold}
	case cell.Rank == warningRank:
		return plot.Glyph{Char: '!', Ink: paint.Yellow | paint.Bold}
	case dimmed && c.Braille:
		return plot.Glyph{Char: plot.Braille(cell.Dots), Ink: paint.Faint}
	case dimmed:
		return plot.Glyph{Char: '.', Ink: paint.Faint}
	}
	glyph := plot.Glyph{Char: 'o', Ink: theme.Drawn}
	if c.IsDense() {
		// The root spreads the steps over even crowds and over a few hot spots alike.
		density := math.Sqrt(float64(cell.Count-1) / float64(c.Scatter.Densest))
		glyph = plot.Glyph{Char: rune(DensityRamp[int(density*float64(len(DensityRamp)))]),
			Ink: densityInks[int(density*float64(len(densityInks)))]}
	} else if cell.Count > 1 {
		glyph.Char = '*'
	}
	if style.Set != nil {
		glyph = plot.Glyph{Char: 'o', Ink: style.Set.Ink()}
	}
	if style.Colouring != nil {
		class := style.Colouring.classOf(int(cell.Top))
		glyph.Ink = class.Ink
		if !w.Painter.Coloured() || style.Colouring.Lettered {
			glyph.Char = class.Char
		}
	}
	// A few highlighted nodes would be lost as dots.
	if c.Braille && (style.Set == nil || len(style.Set.Nodes) > manyNodes) {
		glyph.Char = plot.Braille(cell.Dots | cell.LineDots)
	}
	return glyph
}

func (c *Chart) IsDense() bool { return c.Scatter.Densest > 9 }
