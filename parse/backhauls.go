package parse

import (
	"bytes"
	"slices"

	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var backhaulList = rule.Define(rule.Rule{
	Name: "backhaul-list", Severity: model.Warning, Effect: model.Refuses,
	Summary: "a BACKHAUL_SECTION that lists ids, as in LKH-3",
	Explanation: `The listed clients' demands are then pickups, and vrpview reads them so. PyVRP needs a row with
		a quantity for every node. "vrpview export --format vrplib" writes those rows.`,
})

// isBackhaulList tells LKH's list of ids, which ends in -1, from rows of quantities.
func (p *parser) isBackhaulList(b *block) bool {
	if b.term != vocab.Backhaul {
		return false
	}
	body := bytes.TrimSpace(b.body)
	last := bytes.Fields(body[bytes.LastIndexByte(body, '\n')+1:])
	if len(last) == 0 || string(last[len(last)-1]) != "-1" {
		return false
	}
	// Rows of quantities may end in -1 too, but they start with the depot's 0, which is no id.
	return !b.anySampleRow(func(line []byte) bool {
		words, _ := split(line, b.commas, nil)
		if len(words) < 2 {
			return false
		}
		v, _ := readNumber(words[1].of(line))
		return v == 0
	})
}

func (p *parser) readBackhaulList() {
	b, in := p.used[vocab.Backhaul], p.in
	if b == nil || !p.isBackhaulList(b) {
		return
	}
	b.commas = commasSeparate
	s := p.scanStream(b)
	p.reportFaults(b, s.faults, roster{}, 0)
	p.found.Add(backhaulList.Causing(b.effect(model.Refuses)), b.namePlace(),
		"BACKHAUL_SECTION lists clients whose demands are pickups, but PyVRP needs a row for each node",
		`run "vrpview export --format vrplib"`)
	in.Backhaul = slices.Clone(in.Demand)
	for d := range in.Backhaul {
		in.Backhaul[d].Values = make([]float64, in.Size)
	}
	for at, v := range s.cells() {
		if v == -1 {
			continue
		}
		if node, ok := p.resolve(b, v, model.Place{Position: at}, model.Refuses); ok {
			for d := range in.Demand {
				in.Backhaul[d].Values[node] += in.Demand[d].Values[node]
				in.Demand[d].Values[node] = 0
			}
		}
	}
}
