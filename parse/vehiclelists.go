package parse

import (
	"fmt"
	"math"
	"slices"

	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

func (p *parser) readVehicleLists(t *table, vehicles roster) {
	rowOf := p.arrange(t, vehicles)
	p.checkReferences(t.block, t.lists...)
	lists := make([]model.NodeList, vehicles.size())
	for v := range lists {
		if row := rowFor(rowOf, v); row >= 0 {
			lists[v] = p.readVehicleList(t, v, row)
		} else {
			p.in.Uncertain = true
		}
	}
	if t.term == vocab.Allowed {
		p.in.Fleet.Allowed = lists
	} else {
		p.in.Fleet.ReloadDepots = lists
	}
}

func (p *parser) readVehicleList(t *table, vehicle, row int) model.NodeList {
	ids := t.lists[row]
	list := model.NodeList{Line: int32(t.lines.at(row)), Nodes: make([]int, 0, len(ids))}
	// PyVRP takes a list as long as the number of clients for "all", without looking at it.
	takenForAll := t.term == vocab.Allowed && len(ids) == p.in.Size-len(p.in.Depots)
	padded := t.effect(rule.If(takenForAll, model.Misreads))
	for i, id := range ids {
		at := rule.About(model.AboutVehicle, vehicle, model.Position{Line: list.Line, Word: int32(i + 2)})
		if t.term == vocab.ReloadDepots {
			if depot, ok := p.resolveDepot(t, id, at); ok {
				list.Nodes = append(list.Nodes, depot)
			}
			continue
		}
		// numpy counts a negative index from the end.
		node, ok := p.resolve(t.block, id, at,
			max(model.Misreads, rule.If(!takenForAll && math.Abs(id) > float64(p.in.Size), model.Refuses)))
		if ok && p.isDepot[node] {
			p.found.Add(depotAllowed.Causing(padded), at, fmt.Sprintf("node %d is a depot, not a client", p.in.ID(node)),
				"list clients by node id, and no depots")
		} else if ok {
			list.Nodes = append(list.Nodes, node)
		}
	}
	slices.Sort(list.Nodes)
	for i := 1; i < len(list.Nodes); i++ {
		if list.Nodes[i] == list.Nodes[i-1] {
			p.found.Add(listedTwice.Causing(padded), rule.About(model.AboutVehicle, vehicle, model.Position{Line: list.Line}),
				fmt.Sprintf("this row of %s lists node %d twice", t.name, p.in.ID(list.Nodes[i])), "delete one, or correct it")
			break
		}
	}
	list.Nodes = slices.Compact(list.Nodes)
	return list
}
