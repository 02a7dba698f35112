package feasible

import (
	"fmt"
	"slices"

	"vrpview/internal/feasible/exact"
	"vrpview/internal/phrase"
)

// conflict is some needs that the fleet cannot all serve, with the reason in words.
type conflict struct {
	needs   []int
	minimal bool
	message string
	// pool has the vehicles that can serve any of the needs.
	pool *pool
	// limit is the one that keeps them from sharing a route, if that is known.
	limit *limit
}

// conflictOf narrows a proof down to a minimal conflict, as far as the budget allows.
func (s *study) conflictOf(p *proof, budget *exact.Budget) conflict {
	if p.trials != nil {
		return s.exactConflict(p.trials, budget)
	}
	c := conflict{pool: p.pool}
	var parts [2]*packing
	if p.packing != nil {
		parts = p.packing.overflows(p.weighing)
		c.needs = slices.Sorted(slices.Values(parts[0].needs))
	} else {
		c.needs = p.loners[:p.pool.count+1]
	}
	if s.visits(c.needs...) <= largestSuspicion {
		if trials, _ := s.refute(c.needs, budget.Another(explainMilliseconds)); trials != nil {
			return s.exactConflict(trials, budget)
		}
	}
	if p.packing != nil {
		return s.packingConflict(parts, p.weighing, budget)
	}
	if len(c.needs) == 1 {
		c.message, c.minimal = "no vehicle can serve "+s.nameAll(c.needs)+", even alone", true
		return c
	}
	c.message, c.limit = s.explainLoners(c.needs, c.pool, budget)
	// Without any one of them, each has a vehicle to itself.
	c.minimal = len(p.pool.types) == 1 && !s.Fleet.Battery.Given() && !slices.ContainsFunc(c.needs, func(need int) bool {
		_, status := s.refute([]int{need}, budget)
		return status != Feasible
	})
	return c
}

// packingConflict prefers the fewest needs, unless only the lightest can be shown to be minimal.
func (s *study) packingConflict(parts [2]*packing, w weighing, budget *exact.Budget) conflict {
	k, minimal := parts[0], false
	loadIsAll := !s.roundingMatters() && s.Fleet.Allowed == nil && len(s.Fleet.Capacity) == 1 && (s.Demand == nil || s.Backhaul == nil)
	for _, part := range parts {
		if loadIsAll && !minimal && part.fitsWithoutSmallest(budget.Another(explainMilliseconds)) {
			k, minimal = part, true
		}
	}
	slices.Sort(k.needs)
	return conflict{needs: k.needs, minimal: minimal, message: s.explainPacking(k, w), pool: k.pool}
}

func (s *study) exactConflict(trials []trial, budget *exact.Budget) (c conflict) {
	c.needs, c.minimal = s.shrink(trials, budget.Another(proofMilliseconds))
	if trials[0].relaxed { // a table of the conflict alone, with every limit, explains it better
		if closer, _ := s.refute(c.needs, budget.Another(explainMilliseconds)); closer != nil {
			trials = closer
		}
	}
	c.pool = ablePool(trials, c.needs)
	who := s.nameAll(c.needs)
	if len(c.needs) == 1 {
		reason, limit := s.whyNotOnOneRoute(c.needs, budget)
		c.message, c.limit = fmt.Sprintf("no vehicle can serve %s, even alone%s", who, prefixed(": ", reason, "")), limit
		return c
	}
	t := trials[0]
	apart := func(t trial, set exact.Set) bool { return t.table.Fewest(set) > 1 }
	example := smallest([]trial{t.narrowed(c.needs)}, apart)
	if len(example) == 2 && t.allApart(c.needs) {
		c.message, c.limit = s.explainLoners(c.needs, c.pool, budget)
		return c
	}
	reason, limit := s.whyNotOnOneRoute(example, budget)
	c.limit = limit
	for _, k := range s.packings(c.pool, 0) {
		if count, w := k.fewest(); count > c.pool.count {
			c.message = s.explainPacking(k, w)
			return c
		}
	}
	if c.pool.count == 1 {
		c.message = fmt.Sprintf("%s cannot share a route%s, but %s", who, prefixed(" (", reason, ")"), s.thereAre(c.pool))
		return c
	}
	c.message = fmt.Sprintf("every way to divide %s among %s breaks a limit; for example, %s cannot share a route%s",
		who, s.namePool(c.pool), s.nameBriefly(example), prefixed(" (", reason, ")"))
	return c
}

func (s *study) explainLoners(needs []int, p *pool, budget *exact.Budget) (string, *limit) {
	reason, limit := s.whyNotOnOneRoute(needs[:2], budget)
	if len(needs) == 2 {
		return fmt.Sprintf("%s cannot share a route%s, but %s", s.nameAll(needs), prefixed(" (", reason, ")"), s.thereAre(p)), limit
	}
	return fmt.Sprintf("no two of %s can share a route%s, but %s", s.nameAll(needs),
		prefixed(" (take "+s.nameBriefly(needs[:2])+": ", reason, ")"), s.thereAre(p)), limit
}

// prefixed wraps a text, unless it is empty.
func prefixed(before, text, after string) string {
	if text == "" {
		return ""
	}
	return before + text + after
}

// narrowed is a trial of only some of its needs. The others stay in its table, as optional clients.
func (t trial) narrowed(needs []int) trial {
	sub := *t.subset
	sub.needs, sub.tasks, sub.all = nil, nil, 0
	for i, need := range t.needs {
		if slices.Contains(needs, need) {
			sub.needs, sub.tasks, sub.all = append(sub.needs, need), append(sub.tasks, t.tasks[i]), sub.all|t.tasks[i]
		}
	}
	t.subset = &sub
	return t
}

func (t trial) allApart(needs []int) bool {
	tasks := t.narrowed(needs).tasks
	for i, a := range tasks {
		for _, b := range tasks[:i] {
			if t.table.Fewest(a|b) == 1 {
				return false
			}
		}
	}
	return true
}

// ablePool has the vehicles that serve any of the needs in any of the trials.
func ablePool(trials []trial, needs []int) *pool {
	p, taken := &pool{needs: needs}, map[int]bool{}
	for _, t := range trials {
		all := t.narrowed(needs).all
		for v, types := range t.types {
			for _, kind := range types {
				if t.table.Reach(v)&all != 0 && !taken[kind.Vehicle(0)] {
					taken[kind.Vehicle(0)] = true
					p.types, p.count = append(p.types, kind), p.count+kind.Count
				}
			}
		}
	}
	return p
}

// thereAre says how many vehicles a pool has.
func (s *study) thereAre(p *pool) string {
	switch {
	case p.count < s.Fleet.Size:
		return "only " + nameVehicles(p) + " can serve them"
	case p.count == 1:
		return "there is 1 vehicle"
	}
	return "there are " + phrase.Count(p.count, "vehicle")
}
