package parse

import (
	"bytes"
	"fmt"
	"math"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

var (
	unknownNode   = rule.UnknownNode
	listedTwice   = rule.ListedTwice
	referenceByID = rule.Define(rule.Rule{
		Name: "reference-by-id", Severity: model.Warning, Effect: model.Misreads,
		Summary: "a reference to a node whose id is not its row number",
		Explanation: `PyVRP takes the numbers in groups, vehicle rows and shipments for row numbers from 1, whatever
			ids the rows have. Renumber the nodes from 1, or let "vrpview export --format vrplib" do so.`,
	})
)

// lookUp returns the node that a number refers to.
func (p *parser) lookUp(v float64) (node int, ok bool) {
	id, ok := whole(v)
	switch {
	case !ok:
		return 0, false
	case p.byPosition:
		return id - 1, id >= 1 && id <= p.in.Size
	}
	return p.nodes.index(id)
}

// resolve is lookUp that reports a number that is no node. effect is what PyVRP then does.
func (p *parser) resolve(b *block, v float64, at model.Place, effect model.Verdict) (node int, ok bool) {
	if node, ok = p.lookUp(v); ok {
		return node, true
	}
	p.in.Uncertain = true
	if r := unknownNode.Causing(b.effect(effect)); !math.IsNaN(v) && p.in.Size > 0 && !p.found.Fold(r, at) {
		p.found.Add(r, at, fmt.Sprintf("%s names node %s, but the ids run from %s", b.name, phrase.Number(v), p.nodes.extent()),
			"correct the id")
	}
	return 0, false
}

// checkReferences reports ids that are right, but that PyVRP takes for other nodes or cannot take.
func (p *parser) checkReferences(b *block, lists ...[]float64) {
	if !b.seen {
		return
	}
	p.requireIntegers(b)
	if p.byPosition || p.nodes.countsFromOne() {
		return
	}
	effect, example, node := model.Loads, 0.0, 0
	for _, list := range lists {
		for _, v := range list {
			if index, ok := p.lookUp(v); ok && float64(index+1) != v && effect != model.Refuses {
				effect, example, node = max(model.Misreads, rule.If(v > float64(p.in.Size), model.Refuses)), v, index
			}
		}
	}
	if effect != model.Loads {
		p.found.Add(referenceByID.Causing(effect), b.namePlace(),
			fmt.Sprintf("%s names node %s, which PyVRP knows as %d", b.name, phrase.Number(example), node+1),
			`number the nodes from 1, or run "vrpview export --format vrplib"`)
	}
}

// requireIntegers reports the first number that makes Python read a section as floats,
// which PyVRP cannot use as indices.
func (p *parser) requireIntegers(b *block) {
	if !b.seen || bytes.IndexByte(b.body, '.') < 0 && bytes.IndexByte(b.body, 'e') < 0 && bytes.IndexByte(b.body, 'E') < 0 {
		return
	}
	var words []span
	for number, line := range b.rows() {
		words, _ = split(line, b.commas, words[:0])
		for i, w := range words {
			if _, how := readNumber(w.of(line)); how == plain && bytes.ContainsAny(w.of(line), ".eE") && (i > 0 || !b.hasIDs()) {
				p.found.Add(numberSpelling, rule.Word(number, i+1),
					fmt.Sprintf("PyVRP needs integers throughout %s, not %s", b.name, w.of(line)),
					"write whole numbers, with no decimal point")
				return
			}
		}
	}
}
