// Package solomon reads Solomon's layout: a name, the number and capacity of the vehicles, and a table of customers.
package solomon

import (
	"bytes"
	"math"
	"regexp"
	"strings"

	"vrpview/internal/field"
	"vrpview/internal/outline"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/scan"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/parse/internal/build"
)

var (
	heading   = regexp.MustCompile(`(?im)^\W*CUST\w*\.?\W*NO\b.*XCOORD.*\n`)
	customers = &vocab.Term{Name: "CUSTOMER", Shape: vocab.NodeRows, Columns: strings.Fields("x y demand opening_time closing_time service_time")}
)

// Recognise goes by the heading of the table.
func Recognise(head []byte) bool {
	return !bytes.Contains(head, []byte(vocab.Suffix)) && bytes.Contains(bytes.ToUpper(head), []byte("XCOORD")) && heading.Match(head)
}

// Read reads a text that Recognise has taken.
func Read(b *build.Builder) {
	in, at := b.In, heading.FindIndex(text.Head(b.Text))
	in.Format, in.Type, in.Metric = "Solomon", "VRPTW", model.Euclidean
	b.Nodes.Noun, b.Closed = "customer", true
	readHead(b, b.Text[:at[0]])

	block := b.AddBlock(outline.Header{Name: customers.Name, Term: customers, Section: true}, "", int32(text.CountLines(b.Text[:at[1]])))
	block.Body, block.Commas = b.Text[at[1]:], scan.CommasByID
	t := b.ReadTable(block)
	if t == nil || t.IDs.Len == 0 {
		b.Doubt(rule.NoNodes, rule.Line(block.Line), "the CUSTOMER table has no usable row", "add rows of: id x y demand ready due service")
		in.Fleet.Size = 0
		return
	}
	ids, _ := build.SettleIDs(t.IDs.Len, []*outline.Table{t})
	b.SetNodes(ids)
	c := b.Columns(t, b.Nodes)
	b.AddDepot(0)
	in.X, in.Y, in.Demand, in.Early, in.Late, in.Service = c[0], c[1], c[2:3], c[3], c[4], c[5]
	if !in.Fleet.Limited {
		in.Fleet.Size = in.Size - 1
	}
	in.Fleet.Types = field.VehicleTypes(in)
	b.ReportStyles()
}

func readHead(b *build.Builder, head []byte) {
	in, number, afterLabels := b.In, int32(0), false
	for line := range bytes.Lines(head) {
		number++
		words, upper := scan.Words(line, scan.CommasSeparate), strings.ToUpper(string(line))
		switch {
		case len(words) == 0:
		case strings.Contains(upper, "CAPACITY"):
			afterLabels = true
		case afterLabels:
			readFleet(b, line, words, number)
			return
		case in.Name == "" && !strings.Contains(upper, "VEHICLE"):
			in.Name = strings.TrimFunc(string(line), scan.IsPadding)
			in.Entries = append(in.Entries, model.Entry{Name: vocab.Name.Name, Value: in.Name, Line: number})
		}
	}
	b.Doubt(rule.MissingRow, rule.Line(0), "there is no line with the number and capacity of the vehicles",
		"add the VEHICLE block above the customers")
}

func readFleet(b *build.Builder, line []byte, words []scan.Span, number int32) {
	in := b.In
	count, _ := scan.Number(words[0].Of(line))
	capacity, _ := scan.Number(words[len(words)-1].Of(line))
	size, ok := scan.Whole(count)
	if len(words) != 2 || !ok || size < 1 || math.IsNaN(capacity) {
		b.Doubt(rule.BadNumber, rule.Line(number), phrase.Quote(string(bytes.TrimSpace(line)))+" is not a number of vehicles and a capacity",
			"write two numbers, such as 25 200")
		return
	}
	in.Fleet.Size, in.Fleet.Limited = size, true
	in.Fleet.Capacity = []model.Column{{Default: capacity, First: model.Position{Line: number, Word: 2}, Shared: true}}
	in.Entries = append(in.Entries,
		model.Entry{Name: vocab.Vehicles.Name, Value: phrase.Number(count), Line: number},
		model.Entry{Name: vocab.Capacity.Name, Value: phrase.Number(capacity), Line: number})
}
