package plot

import (
	"math"
	"slices"

	"vrpview/internal/parallel"
	"vrpview/ui/internal/paint"
)

// Cell is what fell into one character's area.
type Cell struct {
	// Count is the number of points, and Top the one that stands for them.
	Count, Top int32
	// Rank is that of the last Raise that reached the cell, or 0.
	Rank uint8
	// Dots and LineDots are braille patterns of the points and of the lines.
	Dots, LineDots uint8
	LineInk        paint.Ink
}

// Canvas is a view with points and lines on it.
type Canvas struct {
	View
	points Points
	cells  []Cell
	// Visible counts the points in view, Densest those in the fullest cell, and Occupied the cells with any.
	Visible, Densest, Occupied int
}

// dotBits has braille's bit for each of a cell's two by four dots.
var dotBits = [4][2]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// Braille returns the character for a pattern of dots.
func Braille(dots uint8) rune { return 0x2800 + rune(dots) }

// Scatter puts all points on a new canvas.
func Scatter(view View, points Points) *Canvas {
	const run = 1 << 18
	c := &Canvas{View: view, points: points, cells: make([]Cell, view.Width*view.Height)}
	grid := c.grid()
	for _, part := range parallel.Ranges(len(points.X), run, func(from, to int) []Cell {
		cells := make([]Cell, len(c.cells))
		for i := from; i < to; i++ {
			if at, dot := grid.locate(points.X[i], points.Y[i]); dot != 0 {
				cell := &cells[at]
				cell.Count, cell.Top, cell.Dots = cell.Count+1, int32(i), cell.Dots|dot
			}
		}
		return cells
	}) {
		for at, cell := range part {
			if sum := &c.cells[at]; cell.Count > 0 {
				sum.Count, sum.Top, sum.Dots = sum.Count+cell.Count, cell.Top, sum.Dots|cell.Dots
				c.Visible, c.Densest = c.Visible+int(cell.Count), max(c.Densest, int(sum.Count))
			}
		}
	}
	for _, cell := range c.cells {
		c.Occupied += min(1, int(cell.Count))
	}
	return c
}

// grid maps the plane to braille dots.
type grid struct {
	left, top, perUnit, width, height float64
	columns                           int
}

func (c *Canvas) grid() grid {
	left, top := c.Point(0, 0)
	return grid{left, top, 2 / c.Unit, float64(2 * c.Width), float64(4 * c.Height), c.Width}
}

func (g *grid) dots(x, y float64) (across, down float64) {
	return (x - g.left) * g.perUnit, (g.top - y) * g.perUnit
}

// locate returns a point's cell and its bit there, which is 0 if the point is out of view.
func (g *grid) locate(x, y float64) (cell int, dot uint8) { return g.at(g.dots(x, y)) }

func (g *grid) at(across, down float64) (cell int, dot uint8) {
	if !(across >= 0 && across < g.width && down >= 0 && down < g.height) {
		return 0, 0
	}
	i, j := uint(int(across)), uint(int(down))
	return int(j/4)*g.columns + int(i/2), dotBits[j%4][i%2]
}

// Patchiness is the share of neighbouring cells whose points are of different classes.
func (c *Canvas) Patchiness(classOf []int32) float64 {
	neighbours, differing := 0, 0
	for at := 1; at < len(c.cells); at++ {
		if left, cell := c.cells[at-1], c.cells[at]; left.Count > 0 && cell.Count > 0 && at%c.Width > 0 {
			neighbours++
			if classOf[left.Top] != classOf[cell.Top] {
				differing++
			}
		}
	}
	return float64(differing) / float64(max(1, neighbours))
}

// Clone returns a canvas that can be drawn on without changing this one.
func (c *Canvas) Clone() *Canvas {
	clone := *c
	clone.cells = slices.Clone(c.cells)
	return &clone
}

// Raise makes points stand for their cells, above those of a lower rank.
func (c *Canvas) Raise(points []int32, rank uint8) {
	grid := c.grid()
	for _, i := range points {
		at, dot := grid.locate(c.points.X[i], c.points.Y[i])
		if dot == 0 {
			continue
		}
		if cell := &c.cells[at]; rank > cell.Rank {
			cell.Rank, cell.Top, cell.Dots = rank, i, dot
		} else if rank == cell.Rank {
			cell.Dots |= dot
		}
	}
}

// Connect draws a line between two points. In a cell, the last line's ink wins, and it wipes out a grey one.
func (c *Canvas) Connect(from, to int, ink paint.Ink) { c.line(from, to, ink, false) }

// Weave is Connect, but leaves every other cell to a coloured line that it runs along, so that both show.
func (c *Canvas) Weave(from, to int, ink paint.Ink) { c.line(from, to, ink, true) }

func (c *Canvas) line(from, to int, ink paint.Ink, weave bool) {
	g := c.grid()
	x, y := g.dots(c.points.X[from], c.points.Y[from])
	toX, toY := g.dots(c.points.X[to], c.points.Y[to])
	dx, dy := toX-x, toY-y
	// Only the part in view is walked, however far the view is zoomed in.
	enterX, leaveX := inside(x, dx, g.width)
	enterY, leaveY := inside(y, dy, g.height)
	enter, leave := max(0, enterX, enterY), min(1, leaveX, leaveY)
	steps := math.Ceil(max(math.Abs(dx), math.Abs(dy)) * (leave - enter))
	if !(leave >= enter && steps <= g.width+g.height) {
		return
	}
	for step := range int(steps) + 1 {
		share := enter + (leave-enter)*float64(step)/max(1, steps)
		if at, dot := g.at(x+share*dx, y+share*dy); dot != 0 {
			cell := &c.cells[at]
			if cell.LineInk == paint.Grey && ink != paint.Grey {
				cell.LineDots = 0
			}
			if yields := weave && cell.LineDots != 0 && (at/c.Width+at%c.Width)%2 == 0; !yields {
				cell.LineInk = ink
			}
			cell.LineDots |= dot
		}
	}
}

// Dot draws a point as if it were part of a line.
func (c *Canvas) Dot(point int, ink paint.Ink) {
	g := c.grid()
	if at, dot := g.locate(c.points.X[point], c.points.Y[point]); dot != 0 {
		c.cells[at].LineDots |= dot
		c.cells[at].LineInk = ink
	}
}

// inside returns the shares of a step between which it is within 0..size.
func inside(start, step, size float64) (enter, leave float64) {
	if step == 0 {
		return math.Inf(-1), math.Inf(1)
	}
	enter, leave = -start/step, (size-start)/step
	return min(enter, leave), max(enter, leave)
}

// Pick returns the point shown nearest to a cell, within a few cells, or -1.
func (c *Canvas) Pick(column, row int) int {
	const reach = 4
	best, bestCost := -1, reach*reach+1
	for at, cell := range c.cells {
		dx, dy := at%c.Width-column, aspect*(at/c.Width-row)
		if cost := dx*dx + dy*dy; cell.Count > 0 && cost < bestCost {
			best, bestCost = int(cell.Top), cost
		}
	}
	return best
}
