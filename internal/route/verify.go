package route

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/field"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

// Audit is a solution, checked against its instance.
type Audit struct {
	*Plan
	// Findings are about the solution's file, in its order.
	Findings []model.Finding
	// Verified is false when something that the routes depend on is unreadable or not understood.
	// Feasible is then false too.
	Verified, Feasible bool
	// Scale is the power of ten by which the stated cost is the recomputed one.
	// It is 0 if the file states no cost, or another.
	Scale float64
}

// The rules about a solution as a whole.
var (
	CostMismatch = rule.Define(rule.Rule{
		Name: "solution-cost", Severity: model.Warning,
		Summary: "a stated cost that the routes do not have",
		Explanation: `The cost is unit cost times distance, plus the fixed costs of the vehicles used, plus the prizes
			not collected. Without --round, every convention is tried, each with the powers of ten from 1/1000 to
			10000. Check that the solution belongs to this instance, and restate the cost.`,
	})
	Unverified = rule.Define(rule.Rule{
		Name: "solution-unverified", Severity: model.Error,
		Summary: "a solution for an instance with unreadable values",
		Explanation: `The routes depend on distances, loads, times or limits that could not be read, or the file may mean
			another problem, so nothing shows that they are feasible. Mend the instance first.`,
	})
)

// Verify checks a solution against every constraint of its instance. Without a rounding, it looks for
// the one that gives the stated cost. The findings about the solution's text, if any, join its own.
func Verify(facts *derive.Facts, solution *model.Solution, textFindings []model.Finding, rounding Rounding) Audit {
	hasRoutes := len(solution.Routes) > 0
	audit := Audit{Plan: &Plan{Rounding: cmp.Or(rounding, None), Cost: math.NaN()}}
	if facts.Size > 0 && hasRoutes {
		audit = chooseRounding(facts, solution, rounding)
	}
	var found rule.List
	switch {
	case facts.Size == 0 || hasRoutes && lacksValues(facts.Instance, audit.Plan):
		found.Add(Unverified, rule.Line(0), "the instance lacks values that these routes need", "mend the instance first")
	case facts.Uncertain:
		found.Add(Unverified, rule.Line(0), "the instance may mean another problem than the one read", "mend the instance first")
	case hasRoutes && solution.CostLine != 0 && audit.Scale == 0:
		message := fmt.Sprintf("the stated cost is %s, but under --round %s the routes cost %s", phrase.Number(solution.Cost),
			audit.Rounding, phrase.Number(audit.Cost))
		if rounding == "" {
			message += ", and no other convention or power of ten gives it"
		}
		found.Add(CostMismatch, rule.Line(solution.CostLine), message,
			"check that the solution belongs to this instance, and restate the cost")
	}
	audit.Findings = slices.Concat(textFindings, audit.Findings, found.Findings())
	rule.Sort(audit.Findings)
	audit.Verified = !found.Has(Unverified) && !hasError(textFindings)
	audit.Feasible = !hasError(audit.Findings)
	return audit
}

func hasError(findings []model.Finding) bool {
	return slices.ContainsFunc(findings, func(f model.Finding) bool { return f.Severity == model.Error })
}

// lacksValues reports whether a value of a visited node, or of a vehicle in use, is unreadable or missing.
func lacksValues(in *model.Instance, plan *Plan) bool {
	// The cost has every leg in it, and so the coordinates where they matter.
	if math.IsNaN(plan.Cost) {
		return true
	}
	if in.Fleet.Capacity != nil && in.LoadDimensions() > len(in.Fleet.Capacity) {
		return true
	}
	used := map[model.Kind][]int{}
	for _, r := range plan.Routes {
		for _, stop := range r.Stops {
			used[model.AboutNode] = append(used[model.AboutNode], stop.Node)
		}
		if r.Stops == nil || r.Vehicle < 0 {
			continue
		}
		used[model.AboutVehicle] = append(used[model.AboutVehicle], r.Vehicle)
		if in.Fleet.Allowed != nil && in.Fleet.Allowed[r.Vehicle].Line == 0 {
			return true
		}
	}
	for _, f := range field.All {
		for _, c := range f.Columns(in) {
			isUnreadable := func(index int) bool { return math.IsNaN(c.At(index)) }
			if f.Quantity != field.Coordinate && slices.ContainsFunc(used[f.Owner], isUnreadable) {
				return true
			}
		}
	}
	return false
}

// verifier is one rule's run over a plan.
type verifier struct {
	*model.Instance
	solution *model.Solution
	plan     *Plan
	roles    []derive.Role
	rule     *rule.Rule
	found    rule.List
	visits   []stopIndex
}

type constraint struct {
	rule *rule.Rule
	run  func(*verifier)
}

var constraints []constraint

// define registers a rule with the function that looks for it.
func define(r rule.Rule, run func(*verifier)) *rule.Rule {
	defined := rule.Define(r)
	constraints = append(constraints, constraint{defined, run})
	return defined
}

// Concerns reports whether a rule is about a solution's file.
func Concerns(r *rule.Rule) bool {
	return r == rule.SolutionSyntax || r == CostMismatch || r == Unverified ||
		slices.ContainsFunc(constraints, func(c constraint) bool { return c.rule == r })
}

func applyRules(facts *derive.Facts, solution *model.Solution, rounding Rounding) Audit {
	v := verifier{Instance: facts.Instance, solution: solution, plan: Evaluate(facts.Instance, solution, rounding), roles: facts.Roles()}
	var findings []model.Finding
	for _, c := range constraints {
		v.rule, v.found = c.rule, rule.List{}
		c.run(&v)
		findings = append(findings, v.found.Findings()...)
	}
	return Audit{Plan: v.plan, Findings: findings, Feasible: !hasError(findings)}
}

// reportStop names the route and the stop, in both the instance's numbering and the solution's.
func (v *verifier) reportStop(route, stop int, describe func(name string) (message, help string)) {
	r := &v.plan.Routes[route]
	node := r.Stops[stop].Node
	v.found.AddEach(v.rule, rule.About(model.AboutNode, node, r.Stops[stop].At), func() (string, string) {
		message, help := describe(v.visitName(node))
		return fmt.Sprintf("route %d %s", r.Number, message), help
	})
}

func (v *verifier) visitName(node int) string {
	noun := "client"
	if v.roles[node] == derive.Depot {
		noun = "depot"
	}
	if v.solution.Tour || v.ID(node) == node {
		return fmt.Sprintf("%s %d", noun, v.ID(node))
	}
	return fmt.Sprintf("%s %d (visit %d)", noun, v.ID(node), node)
}

func (v *verifier) isDepot(stop Stop) bool { return v.roles[stop.Node] == derive.Depot }
