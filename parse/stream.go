package parse

import (
	"iter"

	"vrpview/internal/bulk"
	"vrpview/internal/parallel"
	"vrpview/internal/text"
	"vrpview/model"
)

// stream is a section as one run of numbers, with the index at which each line starts.
type stream struct {
	*block
	values     []float64
	lineStarts []int32
	faults     []fault
}

// scanStream returns nil for a section that the file lacks. It counts the values first, so
// that chunks can be read side by side into one slice.
func (p *parser) scanStream(b *block) *stream {
	if b == nil {
		return nil
	}
	chunks, lineCount := p.chunksOf(b)
	starts := make([]int, len(chunks)+1)
	parallel.Each(len(chunks), func(i int) { starts[i+1] = chunks[i].countValues() })
	for i := range chunks {
		starts[i+1] += starts[i]
	}
	s := &stream{block: b, values: bulk.Make[float64](starts[len(chunks)]), lineStarts: make([]int32, lineCount)}
	parallel.Each(len(chunks), func(i int) { chunks[i].scanValues(s, starts[i]) })
	s.faults = p.collect(chunks)
	rows := 0
	for range s.filledLines() {
		rows++
	}
	p.in.Entries[b.entry].Rows = rows
	return s
}

// filledLines yields each line that has values, by number.
func (s *stream) filledLines() iter.Seq2[int32, []float64] {
	return func(yield func(int32, []float64) bool) {
		for i, start := range s.lineStarts {
			end := len(s.values)
			if i+1 < len(s.lineStarts) {
				end = int(s.lineStarts[i+1])
			}
			if end > int(start) && !yield(s.line+1+int32(i), s.values[start:end]) {
				return
			}
		}
	}
}

// cells yields each value with its position.
func (s *stream) cells() iter.Seq2[model.Position, float64] {
	return func(yield func(model.Position, float64) bool) {
		for line, values := range s.filledLines() {
			for i, v := range values {
				if !yield(model.Position{Line: line, Word: int32(i + 1)}, v) {
					return
				}
			}
		}
	}
}

func (c *chunk) scanValues(s *stream, index int) {
	number := c.firstLine()
	for line, at := c.offset, 0; at < len(c.data); line, number = line+1, number+1 {
		s.lineStarts[line] = int32(index)
		end := text.LineEnd(c.data, at)
		count, plain := scanPlainValues(c.data, at, end, s.values[index:])
		if !plain {
			count = c.scanOddValues(c.data[at:end], number, s.values[index:])
		}
		at, index = end, index+count
	}
}

// scanPlainValues reads s[at:end] if it is all plain numbers. What it writes before it finds
// otherwise stays within the line's own values.
func scanPlainValues(s []byte, at, end int, values []float64) (count int, plain bool) {
	for {
		// As in scanPlainRow, a whole number is worth sparing the call.
		if at+8 < end {
			if v, digits := leadingDigits(eightBytes(s, at)); digits > 0 && s[at+digits] == ' ' {
				values[count], count, at = float64(v), count+1, at+digits+1
				continue
			}
		}
		if at = skipBlanks(s, at); at == end || s[at] == '\n' {
			return count, true
		}
		var v float64
		if v, at = scanPlain(s, at); at == 0 {
			return 0, false
		}
		values[count] = v
		count++
	}
}

func (r *rowReader) scanOddValues(line []byte, number int32, values []float64) int {
	words := r.split(line, number)
	for i, w := range words {
		values[i] = r.value(w.of(line), model.Position{Line: number, Word: int32(i + 1)}, noID)
	}
	return len(words)
}
