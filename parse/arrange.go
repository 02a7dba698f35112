package parse

import (
	"fmt"
	"math"
	"slices"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	badID      = rule.BadID
	repeatedID = rule.RepeatedID
	missingRow = rule.MissingRow
	rowOrder   = rule.Define(rule.Rule{
		Name: "row-order", Severity: model.Warning, Effect: model.Misreads,
		Summary: "rows that are not in id order",
		Explanation: `vrpview goes by the ids. PyVRP drops them and goes by row order, so it gives values to the
			wrong nodes. Sort the rows, or let "vrpview export --format vrplib" do so.`,
	})
	mixedNumbering = rule.MixedNumbering
)

// arrange returns the row of a table for each member of the roster, or -1 where there is
// none. It returns nil if the rows are already in order. It reports all of the table's faults.
func (p *parser) arrange(t *table, r roster) (rowOf []int32) {
	size := r.size()
	if own, distinct := ascending(t.ids); distinct && size > 0 && t.ids.n == size && own.all == nil && own.first != r.ids.first &&
		r.ids.all == nil {
		p.found.Add(mixedNumbering, rule.Word(int32(t.lines.first), 1),
			fmt.Sprintf("the ids of %s start at %d, but elsewhere at %d; its rows are matched in order", t.name, own.first, r.ids.first),
			"use the same ids in all sections")
		r.ids = own
	}
	cutOff := t.ids.n < size && p.endsFile(t.block) && t.ids.all == nil && (t.ids.n == 0 || t.ids.first == r.ids.first)
	if cutOff {
		p.reportCutOff(t.block, t.ids.n, size, "rows")
		t.faults = p.withoutLastLine(t.faults)
	}
	p.reportFaults(t.block, t.faults, r, len(t.columns))
	if size == 0 || t.ids.n == size && t.ids.first == r.ids.first && slices.Equal(t.ids.all, r.ids.all) {
		return nil
	}

	rowOf = slices.Repeat([]int32{-1}, size)
	var rejected []int32
	firstMoved := -1
	for row := range t.ids.n {
		index, ok := r.index(t.ids.at(row))
		if !ok || rowOf[index] >= 0 {
			rejected = append(rejected, int32(row))
			continue
		}
		if rowOf[index] = int32(row); index != row && firstMoved < 0 {
			firstMoved = row
		}
	}
	effect := rule.If(firstMoved >= 0, model.Misreads)
	switch {
	case t.ids.n > size:
		effect = p.surplusEffect(t)
	case t.ids.n < size && t.term == vocab.Shipments: // it fails only on a delivery past the last row
		pastEnd := slices.ContainsFunc(t.columns[len(t.columns)-1], func(id float64) bool { return id > float64(t.ids.n) })
		effect = max(model.Misreads, rule.If(pastEnd || t.ids.n == 0, model.Refuses))
	case t.ids.n < size && !t.isBroadcast():
		effect = model.Refuses
	}
	effect = t.effect(effect)
	p.in.Uncertain = p.in.Uncertain || len(rejected) > 0
	for _, row := range rejected {
		// A row of the wrong width may have lost its id, so its first number says nothing.
		if !t.hasWidthFault(int(row)) {
			p.reportRejectedRow(t, int(row), r, rowOf, effect)
		}
	}
	switch {
	case t.ids.n < size && !cutOff:
		p.reportMissingRows(t, r, rowOf, effect)
	case t.ids.n == size && len(rejected) == 0:
		index, _ := r.index(t.ids.at(firstMoved))
		p.found.Add(rowOrder.Causing(t.effect(rule.If(t.orderMatters(rowOf), model.Misreads))),
			rule.About(r.kind, index, t.idPosition(firstMoved)),
			fmt.Sprintf("%s is not in id order: this row is for %s %d, but PyVRP gives it to %s %d", t.name, r.noun, t.ids.at(firstMoved),
				r.noun, r.ids.at(firstMoved)),
			`sort the rows by id, or run "vrpview export --format vrplib"`)
	}
	return rowOf
}

func (t *table) idPosition(row int) model.Position {
	return model.Position{Line: int32(t.lines.at(row)), Word: 1}
}

func (t *table) hasWidthFault(row int) bool {
	at, found := slices.BinarySearchFunc(t.faults, t.lines.at(row), func(f fault, line int) int { return int(f.at.Line) - line })
	return found && t.faults[at].kind == widthFault
}

// isBroadcast reports whether PyVRP applies the table's only row to all.
func (t *table) isBroadcast() bool {
	return t.ids.n == 1 && t.term.Twin != nil && t.term != vocab.Capacities && t.term != vocab.ServiceTimes
}

