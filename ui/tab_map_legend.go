package ui

import (
	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/paint"
)

func (t *mapView) legend(width int) paint.Line {
	style, line := t.style(), paint.Line{}.Space(1)
	add := func(glyph string, ink paint.Ink, meaning string) {
		if entry := paint.Text(glyph, ink).Add(meaning, paint.Faint).Space(2); line.Width()+entry.Width()-2 <= width {
			line = line.Join(entry)
		}
	}
	if set := style.set; set != nil && style.colouring == nil {
		add("o", set.ink(), " "+set.name+" ("+phrase.Grouped(len(set.nodes))+")")
	} else if set != nil {
		add(".", paint.Faint, " not in "+set.name)
	}
	if n := len(t.outliers); n > 0 && t.chart.scatter.Visible < t.in.Size {
		add("▸", paint.Yellow|paint.Bold, " "+phrase.Count(n, "outlier")+", f to see")
	}
	add("D", paint.Bold, " depot")
	if t.marks.faulty[model.Error] != nil {
		add("X", paint.Red|paint.Bold, " error")
	}
	if t.marks.faulty[model.Warning] != nil {
		add("!", paint.Yellow|paint.Bold, " warning")
	}
	switch c := style.colouring; {
	case c != nil:
		name := c.name
		if len(c.legend) > len(palette) && t.painter.Coloured() && !c.lettered {
			name += " (colours repeat)"
		}
		add("", paint.Plain, name+":")
		line = line.Trim().Space(1)
		for _, entry := range c.legend {
			if line.Width()+len(entry.meaning)+4 > width {
				return line.Add("…", paint.Faint)
			}
			if t.painter.Coloured() && !c.lettered {
				entry.Char = '●'
			}
			add(string(entry.Char), entry.Ink, " "+entry.meaning)
		}
	case t.chart.braille:
		if add("⠪", drawn, " clients"); t.chart.isDense() {
			add("⣿", paint.Bold, " up to "+phrase.Grouped(t.chart.scatter.Densest)+" in a cell")
		}
	case style.set != nil:
	case t.chart.isDense():
		add(densityRamp, drawn, " 1 to "+phrase.Grouped(t.chart.scatter.Densest)+" clients")
	default:
		add("o", drawn, " client")
		if t.chart.scatter.Densest > 1 {
			add("*", drawn, " several")
		}
	}
	if t.in.Metric == model.Geographic {
		add("", paint.Plain, "longitude across")
	}
	return line.Trim()
}
