// Package vrplib reads the layout of keys and sections, as TSPLIB95, CVRPLIB and their descendants write it.
package vrplib

import (
	"bytes"
	"regexp"

	"vrpview/internal/outline"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/parse/internal/build"
	"vrpview/parse/internal/foreign"
)

var instanceStart = regexp.MustCompile(`(?im)^\W*(DIMENSION\W+\d|NODE_COORD_SECTION)`)

// Recognise tells an instance from other text. Read also takes files that are too broken for that.
func Recognise(head []byte) bool {
	return instanceStart.Match(head) && !bytes.Contains(head, []byte("TOUR_SECTION"))
}

// Read outlines the keys and sections, and then reads them in the order in which they depend on each other.
func Read(b *build.Builder) {
	findBlocks(b)
	if message, help := describeForeign(b); message != "" {
		b.Reject(message, help)
		return
	}
	b.In.Format = vocab.Format
	b.ReportDamage()
	settleNames(b)
	readDescription(b)
	readMetric(b)

	tables := readTables(b, vocab.NodeRows)
	weights := b.ReadStream(b.Used[vocab.Weights])
	if b.Err != nil {
		return
	}
	dropTerminator(weights)
	settleNodes(b, tables, weights)
	depotsAreSound := readDepots(b, tables)
	readNodes(b, tables)
	readMatrix(b, weights)
	readGroups(b)
	readFleet(b, depotsAreSound)
	b.ReportStyles()
}

// readTables reads all sections of one shape, and leaves out those with no usable row.
func readTables(b *build.Builder, shape vocab.Shape) []*outline.Table {
	var tables []*outline.Table
	for _, block := range b.Blocks {
		if block.Term == nil || block.Term.Shape != shape || b.Used[block.Term] != block || isBackhaulList(block) {
			continue
		}
		if t := b.ReadTable(block); t != nil {
			tables = append(tables, t)
		}
	}
	return tables
}

// describeForeign says what a file is, if its outline shows that it is no instance.
func describeForeign(b *build.Builder) (message, help string) {
	isInstance := false
	for _, block := range b.Blocks {
		kind := ""
		if block.Term == vocab.Type {
			kind = outline.Canonical(block.Value)
		}
		switch {
		case block.Name == "TOUR_SECTION" || kind == "TOUR":
			return "this is a TSPLIB tour, not an instance", foreign.SolutionHelp
		case kind == "HCP":
			return "this is a TSPLIB Hamiltonian cycle problem, which has no distances", foreign.ConvertHelp
		case kind == "SOP":
			return "this is a TSPLIB sequential ordering problem, whose matrix holds precedences", foreign.ConvertHelp
		case block.Term != nil && block.Section, block.Term == vocab.Dimension, block.Term == vocab.WeightType:
			isInstance = true
		}
	}
	if isInstance {
		return "", ""
	}
	return foreign.ByLines(text.Head(b.Text))
}
