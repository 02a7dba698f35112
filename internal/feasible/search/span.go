package search

import "math"

// span sums up the timing of consecutive visits, so that two runs of visits can be joined in constant time
// (Vidal et al., 2013). Started between early and late they take duration, and no start takes less.
type span struct{ duration, early, late float64 }

var anyTime = span{late: math.Inf(1)}

// finish is the earliest time at which the last visit ends.
func (a span) finish() float64 { return a.early + a.duration }

// then appends further visits after some travel, and reports whether they are reached in time.
func (a span) then(travel float64, b span) (span, bool) {
	offset := a.duration + travel
	early, late := b.early-offset, b.late-offset
	joined := span{offset + b.duration, a.early, a.late}
	if early > a.late { // even the latest start has to wait
		joined.duration += early - a.late
		joined.early = a.late
	} else if early > a.early {
		joined.early = early
	}
	if late < a.late {
		joined.late = late
	}
	return joined, a.early <= late && b.early <= b.late
}

// larger is max without its care for NaN and signed zeros, which costs much in the inner loops.
func larger(a, b float64) float64 {
	if b > a {
		return b
	}
	return a
}
