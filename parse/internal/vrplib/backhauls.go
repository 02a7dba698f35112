package vrplib

import (
	"bytes"
	"slices"

	"vrpview/internal/outline"
	"vrpview/internal/scan"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/parse/internal/build"
)

// isBackhaulList tells a list of ids, which ends in -1, from rows of quantities.
func isBackhaulList(block *outline.Block) bool {
	if block == nil || block.Term != vocab.Backhaul {
		return false
	}
	body := bytes.TrimSpace(block.Body)
	last := bytes.Fields(body[bytes.LastIndexByte(body, '\n')+1:])
	if len(last) == 0 || string(last[len(last)-1]) != "-1" {
		return false
	}
	// Rows of quantities may end in -1 too, but they start with the depot's 0, which is no id.
	return !block.AnySampleRow(func(line []byte) bool {
		words := scan.Words(line, block.Commas)
		if len(words) < 2 {
			return false
		}
		v, _ := scan.Number(words[1].Of(line))
		return v == 0
	})
}

// readBackhaulList makes pickups of the listed clients' demands.
func readBackhaulList(b *build.Builder) {
	block, in := b.Used[vocab.Backhaul], b.In
	if !isBackhaulList(block) {
		return
	}
	block.Commas = scan.CommasSeparate
	s := b.ReadStream(block)
	b.ReportFaults(block, s.Faults)
	addBackhauls(in)
	for at, v := range s.Cells() {
		if v == -1 {
			continue
		}
		if node, ok := b.Resolve(block, v, model.Place{Position: at}); ok {
			makePickup(in, node)
		}
	}
}

// addBackhauls gives each column of demands an empty one of backhauls, on the same lines.
func addBackhauls(in *model.Instance) {
	in.Backhaul = slices.Clone(in.Demand)
	for d := range in.Backhaul {
		in.Demand[d].Values = slices.Clone(in.Demand[d].Values) // the outline keeps the rows as written
		in.Backhaul[d].Values = make([]float64, in.Size)
	}
}

func makePickup(in *model.Instance, node int) {
	for d := range in.Demand {
		in.Backhaul[d].Values[node] += in.Demand[d].Values[node]
		in.Demand[d].Values[node] = 0
	}
}
