package parse

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/bits"
	"regexp"
	"strconv"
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

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// scanDigits reads up to eight digits at once, with no branch on how many there are.
func scanDigits(s []byte, at int) (value uint64, count int) {
	var chunk uint64
	if at+8 <= len(s) {
		chunk = binary.LittleEndian.Uint64(s[at:])
	} else {
		var tail [8]byte
		copy(tail[:], s[at:])
		chunk = binary.LittleEndian.Uint64(tail[:])
	}
	chunk ^= 0x3030303030303030
	// A byte is now below 10 exactly if it was a digit.
	count = bits.TrailingZeros64((chunk+0x7676767676767676|chunk)&0x8080808080808080) / 8
	chunk <<= uint(64 - 8*count)
	chunk = (chunk * (10<<8 + 1) >> 8) & 0x00ff00ff00ff00ff
	chunk = (chunk * (100<<16 + 1) >> 16) & 0x0000ffff0000ffff
	return chunk * (10000<<32 + 1) >> 32, count
}

// scanPlain reads a finite number in the usual notation from s[at:], up to a space or the
// end. It returns where the number ends, or 0 if there is no such number.
func scanPlain(s []byte, at int) (value float64, end int) {
	start, sign := at, 1.0
	if at < len(s) && s[at] == '-' {
		at, sign = at+1, -1
	}
	mantissa, digits := scanDigits(s, at)
	end = at + digits
	if digits > 0 && (end == len(s) || isSpace(s[end])) {
		return sign * float64(int64(mantissa)), end
	}
	if digits > 0 && s[end] == '.' {
		fraction, decimals := scanDigits(s, end+1)
		// Up to 15 digits, both operands are exact, so the quotient is rounded correctly.
		if end += 1 + decimals; digits+decimals <= 15 && (end == len(s) || isSpace(s[end])) {
			scale := powersOfTen[decimals]
			return sign * (float64(int64(mantissa))*scale + float64(int64(fraction))) / scale, end
		}
	}
	for end < len(s) && (startsNumber(s[end]) || s[end]|0x20 == 'e') {
		end++
	}
	if end == start || end < len(s) && !isSpace(s[end]) {
		return 0, 0
	}
	value, err := strconv.ParseFloat(string(s[start:end]), 64)
	if err != nil {
		return 0, 0
	}
	return value, end
}

func isSpace(b byte) bool { return b == ' ' || b == '\n' || b == '\t' || b == '\r' }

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
	if len(word) > 400 || !bytes.ContainsFunc(word, mayRespell) {
		return math.NaN(), unreadable
	}
	s := string(word)
	switch strings.ToLower(strings.TrimLeft(s, "+-")) {
	case "nan":
		return math.NaN(), notFinite
	case "inf", "infinity", "\u221e":
		if s[0] == '-' {
			return math.Inf(-1), notFinite
		}
		return math.Inf(1), notFinite
	}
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

// mayRespell lets most bad words skip the search for another spelling.
func mayRespell(r rune) bool { return r > 0x7f || strings.ContainsRune("nN_'dD", r) }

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
