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

// relaxedTypes are LKH-3's variants in which a route may do what an ordinary one may not.
var relaxedTypes = map[string]string{
	"OVRP": "routes need not return to the depot", "SDVRP": "a client's demand may be split over routes",
	"1-PDTSP":  "a negative demand is a delivery of goods picked up anywhere",
	"M-PDTSP":  "a negative demand is a delivery of goods picked up anywhere",
	"M1-PDTSP": "a negative demand is a delivery",
}

var _ = define(rule.Rule{
	Name: "type-ignored", Severity: model.Warning, Effect: model.Misreads,
	Summary: "a TYPE whose meaning PyVRP does not apply",
	Explanation: `The only TYPE that PyVRP acts on is VRPB. Open routes, split deliveries, one-commodity pickup and
		delivery, and the backhaul order of VRPBTW are lost. Model them through PyVRP's Model, or use LKH-3.`,
}, func(p *pass) {
	if p.Backhaul != nil && len(p.Type) == len("VRPB") && vocab.Edits(p.Type, "VRPB") == 1 {
		p.report(rule.Word(p.lineOf(vocab.Type.Name), 2), "TYPE "+p.Type+" has no effect, so linehauls and backhauls may mix",
			"did you mean VRPB?")
	}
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
		p.report(rule.Word(entry.Line, 2), "TYPE VRPB needs DEMAND_SECTION and BACKHAUL_SECTION, with one value a row",
			"add what is missing, or correct TYPE")
		return
	}
	for node, pickup := range p.Backhaul[0].Values {
		if pickup > 0.5 && (p.Demand[0].At(node) > 0.5 || node == 0 && p.roles()[0] == derive.Depot) {
			p.reportEach(model.Refuses, nodeCell(&p.Backhaul[0], node), func() (string, string) {
				return fmt.Sprintf("%s has a backhaul of %s, but under TYPE VRPB only a client with no demand may", p.nodeName(node),
						phrase.Number(pickup)),
					"split the client in two, or remove TYPE to let pickups and deliveries mix"
			})
		}
	}
})
