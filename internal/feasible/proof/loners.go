package proof

import (
	"cmp"
	"math"
	"slices"

	"vrpview/internal/feasible/clique"
	"vrpview/internal/feasible/exact"
)

// loners returns needs of a pool of which no two can share a route, as many as it finds among
// the hardest few. It returns none unless it suspects more than wanted.
func (s *Study) loners(p *Pool, few, wanted int, budget *exact.Budget) []int {
	if !s.travelBinds && len(s.Fleet.Capacity) < 2 || len(p.Needs) <= wanted { // in one dimension, packing does as well
		return nil
	}
	j := s.newJudge(p.Types, budget)
	j.direct = true
	needs := j.hardest(p.Needs, few)
	graph := j.clashes(needs)
	if graph == nil {
		return nil
	}
	suspects := graph.Largest(wanted, len(needs)*cliqueSteps)

	// A proof of infeasibility is worth the searches for detours. A mere bound must stay cheap.
	j.direct = false
	if len(suspects) > p.Count {
		j.budget = budget.Another(proofMilliseconds)
	}
	var proven []int
	var choices [][][]stop
	for _, i := range suspects {
		own := j.choices(j.appendStops(nil, needs[i]))
		if !slices.ContainsFunc(choices, func(other [][]stop) bool { return j.shares(own, other) }) {
			proven, choices = append(proven, needs[i]), append(choices, own)
		}
	}
	slices.Sort(proven)
	return proven
}

// cliqueSteps is the work allowed for each need in the search for a clique.
const cliqueSteps = 2000

// clashes joins the needs that cannot share a route. It is nil if the context ends.
func (j *judge) clashes(needs []int) *clique.Graph {
	type client struct {
		node           int
		leaves, latest float64
		// easy marks a plain client that fits with any other easy one, if their windows allow.
		plain, easy bool
	}
	unlimited := math.IsInf(min(j.maxDistance, j.maxDuration, j.maxWork), 1)
	clients, choices := make([]client, len(needs)), make([][][]stop, len(needs))
	for i, need := range needs {
		stops := j.appendStops(nil, need)
		choices[i] = j.choices(stops)
		if len(stops) == 1 {
			earliest, latest := j.span(&stops[0])
			light := j.reloading || j.carries([]stop{stops[0], stops[0]})
			clients[i] = client{stops[0].node, earliest + stops[0].service, latest, true, unlimited && light && stops[0].release == 0}
		}
	}
	follows := func(a, b *client) bool {
		return a.leaves <= b.latest && a.leaves+math.Floor(j.Distance(a.node, b.node)) <= b.latest
	}
	graph := clique.NewGraph(len(needs))
	for i := range needs {
		if j.budget.Cancelled() {
			return nil
		}
		for k := range i {
			a, b := &clients[i], &clients[k]
			late := a.plain && b.plain && !follows(a, b) && !follows(b, a)
			if late || (!a.easy || !b.easy) && !j.shares(choices[i], choices[k]) {
				graph.Join(i, k)
			}
		}
	}
	return graph
}

// hardest returns a few of the needs: in turn the one with the least time to spare, the heaviest and the farthest.
func (j *judge) hardest(needs []int, few int) []int {
	if len(needs) <= few {
		return needs
	}
	var rankings [strains][]ranked
	for i, need := range needs {
		if i%4096 == 0 && j.budget.Cancelled() {
			return nil
		}
		s := j.stopAt(need)
		for kind, strain := range j.strain(&s, &s) {
			if strain > 0 {
				rankings[kind] = keepHighest(rankings[kind], ranked{need, strain}, few)
			}
		}
	}
	for _, ranking := range rankings {
		slices.SortFunc(ranking, ranked.compare)
	}
	var chosen []int
	taken := map[int]bool{}
	for rank := 0; rank < few && len(chosen) < few; rank++ {
		for _, ranking := range rankings {
			if rank < len(ranking) && !taken[ranking[rank].need] {
				taken[ranking[rank].need] = true
				chosen = append(chosen, ranking[rank].need)
			}
		}
	}
	return chosen
}

type ranked struct {
	need  int
	score float64
}

// compare puts the highest score first.
func (r ranked) compare(other ranked) int {
	return cmp.Or(cmp.Compare(other.score, r.score), r.need-other.need)
}

// keepHighest adds to a list of which only the highest few matter. Once the list has been cut, they lead it in order.
func keepHighest(list []ranked, r ranked, few int) []ranked {
	if len(list) > 2*few && r.score <= list[few].score {
		return list
	}
	list = append(list, r)
	if len(list) == 2*few+1 || len(list) == 4*few {
		slices.SortFunc(list, ranked.compare)
		list = list[:2*few+1]
	}
	return list
}
