package pyvrp

import (
	"maps"

	"vrpview/internal/rule"
	"vrpview/model"
)

// reaction is what PyVRP does when a file breaks a rule. Under a rule that has none, it loads the file.
type reaction struct {
	usual model.Verdict
	// at gives the effect of one place, where that can differ from the usual one.
	at func(j *judge, at model.Place) model.Verdict
	// remark joins the rule's explanation.
	remark string
}

var reactions = map[*rule.Rule]reaction{}

// react adds reactions, at package initialisation.
func react(more map[*rule.Rule]reaction) { maps.Copy(reactions, more) }

// define registers a rule that exists only because of PyVRP.
func define(usual model.Verdict, r rule.Rule) *rule.Rule {
	defined := rule.Define(r)
	reactions[defined] = reaction{usual: usual}
	return defined
}

// effectOf returns the worst that any of a finding's places makes PyVRP do.
func (j *judge) effectOf(f model.Finding) model.Verdict {
	r, known := reactions[rule.Of(f)]
	if !known {
		return f.Effect
	}
	if r.at == nil {
		return r.usual
	}
	effect := r.at(j, f.Place)
	for _, at := range f.Folded {
		if effect == model.Refuses {
			break
		}
		effect = max(effect, r.at(j, at))
	}
	return effect
}

// when returns the effect if the condition holds, and otherwise that PyVRP loads the file.
func when(condition bool, effect model.Verdict) model.Verdict {
	if condition {
		return effect
	}
	return model.Loads
}

// misreadsOrRefuses is for a fault that PyVRP gets wrong in any case, and sometimes notices.
func misreadsOrRefuses(notices bool) model.Verdict {
	if notices {
		return model.Refuses
	}
	return model.Misreads
}
