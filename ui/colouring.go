package ui

import (
	"math"
	"slices"
	"strconv"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
)

// colouring sorts the nodes into classes, each with an ink and a glyph for when there is no colour.
type colouring struct {
	name    string
	classOf func(node int) plot.Glyph
	legend  []legendEntry
	// lettered says that there are more classes than inks, so that the glyphs are always needed.
	lettered bool
}

type legendEntry struct {
	plot.Glyph
	meaning string
}

var unclassed = plot.Glyph{Char: '-', Ink: paint.Faint}

// colourings lists what this instance can be coloured by.
func (d *document) colourings() (all []*colouring) {
	in := d.in
	if d.routeOf != nil {
		all = append(all, byMembership("route", d.routeOf, false, func(r int) int { return d.Solution.Audit.Routes[r].Number }))
	}
	for _, c := range d.columns {
		switch c.Column {
		case &in.X, &in.Y, &in.Z, &in.Service, &in.Release:
		case &in.Late:
			all = append(all, d.byValue("window width", d.windowWidth))
		case &in.Early:
			all = append(all, d.byValue("window opening", c.At))
		default:
			all = append(all, d.byValue(c.title, c.At))
		}
	}
	if d.groupOf != nil {
		all = append(all, byMembership("group", d.groupOf, true, func(g int) int { return in.Groups[g].ID }))
	}
	return all
}

// clientRange is the range of the finite values that the clients have.
func (d *document) clientRange(value func(node int) float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for node, role := range d.roles {
		if v := value(node); (v < low || v > high) && role != derive.Depot && !math.IsInf(v, 0) {
			low, high = min(low, v), max(high, v)
		}
	}
	if low > high {
		return 0, 0
	}
	return low, high
}

// share returns which of some equal steps from low to high a value is in.
func share(v, low, high float64, steps int) int {
	part := (v - low) / (high - low)
	if !(part > 0) {
		return 0
	}
	return int(min(part*float64(steps), float64(steps-1)))
}

func (d *document) byValue(name string, value func(node int) float64) *colouring {
	low, high := d.clientRange(value)
	class := func(i int) plot.Glyph { return plot.Glyph{Char: 'a' + rune(i), Ink: palette[i]} }
	c := &colouring{name: name, classOf: func(node int) plot.Glyph {
		if v := value(node); !math.IsNaN(v) {
			return class(share(v, low, high, len(palette)))
		}
		return unclassed
	}}
	for i := range palette {
		c.legend = append(c.legend, legendEntry{class(i), phrase.About(low+(high-low)*float64(i)/float64(len(palette))) + "+"})
	}
	if low == high {
		c.legend = []legendEntry{{class(0), "all " + phrase.About(low)}}
	}
	return c
}

func byMembership(name string, indexOf []int32, lettered bool, id func(index int) int) *colouring {
	const letters = 26
	class := func(index int32) plot.Glyph {
		if index < 0 {
			return unclassed
		}
		return plot.Glyph{Char: 'a' + index%letters, Ink: palette[int(index)%len(palette)]}
	}
	c := &colouring{name: name, lettered: lettered, classOf: func(node int) plot.Glyph { return class(indexOf[node]) }}
	present := make([]bool, slices.Max(indexOf)+1)
	for _, index := range indexOf {
		if index >= 0 {
			present[index] = true
		}
	}
	for index := 0; index < len(present) && len(c.legend) < letters; index++ {
		if present[index] {
			c.legend = append(c.legend, legendEntry{class(int32(index)), strconv.Itoa(id(index))})
		}
	}
	return c
}
