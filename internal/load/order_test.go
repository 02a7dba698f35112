package load

import (
	"path/filepath"
	"testing"
)

func TestNaturalOrder(t *testing.T) {
	ordered := []string{
		"a", "a/z", "a.vrp", "a-2.vrp", "a007", "a7", "a8", "a99999999999999999999998", "a99999999999999999999999",
		"B", "b", "X-n120-k6.vrp", "x-n120-k10.vrp", "X-n1001-k43.vrp", "É",
	}
	for i, a := range ordered {
		for _, b := range ordered[i+1:] {
			a, b := filepath.FromSlash(a), filepath.FromSlash(b)
			if CompareNaturally(a, b) >= 0 || CompareNaturally(b, a) <= 0 {
				t.Errorf("%s is not before %s", a, b)
			}
		}
	}
}
