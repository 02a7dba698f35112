// Package check holds the rules about an instance's meaning, and about its solutions.
// The rules about its text are in package parse.
package check

import (
	"slices"
	"sync"

	"vrpview/internal/derive"
	"vrpview/internal/parallel"
	"vrpview/internal/rule"
	"vrpview/model"
	"vrpview/parse"
)

type instanceRule struct {
	*rule.Rule
	run func(*pass)
}

var instanceRules []instanceRule

// define registers a rule with the function that looks for it.
//
//nolint:unparam // the result lets a rule be declared with "var _ ="
func define(r rule.Rule, run func(*pass)) *rule.Rule {
	defined := rule.Define(r)
	instanceRules = append(instanceRules, instanceRule{defined, run})
	return defined
}

// pass is one rule's run over an instance.
type pass struct {
	*facts
	rule  *rule.Rule
	found rule.List
}

// facts is what the rules share. Each part is worked out when first needed.
type facts struct {
	*model.Instance
	file        *parse.File
	roles       func() []derive.Role
	core        func() derive.Core
	fields      func() []field
	matrixRange func() derive.Range
	service     func() serviceability
}

// Instance runs every rule, side by side, and returns their findings in file order along
// with those about the text.
func Instance(in *model.Instance, file *parse.File) []model.Finding {
	findings := slices.Clone(file.Findings)
	if in.Size == 0 {
		return findings
	}
	f := &facts{Instance: in, file: file}
	f.roles = sync.OnceValue(func() []derive.Role { return derive.Roles(in) })
	f.core = sync.OnceValue(func() derive.Core { return derive.FindCore(in) })
	f.fields = sync.OnceValue(func() []field { return fieldsOf(in) })
	f.matrixRange = sync.OnceValue(f.rangeOfMatrix)
	f.service = sync.OnceValue(f.judgeClients)

	passes := make([]pass, len(instanceRules))
	parallel.All(len(passes), func(i int) {
		passes[i] = pass{facts: f, rule: instanceRules[i].Rule}
		instanceRules[i].run(&passes[i])
	})
	for i := range passes {
		findings = append(findings, passes[i].found.Findings()...)
	}
	rule.Sort(findings)
	return findings
}

// Verdict returns what PyVRP does with the file, and the first finding that makes it do so.
// The finding is nil when PyVRP loads the file.
func Verdict(findings []model.Finding) (model.Verdict, *model.Finding) {
	verdict, cause := model.Loads, (*model.Finding)(nil)
	for i, f := range findings {
		if f.Effect > verdict {
			verdict, cause = f.Effect, &findings[i]
		}
	}
	return verdict, cause
}

func (p *pass) report(at model.Place, message, help string) { p.found.Add(p.rule, at, message, help) }

// reportEach is report for a fault that may be in every row. It words only those that are shown.
func (p *pass) reportEach(effect model.Verdict, at model.Place, describe func() (message, help string)) {
	if r := p.rule.Causing(effect); !p.found.Fold(r, at) {
		message, help := describe()
		p.found.Add(r, at, message, help)
	}
}

// reportOnce gives the rule one finding, into which all further places fold.
func (p *pass) reportOnce(at model.Place, describe func() (message, help string)) {
	if len(p.found.Findings()) > 0 {
		p.found.Also(p.rule, at)
		return
	}
	message, help := describe()
	p.report(at, message, help)
}

// textHas reports whether the text has a finding of one of these rules, which may be the
// cause of what a rule here sees.
func (f *facts) textHas(names ...string) bool {
	return slices.ContainsFunc(f.file.Findings, func(found model.Finding) bool { return slices.Contains(names, found.Rule) })
}

// lineOf returns the line of the first of these keys or sections that the file has, or 0.
func (f *facts) lineOf(names ...string) int32 {
	for _, name := range names {
		if entry, ok := f.Entry(name); ok {
			return entry.Line
		}
	}
	return 0
}

func nodeCell(column *model.Column, node int) model.Place {
	return rule.About(model.AboutNode, node, column.Position(node))
}

// nodeRow is the line that places a node: its coordinates, its matrix row, or its demand.
func (f *facts) nodeRow(node int) model.Place {
	at := f.X.Position(node)
	if f.usesMatrix() {
		at = f.Matrix.Position(node, (node+1)%f.Size)
	}
	if at.Line == 0 && f.Demand != nil {
		at = f.Demand[0].Position(node)
	}
	return rule.About(model.AboutNode, node, model.Position{Line: at.Line})
}

func (f *facts) usesMatrix() bool { return f.Metric == model.Explicit && f.Matrix != nil }

func (f *facts) usesCoordinates() bool { return f.Metric != model.Explicit && f.Metric != "" }
