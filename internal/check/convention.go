package check

import (
	"math"
	"slices"

	"vrpview/internal/route"
	"vrpview/model"
)

// chooseRounding verifies a solution under the given convention, or else under the one that
// explains it best: by the stated cost first, and then by being feasible.
func chooseRounding(in *model.Instance, solution *model.Solution, given route.Rounding) Audit {
	candidates := []route.Rounding{given}
	if given == "" {
		candidates = likelyRoundings(in, solution)
	}
	var best Audit
	var bestRank []float64
	for _, rounding := range candidates {
		a := verify(in, solution, rounding)
		var quality, gap float64
		if solution.CostLine != 0 {
			a.Scale, quality = matchCost(a.Cost, solution)
			if quality == 0 {
				// Only a near miss says anything about the convention.
				const farOff = 0.0005
				gap = min(farOff, math.Abs(math.Remainder(math.Log10(a.Cost/solution.Cost), 1)))
			}
		}
		feasible := 0.0
		if a.Feasible {
			feasible = 1
		}
		if rank := []float64{min(quality, 1), feasible, quality, -gap}; bestRank == nil || slices.Compare(rank, bestRank) > 0 {
			best, bestRank = a, rank
		}
		if a.Feasible && (quality == exactMatch || solution.CostLine == 0) {
			break
		}
	}
	return best
}

// likelyRoundings puts first what is usual for the kind of instance, to settle ties.
func likelyRoundings(in *model.Instance, solution *model.Solution) []route.Rounding {
	switch {
	case solution.Tour:
		return []route.Rounding{route.TSPLIB, route.None, route.Round, route.Trunc, route.Dimacs, route.Exact}
	case in.Late.Given():
		return []route.Rounding{route.Dimacs, route.Exact, route.None, route.Round, route.TSPLIB, route.Trunc}
	}
	return []route.Rounding{route.Round, route.TSPLIB, route.None, route.Exact, route.Dimacs, route.Trunc}
}

const (
	roundedMatch = 1 // equal to the decimals that are stated
	exactMatch   = 2
)

// matchCost returns the power of ten that turns a cost into the stated one, and how well.
func matchCost(cost float64, solution *model.Solution) (scale, quality float64) {
	step := math.Pow10(-solution.CostDecimals)
	// With few digits, some scaled cost would come close by chance.
	const convincing = 10_000
	for _, power := range []int{0, 1, 3, 2, -2, -1, -3, 4} {
		scaled := cost * math.Pow10(power)
		switch gap := math.Abs(scaled - solution.Cost); {
		case gap <= 1e-10*math.Abs(scaled):
			return math.Pow10(power), exactMatch
		// Long decimals differ with the order of summing, and with single precision.
		case (gap <= step*0.5000001 || step < 0.001 && gap <= 1e-7*scaled) && (power == 0 || solution.Cost/step >= convincing):
			return math.Pow10(power), roundedMatch
		}
	}
	return 0, 0
}
