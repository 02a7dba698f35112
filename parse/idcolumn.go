package parse

import (
	"fmt"
	"slices"

	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// finishTable numbers rows that have labels for ids, and drops a second run of ids.
func (p *parser) finishTable(t *table) {
	if t.ids.n > 1 && t.ids.all != nil && !slices.ContainsFunc(t.ids.all, func(id int) bool { return id != noID }) {
		p.numberLabels(t)
	}
	p.cutAtRestart(t)
	for i := range t.columns {
		t.columns[i] = t.columns[i][:t.ids.n]
	}
	p.in.Entries[t.entry].Rows = t.ids.n
}

// numberLabels gives each node's label, such as C17, the number of its row in the first
// section that has labels. Other rows with labels are numbered in order.
func (p *parser) numberLabels(t *table) {
	if t.term.Shape != vocab.NodeRows {
		t.ids = sequence{first: 1, n: t.ids.n}
		return
	}
	if p.labels == nil {
		p.labels = make(map[string]int, t.ids.n)
		p.found.Add(otherNumbering, rule.Word(int32(t.lines.first), 1),
			"the rows have labels for ids; they are numbered from 1 in this order", "nothing to do")
	}
	var ids sequence
	var words []span
	for number, line := range t.rows() {
		if ids.n == t.ids.n || int(number) != t.lines.at(ids.n) {
			continue
		}
		words, _ = split(line, t.commas, words[:0])
		label := words[0].of(line)
		if p.labels[string(label)] == 0 {
			p.labels[string(label)] = len(p.labels) + 1
		}
		ids.add(p.labels[string(label)])
	}
	t.ids = ids
}

// cutAtRestart finds the place where a section's name was lost: the ids run in order, and
// then do so again from the start.
func (p *parser) cutAtRestart(t *table) {
	ids, run := t.ids.all, 1
	for run < len(ids) && ids[run] == ids[0]+run {
		run++
	}
	if run < 2 || run >= len(ids) || ids[run] != ids[0] {
		return
	}
	restart := int32(t.lines.at(run))
	effect := p.surplusEffect(t)
	if slices.ContainsFunc(t.faults, func(f fault) bool { return f.at.Line >= restart }) {
		effect = model.Refuses
	} else if run+1 == len(ids) { // one well-formed row is more likely a mistyped id
		return
	}
	if run+1 < len(ids) && ids[run+1] != ids[0]+1 {
		return
	}
	p.doubt(rowsOutsideSection.Causing(t.effect(effect)), rule.Word(restart, 1),
		fmt.Sprintf("the ids of %s start again at %d, so the rest of it is not read", t.name, ids[0]),
		"is a section's name missing above this line?")
	if t.lists != nil {
		t.lists = t.lists[:run]
	}
	p.depotsInDoubt = p.depotsInDoubt || p.used[vocab.Depots] == nil
	t.ids, t.lines.n = sequence{first: ids[0], n: run}, run
	t.faults = slices.DeleteFunc(t.faults, func(f fault) bool { return f.at.Line >= restart })
}
