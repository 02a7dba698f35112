package chart

import (
	"math"
	"slices"
	"strconv"

	"vrpview/internal/field"
	"vrpview/internal/phrase"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/plot"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/theme"
)

// Colouring sorts the nodes into classes, each with an ink and a glyph for when there is no colour.
type Colouring struct {
	Name    string
	classOf func(node int) plot.Glyph
	Legend  []LegendEntry
	// Lettered says that there are more classes than inks, so that the glyphs are always needed.
	Lettered bool
}

type LegendEntry struct {
	plot.Glyph
	Meaning string
}

var unclassed = plot.Glyph{Char: '-', Ink: paint.Faint}

// Colourings lists what this instance can be coloured by.
func Colourings(w *state.Workspace) (all []*Colouring) {
	in := w.Instance
	if w.HasRoutes() {
		all = append(all, byMembership("route", w.Shown.RouteOf, false, func(r int) int { return w.Shown.Audit.Routes[r].Number }))
	}
	for _, c := range w.Columns {
		switch c.Field {
		case field.X, field.Y, field.Z, field.Service, field.Release:
		case field.Late:
			all = append(all, byValue(w, "window width", w.WindowWidth))
		case field.Early:
			all = append(all, byValue(w, "window opening", c.At))
		default:
			all = append(all, byValue(w, c.Title(), c.At))
		}
	}
	if w.GroupOf != nil {
		all = append(all, byMembership("group", w.GroupOf, true, func(g int) int { return in.Groups[g].ID }))
	}
	return all
}

func byValue(w *state.Workspace, name string, value func(node int) float64) *Colouring {
	low, high := w.ClientRange(value)
	class := func(i int) plot.Glyph { return plot.Glyph{Char: 'a' + rune(i), Ink: theme.Palette[i]} }
	c := &Colouring{Name: name, classOf: func(node int) plot.Glyph {
		if v := value(node); !math.IsNaN(v) {
			return class(state.Step(v, low, high, len(theme.Palette)))
		}
		return unclassed
	}}
	for i := range theme.Palette {
		c.Legend = append(c.Legend, LegendEntry{class(i), phrase.About(low+(high-low)*float64(i)/float64(len(theme.Palette))) + "+"})
	}
	if low == high {
		c.Legend = []LegendEntry{{class(0), "all " + phrase.About(low)}}
	}
	return c
}

func byMembership(name string, indexOf []int32, lettered bool, id func(index int) int) *Colouring {
	const letters = 26
	class := func(index int32) plot.Glyph {
		if index < 0 {
			return unclassed
		}
		return plot.Glyph{Char: 'a' + index%letters, Ink: theme.Palette[int(index)%len(theme.Palette)]}
	}
	c := &Colouring{Name: name, Lettered: lettered, classOf: func(node int) plot.Glyph { return class(indexOf[node]) }}
	present := make([]bool, slices.Max(indexOf)+1)
	for _, index := range indexOf {
		if index >= 0 {
			present[index] = true
		}
	}
	for index := 0; index < len(present) && len(c.Legend) < letters; index++ {
		if present[index] {
			c.Legend = append(c.Legend, LegendEntry{class(int32(index)), strconv.Itoa(id(index))})
		}
	}
	return c
}
