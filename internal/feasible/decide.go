package feasible

import (
	"context"
	"math"
	"slices"
	"time"

	"vrpview/internal/derive"
	"vrpview/internal/feasible/exact"
	"vrpview/internal/feasible/reach"
	"vrpview/internal/feasible/search"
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

// grace is how long Decide waits for the work to wind up. A pass over a million nodes may take longer on a busy machine.
const grace = 250 * time.Millisecond

// decision is one call of Decide.
type decision struct {
	*study
	Options
	roundings []route.Rounding
	fewest    int
}

// outcome is what the methods have come to: routes, a proof, routes under another convention than was asked, or nothing.
type outcome struct {
	routes *routes
	proof  *proof
	// with has the conventions under which routes exist, and without those under which provably none do.
	with, without []route.Rounding
	// culprit is a need that cannot be served under those, even alone, if one is known.
	culprit []int
}

func (o outcome) dependsOnRounding() bool { return len(o.with) > 0 && len(o.without) > 0 }

func (o outcome) isFinal() bool { return o.routes != nil || o.proof != nil || o.dependsOnRounding() }

// Decide answers whether an instance can be solved. It returns soon after ctx ends, with what it has by then.
// Unless that cuts it short, the same instance and options always give the same answer.
func Decide(ctx context.Context, in *model.Instance, options Options) Answer {
	if _, limited := ctx.Deadline(); !limited {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, DefaultTimeLimit)
		defer cancel()
	}
	answered := make(chan Answer, 1)
	go func() { answered <- decide(ctx, in, options) }()
	select {
	case answer := <-answered:
		return answer
	case <-ctx.Done():
	}
	select {
	case answer := <-answered:
		return answer
	case <-time.After(grace):
		return tooEarly(ctx)
	}
}

func decide(ctx context.Context, in *model.Instance, options Options) Answer {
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
	case o.dependsOnRounding():
		return d.depends(ctx, o)
	}
	return d.unknown(ctx, h, o)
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
		if o.proof != nil || o.dependsOnRounding() {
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
	return d.proveThoroughly(undecided)
}

func (d *decision) proveThoroughly(ctx context.Context) outcome {
	budget := exact.NewBudget(ctx, math.Inf(1))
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
	if o := d.tryLooserRounding(ctx); len(o.with) > 0 { // then there is no proof to find
		return o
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

// tryLooserRounding looks briefly for routes with all values rounded down. If there are some, it looks
// for a client that the conventions of the search shut out.
func (d *decision) tryLooserRounding(ctx context.Context) (o outcome) {
	const mostTried = 16
	worthTrying := d.roundingMatters() && !slices.Contains(d.roundings, route.Trunc) && d.attempts() > 0
	if !worthTrying || attempt(ctx, d.Instance, route.Trunc) == nil {
		return o
	}
	o.with = []route.Rounding{route.Trunc}
	budget := exact.NewBudget(ctx, explainMilliseconds)
	leftOut := search.Within(ctx, d.Instance, d.roundings[len(d.roundings)-1], searchSeed, boundMilliseconds).LeftOut
	for _, node := range leftOut[:min(len(leftOut), mostTried)] {
		_, isNeed := slices.BinarySearch(d.needs, node)
		mayServe := func(r route.Rounding) bool { return d.settle([]int{node}, r, budget).status != Infeasible }
		if isNeed && !slices.ContainsFunc(d.roundings, mayServe) {
			o.without, o.culprit = d.roundings, []int{node}
			break
		}
	}
	return o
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
