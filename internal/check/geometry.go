package check

import (
	"fmt"
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var _ = define(rule.Rule{
	Name: "far-outlier", Severity: model.Warning,
	Summary: "a node very far from all the others",
	Explanation: `It lies more than 12 times as far from the centre as nine in ten nodes do, or 100 times for a depot. The usual causes are a
		lost decimal point, swapped coordinates, or 0 0 for an address that was not found. Check the coordinates.`,
}, func(p *pass) {
	core := p.core()
	for node, x := range p.X.Values {
		// A depot well outside the town that it serves is ordinary.
		const depotRadii = 100
		if y := p.Y.Values[node]; core.IsFar(x, y) &&
			(p.roles()[node] != derive.Depot || math.Hypot(x-core.X, y-core.Y) > depotRadii*core.Radius) {
			column := &p.X
			if math.Abs(y-core.Y) > math.Abs(x-core.X) {
				column = &p.Y
			}
			p.reportEach(model.Loads, nodeCell(column, node), func() (string, string) {
				return fmt.Sprintf("%s at (%s, %s) is %s from the centre, while nine in ten nodes are within %s", p.nodeName(node),
						phrase.Number(x), phrase.Number(y), phrase.About(math.Hypot(x-core.X, y-core.Y)), phrase.About(core.Radius)),
					"check its coordinates"
			})
		}
	}
})

var _ = define(rule.Rule{
	Name: "distances-round-away", Severity: model.Warning,
	Summary: "a scale at which neighbours are 0 or 1 apart as integers",
	Explanation: `PyVRP works in integers, so in a unit square, or in degrees of latitude and longitude, most short
		trips cost nothing and any order looks optimal. Multiply the coordinates, or use round_func="exact".`,
}, func(p *pass) {
	const help = `use a smaller unit, or read the file with round_func="exact"`
	if p.Scale != 1 || p.Metric == model.Geographic {
		return
	}
	if p.usesMatrix() && p.matrixRange().Fractional {
		if typical := p.typicalNearest(); typical < 0.5 {
			p.report(rule.Line(p.lineOf(vocab.Weights.Name)),
				fmt.Sprintf("a node's nearest neighbour is typically %s away, which rounds to 0", phrase.About(typical)), help)
		}
	}
	// Evenly spread nodes are about this far apart. Whole coordinates are never closer than 1.
	spacing := 2 * p.core().Radius / math.Sqrt(float64(p.Size))
	if p.usesCoordinates() && spacing > 0 && spacing < 0.5 &&
		(derive.RangeOf(p.X.Values).Fractional || derive.RangeOf(p.Y.Values).Fractional) {
		p.report(rule.Line(p.lineOf(vocab.Coordinates.Name)),
			fmt.Sprintf("nine in ten nodes lie within %s of the centre, so neighbours are about %s apart, which rounds to 0",
				phrase.About(p.core().Radius), phrase.About(spacing)), help)
	}
})

// typicalNearest is the median, over a sample of rows, of the least positive distance.
func (p *pass) typicalNearest() float64 {
	const sample = 64
	var nearest []float64
	for from := 0; from < p.Size; from += p.Size/sample + 1 {
		least := math.Inf(1)
		for to := range p.Size {
			if d := p.Distance(from, to); d > 0 && d < least {
				least = d
			}
		}
		nearest = append(nearest, least)
	}
	slices.Sort(nearest)
	return nearest[len(nearest)/2]
}

var _ = define(rule.Rule{
	Name: "coordinates-too-large", Severity: model.Warning, Effect: model.Misreads,
	Summary: "nodes so far apart that PyVRP's distances overflow",
	Explanation: `vrplib squares whole coordinates in 64-bit integers, which overflows when two nodes are more than
		3e9 apart, and PyVRP's sums are unsafe for distances above 2^44. Use a larger unit.`,
}, func(p *pass) {
	if !p.usesCoordinates() {
		return
	}
	xs, ys := derive.RangeOf(p.X.Values), derive.RangeOf(p.Y.Values)
	most := math.Sqrt(int64Max)
	if xs.Fractional || ys.Fractional {
		most = pyvrpMax
	}
	if extent := max(xs.Max-xs.Min, ys.Max-ys.Min); extent > most {
		p.report(rule.Line(p.lineOf(vocab.Coordinates.Name)),
			fmt.Sprintf("the nodes are up to %s apart, which overflows PyVRP's integers", phrase.About(extent)), "use a larger unit")
	}
})
