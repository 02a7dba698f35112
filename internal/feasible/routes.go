package feasible

import (
	"context"
	"slices"

	"vrpview/internal/feasible/proof"
	"vrpview/internal/feasible/search"
	"vrpview/internal/route"
)

const searchSeed = 1

// searchRoundings returns the conventions under which to look for routes, the preferred first.
func searchRoundings(s *proof.Study, asked route.Rounding) []route.Rounding {
	switch {
	case asked != "":
		return []route.Rounding{asked}
	case s.RoundingMatters():
		return slices.Compact([]route.Rounding{route.None, route.Usual(s.Instance, nil)})
	}
	return []route.Rounding{route.Usual(s.Instance, nil)}
}

// hunt is the search for routes under one convention after another.
type hunt struct {
	*proof.Study
	roundings []route.Rounding
	searches  []*search.Search
	turns     int
	// best is the attempt that left out the fewest, and rejected says that the verifier has refused complete routes.
	best     search.Result
	rejected bool
}

// turn gives the next convention some effort. Effort is counted and not timed, so the routes do not depend on the machine.
func (h *hunt) turn(ctx context.Context) *proof.Routes {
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
	found := h.Verify(result.Solution, h.roundings[index])
	h.rejected = found == nil
	return found
}

// run takes so many turns, or fewer if it finds routes or the context ends.
func (h *hunt) run(ctx context.Context, turns int) *proof.Routes {
	for ; turns > 0 && ctx.Err() == nil && !h.rejected; turns-- {
		if found := h.turn(ctx); found != nil {
			return found
		}
	}
	return nil
}
