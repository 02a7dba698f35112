package feasible

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"vrpview/internal/feasible/exact"
	"vrpview/model"
)

// pool is some vehicles, with the needs that no other vehicle can serve.
type pool struct {
	types []model.VehicleType
	count int
	needs []int
}

const (
	mostPools = 96
	// mostMatches caps the pairs of need and vehicle type that are tried.
	mostMatches = 4_000_000
)

func (s *study) wholeFleet() *pool {
	return &pool{types: s.Fleet.Types, count: s.Fleet.Size, needs: s.needs}
}

// narrowPools returns the pools of part of the fleet, the smallest first. One with no vehicles has
// the needs that cannot be served at all.
func (s *study) narrowPools(budget *exact.Budget) (pools []*pool) {
	if len(s.Fleet.Types)*len(s.needs) > mostMatches {
		return nil
	}
	// A set of types is a word in which type i has bit i%64. Sharing a bit only makes a pool larger.
	able, all := make([]uint64, len(s.needs)), uint64(0)
	for i := range s.Fleet.Types {
		bit := uint64(1) << (i % 64)
		all |= bit
		j := s.newJudge(s.Fleet.Types[i:i+1], budget)
		for k, need := range s.needs {
			if k%4096 == 0 && budget.Cancelled() {
				return nil
			}
			if able[k]&bit == 0 && j.servesAlone(need) {
				able[k] |= bit
			}
		}
	}
	sets := s.smallestSets(able, all)
	var unions []uint64
	for i, a := range sets {
		for _, b := range sets[:i] {
			if a&b != 0 {
				unions = append(unions, a|b)
			}
		}
	}
	for _, set := range s.smallestSets(append(sets, unions...), all) {
		p := s.poolOf(set)
		for k, need := range s.needs {
			if able[k]&^set == 0 {
				p.needs = append(p.needs, need)
			}
		}
		pools = append(pools, p)
	}
	return pools
}

func (s *study) poolOf(set uint64) *pool {
	p := &pool{}
	for i, t := range s.Fleet.Types {
		if set>>(i%64)&1 != 0 {
			p.types, p.count = append(p.types, t), p.count+t.Count
		}
	}
	return p
}

// smallestSets returns the distinct sets of types with the fewest vehicles, short of the whole fleet.
func (s *study) smallestSets(sets []uint64, all uint64) []uint64 {
	counts := map[uint64]int{}
	for _, set := range sets {
		if set != all && counts[set] == 0 {
			counts[set] = s.poolOf(set).count
		}
	}
	sorted := slices.SortedFunc(maps.Keys(counts), func(a, b uint64) int { return cmp.Or(counts[a]-counts[b], cmp.Compare(a, b)) })
	return sorted[:min(len(sorted), mostPools)]
}

// trips is how many loads a vehicle can carry in a day.
func (s *study) trips(vehicle int) float64 {
	if len(s.Fleet.Reloads(vehicle)) == 0 {
		return 1
	}
	return 1 + math.Floor(s.Fleet.MaxReloads.At(vehicle))
}
