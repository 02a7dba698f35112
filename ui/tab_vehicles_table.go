package ui

import (
	"cmp"
	"math"

	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/table"
)

// newTable has two leading columns, and then those that the file gives.
func (t *vehicles) newTable(rows int, vehicle func(row int) int, severity func(row int) model.Severity, columns ...table.Column) *table.Table {
	fleet, in := t.fleet, t.in
	t.cells = make([]*model.Column, len(columns))
	add := func(column table.Column, cell *model.Column) {
		columns, t.cells = append(columns, column), append(t.cells, cell)
	}
	depot := t.valueColumn("depot", &fleet.Depot, vehicle)
	depot.Number = func(row int) float64 {
		if node := fleet.Depot.At(vehicle(row)); !math.IsNaN(node) && in.Size > 0 {
			return float64(in.ID(int(node)))
		}
		return math.NaN()
	}
	add(depot, &fleet.Depot)
	for _, c := range t.values() {
		if c.Given() {
			add(t.valueColumn(c.title, c.Column, vehicle), c.Column)
		}
	}
	if fleet.ReloadDepots != nil {
		add(table.Column{Title: "reloads at",
			Text: func(row int) string { return cmp.Or(phrase.Runs(fleet.Reloads(vehicle(row)), in.ID, 3), "-") }}, nil)
	}
	if fleet.Allowed != nil {
		add(table.Column{Title: "clients", Number: func(row int) float64 { return float64(len(fleet.Allowed[vehicle(row)].Nodes)) }}, nil)
	}
	made := table.New(rows, columns)
	markRows(made, severity)
	return made
}

func (t *vehicles) values() (values []titledColumn) {
	fleet := t.fleet
	for d := range fleet.Capacity {
		values = append(values, titledColumn{numbered("capacity", d, len(fleet.Capacity)), &fleet.Capacity[d]})
	}
	return append(values, titledColumn{"max distance", &fleet.MaxDistance}, titledColumn{"max duration", &fleet.MaxDuration},
		titledColumn{"DISTANCE", &fleet.MaxWork},
		titledColumn{"fixed cost", &fleet.FixedCost}, titledColumn{"unit cost", &fleet.UnitCost},
		titledColumn{"max reloads", &fleet.MaxReloads})
}
