package check

import (
	"bytes"
	"fmt"
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// rangeOfMatrix includes the diagonal, so it only says where a closer look is needed.
func (f *facts) rangeOfMatrix() derive.Range {
	if !f.usesMatrix() {
		return derive.NoRange
	}
	return derive.RangeOf(f.Matrix.Values)
}

// reportEntries reports each entry below low, and each off the diagonal above high.
func (p *pass) reportEntries(low, high float64, effect func(v float64, at model.Position) model.Verdict, complaint, help string) {
	if r := p.matrixRange(); r.Min >= low && r.Max <= high {
		return
	}
	for from := range p.Size {
		row, first := p.Matrix.Row(from)
		for i, v := range row {
			if to := first + i; (v < low || v > high && from != to) && !math.IsInf(v, 1) {
				at := p.Matrix.Position(from, to)
				p.reportEach(max(effect(v, at), rule.If(from == to && v < -0.5, model.Refuses)), rule.About(model.AboutNode, from, at),
					func() (string, string) {
						return fmt.Sprintf("the distance from node %d to node %d is %s%s", p.ID(from), p.ID(to), phrase.Number(v),
							complaint), help
					})
			}
		}
	}
}

var _ = define(rule.Rule{
	Name: "matrix-negative", Severity: model.Error,
	Summary: "a negative distance",
	Explanation: `PyVRP loads it without a word, and then favours that trip, which also takes negative time. For
		a missing road, write a large number rather than -1.`,
}, func(p *pass) {
	p.reportEntries(0, math.Inf(1), func(float64, model.Position) model.Verdict { return model.Loads }, "",
		"write a distance of 0 or more; for a missing road, a large one")
})

var _ = define(rule.Rule{
	Name: "matrix-huge", Severity: model.Warning,
	Summary:     "a distance above 2^44",
	Explanation: `PyVRP warns about such distances, since its sums can overflow, and from 2^63 up they turn negative. For a missing road, 2^44 or less is enough.`,
}, func(p *pass) {
	// numpy has no integer type from 2^64 up, though it takes the same number as a float.
	// Files write their stand-in for "no road" in one way, so the first shows which.
	const uint64Max = 1 << 64
	beyond := model.Loads
	effect := func(v float64, at model.Position) model.Verdict {
		if v >= uint64Max && p.Matrix.Layout == model.Full {
			if beyond == model.Loads {
				line := text.NewLines(p.file.Text).Line(at.Line)
				from, to := p.file.Span(line, at)
				beyond = max(model.Misreads, rule.If(!bytes.ContainsAny(line[from:to], ".eE"), model.Refuses))
			}
			return beyond
		}
		return rule.If(v > int64Max, model.Misreads)
	}
	p.reportEntries(math.Inf(-1), pyvrpMax, effect, ", which can overflow PyVRP's integers", "keep distances below 2^44, about 1.8e13")
})

var _ = define(rule.Rule{
	Name: "matrix-diagonal", Severity: model.Warning, Effect: model.Refuses,
	Summary: "a node with a distance to itself",
	Explanation: `No route uses it, and ATSP files put a large number there on purpose, but PyVRP needs 0. In a
		triangle it may mean that UPPER and LOWER are mixed up. Write 0, or let "vrpview export --format vrplib" do so.`,
}, func(p *pass) {
	if !p.usesMatrix() {
		return
	}
	// PyVRP clears the diagonal itself in the matrix of a vehicle that may not serve all nodes.
	cleared := len(p.Pairs) > 0 || p.Fleet.Allowed != nil &&
		!slices.ContainsFunc(p.Fleet.Allowed, func(list model.NodeList) bool { return len(list.Nodes) == p.Size-len(p.Depots) })
	p.rule = p.rule.Causing(rule.If(!cleared, model.Refuses))
	for node := range p.Size {
		if v := p.Matrix.At(node, node); v > 0.5 {
			p.reportOnce(rule.About(model.AboutNode, node, p.Matrix.Position(node, node)), func() (string, string) {
				return fmt.Sprintf("the distance from node %d to itself is %s", p.ID(node), phrase.Number(v)), "write 0 on the diagonal"
			})
		}
	}
})

var _ = define(rule.Rule{
	Name: "matrix-asymmetric", Severity: model.Note,
	Summary:     "distances that depend on the direction",
	Explanation: `This is usual for road networks, and PyVRP handles it. In a matrix that should be symmetric, it shows a typing mistake.`,
}, func(p *pass) {
	if !p.usesMatrix() || p.matrixRange().Min < 0 || p.matrixRange().Max > pyvrpMax {
		return
	}
	if from, to, found := derive.Asymmetry(p.Matrix); found && p.emptyRow() < 0 {
		p.report(rule.About(model.AboutNode, from, p.Matrix.Position(from, to)),
			fmt.Sprintf("the matrix is asymmetric: node %d to %d is %s, but the way back is %s", p.ID(from), p.ID(to),
				phrase.Number(p.Matrix.At(from, to)), phrase.Number(p.Matrix.At(to, from))),
			"nothing to do, if that is intended")
	}
})

var _ = define(rule.Rule{
	Name: "zero-distances", Severity: model.Warning,
	Summary: "a client from which every trip is free",
	Explanation: `All nodes are at one place, or a client's matrix row is all 0, as when an address was not found or
		only one triangle was filled in. The solver will route through it for nothing. Supply the distances.`,
}, func(p *pass) {
	const help = "supply the real values"
	if p.usesCoordinates() && p.Size > 2 && !p.hasWayOut(0) {
		p.report(rule.Line(p.lineOf(vocab.Coordinates.Name)), "all nodes are at the same place", help)
	} else if node := p.emptyRow(); node >= 0 {
		p.report(p.nodeRow(node), fmt.Sprintf("all distances from %s are 0", p.nodeName(node)), help)
	}
})

// emptyRow returns the first node whose row of the matrix is all 0, or -1. A depot's may be,
// to let routes start anywhere, unless the next row is 0 past the diagonal too, as in a lower triangle.
func (f *facts) emptyRow() int {
	for node := 0; f.usesMatrix() && f.Size > 3 && node < f.Size; node++ {
		if !f.hasWayOut(node) && (f.roles()[node] != derive.Depot || node == 0 && f.Distance(1, 2) == 0 && f.Distance(1, f.Size-1) == 0) {
			return node
		}
	}
	return -1
}

func (f *facts) hasWayOut(from int) bool {
	for to := range f.Size {
		if f.Distance(from, to) != 0 {
			return true
		}
	}
	return false
}
