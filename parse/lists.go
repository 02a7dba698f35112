package parse

import (
	"vrpview/internal/vocab"
	"vrpview/model"
)

// scanLists reads a section whose rows are an id and any number of other ids.
func (p *parser) scanLists(term *vocab.Term) *table {
	s := p.scanStream(p.used[term])
	if s == nil {
		return nil
	}
	rows := p.in.Entries[s.entry].Rows
	if rows > maxRows {
		p.err = errTooManyRows
		return nil
	}
	t := &table{block: s.block, lists: make([][]float64, 0, rows)}
	for _, f := range s.faults {
		if f.at.Word != 1 { // a bad id is reported as such
			t.faults = append(t.faults, f)
		}
	}
	for line, values := range s.filledLines() {
		id, ok := whole(values[0])
		switch {
		case id == -1 && len(values) == 1:
			t.faults = append(t.faults, fault{at: model.Position{Line: line}, kind: terminatorFault, id: noID})
			continue
		case !ok:
			id = noID
		}
		if last := len(values) - 1; last > 1 && values[last] == -1 { // as in GTSP files
			t.faults = append(t.faults, fault{at: model.Position{Line: line, Word: int32(last + 1)}, kind: terminatorFault, id: noID})
			values = values[:last]
		}
		t.ids.add(id)
		t.lines.add(int(line))
		t.lists = append(t.lists, values[1:])
	}
	p.finishTable(t)
	return t
}
