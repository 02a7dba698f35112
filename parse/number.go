package parse

import (
	"bytes"
	"math"
	"regexp"
	"strings"

	"golang.org/x/text/width"
)

// spelling is how a number is written.
type spelling uint8

const (
	plain        spelling = iota // as Python reads it
	respelt                      // clear, but not to Python
	decimalComma                 // 12,5
	eitherComma                  // 1,250, which is read as 1250 until the rest of the file says otherwise
	groupedComma                 // 1,250.5 or 1,250,000
	notFinite
	unreadable
)

var (
	underscored   = regexp.MustCompile(`^[-+]?\d+(_\d+)+(\.\d*)?$`)
	apostrophed   = regexp.MustCompile(`^[-+]?\d{1,3}('\d{3})+(\.\d*)?$`)
	commaGroups   = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	pointGroups   = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+$`)
	fortranDouble = regexp.MustCompile(`^[-+]?\d+\.\d*[dD][-+]?\d+$`)
	typography    = strings.NewReplacer("\u2212", "-", "\u2013", "-", "\u2019", "'")
)

// readNumber reads a word in any spelling that has a clear meaning. The value is NaN if it has none.
func readNumber(word []byte) (float64, spelling) {
	if v, end := scanPlain(word, 0); end > 0 && end == len(word) {
		return v, plain
	}
	if comma := bytes.IndexByte(word, ','); comma >= 0 {
		return readCommaNumber(word, comma)
	}
	switch unsigned := bytes.TrimLeft(word, "+-"); {
	case bytes.EqualFold(unsigned, []byte("nan")):
		return math.NaN(), notFinite
	case bytes.EqualFold(unsigned, []byte("inf")) || bytes.EqualFold(unsigned, []byte("infinity")) || string(unsigned) == "\u221e":
		if word[0] == '-' {
			return math.Inf(-1), notFinite
		}
		return math.Inf(1), notFinite
	case len(word) > 400 || !mayBeRespelt(word):
		return math.NaN(), unreadable
	}
	s := string(word)
	how := respelt
	tidy := typography.Replace(width.Narrow.String(s))
	switch {
	case underscored.MatchString(s):
		tidy, how = strings.ReplaceAll(s, "_", ""), plain
	case apostrophed.MatchString(tidy):
		tidy = strings.ReplaceAll(tidy, "'", "")
	case fortranDouble.MatchString(tidy):
		tidy = strings.NewReplacer("d", "e", "D", "e").Replace(tidy)
	case strings.Trim(s, "+-.0123456789\uff10\uff11\uff12\uff13\uff14\uff15\uff16\uff17\uff18\uff19") == "":
		how = plain // Python reads full-width digits
	default:
		tidy = strings.Trim(tidy, "'") // spreadsheets mark a number kept as text this way
	}
	if v, end := scanPlain([]byte(tidy), 0); end > 0 && end == len(tidy) {
		return v, how
	}
	return math.NaN(), unreadable
}

// mayBeRespelt lets most bad words skip the search for another spelling.
func mayBeRespelt(word []byte) bool {
	for _, b := range word {
		if b < 0x80 && !startsNumber(b) && strings.IndexByte("_'eEdD", b) < 0 {
			return false
		}
	}
	return true
}

// isMistyped reports whether a word would be a number but for letters that look like digits.
func isMistyped(word []byte) bool {
	return len(bytes.Trim(word, "0123456789.OolI")) == 0 && len(bytes.Trim(word, ".")) > 0
}

func readCommaNumber(word []byte, comma int) (float64, spelling) {
	var buffer [32]byte
	tidy, how := append(buffer[:0], word...), decimalComma
	tidy[comma] = '.'
	switch {
	case comma <= 4 && len(word) >= comma+4 && commaGroups.Match(word):
		tidy, how = bytes.ReplaceAll(word, []byte(","), nil), groupedComma
		if len(word) == comma+4 {
			how = eitherComma
		}
	case bytes.IndexByte(word, '.') >= 0 && pointGroups.Match(word):
		tidy = bytes.ReplaceAll(tidy[:comma], []byte("."), nil)
		tidy = append(append(tidy, '.'), word[comma+1:]...)
	case word[0] == "\u2212"[0]:
		tidy = []byte(typography.Replace(string(tidy)))
	}
	if v, end := scanPlain(tidy, 0); end > 0 && end == len(tidy) {
		return v, how
	}
	return math.NaN(), unreadable
}

// whole returns v as an int, if it is one exactly.
func whole(v float64) (int, bool) {
	if v != math.Trunc(v) || math.Abs(v) > 1<<53 {
		return 0, false
	}
	return int(v), true
}
