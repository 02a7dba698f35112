package parse

import (
	"bytes"
	"fmt"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	ignoredByPyVRP = rule.Define(rule.Rule{
		Name: "ignored-by-pyvrp", Severity: model.Warning, Effect: model.Misreads,
		Summary: "a part of the problem that PyVRP skips",
		Explanation: `DISTANCE, SCALE, FIXED_EDGES_SECTION, and client sections beside
			PICKUP_AND_DELIVERY_SECTION mean something to other solvers. PyVRP solves the problem without them.
			"vrpview export --format vrplib" restates them where PyVRP has another way to say the same.`,
	})
	repeatedName  = rule.RepeatedName
	redundantName = rule.RedundantName
)

// settleNames chooses the block to read for each term, and reports the others.
func (p *parser) settleNames() {
	sections := map[string]*block{}
	for i, b := range p.blocks {
		if b.section {
			b.commas, b.collapses = commaModeOf(b), collapses(b)
		}
		p.checkVisibility(i)
		switch first := p.used[b.term]; {
		case b.term == nil:
			p.reportUnknown(b)
		case first == nil:
			p.used[b.term] = b
		case b.term != vocab.Comment:
			p.reportRepeat(first, b)
		}
		if b.section && b.term == nil && sections[b.name] != nil {
			p.found.Add(redundantName.Causing(model.Refuses), b.namePlace(), b.name+" stands twice", "keep one of them")
		}
		if b.section {
			sections[b.name] = b
		}
	}
	for _, b := range p.blocks {
		if twin := sections[b.name+vocab.Suffix]; twin != nil && !b.section && (twin.term == nil || twin.term.Twin == nil) {
			p.found.Add(redundantName.Causing(model.Refuses), b.namePlace(),
				fmt.Sprintf("%s is both a key and a section (line %d)", b.name, twin.line), "keep one of them")
		}
		if b.section && (b.term == nil || b.term == vocab.FixedEdges || p.used[b.term] != b) {
			p.countUnreadRows(b)
		}
	}
	if linehaul, demand := p.used[vocab.Linehaul], p.used[vocab.Demand]; linehaul != nil && demand != nil {
		linehaul.seen = false
		p.countUnreadRows(linehaul)
		p.reportRepeat(demand, linehaul)
		delete(p.used, vocab.Linehaul)
	}
	if b := p.used[vocab.FixedEdges]; b != nil {
		p.found.Add(ignoredByPyVRP, b.namePlace(), "PyVRP does not force these edges into the routes",
			"use a solver that reads FIXED_EDGES_SECTION, such as LKH")
	}
}

func (p *parser) reportRepeat(first, again *block) {
	effect := rule.If(again.section && first.name == again.name, model.Refuses)
	doubled := again.section && len(bytes.TrimSpace(first.body)) == 0
	if !again.section || doubled && first.term == again.term {
		p.used[again.term] = again
	}
	switch {
	case again.term.Use == vocab.Descriptive && !again.section || doubled || sameContent(first, again):
		p.found.Add(redundantName.Causing(effect), again.namePlace(), fmt.Sprintf("%s is also given on line %d", again.name, first.line),
			"keep one of them")
	case again.section:
		p.doubt(repeatedName.Causing(max(effect, model.Misreads)), again.namePlace(),
			fmt.Sprintf("%s has other rows than %s on line %d", again.name, first.name, first.line),
			"keep one of them, or merge their rows")
	default:
		matters := again.term != vocab.Type || first.value == "VRPB" || again.value == "VRPB"
		p.doubt(repeatedName.Causing(rule.If(matters, model.Misreads)), again.valuePlace(),
			fmt.Sprintf("%s is %s here, but %s on line %d", again.name, phrase.Shorten(again.value, 40), phrase.Shorten(first.value, 40),
				first.line), "keep one of them")
	}
}

func sameContent(a, b *block) bool {
	if a.section {
		return bytes.Equal(bytes.TrimSpace(a.body), bytes.TrimSpace(b.body))
	}
	x, _ := readNumber([]byte(a.value))
	y, _ := readNumber([]byte(b.value))
	return x == y || strings.EqualFold(a.value, b.value)
}

// countUnreadRows also looks for the colon on which vrplib fails even in a section that PyVRP skips.
func (p *parser) countUnreadRows(b *block) {
	for number, line := range b.rows() {
		p.in.Entries[b.entry].Rows++
		if at := rule.Line(number); bytes.IndexByte(line, ':') >= 0 && !p.found.Fold(keyAfterSection, at) {
			p.found.Add(keyAfterSection, at, "PyVRP takes any line with a colon for a key, and fails on one in a section",
				"remove the colon")
		}
	}
}
