package diff

import "slices"

// colouring gives nodes that may be each other's match the same colour, which is a hash.
type colouring struct {
	*problems
	ofA, ofB []uint64
}

func (p *problems) colour(key nodeKey) *colouring {
	c := &colouring{problems: p, ofA: make([]uint64, p.a.Size), ofB: make([]uint64, p.b.Size)}
	for _, s := range c.sides() {
		colours := c.of(s)
		for node := range colours {
			colours[node] = key(s, node)
		}
	}
	return c
}

func (p *problems) sides() []*side { return []*side{p.a, p.b} }

func (c *colouring) of(s *side) []uint64 {
	if s == c.a {
		return c.ofA
	}
	return c.ofB
}

func (c *colouring) key(s *side, node int) uint64 { return c.of(s)[node] }

// matchByStructure finds a problem that is the same in another order, also where nodes have equal values and
// differ only in their partners, groups, vehicles or distances. It is colour refinement, with ties broken one by one.
func (p *problems) matchByStructure() matching {
	if p.a.Size != p.b.Size {
		return matching{}
	}
	var t *trips
	place := coordinatesKey
	if p.anyMatrix() {
		t = p.trips()
		if t == nil {
			return matching{}
		}
		place = t.profileKey
	}
	c := p.colour(combined(valuesKey, place))
	c.refine()
	if t != nil && c.isBalanced() && c.firstTie() >= 0 {
		c.ofA, c.ofB = t.sumOverTrips(p.a, c.ofA), t.sumOverTrips(p.b, c.ofB)
		c.refine()
	}
	for steps := c.affordableSteps(); steps > 0 && c.isBalanced(); steps-- {
		tie := c.firstTie()
		if tie < 0 {
			break
		}
		c.singleOut(tie, t)
	}
	if !c.isBalanced() {
		return matching{}
	}
	c.numberSets()
	m := p.newMatching()
	p.joinEqual(m, c.key, inOrder)
	return m
}

// affordableSteps bounds the breaking of ties, each of which takes a pass over all nodes and lists.
// Without a matrix or a mixed fleet, numberSets is enough.
func (c *colouring) affordableSteps() int {
	const budget = 20_000_000
	if !c.anyMatrix() && len(c.a.vehicles) < 2 {
		return 0
	}
	work := c.a.Size + 1
	for _, k := range c.a.vehicles {
		work += 1 + len(k.allowed)
	}
	return budget / work
}

// refine adds to each node's colour those of the nodes that it shares a pair, a group or a vehicle with.
func (c *colouring) refine() {
	const rounds = 2
	for range rounds {
		for _, s := range c.sides() {
			s.addLinks(c.of(s))
		}
	}
}

func (s *side) addLinks(colours []uint64) {
	before := slices.Clone(colours)
	for _, pair := range s.Pairs {
		colours[pair.Pickup] += mix(1, before[pair.Delivery])
		colours[pair.Delivery] += mix(2, before[pair.Pickup])
	}
	for _, group := range s.Groups {
		key := mix(3, sumOf(before, group.Clients))
		for _, node := range group.Clients {
			colours[node] += key
		}
	}
	for _, k := range s.vehicles {
		key, lists := k.valuesKey(), [][]int{k.home, k.allowed, k.reloads}
		for _, nodes := range lists {
			key = mix(key, sumOf(before, nodes))
		}
		for role, nodes := range lists {
			for _, node := range nodes {
				colours[node] += uint64(k.Count) * mix(key, uint64(role))
			}
		}
	}
}

func sumOf(colours []uint64, nodes []int) (sum uint64) {
	for _, node := range nodes {
		sum += mix(0, colours[node])
	}
	return sum
}

// isBalanced reports whether both sides have as many nodes of each colour.
func (c *colouring) isBalanced() bool {
	var surplus uint64
	for node := range c.ofA {
		surplus += mix(0, c.ofA[node]) - mix(0, c.ofB[node])
	}
	return surplus == 0
}

// firstTie returns a node of a that shares its colour, or -1.
func (c *colouring) firstTie() int {
	seen := map[uint64]int{}
	for node, colour := range c.ofA {
		if first, found := seen[colour]; found {
			return first
		}
		seen[colour] = node
	}
	return -1
}

// singleOut decides on a match for one node, and lets the others tell themselves apart by it.
func (c *colouring) singleOut(node int, t *trips) {
	colour := c.ofA[node]
	for _, s := range c.sides() {
		colours := c.of(s)
		chosen := slices.Index(colours, colour)
		colours[chosen] = mix(colour, uint64(node))
		for other := 0; t != nil && other < s.Size; other++ {
			colours[other] = mix(colours[other], t.bothWays(s, other, chosen))
		}
	}
	c.refine()
}

// numberSets keeps the members of identical pairs or groups together, by numbering each among its like.
func (c *colouring) numberSets() {
	for _, s := range c.sides() {
		colours, seen := c.of(s), map[uint64]uint64{}
		number := func(nodes ...int) {
			key := sumOf(colours, nodes)
			seen[key]++
			for _, node := range nodes {
				colours[node] = mix(colours[node], seen[key])
			}
		}
		for _, pair := range s.Pairs {
			number(pair.Pickup, pair.Delivery)
		}
		for _, group := range s.Groups {
			number(group.Clients...)
		}
	}
}
