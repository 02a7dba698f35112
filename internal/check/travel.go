package check

import (
	"math"
	"sync"

	"vrpview/internal/derive"
)

// reading is how values are taken. An error must hold under every rounding convention, so
// proofs use the lenient reading: needs rounded down, and limits rounded to their advantage.
type reading bool

const (
	asWritten reading = false
	lenient   reading = true
)

// need is 0 for an unreadable or negative value, which has a finding of its own.
func (r reading) need(v float64) float64 {
	switch {
	case !(v > 0):
		return 0
	case r == lenient:
		return math.Floor(v)
	}
	return v
}

// limit does not bind for an unreadable or negative value.
func (r reading) limit(v float64) float64 {
	switch {
	case !(v >= 0):
		return math.Inf(1)
	case r == lenient:
		return max(v, math.Round(v))
	}
	return v
}

type (
	direction bool
	measure   bool
)

const (
	outward, homeward         direction = false, true
	distanceOnly, withService measure   = false, true
)

// travel gives lower bounds on trips. A detour can beat the direct trip: in any matrix, and
// between coordinates too once each leg is rounded down.
type travel struct {
	*facts
	searched map[search][]float64
	// wholeCoordinates and slowStops sharpen the bound where a search would cost too much.
	wholeCoordinates, slowStops func() bool
}

type search struct {
	source int
	direction
	measure
}

// A search takes time in the square of the nodes. These caps keep that under a second for
// coordinates, and in proportion to the file for a matrix.
const (
	mostSearchedNodes = 2000
	mostSearches      = 32
)

func newTravel(f *facts) *travel {
	return &travel{
		facts: f, searched: map[search][]float64{},
		wholeCoordinates: sync.OnceValue(func() bool {
			return !derive.RangeOf(f.X.Values).With(derive.RangeOf(f.Y.Values)).With(derive.RangeOf(f.Z.Values)).Fractional
		}),
		slowStops: sync.OnceValue(func() bool {
			for node, role := range f.roles() {
				if role != derive.Depot && !(f.Service.At(node) >= 1) {
					return false
				}
			}
			return true
		}),
	}
}

func (t *travel) canSearch() bool { return t.usesMatrix() || t.Size <= mostSearchedNodes }

// direct is the single leg between a source and a node.
func (f *facts) direct(source, node int, way direction) float64 {
	if way == homeward {
		return f.Distance(node, source)
	}
	return f.Distance(source, node)
}

// shortest is a length that no trip between a source and a node can beat.
func (t *travel) shortest(source, node int, way direction, m measure) float64 {
	if !t.usesMatrix() {
		way = outward
	}
	if t.matrixRange().Min < 0 {
		return 0
	}
	if key := (search{source, way, m && t.Service.Values != nil}); t.canSearch() {
		if t.searched[key] == nil && len(t.searched) < mostSearches {
			t.searched[key] = t.dijkstra(key)
		}
		if lengths := t.searched[key]; lengths != nil {
			return lengths[node]
		}
	}
	if t.usesMatrix() {
		return 0
	}
	return t.withoutSearch(lenient.need(t.Distance(source, node)), m)
}

// withoutSearch bounds a detour by what rounding can gain on it, which is under 1 a leg.
func (t *travel) withoutSearch(direct float64, m measure) float64 {
	if t.Scale != 1 {
		direct-- // the metric may itself have rounded up
	}
	bound := direct - float64(t.Size)
	if m == withService && t.slowStops() { // each stop at a client costs more than it gains
		bound = direct - float64(len(t.Depots)-1)
	}
	if t.wholeCoordinates() { // the worst leg is a unit square's diagonal, or a cube's
		share := 0.7
		if t.Z.Given() {
			share = 0.57
		}
		bound = max(bound, math.Floor(share*direct))
	}
	return max(bound, 0)
}

func (t *travel) dijkstra(s search) []float64 {
	lengths, open := make([]float64, t.Size), make([]int, 0, t.Size)
	for node := range lengths {
		if node != s.source {
			lengths[node], open = math.Inf(1), append(open, node)
		}
	}
	for settled := s.source; len(open) > 0; {
		base := lengths[settled]
		if s.measure == withService && t.roles()[settled] != derive.Depot && settled != s.source {
			base += lenient.need(t.Service.At(settled))
		}
		// An unreadable place would be a free way to everywhere. A matrix cell is only one leg.
		usable := t.usesMatrix() || settled == s.source || !math.IsNaN(t.Distance(s.source, settled))
		nearest := 0
		for i, node := range open {
			if usable {
				lengths[node] = min(lengths[node], base+lenient.need(t.direct(settled, node, s.direction)))
			}
			if lengths[node] < lengths[open[nearest]] {
				nearest = i
			}
		}
		settled, open[nearest] = open[nearest], open[len(open)-1]
		open = open[:len(open)-1]
	}
	return lengths
}
