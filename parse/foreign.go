package parse

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"vrpview/internal/rule"
	"vrpview/internal/vocab"
)

var notAnInstance = rule.NotAnInstance

const (
	convertHelp  = "convert it to VRPLIB: KEY : value lines, then sections such as NODE_COORD_SECTION"
	solutionHelp = "open its instance, and pass this file with --solution"
	// headBytes is how much of a file's start shows what it is.
	headBytes = 4096
)

var signatures = []struct{ magic, name string }{
	{"PK\x03\x04", "a zip archive or a spreadsheet workbook"},
	{"\xfd7zXZ", "an xz archive"},
	{"BZh9", "a bzip2 archive"},
	{"(\u00b5/\u00fd", "a zstd archive"},
	{"%PDF", "a PDF document"},
	{"\u2030PNG", "a PNG picture"},
	{"{\\rtf", "a rich-text document"},
	{"version https://git-lfs", "a Git LFS pointer, whose content was never fetched"},
}

var (
	jsonStart = regexp.MustCompile(`^(\{\s*["}]|\[\s*[\[{"\d\]])`)
	xmlStart  = regexp.MustCompile(`^<[?!a-zA-Z]`)
)

// recogniseForeignBytes reports a file that is no instance, whatever keys it may seem to have.
func (p *parser) recogniseForeignBytes() bool {
	head := bytes.TrimSpace(p.text[:min(len(p.text), headBytes)])
	for _, s := range signatures {
		if bytes.HasPrefix(head, []byte(s.magic)) || bytes.HasPrefix(head, []byte(strings.ReplaceAll(s.magic, "\xfd", "\u00fd"))) {
			return p.foreign("this seems to be "+s.name, "unpack or convert it to VRPLIB text first")
		}
	}
	switch {
	case len(p.text) == 0 && p.saved.Damage != nil:
		return p.foreign("this is a damaged gzip archive", "copy or download the file again")
	case len(bytes.TrimSpace(p.text)) == 0:
		return p.foreign("the file is empty", "check that the program that wrote it has finished")
	case isBinary(bytes.TrimRight(head, "\x00")):
		return p.foreign("this seems to be a binary file", convertHelp)
	case jsonStart.Match(head):
		return p.foreign("this seems to be JSON", convertHelp)
	case xmlStart.Match(head):
		return p.foreign("this seems to be XML or a web page", convertHelp)
	}
	return false
}

// recogniseForeignText reports a file whose outline shows that it is no instance.
func (p *parser) recogniseForeignText() bool {
	isInstance := false
	for _, b := range p.blocks {
		switch kind := canonical(b.value); {
		case b.name == "TOUR_SECTION" || b.term == vocab.Type && kind == "TOUR":
			return p.foreign("this is a TSPLIB tour, not an instance", solutionHelp)
		case b.term == vocab.Type && kind == "HCP":
			return p.foreign("this is a TSPLIB Hamiltonian cycle problem, which has no distances", convertHelp)
		case b.term == vocab.Type && kind == "SOP":
			return p.foreign("this is a TSPLIB sequential ordering problem, whose matrix holds precedences", convertHelp)
		}
		isInstance = isInstance || b.term != nil && (b.section || b.term.Use == vocab.Essential)
	}
	if isInstance {
		return false
	}
	head := p.text[:min(len(p.text), headBytes)]
	widths := numbersPerLine(head)
	switch {
	case slices.ContainsFunc(bytes.Split(head, []byte("\n")), routeLine.Match):
		return p.foreign("this seems to be a solution, not an instance", solutionHelp)
	case len(widths) > 2 && widths[0] == 3 && widths[1] == 9:
		return p.foreign("this seems to be a Li & Lim pickup and delivery instance", convertHelp)
	case len(widths) > 2 && widths[0] == 4 && widths[1] == 2:
		return p.foreign("this seems to be an instance in Cordeau's format", convertHelp)
	case len(widths) > 2 && widths[1] > 0 && widths[2] > 0:
		return p.foreign("this seems to be a table of numbers, with no keys or section names", convertHelp)
	}
	return p.foreign("this is text with no DIMENSION and no known section", convertHelp)
}

// numbersPerLine has the width of each row of numbers, and 0 for other lines.
func numbersPerLine(head []byte) []int {
	var widths []int
	for line := range bytes.Lines(head) {
		if words, _ := split(line, commasSeparate, nil); isOrphanRow(line) {
			widths = append(widths, len(words))
		} else if len(words) > 0 {
			widths = append(widths, 0)
		}
	}
	return widths
}

// foreign drops all that was read, since one message says more than a finding for each line.
func (p *parser) foreign(message, help string) bool {
	p.found, p.blocks, p.in.Entries = rule.List{}, nil, nil
	p.doubt(notAnInstance, rule.Line(0), message, help)
	return true
}

// isBinary allows text a stray control character. Random bytes have one in nine.
func isBinary(head []byte) bool {
	controls := 0
	for _, b := range head {
		if b < ' ' && !isSpace(b) && b != '\x1b' {
			controls++
		}
	}
	return controls > 1 && controls > len(head)/25
}
