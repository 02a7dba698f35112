package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/route"
	"vrpview/internal/rule"
	"vrpview/model"
)

// Audit is a solution, verified against its instance.
type Audit struct {
	*route.Plan
	// Findings are about the solution's file, in its order.
	Findings []model.Finding
	Feasible bool
	// Scale is the power of ten by which the stated cost is the recomputed one.
	// It is 0 if the file states no cost, or another.
	Scale float64
}

type solutionRule struct {
	*rule.Rule
	run func(*audit)
}

var solutionRules []solutionRule

//nolint:unparam // as for define
func defineForSolution(r rule.Rule, run func(*audit)) *rule.Rule {
	defined := rule.Define(r)
	solutionRules = append(solutionRules, solutionRule{defined, run})
	return defined
}

// audit is one rule's run over a plan.
type audit struct {
	*model.Instance
	solution *model.Solution
	plan     *route.Plan
	roles    []derive.Role
	rule     *rule.Rule
	found    *rule.List
	visits   []visit
}

var (
	costMismatch = rule.Define(rule.Rule{
		Name: "solution-cost", Severity: model.Warning,
		Summary: "a stated cost that the routes do not have",
		Explanation: `The cost is unit cost times distance, plus the fixed costs of the vehicles used, plus the prizes
			not collected. Without --round, every convention is tried, each with the powers of ten from 1/1000 to
			10000. Check that the solution belongs to this instance, and restate the cost.`,
	})
	unverifiable = rule.Define(rule.Rule{
		Name: "solution-unverified", Severity: model.Error,
		Summary:     "a solution for an instance with unreadable values",
		Explanation: `The routes pass through distances, loads or times that could not be read, so nothing shows that they are feasible. Mend the instance first.`,
	})
)

// Solution verifies a solution. Without a rounding, it looks for the one that gives the stated cost.
func Solution(in *model.Instance, solution *model.Solution, textFindings []model.Finding, rounding route.Rounding) Audit {
	var found rule.List
	result := Audit{Plan: &route.Plan{Rounding: cmp.Or(rounding, route.None), Cost: math.NaN()}}
	if in.Size > 0 && len(solution.Routes) > 0 {
		result = chooseRounding(in, solution, rounding)
	}
	if in.Size == 0 || len(solution.Routes) > 0 && hasGaps(in, result.Plan) {
		found.Add(unverifiable, rule.Line(0), "the instance lacks values that these routes need", "mend the instance first")
	} else if solution.CostLine != 0 && result.Scale == 0 && len(solution.Routes) > 0 {
		message := fmt.Sprintf("the stated cost is %s, but under --round %s the routes cost %s", phrase.Number(solution.Cost),
			result.Rounding, phrase.Number(result.Cost))
		if rounding == "" {
			message += ", and no other convention or power of ten gives it"
		}
		found.Add(costMismatch, rule.Line(solution.CostLine), message,
			"check that the solution belongs to this instance, and restate the cost")
	}
	result.Findings = slices.Concat(textFindings, result.Findings, found.Findings())
	result.Feasible = isFeasible(result.Findings)
	rule.Sort(result.Findings)
	return result
}

func isFeasible(findings []model.Finding) bool {
	return !slices.ContainsFunc(findings, func(f model.Finding) bool { return f.Severity == model.Error })
}

func hasGaps(in *model.Instance, plan *route.Plan) bool {
	return math.IsNaN(plan.Cost) || slices.ContainsFunc(plan.Routes, func(r route.Route) bool {
		for d := range in.LoadDimensions() {
			if slices.ContainsFunc(r.Stops, func(s route.Stop) bool {
				return d < len(in.Demand) && math.IsNaN(in.Demand[d].At(s.Node)) || math.IsNaN(s.Late)
			}) {
				return true
			}
		}
		return false
	})
}

func verify(in *model.Instance, solution *model.Solution, rounding route.Rounding) Audit {
	a := audit{Instance: in, solution: solution, plan: route.Evaluate(in, solution, rounding), roles: derive.Roles(in), found: &rule.List{}}
	for _, r := range solutionRules {
		a.rule = r.Rule
		r.run(&a)
	}
	return Audit{Plan: a.plan, Findings: a.found.Findings(), Feasible: isFeasible(a.found.Findings())}
}

// reportStop names the route and the stop, in both the instance's numbering and the solution's.
func (a *audit) reportStop(r, stop int, describe func(name string) (message, help string)) {
	s := a.plan.Routes[r].Stops[stop]
	if at := rule.About(model.AboutNode, s.Node, s.At); !a.found.Fold(a.rule, at) {
		message, help := describe(a.visitName(s.Node))
		a.found.Add(a.rule, at, fmt.Sprintf("route %d %s", a.plan.Routes[r].Number, message), help)
	}
}

func (a *audit) visitName(node int) string {
	noun := "client"
	if a.roles[node] == derive.Depot {
		noun = "depot"
	}
	if a.solution.Tour || a.ID(node) == node {
		return fmt.Sprintf("%s %d", noun, a.ID(node))
	}
	return fmt.Sprintf("%s %d (visit %d)", noun, a.ID(node), node)
}

func (a *audit) isDepot(stop route.Stop) bool { return a.roles[stop.Node] == derive.Depot }
