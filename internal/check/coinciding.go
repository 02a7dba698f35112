package check

import (
	"fmt"
	"math"
	"math/bits"

	"vrpview/internal/derive"
	"vrpview/internal/rule"
	"vrpview/model"
)

var CoincidingNodes = define(rule.Rule{
	Name: "coinciding-nodes", Severity: model.Note,
	Summary:     "nodes at the same coordinates",
	Explanation: `Several orders for one address are usual, and solvers handle them. It may also be a row that was pasted twice.`,
}, func(p *pass) {
	if !p.UsesCoordinates() {
		return
	}
	first := map[[3]float64]int{}
	for _, node := range p.maybeCoinciding() {
		if p.Roles()[node] == derive.Station { // one usually stands at the depot
			continue
		}
		point := [3]float64{p.X.Values[node], p.Y.Values[node], p.Z.At(node)}
		other, met := first[point]
		if !met {
			first[point] = node
			continue
		}
		p.reportOnce(rule.About(model.AboutNode, node, model.Position{Line: p.X.Position(node).Line}), func() (string, string) {
			return fmt.Sprintf("%s is at the same place as %s (line %d)", p.NodeName(node), p.NodeName(other), p.X.Position(other).Line),
				"nothing to do, unless a row was doubled"
		})
	}
})

// maybeCoinciding returns the nodes whose place has the same hash as another's. It sieves twice
// with a table of bits, which fits in the cache where a table of all places would not.
func (p *pass) maybeCoinciding() []int {
	nodes := p.sieve(nil, p.Size, 0x9e3779b97f4a7c15)
	return p.sieve(nodes, len(nodes), 0xc2b2ae3d27d4eb4f)
}

// sieve returns those of count nodes whose hash occurs twice. Nil stands for the nodes from 0 up.
func (p *pass) sieve(nodes []int, count int, seed uint64) []int {
	shift := 64 - bits.Len(uint(8*count+64))
	met := make([]struct{ once, twice uint64 }, 1<<(64-shift)/64)
	xs, ys := p.X.Values, p.Y.Values
	slot := func(i int) (node int, word uint64, bit uint64) {
		node = i
		if nodes != nil {
			node = nodes[i]
		}
		// Adding 0 turns -0 into 0.
		hi, lo := bits.Mul64(math.Float64bits(xs[node]+0)^seed, math.Float64bits(ys[node]+0)^bits.ReverseBytes64(seed))
		hash := (hi ^ lo) * seed >> shift
		return node, hash / 64, 1 << (hash % 64)
	}
	for i := range count {
		_, word, bit := slot(i)
		m := &met[word]
		m.twice |= m.once & bit
		m.once |= bit
	}
	shared := []int{}
	for i := range count {
		node, word, bit := slot(i)
		if met[word].twice&bit != 0 && !math.IsNaN(xs[node]+ys[node]) {
			shared = append(shared, node)
		}
	}
	return shared
}
