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
	misspeltName = rule.Define(rule.Rule{
		Name: "misspelt-name", Severity: model.Warning, Effect: model.Misreads, Ambiguous: true,
		Summary: "an unknown key or section that resembles a known one",
		Explanation: `PyVRP skips names that it does not know, so a misspelt one removes a constraint without a
			word. vrpview does not guess either: it shows the instance without it. Correct the name.`,
	})
	unknownKey = rule.Define(rule.Rule{
		Name: "unknown-key", Severity: model.Note,
		Summary:     "a key that no known reader uses",
		Explanation: `Files often carry keys of their own, such as a best known cost. It has no effect on the problem.`,
	})
	unknownLimit = rule.Define(rule.Rule{
		Name: "unknown-limit", Severity: model.Warning,
		Summary: "an unknown key that looks like a constraint",
		Explanation: `Its name has MAX, LIMIT or VEHICLE in it and its value is a number, but neither vrpview nor PyVRP
			applies it. Express it with a known key, or remove it.`,
	})
	unknownSection = rule.Define(rule.Rule{
		Name: "unknown-section", Severity: model.Warning,
		Summary: "a section that no known reader uses",
		Explanation: `Its rows are kept and shown in the source, but neither vrpview nor PyVRP reads them. If they
			hold a constraint, the solver will not know of it. Express it with a known section, or remove it.`,
	})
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
