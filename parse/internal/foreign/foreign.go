// Package foreign says what a file seems to be, when it is no instance.
package foreign

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"vrpview/internal/scan"
	"vrpview/internal/text"
	"vrpview/parse/internal/solution"
)

// The usual remedies.
const (
	ConvertHelp  = "convert it to VRPLIB: KEY : value lines, then sections such as NODE_COORD_SECTION"
	SolutionHelp = "open its instance, and pass this file with --solution"
)

// The signatures are as they come out of decoding, where bytes that are not UTF-8 count as Windows-1252.
var signatures = []struct{ start, name string }{
	{"PK\x03\x04", "a zip archive or a spreadsheet workbook"},
	{"\u00fd7zXZ", "an xz archive"},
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

// ByBytes describes a file that is no instance, whatever keys it may seem to have. Otherwise the message is empty.
func ByBytes(file text.Decoded) (message, help string) {
	head := bytes.TrimSpace(text.Head(file.Text))
	for _, s := range signatures {
		if strings.HasPrefix(string(head), s.start) {
			return "this seems to be " + s.name, "unpack or convert it to VRPLIB text first"
		}
	}
	switch {
	case len(file.Text) == 0 && file.Damage != nil:
		return "this is a damaged gzip archive", "copy or download the file again"
	case len(bytes.TrimSpace(file.Text)) == 0:
		return "the file is empty", "check that the program that wrote it has finished"
	case isBinary(bytes.TrimRight(head, "\x00")):
		return "this seems to be a binary file", ConvertHelp
	case jsonStart.Match(head):
		return "this seems to be JSON", ConvertHelp
	case xmlStart.Match(head):
		return "this seems to be XML or a web page", ConvertHelp
	}
	return "", ""
}

// isBinary allows text a stray control character. Random bytes have one in nine.
func isBinary(head []byte) bool {
	controls := 0
	for _, b := range head {
		if b < ' ' && !scan.IsSpace(b) && b != '\x1b' {
			controls++
		}
	}
	return controls > 1 && controls > len(head)/25
}

// ByLines describes a text that no layout has taken.
func ByLines(head []byte) (message, help string) {
	var widths []int
	for line := range bytes.Lines(head) {
		if len(scan.Words(line, scan.CommasSeparate)) > 0 {
			widths = append(widths, scan.CountNumbers(line))
		}
	}
	switch {
	case slices.ContainsFunc(bytes.Split(head, []byte("\n")), solution.IsRoute):
		return "this seems to be a solution, not an instance", SolutionHelp
	case len(widths) > 2 && widths[0] == 3 && widths[1] == 9:
		return "this seems to be a Li & Lim pickup and delivery instance", ConvertHelp
	case len(widths) > 2 && widths[0] == 4 && widths[1] == 2:
		return "this seems to be an instance in Cordeau's format", ConvertHelp
	case len(widths) > 2 && widths[1] > 0 && widths[2] > 0:
		return "this seems to be a table of numbers, with no keys or section names", ConvertHelp
	}
	return "this is text with no DIMENSION and no known section", ConvertHelp
}
