package parse

import (
	"fmt"
	"slices"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

var (
	countMismatch  = rule.CountMismatch
	fileCutOff     = rule.FileCutOff
	otherNumbering = rule.OtherNumbering
	idGap          = rule.IDGap
)

// roster is the set of ids of the nodes or of the vehicles.
type roster struct {
	// ids ascend.
	ids  sequence
	kind model.Kind
	noun string
}

func (r roster) size() int { return r.ids.n }

func (r roster) index(id int) (int, bool) {
	if r.ids.all != nil {
		return slices.BinarySearch(r.ids.all, id)
	}
	return id - r.ids.first, id >= r.ids.first && id < r.ids.first+r.ids.n
}

// countsFromOne reports whether each id is its row's position.
func (r roster) countsFromOne() bool { return r.ids.all == nil && r.ids.first == 1 }

func (r roster) extent() string {
	if r.ids.n == 0 {
		return "none"
	}
	return fmt.Sprintf("%d to %d", r.ids.first, r.ids.at(r.ids.n-1))
}

// settleSize returns the count that the rows support. Memory follows it, so the declared
// count wins only with rows to back it. otherVote is a count from elsewhere, or 0.
func settleSize(declared int, tables []*table, otherVote int) int {
	votes := map[int]int{otherVote: 1}
	for _, t := range tables {
		votes[t.ids.n]++
		if n := t.ids.n; declared > 0 && declared <= 2*n && t.ids.first == 1 && t.ids.at(n-1) == declared {
			return declared
		}
	}
	if delete(votes, 0); votes[declared] > 0 {
		return declared
	}
	size := 0
	for n, count := range votes {
		if count > votes[size] || count == votes[size] && n > size {
			size = n
		}
	}
	return size
}

// settleIDs returns 1 to size, unless the complete tables show another numbering.
func settleIDs(size int, tables []*table) (ids sequence, shownBy *table) {
	ids = sequence{first: 1, n: size}
	for _, t := range tables {
		own, distinct := ascending(t.ids)
		switch {
		case size == 0 || t.ids.n != size || !distinct:
		case own.all == nil && own.first == 1:
			return own, nil
		case shownBy == nil || ids.all != nil && own.all == nil:
			ids, shownBy = own, t
		}
	}
	if shownBy == nil && len(tables) > 0 && tables[0].ids.n > 1 && tables[0].ids.at(0) == 0 && tables[0].ids.at(1) == 1 {
		ids.first = 0
	}
	return ids, shownBy
}

// ascending sorts ids, and reports whether all are readable and different.
func ascending(ids sequence) (sorted sequence, distinct bool) {
	if ids.all == nil {
		return ids, ids.first != noID
	}
	low, high := slices.Min(ids.all), slices.Max(ids.all)
	if low == noID || high-low < ids.n-1 {
		return sorted, false
	}
	if high-low == ids.n-1 { // a shuffle needs no sorting
		met := make([]bool, ids.n)
		for _, id := range ids.all {
			met[id-low] = true
		}
		return sequence{first: low, n: ids.n}, !slices.Contains(met, false)
	}
	all := slices.Clone(ids.all)
	slices.Sort(all)
	return sequence{first: low, n: ids.n, all: all}, len(slices.Compact(all)) == ids.n
}

// settleRoster decides which ids there are, and reports where that is not 1 to the key's count.
func (p *parser) settleRoster(r *roster, size int, tables []*table) {
	var shownBy *table
	if r.ids, shownBy = settleIDs(size, tables); shownBy == nil {
		return
	}
	// A first row numbered 0 ahead of 2, 3, ... is a known slip, not a lost row.
	from := 1
	if r.ids.first == 0 && size > 1 && r.ids.at(1) == 2 {
		from = 2
	}
	for i := from; i < len(r.ids.all); i++ {
		if before, id := r.ids.at(i-1), r.ids.at(i); id != before+1 {
			line := shownBy.lines.at(slices.Index(shownBy.ids.all, id))
			p.found.Add(idGap, rule.About(r.kind, i, model.Position{Line: int32(line), Word: 1}),
				fmt.Sprintf("the %s ids skip from %d to %d", r.noun, before, id), "check that no row is lost, and renumber the rows from 1")
			return
		}
	}
	p.found.Add(otherNumbering, rule.Word(int32(shownBy.lines.first), 1),
		fmt.Sprintf("the %s ids run from %s, not from 1 to %d", r.noun, r.extent(), size),
		"nothing to do; solvers will number the rows from 1")
}

// reportCountMismatch reports a key that no table agrees with.
func (p *parser) reportCountMismatch(key *block, declared int, r roster, tables []*table, effect model.Verdict) {
	at := slices.IndexFunc(tables, func(t *table) bool { return t.ids.n == r.size() })
	rows := fmt.Sprintf("the matrix has %s", phrase.Count(r.size(), r.noun))
	if at >= 0 {
		t := tables[at]
		if len(tables) == 1 && declared > r.size() && p.endsFile(t.block) {
			p.reportCutOff(t.block, r.size(), declared, "rows")
			t.faults = p.withoutLastLine(t.faults)
			return
		}
		rows = fmt.Sprintf("%s (line %d) has %s", t.name, t.line, phrase.Count(r.size(), "row"))
	}
	help := fmt.Sprintf("write %s : %d, or correct the rows", key.name, r.size())
	if r.kind == model.AboutNode && declared == r.size()-1 {
		help = fmt.Sprintf("DIMENSION counts the depots too: write DIMENSION : %d", r.size())
	}
	p.doubt(countMismatch.Causing(effect), key.valuePlace(), fmt.Sprintf("%s is %d, but %s", key.name, declared, rows), help)
}

const cutOffHelp = "it seems cut off: write or fetch it again"

func (p *parser) reportCutOff(b *block, have, want int, unit string) {
	if p.saved.Damage == nil {
		p.doubt(fileCutOff.Causing(b.effect(model.Refuses)), rule.Line(p.lastLine()),
			fmt.Sprintf("the file ends after %s of the %s %s of %s", phrase.Grouped(have), phrase.Grouped(want), unit, b.name), cutOffHelp)
	}
}

// withoutLastLine drops the faults of the half row at which a file was cut.
func (p *parser) withoutLastLine(faults []fault) []fault {
	last := p.lastLine()
	return slices.DeleteFunc(faults, func(f fault) bool { return f.at.Line == last })
}
