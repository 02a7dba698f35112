package check

import (
	"math"

	"vrpview/model"
)

// judge tries clients against vehicles, by direct trips unless it has a travel.
type judge struct {
	*facts
	candidates
	reading
	travel  *travel
	limited bool
}

func (f *facts) newJudge(all candidates, r reading, t *travel) *judge {
	return &judge{facts: f, candidates: all, reading: r, travel: t, limited: hasTravelLimits(f.Instance)}
}

// best returns the obstacle of the vehicle that comes closest to serving a client.
func (j *judge) best(client int) (best obstacle) {
	if j.serves(client, &best) {
		return obstacle{hurdle: served}
	}
	return best
}

// serves reports whether any vehicle can serve a client. If not, best has the closest miss.
func (j *judge) serves(client int, best *obstacle) bool {
	for _, list := range [2][]*candidate{j.general, j.restrictedFor(client)} {
		for _, c := range list {
			if !j.fits(c, client, best) {
				continue
			}
			if !j.limited || c.depots == nil {
				return true
			}
			for _, depot := range c.depots {
				if j.reaches(c, depot, client, best) {
					return true
				}
			}
		}
	}
	return false
}

// keepIfCloser keeps the later hurdle, and of two alike the narrower miss.
func (best *obstacle) keepIfCloser(o obstacle) {
	if o.hurdle > best.hurdle || o.hurdle == best.hurdle && o.need-o.limit < best.need-best.limit {
		*best = o
	}
}

func (j *judge) fits(c *candidate, client int, best *obstacle) bool {
	for _, loads := range [2][]model.Column{j.Demand, j.Backhaul} {
		for d := range min(len(loads), len(c.capacity)) {
			if load := loads[d].At(client); load > c.capacity[d] && j.need(load) > j.limit(c.capacity[d]) {
				best.keepIfCloser(obstacle{hurdle: tooHeavy, need: load, limit: c.capacity[d], cause: &j.Fleet.Capacity[d],
					vehicle: int32(c.vehicle), load: &loads[d]})
				return false
			}
		}
	}
	return true
}

func (j *judge) reaches(c *candidate, depot, client int, best *obstacle) bool {
	there, back := j.trip(depot, client, withService)
	service := j.need(j.Service.At(client))
	o := obstacle{hurdle: served, vehicle: int32(c.vehicle), depot: int32(depot)}
	opens, closes := j.window(client)
	depotOpens, depotCloses := j.window(depot)
	release := j.Release.At(client)
	if release > closes { // release-after-window says so
		release = 0
	}
	arrival := max(j.need(depotOpens), j.need(release)) + there
	if c.reloadsElsewhere { // the goods may be fetched from a depot that is nearer
		arrival = max(j.need(depotOpens)+there, j.need(release))
	}
	home := max(arrival, j.need(opens)) + service + back
	distance := there + back
	if j.travel != nil && !math.IsInf(c.maxDistance, 1) {
		out, in := j.trip(depot, client, distanceOnly)
		distance = out + in
	}
	switch duration := there + service + back; {
	case arrival > j.limit(closes):
		o.hurdle, o.need, o.limit, o.cause = closesTooSoon, arrival, closes, &j.Early
	case home > j.limit(depotCloses):
		o.hurdle, o.need, o.limit, o.cause = returnsTooLate, home, depotCloses, &j.Late
	case distance > j.limit(c.maxDistance):
		o.hurdle, o.need, o.limit, o.cause = tooFar, distance, c.maxDistance, &j.Fleet.MaxDistance
	case duration > j.limit(c.maxDuration):
		o.hurdle, o.need, o.limit, o.cause = takesTooLong, duration, c.maxDuration, &j.Fleet.MaxDuration
	case duration > j.limit(c.work):
		o.hurdle, o.need, o.limit, o.cause = takesTooLong, duration, c.work, &j.Fleet.MaxWork
	default:
		return true
	}
	best.keepIfCloser(o)
	return false
}

// window is open for a node whose window is reversed or unreadable, which has a finding of its own.
func (j *judge) window(node int) (opens, closes float64) {
	if opens, closes = j.Early.At(node), j.Late.At(node); !(opens <= closes) {
		return 0, math.Inf(1)
	}
	return opens, closes
}

func (j *judge) trip(depot, client int, m measure) (there, back float64) {
	if j.travel != nil {
		return j.travel.shortest(depot, client, outward, m), j.travel.shortest(depot, client, homeward, m)
	}
	if there = j.need(j.Distance(depot, client)); j.Matrix == nil {
		return there, there
	}
	return there, j.need(j.Distance(client, depot))
}
