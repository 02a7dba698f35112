package table

import (
	"math"
	"strings"
	"testing"
)

func TestASearchMatchesWhatTheCellShows(t *testing.T) {
	values := []float64{0, math.Copysign(0, -1), 4, 42, -42, 420, 1042, 4002, 4.2, 0.42, 41.999, 100, 999_999_999_999_999,
		42e11, 42e15, math.Inf(1), math.Inf(-1), math.NaN()}
	needles := []string{"4", "42", "2", "0", "00", "02", "042", "420", "100", "-42", "+42", "-", "4.2", "42.", ".0", "?",
		"999999999999999", "9999999999999999"}
	for _, c := range []Column{{}, {decimals: 2}, {Rounded: true}} {
		c.Number = func(row int) float64 { return values[row] }
		for _, needle := range needles {
			test := containing(needle, []Column{c})
			for row := range values {
				if got := test(row, nil); got != strings.Contains(c.text(row), needle) {
					t.Errorf("%q in %q: %v", needle, c.text(row), got)
				}
			}
		}
	}
}
