// Package pyvrp says what pyvrp.read does with a file, and writes the file that it loads.
// It describes PyVRP 0.14.0 with vrplib 2.2.0a.
package pyvrp

import (
	"slices"

	"vrpview/internal/rule"
	"vrpview/internal/solver"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// Solver is PyVRP.
type Solver struct{}

// Name implements solver.Solver.
func (Solver) Name() string { return "pyvrp" }

// Title implements solver.Solver.
func (Solver) Title() string { return "PyVRP" }

// Skips implements solver.Solver.
func (Solver) Skips(term *vocab.Term) bool { return term.Use == vocab.Ignored }

// Remark implements solver.Solver.
func (Solver) Remark(r *rule.Rule) string { return reactions[r].remark }

// Usually implements solver.Solver.
func (Solver) Usually(r *rule.Rule) model.Verdict { return max(reactions[r].usual, r.Effect) }

// Judge implements solver.Solver.
func (Solver) Judge(file solver.File) solver.Judgement {
	j := newJudge(file)
	j.inspectText()
	j.inspectValues()
	return j.conclude()
}

// JudgeText is Judge for a file whose values have not been checked. It returns the findings, with their effects.
func JudgeText(file solver.File) []model.Finding {
	j := newJudge(file)
	j.inspectText()
	return j.conclude().Findings
}

// judge is PyVRP's run over one file.
type judge struct {
	solver.File
	view
	// own has PyVRP's own findings by effect, so that the one behind the verdict is never folded.
	own [model.Refuses + 1]rule.List
}

func newJudge(file solver.File) *judge { return &judge{File: file, view: newView(file)} }

// report adds a finding that concerns PyVRP alone.
func (j *judge) report(r *rule.Rule, effect model.Verdict, at model.Place, message, help string) {
	j.own[effect].Add(r, at, message, help)
}

// reportEach is report for a fault that may be in every row. It words only those that are shown.
func (j *judge) reportEach(r *rule.Rule, effect model.Verdict, at model.Place, describe func() (message, help string)) {
	j.own[effect].AddEach(r, at, describe)
}

func (j *judge) conclude() solver.Judgement {
	findings := slices.Clone(j.Findings)
	for i := range findings {
		findings[i].Effect = j.effectOf(findings[i])
	}
	for effect := range j.own {
		for _, f := range j.own[effect].Findings() {
			f.Effect = model.Verdict(effect)
			findings = append(findings, f)
		}
	}
	rule.Sort(findings)
	judgement := solver.Judgement{Findings: findings}
	for _, f := range findings {
		if f.Effect > judgement.Verdict {
			judgement.Verdict, judgement.Rule, judgement.Line, judgement.Reason = f.Effect, rule.Of(f), f.Line, f.Message
		}
	}
	return judgement
}
