package paint

import (
	"strings"
	"testing"
)

func TestShorteningCountsColumnsAndCutsOnce(t *testing.T) {
	name := strings.Repeat("東京a", 20) + ".vrp"
	for width := 6; width < 40; width++ {
		for _, got := range []string{Shorten(name, width), ShortenStart(name, width), ShortenMiddle(name, width)} {
			if Width(got) > width || Width(got) < width-1 || strings.Count(got, "…") != 1 {
				t.Errorf("%q for %d columns", got, width)
			}
		}
	}
	if got := ShortenMiddle(name, 12); got != "東京…京a.vrp" {
		t.Errorf("got %q", got)
	}
}

func TestASCIIKeepsNamesReadable(t *testing.T) {
	if got, want := toASCII("✓ Köln─東京 Москва"), "+ Koln-東京 Москва"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWrappingKeepsHyphenatedWordsWhole(t *testing.T) {
	const text = "cost 20 with --round round in X-n101-k25.sol"
	for width := 14; width < len(text); width++ {
		var lines []string
		for _, line := range Wrap(text, Plain, width) {
			lines = append(lines, line.String())
		}
		if strings.Join(lines, " ") != text {
			t.Errorf("%q for %d columns", lines, width)
		}
	}
}
