// Package proof shows that an instance has no solution, and how many vehicles it needs at least. It decides a small
// instance exactly. What it proves holds under every rounding convention, and by every detour.
package proof

import (
	"context"
	"math"
	"slices"

	"vrpview/internal/feasible/exact"
	"vrpview/internal/feasible/reach"
)

// Budgets, in milliseconds' worth of counted steps.
const (
	boundMilliseconds   = 15
	explainMilliseconds = 400
	proofMilliseconds   = 2000
)

// Bound returns how many vehicles are needed at least, and a proof if the fleet falls short. It takes a few milliseconds.
func (s *Study) Bound(ctx context.Context) (fewest int, found *Proof) {
	budget := exact.NewBudget(ctx, boundMilliseconds)
	return s.bound(s.pools(budget), usual, budget)
}

// Dig tries the costly proofs, until one works, none is left or the context ends.
func (s *Study) Dig(ctx context.Context) *Proof {
	budget := exact.NewBudget(ctx, math.Inf(1))
	if found := s.unservable(budget); found != nil {
		return found
	}
	pools := s.pools(budget.Another(proofMilliseconds))
	if _, found := s.bound(pools, thorough, budget.Another(proofMilliseconds)); found != nil {
		return found
	}
	if trials := s.suspect(pools, budget); trials != nil {
		return &Proof{trials: trials}
	}
	return nil
}

func (s *Study) pools(budget *exact.Budget) []*Pool {
	return append(s.narrowPools(budget), s.wholeFleet())
}

// unservable finds a client that the rules for single clients refute. They cope with any number of vehicle types.
func (s *Study) unservable(budget *exact.Budget) *Proof {
	if budget.Cancelled() {
		return nil
	}
	survey := reach.Clients(s.Facts)
	var members []int
	for _, need := range s.Needs {
		members = s.appendMembers(members[:0], need)
		hopeless := len(slices.DeleteFunc(members, survey.IsHopeless)) == 0
		if hopeless {
			return &Proof{Pool: &Pool{}, loners: []int{need}}
		}
	}
	return nil
}

// Status is one of the three answers.
type Status uint8

// The answers.
const (
	Unknown Status = iota
	Feasible
	Infeasible
)

func (s Status) String() string { return [...]string{"unknown", "feasible", "infeasible"}[s] }