// orderMatters reports whether reading by row order gives other values than reading by id.
func (t *table) orderMatters(rowOf []int32) bool {
	for index, row := range rowOf {
		if t.lists != nil && !slices.Equal(t.lists[index], t.lists[row]) {
			return true
		}
		for _, column := range t.columns {
			if column[index] != column[row] {
				return true
			}
		}
	}
	return false
}

// surplusEffect is what PyVRP does with more rows than it expects. It fails only where it
// happens to compare lengths.
func (p *parser) surplusEffect(t *table) model.Verdict {
	isVRPB := p.in.Type == "VRPB"
	switch t.term {
	case vocab.Coordinates:
		return max(model.Misreads, rule.If(p.in.Metric == model.Explicit || isVRPB || p.used[vocab.Allowed] != nil ||
			p.used[vocab.Shipments] != nil, model.Refuses))
	case vocab.Backhaul:
		return max(model.Misreads, rule.If(isVRPB, model.Refuses))
	case vocab.ReleaseTimes, vocab.Shipments:
		return model.Refuses
	}
	return max(model.Misreads, rule.If(isPerVehicle(t.term), model.Refuses))
}

func (p *parser) reportRejectedRow(t *table, row int, r roster, rowOf []int32, effect model.Verdict) {
	id := t.ids.at(row)
	index, known := r.index(id)
	broken, at := badID.Causing(effect), model.Place{Position: t.idPosition(row)}
	if known {
		broken, at = repeatedID.Causing(effect), rule.About(r.kind, index, at.Position)
	}
	if p.found.Fold(broken, at) {
		return
	}
	help := "correct the id, or delete the row"
	if row < len(rowOf) && rowOf[row] < 0 {
		help = fmt.Sprintf("%s %d has no row: is this it?", r.noun, r.ids.at(row))
	}
	switch {
	case known:
		p.found.Add(broken, at, fmt.Sprintf("%s %d already has a row in %s, on line %d", r.noun, id, t.name,
			t.lines.at(int(rowOf[index]))), help)
	case id == noID:
		p.found.Add(broken, at, phrase.Quote(p.wordAt(at.Position))+" is not an id", help)
	default:
		p.found.Add(broken, at, fmt.Sprintf("there is no %s %d; the ids run from %s", r.noun, id, r.extent()), help)
	}
}

func (p *parser) reportMissingRows(t *table, r roster, rowOf []int32, effect model.Verdict) {
	var missing []int
	for index, row := range rowOf {
		if row < 0 {
			missing = append(missing, index)
		}
	}
	// The row after the gap shows best where the missing one belongs.
	line := t.line
	if next := slices.IndexFunc(rowOf[missing[0]:], func(row int32) bool { return row >= 0 }); next >= 0 {
		line = int32(t.lines.at(int(rowOf[missing[0]+next])))
	}
	noun := r.noun
	if len(missing) > 1 {
		noun += "s"
	}
	help := "add a row for each " + r.noun
	if r.kind == model.AboutNode && p.isDepot[missing[0]] {
		help += ", depots too"
	}
	p.found.Add(missingRow.Causing(effect), rule.About(r.kind, missing[0], model.Position{Line: line}),
		fmt.Sprintf("%s has %s of %s rows: none for %s %s", t.name, phrase.Grouped(t.ids.n), phrase.Grouped(r.size()), noun,
			phrase.Runs(missing, r.ids.at, 4)), help)
}

// columnsOf returns a table's columns in id order, with NaN for a missing row.
func (p *parser) columnsOf(t *table, r roster) []model.Column {
	rowOf := p.arrange(t, r)
	var lines []int32
	if rowOf != nil || t.lines.all != nil {
		lines = make([]int32, r.size())
		for index := range lines {
			if row := rowFor(rowOf, index); row >= 0 {
				lines[index] = int32(t.lines.at(row))
			}
		}
	}
	columns := make([]model.Column, len(t.columns))
	for i, values := range t.columns {
		if rowOf != nil {
			values = slices.Repeat([]float64{math.NaN()}, len(rowOf))
			for index, row := range rowOf {
				if row >= 0 {
					values[index] = t.columns[i][row]
				}
			}
		}
		columns[i] = model.Column{Values: values, Lines: lines,
			First: model.Position{Line: max(t.line, int32(t.lines.first)), Word: int32(i + 2)}}
	}
	return columns
}

func rowFor(rowOf []int32, index int) int {
	if rowOf == nil {
		return index
	}
	return int(rowOf[index])
}
