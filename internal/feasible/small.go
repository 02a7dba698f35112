package feasible

import (
	"math"
	"slices"

	"vrpview/internal/feasible/exact"
	"vrpview/internal/route"
)

// isSmall reports whether the exact method may cope with the whole instance.
func (s *study) isSmall() bool {
	return len(s.needs) > 0 && len(s.needs) <= exact.MaxTasks && s.visits(s.needs...) <= exact.MaxTasks && s.canProve()
}

// exactRoutes decides a small instance under one convention.
func (s *study) exactRoutes(rounding route.Rounding, budget *exact.Budget) (*routes, Status) {
	t := s.settle(s.needs, rounding, budget)
	if t.status != Feasible {
		return nil, t.status
	}
	// Where any routes will do, the method reloads after each client. Shorter ones are worth a moment.
	const moment = 50
	if s.reloads {
		short := t.Clone()
		short.Short = true
		if table := short.Solve(budget.Another(moment)); table != nil {
			t.table = table
		}
	}
	planned, ok := t.table.Routes(t.all, budget.Another(proofMilliseconds))
	if !ok {
		return nil, Unknown
	}
	found := s.verify(t.solution(planned), rounding)
	if found == nil {
		return nil, Unknown
	}
	return found, Feasible
}

// decideSmall tries every route of a small instance.
func (s *study) decideSmall(rounding route.Rounding, budget *exact.Budget) (o outcome) {
	found, status := s.exactRoutes(rounding, budget)
	if status != Infeasible {
		return outcome{routes: found}
	}
	trials, status := s.refute(s.needs, budget)
	switch status {
	case Infeasible:
		o.proof = &proof{trials: trials}
	case Feasible:
		o.with, o.without = s.byRounding(route.Roundings, budget.Another(proofMilliseconds))
		if !slices.Contains(o.without, rounding) {
			o.without = append(o.without, rounding)
		}
	case Unknown:
	}
	return o
}

// byRounding decides a small instance under each of some conventions, as far as it can.
func (s *study) byRounding(roundings []route.Rounding, budget *exact.Budget) (with, without []route.Rounding) {
	for _, rounding := range roundings {
		switch _, status := s.exactRoutes(rounding, budget); status {
		case Feasible:
			with = append(with, rounding)
		case Infeasible:
			without = append(without, rounding)
		case Unknown:
		}
	}
	return with, without
}

// refuteWithFewerLimits is for a small instance with so many kinds of limit that its routes are too many to
// try. What has no routes without some of the limits has none with them.
func (s *study) refuteWithFewerLimits(budget *exact.Budget) []trial {
	const milliseconds = 150
	withoutLoads := func(p *exact.Problem) {
		for v := range p.Vehicles {
			p.Vehicles[v].Capacity = nil
		}
	}
	withoutTimes := func(p *exact.Problem) {
		for i := range p.Places {
			p.Places[i].Open, p.Places[i].Close, p.Places[i].Release = 0, math.Inf(1), 0
		}
	}
	withoutLengths := func(p *exact.Problem) {
		for i := range p.Vehicles {
			v := &p.Vehicles[i]
			v.MaxDistance, v.MaxDuration, v.MaxWork = math.Inf(1), math.Inf(1), math.Inf(1)
		}
	}
	for _, simplify := range []func(*exact.Problem){withoutLoads, withoutTimes, withoutLengths} {
		var trials []trial
		for _, rounding := range s.proofRoundings() {
			sub := s.subset(s.needs, nil, rounding)
			if sub == nil {
				return nil
			}
			simple := *s.relax(sub, budget)
			simple.Problem = simple.Clone()
			simplify(simple.Problem)
			table := simple.Solve(budget.Another(milliseconds))
			if table == nil || table.Fewest(sub.all) != exact.Never {
				break
			}
			trials = append(trials, trial{Infeasible, &simple, table, true})
		}
		if len(trials) == len(s.proofRoundings()) {
			return trials
		}
	}
	return nil
}
