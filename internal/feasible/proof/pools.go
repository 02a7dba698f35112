package proof

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"vrpview/internal/feasible/exact"
	"vrpview/model"
)

// Pool is some vehicles, with the needs that no other vehicle can serve.
type Pool struct {
	Types []model.VehicleType
	Count int
	Needs []int
}

const (
	mostPools = 96
	// mostMatches caps the pairs of need and vehicle type that are tried.
	mostMatches = 4_000_000
)

func (s *Study) wholeFleet() *Pool {
	return &Pool{Types: s.Fleet.Types, Count: s.Fleet.Size, Needs: s.Needs}
}

// narrowPools returns the pools of part of the fleet, the smallest first. One with no vehicles has
// the needs that cannot be served at all.
func (s *Study) narrowPools(budget *exact.Budget) (pools []*Pool) {
	if len(s.Fleet.Types)*len(s.Needs) > mostMatches {
		return nil
	}
	// A set of types is a word in which type i has bit i%64. Sharing a bit only makes a pool larger.
	able, all := make([]uint64, len(s.Needs)), uint64(0)
	for i := range s.Fleet.Types {
		bit := uint64(1) << (i % 64)
		all |= bit
		j := s.newJudge(s.Fleet.Types[i:i+1], budget)
		for k, need := range s.Needs {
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
		for k, need := range s.Needs {
			if able[k]&^set == 0 {
				p.Needs = append(p.Needs, need)
			}
		}
		pools = append(pools, p)
	}
	return pools
}

func (s *Study) poolOf(set uint64) *Pool {
	p := &Pool{}
	for i, t := range s.Fleet.Types {
		if set>>(i%64)&1 != 0 {
			p.Types, p.Count = append(p.Types, t), p.Count+t.Count
		}
	}
	return p
}

// smallestSets returns the distinct sets of types with the fewest vehicles, short of the whole fleet.
func (s *Study) smallestSets(sets []uint64, all uint64) []uint64 {
	counts := map[uint64]int{}
	for _, set := range sets {
		if set != all && counts[set] == 0 {
			counts[set] = s.poolOf(set).Count
		}
	}
	sorted := slices.SortedFunc(maps.Keys(counts), func(a, b uint64) int { return cmp.Or(counts[a]-counts[b], cmp.Compare(a, b)) })
	return sorted[:min(len(sorted), mostPools)]
}

// trips is how many loads a vehicle can carry in a day.
func (s *Study) trips(vehicle int) float64 {
	if len(s.Fleet.Reloads(vehicle)) == 0 {
		return 1
	}
	return 1 + math.Floor(s.Fleet.MaxReloads.At(vehicle))
}
