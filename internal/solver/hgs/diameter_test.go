package hgs

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestWidestAgreesWithAllPairs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		// A coarse grid gives many points that coincide or line up.
		points := make([]point, 1+random.IntN(12))
		want := 0.0
		for i := range points {
			points[i] = point{float64(random.IntN(6)), float64(random.IntN(6))}
			for _, other := range points[:i] {
				want = max(want, math.Hypot(points[i].x-other.x, points[i].y-other.y))
			}
		}
		if got := widest(convexHull(points)); got != want {
			t.Fatalf("%v: %v, want %v", points, got, want)
		}
	}
}
