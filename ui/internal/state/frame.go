package state

import (
	"vrpview/model"
	"vrpview/ui/internal/plot"
)

func (w *Workspace) frameNodes() {
	in := w.Instance
	w.Points = plot.Points{X: in.X.Values, Y: in.Y.Values}
	if in.Metric == model.Geographic {
		w.Points = plot.Points{X: in.Y.Values, Y: in.X.Values}
	}
	core := w.Facts.Core()
	isNear := func(node int) bool { return !core.IsFar(in.X.Values[node], in.Y.Values[node]) }
	w.Bulk = w.Points.Bounds(isNear)
	w.Extent = w.Points.Bounds(func(int) bool { return true })
	for node := 0; w.Bulk != w.Extent && node < len(in.X.Values); node++ {
		if !isNear(node) {
			w.Outliers = append(w.Outliers, int32(node))
		}
	}
}

// HasMap reports whether the nodes have positions.
func (w *Workspace) HasMap() bool { return len(w.Points.X) > 0 }
