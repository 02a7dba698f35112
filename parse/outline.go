package parse

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	strayText          = rule.StrayText
	rowsOutsideSection = rule.RowsOutsideSection
	contentAfterEOF    = rule.ContentAfterEOF
	textAfterEOF       = rule.TextAfterEOF
)

// mostUnknownNames bounds the work on a long file of another kind. Further ones count as stray text.
const mostUnknownNames = 200

// outline finds the keys and sections, without reading any row.
func (p *parser) outline() {
	var open *block
	var bodyFrom, unknown, orphans int
	end := len(p.text)
	var firstOrphan int32
	for number, at := range p.headerCandidates(func() bool { return open != nil }) {
		next := text.LineEnd(p.text, at)
		line := string(bytes.TrimRight(p.text[at:next], "\r\n"))
		if bare, _, _ := strings.Cut(line, "#"); strings.EqualFold(strings.TrimRight(strings.TrimFunc(bare, isPadding), ".:!"), "EOF") {
			p.hasEOF, end = true, at
			p.reportEOF(line, number, p.text[next:])
			break
		}
		if open != nil && isCutName(line) && len(bytes.TrimSpace(p.text[next:])) == 0 {
			end, p.hasEOF = at, true
			p.doubt(fileCutOff, rule.Line(number), "the file ends in the middle of a section's name", cutOffHelp)
			break
		}
		h, isHeader := readHeader(line, open, p.text[next:])
		if isHeader && h.term == nil {
			unknown++
			isHeader = unknown <= mostUnknownNames
		}
		switch {
		case isHeader && h.section:
			if open != nil {
				open.body = p.text[bodyFrom:at]
			}
			open, bodyFrom = p.addBlock(h, line, number), next
		case isHeader:
			if p.addBlock(h, line, number).within = open; open != nil {
				open.keyLines[number] = true
			}
		case open == nil && isOrphanRow(p.text[at:next]):
			if orphans++; orphans == 1 {
				firstOrphan = number
			}
		case open == nil:
			p.reportTitle(line, number)
		}
	}
	if open != nil {
		open.body = p.text[bodyFrom:end]
	}
	if orphans > 0 {
		p.doubt(rowsOutsideSection, rule.Line(firstOrphan), "no section name stands above "+phrase.Count(orphans, "row")+" of numbers",
			"add the name, such as NODE_COORD_SECTION; a key's value goes on the key's own line")
	}
}

func isCutName(line string) bool {
	return len(line) >= 3 && line[0] <= 'Z' && line[1] <= '_' &&
		slices.ContainsFunc(vocab.All, func(t *vocab.Term) bool {
			return t.IsSection() && t.Name != line &&
				strings.HasPrefix(t.Name, line)
		})
}

func (p *parser) addBlock(h header, line string, number int32) *block {
	b := &block{header: h, line: number, raw: line, entry: len(p.in.Entries)}
	entry := model.Entry{Name: h.name, Line: number, Section: h.section}
	if h.section {
		b.keyLines = map[int32]bool{}
	} else {
		entry.Value = h.value
	}
	p.blocks, p.in.Entries = append(p.blocks, b), append(p.in.Entries, entry)
	return b
}

func isOrphanRow(line []byte) bool {
	words, _ := split(line, commasSeparate, nil)
	for _, w := range words {
		if _, how := readNumber(w.of(line)); how == unreadable {
			return false
		}
	}
	return len(words) > 0
}

func (p *parser) reportTitle(line string, number int32) {
	// vrplib takes any line with a colon for a key, and PyVRP then skips it.
	harmless := strings.Contains(line, ":") && !strings.Contains(line, "EOF") && !strings.Contains(line, vocab.Suffix)
	r := strayText.Causing(rule.If(!harmless, model.Refuses))
	if at := rule.Line(number); !p.found.Fold(r, at) {
		message := phrase.Quote(strings.TrimSpace(line)) + " is neither a key nor a section name, and is skipped"
		name, value, _ := strings.Cut(strings.TrimSpace(line), " ")
		if meant := vocab.Suggest(canonical(name), false); meant != nil && value != "" && startsNumber(value[0]) {
			p.meant[meant] = true
			p.found.Add(misspeltName.Causing(r.Effect), at, message,
				fmt.Sprintf("did you mean %s : %s?", meant.Name, phrase.Shorten(value, 20)))
			return
		}
		p.found.Add(r, at, message, "start the line with #, or write it as COMMENT : text")
	}
}

func (p *parser) reportEOF(line string, number int32, after []byte) {
	if !strings.Contains(line, "EOF") {
		p.found.Add(nameSpelling, rule.Line(number), "PyVRP takes "+phrase.Quote(strings.TrimSpace(line))+" for a row",
			"write EOF in upper case")
	}
	var prose int32
	eof := number
	for line := range bytes.Lines(after) {
		number++
		bare := bytes.TrimFunc(line, isPadding)
		if isBlank(bare) || bytes.EqualFold(bare, []byte("EOF")) {
			continue
		}
		if h, isHeader := readHeader(string(bare), nil, nil); isHeader &&
			(h.section || h.term != nil && h.term.Use > vocab.Descriptive) || isOrphanRow(bare) {
			p.doubt(contentAfterEOF, rule.Line(number),
				fmt.Sprintf("%s and all below it follow EOF (line %d), so no reader sees them", phrase.Quote(string(bare)), eof),
				"move EOF to the end of the file, or delete what follows it")
			return
		}
		if prose == 0 {
			prose = number
		}
	}
	if prose > 0 {
		p.found.Add(textAfterEOF, rule.Line(prose), fmt.Sprintf("no reader sees the text after EOF (line %d)", eof),
			"move it into a COMMENT if it matters")
	}
}
