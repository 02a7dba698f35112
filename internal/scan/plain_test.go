package scan

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestFastPathAgreesWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	const alphabet = "0123456789012345678901234567890123456789..-+e/:"
	for range 200_000 {
		word := make([]byte, 1+random.IntN(20))
		for i := range word {
			word[i] = alphabet[random.IntN(len(alphabet))]
		}
		want, err := strconv.ParseFloat(string(word), 64)
		for _, after := range []string{"", "\r\n", " 123456789"} {
			if got, end := plainNumber([]byte(string(word)+after), 0); (err == nil) != (end == len(word)) || err == nil && got != want {
				t.Fatalf("%q is read as %v, up to %d", word, got, end)
			}
		}
	}
}

func TestCountingAgreesWithSplitting(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 20_000 {
		line := make([]byte, random.IntN(60))
		for i := range line {
			line[i] = "0123456789   \t"[random.IntN(14)]
		}
		if got, ok := countIntegers(line); !ok || got != len(strings.Fields(string(line))) {
			t.Fatalf("%q has %d words", line, got)
		}
	}
}
