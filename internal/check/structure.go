package check

import (
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var _ = define(rule.Rule{
	Name: "missing-counterpart", Severity: model.Warning,
	Summary: "data that has no effect without a part that the file lacks",
	Explanation: `Demands do nothing without a capacity, a capacity nothing without demands, and a reload limit
		nothing without reload depots. A TYPE such as VRPTW does not create time windows. The solver will not say so.
		Add the missing part, or remove the idle one.`,
}, func(p *pass) {
	if p.textHas("misspelt-name", "file-cut-off", "content-after-eof", "rows-outside-section", "column-count", "no-distances", "matrix-size") {
		return
	}
	hasLoads := slices.ContainsFunc(p.fields(), func(f field) bool {
		return f.Max > 0 && (strings.HasPrefix(f.name, "demand") || strings.HasPrefix(f.name, "backhaul"))
	})
	// Without a capacity PyVRP has one load dimension, and fails on any other number.
	r := p.rule.Causing(rule.If(p.LoadDimensions() > 1, model.Refuses))
	switch fleet := &p.Fleet; {
	case fleet.Capacity == nil && (hasLoads || p.LoadDimensions() > 1):
		p.found.Add(r, rule.Line(p.lineOf(vocab.Demand.Name, vocab.Linehaul.Name, vocab.Backhaul.Name, vocab.Shipments.Name)),
			"there are loads but no capacity, so any vehicle can carry them all", "add CAPACITY or CAPACITY_SECTION")
	case fleet.Capacity != nil && p.Demand == nil && p.Backhaul == nil:
		p.found.Add(r, rule.Line(fleet.Capacity[0].First.Line), "there is a capacity but no DEMAND_SECTION, so it limits nothing", "add the demands, or remove the capacity")
	}
	if p.Fleet.MaxReloads.Given() && p.Fleet.ReloadDepots == nil && p.Fleet.MaxReloads.At(0) > 0 {
		p.report(rule.Line(p.Fleet.MaxReloads.First.Line), "reloads are limited, but no vehicle has a depot to reload at", "add "+vocab.ReloadDepots.Name)
	}
	if strings.Contains(p.Type, "TW") && !p.Late.Given() {
		p.report(rule.Word(p.lineOf(vocab.Type.Name), 2), "TYPE is "+p.Type+", but there are no time windows", "add TIME_WINDOW_SECTION, or correct TYPE")
	}
})

var _ = define(rule.Rule{
	Name: "depot-unused", Severity: model.Warning,
	Summary: "a depot at which no vehicle starts or reloads",
	Explanation: `Without VEHICLES_DEPOT_SECTION, PyVRP puts every vehicle at the first depot, and solves a
		single-depot problem. Give each depot some vehicles, or remove it.`,
}, func(p *pass) {
	if len(p.Depots) < 2 || p.Uncertain || p.textHas("misspelt-name", "missing-row", "bad-number", "column-count", "bad-id", "repeated-id") {
		return
	}
	used := map[int]bool{}
	for _, t := range p.Fleet.Types {
		used[int(p.Fleet.Depot.At(t.Vehicle(0)))] = true
		for _, depot := range p.Fleet.Reloads(t.Vehicle(0)) {
			used[depot] = true
		}
	}
	idle := slices.DeleteFunc(slices.Clone(p.Depots), func(depot int) bool { return used[depot] })
	if len(idle) == 0 {
		return
	}
	message, help := "no vehicle starts or reloads at depot "+phrase.Runs(idle, p.ID, 6), "assign vehicles in VEHICLES_DEPOT_SECTION, or remove the depot"
	if !p.Fleet.Depot.Given() {
		message += fmt.Sprintf("; without VEHICLES_DEPOT_SECTION all start at depot %d", p.ID(p.Depots[0]))
	}
	p.report(rule.About(model.AboutNode, idle[0], model.Position{Line: p.lineOf(vocab.Depots.Name)}), message, help)
})

var _ = define(rule.Rule{
	Name: "lone-optional-member", Severity: model.Warning, Effect: model.Misreads,
	Summary: "a group whose only member has a prize",
	Explanation: `The group says that the client must be visited, and the prize that it need not be. PyVRP drops
		groups of one, which leaves the client optional. Set the prize to 0, or delete the group.`,
}, func(p *pass) {
	for g, group := range p.Groups {
		if len(group.Clients) == 1 && p.Prize.At(group.Clients[0]) > 0 && !p.Uncertain {
			p.reportEach(model.Misreads, rule.About(model.AboutGroup, g, model.Position{Line: group.Line}), func() (string, string) {
				return fmt.Sprintf("group %d requires client %d, but PyVRP drops the group, and the prize makes the client optional", group.ID, p.ID(group.Clients[0])),
					"set its prize to 0, or delete the group"
			})
		}
	}
})

// relaxedTypes are LKH-3's variants in which a route may do what an ordinary one may not.
var relaxedTypes = map[string]string{
	"OVRP": "routes need not return to the depot", "SDVRP": "a client's demand may be split over routes",
	"1-PDTSP": "a negative demand is a delivery of goods picked up anywhere", "M-PDTSP": "a negative demand is a delivery of goods picked up anywhere",
	"M1-PDTSP": "a negative demand is a delivery",
}

var _ = define(rule.Rule{
	Name: "type-ignored", Severity: model.Warning, Effect: model.Misreads,
	Summary: "a TYPE whose meaning PyVRP does not apply",
	Explanation: `The only TYPE that PyVRP acts on is VRPB. Open routes, split deliveries, one-commodity pickup and
		delivery, and the backhaul order of VRPBTW are lost. Model them through PyVRP's Model, or use LKH-3.`,
}, func(p *pass) {
	meaning, relaxed := relaxedTypes[p.Type]
	if p.Type == "VRPBTW" {
		meaning = "linehauls come before backhauls"
	} else if !relaxed {
		return
	}
	signed := slices.ContainsFunc(p.fields(), func(f field) bool { return f.Min < 0 && strings.HasPrefix(f.name, "demand") })
	p.found.Add(p.rule.Causing(max(model.Misreads, rule.If(signed, model.Refuses))), rule.Word(p.lineOf(vocab.Type.Name), 2),
		fmt.Sprintf("under TYPE %s %s, but PyVRP does not know that", p.Type, meaning), "use a solver that does, or restate the problem")
})

var _ = define(rule.Rule{
	Name: "vrpb-loads", Severity: model.Warning, Effect: model.Refuses,
	Summary: "loads that do not suit TYPE VRPB",
	Explanation: `Under VRPB each client has either a demand or a backhaul, in one dimension, and PyVRP fails on
		anything else. For clients with both, remove the TYPE: pickups and deliveries may then mix.`,
}, func(p *pass) {
	entry, _ := p.Entry(vocab.Type.Name)
	if entry.Value != "VRPB" || p.textHas("misspelt-name", "file-cut-off", "column-count") {
		return
	}
	if len(p.Demand) != 1 || len(p.Backhaul) != 1 {
		p.report(rule.Word(entry.Line, 2), "TYPE VRPB needs DEMAND_SECTION and BACKHAUL_SECTION, with one value a row", "add what is missing, or correct TYPE")
		return
	}
	for node, pickup := range p.Backhaul[0].Values {
		if pickup > 0.5 && (p.Demand[0].At(node) > 0.5 || node == 0 && p.roles()[0] == derive.Depot) {
			p.reportEach(model.Refuses, nodeCell(&p.Backhaul[0], node), func() (string, string) {
				return fmt.Sprintf("%s has a backhaul of %s, but under TYPE VRPB only a client with no demand may", p.nodeName(node), phrase.Number(pickup)),
					"split the client in two, or remove TYPE to let pickups and deliveries mix"
			})
		}
	}
})
