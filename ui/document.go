package ui

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"vrpview/internal/derive"
	"vrpview/internal/load"
	"vrpview/model"
	"vrpview/ui/internal/plot"
)

// document is a loaded file with all that the tabs look up in it. It is made in the
// background, so that no key has to wait for a pass over the nodes.
type document struct {
	*load.Document
	in    *model.Instance
	tally load.Tally
	marks marks
	roles []derive.Role
	// groupOf, routeOf and partnerOf have -1 for none, and are nil if no node has any.
	groupOf, routeOf, partnerOf []int32
	// driven has the index of each route that is not empty.
	driven []int
	// columns are the node values that the file gives.
	columns []titledColumn

	// points has longitude across for GEO. bulk is the area without the outliers, and all the area with them.
	points    plot.Points
	bulk, all plot.Rect
	outliers  []int32
}

type titledColumn struct {
	title string
	*model.Column
}

func newDocument(loaded *load.Document) *document {
	in := loaded.Instance
	d := &document{Document: loaded, in: in, tally: loaded.Tally(), marks: gatherMarks(loaded), roles: derive.Roles(in),
		groupOf: derive.GroupOf(in)}
	for _, source := range loaded.Sources() {
		source.Lines().IndexAll()
	}
	d.listColumns()
	d.frameNodes()
	if len(in.Pairs) > 0 {
		d.partnerOf = slices.Repeat([]int32{-1}, in.Size)
		for _, pair := range in.Pairs {
			d.partnerOf[pair.Pickup], d.partnerOf[pair.Delivery] = int32(pair.Delivery), int32(pair.Pickup)
		}
	}
	if d.hasRoutes() {
		d.routeOf = slices.Repeat([]int32{-1}, in.Size)
		for r, route := range loaded.Solution.Audit.Routes {
			if route.Stops != nil {
				d.driven = append(d.driven, r)
			}
			for _, stop := range route.Visits() {
				if d.roles[stop.Node] != derive.Depot && d.routeOf[stop.Node] < 0 {
					d.routeOf[stop.Node] = int32(r)
				}
			}
		}
	}
	return d
}

func (d *document) hasRoutes() bool { return d.Solution != nil && len(d.Solution.Audit.Routes) > 0 }

func (d *document) listColumns() {
	in := d.in
	add := func(title string, column *model.Column) {
		if column.Given() {
			d.columns = append(d.columns, titledColumn{title, column})
		}
	}
	add("x", &in.X)
	add("y", &in.Y)
	add("z", &in.Z)
	for k := range in.Demand {
		add(numbered("demand", k, len(in.Demand)), &in.Demand[k])
	}
	for k := range in.Backhaul {
		add(numbered("backhaul", k, len(in.Backhaul)), &in.Backhaul[k])
	}
	add("opens", &in.Early)
	add("closes", &in.Late)
	add("service", &in.Service)
	add("release", &in.Release)
	add("prize", &in.Prize)
}

// numbered titles one of several load dimensions.
func numbered(title string, dimension, dimensions int) string {
	if dimensions == 1 {
		return title
	}
	return fmt.Sprint(title, dimension+1)
}

func (d *document) frameNodes() {
	in := d.in
	if d.points = (plot.Points{X: in.X.Values, Y: in.Y.Values}); in.Metric == model.Geographic {
		d.points = plot.Points{X: in.Y.Values, Y: in.X.Values}
	}
	core := derive.FindCore(in)
	isNear := func(node int) bool { return !core.IsFar(in.X.Values[node], in.Y.Values[node]) }
	d.bulk, d.all = d.points.Bounds(isNear), d.points.Bounds(func(int) bool { return true })
	for node := 0; d.bulk != d.all && node < len(in.X.Values); node++ {
		if !isNear(node) {
			d.outliers = append(d.outliers, int32(node))
		}
	}
}

func (d *document) hasMap() bool { return len(d.points.X) > 0 }

func (d *document) hasDistances() bool {
	return d.in.Size > 0 && d.in.Metric != "" && (d.in.Metric != model.Explicit || d.in.Matrix != nil)
}

// hasDepotDistances caps the depots, since sorting by that distance tries each for each node.
func (d *document) hasDepotDistances() bool {
	return d.hasDistances() && d.in.Size*len(d.in.Depots) <= 32<<20
}

func (d *document) nearestDepot(node int) (depot int, distance float64) {
	depot, distance = d.in.Depots[0], d.in.Distance(d.in.Depots[0], node)
	for _, other := range d.in.Depots[1:] {
		if length := d.in.Distance(other, node); length < distance {
			depot, distance = other, length
		}
	}
	return depot, distance
}

// earliestArrival is by the direct trip, from the depot that allows it soonest.
func (d *document) earliestArrival(node int) float64 {
	if d.roles[node] == derive.Depot {
		return d.in.Early.At(node)
	}
	arrival := math.Inf(1)
	for _, depot := range d.in.Depots {
		arrival = min(arrival, max(d.in.Early.At(depot), d.in.Release.At(node))+d.in.Distance(depot, node))
	}
	return arrival
}

func (d *document) kindOf(node int) string {
	switch {
	case d.roles[node] == derive.Depot:
		return "depot"
	case d.partnerOf != nil && d.partnerOf[node] >= 0 && d.in.Demand[0].At(node) < 0:
		return "delivery"
	case d.partnerOf != nil && d.partnerOf[node] >= 0:
		return "pickup"
	case d.roles[node] == derive.Optional:
		return "optional"
	}
	return "client"
}

func (d *document) nameOf(node int) string {
	if d.roles[node] == derive.Depot {
		return fmt.Sprint("depot ", d.in.ID(node))
	}
	return fmt.Sprint("client ", d.in.ID(node))
}

// rowOf is the first line that describes a node.
func (d *document) rowOf(node int) spot {
	for _, column := range d.columns {
		if at := column.Position(node); !column.Shared && at.Line != 0 {
			return nodeSpot(node, model.Position{Line: at.Line})
		}
	}
	if m := d.in.Matrix; m != nil {
		return nodeSpot(node, model.Position{Line: m.Position(node, (node+1)%m.Size).Line})
	}
	return nodeSpot(node, model.Position{})
}

// nodeOnLine is the inverse of rowOf, for all of a node's lines.
func (d *document) nodeOnLine(line int32) (int, bool) {
	for _, column := range d.columns {
		node := int(line - column.First.Line)
		if column.Lines != nil && node >= 0 {
			node = slices.Index(column.Lines, line)
		}
		if !column.Shared && node >= 0 && node < d.in.Size {
			return node, true
		}
	}
	if m := d.in.Matrix; m != nil {
		node := sort.Search(m.Size, func(node int) bool { return m.Position(node, m.Size-1).Line >= line })
		return node, m.Layout == model.Full && node < m.Size && line >= m.FirstLine
	}
	return 0, false
}

// sectionAt returns the name of the section that a line is in, if any.
func (d *document) sectionAt(line int32) string {
	entries := d.in.Entries
	if next := sort.Search(len(entries), func(i int) bool { return entries[i].Line > line }); next > 0 && entries[next-1].Section {
		return entries[next-1].Name
	}
	return ""
}
