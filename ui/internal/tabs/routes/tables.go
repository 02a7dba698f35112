package routes

import (
	"math"

	"vrpview/internal/route"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/tab"
	"vrpview/ui/internal/table"
	"vrpview/ui/internal/theme"
)

func (t *routes) listColumns() []table.Column {
	fleet := &t.Instance.Fleet
	column := func(title string, value func(r *route.Route) float64) table.Column {
		return table.Column{Title: title, Rounded: true, Number: func(row int) float64 {
			return value(&t.plan.Routes[t.Shown.Driven[row]])
		}}
	}
	ofVehicle := func(title string, value func(vehicle int) float64) table.Column {
		return column(title, func(r *route.Route) float64 {
			if r.Vehicle < 0 {
				return math.NaN()
			}
			return value(r.Vehicle)
		})
	}
	number := column("route", func(r *route.Route) float64 { return float64(r.Number) })
	number.Style = func(row int) (paint.Ink, string) { return theme.Palette[t.Shown.Driven[row]%len(theme.Palette)], "" }
	columns := []table.Column{
		number,
		ofVehicle("vehicle", func(vehicle int) float64 { return float64(vehicle + 1) }),
		column("clients", func(r *route.Route) float64 { return float64(len(r.Visits()) - r.Reloads) }),
		column("distance", func(r *route.Route) float64 { return r.Distance }),
	}
	for d := range max(len(t.Instance.Demand), len(t.Instance.Backhaul)) {
		columns = append(columns, column(state.Numbered("load", d, t.Instance.LoadDimensions()),
			func(r *route.Route) float64 { return r.Load(r.Peak(d), d) }))
		if d < len(fleet.Capacity) {
			columns = append(columns, ofVehicle(state.Numbered("of", d, t.Instance.LoadDimensions()), fleet.Capacity[d].At))
		}
	}
	if fleet.ReloadDepots != nil {
		columns = append(columns, column("reloads", func(r *route.Route) float64 { return float64(r.Reloads) }))
	}
	if t.hasSchedule() {
		columns = append(columns,
			column("leaves", func(r *route.Route) float64 { return r.Stops[0].Start }),
			column("duration", func(r *route.Route) float64 { return r.Duration }))
	}
	if fleet.FixedCost.Given() || fleet.UnitCost.Given() {
		columns = append(columns, column("cost", func(r *route.Route) float64 { return r.Cost }))
	}
	return columns
}

func (t *routes) hasSchedule() bool {
	return t.Instance.Late.Given() || t.Instance.Service.Given() || t.Instance.Release.Given()
}

func (t *routes) severity(row int) (worst model.Severity) {
	stops := t.plan.Routes[t.Shown.Driven[row]].Stops
	// A tour has its stops on many lines.
	for _, m := range t.Marks.All[t.Marks.From(t.Shown.SourceIndex, stops[0].At.Line):] {
		if m.Source != t.Shown.SourceIndex || m.Line > max(stops[0].At.Line, stops[len(stops)-2].At.Line) || worst == model.Error {
			break
		}
		worst = max(worst, m.Finding.Severity)
	}
	return worst
}

func (t *routes) newSchedule(r *route.Route) *table.Table {
	column := func(title string, value func(s route.Stop) float64) table.Column {
		return table.Column{Title: title, Rounded: true, Number: func(row int) float64 { return value(r.Stops[row]) }}
	}
	node := column("node", func(s route.Stop) float64 { return float64(t.Instance.ID(s.Node)) })
	node.Style = func(row int) (paint.Ink, string) { return tab.NodeStyle(t.Workspace, r.Stops[row].Node) }
	columns := []table.Column{{Title: "stop", Number: func(row int) float64 { return float64(row) }}, node,
		column("leg", func(s route.Stop) float64 { return s.Leg })}
	for d := range max(len(t.Instance.Demand), len(t.Instance.Backhaul)) {
		columns = append(columns, table.Column{Title: state.Numbered("load", d, t.Instance.LoadDimensions()), Rounded: true,
			Number: func(row int) float64 { return r.Load(row, d) }})
	}
	if t.hasSchedule() {
		start := column("starts", func(s route.Stop) float64 { return s.Start })
		start.Style = func(row int) (paint.Ink, string) {
			if r.Stops[row].Late > 1e-6 {
				return theme.CellStyle(model.Error)
			}
			return paint.Plain, ""
		}
		columns = append(columns, column("arrives", func(s route.Stop) float64 { return s.Arrival }), start)
	}
	if t.Instance.Late.Given() {
		columns = append(columns, column("opens", func(s route.Stop) float64 { return t.Instance.Early.At(s.Node) }),
			column("closes", func(s route.Stop) float64 { return t.Instance.Late.At(s.Node) }))
	}
	severity := func(row int) (worst model.Severity) {
		for _, m := range t.Marks.OnLine(t.Shown.SourceIndex, r.Stops[row].At.Line) {
			if m.Position == r.Stops[row].At && (m.Word > 0 || row == len(r.Stops)-1) {
				worst = max(worst, m.Finding.Severity)
			}
		}
		return worst
	}
	schedule := table.New(len(r.Stops), columns)
	tab.MarkRows(schedule, severity)
	return schedule
}
