package parse

import (
	"encoding/binary"
	"math/bits"
	"strconv"
)

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// eightBytes returns the bytes at an offset, with zeros past the end.
func eightBytes(s []byte, at int) (chunk uint64) {
	if at+8 <= len(s) {
		return binary.LittleEndian.Uint64(s[at:])
	}
	for i, b := range s[at:] {
		chunk |= uint64(b) << (8 * i)
	}
	return chunk
}

// leadingDigits reads up to eight digits at once, with no branch on how many there are.
func leadingDigits(chunk uint64) (value int64, count int) {
	chunk ^= 0x3030303030303030
	// A byte is now below 10 exactly if it was a digit.
	count = bits.TrailingZeros64((chunk+0x7676767676767676|chunk)&0x8080808080808080) / 8
	chunk = (chunk << uint(64-8*count) * (10<<8 + 1) >> 8) & 0x00ff00ff00ff00ff
	chunk = (chunk * (100<<16 + 1) >> 16) & 0x0000ffff0000ffff
	return int64(chunk * (10000<<32 + 1) >> 32), count
}

// scanPlain reads a finite number in the usual notation from s[at:], up to a space or the
// end. It returns where the number ends, or 0 if there is no such number.
func scanPlain(s []byte, at int) (value float64, end int) {
	start, sign := at, 1.0
	if at < len(s) && s[at] == '-' {
		at, sign = at+1, -1
	}
	mantissa, digits := leadingDigits(eightBytes(s, at))
	end = at + digits
	if digits > 0 && (end == len(s) || isSpace(s[end])) {
		return sign * float64(mantissa), end
	}
	if digits > 0 && s[end] == '.' {
		fraction, decimals := leadingDigits(eightBytes(s, end+1))
		// Up to 15 digits, both operands are exact, so the quotient is rounded correctly.
		if end += 1 + decimals; digits+decimals <= 15 && (end == len(s) || isSpace(s[end])) {
			scale := powersOfTen[decimals]
			return sign * (float64(mantissa)*scale + float64(fraction)) / scale, end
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

func isSpace(b byte) bool { return (1<<' '|1<<'\n'|1<<'\t'|1<<'\r')>>b&uint64(1) != 0 }
