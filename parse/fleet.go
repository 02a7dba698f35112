package parse

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	notADepot    = rule.NotADepot
	depotAllowed = rule.DepotAsAllowedClient
)

func (p *parser) readFleet() {
	fleet := &p.in.Fleet
	tables := p.scanTables(vocab.VehicleRows)
	for _, term := range []*vocab.Term{vocab.Allowed, vocab.ReloadDepots} {
		if t := p.scanLists(term); t != nil {
			tables = append(tables, t)
		}
	}
	vehicles := p.settleVehicles(tables)
	if len(p.in.Depots) > 0 {
		fleet.Depot.Default = float64(p.in.Depots[0])
	}
	for _, t := range tables {
		switch {
		case t.ids.n == 0 && vehicles.size() == 0:
			p.doubt(missingRow.Causing(t.effect(model.Refuses)), t.namePlace(), t.name+" has no row",
				"add a row for each vehicle, or delete the line")
		case t.term.Shape == vocab.IDLists:
			p.readVehicleLists(t, vehicles)
		default:
			p.takeVehicleColumns(t, p.columnsOf(t, vehicles))
		}
	}
	p.readFleetKeys()
	fleet.Types = gatherTypes(fleet, vehicles.size() > 0)
}

// settleVehicles returns the ids of the vehicles that have rows, if any do.
func (p *parser) settleVehicles(tables []*table) roster {
	fleet := &p.in.Fleet
	declared, key := p.keyCount(vocab.Vehicles)
	vehicles := roster{kind: model.AboutVehicle, noun: "vehicle"}
	rows, clients := settleSize(declared, tables, 0), p.in.Size-len(p.in.Depots)
	p.settleRoster(&vehicles, rows, tables)
	switch fleet.Limited = true; {
	case rows > 0:
		fleet.Size = rows
		if key == nil && rows != clients {
			p.reportMissingKey(vocab.Vehicles, tables[0].line, strconv.Itoa(rows))
		} else if declared > 0 && declared != rows {
			fails := slices.ContainsFunc(tables, func(t *table) bool { return t.seen && !t.isBroadcast() })
			p.reportCountMismatch(key, declared, vehicles, tables, rule.If(fails, model.Refuses))
		}
	case declared > 0:
		fleet.Size = declared
	default:
		fleet.Size, fleet.Limited = clients, false
		if shipments := p.used[vocab.Shipments]; key == nil && shipments != nil && shipments.seen {
			p.reportMissingKey(vocab.Vehicles, shipments.line, strconv.Itoa(clients))
		}
	}
	return vehicles
}

func (p *parser) takeVehicleColumns(t *table, columns []model.Column) {
	switch fleet := &p.in.Fleet; t.term {
	case vocab.Capacities:
		fleet.Capacity = columns
	case vocab.MaxDistances:
		fleet.MaxDistance = columns[0]
	case vocab.MaxDurations:
		fleet.MaxDuration = columns[0]
	case vocab.ReloadLimits:
		fleet.MaxReloads = columns[0]
		p.requireIntegers(t.block)
	case vocab.FixedCosts:
		fleet.FixedCost = columns[0]
	case vocab.UnitCosts:
		fleet.UnitCost = columns[0]
	case vocab.HomeDepots:
		fleet.Depot = columns[0]
		p.checkReferences(t.block, fleet.Depot.Values)
		for v, id := range fleet.Depot.Values {
			fleet.Depot.Values[v] = math.NaN()
			if depot, ok := p.resolveDepot(t, id, rule.About(model.AboutVehicle, v, fleet.Depot.Position(v))); ok {
				fleet.Depot.Values[v] = float64(depot)
			}
		}
	}
}

func (p *parser) readFleetKeys() {
	fleet := &p.in.Fleet
	if fleet.Capacity == nil && p.used[vocab.Capacity] != nil {
		fleet.Capacity = []model.Column{{Default: math.NaN()}}
	}
	if fleet.Capacity != nil {
		p.keyColumn(&fleet.Capacity[0], vocab.Capacity, vocab.Capacities)
	}
	p.keyColumn(&fleet.MaxDistance, vocab.MaxDistance, vocab.MaxDistances)
	p.keyColumn(&fleet.MaxDuration, vocab.MaxDuration, vocab.MaxDurations)
	p.keyColumn(&fleet.MaxReloads, vocab.MaxReloads, vocab.ReloadLimits)
	p.keyColumn(&fleet.FixedCost, vocab.FixedCost, vocab.FixedCosts)
	p.keyColumn(&fleet.UnitCost, vocab.UnitCost, vocab.UnitCosts)
	if fleet.MaxReloads.Shared {
		p.requireInteger(p.used[vocab.MaxReloads], fleet.MaxReloads.Default)
	}
	if limit, b := p.keyNumber(vocab.Distance); b != nil && limit != 0 {
		fleet.MaxWork = model.Column{Default: limit, First: b.valuePlace().Position, Shared: true}
		p.found.Add(ignoredByPyVRP, b.namePlace(),
			fmt.Sprintf("DISTANCE limits a route's travel plus service time to %s, but PyVRP skips it", phrase.Number(limit)),
			"use VEHICLES_MAX_DISTANCE, or VEHICLES_MAX_DURATION if there are service times")
	}
}

func (p *parser) resolveDepot(t *table, id float64, at model.Place) (depot int, ok bool) {
	if depot, ok = p.resolve(t.block, id, at, model.Refuses); ok && !p.isDepot[depot] {
		// A fault in DEPOT_SECTION is the one cause of all that would follow here.
		if !p.meant[vocab.Depots] && !p.depotsInDoubt {
			p.doubt(notADepot.Causing(t.effect(model.Refuses)), at,
				fmt.Sprintf("%s names node %d, which is a client", t.name, p.in.ID(depot)),
				"name a depot: "+phrase.Runs(p.in.Depots, p.in.ID, 4))
		}
		return 0, false
	}
	return depot, ok
}
