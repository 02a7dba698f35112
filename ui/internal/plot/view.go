// Package plot draws points and lines on a grid of terminal cells, at true aspect ratio.
package plot

import "math"

// Points are coordinates, known by their index. NaN is nowhere.
type Points struct{ X, Y []float64 }

// Rect is a part of the plane.
type Rect struct{ MinX, MinY, MaxX, MaxY float64 }

// Bounds returns the rectangle around the points for which keep holds.
func (p Points) Bounds(keep func(i int) bool) Rect {
	r := Rect{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for i, x := range p.X {
		if y := p.Y[i]; (x < r.MinX || x > r.MaxX || y < r.MinY || y > r.MaxY) && !math.IsNaN(x+y) && keep(i) {
			r = Rect{min(r.MinX, x), min(r.MinY, y), max(r.MaxX, x), max(r.MaxY, y)}
		}
	}
	if r.MinX > r.MaxX {
		return Rect{}
	}
	return r
}

// Size is the longer side.
func (r Rect) Size() float64 { return max(r.MaxX-r.MinX, r.MaxY-r.MinY) }

// Holds reports whether a point is inside.
func (r Rect) Holds(x, y float64) bool {
	return x >= r.MinX && x <= r.MaxX && y >= r.MinY && y <= r.MaxY
}

// Nearest returns the point nearest to another that lies in a direction from it, or -1.
// It prefers the quarter of the plane ahead, and steps through coinciding points by index.
func (p Points) Nearest(from int, dirX, dirY float64) int {
	best, bestCost, bestAhead := -1, math.Inf(1), false
	fromX, fromY, forward := p.X[from], p.Y[from], dirX+dirY > 0
	for i, x := range p.X {
		dx, dy := x-fromX, p.Y[i]-fromY
		cost := dx*dx + dy*dy
		if cost > bestCost && bestAhead {
			continue
		}
		along := dx*dirX + dy*dirY
		if cost == 0 && i != from && (i > from) == forward {
			if forward {
				return i
			}
			best, bestCost, bestAhead = i, 0, true
		} else if ahead := 2*along*along >= cost; along > 0 && (ahead && !bestAhead || ahead == bestAhead && cost < bestCost) {
			best, bestCost, bestAhead = i, cost, ahead
		}
	}
	return best
}

// aspect is the height of a terminal cell over its width.
const aspect = 2

// View is the part of the plane that a grid of cells shows.
type View struct {
	// X and Y are the centre, and Unit the width of a cell.
	X, Y, Unit    float64
	Width, Height int
}

// Fit returns the view that just shows a rectangle.
func Fit(r Rect, width, height int) View {
	v := View{X: r.MinX/2 + r.MaxX/2, Y: r.MinY/2 + r.MaxY/2, Width: max(1, width), Height: max(1, height)}
	v.Unit = max((r.MaxX-r.MinX)/float64(max(1, width-3)), (r.MaxY-r.MinY)/float64(aspect*max(1, height-1)))
	if !(v.Unit > 0) || math.IsInf(v.Unit, 1) {
		v.Unit = 1
	}
	return v
}

// Cell returns where a point falls, in cells from the top left, with fractions.
func (v View) Cell(x, y float64) (column, row float64) {
	return float64(v.Width)/2 + (x-v.X)/v.Unit, float64(v.Height)/2 - (y-v.Y)/(aspect*v.Unit)
}

// Point is the inverse of Cell.
func (v View) Point(column, row float64) (x, y float64) {
	return v.X + (column-float64(v.Width)/2)*v.Unit, v.Y - (row-float64(v.Height)/2)*aspect*v.Unit
}

// Shows reports whether a point is in view.
func (v View) Shows(x, y float64) bool {
	column, row := v.Cell(x, y)
	return column >= 0 && column < float64(v.Width) && row >= 0 && row < float64(v.Height)
}

// Zoom magnifies the view, and keeps the given point where it is on screen.
func (v View) Zoom(factor, x, y float64) View {
	if unit := v.Unit / factor; unit > 1e-12*max(1, math.Abs(x), math.Abs(y)) && unit < 1e300 {
		v.X, v.Y, v.Unit = x+(v.X-x)/factor, y+(v.Y-y)/factor, unit
	}
	return v
}

// Carried returns the view that is to one area what this one is to another.
func (v View) Carried(from, to Rect) View {
	scale := to.Size() / from.Size()
	carried := v
	carried.X = (to.MinX+to.MaxX)/2 + (v.X-(from.MinX+from.MaxX)/2)*scale
	carried.Y = (to.MinY+to.MaxY)/2 + (v.Y-(from.MinY+from.MaxY)/2)*scale
	carried.Unit *= scale
	if sum := carried.X + carried.Y + carried.Unit; math.IsNaN(sum) || math.IsInf(sum, 0) || carried.Unit == 0 {
		return Fit(to, v.Width, v.Height)
	}
	return carried
}

// Pan moves the view by shares of its width and height.
func (v View) Pan(right, up float64) View {
	v.X += math.Round(right*float64(v.Width)) * v.Unit
	v.Y += math.Round(up*float64(v.Height)) * aspect * v.Unit
	return v
}
