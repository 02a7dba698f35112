package ui

import (
	"vrpview/ui/internal/paint"
)

// clients is tab 2: every node, with the columns that the file has.
type clients struct {
	nodeList
	// opened is the group, route or vehicle's clients that the rows are narrowed to, or nil.
	opened *nodeSet
}

func newClients(s *workspace) tab {
	if s.in.Size == 0 {
		return newEmpty(s, "No nodes", "NODE_COORD_SECTION, DEMAND_SECTION or a matrix would fill this tab. Tab 7 says why none could be read.")
	}
	t := &clients{}
	t.build(s, func(c nodeColumn) bool { return c.Title != widthTitle })
	return t
}

func (t *clients) view(width, height int) []paint.Line {
	return t.withPane(t.table.Width(), width, height, t.detailPane(t.highlight(), height))
}

func (t *clients) caption(width int) paint.Line {
	if node, ok := t.table.Row(); t.opened != nil && t.table.Restricted() {
		return paint.Text("Only the nodes of "+t.opened.name+".", accent)
	} else if ok {
		return t.summaryOf(node, width, "at", "demand", "window", "service", "release", "prize", "backhaul")
	}
	return nil
}

func (t *clients) narrow(set *nodeSet) {
	t.opened = set
	t.table.Restrict(set.nodes)
	if !t.table.Select(t.node) {
		t.selectNode(int(set.nodes[0]))
	}
}

// widen shows all nodes again, and reports whether they were narrowed.
func (t *clients) widen() bool {
	narrowed := t.table.Restricted()
	if t.opened = nil; narrowed {
		t.table.Restrict(nil)
	}
	return narrowed
}

func (t *clients) highlight() *nodeSet {
	if t.table.Filter() == "" && t.table.Restricted() {
		return t.opened
	}
	return t.nodeList.highlight()
}

// adopt keeps the narrowing while the nodes are the same.
func (t *clients) adopt(old tab) {
	if before, ok := old.(*clients); ok && before.table.Restricted() && before.in.Size == t.in.Size {
		t.opened = &nodeSet{name: before.opened.name, nodes: before.opened.nodes, route: -1}
		t.table.Restrict(t.opened.nodes)
	}
	t.nodeList.adopt(old)
}
