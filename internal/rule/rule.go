// Package rule names the faults that vrpview knows, and collects findings of them.
package rule

import (
	"slices"
	"strings"

	"vrpview/model"
)

// Rule is one kind of fault. Its name is a contract with the programs that read reports.
type Rule struct {
	Name     string
	Severity model.Severity
	// Effect is what the fault usually makes PyVRP do. See Causing.
	Effect model.Verdict
	// Ambiguous says that the fault leaves the meaning open, so that an export would be a guess.
	Ambiguous bool
	// Summary fits on a line. Explanation is a paragraph that ends with the remedy.
	Summary, Explanation string

	id int
}

var registry []Rule

// Define registers a rule, at package initialisation.
func Define(r Rule) Rule {
	r.id = len(registry)
	r.Explanation = strings.Join(strings.Fields(r.Explanation), " ")
	registry = append(registry, r)
	return r
}

// Causing returns the rule with another effect, for a case in which PyVRP acts differently.
func (r Rule) Causing(effect model.Verdict) Rule {
	r.Effect = effect
	return r
}

// All returns the rules by name.
func All() []Rule {
	return slices.SortedFunc(slices.Values(registry), func(a, b Rule) int { return strings.Compare(a.Name, b.Name) })
}

// Find returns the rule of that name.
func Find(name string) (Rule, bool) {
	at := slices.IndexFunc(registry, func(r Rule) bool { return r.Name == name })
	if at < 0 {
		return Rule{}, false
	}
	return registry[at], true
}

// If returns effect when the condition holds, and otherwise that PyVRP loads the file.
func If(condition bool, effect model.Verdict) model.Verdict {
	if condition {
		return effect
	}
	return model.Loads
}
