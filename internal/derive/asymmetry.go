package derive

import (
	"math"

	"vrpview/internal/parallel"
	"vrpview/model"
)

// Trip is the way from one node to another.
type Trip struct{ From, To int }

func (f *Facts) findAsymmetry() *Trip {
	if f.Matrix == nil {
		return nil
	}
	if from, to, found := Asymmetry(f.Matrix); found {
		return &Trip{from, to}
	}
	return nil
}

// Asymmetry returns the first pair of nodes whose distance depends on the direction.
func Asymmetry(m *model.Matrix) (from, to int, found bool) {
	if m.Layout != model.Full {
		return 0, 0, false
	}
	// Square tiles keep both halves in the cache.
	const tile = 32
	type pair struct{ from, to int }
	n := m.Size
	for _, p := range parallel.Ranges(n, tile, func(top, bottom int) pair {
		for left := top; left < n; left += tile {
			for i := top; i < bottom; i++ {
				for j, v := range m.Values[i*n+left : i*n+min(n, left+tile)] {
					if back := m.Values[(left+j)*n+i]; v != back && !math.IsNaN(v+back) {
						return pair{i, left + j}
					}
				}
			}
		}
		return pair{}
	}) {
		if p.from != p.to {
			return p.from, p.to, true
		}
	}
	return 0, 0, false
}
