package state

import (
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

// NodeSet is nodes that belong together, under a name.
type NodeSet struct {
	Name  string
	Nodes []int32
	// Route is the index of the route that they are, or -1.
	Route int
}

func SetOf(name string, nodes []int) *NodeSet {
	set := &NodeSet{Name: name, Nodes: make([]int32, len(nodes)), Route: -1}
	for i, node := range nodes {
		set.Nodes[i] = int32(node)
	}
	return set
}

// Ink is the colour in which the set stands out.
func (s *NodeSet) Ink() paint.Ink {
	if s.Route >= 0 {
		return theme.Palette[s.Route%len(theme.Palette)] | paint.Bold
	}
	return paint.Green | paint.Bold
}
