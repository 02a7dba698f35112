package parse

import (
	"fmt"
	"regexp"
	"slices"

	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	misspeltName   = rule.MisspeltName
	unknownKey     = rule.UnknownKey
	unknownLimit   = rule.UnknownLimit
	unknownSection = rule.UnknownSection
)

var limitName = regexp.MustCompile(`(^|_)(MAX|MAXIMUM|LIMIT)(_|$)|^VEHICLES?_`)

func (p *parser) reportUnknown(b *block) {
	meant, help := p.suggest(b)
	// Under a section's own name, PyVRP finds one value where it expects rows.
	failure := rule.If(p.breaksVRPLIB(b) || meant != nil && !b.section && meant.Stem() == b.name && meant.Use >= vocab.Read, model.Refuses)
	switch {
	case (meant == vocab.Coordinates || meant == vocab.Weights) && b.section && p.needs(meant) && !p.has(meant):
		p.meant[meant] = true
		p.doubt(noDistances, b.namePlace(), b.name+" is not a known name, so there are no distances", help)
	case meant != nil && meant.Use > vocab.Descriptive:
		p.meant[meant] = true
		p.in.Uncertain = p.in.Uncertain || meant.Relaxes
		if p.needs(meant) {
			failure = model.Refuses
		}
		if meant != vocab.Depots || !b.section || !listsOnlyTheFirstNode(b) {
			failure = max(failure, model.Misreads)
		}
		p.found.Add(misspeltName.Causing(failure), b.namePlace(),
			fmt.Sprintf("%s is not a known %s, so it is not read", b.name, b.noun()), help)
	case b.section:
		p.found.Add(unknownSection.Causing(failure), b.namePlace(), b.name+" is not a known section, so its rows are not read",
			"remove it, or express it with a known section")
	case limitName.MatchString(b.name) && b.value != "" && startsNumber(b.value[0]):
		p.found.Add(unknownLimit, b.namePlace(), b.name+" is not a known key, so no solver applies it", "express it with a known key, or remove it")
	default:
		if help == "" {
			help = "nothing to do, unless it was meant as a constraint"
		}
		p.found.Add(unknownKey, b.namePlace(), b.name+" is not a known key, so it has no effect", help)
	}
}

func (p *parser) has(term *vocab.Term) bool {
	return slices.ContainsFunc(p.blocks, func(b *block) bool { return b.term == term })
}

// suggest returns the term that an unknown name probably stands for, and says so.
func (p *parser) suggest(b *block) (meant *vocab.Term, help string) {
	if meant = vocab.Suggest(b.name, b.section); meant != nil {
		return meant, "did you mean " + meant.Name + "?"
	}
	switch meant = vocab.Suggest(b.name, !b.section); {
	case meant == nil:
		return nil, ""
	case b.section:
		return meant, "did you mean the key " + meant.Name + "?"
	// DEPOTS : 2 beside DEPOT_SECTION only describes it, and SCORE only shares a section's alias.
	case p.has(meant) || vocab.Edits(b.name, meant.Stem()) > 2:
		return nil, ""
	}
	return meant, "did you mean " + meant.Name + ", with rows below it?"
}
