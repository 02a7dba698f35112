package parse

import (
	"fmt"
	"slices"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	depotOrder = rule.Define(rule.Rule{
		Name: "depot-order", Severity: model.Warning, Effect: model.Refuses,
		Summary: "depots that are not the first nodes",
		Explanation: `The format allows any node as a depot, but PyVRP needs DEPOT_SECTION to read 1, 2, ... in that
			order, one to a line. "vrpview export --format vrplib" renumbers the nodes.`,
	})
	ambiguousDepot = rule.AmbiguousDepot
	noDepot        = rule.NoDepot
	depotAfterEnd  = rule.DepotAfterEnd
)

func (p *parser) readDepots(tables []*table) {
	p.isDepot = map[int]bool{}
	s := p.scanStream(p.used[vocab.Depots])
	if s != nil {
		p.reportFaults(s.block, s.faults, roster{}, 0)
		p.chooseReferenceStyle(s, tables)
		p.listDepots(s)
	}
	if len(p.in.Depots) == 0 && p.in.Size > 0 {
		p.in.Depots, p.isDepot[0] = []int{0}, true
	}
}

// chooseReferenceStyle goes by the depots, where the ids are not 1 to n: a file that numbers
// its rows from 0 or 101 may still call the depot 1.
func (p *parser) chooseReferenceStyle(s *stream, tables []*table) {
	if p.nodes.countsFromOne() || len(s.values) == 0 || s.values[0] != 1 || p.in.Size == 0 {
		return
	}
	node, isID := p.lookUp(1)
	if !isID || node == 0 {
		p.byPosition = !isID
		return
	}
	// Node 1 exists but is the second row. A depot has no demand, which may tell them apart.
	reading := "the node with id 1"
	if at := slices.IndexFunc(tables, func(t *table) bool { return t.term == vocab.Demand || t.term == vocab.Linehaul }); at < 0 ||
		tables[at].ids.n <= node || tables[at].columns[0][0] == 0 {
		p.byPosition, reading = true, "the first row, as in PyVRP, and all other references likewise"
	}
	for at := range s.cells() {
		p.doubt(ambiguousDepot.Causing(s.effect(rule.If(!p.byPosition, model.Misreads))), model.Place{Position: at},
			fmt.Sprintf("the ids start at %d, so depot 1 could be the first row or the node with id 1; it is taken for %s",
				p.nodes.ids.first, reading),
			"number the nodes from 1")
		return
	}
}

func (p *parser) listDepots(s *stream) {
	in := p.in
	ended, listed, inOrder := false, 0, true
	for position, v := range s.cells() {
		at := model.Place{Position: position}
		if v == -1 {
			ended = true
			continue
		}
		listed++
		node, ok := p.resolve(s.block, v, at, model.Refuses)
		if !ok {
			inOrder, p.depotsInDoubt = false, true
			continue
		}
		at = rule.About(model.AboutNode, node, position)
		if p.isDepot[node] {
			p.found.Add(listedTwice.Causing(s.effect(model.Refuses)), at, fmt.Sprintf("depot %d is listed twice", in.ID(node)),
				"list each depot once; this section has no id column")
			inOrder = false
			continue
		}
		if ended {
			p.doubt(depotAfterEnd.Causing(s.effect(model.Misreads)), at,
				fmt.Sprintf("depot %d follows the -1 that ends the list", in.ID(node)), "move the -1 to the end")
		}
		if in.Depots, p.isDepot[node] = append(in.Depots, node), true; inOrder && v != float64(listed) {
			inOrder = false
			p.found.Add(depotOrder.Causing(s.effect(model.Refuses)), at,
				fmt.Sprintf("this depot is %s, where PyVRP needs %d", phrase.Number(v), listed),
				`put the depots first and number from 1, or run "vrpview export --format vrplib"`)
		}
	}
	in.Entries[s.entry].Rows = listed
	p.depotsInDoubt = p.depotsInDoubt || listed == 0
	switch {
	case listed == 0 && len(s.values) == 0 && p.endsFile(s.block):
		p.doubt(fileCutOff, s.namePlace(), "the file ends before the first row of DEPOT_SECTION", cutOffHelp)
	case listed == 0 && !p.found.Has(textAfterName):
		p.doubt(noDepot.Causing(s.effect(model.Refuses)), s.namePlace(), "DEPOT_SECTION lists no depot",
			"list the depots' ids, one to a line")
	case inOrder && listed > 0:
		p.checkDepotLayout(s)
	}
}

// checkDepotLayout reports what numpy cannot make an index array of.
func (p *parser) checkDepotLayout(s *stream) {
	if p.used[vocab.HomeDepots] == nil {
		p.requireIntegers(s.block)
	}
	width := 0
	for line, values := range s.filledLines() {
		if width != 0 && len(values) != width {
			p.found.Add(depotOrder.Causing(s.effect(model.Refuses)), rule.Line(line),
				"PyVRP fails when the lines of DEPOT_SECTION differ in length", "write one number to a line")
			return
		}
		width = len(values)
	}
}
