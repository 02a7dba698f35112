package parse

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/model"
)

var badSolution = rule.SolutionSyntax

var (
	routeLine = regexp.MustCompile(`(?i)^\s*route\s*#?\s*(\d{0,9})\s*:`)
	costLine  = regexp.MustCompile(`(?i)^\s*(?:cost\s*[:=\s]\s*([^\s:=]+)|comment\s*:\s*(?:length|cost)\s*=\s*(\S+))\s*$`)
)

// Solution reads VRPLIB routes or a TSPLIB tour. The error is for input past 2 GiB alone.
// The File may share memory with data.
func Solution(data []byte) (*model.Solution, *File, error) {
	decoded, err := text.Decode(data)
	if err != nil {
		return nil, nil, err
	}
	var r solutionReader
	inTour, number := false, int32(0)
	for line := range bytes.Lines(decoded.Text) {
		number++
		// The patterns need no more than this, and a route's line can be long.
		head := line[:min(len(line), 200)]
		if isBlank(line) {
			continue
		} else if inTour {
			inTour = r.readVisits(line, 0, number)
		} else if match := routeLine.FindSubmatch(head); match != nil {
			r.startRoute(string(match[1]), number)
			r.readVisits(line, len(match[0]), number)
		} else if match := costLine.FindSubmatch(head); match != nil {
			r.readCost(slices.Concat(match[1], match[2]), number)
		} else if word := bytes.ToUpper(bytes.TrimSpace(head)); bytes.HasPrefix(word, []byte("TOUR_SECTION")) {
			inTour, r.Tour = true, true
			r.startRoute("", number)
		} else if bytes.HasPrefix(word, []byte("ROUTE ")) || bytes.HasPrefix(word, []byte("ROUTE#")) {
			r.found.Add(badSolution, rule.Line(number), "this route is not read, because it does not start as expected",
				"write it as: Route #1: 4 7 2")
		}
	}
	if len(r.Routes) == 0 && len(r.found.Findings()) == 0 {
		r.found.Add(badSolution, rule.Line(0), "the file has no route and no TOUR_SECTION", "write routes as: Route #1: 4 7 2")
	}
	return &r.Solution, &File{Text: decoded.Text, Findings: r.found.Findings(), isSolution: true}, nil
}

type solutionReader struct {
	model.Solution
	found rule.List
	// fromZero says that the first route is numbered 0.
	fromZero bool
}

func (r *solutionReader) startRoute(label string, line int32) {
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

// readVisits adds the visits from the given offset on, and reports whether a tour goes on.
func (r *solutionReader) readVisits(line []byte, from int, number int32) bool {
	route := &r.Routes[len(r.Routes)-1]
	words, _ := split(line[from:], commasSeparate, nil)
	for i, w := range words {
		word, at := w.of(line[from:]), model.Position{Line: number, Word: int32(i + 1)}
		v, _ := readNumber(word)
		visit, ok := whole(v)
		switch {
		case r.Tour && (visit == -1 || bytes.EqualFold(word, []byte("EOF"))):
			return false
		case !ok:
			r.found.Add(badSolution, rule.About(model.AboutRoute, len(r.Routes)-1, at),
				fmt.Sprintf("%s in route %d is not a visit", phrase.Quote(string(word)), route.Number),
				"write whole numbers, with spaces between them")
		case r.Tour:
			route.Visits = append(route.Visits, model.Visit{Node: visit - 1, At: at})
		default:
			route.Visits = append(route.Visits, model.Visit{Node: visit, At: at})
		}
	}
	return true
}

func (r *solutionReader) readCost(word []byte, line int32) {
	v, how := readNumber(word)
	if how != plain && how != decimalComma {
		r.found.Add(badSolution, rule.Line(line), "the cost "+phrase.Quote(string(word))+" is not a plain number",
			"write it as: Cost: 827.3")
		return
	}
	r.Cost, r.CostLine, r.CostDecimals = v, line, 0
	if point := bytes.IndexAny(word, ".,"); point >= 0 && !bytes.ContainsAny(word, "eE") {
		r.CostDecimals = len(word) - point - 1
	}
}

// labelLength returns where a route's visits start in its line. Its words count from there.
func labelLength(line []byte) int { return len(routeLine.Find(line[:min(len(line), 200)])) }
