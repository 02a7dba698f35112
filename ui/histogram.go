package ui

import (
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/ui/internal/paint"
)

// histogram is how the clients' values are spread.
type histogram struct {
	title     string
	low, high float64
	counts    []int
}

const histogramBins = 20

func (d *document) histograms() (all []histogram) {
	in := d.in
	add := func(title string, value func(node int) float64) {
		h := histogram{title: title}
		if h.low, h.high = d.clientRange(value); h.low == h.high {
			return
		}
		h.counts = make([]int, histogramBins)
		for node, role := range d.roles {
			if v := value(node); role != derive.Depot && v >= h.low && v <= h.high {
				h.counts[share(v, h.low, h.high, histogramBins)]++
			}
		}
		all = append(all, h)
	}
	for _, c := range d.columns {
		switch c.Column {
		case &in.X, &in.Y, &in.Z:
		case &in.Late:
			add("window width", d.windowWidth)
		default:
			add(c.title, c.At)
		}
	}
	if d.hasDepotDistances() {
		add("from the depot", d.depotDistance)
	}
	return all
}

func (h histogram) line() paint.Line {
	levels, most := []rune(" ▁▂▃▄▅▆▇"), slices.Max(h.counts)
	bars := make([]rune, len(h.counts))
	for i, count := range h.counts {
		bars[i] = levels[(count*(len(levels)-1)+most-1)/most]
	}
	return paint.Text(string(bars), drawn).Add("  "+phrase.About(h.low)+" to "+phrase.About(h.high), paint.Plain)
}
