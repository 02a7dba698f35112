package ui

import (
	"math"
	"strconv"

	"vrpview/internal/derive"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
)

// chart draws the nodes. It keeps its last scatter, since only a new view needs a pass over all of them.
type chart struct {
	scatter *plot.Canvas
	// layered is the scatter with what layeredFor asked for on top.
	layered    *plot.Canvas
	layeredFor layers
	// braille says whether the last picture has its nodes as dots.
	braille bool
}

// chartFocus is what the user is looking at.
type chartFocus struct {
	node int
	set  *nodeSet
}

type chartStyle struct {
	chartFocus
	colouring *colouring
	routes    bool
	dots      choice
}

// choice is a setting that the user can leave to the program.
type choice uint8

const (
	automatic choice = iota
	off
	on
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
	densityRamp         = ".:+*#%"
)

var densityInks = [...]paint.Ink{paint.Cyan | paint.Faint, paint.Cyan, paint.Cyan | paint.Bold, paint.Bold}

func (c *chart) draw(s *workspace, view plot.View, style chartStyle) *plot.Picture {
	if c.scatter == nil || c.scatter.View != view {
		c.scatter, c.layered = plot.Scatter(view, s.points), nil
	}
	want := layers{routes: style.routes}
	if style.set != nil {
		want.set, want.size = style.set.name, len(style.set.nodes)
	}
	if c.layered == nil || c.layeredFor != want {
		c.layered, c.layeredFor = c.layer(s, style), want
	}
	// Dots cannot tell classes apart without colour, and say nothing once all are set.
	cells := view.Width * view.Height
	suitsDots := c.scatter.Visible > cells/5 && c.scatter.Visible < 40*cells &&
		(s.painter.Coloured() || style.colouring == nil && style.set == nil)
	c.braille = !s.painter.ASCII() && (style.dots == on || style.dots == automatic && suitsDots)

	picture := c.layered.Draw(func(cell plot.Cell) plot.Glyph { return c.glyph(s, style, cell) })
	for _, node := range s.outliers[:min(len(s.outliers), 1000)] {
		picture.PointTo(int(node), paint.Yellow|paint.Bold)
	}
	if style.node >= 0 {
		picture.PointTo(style.node, paint.Bold|paint.Reverse)
		glyph := plot.Glyph{Char: '@', Ink: paint.Bold | paint.Reverse}
		if s.roles[style.node] == derive.Depot && s.painter.Coloured() {
			glyph.Char = 'D'
		}
		picture.Mark(style.node, glyph)
		picture.Label(style.node, strconv.Itoa(s.in.ID(style.node)), paint.Bold, true)
	}
	if c.scatter.Visible <= min(fewNodes, cells/25) && !c.braille {
		for _, node := range c.layered.Tops() {
			if node != style.node {
				picture.Label(node, strconv.Itoa(s.in.ID(node)), paint.Faint, false)
			}
		}
	}
	return picture
}

func (c *chart) layer(s *workspace, style chartStyle) *plot.Canvas {
	canvas := c.scatter.Clone()
	if style.set != nil {
		canvas.Raise(style.set.nodes, highlightRank)
	}
	canvas.Raise(s.marks.faulty[model.Warning], warningRank)
	canvas.Raise(s.marks.faulty[model.Error], errorRank)
	canvas.Raise(setOf("", s.in.Depots).nodes, depotRank)
	if !style.routes || !s.hasRoutes() {
		return canvas
	}
	routes := s.Solution.Audit.Routes
	for r := range routes {
		stops := routes[r].Stops
		if style.set != nil && style.set.route >= 0 && style.set.route != r {
			continue
		}
		// The legs at the depot of many routes would hide all else.
		const fewRoutes = 12
		if len(stops) > 3 && len(s.driven) > fewRoutes && (style.set == nil || style.set.route < 0) {
			stops = stops[1 : len(stops)-1]
		}
		for i := 1; i < len(stops); i++ {
			canvas.Connect(stops[i-1].Node, stops[i].Node, palette[r%len(palette)])
		}
	}
	return canvas
}

func (c *chart) glyph(s *workspace, style chartStyle, cell plot.Cell) plot.Glyph {
	dimmed := style.set != nil && cell.Rank == 0
	switch {
	case cell.Count == 0 || dimmed && cell.LineDots != 0 && style.set.route >= 0:
		if s.painter.ASCII() {
			return plot.Glyph{Char: '.', Ink: cell.LineInk}
		}
		return plot.Glyph{Char: plot.Braille(cell.LineDots), Ink: cell.LineInk}
	case cell.Rank == depotRank:
		return plot.Glyph{Char: 'D', Ink: paint.Bold}
	case cell.Rank == errorRank:
		return plot.Glyph{Char: 'X', Ink: paint.Red | paint.Bold}
	case cell.Rank == warningRank:
		return plot.Glyph{Char: '!', Ink: paint.Yellow | paint.Bold}
	case dimmed && c.braille:
		return plot.Glyph{Char: plot.Braille(cell.Dots), Ink: paint.Faint}
	case dimmed:
		return plot.Glyph{Char: '.', Ink: paint.Faint}
	}
	glyph := plot.Glyph{Char: 'o', Ink: drawn}
	if c.isDense() {
		// The root spreads the steps over even crowds and over a few hot spots alike.
		density := math.Sqrt(float64(cell.Count-1) / float64(c.scatter.Densest))
		glyph = plot.Glyph{Char: rune(densityRamp[int(density*float64(len(densityRamp)))]),
			Ink: densityInks[int(density*float64(len(densityInks)))]}
	} else if cell.Count > 1 {
		glyph.Char = '*'
	}
	if style.set != nil {
		glyph = plot.Glyph{Char: 'o', Ink: style.set.ink()}
	}
	if style.colouring != nil {
		class := style.colouring.classOf(int(cell.Top))
		if glyph.Ink = class.Ink; !s.painter.Coloured() || style.colouring.lettered {
			glyph.Char = class.Char
		}
	}
	// A few highlighted nodes would be lost as dots.
	if c.braille && (style.set == nil || len(style.set.nodes) > manyNodes) {
		glyph.Char = plot.Braille(cell.Dots | cell.LineDots)
	}
	return glyph
}

func (c *chart) isDense() bool { return c.scatter.Densest > 9 }
