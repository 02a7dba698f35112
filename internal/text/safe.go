// Package text turns the bytes of a file into lines and words, however it was saved.
package text

import (
	"strings"
	"unicode"
)

// Safe returns s with all that could steer a terminal replaced, character for character.
func Safe(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case Steers(r):
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

// Steers reports whether a character moves the cursor, starts an escape sequence, reorders
// the text around it, or cannot be seen.
func Steers(r rune) bool {
	if r < 0xa0 {
		return r < ' ' || r >= 0x7f
	}
	return unicode.In(r, unicode.Cf, unicode.Zl, unicode.Zp)
}
