package model

import "math"

// Metric says how distances are given. Travel time equals distance.
type Metric string

// The metrics, named as in EDGE_WEIGHT_TYPE. The empty Metric gives no distances.
const (
	Explicit     Metric = "EXPLICIT"
	Euclidean    Metric = "EUC_2D"
	Euclidean3D  Metric = "EUC_3D"
	Floor        Metric = "FLOOR_2D"
	Ceiling      Metric = "CEIL_2D"
	Exact        Metric = "EXACT_2D"
	Manhattan    Metric = "MAN_2D"
	Manhattan3D  Metric = "MAN_3D"
	Maximum      Metric = "MAX_2D"
	Maximum3D    Metric = "MAX_3D"
	PseudoEuclid Metric = "ATT"
	Geographic   Metric = "GEO"
)

// Distance returns the length of the direct trip between two nodes, or NaN if the file
// does not give it. It is rounded only where the metric is defined that way: FLOOR_2D,
// CEIL_2D, EXACT_2D, ATT and GEO.
func (in *Instance) Distance(from, to int) float64 {
	switch {
	case from == to:
		return 0
	case in.Metric == Explicit && in.Matrix != nil:
		return in.Matrix.At(from, to)
	case in.X.Values == nil:
		return math.NaN()
	}
	dx, dy := in.X.Values[from]-in.X.Values[to], in.Y.Values[from]-in.Y.Values[to]
	// The conversions forbid fused multiply-add, which would make rounding differ by processor.
	square := float64(dx*dx) + float64(dy*dy)
	if in.Metric == Euclidean {
		return math.Sqrt(square)
	}
	dz := 0.0
	if in.Metric == Euclidean3D || in.Metric == Manhattan3D || in.Metric == Maximum3D {
		dz = in.Z.At(from) - in.Z.At(to)
	}
	switch in.Metric {
	case Euclidean3D:
		return math.Sqrt(square + float64(dz*dz))
	case Floor:
		return math.Floor(math.Sqrt(square)*in.Scale) / in.Scale
	case Ceiling:
		return math.Ceil(math.Sqrt(square)*in.Scale) / in.Scale
	case Exact:
		return math.Round(math.Sqrt(square)*in.Scale) / in.Scale
	case Manhattan, Manhattan3D:
		return math.Abs(dx) + math.Abs(dy) + math.Abs(dz)
	case Maximum, Maximum3D:
		return max(math.Abs(dx), math.Abs(dy), math.Abs(dz))
	case PseudoEuclid:
		return math.Ceil(math.Sqrt(square/10)*in.Scale) / in.Scale
	case Geographic:
		return in.greatCircle(from, to)
	}
	return math.NaN()
}

func (in *Instance) greatCircle(from, to int) float64 {
	const earthRadius = 6378.388
	latFrom, latTo := radians(in.X.Values[from]), radians(in.X.Values[to])
	q1 := math.Cos(radians(in.Y.Values[from]) - radians(in.Y.Values[to]))
	q2, q3 := math.Cos(latFrom-latTo), math.Cos(latFrom+latTo)
	cosine := max(-1, min(1, ((1+q1)*q2-(1-q1)*q3)/2))
	return math.Trunc(earthRadius*math.Acos(cosine) + 1)
}

// radians reads degrees.minutes. TSPLIB95 says to round the degrees, but its published
// tour lengths need truncation, and this short value of pi.
func radians(v float64) float64 {
	degrees := math.Trunc(v)
	return 3.141592 * (degrees + 5*(v-degrees)/3) / 180
}
