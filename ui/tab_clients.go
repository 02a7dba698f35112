package ui

import (
	"math"
	"slices"

	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// clients is tab 2: every node, with the columns that the file has.
type clients struct {
	nodeList
	// opened is the group, route or vehicle's clients that the rows are narrowed to, or nil.
	opened *nodeSet
}

func newClients(s *session) tab {
	if s.in.Size == 0 {
		return newEmpty(s, "No nodes", "NODE_COORD_SECTION, DEMAND_SECTION or a matrix would fill this tab. Tab 7 says why none could be read.")
	}
	t := &clients{}
	kinds := []string{"client", "delivery", "depot", "optional", "pickup"}
	columns := []table.Column{{
		Title: "kind", Text: s.kindOf, MinWidth: 6, Style: s.depotStyle,
		Number: func(node int) float64 { return float64(slices.Index(kinds, s.kindOf(node))) },
	}}
	cells := []*model.Column{nil}
	for _, c := range s.columns {
		columns, cells = append(columns, s.valueColumn(c.title, c.Column, same)), append(cells, c.Column)
	}
	link := func(title string, index []int32, id func(int) int) {
		if index != nil {
			columns = append(columns, table.Column{Title: title, Number: func(node int) float64 {
				if index[node] < 0 {
					return math.Inf(1)
				}
				return float64(id(int(index[node])))
			}})
		}
	}
	link("partner", s.partnerOf, s.in.ID)
	link("group", s.groupOf, func(g int) int { return s.in.Groups[g].ID })
	link("route", s.routeOf, func(r int) int { return s.Solution.Audit.Routes[r].Number })
	if s.hasDepotDistances() {
		columns = append(columns, table.Column{Title: "distance", Rounded: true, Number: func(node int) float64 {
			_, distance := s.nearestDepot(node)
			return distance
		}})
	}
	t.build(s, columns, cells)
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
