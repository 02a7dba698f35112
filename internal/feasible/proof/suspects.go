package proof

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"vrpview/internal/feasible/exact"
)

// The ways in which two stops can strain a route that has both.
const (
	byTime = iota
	byLoad
	byLength
	strains
)

// strain says what share of the time between their windows, of the capacity and of the route's
// length two stops use together. From 1 on, they can hardly share a route.
func (j *judge) strain(a, b *stop) (shares [strains]float64) {
	for d, capacity := range j.capacity {
		deliverA, collectA := j.loads(a.node, d)
		deliverB, collectB := j.loads(b.node, d)
		shares[byLoad] = max(shares[byLoad], max(deliverA+deliverB, collectA+collectB)/capacity)
	}
	if j.travelBinds {
		timeAB, lengthAB := j.strainInOrder(a, b)
		timeBA, lengthBA := j.strainInOrder(b, a)
		shares[byTime], shares[byLength] = min(timeAB, timeBA), min(lengthAB, lengthBA)
	}
	for kind := range shares {
		const ample = 1.5 // one hopeless pair must not outweigh many tight ones
		shares[kind] = min(shares[kind], ample)
	}
	return shares
}

func (j *judge) strainInOrder(a, b *stop) (time, length float64) {
	leg := math.Floor(j.Distance(a.node, b.node))
	earliestA, latestA := j.span(a)
	earliestB, latestB := j.span(b)
	departure := max(j.opens, a.release, b.release)
	if !j.reloading {
		earliestA = max(earliestA, departure+a.out)
	}
	time = (a.service + leg + 1) / max(1, latestB-earliestA+1)
	work := a.out + a.service + leg + b.service + b.back
	duration := max(work, a.out+earliestB-latestA+b.service+b.back)
	distance := a.distanceOut + leg + b.distanceBack
	return time, max(work/j.maxWork, duration/min(j.maxDuration, j.closes-j.opens+1), distance/j.maxDistance)
}

const (
	// mostSuspects is how many needs of a pool are looked at, and largestSuspicion how many visits are tried together.
	mostSuspects     = 2000
	largestSuspicion = 12
)

// suspect grows small sets of needs that strain one another, and tries each exactly.
// It returns the trials of the first that cannot be served, and gives up on a size of set after so many.
func (s *Study) suspect(pools []*Pool, mostTried int, budget *exact.Budget) []trial {
	for _, size := range []int{7, largestSuspicion} {
		tried := map[string]bool{}
		for _, p := range pools {
			if p.Count >= min(size, len(p.Needs)) {
				continue
			}
			for needs := range s.suspicions(p, size, budget) {
				key := fmt.Sprint(needs)
				if tried[key] {
					continue
				}
				if len(tried) == mostTried {
					break
				}
				tried[key] = true
				if trials := s.trySuspicion(needs, budget); trials != nil {
					return trials
				}
			}
		}
	}
	return nil
}

// trySuspicion spends little on a set that turns out to have routes.
func (s *Study) trySuspicion(needs []int, budget *exact.Budget) []trial {
	const milliseconds = 30
	sub := s.subset(needs, nil, s.proofRoundings()[0])
	if sub == nil {
		return nil
	}
	table := sub.Solve(budget.Another(milliseconds))
	if table == nil || table.Fewest(sub.all) != exact.Never {
		return nil
	}
	// The smallest set costs the fewest searches for detours, but a larger one may fail by a wider margin.
	core := smallest([]trial{{subset: sub}}, func(_ trial, set exact.Set) bool { return table.Fewest(set) == exact.Never })
	trials, _ := s.refute(core, budget.Another(proofMilliseconds))
	if trials == nil && len(core) < len(needs) {
		trials, _ = s.refute(needs, budget.Another(proofMilliseconds))
	}
	return trials
}

// suspicions yields sets of so many visits, each grown from one need, the most strained first.
func (s *Study) suspicions(p *Pool, size int, budget *exact.Budget) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if s.visits(p.Needs...) <= size {
			yield(p.Needs)
			return
		}
		j := s.newJudge(p.Types, budget)
		j.direct = true
		var stops []stop
		for _, need := range j.hardest(p.Needs, mostSuspects) {
			stops = append(stops, j.stopAt(need))
		}
		for _, seed := range j.seeds(stops) {
			if budget.Cancelled() || !yield(j.grow(stops, seed.stop, seed.weights, size)) {
				return
			}
		}
	}
}

// seed is a stop to grow a set from, and how much each kind of strain counts there.
type seed struct {
	stop    int
	weights [strains]float64
}

// seeds takes turns among the kinds of strain. Within one, it starts with the stops whose worst few partners are worst.
func (j *judge) seeds(stops []stop) (seeds []seed) {
	const partners = 4
	var rankings [strains][]ranked
	for i := range stops {
		if j.budget.Cancelled() {
			return nil
		}
		var worst [strains][partners]float64
		for k := range stops {
			for kind, strain := range j.strain(&stops[i], &stops[k]) {
				if k != i && strain > worst[kind][0] {
					worst[kind][0] = strain
					slices.Sort(worst[kind][:])
				}
			}
		}
		for kind, strains := range worst {
			// The mildest of them counts: the members of a clash all strain one another.
			if score := strains[0] + strains[1] + strains[2]/2 + strains[3]/4; score > 0 {
				rankings[kind] = append(rankings[kind], ranked{i, score})
			}
		}
	}
	for _, ranking := range rankings {
		slices.SortFunc(ranking, ranked.compare)
	}
	for rank := range stops {
		for kind, ranking := range rankings {
			if rank >= len(ranking) {
				continue
			}
			var only [strains]float64
			only[kind] = 1
			seeds = append(seeds, seed{ranking[rank].need, only}, seed{ranking[rank].need, [strains]float64{1, 1, 1}})
		}
	}
	return seeds
}

// grow adds the need that strains the set most, until the set has so many visits.
func (j *judge) grow(stops []stop, first int, weights [strains]float64, size int) (needs []int) {
	scores := make([]float64, len(stops))
	for next := first; len(needs) < len(stops) && j.visits(needs...)+j.visits(stops[next].node) <= size; {
		added := &stops[next]
		needs, scores[next] = append(needs, added.node), math.Inf(-1)
		for k := range stops {
			for kind, strain := range j.strain(added, &stops[k]) {
				scores[k] += weights[kind] * strain
			}
		}
		next = slices.Index(scores, slices.Max(scores))
		if next < 0 { // a score is not a number
			break
		}
	}
	slices.Sort(needs)
	return needs
}
