package parse

import (
	"fmt"
	"slices"
	"strconv"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	extraColumns = rule.ExtraColumns
	noNodes      = rule.NoNodes
)

// settleNodes decides how many nodes there are, and their ids.
func (p *parser) settleNodes(tables []*table, weights *stream) {
	declared, key := p.keyCount(vocab.Dimension)
	size := settleSize(declared, tables, p.matrixSize(weights, declared, len(tables) > 0))
	p.nodes = roster{kind: model.AboutNode, noun: "node"}
	p.settleRoster(&p.nodes, size, tables)
	switch {
	case size == 0:
		p.in.Uncertain = true
	case key == nil:
		p.reportMissingKey(vocab.Dimension, 0, strconv.Itoa(size))
	case declared > 0 && declared != size:
		// With too small a DIMENSION, PyVRP fails only where it makes an array of that length.
		notices := p.used[vocab.Coordinates] == nil || p.used[vocab.ReleaseTimes] != nil || p.used[vocab.Allowed] != nil ||
			p.used[vocab.Shipments] != nil
		p.reportCountMismatch(key, declared, p.nodes, tables, max(model.Misreads, rule.If(declared > size || notices, model.Refuses)))
	}
	if p.in.Size = size; !p.nodes.countsFromOne() && size > 0 {
		p.in.IDs = p.nodes.ids.slice()
	}
}

func (p *parser) readNodes(tables []*table) {
	in := p.in
	var display, shipments []model.Column
	for _, t := range tables {
		if t.term == vocab.Windows && p.used[vocab.Shipments] != nil {
			t.seen = false
		}
		p.checkHeading(t)
		columns := p.columnsOf(t, p.nodes)
		if in.Size == 0 { // a column without values would still claim to be given
			continue
		}
		switch t.term {
		case vocab.Coordinates:
			p.takeCoordinates(t, columns)
		case vocab.Display:
			display = columns
		case vocab.Demand, vocab.Linehaul:
			in.Demand = columns
		case vocab.Backhaul:
			in.Backhaul = columns
		case vocab.Windows:
			in.Early, in.Late = columns[0], columns[1]
		case vocab.ServiceTimes:
			in.Service = columns[0]
		case vocab.ReleaseTimes:
			in.Release = columns[0]
		case vocab.Prizes:
			in.Prize = columns[0]
		case vocab.Shipments:
			shipments = columns
		}
	}
	p.requireDistances()
	if !in.X.Given() && display != nil {
		in.X, in.Y = display[0], display[1]
	}
	p.keyColumn(&in.Release, vocab.ReleaseTime, vocab.ReleaseTimes)
	p.keyColumn(&in.Service, vocab.ServiceTime, vocab.ServiceTimes)
	if in.Service.Shared {
		in.Service.Values = slices.Repeat([]float64{in.Service.Default}, in.Size)
		for _, depot := range in.Depots {
			in.Service.Values[depot] = 0
		}
	}
	p.readBackhaulList()
	if shipments != nil {
		p.readShipments(shipments)
	}
	if in.Size == len(in.Depots) && !slices.ContainsFunc(p.found.Findings(),
		func(f model.Finding) bool { return f.Severity == model.Error }) {
		p.doubt(noNodes.Causing(rule.If(in.Size == 0 || p.used[vocab.Vehicles] == nil, model.Refuses)), rule.Line(0),
			"the file has no client", "add rows for the clients")
	}
}

func (p *parser) takeCoordinates(t *table, columns []model.Column) {
	in := p.in
	in.X, in.Y = columns[0], columns[1]
	switch inSpace := isSpatial(in.Metric); {
	case inSpace && len(columns) == 2:
		p.doubt(columnCount, t.namePlace(), fmt.Sprintf("%s needs x, y and z, but the rows have two values", in.Metric),
			"add z, or choose a 2D type")
	case inSpace && len(columns) == 3, in.Metric == model.Explicit && len(columns) == 3 && p.declaresThreeCoordinates():
		in.Z = columns[2]
	case len(columns) > 2:
		first := 0
		if isCategory(columns[0].Values) && !isCategory(columns[2].Values) {
			first, in.X, in.Y = 1, columns[1], columns[2]
		}
		computed := in.Metric != model.Explicit
		in.Uncertain = in.Uncertain || computed
		p.found.Add(extraColumns.Causing(t.effect(rule.If(computed, model.Misreads))), rule.Line(columns[0].First.Line),
			fmt.Sprintf("the rows of %s have %s after the id; columns %d and %d are taken for x and y", t.name,
				phrase.Count(len(columns), "value"), first+2, first+3),
			"keep only id, x and y")
	}
}

func (p *parser) declaresThreeCoordinates() bool {
	entry, _ := p.in.Entry("NODE_COORD_TYPE")
	return canonical(entry.Value) == "THREED_COORDS"
}

// isCategory reports whether values look like a node's type: a few small numbers, repeated.
func isCategory(values []float64) bool {
	const mostKinds = 8
	kinds := map[float64]bool{}
	for _, v := range values {
		if kinds[v] = true; len(kinds) > min(mostKinds, (len(values)+1)/2) {
			return false
		}
	}
	return true
}
