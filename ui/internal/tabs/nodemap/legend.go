package nodemap

import (
	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/chart"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

func (t *mapView) legend(width int) paint.Line {
	style, line := t.style(), paint.Line{}.Space(1)
	add := func(glyph string, ink paint.Ink, meaning string) {
		if entry := paint.Text(glyph, ink).Add(meaning, paint.Faint).Space(2); line.Width()+entry.Width()-2 <= width {
			line = line.Join(entry)
		}
	}
	if set := style.Set; set != nil && style.Colouring == nil {
		add("o", set.Ink(), " "+set.Name+" ("+phrase.Grouped(len(set.Nodes))+")")
	} else if set != nil {
		add(".", paint.Faint, " not in "+set.Name)
	}
	if n := len(t.Outliers); n > 0 && t.chart.Scatter.Visible < t.Instance.Size {
		add("▸", paint.Yellow|paint.Bold, " "+phrase.Count(n, "outlier")+", f to see")
	}
	add("D", paint.Bold, " depot")
	if t.Marks.Faulty[model.Error] != nil {
		add("X", paint.Red|paint.Bold, " error")
	}
	if t.Marks.Faulty[model.Warning] != nil {
		add("!", paint.Yellow|paint.Bold, " warning")
	}
	switch c := style.Colouring; {
	case c != nil:
		name := c.Name
		if len(c.Legend) > len(theme.Palette) && t.Painter.Coloured() && !c.Lettered {
			name += " (colours repeat)"
		}
		add("", paint.Plain, name+":")
		line = line.Trim().Space(1)
		for _, entry := range c.Legend {
			if line.Width()+len(entry.Meaning)+4 > width {
				return line.Add("…", paint.Faint)
			}
			if t.Painter.Coloured() && !c.Lettered {
				entry.Char = '●'
			}
			add(string(entry.Char), entry.Ink, " "+entry.Meaning)
		}
	case t.chart.Braille:
		add("⠪", theme.Drawn, " clients")
		if t.chart.IsDense() {
			add("⣿", paint.Bold, " up to "+phrase.Grouped(t.chart.Scatter.Densest)+" in a cell")
		}
	case style.Set != nil:
	case t.chart.IsDense():
		add(chart.DensityRamp, theme.Drawn, " 1 to "+phrase.Grouped(t.chart.Scatter.Densest)+" clients")
	default:
		add("o", theme.Drawn, " client")
		if t.chart.Scatter.Densest > 1 {
			add("*", theme.Drawn, " several")
		}
	}
	if t.Instance.Metric == model.Geographic {
		add("", paint.Plain, "longitude across")
	}
	return line.Trim()
}
