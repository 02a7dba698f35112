package route

import (
	"slices"

	"vrpview/internal/derive"
	"vrpview/model"
)

// splitTour starts a route at each depot. LKH writes further vehicles as nodes past the last.
func (p planner) splitTour(tour model.Route) []model.Route {
	isDepot := func(v model.Visit) bool {
		return v.Node >= p.Size && v.Node < len(tour.Visits) && p.Fleet.Capacity != nil ||
			v.Node >= 0 && v.Node < p.Size && p.roles[v.Node] == derive.Depot
	}
	start := max(0, slices.IndexFunc(tour.Visits, isDepot))
	var routes []model.Route
	for _, visit := range slices.Concat(tour.Visits[start:], tour.Visits[:start]) {
		if isDepot(visit) || routes == nil {
			routes = append(routes, model.Route{Number: len(routes) + 1, Line: visit.At.Line})
		}
		if last := &routes[len(routes)-1]; !isDepot(visit) {
			last.Visits = append(last.Visits, visit)
		}
	}
	return routes
}
