package check

import (
	"math"
	"slices"

	"vrpview/model"
)

// candidate is a vehicle type, reduced to what decides whether it can serve a client.
type candidate struct {
	// vehicle is one of the type's, for messages.
	vehicle int
	// depots are those it may start from. Without any, only loads are judged.
	depots                         []int
	capacity                       []float64
	maxDistance, maxDuration, work float64
	reloadsElsewhere               bool
}

// candidates lists the vehicle types that may serve any client, and for each client the
// restricted ones that may serve it.
type candidates struct {
	general    []*candidate
	restricted [][]*candidate
}

// mostGeneral caps the pairs of vehicle type and depot that each client of a large file is
// tried against, which keeps the work linear.
const mostGeneral = 64

func (f *facts) gatherCandidates() candidates {
	var all candidates
	budget := max(mostGeneral, 20_000_000/f.Size)
	for _, t := range f.Fleet.Types {
		c := f.candidateOf(t.Vehicle(0))
		if len(c.depots) > budget {
			c.depots = nil
		}
		if clients, restricted := f.Fleet.AllowedClients(c.vehicle); restricted {
			if all.restricted == nil {
				all.restricted = make([][]*candidate, f.Size)
			}
			for _, client := range clients {
				all.restricted[client] = append(all.restricted[client], c)
			}
			continue
		}
		if slices.ContainsFunc(all.general, c.isMatchedBy) {
			continue
		}
		all.general = append(slices.DeleteFunc(all.general, func(other *candidate) bool { return other.isMatchedBy(c) }), c)
		pairs := 0
		for _, kept := range all.general {
			pairs += max(1, len(kept.depots))
		}
		if pairs > budget || len(all.general) > 16*mostGeneral {
			all.general = []*candidate{bestOfAll(all.general, budget)}
		}
	}
	return all
}

func (f *facts) candidateOf(vehicle int) *candidate {
	fleet := &f.Fleet
	c := &candidate{
		vehicle: vehicle, maxDistance: asWritten.limit(fleet.MaxDistance.At(vehicle)),
		maxDuration: asWritten.limit(fleet.MaxDuration.At(vehicle)), work: asWritten.limit(fleet.MaxWork.At(vehicle)),
	}
	for d := range fleet.Capacity {
		c.capacity = append(c.capacity, asWritten.limit(fleet.Capacity[d].At(vehicle)))
	}
	// Where the file does not say, PyVRP takes the first depot, but another solver may take any.
	c.depots = f.Depots
	if depot := fleet.Depot.At(vehicle); fleet.Depot.Given() && !math.IsNaN(depot) {
		c.depots = []int{int(depot)}
	}
	c.reloadsElsewhere = slices.ContainsFunc(fleet.Reloads(vehicle),
		func(depot int) bool { return len(c.depots) > 1 || depot != c.depots[0] })
	return c
}

// isMatchedBy reports whether the other can serve every client that c can.
func (c *candidate) isMatchedBy(other *candidate) bool {
	for d, capacity := range c.capacity {
		if other.capacity[d] < capacity {
			return false
		}
	}
	return other.depots == nil || slices.Equal(c.depots, other.depots) && other.maxDistance >= c.maxDistance &&
		other.maxDuration >= c.maxDuration && (other.reloadsElsewhere || !c.reloadsElsewhere)
}

// bestOfAll has the best of each limit, so it misses faults but invents none.
func bestOfAll(list []*candidate, mostDepots int) *candidate {
	best := *list[0]
	best.capacity, best.depots = slices.Clone(best.capacity), nil
	for _, c := range list {
		for d, capacity := range c.capacity {
			if capacity > best.capacity[d] {
				best.capacity[d], best.vehicle = capacity, c.vehicle
			}
		}
		best.maxDistance, best.maxDuration = max(best.maxDistance, c.maxDistance), max(best.maxDuration, c.maxDuration)
		best.reloadsElsewhere = best.reloadsElsewhere || c.reloadsElsewhere
		best.depots = append(best.depots, c.depots...)
	}
	slices.Sort(best.depots)
	best.depots = slices.Compact(best.depots)
	if len(best.depots) > mostDepots/2 || slices.ContainsFunc(list, func(c *candidate) bool { return c.depots == nil }) {
		best.depots = nil
	}
	return &best
}

func (all candidates) restrictedFor(client int) []*candidate {
	if all.restricted == nil {
		return nil
	}
	return all.restricted[client]
}

// hasTravelLimits reports whether any trip could be too long.
func hasTravelLimits(in *model.Instance) bool {
	return in.Metric != "" && (in.Late.Given() || in.Fleet.MaxDistance.Given() || in.Fleet.MaxDuration.Given() || in.Fleet.MaxWork.Given())
}
