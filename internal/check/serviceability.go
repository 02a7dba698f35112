package check

import (
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/parallel"
	"vrpview/model"
)

// hurdle is what keeps a vehicle from serving a client, in the order in which they are tried.
type hurdle uint8

const (
	notAllowed hurdle = iota
	tooHeavy
	closesTooSoon
	returnsTooLate
	tooFar
	takesTooLong
	served
)

// obstacle is a hurdle with its numbers.
type obstacle struct {
	hurdle
	need, limit float64
	// cause is the column that sets the limit, at the index of this vehicle or depot.
	cause          *model.Column
	vehicle, depot int32
	// load is the client's column, for tooHeavy.
	load *model.Column
}

// proof says how sure an obstacle is.
type proof uint8

const (
	proven    proof = iota // under every rounding, and by every detour
	likely                 // as written, and nothing shows a way round it
	avoidable              // rounding or a detour may get round it
)

// blocked is a client that no vehicle can serve by a direct trip, with values as written.
type blocked struct {
	obstacle
	client int32
	proof
}

type serviceability struct {
	blocked []blocked
	// hopeless marks the clients with a proven obstacle. It is nil if there are none.
	hopeless   []bool
	candidates candidates
}

func (s serviceability) isHopeless(client int) bool { return s.hopeless != nil && s.hopeless[client] }

// canProve reports whether the instance is one of which the usual proofs hold.
func (f *facts) canProve() bool {
	_, relaxed := relaxedTypes[f.Type]
	loads := max(len(f.Demand), len(f.Backhaul))
	return !f.Uncertain && !relaxed && f.Fleet.Size > 0 && (f.Fleet.Capacity == nil || loads == 0 || loads == len(f.Fleet.Capacity))
}

// judgeClients tries each client as written, side by side. Only those that fail need a proof.
func (f *facts) judgeClients() serviceability {
	if !f.canProve() {
		return serviceability{}
	}
	s := serviceability{candidates: f.gatherCandidates()}
	roles := f.roles()
	suspects := slices.Concat(parallel.Ranges(f.Size, 1<<15, func(from, to int) (suspects []int32) {
		j := f.newJudge(s.candidates, asWritten, nil)
		for client := from; client < to; client++ {
			if roles[client] != derive.Depot && j.best(client).hurdle != served {
				suspects = append(suspects, int32(client))
			}
		}
		return suspects
	})...)
	if len(suspects) == 0 {
		return s
	}
	travel := newTravel(f)
	written, rounded, shortest := f.newJudge(s.candidates, asWritten, nil), f.newJudge(s.candidates, lenient, nil), f.newJudge(s.candidates, lenient, travel)
	s.blocked, s.hopeless = make([]blocked, len(suspects)), make([]bool, f.Size)
	for i, client := range suspects {
		b := blocked{obstacle: shortest.best(int(client)), client: client}
		if s.hopeless[client] = b.hurdle != served; b.hurdle == served {
			b.obstacle, b.proof = written.best(int(client)), avoidable
			if b.hurdle == tooHeavy || !travel.canSearch() && rounded.best(int(client)).hurdle != served {
				b.proof = likely
			}
		}
		s.blocked[i] = b
	}
	return s
}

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
func (j *judge) best(client int) obstacle {
	best := obstacle{hurdle: notAllowed}
	for _, list := range [2][]*candidate{j.general, j.restrictedFor(client)} {
		for _, c := range list {
			if !j.fits(c, client, &best) {
				continue
			}
			if !j.limited || c.depots == nil {
				return obstacle{hurdle: served}
			}
			for _, depot := range c.depots {
				if j.reaches(c, depot, client, &best) {
					return obstacle{hurdle: served}
				}
			}
		}
	}
	return best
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
				best.keepIfCloser(obstacle{hurdle: tooHeavy, need: load, limit: c.capacity[d], cause: &j.Fleet.Capacity[d], vehicle: int32(c.vehicle), load: &loads[d]})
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
