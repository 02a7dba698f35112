package parse

import (
	"bytes"
	"iter"
	"sort"

	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// block is a key, or a section with its rows.
type block struct {
	header
	line  int32
	raw   string
	entry int
	// within is the section that a key interrupts or follows, if any.
	within *block
	// seen says that PyVRP finds the block and uses it, so that faults in it affect PyVRP.
	seen bool

	body   []byte
	commas commaMode
	// collapses says that PyVRP takes each row for an id alone, and goes on without the values.
	collapses bool
	// keyLines are the lines of the body on which a key interrupts the rows.
	keyLines map[int32]bool
}

// effect is what a fault in the block makes PyVRP do, given what it does if it reads the block.
func (b *block) effect(ifSeen model.Verdict) model.Verdict {
	if b.collapses {
		ifSeen = min(ifSeen, model.Misreads)
	}
	return rule.If(b.seen, ifSeen)
}

func (b *block) namePlace() model.Place  { return rule.Word(b.line, 1) }
func (b *block) valuePlace() model.Place { return rule.Word(b.line, 2) }

func (b *block) noun() string {
	if b.section {
		return "section"
	}
	return "key"
}

// hasIDs reports whether each row starts with an id.
func (b *block) hasIDs() bool { return b.term != nil && b.term.Shape != vocab.Stream }

// rows yields the lines of the body that PyVRP takes for rows, with their numbers.
func (b *block) rows() iter.Seq2[int32, []byte] {
	return func(yield func(int32, []byte) bool) {
		number := b.line
		for line := range bytes.Lines(b.body) {
			if number++; !isBlank(line) && !b.keyLines[number] && !yield(number, line) {
				return
			}
		}
	}
}

// isBlank reports whether a line is empty or a comment.
func isBlank(line []byte) bool {
	line = bytes.TrimSpace(line)
	return len(line) == 0 || line[0] == '#'
}

// Span returns where a word starts and ends in its line, in bytes. Word 0, or one that the
// line lacks, spans all the line's text.
func (f *File) Span(line []byte, at model.Position) (from, to int) {
	mode := commasSeparate
	if b := blockAt(f.blocks, at.Line); b != nil && b.line == at.Line {
		switch {
		case at.Word == 1:
			return b.nameSpan.from, b.nameSpan.to
		case at.Word == 2 && b.valueSpan.to > b.valueSpan.from:
			return b.valueSpan.from, b.valueSpan.to
		}
		at.Word = 0
	} else if b != nil {
		mode = b.commas
	}
	if at.Word > 0 {
		if f.isSolution {
			from = labelLength(line)
		}
		if words, _ := split(line[from:], mode, nil); int(at.Word) <= len(words) {
			return from + words[at.Word-1].from, from + words[at.Word-1].to
		}
	}
	from = len(line) - len(bytes.TrimLeft(line, " \t"))
	return from, max(from, len(bytes.TrimRight(line, " \t")))
}

// blockAt returns the block whose header is on a line, or else the section that holds it.
func blockAt(blocks []*block, line int32) *block {
	next := sort.Search(len(blocks), func(i int) bool { return blocks[i].line > line })
	if next == 0 {
		return nil
	}
	if b := blocks[next-1]; b.line == line || b.section {
		return b
	}
	return blocks[next-1].within
}

// wordAt returns the text at a position in a section.
func (p *parser) wordAt(at model.Position) string {
	line := p.lines().Line(at.Line)
	from, to := (&File{blocks: p.blocks}).Span(line, at)
	return string(line[from:to])
}

// lastLine returns the number of the last line that is not empty.
func (p *parser) lastLine() int32 {
	return int32(text.CountLines(bytes.TrimRight(p.text, " \t\r\n\x00")))
}

// endsFile reports whether the file stops within this section, with no EOF after it.
func (p *parser) endsFile(b *block) bool {
	return !p.hasEOF && b == p.blocks[len(p.blocks)-1]
}
