// Package load takes a path through reading, parsing and checking.
package load

import (
	"slices"
	"sync"

	"vrpview/internal/check"
	"vrpview/internal/route"
	"vrpview/internal/text"
	"vrpview/model"
	"vrpview/parse"
)

// Options say what to load beside the instance, and what to leave out.
type Options struct {
	// Solution is a path, or empty.
	Solution string
	// Rounding is empty to have it found from the solution's stated cost.
	Rounding route.Rounding
	// Ignore names the rules whose findings are dropped. They still count for the verdict.
	Ignore   []string
	Progress *Progress
}

// Document is an instance with all that is known about it.
type Document struct {
	Source
	Instance *model.Instance
	Verdict  model.Verdict
	// Cause is the finding behind a verdict other than Loads.
	Cause *model.Finding
	// Solution is nil without one. SolutionErr says why one that was asked for could not be opened.
	Solution    *Solution
	SolutionErr error
}

// Solution is a solution's file, verified.
type Solution struct {
	Source
	Written *model.Solution
	Audit   check.Audit
}

// Source is a file's text and the findings about it.
type Source struct {
	Path string
	// Size is that of the file as stored.
	Size     int64
	File     *parse.File
	Lines    func() *text.Lines
	Findings []model.Finding
}

// Open loads an instance. The error is one line that starts with the path.
func Open(path string, options Options) (*Document, error) {
	if options.Progress == nil {
		options.Progress = &Progress{}
	}
	data, err := readAll(path, options.Progress)
	if err != nil {
		return nil, Describe(path, err)
	}
	return FromBytes(path, data, options)
}

// FromBytes is Open for content that is already in memory.
func FromBytes(path string, data []byte, options Options) (*Document, error) {
	if options.Progress == nil {
		options.Progress = &Progress{}
	}
	options.Progress.Stage.Store(Parsing)
	in, file, err := parse.Instance(data)
	if err != nil {
		return nil, Describe(path, err)
	}
	options.Progress.Stage.Store(Checking)
	findings := check.Instance(in, file)
	doc := &Document{Instance: in, Source: newSource(path, len(data), file, findings, options.Ignore)}
	doc.Verdict, doc.Cause = check.Verdict(findings)
	if options.Solution != "" {
		doc.Solution, doc.SolutionErr = openSolution(in, options)
	}
	return doc, nil
}

func openSolution(in *model.Instance, options Options) (*Solution, error) {
	data, err := readAll(options.Solution, &Progress{})
	if err != nil {
		return nil, Describe(options.Solution, err)
	}
	written, file, err := parse.Solution(data)
	if err != nil {
		return nil, Describe(options.Solution, err)
	}
	audit := check.Solution(in, written, file.Findings, options.Rounding)
	return &Solution{newSource(options.Solution, len(data), file, audit.Findings, options.Ignore), written, audit}, nil
}

func newSource(path string, size int, file *parse.File, findings []model.Finding, ignore []string) Source {
	return Source{
		Path: path, Size: int64(size), File: file,
		Lines:    sync.OnceValue(func() *text.Lines { return text.NewLines(file.Text) }),
		Findings: slices.DeleteFunc(slices.Clone(findings), func(f model.Finding) bool { return slices.Contains(ignore, f.Rule) }),
	}
}

// Sources returns the instance's file, and then the solution's.
func (d *Document) Sources() []*Source {
	if d.Solution == nil {
		return []*Source{&d.Source}
	}
	return []*Source{&d.Source, &d.Solution.Source}
}

// Tally counts findings by severity, folded ones included.
type Tally [model.Error + 1]int

// Tally counts the findings of the instance and its solution.
func (d *Document) Tally() (t Tally) {
	for _, source := range d.Sources() {
		for _, f := range source.Findings {
			t[f.Severity] += 1 + len(f.Folded)
		}
	}
	return t
}
