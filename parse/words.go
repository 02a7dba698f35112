package parse

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// span is a run of bytes in a line.
type span struct{ from, to int }

func (s span) of(line []byte) []byte { return line[s.from:s.to] }

// commaMode says what a comma is in a section.
type commaMode uint8

const (
	commasInNumbers commaMode = iota
	commasSeparate
	// commasByID lets each row decide: an id is a whole number, so a comma after it separates.
	commasByID
)

// decoration is what a line has besides words and spaces.
type decoration struct {
	separators, comment bool
}

// split appends the words of a line to words. Spaces of any kind, semicolons, bars and
// quotes separate words, and #, //, % or ! starts a comment.
func split(line []byte, mode commaMode, words []span) ([]span, decoration) {
	commas := mode == commasSeparate || mode == commasByID && commaFollowsID(line)
	var has decoration
	start, quoted := -1, false
	var at, size int
	for ; at < len(line); at += size {
		r := rune(line[at])
		if size = 1; r >= utf8.RuneSelf {
			r, size = utf8.DecodeRune(line[at:])
		}
		if r == '#' && startsComment(line, at, start) || r == '/' && bytes.HasPrefix(line[at:], []byte("//")) ||
			(r == '%' || r == '!') && start < 0 && len(bytes.TrimSpace(line[at+1:])) > 0 {
			has.comment = true
			break
		}
		switch {
		case r >= '-' && r <= '9':
		case r == ' ' || unicode.IsSpace(r):
			r = ' '
		case r == ',' && !quoted && (commas || start < 0 || at+1 == len(line) || !isDigit(line[at+1])), isSeparator(r):
			quoted = quoted != (r == '"')
			r, has.separators = ' ', true
		}
		if r != ' ' && start < 0 {
			start = at
		} else if r == ' ' && start >= 0 {
			words, start = append(words, span{start, at}), -1
		}
	}
	if start >= 0 {
		words = append(words, span{start, at})
	}
	return words, has
}

// startsComment tells a comment from a spreadsheet's #N/A, #REF! or ####, which is a value gone wrong.
func startsComment(line []byte, at, wordStart int) bool {
	word := line[at:]
	if end := bytes.IndexAny(word, " \t\r\n;,"); end >= 0 {
		word = word[:end]
	}
	failedCell := string(word) == "#N/A" || len(word) > 3 && bytes.ContainsAny(word[len(word)-1:], "!?#")
	return !failedCell && (wordStart < 0 || isDigit(line[at-1]))
}

func isSeparator(r rune) bool {
	switch r {
	case ';', '|', '"', '[', ']', '\u201c', '\u201d', 0, '\x1a', '\u200b', '\u2060', '\ufeff':
		return true
	}
	return false
}

func isDigit(b byte) bool { return b-'0' < 10 }

// startsNumber reports whether a byte can be the first of a number.
func startsNumber(b byte) bool { return isDigit(b) || b == '-' || b == '+' || b == '.' }

func commaFollowsID(line []byte) bool {
	line = bytes.TrimLeft(line, " \t\",")
	end := bytes.IndexAny(line, " \t\",;|")
	if end < 0 || !bytes.HasPrefix(bytes.TrimLeft(line[end:], " \t\""), []byte(",")) {
		return false
	}
	// In "1,0;50,5;50,5" a spreadsheet has given the id decimals too.
	after := bytes.TrimLeft(line[end+1:], "0")
	return len(after) == len(line[end+1:]) || len(after) == 0 || !bytes.ContainsAny(after[:1], "; \t") ||
		len(bytes.TrimSpace(after)) == 0 || bytes.TrimSpace(after)[0] == '#'
}

// isProse reports whether a line of a section is text, such as a column heading or a remark,
// rather than a row with a fault in it.
func isProse(line []byte, words []span) bool {
	first := line[words[0].from]
	if first == '%' || first == '!' || first == '*' || first == '`' || line[0] == ';' && !startsNumber(first) {
		return true
	}
	isNumber := func(w span) bool {
		_, how := readNumber(w.of(line))
		return how != unreadable || isMistyped(w.of(line))
	}
	if isDigit(first) || isNumber(words[0]) {
		return false
	}
	numbers := 0
	for _, w := range words[1:] {
		if isNumber(w) {
			numbers++
		}
	}
	return 2*numbers < len(words)
}
