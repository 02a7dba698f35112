package feasible

import (
	"context"

	"vrpview/internal/derive"
	"vrpview/internal/feasible/exact"
)

// SuitsQuickProof is false, at no cost, for the instances about which QuickProof has nothing to say.
func SuitsQuickProof(facts *derive.Facts) bool {
	// A larger fleet is seldom short of vehicles in a way that a glance would show.
	const mostVehicles, mostNodes = 64, 20_000
	fleet := &withEffectiveFleet(facts).Fleet
	binds := travelBinds(facts.Instance) || fleet.Capacity != nil || fleet.Allowed != nil
	return binds && facts.Size <= mostNodes && (fleet.Limited && fleet.Size <= mostVehicles || len(facts.Pairs) > 0)
}

// QuickProof tries the proofs that cost about as little as reading the file. The answer is Infeasible or Unknown.
// It does not look for routes, so its help says what is needed at least.
func QuickProof(facts *derive.Facts) Answer {
	const mostVisits, milliseconds = 10, 1
	if !SuitsQuickProof(facts) {
		return Answer{}
	}
	facts = withEffectiveFleet(facts)
	if message, _ := doubt(facts); message != "" {
		return Answer{}
	}
	s := newStudy(facts)
	if !s.canProve() {
		return Answer{}
	}
	budget := exact.NewBudget(context.Background(), milliseconds)
	fewest, found := s.bound(s.quickPools(budget), glance(s.Fleet.Size), budget)
	if found == nil && s.isSmall() && s.visits(s.needs...) <= mostVisits {
		if trials, _ := s.refute(s.needs, budget.Another(milliseconds)); trials != nil {
			found = &proof{trials: trials}
		}
	}
	if found == nil {
		return Answer{}
	}
	c := s.conflictOf(found, budget.Another(explainMilliseconds))
	return Answer{
		Status: Infeasible, Fewest: fewest, Conflict: s.nodesOf(c.needs), Minimal: c.minimal,
		Message: c.message, Help: s.leastRemedy(c, found.short),
	}
}

// quickPools splits the fleet only where that takes few trials.
func (s *study) quickPools(budget *exact.Budget) []*pool {
	const mostTrials = 4000
	if len(s.Fleet.Types)*len(s.needs) > mostTrials || len(s.Fleet.Types) == 1 && len(s.Pairs) == 0 {
		return []*pool{s.wholeFleet()}
	}
	return s.pools(budget)
}
