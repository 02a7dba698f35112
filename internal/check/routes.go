package check

import (
	"fmt"
	"iter"
	"slices"

	"vrpview/internal/phrase"
	"vrpview/internal/route"
	"vrpview/internal/rule"
	"vrpview/model"
)

// driven yields the routes that have both stops and a vehicle.
func (a *audit) driven() iter.Seq2[int, *route.Route] {
	return func(yield func(int, *route.Route) bool) {
		for i := range a.plan.Routes {
			if r := &a.plan.Routes[i]; r.Stops != nil && r.Vehicle >= 0 && !yield(i, r) {
				return
			}
		}
	}
}

func (a *audit) reportRoute(index int, message, help string) {
	r := &a.plan.Routes[index]
	a.found.Add(a.rule, rule.About(model.AboutRoute, index, model.Position{Line: r.Line}),
		fmt.Sprintf("route %d %s", r.Number, message), help)
}

var _ = defineForSolution(rule.Rule{
	Name: "solution-no-vehicle", Severity: model.Error,
	Summary:     "a route for which the fleet has no vehicle",
	Explanation: `Route k belongs to vehicle k, and may be empty. Where all vehicles are alike, only the number of routes in use counts. Merge or renumber the routes.`,
}, func(a *audit) {
	used, lineOf := 0, map[int]int32{}
	for i, r := range a.plan.Routes {
		if r.Stops == nil {
			continue
		}
		switch used++; {
		case r.Vehicle < 0 || used > a.Fleet.Size:
			a.reportRoute(i, fmt.Sprintf("has no vehicle for %s: the fleet has %d", a.visitName(r.Stops[1].Node), a.Fleet.Size),
				"merge routes, or add vehicles")
		case lineOf[r.Number] != 0 && len(a.Fleet.Types) > 1:
			a.reportRoute(i, fmt.Sprintf("stands twice, also on line %d, so two routes share a vehicle", lineOf[r.Number]),
				"renumber one of them")
		}
		lineOf[r.Number] = r.Line
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-numbering", Severity: model.Warning,
	Summary:     "a route number that is repeated, or beyond the fleet, where all vehicles are alike",
	Explanation: `Any vehicle can drive the route, so the solution holds. But route k belongs to vehicle k, and other readers may fail. Number the routes from 1.`,
}, func(a *audit) {
	if len(a.Fleet.Types) != 1 || len(a.found.Findings()) > 0 {
		return
	}
	met := map[int]bool{}
	for i, r := range a.driven() {
		if met[r.Number] {
			a.reportRoute(i, "stands twice", "number the routes from 1")
		} else if r.Number > a.Fleet.Size && len(a.plan.Routes) <= a.Fleet.Size {
			a.reportRoute(i, fmt.Sprintf("has a number beyond the fleet of %d", a.Fleet.Size), "number the routes from 1")
		}
		met[r.Number] = true
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-overload", Severity: model.Error,
	Summary:     "a vehicle that carries more than its capacity",
	Explanation: `A trip starts with all its deliveries on board, and backhauls and shipments add to that on the way. Move a client to another route, or reload.`,
}, func(a *audit) {
	for i, r := range a.driven() {
		for d := range a.Fleet.Capacity {
			peak := r.Peak(d)
			load, capacity := r.Load(peak, d), a.plan.Rounding.Value(a.Fleet.Capacity[d].At(r.Vehicle))
			if !exceeds(load, capacity) {
				continue
			}
			when, stop := "after", peak
			if a.isDepot(r.Stops[peak]) { // name the first client whose goods no longer fit
				when, stop = "from the depot; it is full before", peak+1
				for stop < len(r.Stops)-2 && !a.isDepot(r.Stops[stop+1]) && !exceeds(load-r.Load(stop, d), capacity) {
					stop++
				}
			}
			a.reportStop(i, stop, func(name string) (string, string) {
				return fmt.Sprintf("holds %s%s, but carries %s %s %s", phrase.Number(capacity), dimensionSuffix(d, len(a.Fleet.Capacity)),
					phrase.About(load), when, name), "move a client to another route"
			})
		}
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-late", Severity: model.Error,
	Summary: "a visit after its window has closed, or a return after the depot has",
	Explanation: `The vehicle leaves when its depot is open and the trip's goods are released, and waits for each
		window to open. Later stops that are late too are marked under the first. Reorder the route, or move a client.`,
}, func(a *audit) {
	for i, r := range a.driven() {
		reported := false
		for k, stop := range r.Stops {
			switch {
			case !exceeds(stop.Start, stop.Start-stop.Late):
			case reported:
				a.found.Also(a.rule, rule.About(model.AboutNode, stop.Node, stop.At))
			default:
				reported = true
				a.reportStop(i, k, func(name string) (string, string) {
					return fmt.Sprintf("reaches %s at %s, but it closes at %s%s", name, phrase.About(stop.Start),
							phrase.Number(a.Late.At(stop.Node)), a.heldBack(r, k)),
						"visit it earlier, or on another route"
				})
			}
		}
	}
})

// heldBack names the client whose release delayed the trip that a stop is on, if one did.
func (a *audit) heldBack(r *route.Route, stop int) string {
	start := stop - 1
	for !a.isDepot(r.Stops[start]) {
		start--
	}
	for _, s := range r.Stops[start+1:] {
		if a.isDepot(s) {
			break
		}
		if release := a.Release.At(s.Node); release > a.Early.At(r.Stops[0].Node) &&
			!exceeds(r.Stops[start].Start, a.plan.Rounding.Time(a.Instance, release)) {
			return fmt.Sprintf("; the trip waits for the release of %s at %s", a.visitName(s.Node), phrase.Number(release))
		}
	}
	return ""
}

var _ = defineForSolution(rule.Rule{
	Name: "solution-not-allowed", Severity: model.Error,
	Summary:     "a client on a vehicle that may not serve it",
	Explanation: `Route k belongs to vehicle k, whose row of VEHICLES_ALLOWED_CLIENTS_SECTION does not list the client. Move the client, or renumber the routes.`,
}, func(a *audit) {
	for i, r := range a.driven() {
		allowed, restricted := a.Fleet.AllowedClients(r.Vehicle)
		for k, stop := range r.Visits() {
			if _, listed := slices.BinarySearch(allowed, stop.Node); restricted && !listed && !a.isDepot(stop) {
				a.reportStop(i, k+1, func(name string) (string, string) {
					return fmt.Sprintf("visits %s, which vehicle %d may not serve", name, r.Vehicle+1), "move it to a vehicle that may"
				})
			}
		}
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-reload", Severity: model.Error,
	Summary:     "a reload at the wrong depot, or one too many",
	Explanation: `A depot inside a route is a reload. It must be among the vehicle's reload depots, and within its maximum number of reloads. Split the route, or allow the reload.`,
}, func(a *audit) {
	for i, r := range a.driven() {
		reloads, most := 0, a.Fleet.MaxReloads.At(r.Vehicle)
		for k, stop := range r.Visits() {
			if !a.isDepot(stop) {
				continue
			}
			complaint := fmt.Sprintf("where vehicle %d may not", r.Vehicle+1)
			if reloads++; slices.Contains(a.Fleet.Reloads(r.Vehicle), stop.Node) {
				if !(float64(reloads) > most) {
					continue
				}
				complaint = fmt.Sprintf("which is reload %d of at most %s", reloads, phrase.Number(most))
			}
			a.reportStop(i, k+1, func(name string) (string, string) {
				return fmt.Sprintf("reloads at %s after %s, %s", name, a.visitName(r.Stops[k].Node), complaint),
					"split the route, or allow the reload"
			})
		}
	}
})

var _ = defineForSolution(rule.Rule{
	Name: "solution-over-limit", Severity: model.Error,
	Summary: "a route beyond its vehicle's maximum distance or duration, or DISTANCE",
	Explanation: `Duration counts from the latest departure that loses nothing, and includes waiting. DISTANCE counts
		travel and service only. Move a client to another route.`,
}, func(a *audit) {
	for i, r := range a.driven() {
		for _, limit := range []struct {
			what   string
			total  float64
			column *model.Column
		}{
			{"a distance", r.Distance, &a.Fleet.MaxDistance},
			{"a duration", r.Duration, &a.Fleet.MaxDuration},
			{"travel and service", r.Work, &a.Fleet.MaxWork},
		} {
			if most := limit.column.At(r.Vehicle); exceeds(limit.total, a.plan.Rounding.Time(a.Instance, most)) {
				a.reportRoute(i, fmt.Sprintf("has %s of %s once it is back from %s, but the limit is %s",
					limit.what, phrase.About(limit.total), a.visitName(r.Stops[len(r.Stops)-2].Node), phrase.Number(most)),
					"move a client to another route")
			}
		}
	}
})
