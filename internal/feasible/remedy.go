package feasible

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/derive"
	"vrpview/internal/feasible/exact"
	"vrpview/internal/feasible/search"
	"vrpview/internal/field"
	"vrpview/internal/phrase"
	"vrpview/internal/route"
	"vrpview/model"
)

// remedy names the smallest changes after which it has found routes. Failing that, it says what must change at least.
func (s *study) remedy(ctx context.Context, c conflict, short int, rounding route.Rounding) string {
	var shown []string
	if c.pool.count > 0 && s.Fleet.Limited {
		shown = append(shown, s.moreVehicles(ctx, c.pool, short, rounding))
	}
	if s.isSmall() {
		budget := exact.NewBudget(ctx, explainMilliseconds)
		shown = append(shown, s.looserLimit(c.limit, rounding, budget))
		shown = append(shown, s.fewerNeeds(c.needs, rounding, budget.Another(explainMilliseconds)))
	} else if len(c.needs) == 1 {
		shown = append(shown, s.withoutNeed(ctx, c.needs[0], rounding))
	}
	shown = slices.DeleteFunc(shown, func(text string) bool { return text == "" })
	if len(shown) == 0 {
		return s.leastRemedy(c, short)
	}
	return strings.Join(shown, ", or ") + "; routes then exist"
}

// leastRemedy claims only what is necessary, not that it is enough.
func (s *study) leastRemedy(c conflict, short int) string {
	if c.pool.count == 0 {
		return "correct its values or the fleet's, or leave it out"
	}
	vehicles := phrase.Count(max(1, short), "vehicle")
	if c.pool.count < s.Fleet.Size {
		return fmt.Sprintf("add at least %s that can serve them, or loosen what binds them", vehicles)
	}
	return fmt.Sprintf("add at least %s, or loosen what binds them", vehicles)
}

// attempts is how many changed instances may be tried, so that a remedy takes under a second.
func (s *study) attempts() int {
	const nodesInAll = 70_000
	if s.isSmall() {
		return 48
	}
	return min(10, nodesInAll/s.Size)
}

// moreVehicles finds how few further vehicles of one of the pool's types give routes.
func (s *study) moreVehicles(ctx context.Context, p *pool, short int, rounding route.Rounding) string {
	attempts, tooFew, enough, like := s.attempts(), max(0, short-1), 0, -1
	try := func(extra int) {
		for _, t := range p.types[:min(len(p.types), attempts, 6)] {
			attempts--
			found := attempt(ctx, withVehicles(s.Instance, t.Vehicle(0), extra), rounding)
			if found == nil {
				continue
			}
			enough, like = extra, t.Vehicle(0)
			if len(s.Fleet.Types) == 1 {
				enough = max(1, len(found.solution.Routes)-s.Fleet.Size)
			}
			return
		}
		tooFew = extra
	}
	step := 1
	if attempts < 4 { // there is no room to creep up
		step += (s.Fleet.Size + short) / 10
	}
	for ; like < 0 && attempts > 0 && tooFew < len(s.needs); step = 3*step + s.Fleet.Size/20 {
		try(min(tooFew+step, len(s.needs)))
	}
	for like >= 0 && enough-tooFew > 1 && attempts > 0 {
		try((tooFew + enough) / 2)
	}
	switch {
	case like < 0:
		return ""
	case len(s.Fleet.Types) > 1:
		return fmt.Sprintf("add %s like vehicle %d", phrase.Count(enough, "vehicle"), like+1)
	}
	return fmt.Sprintf("add %s (%s in all)", phrase.Count(enough, "vehicle"), phrase.Grouped(s.Fleet.Size+enough))
}

// attempt looks briefly for routes in a changed instance.
func attempt(ctx context.Context, in *model.Instance, rounding route.Rounding) *routes {
	const milliseconds = 60
	if ctx.Err() != nil {
		return nil
	}
	s := newStudy(derive.New(in))
	if s.isSmall() {
		if found, status := s.exactRoutes(rounding, exact.NewBudget(ctx, milliseconds)); status != Unknown {
			return found
		}
	}
	result := search.Within(ctx, in, rounding, searchSeed, milliseconds)
	if len(result.LeftOut) > 0 {
		return nil
	}
	return s.verify(result.Solution, rounding)
}

// withVehicles returns an instance with more vehicles like one of its own.
func withVehicles(in *model.Instance, like, extra int) *model.Instance {
	grown := *in
	fleet := &grown.Fleet
	fleet.Capacity, fleet.Types = slices.Clone(fleet.Capacity), slices.Clone(fleet.Types)
	for _, c := range field.Given(&grown, field.Of(model.AboutVehicle)...) {
		c.Values, c.Lines = repeatAtEnd(c.Values, like, extra), repeatAtEnd(c.Lines, like, extra)
	}
	fleet.Allowed, fleet.ReloadDepots = repeatAtEnd(fleet.Allowed, like, extra), repeatAtEnd(fleet.ReloadDepots, like, extra)
	t := &fleet.Types[slices.IndexFunc(fleet.Types, func(t model.VehicleType) bool { return t.Vehicle(0) == like })]
	t.Count, t.Vehicles = t.Count+extra, slices.Clone(t.Vehicles)
	for i := 0; i < extra && t.Vehicles != nil; i++ {
		t.Vehicles = append(t.Vehicles, fleet.Size+i)
	}
	fleet.Size += extra
	return &grown
}

func repeatAtEnd[T any](values []T, index, times int) []T {
	if values == nil {
		return nil
	}
	return slices.Concat(values, slices.Repeat(values[index:index+1], times))
}

// looserLimit finds by how little one limit must be loosened for the fleet to serve a small instance.
func (s *study) looserLimit(l *limit, rounding route.Rounding, budget *exact.Budget) string {
	sub := s.subset(s.needs, nil, rounding)
	if l == nil || sub == nil || s.Fleet.Battery.Given() {
		return ""
	}
	by, table := l.leastSlack(sub, exact.MaxTasks, s.slackStep(), budget)
	if table == nil {
		return ""
	}
	return l.remedy(sub.Problem, by)
}

// fewerNeeds finds a member of the conflict without which the fleet serves a small instance.
func (s *study) fewerNeeds(conflict []int, rounding route.Rounding, budget *exact.Budget) string {
	sub := s.subset(s.needs, nil, rounding)
	if sub == nil || s.Fleet.Battery.Given() || len(s.needs) == 1 {
		return ""
	}
	table := sub.Solve(budget)
	for i, need := range s.needs {
		if table != nil && slices.Contains(conflict, need) && table.Fewest(sub.all&^sub.tasks[i]) != exact.Never {
			return "leave out " + s.nameAll([]int{need})
		}
	}
	return ""
}

// withoutNeed tries a large instance with one client made optional.
func (s *study) withoutNeed(ctx context.Context, need int, rounding route.Rounding) string {
	if s.attempts() == 0 || s.isShipment(need) || len(s.Groups) > 0 && s.GroupOf()[need] >= 0 {
		return ""
	}
	changed := *s.Instance
	changed.Prize.Values = make([]float64, s.Size)
	copy(changed.Prize.Values, s.Prize.Values)
	changed.Prize.Values[need] = 1
	if attempt(ctx, &changed, rounding) == nil {
		return ""
	}
	return "correct or leave out " + s.nameAll([]int{need})
}
