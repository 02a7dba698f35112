package route

import (
	"fmt"
	"iter"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/field"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

// driven yields the routes that have both stops and a vehicle.
func (v *verifier) driven() iter.Seq2[int, *Route] {
	return func(yield func(int, *Route) bool) {
		for i := range v.plan.Routes {
			r := &v.plan.Routes[i]
			if r.Stops != nil && r.Vehicle >= 0 && !yield(i, r) {
				return
			}
		}
	}
}

func (v *verifier) reportRoute(index int, message, help string) {
	r := &v.plan.Routes[index]
	v.found.Add(v.rule, rule.About(model.AboutRoute, index, model.Position{Line: r.Line}),
		fmt.Sprintf("route %d %s", r.Number, message), help)
}

var NoVehicle = define(rule.Rule{
	Name: "solution-no-vehicle", Severity: model.Error,
	Summary:     "a route for which the fleet has no vehicle",
	Explanation: `Route k belongs to vehicle k, and may be empty. Where all vehicles are alike, only the number of routes in use counts. Merge or renumber the routes.`,
}, func(v *verifier) {
	used, lineOf := 0, map[int]int32{}
	for i, r := range v.plan.Routes {
		if r.Stops == nil {
			continue
		}
		used++
		switch {
		case r.Vehicle < 0 || used > v.Fleet.Size:
			v.reportRoute(i, fmt.Sprintf("has no vehicle for %s: the fleet has %d", v.visitName(r.Stops[1].Node), v.Fleet.Size),
				"merge routes, or add vehicles")
		case lineOf[r.Number] != 0 && len(v.Fleet.Types) > 1:
			v.reportRoute(i, fmt.Sprintf("stands twice, also on line %d, so two routes share a vehicle", lineOf[r.Number]),
				"renumber one of them")
		}
		lineOf[r.Number] = r.Line
	}
})

var Numbering = define(rule.Rule{
	Name: "solution-numbering", Severity: model.Warning,
	Summary:     "a route number that is repeated, or beyond the fleet, where all vehicles are alike",
	Explanation: `Any vehicle can drive the route, so the solution holds. But route k belongs to vehicle k, and other readers may fail. Number the routes from 1.`,
}, func(v *verifier) {
	// With more routes than vehicles, no numbering would help.
	if len(v.Fleet.Types) != 1 || v.plan.RoutesInUse() > v.Fleet.Size {
		return
	}
	met := map[int]bool{}
	for i, r := range v.driven() {
		if met[r.Number] {
			v.reportRoute(i, "stands twice", "number the routes from 1")
		} else if r.Number > v.Fleet.Size && len(v.plan.Routes) <= v.Fleet.Size {
			v.reportRoute(i, fmt.Sprintf("has a number beyond the fleet of %d", v.Fleet.Size), "number the routes from 1")
		}
		met[r.Number] = true
	}
})

var Overload = define(rule.Rule{
	Name: "solution-overload", Severity: model.Error,
	Summary:     "a vehicle that carries more than its capacity",
	Explanation: `A trip starts with all its deliveries on board, and backhauls and shipments add to that on the way. Move a client to another route, or reload.`,
}, func(v *verifier) {
	for i, r := range v.driven() {
		for d := range v.Fleet.Capacity {
			peak := r.Peak(d)
			load, capacity := r.Load(peak, d), v.plan.Rounding.Value(v.Fleet.Capacity[d].At(r.Vehicle))
			if !derive.Exceeds(load, capacity) {
				continue
			}
			when, stop := "after", peak
			if v.isDepot(r.Stops[peak]) {
				when, stop = "from the depot; it is full before", v.firstThatOverflows(r, peak, d, capacity)
			}
			v.reportStop(i, stop, func(name string) (string, string) {
				return fmt.Sprintf("holds %s%s, but carries %s %s %s", phrase.Number(capacity), field.DimensionSuffix(d, len(v.Fleet.Capacity)),
					phrase.About(load), when, name), "move a client to another route"
			})
		}
	}
})

// firstThatOverflows returns the first stop of a trip whose goods no longer fit when it is loaded in order.
func (v *verifier) firstThatOverflows(r *Route, start, dimension int, capacity float64) int {
	stop, total := start+1, r.Load(start, dimension)
	for stop < len(r.Stops)-2 && !v.isDepot(r.Stops[stop+1]) && !derive.Exceeds(total-r.Load(stop, dimension), capacity) {
		stop++
	}
	return stop
}

var LateVisit = define(rule.Rule{
	Name: "solution-late", Severity: model.Error,
	Summary: "a visit after its window has closed, or a return after the depot has",
	Explanation: `The vehicle leaves when its depot is open and the trip's goods are released, and waits for each
		window to open. Later stops that are late too are marked under the first. Reorder the route, or move a client.`,
}, func(v *verifier) {
	for i, r := range v.driven() {
		reported := false
		for k, stop := range r.Stops {
			switch {
			case !derive.Exceeds(stop.Start, stop.Start-stop.Late):
			case reported:
				v.found.Also(v.rule, rule.About(model.AboutNode, stop.Node, stop.At))
			default:
				reported = true
				v.reportStop(i, k, func(name string) (string, string) {
					return fmt.Sprintf("reaches %s at %s, but it closes at %s%s", name, phrase.About(stop.Start),
							phrase.Number(v.Late.At(stop.Node)), v.releaseDelay(r, k)),
						"visit it earlier, or on another route"
				})
			}
		}
	}
})

// releaseDelay names the client whose release delayed the trip that a stop is on, if one did.
func (v *verifier) releaseDelay(r *Route, stop int) string {
	start := stop - 1
	for !v.isDepot(r.Stops[start]) {
		start--
	}
	for _, s := range r.Stops[start+1:] {
		if v.isDepot(s) {
			break
		}
		release := v.Release.At(s.Node)
		if release > v.Early.At(r.Stops[0].Node) &&
			!derive.Exceeds(r.Stops[start].Start, v.plan.Rounding.Time(v.Instance, release)) {
			return fmt.Sprintf("; the trip waits for the release of %s at %s", v.visitName(s.Node), phrase.Number(release))
		}
	}
	return ""
}

var NotAllowed = define(rule.Rule{
	Name: "solution-not-allowed", Severity: model.Error,
	Summary:     "a client on a vehicle that may not serve it",
	Explanation: `Route k belongs to vehicle k, whose row of VEHICLES_ALLOWED_CLIENTS_SECTION does not list the client. Move the client, or renumber the routes.`,
}, func(v *verifier) {
	for i, r := range v.driven() {
		allowed, restricted := v.Fleet.AllowedClients(r.Vehicle)
		for k, stop := range r.Visits() {
			_, listed := slices.BinarySearch(allowed, stop.Node)
			if restricted && !listed && !v.isDepot(stop) {
				v.reportStop(i, k+1, func(name string) (string, string) {
					return fmt.Sprintf("visits %s, which vehicle %d may not serve", name, r.Vehicle+1), "move it to a vehicle that may"
				})
			}
		}
	}
})

var BadReload = define(rule.Rule{
	Name: "solution-reload", Severity: model.Error,
	Summary:     "a reload at the wrong depot, or one too many",
	Explanation: `A depot inside a route is a reload. It must be among the vehicle's reload depots, and within its maximum number of reloads. Split the route, or allow the reload.`,
}, func(v *verifier) {
	for i, r := range v.driven() {
		reloads, most := 0, v.Fleet.MaxReloads.At(r.Vehicle)
		for k, stop := range r.Visits() {
			if !v.isDepot(stop) {
				continue
			}
			complaint := fmt.Sprintf("where vehicle %d may not", r.Vehicle+1)
			reloads++
			if slices.Contains(v.Fleet.Reloads(r.Vehicle), stop.Node) {
				if !(float64(reloads) > most) {
					continue
				}
				complaint = fmt.Sprintf("which is reload %d of at most %s", reloads, phrase.Number(most))
			}
			v.reportStop(i, k+1, func(name string) (string, string) {
				return fmt.Sprintf("reloads at %s after %s, %s", name, v.visitName(r.Stops[k].Node), complaint),
					"split the route, or allow the reload"
			})
		}
	}
})

var OverLimit = define(rule.Rule{
	Name: "solution-over-limit", Severity: model.Error,
	Summary: "a route beyond its vehicle's maximum distance or duration, or DISTANCE",
	Explanation: `Duration counts from the latest departure that loses nothing, and includes waiting. DISTANCE counts
		travel and service only. Move a client to another route.`,
}, func(v *verifier) {
	for i, r := range v.driven() {
		for _, limit := range []struct {
			what   string
			total  float64
			column *model.Column
		}{
			{"a distance", r.Distance, &v.Fleet.MaxDistance},
			{"a duration", r.Duration, &v.Fleet.MaxDuration},
			{"travel and service", r.Work, &v.Fleet.MaxWork},
		} {
			most := limit.column.At(r.Vehicle)
			if derive.Exceeds(limit.total, v.plan.Rounding.Time(v.Instance, most)) {
				v.reportRoute(i, fmt.Sprintf("has %s of %s once it is back from %s, but the limit is %s",
					limit.what, phrase.About(limit.total), v.visitName(r.Stops[len(r.Stops)-2].Node), phrase.Number(most)),
					"move a client to another route")
			}
		}
	}
})
