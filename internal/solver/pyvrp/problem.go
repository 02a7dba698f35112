package pyvrp

import (
	"fmt"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/field"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var typeIgnored = define(model.Misreads, rule.Rule{
	Name: "type-ignored", Severity: model.Warning,
	Summary: "a TYPE whose meaning PyVRP does not apply",
	Explanation: `The only TYPE that PyVRP acts on is VRPB. Open routes, split deliveries, one-commodity pickup and
		delivery, and the backhaul order of VRPBTW are lost. Model them through PyVRP's Model, or use LKH-3.`,
})

// lostMeanings says what each TYPE means that PyVRP does not apply.
var lostMeanings = map[string]string{
	"OVRP":     "routes need not return to the depot",
	"SDVRP":    "a client's demand may be split over routes",
	"1-PDTSP":  "a negative demand is a delivery of goods picked up anywhere",
	"M-PDTSP":  "a negative demand is a delivery of goods picked up anywhere",
	"M1-PDTSP": "a negative demand is a delivery",
	"VRPBTW":   "linehauls come before backhauls",
}

func (j *judge) inspectType() {
	f := j.Facts
	at := rule.Word(f.LineOf(vocab.Type), 2)
	if f.Backhaul != nil && len(f.Type) == len("VRPB") && vocab.Edits(f.Type, "VRPB") == 1 {
		j.report(typeIgnored, model.Misreads, at, "TYPE "+f.Type+" has no effect, so linehauls and backhauls may mix", "did you mean VRPB?")
	}
	if meaning, lost := lostMeanings[f.Type]; lost {
		signed := slices.ContainsFunc(f.Magnitudes(), func(m derive.Magnitude) bool { return m.Field == field.Demand && m.Min < 0 })
		j.report(typeIgnored, misreadsOrRefuses(signed), at, fmt.Sprintf("under TYPE %s %s, but PyVRP does not know that", f.Type, meaning),
			"use a solver that does, or restate the problem")
	}
}

var vrpbLoads = define(model.Refuses, rule.Rule{
	Name: "vrpb-loads", Severity: model.Warning,
	Summary: "loads that do not suit TYPE VRPB",
	Explanation: `Under VRPB each client has either a demand or a backhaul, in one dimension, and PyVRP fails on
		anything else. For clients with both, remove the TYPE: pickups and deliveries may then mix.`,
})

func (j *judge) inspectBackhauls() {
	f := j.Facts
	entry, _ := f.Entry(vocab.Type.Name)
	if entry.Value != "VRPB" || rule.Any(j.Findings, rule.MisspeltName, rule.FileCutOff, rule.ColumnCount) {
		return
	}
	if len(f.Demand) != 1 || len(f.Backhaul) != 1 {
		j.report(vrpbLoads, model.Refuses, rule.Word(entry.Line, 2),
			"TYPE VRPB needs DEMAND_SECTION and BACKHAUL_SECTION, with one value a row", "add what is missing, or correct TYPE")
		return
	}
	for node, backhaul := range f.Backhaul[0].Values {
		if backhaul > 0.5 && (f.Demand[0].At(node) > 0.5 || node == 0 && f.IsDepot(0)) {
			at := rule.About(model.AboutNode, node, f.Backhaul[0].Position(node))
			j.reportEach(vrpbLoads, model.Refuses, at, func() (string, string) {
				message := fmt.Sprintf("%s has a backhaul of %s, but under TYPE VRPB only a client with no demand may",
					f.NodeName(node), phrase.Number(backhaul))
				return message, "split the client in two, or remove TYPE to let pickups and deliveries mix"
			})
		}
	}
}

var loneOptionalMember = define(model.Misreads, rule.Rule{
	Name: "lone-optional-member", Severity: model.Warning,
	Summary: "a group whose only member has a prize",
	Explanation: `The group says that the client must be visited, and the prize that it need not be. PyVRP drops
		groups of one, which leaves the client optional. Set the prize to 0, or delete the group.`,
})

func (j *judge) inspectLoneMembers() {
	in := j.in
	for g, group := range in.Groups {
		if len(group.Clients) == 1 && in.Prize.At(group.Clients[0]) > 0 && !in.Uncertain {
			at := rule.About(model.AboutGroup, g, model.Position{Line: group.Line})
			j.reportEach(loneOptionalMember, model.Misreads, at, func() (string, string) {
				return fmt.Sprintf("group %d requires client %d, but PyVRP drops the group, and the prize makes the client optional",
					group.ID, in.ID(group.Clients[0])), "set its prize to 0, or delete the group"
			})
		}
	}
}
