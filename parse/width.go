package parse

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// valueCount counts a row's values, without any text that follows the first least of them.
func valueCount(line []byte, words []span, least int) int {
	count := len(words) - 1
	for count > least && !startsNumber(line[words[count].from]) {
		if _, how := readNumber(words[count].of(line)); how != unreadable || isMistyped(words[count].of(line)) {
			break
		}
		count--
	}
	return count
}

// settleWidth returns how many values each row should have, going by the first rows.
func (p *parser) settleWidth(b *block, lineCount int) (width int, usable bool) {
	need := len(b.term.Columns)
	usual, unanimous := usualWidth(b, need)
	// Wide first rows over countless short ones must not claim memory for all.
	affordable := usual <= 8 || usual*lineCount <= 4*len(b.body)
	switch {
	case usual < 0 || usual == need || !affordable:
		return need, true
	case usual > need && (b.term.Loads || b.term == vocab.Coordinates || b.term == vocab.Display):
		return usual, true
	case !unanimous:
		return need, true
	}
	p.countUnreadRows(b)
	p.meant[b.term] = true
	effect := b.effect(model.Refuses)
	if b.term == vocab.Windows && usual > need {
		effect = b.effect(model.Misreads)
	}
	for number := range b.rows() {
		p.doubt(columnCount.Causing(effect), rule.Line(number),
			fmt.Sprintf("the rows of %s have %s instead of %d, so it is not read", b.name, phrase.Count(usual+1, "column"), need+1),
			"write each row as: id "+strings.Join(b.term.Columns, " "))
		break
	}
	return 0, false
}

// usualWidth returns the commonest number of values in the first rows, or -1 if there is no
// row, and whether several rows all have it.
func usualWidth(b *block, least int) (usual int, unanimous bool) {
	var widths []int
	var firstID []byte
	for _, line := range b.rows() {
		words, _ := split(line, b.commas, nil)
		if len(words) == 0 || isProse(line, words) || string(bytes.TrimSpace(line)) == "-1" {
			continue
		}
		if firstID == nil {
			firstID = words[0].of(line)
		} else if len(widths) == sampleRows || len(widths) > 2 && bytes.Equal(firstID, words[0].of(line)) {
			break
		}
		widths = append(widths, valueCount(line, words, least))
	}
	usual, most := -1, 0
	for _, width := range widths {
		count := len(slices.DeleteFunc(slices.Clone(widths), func(w int) bool { return w != width }))
		if count > most || count == most && width == least {
			usual, most = width, count
		}
	}
	return usual, most > 1 && most == len(widths)
}
