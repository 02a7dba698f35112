package ui

import (
	"math"
	"slices"

	"vrpview/model"
	"vrpview/ui/internal/table"
)

// nodeColumn is a column of the node lists, with the file's column behind it if it has one.
type nodeColumn struct {
	table.Column
	cell *model.Column
}

const widthTitle = "width"

func (d *document) nodeColumns() []nodeColumn {
	in := d.in
	kinds := []string{"client", "delivery", "depot", "optional", "pickup"}
	columns := []nodeColumn{{Column: table.Column{
		Title: "kind", Text: d.kindOf, MinWidth: len("client"), Style: d.depotStyle,
		Number: func(node int) float64 { return float64(slices.Index(kinds, d.kindOf(node))) },
	}}}
	computed := func(title string, value func(node int) float64) {
		columns = append(columns, nodeColumn{Column: table.Column{Title: title, Rounded: true, Number: value}})
	}
	for _, c := range d.columns {
		if columns = append(columns, nodeColumn{d.valueColumn(c.title, c.Column, same), c.Column}); c.Column == &in.Late {
			computed(widthTitle, d.windowWidth)
		}
	}
	link := func(title string, index []int32, id func(int) int) {
		if index != nil {
			computed(title, func(node int) float64 {
				if index[node] < 0 {
					return math.Inf(1)
				}
				return float64(id(int(index[node])))
			})
		}
	}
	link("partner", d.partnerOf, in.ID)
	link("group", d.groupOf, func(g int) int { return in.Groups[g].ID })
	link("route", d.routeOf, func(r int) int { return d.Solution.Audit.Routes[r].Number })
	if d.hasDepotDistances() {
		computed("distance", d.depotDistance)
	}
	return columns
}

func (d *document) windowWidth(node int) float64 { return d.in.Late.At(node) - d.in.Early.At(node) }

func (d *document) depotDistance(node int) float64 {
	_, distance := d.nearestDepot(node)
	return distance
}
