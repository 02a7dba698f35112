package state

import (
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/load"
	"vrpview/internal/route"
)

// Solution is a verified solution, with what the tabs look up in it.
type Solution struct {
	*load.Solution
	// SourceIndex is that of its file among the workspace's Sources.
	SourceIndex int
	// RouteOf has the index of each node's route, or -1. It is nil if there are no routes.
	RouteOf []int32
	// Driven has the index of each route that is not empty.
	Driven []int
}

func (w *Workspace) newSolution(loaded *load.Solution, sourceIndex int) *Solution {
	s := &Solution{Solution: loaded, SourceIndex: sourceIndex}
	if len(s.Audit.Routes) > 0 {
		s.RouteOf = slices.Repeat([]int32{-1}, w.Instance.Size)
	}
	for index, r := range s.Audit.Routes {
		if r.Stops != nil {
			s.Driven = append(s.Driven, index)
		}
		for _, stop := range r.Visits() {
			if w.Roles[stop.Node] != derive.Depot && s.RouteOf[stop.Node] < 0 {
				s.RouteOf[stop.Node] = int32(index)
			}
		}
	}
	return s
}

// HasRoutes reports whether a solution with routes is shown.
func (w *Workspace) HasRoutes() bool { return w.Shown != nil && w.Shown.RouteOf != nil }

// StopOf returns a node's first stop on a route, or 0.
func StopOf(r *route.Route, node int) int {
	return max(0, slices.IndexFunc(r.Stops, func(s route.Stop) bool { return s.Node == node }))
}
