package ui

import "vrpview/ui/internal/paint"

// nodeSet is nodes that belong together, under a name.
type nodeSet struct {
	name  string
	nodes []int32
	// route is the index of the route that they are, or -1.
	route int
}

func setOf(name string, nodes []int) *nodeSet {
	set := &nodeSet{name: name, nodes: make([]int32, len(nodes)), route: -1}
	for i, node := range nodes {
		set.nodes[i] = int32(node)
	}
	return set
}

func (s *nodeSet) ink() paint.Ink {
	if s.route >= 0 {
		return palette[s.route%len(palette)] | paint.Bold
	}
	return paint.Green | paint.Bold
}
