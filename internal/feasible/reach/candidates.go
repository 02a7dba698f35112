package reach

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
	depots                            []int
	capacity                          []float64
	maxDistance, maxDuration, maxWork float64
	reloadsElsewhere                  bool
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

func gatherCandidates(in *model.Instance) candidates {
	var all candidates
	const mostTrials = 20_000_000
	budget := max(mostGeneral, mostTrials/in.Size)
	for _, t := range in.Fleet.Types {
		c := candidateOf(in, t.Vehicle(0))
		if len(c.depots) > budget {
			c.depots = nil
		}
		if clients, restricted := in.Fleet.AllowedClients(c.vehicle); restricted {
			if all.restricted == nil {
				all.restricted = make([][]*candidate, in.Size)
			}
			for _, client := range clients {
				all.restricted[client] = append(all.restricted[client], c)
			}
			continue
		}
		if slices.ContainsFunc(all.general, c.isDominatedBy) {
			continue
		}
		all.general = append(slices.DeleteFunc(all.general, func(other *candidate) bool { return other.isDominatedBy(c) }), c)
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

func candidateOf(in *model.Instance, vehicle int) *candidate {
	fleet := &in.Fleet
	c := &candidate{
		vehicle: vehicle, maxDistance: AsWritten.Limit(fleet.MaxDistance.At(vehicle)),
		maxDuration: AsWritten.Limit(fleet.MaxDuration.At(vehicle)), maxWork: AsWritten.Limit(fleet.MaxWork.At(vehicle)),
	}
	for d := range fleet.Capacity {
		c.capacity = append(c.capacity, AsWritten.Limit(fleet.Capacity[d].At(vehicle)))
	}
	// Where the file does not say, a solver may take any depot.
	c.depots = in.Depots
	depot := fleet.Depot.At(vehicle)
	if fleet.Depot.Given() && !math.IsNaN(depot) {
		c.depots = []int{int(depot)}
	}
	c.reloadsElsewhere = slices.ContainsFunc(fleet.Reloads(vehicle),
		func(depot int) bool { return len(c.depots) > 1 || depot != c.depots[0] })
	return c
}

// isDominatedBy reports whether the other can serve every client that c can.
func (c *candidate) isDominatedBy(other *candidate) bool {
	for d, capacity := range c.capacity {
		if other.capacity[d] < capacity {
			return false
		}
	}
	if other.depots == nil {
		return true
	}
	goesAsFar := other.maxDistance >= c.maxDistance && other.maxDuration >= c.maxDuration
	return slices.Equal(c.depots, other.depots) && goesAsFar && (other.reloadsElsewhere || !c.reloadsElsewhere)
}

// bestOfAll merges candidates into one that has the best of each limit. It misses faults, but invents none.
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
