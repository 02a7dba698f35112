package parse

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	nameSpelling = rule.Define(rule.Rule{
		Name: "name-spelling", Severity: model.Warning, Effect: model.Refuses,
		Summary: "a name that is clear, but not typed as PyVRP needs it",
		Explanation: `PyVRP needs "KEY : value" with a colon, a section's name alone on its line and ending in
			_SECTION, and EOF and values such as EUC_2D in upper case. vrpview reads the line as it was meant.
			Retype it, or let "vrpview export --format vrplib" do so.`,
	})
	keyAfterSection = rule.Define(rule.Rule{
		Name: "key-after-section", Severity: model.Warning, Effect: model.Refuses,
		Summary:     "a key below the first section",
		Explanation: `vrpview reads keys anywhere, but PyVRP fails on any line with a colon once a section has begun. Move the key up.`,
	})
	reservedWord = rule.Define(rule.Rule{
		Name: "reserved-word", Severity: model.Warning, Effect: model.Refuses,
		Summary: "EOF or _SECTION inside a key's line",
		Explanation: `PyVRP stops at the first line that contains EOF anywhere, as in GEOFENCE, and takes any line
			that contains _SECTION for a section's name. Reword the line, or write those letters in lower case.`,
	})
	textAfterName = rule.NumbersAfterName
)

// checkVisibility works out whether PyVRP finds a block under its name, and reports why not.
func (p *parser) checkVisibility(index int) {
	b := p.blocks[index]
	name, _ := vrplibView(b.raw)
	hiddenByBOM := p.saved.BOM && b.line == 1
	b.seen = name == b.name && b.term != nil && b.term.Use >= vocab.Read && !hiddenByBOM
	if b.within != nil {
		p.found.Add(keyAfterSection, b.namePlace(), fmt.Sprintf("%s stands below %s (line %d)", b.name, b.within.name, b.within.line),
			"move it above the first section")
	}
	typed := phrase.Quote(strings.TrimSpace(b.raw))
	switch {
	case strings.Contains(b.raw, "EOF"):
		p.found.Add(reservedWord, b.valuePlace(), "PyVRP stops reading at this line, because it contains EOF",
			"reword it, or write eof in lower case")
	case !b.section && strings.Contains(b.raw, vocab.Suffix):
		keyFollows := index+1 < len(p.blocks) && !p.blocks[index+1].section
		p.found.Add(reservedWord.Causing(max(rule.If(keyFollows, model.Refuses), p.lossOf(b))), b.valuePlace(),
			"PyVRP takes this line for a section's name, because it contains _SECTION", "reword it, or write _section in lower case")
	case b.section && b.term != nil && b.value != "" && startsNumber(b.value[0]):
		p.doubt(textAfterName.Causing(p.lossOf(b)), b.valuePlace(), phrase.Quote(b.value)+" after "+b.name+" is not read",
			"put the name on a line of its own")
	case name == b.name || b.section && b.term == nil:
	case p.breaksVRPLIB(b):
		p.found.Add(nameSpelling, b.namePlace(), "PyVRP does not recognise "+typed, "write "+b.retyped())
	case p.lossOf(b) != model.Loads:
		p.found.Add(nameSpelling.Causing(p.lossOf(b)), b.namePlace(), "PyVRP skips "+typed, "write "+b.retyped())
	}
}

func (b *block) retyped() string {
	if b.section {
		return b.name + ", alone on its line"
	}
	return b.name + " : " + phrase.Shorten(b.value, 40)
}

// breaksVRPLIB reports whether vrplib takes a header for a row, or for a key out of place.
func (p *parser) breaksVRPLIB(b *block) bool {
	name, _ := vrplibView(b.raw)
	return name == "" || b.section && !strings.HasSuffix(name, vocab.Suffix)
}

// lossOf is what PyVRP does when it misses a block.
func (p *parser) lossOf(b *block) model.Verdict {
	switch {
	case b.term == nil || b.term.Use < vocab.Read:
		return model.Loads
	case p.needs(b.term):
		return model.Refuses
	case b.term == vocab.Type:
		return rule.If(b.value == "VRPB", model.Misreads)
	case b.term == vocab.WeightFormat:
		return model.Loads
	case b.term == vocab.Depots:
		return rule.If(!listsOnlyTheFirstNode(b), model.Misreads)
	}
	return model.Misreads
}

func listsOnlyTheFirstNode(depots *block) bool {
	return slices.Equal(strings.Fields(strings.ReplaceAll(string(depots.body), "-1", "")), []string{"1"})
}

// needs reports whether PyVRP fails on this file when it cannot find the term.
func (p *parser) needs(term *vocab.Term) bool {
	if _, known := p.needed[term]; !known {
		p.needed[term] = p.findNeed(term)
	}
	return p.needed[term]
}

func (p *parser) findNeed(term *vocab.Term) bool {
	has := func(test func(*block) bool) bool {
		return slices.ContainsFunc(p.blocks, func(b *block) bool { return b.term != nil && test(b) })
	}
	switch term {
	case vocab.Coordinates, vocab.Weights, vocab.WeightFormat:
		explicit := has(func(b *block) bool { return b.term == vocab.WeightType && canonical(b.value) == string(model.Explicit) })
		return explicit != (term == vocab.Coordinates)
	case vocab.Vehicles:
		return has(func(b *block) bool { return isPerVehicle(b.term) || b.term == vocab.Shipments })
	case vocab.Depots:
		return p.has(vocab.HomeDepots) ||
			has(func(b *block) bool {
				return b.term == vocab.ReloadDepots && b.anySampleRow(func(line []byte) bool {
					return slices.ContainsFunc(bytes.Fields(line)[1:], func(depot []byte) bool { return string(depot) != "1" })
				})
			})
	case vocab.Demand, vocab.Backhaul:
		return has(func(b *block) bool { return b.term == vocab.Type && b.value == "VRPB" })
	}
	return term.Use == vocab.Essential
}

// collapses reports whether a section's rows have no spaces, as in "2;8", where PyVRP lets that pass.
func collapses(b *block) bool {
	mayBeEmpty := b.term != nil && (b.term.Shape == vocab.IDLists || b.term.Loads && b.term.Shape == vocab.NodeRows)
	return mayBeEmpty && b.anySampleRow(func([]byte) bool { return true }) &&
		!b.anySampleRow(func(line []byte) bool { return len(bytes.Fields(line)) > 1 || string(bytes.TrimSpace(line)) == "-1" })
}

func isPerVehicle(term *vocab.Term) bool {
	return term.Shape == vocab.VehicleRows || term == vocab.Allowed || term == vocab.ReloadDepots
}
