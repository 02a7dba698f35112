package feasible

import (
	"context"
	"math"

	"vrpview/internal/derive"
	"vrpview/internal/feasible/exact"
	"vrpview/model"
)

// AsIfLarge applies the methods for large instances, which Decide never needs for one that a test can enumerate.
// It returns their bound, and each conflict that they find.
func AsIfLarge(in *model.Instance, some func(node int) bool) (fewest int, conflicts [][]int) {
	s := newStudy(derive.New(in))
	budget := exact.NewBudget(context.Background(), math.Inf(1))
	pools := s.pools(budget)
	for _, how := range []depth{glance(s.Fleet.Size), usual, thorough} {
		count, found := s.bound(pools, how, budget)
		fewest = max(fewest, count)
		switch {
		case found == nil:
		case found.packing != nil:
			for _, part := range found.packing.overflows(found.weighing) {
				conflicts = append(conflicts, s.nodesOf(part.needs))
			}
		default:
			conflicts = append(conflicts, s.nodesOf(found.loners[:found.pool.count+1]))
		}
	}
	if found := s.unservable(budget); found != nil {
		conflicts = append(conflicts, s.nodesOf(found.loners))
	}
	if s.refuteWithFewerLimits(budget) != nil {
		conflicts = append(conflicts, s.nodesOf(s.needs))
	}
	var needs []int
	for _, need := range s.needs {
		if some(need) {
			needs = append(needs, need)
		}
	}
	if _, status := s.refute(needs, budget); status == Infeasible {
		conflicts = append(conflicts, s.nodesOf(needs))
	}
	return fewest, conflicts
}
