package vrplib

import (
	"slices"
	"strconv"

	"vrpview/internal/field"
	"vrpview/internal/outline"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/parse/internal/build"
)

// settleNodes decides how many nodes there are, and their ids.
func settleNodes(b *build.Builder, tables []*outline.Table, weights *outline.Stream) {
	declared, key := keyCount(b, vocab.Dimension), b.Used[vocab.Dimension]
	b.Nodes.Declared = declared
	size := build.SettleSize(declared, tables, nodesOfMatrix(b, weights, len(tables) > 0))
	ids, shownBy := build.SettleIDs(size, tables)
	b.SetNodes(ids)
	b.ReportNumbering(b.Nodes, shownBy)
	switch {
	case size == 0:
		b.In.Uncertain = true
	case key == nil:
		reportMissingKey(b, vocab.Dimension, 0, strconv.Itoa(size))
	case declared > 0 && declared != size:
		reportCountMismatch(b, key, b.Nodes, tables)
	}
}

func readNodes(b *build.Builder, tables []*outline.Table) {
	in := b.In
	var display, shipments []model.Column
	for _, t := range tables {
		reportReversedHeading(b, t)
		columns := b.Columns(t, b.Nodes)
		switch {
		case in.Size == 0: // a column without values would still claim to be given
		case t.Term == vocab.Coordinates:
			takeCoordinates(b, t, columns)
		case t.Term == vocab.Display:
			display = columns
		case t.Term == vocab.Shipments:
			shipments = columns
		default:
			field.Assign(in, t.Term, columns)
		}
	}
	requireDistances(b)
	if !in.X.Given() && display != nil {
		in.X, in.Y = display[0], display[1]
	}
	readFieldKeys(b, model.AboutNode)
	readBackhaulList(b)
	if shipments != nil {
		readShipments(b, shipments)
	}
	hasErrors := slices.ContainsFunc(b.Found.Findings(), func(f model.Finding) bool { return f.Severity == model.Error })
	if in.Size == len(in.Depots) && !hasErrors {
		b.Doubt(rule.NoNodes, rule.Line(0), "the file has no client", "add rows for the clients")
	}
}
