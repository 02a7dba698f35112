package model_test

import (
	"math"
	"testing"

	"vrpview/model"
)

func TestMetrics(t *testing.T) {
	for _, c := range []struct {
		metric         model.Metric
		scale, x, y, z float64
		want           float64
	}{
		{model.Euclidean, 1, 1, 1, 9, math.Sqrt2},
		{model.Euclidean3D, 1, 2, 3, 6, 7},
		{model.Floor, 1, 2, 2, 0, 2},
		{model.Floor, 10, 2, 2, 0, 2.8},
		{model.Ceiling, 1, 1, 1, 0, 2},
		{model.Exact, 1000, 1, 2, 0, 2.236},
		{model.Manhattan, 1, -3, 4.5, 9, 7.5},
		{model.Manhattan3D, 1, -3, 4, 9, 16},
		{model.Maximum, 1, -5, 4, 9, 5},
		{model.Maximum3D, 1, -5, 4, 9, 9},
		{model.PseudoEuclid, 1, 30, 40, 0, 16},
		// A degree is 111.32 km on TSPLIB's sphere, and 0.30 is half of one.
		{model.Geographic, 1, 0, 1, 0, 112},
		{model.Geographic, 1, 0.30, 0, 0, 56},
		{model.Geographic, 1, -0.59, 0, 0, 110},
	} {
		column := func(v float64) model.Column { return model.Column{Values: []float64{0, v}} }
		in := model.Instance{Size: 2, Metric: c.metric, Scale: c.scale, X: column(c.x), Y: column(c.y), Z: column(c.z)}
		if got := in.Distance(0, 1); got != c.want || in.Distance(1, 0) != got || in.Distance(1, 1) != 0 {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
