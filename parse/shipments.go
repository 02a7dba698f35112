package parse

import (
	"fmt"
	"math"
	"slices"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var brokenPair = rule.BrokenPair

// readShipments takes the columns of PICKUP_AND_DELIVERY_SECTION, which overrule the client sections.
func (p *parser) readShipments(columns []model.Column) {
	in, b := p.in, p.used[vocab.Shipments]
	p.overrule(&in.Early, columns[1])
	p.overrule(&in.Late, columns[2])
	p.overrule(&in.Service, columns[3])
	if in.Demand == nil {
		in.Demand = make([]model.Column, 1)
	}
	if slices.Contains([]string{"VRPSPD", "VRPSPDTW", "VRPMPD", "VRPMPDTW"}, in.Type) {
		p.overrule(&in.Demand[0], columns[5])
		in.Backhaul = columns[4:5]
		p.found.Add(ignoredByPyVRP.Causing(b.effect(p.effectOfQuantities(columns))), b.namePlace(),
			"under TYPE "+in.Type+" the last two columns are quantities, but PyVRP takes them for ids",
			`run "vrpview export --format vrplib"`)
		return
	}
	p.overrule(&in.Demand[0], columns[0])
	for _, term := range []*vocab.Term{vocab.Backhaul, vocab.ReleaseTimes, vocab.ReleaseTime, vocab.Prizes, vocab.Groups} {
		if other := p.used[term]; other != nil {
			p.found.Add(ignoredByPyVRP.Causing(b.effect(max(model.Misreads, rule.If(term == vocab.Groups, model.Refuses)))),
				other.namePlace(),
				"PyVRP cannot use "+other.name+" beside "+b.name, "delete one of the two")
		}
	}
	p.checkReferences(b, slices.DeleteFunc(slices.Concat(columns[4].Values, columns[5].Values), func(id float64) bool { return id == 0 }))
	p.pairUp(b, &columns[4], &columns[5])
	if len(in.Depots) > 1 && len(in.Pairs) > 0 {
		p.found.Add(ignoredByPyVRP.Causing(b.effect(model.Misreads)), b.namePlace(),
			"with several depots, PyVRP links each pickup to the wrong delivery", "build the shipments with PyVRP's Model instead")
	}
}

// overrule replaces a column, and reports if that changes a value.
func (p *parser) overrule(column *model.Column, by model.Column) {
	for node, v := range column.Values {
		if other := by.Values[node]; v != other && !math.IsNaN(v+other) {
			p.doubt(repeatedName, rule.About(model.AboutNode, node, column.Position(node)),
				fmt.Sprintf("node %d has %s here, but %s in PICKUP_AND_DELIVERY_SECTION (line %d), which PyVRP uses", p.in.ID(node),
					phrase.Number(v), phrase.Number(other), by.Position(node).Line),
				"make them agree, or keep only PICKUP_AND_DELIVERY_SECTION")
			break
		}
	}
	*column = by
}

// effectOfQuantities follows PyVRP, which makes a shipment of any row with no pickup and some delivery.
func (p *parser) effectOfQuantities(columns []model.Column) model.Verdict {
	for node, delivery := range columns[5].Values {
		to := int(min(delivery, maxRows+1)) - len(p.in.Depots)
		if columns[4].Values[node] == 0 && delivery > 0 && (to >= p.in.Size || to >= 0 && columns[2].Values[to] < columns[1].Values[node]) {
			return model.Refuses
		}
	}
	return model.Misreads
}

func (p *parser) pairUp(b *block, pickups, deliveries *model.Column) {
	in, demand := p.in, &p.in.Demand[0]
	// Each node is reported once, so that one wrong id does not give a finding on both rows.
	reported := map[int]bool{}
	report := func(node int, at model.Position, effect model.Verdict, message string) {
		if reported[node] = true; !p.found.Fold(brokenPair.Causing(b.effect(effect)), rule.About(model.AboutNode, node, at)) {
			p.doubt(brokenPair.Causing(b.effect(effect)), rule.About(model.AboutNode, node, at), message,
				`a pickup's row ends in "0 delivery", and its delivery's in "pickup 0", with the demand negated`)
		}
	}
	paired := make([]bool, in.Size)
	for node := range in.Size {
		from, to, id := pickups.Values[node], deliveries.Values[node], in.ID(node)
		if to == 0 || math.IsNaN(from+to) {
			continue
		}
		at := deliveries.Position(node)
		other, ok := p.resolve(b, to, rule.About(model.AboutNode, node, at),
			max(model.Misreads, rule.If(from == 0 && to > float64(in.Size), model.Refuses)))
		if !ok {
			reported[node] = true
			continue
		}
		back, _ := p.lookUp(pickups.Values[other])
		switch {
		case from != 0:
			report(node, at, model.Misreads, fmt.Sprintf("node %d names both a pickup and a delivery", id))
		case p.isDepot[node] || p.isDepot[other] || other == node:
			report(node, at, model.Misreads, fmt.Sprintf("node %d names node %d as its delivery, but a shipment joins two clients", id,
				in.ID(other)))
		case math.IsNaN(pickups.Values[other]):
		case pickups.Values[other] == 0 || back != node:
			reported[other] = true
			report(node, at, model.Misreads, fmt.Sprintf("node %d names node %d as its delivery, but that one's pickup is %s (line %d)",
				id, in.ID(other), phrase.Number(pickups.Values[other]), pickups.Position(other).Line))
		default:
			in.Pairs, paired[node], paired[other] = append(in.Pairs, model.Pair{Pickup: node, Delivery: other}), true, true
			if up, down := demand.At(node), demand.At(other); up < 0 || up+down != 0 && !math.IsNaN(up+down) {
				report(other, demand.Position(other), rule.If(up < 0, model.Refuses),
					fmt.Sprintf("node %d picks up %s (line %d), but its delivery, node %d, has %s", id, phrase.Number(up),
						demand.Position(node).Line, in.ID(other), phrase.Number(down)))
			}
		}
	}
	for node := range in.Size {
		if !paired[node] && !reported[node] && !p.isDepot[node] && !math.IsNaN(pickups.Values[node]+deliveries.Values[node]) {
			p.reportUnpaired(b, node, pickups, deliveries, reported)
		}
	}
}

func (p *parser) reportUnpaired(b *block, node int, pickups, deliveries *model.Column, reported map[int]bool) {
	at, id := rule.About(model.AboutNode, node, pickups.Position(node)), p.in.ID(node)
	if pickups.Values[node] == 0 {
		if deliveries.Values[node] == 0 {
			p.found.Add(ignoredByPyVRP.Causing(b.effect(model.Misreads)), at,
				fmt.Sprintf("client %d belongs to no shipment, so PyVRP leaves it out", id), "name its pickup or its delivery")
		}
		return
	}
	other, ok := p.resolve(b, pickups.Values[node], at, model.Misreads)
	if ok && !reported[other] && !math.IsNaN(deliveries.Values[other]) {
		p.doubt(brokenPair.Causing(b.effect(model.Misreads)), at,
			fmt.Sprintf("node %d names node %d as its pickup, but that one's delivery is %s (line %d)",
				id, p.in.ID(other), phrase.Number(deliveries.Values[other]), deliveries.Position(other).Line),
			"make the two rows name each other")
	}
}
