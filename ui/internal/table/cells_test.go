package table

import (
	"math"
	"testing"
)

func TestNumbersArePaddedToTheColumnsDecimals(t *testing.T) {
	for want, v := range map[string]float64{"4.00": 4, "-4.50": -4.5, "4.25": 4.25, "4.125": 4.125, "1.5e+20": 1.5e20, "1e-09": 1e-9,
		"?": math.NaN(), "-": math.Inf(1), "-inf": math.Inf(-1)} {
		if got := string((&Column{decimals: 2}).appendNumber([]byte("e."), v)); got != "e."+want {
			t.Errorf("got %q, want %q after the prefix", got, want)
		}
	}
}
