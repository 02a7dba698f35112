package parse

import (
	"fmt"
	"slices"

	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	depotInGroup      = rule.DepotInGroup
	clientInTwoGroups = rule.ClientInTwoGroups
	groupIDs          = rule.GroupWithoutID
	emptyGroup        = rule.EmptyGroup
)

func (p *parser) readGroups() {
	t := p.scanLists(vocab.Groups)
	if t == nil {
		return
	}
	p.reportFaults(t.block, t.faults, roster{}, 0)
	p.checkReferences(t.block, t.lists...)
	if t.ids.n == 0 {
		p.found.Add(emptyGroup.Causing(t.effect(model.Refuses)), t.namePlace(), t.name+" has no row", "add the groups, or delete the line")
	}
	p.checkGroupIDs(t)

	// groupOf counts from 1. All groups share one array of members.
	groupOf := make([]int32, p.in.Size)
	members := make([]int, 0, p.in.Size)
	p.in.Groups = make([]model.Group, t.ids.n)
	for g, list := range t.lists {
		group := &p.in.Groups[g]
		if group.ID, group.Line = t.ids.at(g), int32(t.lines.at(g)); group.ID == noID {
			group.ID = g + 1
		}
		if len(list) == 0 {
			p.found.Add(emptyGroup, rule.About(model.AboutGroup, g, t.idPosition(g)), fmt.Sprintf("group %d has no member", group.ID),
				"list its clients after the id, or delete the row")
		}
		first := len(members)
		for i, v := range list {
			at := rule.About(model.AboutGroup, g, model.Position{Line: group.Line, Word: int32(i + 2)})
			if node, ok := p.admit(t, g, v, at, groupOf); ok {
				groupOf[node], members = int32(g+1), append(members, node)
			}
		}
		group.Clients = slices.Clip(members[first:])
		slices.Sort(group.Clients)
	}
	if ids, _ := ascending(t.ids); ids.n > 0 && (ids.all != nil || ids.first > 1) &&
		!slices.ContainsFunc(p.in.Groups, func(group model.Group) bool {
			node, isNode := p.lookUp(float64(group.ID))
			return !isNode || p.isDepot[node] || groupOf[node] != 0
		}) {
		p.doubt(groupIDs.Causing(t.effect(model.Misreads)), rule.About(model.AboutGroup, 0, t.idPosition(0)),
			fmt.Sprintf("%d is read as this group's id, but it looks like a member", t.ids.first),
			"start each row with an id, counting from 1")
	}
}

// admit returns the client that a group names, unless it cannot be a member.
func (p *parser) admit(t *table, g int, v float64, at model.Place, groupOf []int32) (node int, ok bool) {
	// PyVRP drops a group of one before it looks at the member.
	effect := t.effect(rule.If(len(t.lists[g]) > 1, model.Refuses))
	if node, ok = p.resolve(t.block, v, at, effect); !ok {
		return 0, false
	}
	id, groupID := p.in.ID(node), p.in.Groups[g].ID
	switch other := int(groupOf[node]) - 1; {
	case p.isDepot[node]:
		p.doubt(depotInGroup.Causing(effect), at, fmt.Sprintf("group %d holds node %d, which is a depot", groupID, id),
			"list only clients, by node id")
	case other == g:
		p.found.Add(listedTwice.Causing(effect), at, fmt.Sprintf("group %d lists client %d twice", groupID, id),
			"delete one, or correct it")
	case other >= 0:
		if len(t.lists[g]) == 1 || len(t.lists[other]) == 1 {
			effect = t.effect(model.Misreads)
		}
		p.doubt(clientInTwoGroups.Causing(effect), at,
			fmt.Sprintf("client %d is in group %d, and also in group %d (line %d)", id, groupID, p.in.Groups[other].ID,
				p.in.Groups[other].Line), "keep it in one group")
	default:
		return node, true
	}
	return 0, false
}

func (p *parser) checkGroupIDs(t *table) {
	if _, distinct := ascending(t.ids); distinct {
		return
	}
	lineOf := map[int]int{}
	for g := range t.ids.n {
		id, at := t.ids.at(g), rule.About(model.AboutGroup, g, t.idPosition(g))
		switch r := badID.Causing(model.Loads); {
		case id == noID && !p.found.Fold(r, at):
			p.doubt(r, at, fmt.Sprintf("%q is not a group's id", p.wordAt(at.Position)), "start the row with a whole number")
		case id != noID && lineOf[id] != 0:
			p.doubt(repeatedID.Causing(model.Loads), at, fmt.Sprintf("group %d already has a row, on line %d", id, lineOf[id]),
				"give each group its own id, or merge the rows")
		default:
			lineOf[id] = t.lines.at(g)
		}
	}
}
