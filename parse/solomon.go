package parse

import (
	"bytes"
	"math"
	"regexp"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var solomonLayout = rule.Define(rule.Rule{
	Name: "solomon-layout", Severity: model.Warning, Effect: model.Refuses,
	Summary:     "an instance in Solomon's layout",
	Explanation: `vrpview reads it, whatever the file is called, but pyvrp.read takes VRPLIB only. "vrpview export --format vrplib" converts it.`,
})

var (
	customerHeading = regexp.MustCompile(`(?im)^\W*CUST\w*\.?\W*NO\b.*XCOORD.*\n`)
	customerTable   = &vocab.Term{Name: "CUSTOMER", Shape: vocab.NodeRows,
		Columns: strings.Fields("x y demand opening_time closing_time service_time")}
)

func isSolomon(data []byte) bool {
	head := data[:min(len(data), headBytes)]
	return !bytes.Contains(head, []byte(vocab.Suffix)) && bytes.Contains(bytes.ToUpper(head), []byte("XCOORD")) &&
		customerHeading.Match(head)
}

// readSolomon reads a name, a line with the number and capacity of the vehicles, and a table of customers.
func (p *parser) readSolomon() {
	in := p.in
	heading := customerHeading.FindIndex(p.text[:min(len(p.text), headBytes)])
	in.Type, in.Metric = "VRPTW", model.Euclidean
	p.found.Add(solomonLayout, rule.Line(0), "this is Solomon's layout, which pyvrp.read does not take",
		`run "vrpview export --format vrplib"`)
	p.readSolomonHead(p.text[:heading[0]])

	b := p.addBlock(header{name: customerTable.Name, term: customerTable, section: true}, "", int32(text.CountLines(p.text[:heading[1]])))
	b.body, b.commas, p.hasEOF = p.text[heading[1]:], commasByID, true
	t := p.scanTable(b)
	if t == nil || t.ids.n == 0 {
		p.doubt(noNodes, rule.Line(b.line), "the CUSTOMER table has no usable row", "add rows of: id x y demand ready due service")
		in.Fleet.Size = 0
		return
	}
	p.nodes = roster{kind: model.AboutNode, noun: "customer"}
	p.nodes.ids, _ = settleIDs(t.ids.n, []*table{t})
	if in.Size, in.Depots = t.ids.n, []int{0}; !p.nodes.countsFromOne() {
		in.IDs = p.nodes.ids.slice()
	}
	c := p.columnsOf(t, p.nodes)
	in.X, in.Y, in.Demand, in.Early, in.Late, in.Service = c[0], c[1], c[2:3], c[3], c[4], c[5]
	if !in.Fleet.Limited {
		in.Fleet.Size = in.Size - 1
	}
	in.Fleet.Types = gatherTypes(&in.Fleet, false)
	p.reportHabits()
}

func (p *parser) readSolomonHead(head []byte) {
	in, number, afterLabels := p.in, int32(0), false
	for line := range bytes.Lines(head) {
		number++
		words, _ := split(line, commasSeparate, nil)
		switch upper := strings.ToUpper(string(line)); {
		case len(words) == 0:
		case strings.Contains(upper, "CAPACITY"):
			afterLabels = true
		case afterLabels:
			p.readSolomonFleet(line, words, number)
			return
		case in.Name == "" && !strings.Contains(upper, "VEHICLE"):
			in.Name = strings.TrimFunc(string(line), isPadding)
			in.Entries = append(in.Entries, model.Entry{Name: vocab.Name.Name, Value: in.Name, Line: number})
		}
	}
	p.doubt(missingRow, rule.Line(0), "there is no line with the number and capacity of the vehicles",
		"add the VEHICLE block above the customers")
}

func (p *parser) readSolomonFleet(line []byte, words []span, number int32) {
	in := p.in
	count, _ := readNumber(words[0].of(line))
	capacity, _ := readNumber(words[len(words)-1].of(line))
	size, ok := whole(count)
	if len(words) != 2 || !ok || size < 1 || math.IsNaN(capacity) {
		p.doubt(badNumber, rule.Line(number), phrase.Quote(string(bytes.TrimSpace(line)))+" is not a number of vehicles and a capacity",
			"write two numbers, such as 25 200")
		return
	}
	in.Fleet.Size, in.Fleet.Limited = size, true
	in.Fleet.Capacity = []model.Column{{Default: capacity, First: model.Position{Line: number, Word: 2}, Shared: true}}
	in.Entries = append(in.Entries,
		model.Entry{Name: vocab.Vehicles.Name, Value: phrase.Number(count), Line: number},
		model.Entry{Name: vocab.Capacity.Name, Value: phrase.Number(capacity), Line: number})
}
