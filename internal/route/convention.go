package route

import (
	"cmp"
	"math"

	"vrpview/internal/derive"
	"vrpview/model"
)

// match says how well a computed cost fits the stated one.
type match uint8

const (
	noMatch      match = iota
	roundedMatch       // equal to the decimals that are stated
	exactMatch
)

// trial is a solution under one convention.
type trial struct {
	Audit
	match match
	// gap is how far a cost that does not match is from the stated one, powers of ten aside.
	gap float64
}

// explainsBetter goes by the stated cost first, and then by being feasible.
func (t trial) explainsBetter(other trial) bool {
	matches, otherMatches := t.match != noMatch, other.match != noMatch
	switch {
	case matches != otherMatches:
		return matches
	case t.Feasible != other.Feasible:
		return t.Feasible
	case t.match != other.match:
		return t.match > other.match
	}
	return cmp.Less(-other.gap, -t.gap) // a gap that is NaN loses
}

// chooseRounding verifies a solution under the given convention, or else under the one that explains it best.
func chooseRounding(facts *derive.Facts, solution *model.Solution, given Rounding) Audit {
	candidates := []Rounding{given}
	if given == "" {
		candidates = likelyRoundings(facts.Instance, solution)
	}
	var best trial
	for i, rounding := range candidates {
		t := trial{Audit: applyRules(facts, solution, rounding)}
		if solution.CostLine != 0 {
			t.Scale, t.match = matchCost(t.Cost, solution)
		}
		if solution.CostLine != 0 && t.match == noMatch {
			const farOff = 0.0005 // only a near miss says anything about the convention
			t.gap = min(farOff, math.Abs(math.Remainder(math.Log10(t.Cost/solution.Cost), 1)))
		}
		if i == 0 || t.explainsBetter(best) {
			best = t
		}
		if t.Feasible && (t.match == exactMatch || solution.CostLine == 0) {
			break
		}
	}
	return best.Audit
}

// likelyRoundings puts first what is usual for the kind of instance, to settle ties.
func likelyRoundings(in *model.Instance, solution *model.Solution) []Rounding {
	switch {
	case solution.Tour:
		return []Rounding{TSPLIB, None, Round, Trunc, Dimacs, Exact}
	case in.Late.Given():
		return []Rounding{Dimacs, Exact, None, Round, TSPLIB, Trunc}
	}
	return []Rounding{Round, TSPLIB, None, Exact, Dimacs, Trunc}
}

// matchCost returns the power of ten that turns a cost into the stated one, and how well.
func matchCost(cost float64, solution *model.Solution) (scale float64, quality match) {
	step := math.Pow10(-solution.CostDecimals)
	// With fewer than five digits, some scaled cost would come close by chance.
	hasEnoughDigits := solution.Cost/step >= 10_000
	for _, power := range []int{0, 1, 3, 2, -2, -1, -3, 4} {
		scaled := cost * math.Pow10(power)
		gap := math.Abs(scaled - solution.Cost)
		// Long decimals differ with the order of summing, and with single precision.
		isClose := gap <= step*0.5000001 || step < 0.001 && gap <= 1e-7*scaled
		switch {
		case gap <= 1e-10*math.Abs(scaled):
			return math.Pow10(power), exactMatch
		case isClose && (power == 0 || hasEnoughDigits):
			return math.Pow10(power), roundedMatch
		}
	}
	return 0, noMatch
}
