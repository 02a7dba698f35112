package report

import (
	"encoding/json"
	"math"

	"vrpview/internal/load"
	"vrpview/internal/text"
	"vrpview/model"
)

type fileJSON struct {
	File     text.JSONString `json:"file"`
	Verdict  string          `json:"pyvrp"`
	Cause    *causeJSON      `json:"pyvrp_cause,omitempty"`
	Findings []findingJSON   `json:"findings"`
	Solution *solutionJSON   `json:"solution,omitempty"`
}

type causeJSON struct {
	Rule string `json:"rule"`
	Line int32  `json:"line"`
}

type findingJSON struct {
	Rule     string `json:"rule"`
	Severity string `json:"severity"`
	// File is set for a finding in the solution's file.
	File    text.JSONString `json:"file,omitempty"`
	Line    int32           `json:"line"`
	Column  int             `json:"column"`
	Message string          `json:"message"`
	Help    string          `json:"help"`
	More    int             `json:"more,omitempty"`
}

type solutionJSON struct {
	Cost       *float64        `json:"cost"`
	Feasible   bool            `json:"feasible"`
	Round      string          `json:"round"`
	File       text.JSONString `json:"file"`
	StatedCost *float64        `json:"stated_cost"`
	Scale      *float64        `json:"scale"`
	Verified   bool            `json:"verified"`
}

// JSON is the report for programs: one object, on one line.
func JSON(doc *load.Document) string {
	// The two released fields about a solver stay the default solver's, whichever is chosen.
	judgement := doc.Judgements[load.DefaultSolver]
	out := fileJSON{File: text.JSONString(doc.Path), Verdict: judgement.Verdict.String(), Findings: []findingJSON{}}
	if judgement.Rule != nil {
		out.Cause = &causeJSON{judgement.Rule.Name, judgement.Line}
	}
	for i, source := range doc.Sources() {
		for _, f := range source.Findings {
			out.Findings = append(out.Findings, findingToJSON(source, f, i > 0))
		}
	}
	if len(doc.Solutions) > 0 {
		s := doc.Solutions[len(doc.Solutions)-1]
		out.Solution = &solutionJSON{
			Cost: known(s.Audit.Cost, true), Feasible: s.Audit.Feasible, Verified: s.Audit.Verified,
			Round: string(s.Audit.Rounding), File: text.JSONString(s.Path),
			StatedCost: known(s.Written.Cost, s.Written.CostLine != 0), Scale: known(s.Audit.Scale, s.Audit.Scale != 0),
		}
	}
	line, _ := json.Marshal(out) // only a number that is not finite could fail, and known leaves none
	return string(line) + "\n"
}

func findingToJSON(source *load.Source, f model.Finding, inSolution bool) findingJSON {
	out := findingJSON{
		Rule: f.Rule, Severity: f.Severity.String(), Line: f.Line, Column: source.Excerpt(f.Position, 0).Column,
		Message: f.Message, Help: f.Help, More: len(f.Folded),
	}
	if inSolution {
		out.File = text.JSONString(source.Path)
	}
	return out
}

func known(v float64, present bool) *float64 {
	if !present || math.IsNaN(v) || math.IsInf(v, 0) {
		return nil
	}
	return &v
}
