package parse

import (
	"bytes"
	"math"

	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// noID stands for an id that could not be read.
const noID = math.MinInt

// rowReader reads the lines that are not plain numbers, and notes what is odd about them.
// Each chunk of a section has its own, so that chunks can be read side by side.
type rowReader struct {
	*parser
	block  *block
	faults []fault
	habits habits
	words  []span
}

// split returns the words of a row, or none if the line is not one.
func (r *rowReader) split(line []byte, number int32) []span {
	if isBlank(line) || r.block.keyLines[number] {
		return nil
	}
	words, has := split(line, r.block.commas, r.words[:0])
	r.words = words
	at := model.Position{Line: number}
	switch {
	case len(words) == 0 && !has.comment:
		r.habits.note(separatorHabit, r.block, at)
		return nil
	case len(words) == 0 || isProse(line, words) && r.label(words[0].of(line)) == 0:
		// One word among groups is an empty group to PyVRP, which it drops.
		fails := bytes.IndexByte(line, ':') >= 0 || r.block.seen && (r.block.term != vocab.Groups || len(bytes.Fields(line)) > 1)
		r.faults = append(r.faults, fault{at: at, kind: proseFault, effect: rule.If(fails, model.Refuses), id: noID})
		return nil
	}
	for r.block.term == vocab.Depots && len(words) > 1 && r.isRemark(words[len(words)-1].of(line)) {
		words, has.comment = words[:len(words)-1], true
	}
	if has.comment {
		r.habits.note(commentHabit, r.block, at)
	}
	if has.separators {
		r.habits.note(separatorHabit, r.block, at)
	}
	return words
}

// isRemark reports whether a word is text, such as a depot's name after its id.
func (r *rowReader) isRemark(word []byte) bool {
	// countPlain takes a word of e's for a value, and the two must agree.
	return !startsNumber(word[0]) && len(bytes.Trim(word, "eE0123456789+-.")) > 0 && !isMistyped(word) && r.label(word) == 0
}

// label returns the id of the node that a word names in a section of references, or 0.
func (r *rowReader) label(word []byte) int {
	if term := r.block.term; r.labels == nil || term != vocab.Depots && term != vocab.HomeDepots && term.Shape != vocab.IDLists {
		return 0
	}
	return r.labels[string(word)]
}

// id reads a row's first word. PyVRP drops it unread, so no spelling matters but a colon.
func (r *rowReader) id(word []byte, number int32) int {
	word, colon := bytes.CutSuffix(word, []byte(":"))
	if colon {
		r.habits.note(separatorHabit, r.block, model.Position{Line: number})
	}
	v, _ := readNumber(word)
	if id, ok := whole(v); ok {
		return id
	}
	return noID
}

// value reads one cell of the row with the given id.
func (r *rowReader) value(word []byte, at model.Position, id int) float64 {
	v, how := r.number(word)
	switch how {
	case plain:
	case decimalComma:
		r.habits.note(decimalCommaHabit, r.block, at)
	case respelt, groupedComma:
		r.habits.note(spellingHabit, r.block, at)
	case eitherComma:
		r.faults = append(r.faults, fault{at: at, kind: commaFault, id: id})
	case notFinite:
		if v > 0 && r.block.isLimit(at.Word) {
			r.faults = append(r.faults, fault{at: at, kind: infinityFault, id: id})
			break
		}
		r.faults = append(r.faults, fault{at: at, kind: finiteFault, id: id})
		return math.NaN()
	case unreadable:
		if id := r.label(word); id != 0 {
			r.habits.note(labelHabit, r.block, at)
			return float64(id)
		}
		r.faults = append(r.faults, fault{at: at, kind: numberFault, id: id})
	}
	return v
}

// isLimit reports whether infinity has a clear meaning for a word: no limit, or no road.
func (b *block) isLimit(word int32) bool {
	switch b.term {
	case vocab.Capacity, vocab.Capacities, vocab.MaxDistance, vocab.MaxDistances, vocab.MaxDuration, vocab.MaxDurations,
		vocab.MaxReloads, vocab.ReloadLimits, vocab.Distance, vocab.Weights:
		return true
	}
	return b.section && word >= 2 && int(word-2) < len(b.term.Columns) && b.term.Columns[word-2] == "closing_time"
}

// chunk is a run of a section's lines, and what was odd in them.
type chunk struct {
	rowReader
	data []byte
	// offset counts the section's lines before this chunk.
	offset, lineCount int
}

func (p *parser) chunksOf(b *block) (chunks []chunk, lineCount int) {
	for _, data := range text.Chunks(b.body) {
		count := text.CountLines(data)
		chunks = append(chunks, chunk{rowReader: rowReader{parser: p, block: b}, data: data, offset: lineCount, lineCount: count})
		lineCount += count
	}
	return chunks, lineCount
}

func (c *chunk) firstLine() int32 { return c.block.line + 1 + int32(c.offset) }

// collect takes over what the chunks noted, in file order.
func (p *parser) collect(chunks []chunk) (faults []fault) {
	total := 0
	for i := range chunks {
		total += len(chunks[i].faults)
	}
	faults = make([]fault, 0, total)
	for i := range chunks {
		faults = append(faults, chunks[i].faults...)
		p.habits.merge(&chunks[i].habits)
	}
	return faults
}

// skipBlanks returns the offset of the next byte that is not a space within the line.
func skipBlanks(s []byte, at int) int {
	for at < len(s) && (s[at] == ' ' || s[at] == '\t' || s[at] == '\r') {
		at++
	}
	return at
}
