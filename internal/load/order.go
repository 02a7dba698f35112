package load

import (
	"cmp"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"
)

// CompareNaturally orders paths as people do: X-n120 before X-n1001, whatever the letter case, and a folder's files together.
func CompareNaturally(a, b string) int {
	restA, restB := a, b
	for restA != "" && restB != "" {
		digitsA, digitsB := leadingDigits(restA), leadingDigits(restB)
		if digitsA != "" && digitsB != "" {
			if order := compareNumbers(digitsA, digitsB); order != 0 {
				return order
			}
			restA, restB = restA[len(digitsA):], restB[len(digitsB):]
			continue
		}
		runeA, sizeA := utf8.DecodeRuneInString(restA)
		runeB, sizeB := utf8.DecodeRuneInString(restB)
		if order := cmp.Compare(rank(runeA), rank(runeB)); order != 0 {
			return order
		}
		restA, restB = restA[sizeA:], restB[sizeB:]
	}
	return cmp.Or(cmp.Compare(len(restA), len(restB)), strings.Compare(a, b))
}

func leadingDigits(s string) string {
	end := 0
	for end < len(s) && s[end] >= '0' && s[end] <= '9' {
		end++
	}
	return s[:end]
}

// compareNumbers takes digits of any length.
func compareNumbers(a, b string) int {
	a, b = strings.TrimLeft(a, "0"), strings.TrimLeft(b, "0")
	return cmp.Or(cmp.Compare(len(a), len(b)), strings.Compare(a, b))
}

// rank puts the end of a name before all that could continue it: X/a, X.vrp, X-2.vrp.
func rank(r rune) rune {
	switch r {
	case os.PathSeparator:
		return -2
	case '.':
		return -1
	}
	return unicode.ToLower(r)
}
