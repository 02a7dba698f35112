// Package parse reads routing instances and their solutions.
//
// It takes VRPLIB as PyVRP, TSPLIB95, LKH-3 and CVRPLIB write it, and Solomon's layout, in
// any common encoding and gzipped or not. It does not give up on a broken file: it returns
// all that it could read, and findings about the text. Whether the values make sense, or
// the problem has a solution, is not judged here.
package parse

import (
	"errors"
	"math"
	"sync"

	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// maxRows is the most nodes, vehicles or groups that are read.
const maxRows = 20_000_000

var errTooManyRows = errors.New("a section has more than 20 million rows, which is past vrpview's limit")

// File is the text of a file, and what is wrong with it.
type File struct {
	// Text is UTF-8, whatever the file's encoding. Positions count its lines.
	Text []byte
	// Findings are in file order.
	Findings []model.Finding

	blocks     []*block
	isSolution bool
}

// Instance reads an instance. The error is for input past the limits alone: 2 GiB of text,
// or 20 million rows in a section. The File may share memory with data.
func Instance(data []byte) (*model.Instance, *File, error) {
	decoded, err := text.Decode(data)
	if err != nil {
		return nil, nil, err
	}
	p := newParser(decoded)
	switch {
	case p.recogniseForeignBytes():
	case isSolomon(p.text):
		p.readSolomon()
	default:
		p.readVRPLIB()
	}
	if p.err != nil {
		return nil, nil, p.err
	}
	findings := p.found.Findings()
	rule.Sort(findings)
	return p.in, &File{Text: p.text, Findings: findings, blocks: p.blocks}, nil
}

type parser struct {
	saved text.Decoded
	text  []byte
	lines func() *text.Lines
	in    *model.Instance
	found rule.List
	err   error

	// blocks are all keys and sections in file order; used has the one that is read for each term.
	blocks []*block
	used   map[*vocab.Term]*block
	// meant has the terms for which the file has a misspelt name, so their absence is no news.
	meant  map[*vocab.Term]bool
	needed map[*vocab.Term]bool
	hasEOF bool

	habits        habits
	commaEvidence func() commaEvidence
	nodes         roster
	isDepot       map[int]bool
	depotsInDoubt bool
	// byPosition says that references count rows from 1, whatever ids the rows have.
	byPosition bool
	labels     map[string]int
}

func newParser(saved text.Decoded) *parser {
	unlimited := model.Column{Default: math.Inf(1)}
	p := &parser{
		saved: saved, text: saved.Text,
		used: map[*vocab.Term]*block{}, meant: map[*vocab.Term]bool{}, needed: map[*vocab.Term]bool{},
		in: &model.Instance{Late: unlimited, Scale: 1, Fleet: model.Fleet{
			MaxDistance: unlimited, MaxDuration: unlimited, MaxWork: unlimited, MaxReloads: unlimited,
			UnitCost: model.Column{Default: 1},
		}},
	}
	p.lines = sync.OnceValue(func() *text.Lines { return text.NewLines(p.text) })
	p.commaEvidence = sync.OnceValue(p.gatherCommaEvidence)
	return p
}

func (p *parser) readVRPLIB() {
	p.outline()
	if p.recogniseForeignText() {
		return
	}
	p.reportEncoding()
	p.settleNames()
	p.readDescription()
	p.readMetric()

	tables := p.scanTables(vocab.NodeRows)
	weights := p.scanStream(p.used[vocab.Weights])
	weights.dropTerminator()
	if p.err != nil {
		return
	}
	p.settleNodes(tables, weights)
	p.readDepots(tables)
	p.readNodes(tables)
	p.readMatrix(weights)
	p.readGroups()
	p.readFleet()
	p.reportHabits()
}

// doubt records a finding after which the file may mean another problem than the one read.
func (p *parser) doubt(r *rule.Rule, at model.Place, message, help string) {
	p.in.Uncertain = true
	p.found.Add(r, at, message, help)
}
