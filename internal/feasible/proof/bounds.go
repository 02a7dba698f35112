package proof

import (
	"slices"

	"vrpview/internal/feasible/exact"
)

// Proof shows that a pool of vehicles cannot serve some needs, in one of three ways.
type Proof struct {
	// trials have tried every route.
	trials []trial
	// loners are more needs than the pool has vehicles, of which no two can share a route.
	loners []int
	// packing outweighs the pool under the weighing.
	packing  *packing
	weighing weighing

	// Pool is nil for trials. Short is how many more vehicles it needs at least.
	Pool  *Pool
	Short int
}

// depth says how hard to look for bounds.
type depth struct {
	// loners is how many needs are compared pair by pair, and travel the most nodes for which packing counts travel.
	loners, travel int
	// onlyProofs skips what cannot show that the fleet is too small.
	onlyProofs bool
}

var (
	usual    = depth{loners: 1200, travel: 300}
	thorough = depth{loners: 4000, travel: 5000, onlyProofs: true}
)

// glance compares a few needs for each vehicle of a small fleet, since the work grows with their square.
func glance(vehicles int) depth {
	const mostVehicles = 16
	if vehicles > mostVehicles {
		return depth{onlyProofs: true}
	}
	return depth{loners: 16 + 4*vehicles, onlyProofs: true}
}

// bound returns how many vehicles are needed at least, and a proof if one of the pools has fewer.
func (s *Study) bound(pools []*Pool, how depth, budget *exact.Budget) (fewest int, found *Proof) {
	note := func(count int, p *Proof) {
		p.Short = count - p.Pool.Count
		switch {
		case p.Short <= 0:
		case found == nil, found.Pool == p.Pool && p.Short > found.Short:
			found = p
		case found.Pool == p.Pool && p.loners != nil: // they make the smallest conflict that there can be
			p.Short, found = found.Short, p
		}
	}
	for _, p := range pools {
		switch {
		case len(p.Needs) == 0 || budget.Cancelled():
			continue
		case p.Count == 0:
			fewest = 1
			note(1, &Proof{Pool: p, loners: p.Needs[:1]})
			continue
		}
		fewest = max(fewest, 1)
		if len(p.Needs) <= p.Count && how.onlyProofs {
			continue
		}
		p = withoutUnservable(p, pools[0])
		for _, k := range s.packings(p, how.travel) {
			count, w := k.fewest()
			note(count, &Proof{Pool: p, packing: k, weighing: w})
			if count > p.Count && len(p.Types) > 1 { // another mix of the types may do with fewer
				count, _ = k.withAnyMix().fewest()
			}
			fewest = max(fewest, count)
		}
		wanted := min(fewest, p.Count)
		if how.onlyProofs || len(p.Types) < len(s.Fleet.Types) {
			wanted = p.Count
		}
		if wanted < how.loners {
			loners := s.loners(p, how.loners, wanted, budget)
			note(len(loners), &Proof{Pool: p, loners: loners})
			fewest = max(fewest, len(loners))
		}
	}
	return fewest, found
}

// withoutUnservable leaves out the needs that no vehicle can serve, if the first pool has them. They would inflate a bound.
func withoutUnservable(p, first *Pool) *Pool {
	if first.Count > 0 || len(first.Needs) == 0 || len(first.Needs) == len(p.Needs) {
		return p
	}
	rest := *p
	rest.Needs = slices.DeleteFunc(slices.Clone(p.Needs), func(need int) bool {
		_, hopeless := slices.BinarySearch(first.Needs, need)
		return hopeless
	})
	return &rest
}
