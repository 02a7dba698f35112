package feasible

import (
	"context"
	"slices"

	"vrpview/internal/feasible/search"
	"vrpview/internal/route"
	"vrpview/model"
)

const searchSeed = 1

// routes is a solution that has passed the verifier.
type routes struct {
	solution *model.Solution
	rounding route.Rounding
	cost     float64
}

// verify returns nil unless a solution is feasible.
func (s *study) verify(solution *model.Solution, rounding route.Rounding) *routes {
	audit := route.Verify(s.Facts, solution, nil, rounding)
	if !audit.Feasible {
		return nil
	}
	return &routes{solution, rounding, audit.Cost}
}

// usualRounding is the convention under which such instances are published.
func (s *study) usualRounding() route.Rounding {
	return route.Usual(s.Instance, nil)
}

// searchRoundings returns the conventions under which to look for routes, the preferred first.
func (s *study) searchRoundings(asked route.Rounding) []route.Rounding {
	switch {
	case asked != "":
		return []route.Rounding{asked}
	case s.roundingMatters():
		return slices.Compact([]route.Rounding{route.None, s.usualRounding()})
	}
	return []route.Rounding{s.usualRounding()}
}

// hunt is the search for routes under one convention after another.
type hunt struct {
	*study
	roundings []route.Rounding
	searches  []*search.Search
	turns     int
	// best is the attempt that left out the fewest, and rejected says that the verifier has refused complete routes.
	best     search.Result
	rejected bool
}

// turn gives the next convention some effort. Effort is counted and not timed, so the routes do not depend on the machine.
func (h *hunt) turn(ctx context.Context) *routes {
	index := h.turns % len(h.roundings)
	h.turns++
	if index == len(h.searches) {
		h.searches = append(h.searches, search.New(h.Instance, h.roundings[index], searchSeed))
	}
	result := h.searches[index].Run(ctx, search.Second/4)
	if h.best.Solution == nil || len(result.LeftOut) <= len(h.best.LeftOut) {
		h.best = result
	}
	if len(result.LeftOut) > 0 {
		return nil
	}
	found := h.verify(result.Solution, h.roundings[index])
	h.rejected = found == nil
	return found
}

// run takes so many turns, or fewer if it finds routes or the context ends.
func (h *hunt) run(ctx context.Context, turns int) *routes {
	for ; turns > 0 && ctx.Err() == nil && !h.rejected; turns-- {
		if found := h.turn(ctx); found != nil {
			return found
		}
	}
	return nil
}
