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
