package parse

import (
	"bytes"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"vrpview/internal/vocab"
)

// header is a line that names a key or a section.
type header struct {
	// name is in upper case with underscores, however it was typed. term is nil if it is unknown.
	name    string
	term    *vocab.Term
	section bool
	// value is a key's text, or whatever follows a section's name.
	value               string
	nameSpan, valueSpan span
}

// longestName is well above the longest known name, and bounds the work spent on other lines.
const longestName = 64

// readHeader reports whether a line is a header. open is the section that it would end, and
// next is the text after it.
func readHeader(line string, open *block, next []byte) (header, bool) {
	from := len(line) - len(strings.TrimLeftFunc(line, isPadding))
	ends, stop := nameEnds(line, from)
	if len(ends) == 0 {
		return header{}, false
	}
	rest := strings.TrimLeftFunc(line[stop:], isPadding)
	hasColon := strings.HasPrefix(rest, ":") || strings.HasPrefix(rest, "=") || strings.HasPrefix(rest, "\uff1a")

	// Most lines that get here are prose or labelled rows, and there may be a million.
	if !hasColon && !vocab.Begins(line[from:ends[0]]) && !mentionsSection(line[from:stop]) && firstRow(next) == nil {
		return header{}, false
	}
	full := cutHeader(line, from, ends[len(ends)-1])
	if (hasColon || full.value == "") && full.takeAsSection(open, next) {
		return full, true
	}
	if hasColon && full.term != nil {
		return full, true
	}
	for i := len(ends) - 1; i >= 0; i-- {
		h := cutHeader(line, from, ends[i])
		if h.section = h.term != nil && h.term.IsSection() || i == 0 && strings.HasSuffix(h.name, vocab.Suffix); h.section {
			return h, true
		}
		if h.isKeyWithoutColon(line[from:ends[i]], hasColon, open) {
			return h, true
		}
	}
	// Within a section, "C17: 30 40" is a row with a label.
	isRow := open != nil && full.value != "" && strings.ContainsAny(full.name, "0123456789")
	return full, hasColon && !isRow
}

func mentionsSection(name string) bool {
	return strings.Contains(name, "_") || strings.Contains(strings.ToLower(name), "section")
}

// nameEnds returns where each of the line's first few words ends, as far as they could be a name.
func nameEnds(line string, from int) (ends []int, stop int) {
	inWord := false
	for offset, r := range line[from:] {
		at := from + offset
		isName := unicode.IsLetter(r) || inWord && (unicode.IsDigit(r) || r == '_' || r == '-')
		if inWord && !isName {
			ends, stop = append(ends, at), at
		}
		if inWord = isName; offset > longestName || len(ends) == 6 || !isName && !unicode.IsSpace(r) {
			return ends, stop
		}
	}
	if inWord {
		return append(ends, len(line)), len(line)
	}
	return ends, stop
}

func cutHeader(line string, from, to int) header {
	value := strings.TrimLeftFunc(line[to:], isPadding)
	for _, colon := range []string{":", "=", "\uff1a"} {
		value = strings.TrimPrefix(value, colon)
	}
	value = strings.TrimLeftFunc(value, isPadding)
	valueFrom := len(line) - len(value)
	value = strings.TrimRightFunc(value, isPadding)
	name := canonical(line[from:to])
	return header{
		name: name, term: vocab.Find(name), value: value,
		nameSpan: span{from, to}, valueSpan: span{valueFrom, valueFrom + len(value)},
	}
}

// takeAsSection decides whether the name opens a section, perhaps misspelt or without _SECTION.
func (h *header) takeAsSection(open *block, next []byte) bool {
	if h.section = vocab.LooksLikeSection(h.name); h.section || h.value != "" {
		return h.section
	}
	term := vocab.Find(h.name + vocab.Suffix)
	meant := term
	row, _ := split(firstRow(next), commasSeparate, nil)
	if meant == nil && len(row) > 0 {
		meant = vocab.Suggest(h.name, true)
	}
	// "DEMAND" under DEMAND_SECTION is a column heading, and "CAPACITY:" over "60" a key.
	if meant == nil || open != nil && open.term == meant || len(row) == 0 || len(row) == 1 && meant.Shape != vocab.Stream {
		return false
	}
	if h.section, h.term = true, term; term != nil {
		h.name = term.Name
	}
	return true
}

// firstRow returns the next line that is not blank, if it starts with a number.
func firstRow(next []byte) []byte {
	for line := range bytes.Lines(next) {
		if line = bytes.TrimSpace(line); !isBlank(line) {
			if !startsNumber(line[0]) {
				return nil
			}
			return line
		}
	}
	return nil
}

// isKeyWithoutColon tells "CAPACITY 60" from a title or heading that starts with a key's name.
func (h *header) isKeyWithoutColon(typed string, laterColon bool, open *block) bool {
	switch {
	case h.term == nil || h.value == "":
		return false
	case laterColon:
		return typed == h.name && (h.term == vocab.Comment || h.term == vocab.Name)
	case h.term.Shape == vocab.Number:
		return startsNumber(h.value[0])
	case open != nil:
		return h.term == vocab.WeightType || h.term == vocab.WeightFormat
	}
	return typed == h.name || h.term == vocab.Comment || !strings.Contains(h.value, " ")
}

// isPadding is what people and spreadsheets put around names and values.
func isPadding(r rune) bool { return unicode.IsSpace(r) || r == ',' || isSeparator(r) }

func canonical(name string) string {
	words := strings.FieldsFunc(name, func(r rune) bool { return r == '-' || r == '_' || unicode.IsSpace(r) })
	return strings.ToUpper(width.Narrow.String(strings.Join(words, "_")))
}

// vrplibView is what vrplib makes of a header line: its name in upper case, and a key's value.
func vrplibView(line string) (name, value string) {
	line = strings.TrimSpace(line)
	if strings.Contains(line, vocab.Suffix) {
		return strings.ToUpper(strings.TrimSuffix(strings.Trim(line, " :"), vocab.Suffix)) + vocab.Suffix, ""
	}
	if name, value, found := strings.Cut(line, ":"); found {
		return strings.ToUpper(strings.TrimSpace(name)), strings.TrimSpace(value)
	}
	return "", ""
}
