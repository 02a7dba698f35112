package load

import (
	"errors"
	"slices"

	"vrpview/internal/parallel"
	"vrpview/internal/route"
	"vrpview/internal/rule"
	"vrpview/internal/solver"
	"vrpview/model"
	"vrpview/parse"
)

// Solution is a solution's file, verified.
type Solution struct {
	Source
	Written *model.Solution
	Audit   route.Audit
	// StatedUnder is the rounding that gives the stated cost, if Under has put another in its place.
	StatedUnder route.Rounding
}

// State is what can be said of a solution.
type State = route.State

// The states.
const (
	Feasible    = route.Feasible
	Infeasible  = route.Infeasible
	NotVerified = route.NotVerified
	NotRead     = route.NotRead
)

// State says whether a solution is feasible.
func (s *Solution) State() State { return s.Audit.State }

// OpenSolutions returns the document with the solutions at these paths in place of its own.
func (d *Document) OpenSolutions(paths []string) *Document {
	solutions, errs := make([]*Solution, len(paths)), make([]error, len(paths))
	parallel.Each(len(paths), func(i int) { solutions[i], errs[i] = d.OpenSolution(paths[i]) })
	doc := d.WithSolutions(slices.DeleteFunc(solutions, func(s *Solution) bool { return s == nil }))
	doc.SolutionErr = errors.Join(errs...)
	return doc
}

// WithSolutions returns the document with these solutions in place of its own.
func (d *Document) WithSolutions(solutions []*Solution) *Document {
	doc := *d
	doc.Solutions, doc.SolutionErr = solutions, nil
	return &doc
}

// OpenSolution reads and verifies one solution, with the document's options. The error is one line that starts with the path.
func (d *Document) OpenSolution(path string) (*Solution, error) {
	data, err := readAll(path, &Progress{})
	if err != nil {
		return nil, Describe(path, err)
	}
	return d.SolutionFromBytes(path, data)
}

// SolutionFromBytes is OpenSolution for content that is already in memory.
func (d *Document) SolutionFromBytes(path string, data []byte) (*Solution, error) {
	written, file, err := parse.SolutionFor(d.Instance, path, data)
	if err != nil {
		return nil, Describe(path, err)
	}
	audit := route.Verify(d.Facts, written, file.Findings, d.options.Rounding)
	findings := solver.SolutionFindings(d.Solver, d.checked, solver.Solution{Text: file.Text, Written: written, Audit: audit})
	return &Solution{Source: newSource(path, len(data), file, findings, d.options.Ignore), Written: written, Audit: audit}, nil
}

// Under returns a solution as verified under the given rounding, so that its cost can be compared with another's.
// A stated cost that is right under the solution's own rounding is not blamed.
func (d *Document) Under(s *Solution, rounding route.Rounding) *Solution {
	if s.Audit.Rounding == rounding || s.File == nil || s.State() == NotRead {
		return s
	}
	other := *s
	other.Audit = route.Verify(d.Facts, s.Written, s.File.Findings, rounding)
	if s.Audit.Scale != 0 && other.Audit.Scale == 0 {
		other.StatedUnder, other.Audit.CostDiffers = s.Audit.Rounding, false
		other.Audit.Findings = slices.DeleteFunc(other.Audit.Findings, func(f model.Finding) bool {
			return rule.Of(f) == route.CostMismatch
		})
	}
	findings := solver.SolutionFindings(d.Solver, d.checked, solver.Solution{Text: s.File.Text, Written: s.Written, Audit: other.Audit})
	other.Source = newSource(s.Path, int(s.Size), s.File, findings, d.options.Ignore)
	return &other
}
