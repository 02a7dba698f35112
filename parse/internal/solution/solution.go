// Package solution reads solutions.
package solution

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"vrpview/internal/outline"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/scan"
	"vrpview/model"
)

var (
	routeLine = regexp.MustCompile(`(?i)^\s*route\s*#?\s*(\d{0,9})\s*:`)
	costLine  = regexp.MustCompile(`(?i)^\s*(?:cost\s*[:=\s]\s*([^\s:=]+)|comment\s*:\s*(?:length|cost)\s*=\s*(\S+))\s*$`)
)

// start is as much of a line as the patterns need. A route's line can be long.
func start(line []byte) []byte { return line[:min(len(line), 200)] }

// IsRoute reports whether a line starts like "Route #1:".
func IsRoute(line []byte) bool { return routeLine.Match(start(line)) }

// Recognise tells a solution from other text.
func Recognise(head []byte) bool {
	return bytes.Contains(head, []byte("TOUR_SECTION")) || slices.ContainsFunc(bytes.Split(head, []byte("\n")), IsRoute)
}

// Span returns where a word stands in its line. A route's words count from its first visit.
func Span(line []byte, at model.Position) scan.Span {
	return outline.WordSpan(line, len(routeLine.Find(start(line))), scan.CommasSeparate, at.Word)
}

type reader struct {
	model.Solution
	found rule.List
	// fromZero says that the first route is numbered 0.
	fromZero bool
	inTour   bool
}

// Read reads VRPLIB routes or a TSPLIB tour.
func Read(text []byte) (*model.Solution, []model.Finding) {
	var r reader
	number := int32(0)
	for line := range bytes.Lines(text) {
		number++
		if !scan.IsBlank(line) {
			r.readLine(line, number)
		}
	}
	if len(r.Routes) == 0 && len(r.found.Findings()) == 0 {
		r.found.Add(rule.SolutionSyntax, rule.Line(0), "the file has no route and no TOUR_SECTION", "write routes as: Route #1: 4 7 2")
	}
	r.Unread = len(r.Routes) == 0
	return &r.Solution, r.found.Findings()
}

func (r *reader) readLine(line []byte, number int32) {
	if r.inTour {
		r.readVisits(line, number)
		return
	}
	route, cost := routeLine.FindSubmatch(start(line)), costLine.FindSubmatch(start(line))
	upper := bytes.ToUpper(bytes.TrimSpace(start(line)))
	switch {
	case route != nil:
		r.startRoute(string(route[1]), number)
		r.readVisits(line[len(route[0]):], number)
	case cost != nil:
		r.readCost(slices.Concat(cost[1], cost[2]), number)
	case bytes.HasPrefix(upper, []byte("TOUR_SECTION")):
		r.inTour, r.Tour, r.Base = true, true, 1
		r.startRoute("", number)
	case bytes.HasPrefix(upper, []byte("ROUTE ")) || bytes.HasPrefix(upper, []byte("ROUTE#")):
		r.found.Add(rule.SolutionSyntax, rule.Line(number), "this route is not read, because it does not start as expected",
			"write it as: Route #1: 4 7 2")
	}
}

func (r *reader) startRoute(label string, line int32) {
	number, err := strconv.Atoi(label)
	if err != nil {
		number = len(r.Routes) + 1
	}
	if len(r.Routes) == 0 && number == 0 {
		r.fromZero = true
	}
	if r.fromZero && err == nil {
		number++
	}
	r.Routes = append(r.Routes, model.Route{Number: number, Line: line})
}

func (r *reader) readVisits(visits []byte, number int32) {
	route := &r.Routes[len(r.Routes)-1]
	for i, w := range scan.Words(visits, scan.CommasSeparate) {
		word, at := w.Of(visits), model.Position{Line: number, Word: int32(i + 1)}
		v, _ := scan.Number(word)
		visit, ok := scan.Whole(v)
		switch {
		case r.Tour && (visit == -1 || bytes.EqualFold(word, []byte("EOF"))):
			r.inTour = false
			return
		case !ok:
			r.found.Add(rule.SolutionSyntax, rule.About(model.AboutRoute, len(r.Routes)-1, at),
				fmt.Sprintf("%s in route %d is not a visit", phrase.Quote(string(word)), route.Number),
				"write whole numbers, with spaces between them")
		case r.Tour:
			route.Visits = append(route.Visits, model.Visit{Node: visit - 1, At: at})
		default:
			route.Visits = append(route.Visits, model.Visit{Node: visit, At: at})
		}
	}
}

func (r *reader) readCost(word []byte, line int32) {
	v, how := scan.Number(word)
	if how != scan.Plain && how != scan.DecimalComma {
		r.found.Add(rule.SolutionSyntax, rule.Line(line), "the cost "+phrase.Quote(string(word))+" is not a plain number",
			"write it as: Cost: 827.3")
		return
	}
	r.Cost, r.CostLine, r.CostDecimals = v, line, 0
	if point := bytes.IndexAny(word, ".,"); point >= 0 && !bytes.ContainsAny(word, "eE") {
		r.CostDecimals = len(word) - point - 1
	}
}
