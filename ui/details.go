package ui

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/ui/internal/paint"
)

// details is all that is known of the selected node.
func (s *workspace) details(width int) []paint.Line { return s.detailsOf(s.node, width) }

func (d *document) detailsOf(node, width int) []paint.Line {
	role := map[derive.Role]string{derive.Required: "required", derive.Optional: "optional",
		derive.Alternative: "one of a group"}[d.roles[node]]
	lines := []paint.Line{paint.Text(d.nameOf(node), heading).Space(2).Add(role, paint.Faint)}
	for _, m := range d.marks.aboutNode(node) {
		lines = append(lines, markLines(m, true, width)...)
	}
	for _, f := range d.factsOf(node) {
		lines = append(lines, fact(f.label, f.value, width)...)
	}
	return append(append(lines, nil), d.sourceLinesOf(node, width)...)
}

type labelled struct{ label, value string }

func (d *document) factsOf(node int) (facts []labelled) {
	in := d.in
	add := func(label, value string) { facts = append(facts, labelled{label, value}) }
	for _, column := range d.columns {
		value := phrase.Number(column.At(node))
		switch column.Column {
		case &in.X:
			add("at", value)
		case &in.Y, &in.Z:
			facts[len(facts)-1].value += ", " + value
		case &in.Early:
			add("window", value+" to "+phrase.Number(in.Late.At(node)))
		case &in.Late:
		default:
			add(column.title, value)
		}
	}
	if d.partnerOf != nil && d.partnerOf[node] >= 0 {
		add(d.kindOf(int(d.partnerOf[node])), d.nameOf(int(d.partnerOf[node])))
	}
	if d.groupOf != nil && d.groupOf[node] >= 0 {
		group := in.Groups[d.groupOf[node]]
		add("group", fmt.Sprintf("%d: clients %s", group.ID, phrase.Runs(group.Clients, in.ID, 6)))
	}
	if d.roles[node] == derive.Depot {
		add("vehicles", d.vehiclesWhere(func(v int) bool { return in.Fleet.Depot.At(v) == float64(node) }))
		return facts
	}
	if d.hasDistances() {
		depot, distance := d.nearestDepot(node)
		add("distance", phrase.About(distance)+" from "+d.nameOf(depot))
	}
	add("vehicles", d.vehiclesWhere(func(v int) bool { return d.mayServe(v, node) }))
	if d.routeOf != nil {
		add("route", d.visitOf(node))
	}
	return facts
}

func (d *document) mayServe(vehicle, node int) bool {
	allowed, restricted := d.in.Fleet.AllowedClients(vehicle)
	_, listed := slices.BinarySearch(allowed, node)
	return listed || !restricted
}

// vehiclesWhere lists the vehicles of the types that pass a test.
func (d *document) vehiclesWhere(test func(vehicle int) bool) string {
	types := d.in.Fleet.Types
	passing := slices.DeleteFunc(slices.Clone(types), func(t model.VehicleType) bool { return !test(t.Vehicle(0)) })
	switch len(passing) {
	case 0:
		return "none"
	case len(types):
		return "all"
	}
	var vehicles []int
	for _, t := range passing {
		vehicles = append(vehicles, t.Vehicles...)
	}
	slices.Sort(vehicles)
	return phrase.Runs(vehicles, phrase.Ordinal, 6)
}

func (d *document) visitOf(node int) string {
	if d.routeOf[node] < 0 {
		return "not visited"
	}
	r := &d.Solution.Audit.Routes[d.routeOf[node]]
	stop := stopOf(r, node)
	text := fmt.Sprintf("%d, stop %d of %d", r.Number, stop, len(r.Visits()))
	if start := r.Stops[stop].Start; d.in.Late.Given() && !math.IsNaN(start) {
		text += ", at " + phrase.About(start)
	}
	return text
}

func (d *document) sourceLinesOf(node, width int) (lines []paint.Line) {
	numbers := []int32{d.rowOf(node).Line}
	for _, column := range d.columns {
		numbers = append(numbers, column.Position(node).Line)
	}
	if d.groupOf != nil && d.groupOf[node] >= 0 {
		numbers = append(numbers, d.in.Groups[d.groupOf[node]].Line)
	}
	slices.Sort(numbers)
	digits := len(fmt.Sprint(numbers[len(numbers)-1]))
	for _, number := range slices.Compact(numbers) {
		if number != 0 {
			text := strings.Join(strings.Fields(d.Excerpt(model.Position{Line: number}, width).Marked), " ")
			line := paint.Text(fmt.Sprintf("%*d │ ", digits, number), paint.Faint).Add(text, paint.Plain)
			if name := strings.TrimSuffix(d.sectionAt(number), vocab.Suffix); line.Width()+len(name)+2 <= width {
				line = line.Space(max(2, min(digits+18, width-len(name))-line.Width())).Add(name, paint.Faint).Trim()
			}
			lines = append(lines, line.Cut(width))
		}
	}
	return lines
}

// summaryOf is the details in one line, for where there is no room for them.
func (d *document) summaryOf(node, width int, leaveOut ...string) paint.Line {
	line := paint.Text(d.nameOf(node), paint.Bold)
	for _, f := range d.factsOf(node) {
		part := paint.Text("  "+f.label+" ", paint.Faint).Add(f.value, paint.Plain)
		if !slices.Contains(leaveOut, f.label) && f.value != "all" && line.Width()+part.Width() <= width {
			line = line.Join(part)
		}
	}
	return line
}
