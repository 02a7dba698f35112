package feasible

import (
	"context"
	"math"
	"slices"
	"time"

	"vrpview/internal/derive"
	"vrpview/internal/feasible/exact"
	"vrpview/internal/feasible/reach"
	"vrpview/internal/route"
	"vrpview/model"
)

// Budgets, in milliseconds' worth of counted steps.
const (
	boundMilliseconds   = 15
	firstMilliseconds   = 150
	explainMilliseconds = 400
	proofMilliseconds   = 2000
)

// headStart is how long the search runs before the costly proofs join in. Most searches are over by then.
const headStart = 60 * time.Millisecond

// decision is one call of Decide.
type decision struct {
	*study
	Options
	roundings []route.Rounding
	fewest    int
}

// Decide answers whether an instance can be solved. It returns soon after ctx ends, with what it has by then.
// Unless that cuts it short, the same instance and options always give the same answer.
func Decide(ctx context.Context, in *model.Instance, options Options) Answer {
	if _, limited := ctx.Deadline(); !limited {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, DefaultTimeLimit)
		defer cancel()
	}
	facts := withEffectiveFleet(derive.New(in))
	if message, help := doubt(facts); message != "" {
		return Answer{Message: message, Help: help}
	}
	d := &decision{study: newStudy(facts), Options: options}
	d.roundings = d.searchRoundings(options.Rounding)
	h := &hunt{study: d.study, roundings: d.roundings}

	var o outcome
	if d.isSmall() && d.visits(d.needs...) <= largestSuspicion { // past that, the search is the better first bet
		o = d.decideSmall(d.roundings[0], exact.NewBudget(ctx, firstMilliseconds))
	}
	if !o.isFinal() {
		o = d.race(ctx, h)
	} else if !d.RoutesOnly {
		budget := exact.NewBudget(ctx, boundMilliseconds)
		d.fewest, _ = d.bound(d.pools(budget), usual, budget)
	}
	switch {
	case o.routes != nil:
		return d.feasible(ctx, o.routes)
	case o.proof != nil:
		return d.infeasible(ctx, o.proof)
	case len(o.with) > 0:
		return d.depends(ctx, o)
	}
	return d.unknown(ctx, h)
}

// exactBudget is what the exact method gets for sharpening an answer that is already known.
func (d *decision) exactBudget() float64 {
	if d.visits(d.needs...) > largestSuspicion {
		return boundMilliseconds
	}
	return firstMilliseconds
}

func (s *study) pools(budget *exact.Budget) []*pool {
	return append(s.narrowPools(budget), s.wholeFleet())
}

// race runs the search beside the proofs. Only one side can succeed, so the answer does not depend on which is quicker.
func (d *decision) race(ctx context.Context, h *hunt) outcome {
	undecided, decided := context.WithCancel(ctx)
	defer decided()
	proved := make(chan outcome, 1)
	go func() {
		o := d.prove(ctx, undecided)
		if o.proof != nil || len(o.with) > 0 {
			decided()
		}
		proved <- o
	}()

	searching, stop := context.WithDeadline(undecided, d.searchDeadline(ctx))
	defer stop()
	turns := math.MaxInt
	if d.isSmall() { // the exact method may find routes too, so the search must yield to it at a fixed point
		turns = 1
	}
	found := h.run(searching, turns)
	if found != nil || !d.isSmall() && !h.rejected {
		decided()
	}
	o := <-proved
	if found == nil && !o.isFinal() {
		found = h.run(searching, math.MaxInt)
	}
	if found != nil {
		return outcome{routes: found}
	}
	return o
}

// searchDeadline leaves time to verify the routes of a large instance.
func (d *decision) searchDeadline(ctx context.Context) time.Time {
	deadline, _ := ctx.Deadline()
	return deadline.Add(-min(time.Duration(d.Size)*time.Microsecond, time.Until(deadline)/4))
}

// prove works out the bound, and then tries ever costlier proofs for as long as the question is undecided.
func (d *decision) prove(ctx, undecided context.Context) outcome {
	if !d.canProve() {
		return outcome{}
	}
	start := time.After(headStart)
	wait := func() bool {
		select {
		case <-start:
			return true
		case <-undecided.Done():
			return false
		}
	}
	if d.RoutesOnly {
		ctx = undecided
	}
	if d.RoutesOnly && !wait() {
		return outcome{}
	}
	budget := exact.NewBudget(ctx, boundMilliseconds)
	pools := d.pools(budget)
	var found *proof
	d.fewest, found = d.bound(pools, usual, budget)
	if found != nil || !d.RoutesOnly && !wait() {
		return outcome{proof: found}
	}
	return d.proveThoroughly(exact.NewBudget(undecided, math.Inf(1)))
}

func (d *decision) proveThoroughly(budget *exact.Budget) outcome {
	if d.isSmall() {
		if trials := d.refuteWithFewerLimits(budget); trials != nil {
			return outcome{proof: &proof{trials: trials}}
		}
		if o := d.decideSmall(d.roundings[0], budget.Another(2*proofMilliseconds)); o.isFinal() {
			return o
		}
	}
	if found := d.unservable(budget); found != nil {
		return outcome{proof: found}
	}
	pools := d.pools(budget.Another(proofMilliseconds))
	if _, found := d.bound(pools, thorough, budget.Another(proofMilliseconds)); found != nil {
		return outcome{proof: found}
	}
	if trials := d.suspect(pools, budget); trials != nil {
		return outcome{proof: &proof{trials: trials}}
	}
	return outcome{}
}

// unservable finds a client that the rules for single clients refute. They cope with any number of vehicle types.
func (s *study) unservable(budget *exact.Budget) *proof {
	if budget.Cancelled() {
		return nil
	}
	survey := reach.Clients(s.Facts)
	var members []int
	for _, need := range s.needs {
		members = s.appendMembers(members[:0], need)
		hopeless := len(slices.DeleteFunc(members, survey.IsHopeless)) == 0
		if hopeless {
			return &proof{pool: &pool{}, loners: []int{need}}
		}
	}
	return nil
}
