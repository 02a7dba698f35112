package check

import (
	"fmt"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

// visit is a stop of a route, by index.
type visit struct{ route, stop int32 }

// firstVisits returns where each client is first visited. Stop 0 means nowhere.
func (a *audit) firstVisits() []visit {
	if a.visits != nil {
		return a.visits
	}
	a.visits = make([]visit, a.Size)
	for r := range a.plan.Routes {
		for i, stop := range a.plan.Routes[r].Visits() {
			if a.visits[stop.Node].stop == 0 {
				a.visits[stop.Node] = visit{int32(r), int32(i + 1)}
			}
		}
	}
	return a.visits
}

var _ = defineForSolution(rule.Rule{
	Name: "solution-unknown-visit", Severity: model.Error,
	Summary:     "a visit to a node that the instance lacks",
	Explanation: `Visits count from 0, so visit 1 is the second node; a tour counts from 1. Check the numbering, and that the solution belongs to this instance.`,
}, func(a *audit) {
	offset := 0
	if a.solution.Tour {
		offset = 1
	}
	for r, route := range a.plan.Routes {
		for _, v := range route.Unknown {
			a.found.Add(a.rule, rule.About(model.AboutRoute, r, v.At),
				fmt.Sprintf("route %d visits %d, but the visits run from %d to %d", route.Number, v.Node+offset, offset, a.Size-1+offset),
				"check the numbering, and that the solution belongs to this instance")
		}
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-visited-twice", Severity: model.Error,
	Summary:     "a client that is visited more than once",
	Explanation: `Each client is served in one visit. Remove the other.`,
}, func(a *audit) {
	first := a.firstVisits()
	for r := range a.plan.Routes {
		for i, stop := range a.plan.Routes[r].Visits() {
			if earlier := first[stop.Node]; a.roles[stop.Node] != derive.Depot && earlier != (visit{int32(r), int32(i + 1)}) {
				a.reportStop(r, i+1, func(name string) (string, string) {
					return fmt.Sprintf("visits %s, which route %d has already visited", name, a.plan.Routes[earlier.route].Number),
						"remove one of the visits"
				})
			}
		}
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-client-missing", Severity: model.Error,
	Summary:     "a required client that no route visits",
	Explanation: `Only a client with a prize, or in a group of several, may be left out. A tour must also list the depot. Add the visit.`,
}, func(a *audit) {
	for node, v := range a.firstVisits() {
		if at := rule.About(model.AboutNode, node, model.Position{}); v.stop == 0 && a.roles[node] == derive.Required &&
			!a.found.Fold(a.rule, at) {
			a.found.Add(a.rule, at, "no route visits "+a.visitName(node), "add it to a route")
		}
	}
	if depot := a.Depots[0]; a.solution.Tour &&
		!slices.ContainsFunc(a.solution.Routes[0].Visits, func(v model.Visit) bool { return v.Node == depot }) {
		a.found.Add(a.rule, rule.About(model.AboutNode, depot, model.Position{}), fmt.Sprintf("the tour leaves out node %d", a.ID(depot)),
			"add it to the tour")
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-group", Severity: model.Error,
	Summary:     "a mutually exclusive group with no visit, or with several",
	Explanation: `Exactly one member of each group is visited. Add or remove a visit.`,
}, func(a *audit) {
	first := a.firstVisits()
	for g, group := range a.Groups {
		chosen := -1
		for _, client := range group.Clients {
			if v := first[client]; v.stop != 0 && chosen < 0 {
				chosen = client
			} else if v.stop != 0 {
				a.reportStop(int(v.route), int(v.stop), func(name string) (string, string) {
					return fmt.Sprintf("visits %s, but route %d visits %s of the same group, %d", name,
						a.plan.Routes[first[chosen].route].Number, a.visitName(chosen), group.ID), "keep one of them"
				})
			}
		}
		if at := rule.About(model.AboutGroup, g, model.Position{}); chosen < 0 && len(group.Clients) > 1 && !a.found.Fold(a.rule, at) {
			a.found.Add(a.rule, at, fmt.Sprintf("no route visits a member of group %d: clients %s", group.ID,
				phrase.Runs(group.Clients, a.ID, 4)), "add one of them to a route")
		}
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-pair", Severity: model.Error,
	Summary:     "a delivery that does not follow its pickup on the same trip",
	Explanation: `One vehicle carries a shipment from its pickup to its delivery, with no reload between them. Move one of the two visits.`,
}, func(a *audit) {
	first := a.firstVisits()
	for _, pair := range a.Pairs {
		up, down := first[pair.Pickup], first[pair.Delivery]
		if up.stop == 0 || down.stop == 0 {
			continue
		}
		complaint := ""
		switch route := &a.plan.Routes[up.route]; {
		case up.route != down.route:
			complaint = fmt.Sprintf("is on route %d", route.Number)
		case up.stop > down.stop:
			complaint = "comes later"
		case route.Reloads > 0 && slices.ContainsFunc(route.Stops[up.stop:down.stop], a.isDepot):
			complaint = "comes before a reload"
		default:
			continue
		}
		a.reportStop(int(down.route), int(down.stop), func(name string) (string, string) {
			return fmt.Sprintf("delivers to %s, but its pickup, %s, %s", name, a.visitName(pair.Pickup), complaint),
				"put the pickup before the delivery, on the same trip"
		})
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-backhaul-order", Severity: model.Error,
	Summary:     "a backhaul before a linehaul, under TYPE VRPB",
	Explanation: `A trip serves all its linehauls first. Under VRPB, but not under VRPBTW, it also cannot start with a backhaul. Reorder the route.`,
}, func(a *audit) {
	if a.Type != "VRPB" && a.Type != "VRPBTW" || a.Demand == nil || a.Backhaul == nil {
		return
	}
	for r, route := range a.plan.Routes {
		backhaul := -1
		for i, stop := range route.Visits() {
			switch isBackhaul := a.Backhaul[0].At(stop.Node) > 0; {
			case a.isDepot(stop):
				backhaul = -1
			case isBackhaul && a.isDepot(route.Stops[i]) && a.Type == "VRPB":
				a.reportStop(r, i+1, func(name string) (string, string) {
					return "starts with a backhaul, at " + name, "serve a linehaul first"
				})
			case isBackhaul:
				backhaul = stop.Node
			case backhaul >= 0 && a.Demand[0].At(stop.Node) > 0:
				a.reportStop(r, i+1, func(name string) (string, string) {
					return fmt.Sprintf("delivers to %s after the backhaul at %s", name, a.visitName(backhaul)), "serve all linehauls first"
				})
				backhaul = -1
			}
		}
	}
})
