package parse

import (
	"bytes"
	"math"

	"vrpview/internal/bulk"
	"vrpview/internal/parallel"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// table is a section whose rows start with an id, in file order.
type table struct {
	*block
	ids, lines sequence
	faults     []fault
	// columns holds the values of a section of fixed width, and lists those of a section of id lists.
	columns [][]float64
	lists   [][]float64
}

// scanTables reads all sections of one shape, and leaves out those with no usable row.
func (p *parser) scanTables(shape vocab.Shape) []*table {
	var tables []*table
	for _, b := range p.blocks {
		if b.term == nil || b.term.Shape != shape || p.used[b.term] != b || p.isBackhaulList(b) {
			continue
		}
		if t := p.scanTable(b); t != nil {
			tables = append(tables, t)
		}
	}
	return tables
}

func (p *parser) scanTable(b *block) *table {
	chunks, lineCount := p.chunksOf(b)
	if lineCount > maxRows {
		p.countUnreadRows(b)
		if p.in.Entries[b.entry].Rows > maxRows {
			p.err = errTooManyRows
			return nil
		}
	}
	width, ok := p.settleWidth(b, lineCount)
	if !ok {
		return nil
	}
	capacity, starts := rowCapacity(chunks, lineCount)
	t := &table{block: b, columns: make([][]float64, width)}
	for i := range t.columns {
		t.columns[i] = bulk.Make[float64](capacity)
	}
	ids, lines := make([]sequence, len(chunks)), make([]sequence, len(chunks))
	parallel.Each(len(chunks), func(i int) { ids[i], lines[i] = chunks[i].scanRows(t.columns, starts[i]) })

	for i := range chunks {
		if starts[i] != t.ids.n {
			for _, column := range t.columns {
				copy(column[t.ids.n:], column[starts[i]:starts[i]+ids[i].n])
			}
		}
		t.ids.extend(ids[i])
		t.lines.extend(lines[i])
	}
	t.faults = p.collect(chunks)
	p.finishTable(t)
	return t
}

// rowCapacity returns room for all rows, and where each chunk's go. Lines stand in for
// rows, unless they are so short that most must be empty.
func rowCapacity(chunks []chunk, lineCount int) (capacity int, starts []int) {
	for _, c := range chunks {
		starts = append(starts, capacity)
		if lineCount < maxRows && len(c.data) >= 3*c.lineCount {
			capacity += c.lineCount
			continue
		}
		for line := range bytes.Lines(c.data) {
			if !isBlank(line) {
				capacity++
			}
		}
	}
	return capacity, starts
}

// scanRows fills the columns from the given row on.
func (c *chunk) scanRows(columns [][]float64, row int) (ids, lines sequence) {
	number := c.firstLine()
	for at := 0; at < len(c.data); number++ {
		id, end := scanPlainRow(c.data, at, columns, row)
		isRow := true
		if end == 0 {
			end = text.LineEnd(c.data, at)
			id, isRow = c.scanOddRow(c.data[at:end], number, columns, row)
		}
		if at = end; isRow {
			ids.add(id)
			lines.add(int(number))
			row++
		}
	}
	return ids, lines
}

// scanPlainRow reads an id and one plain number for each column. It returns where the next
// line starts, or 0 if this one is anything else.
func scanPlainRow(s []byte, at int, columns [][]float64, row int) (id, end int) {
	at = skipBlanks(s, at)
	digits, count := leadingDigits(eightBytes(s, at))
	if at += count; count == 0 || at == len(s) || !isSpace(s[at]) {
		return 0, 0
	}
	for _, column := range columns {
		// A whole number after one space is nearly every cell, and is worth sparing the call.
		if at+9 < len(s) && s[at] != '\n' {
			if v, count := leadingDigits(eightBytes(s, at+1)); count > 0 && isSpace(s[at+1+count]) {
				column[row], at = float64(v), at+1+count
				continue
			}
		}
		if column[row], at = scanPlain(s, skipBlanks(s, at)); at == 0 {
			return 0, 0
		}
	}
	switch at = skipBlanks(s, at); {
	case at == len(s):
		return int(digits), at
	case s[at] == '\n':
		return int(digits), at + 1
	}
	return 0, 0
}

func (r *rowReader) scanOddRow(line []byte, number int32, columns [][]float64, row int) (id int, isRow bool) {
	words := r.split(line, number)
	if len(words) == 0 {
		return 0, false
	}
	if id = r.id(words[0].of(line), number); id == -1 && len(words) == 1 {
		r.faults = append(r.faults, fault{at: model.Position{Line: number}, kind: terminatorFault, id: noID})
		return 0, false
	}
	switch width := len(columns); {
	case len(words) > width+1 && valueCount(line, words, width) == width:
		r.faults = append(r.faults, fault{at: model.Position{Line: number, Word: int32(width + 2)}, kind: trailingFault, id: id})
	case len(words) != width+1:
		// Nothing says which value is missing or extra, so none of them is trusted.
		r.faults = append(r.faults, fault{at: model.Position{Line: number}, kind: widthFault, id: id})
		for _, column := range columns {
			column[row] = math.NaN()
		}
		return id, true
	}
	for i, column := range columns {
		column[row] = r.value(words[i+1].of(line), model.Position{Line: number, Word: int32(i + 2)}, id)
	}
	return id, true
}
