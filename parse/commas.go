package parse

import (
	"bytes"
	"regexp"

	"vrpview/internal/vocab"
	"vrpview/model"
)

// sampleRows is how many rows at a section's start decide its layout.
const sampleRows = 64

var zeroDecimals = regexp.MustCompile(`,0+([\s;"]|$)`)

// commaModeOf tells separating commas from decimal ones.
func commaModeOf(b *block) commaMode {
	switch {
	case b.term == nil || bytes.IndexByte(b.body, ',') < 0:
		return commasByID
	case b.term.Shape == vocab.IDLists || b.term.Shape == vocab.Stream && b.term != vocab.Weights:
		// Ids have no decimals, but a spreadsheet may write 3,00.
		if b.anySampleRow(func(line []byte) bool { return bytes.IndexByte(zeroDecimals.ReplaceAll(line, nil), ',') >= 0 }) ||
			!b.anySampleRow(zeroDecimals.Match) {
			return commasSeparate
		}
		return commasInNumbers
	case b.term == vocab.Weights:
		if b.anySampleRow(func(line []byte) bool {
			return bytes.Count(line, []byte(",")) > 1 && b.width(line, commasInNumbers) == 1
		}) {
			return commasSeparate
		}
		return commasInNumbers
	}
	// "1 50,50" is a pair, if a section of pairs has nothing else.
	need := len(b.term.Columns) + 1
	if b.anySampleRow(func(line []byte) bool {
		return b.width(line, commasByID) >= need || b.width(line, commasSeparate) != need
	}) {
		return commasByID
	}
	return commasSeparate
}

func (b *block) anySampleRow(test func(line []byte) bool) bool {
	left := sampleRows
	for _, line := range b.rows() {
		if test(line) {
			return true
		}
		if left--; left == 0 {
			break
		}
	}
	return false
}

func (b *block) width(line []byte, mode commaMode) int {
	words, _ := split(line, mode, nil)
	return len(words)
}

// commaEvidence is what the numbers with only one reading say about those with two.
type commaEvidence struct {
	decimal, thousands bool
	// pointGroup is the first number like 1.250, which is in doubt beside decimal commas.
	pointGroup model.Position
}

var pointGroup = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}\.\d{3}$`)

func (p *parser) gatherCommaEvidence() commaEvidence {
	var evidence commaEvidence
	weigh := func(word []byte, at model.Position) {
		_, how := readNumber(word)
		evidence.decimal = evidence.decimal || how == decimalComma
		evidence.thousands = evidence.thousands || how == groupedComma
		if evidence.pointGroup.Line == 0 && len(word) > 4 && word[len(word)-4] == '.' && pointGroup.Match(word) {
			evidence.pointGroup = at
		}
	}
	var words []span
	for _, b := range p.blocks {
		if b.term == nil || b.term.Shape == vocab.Text {
			continue
		}
		weigh([]byte(b.value), b.valuePlace().Position)
		for number, line := range b.rows() {
			if bytes.IndexByte(line, '.') < 0 && (evidence.decimal || bytes.IndexByte(line, ',') < 0) {
				continue
			}
			words, _ = split(line, b.commas, words[:0])
			for i, w := range words {
				weigh(w.of(line), model.Position{Line: number, Word: int32(i + 1)})
			}
		}
	}
	return evidence
}

// number reads a word, and settles 1,250 by the file's other numbers where they agree.
func (p *parser) number(word []byte) (float64, spelling) {
	v, how := readNumber(word)
	if how != eitherComma {
		return v, how
	}
	switch evidence := p.commaEvidence(); {
	case evidence.decimal && !evidence.thousands:
		return v / 1000, decimalComma
	case evidence.thousands && !evidence.decimal:
		return v, groupedComma
	}
	return v, eitherComma
}
