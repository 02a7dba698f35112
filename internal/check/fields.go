package check

import (
	"fmt"
	"iter"

	"vrpview/internal/derive"
	"vrpview/internal/rule"
	"vrpview/model"
)

// field is a column of quantities, named for messages.
type field struct {
	*model.Column
	derive.Range
	name  string
	owner model.Kind
	trait trait
}

type trait uint8

const (
	amount  trait = iota // a load or a cost, whose own size is its scale
	instant              // a time, which is judged against the horizon
	// A limit may be huge to mean "none".
	amountLimit
	instantLimit
)

// fieldsOf lists the quantities that the file gives.
func fieldsOf(in *model.Instance) []field {
	var fields []field
	add := func(column *model.Column, name string, owner model.Kind, t trait) {
		if !column.Given() {
			return
		}
		values := column.Values
		if column.Shared {
			values = []float64{column.Default}
		}
		fields = append(fields, field{column, derive.RangeOf(values), name, owner, t})
	}
	addLoads := func(columns []model.Column, name string, owner model.Kind, t trait) {
		for d := range columns {
			add(&columns[d], name+dimensionSuffix(d, len(columns)), owner, t)
		}
	}
	addLoads(in.Demand, "demand", model.AboutNode, amount)
	addLoads(in.Backhaul, "backhaul", model.AboutNode, amount)
	add(&in.Early, "opening time", model.AboutNode, instant)
	add(&in.Late, "closing time", model.AboutNode, instantLimit)
	add(&in.Service, "service time", model.AboutNode, amount)
	add(&in.Release, "release time", model.AboutNode, instant)
	add(&in.Prize, "prize", model.AboutNode, amount)
	fleet := &in.Fleet
	addLoads(fleet.Capacity, "capacity", model.AboutVehicle, amountLimit)
	add(&fleet.MaxDistance, "maximum distance", model.AboutVehicle, amountLimit)
	add(&fleet.MaxDuration, "maximum duration", model.AboutVehicle, amountLimit)
	add(&fleet.MaxWork, "DISTANCE limit", model.AboutVehicle, amountLimit)
	add(&fleet.MaxReloads, "maximum number of reloads", model.AboutVehicle, amountLimit)
	add(&fleet.FixedCost, "fixed cost", model.AboutVehicle, amount)
	add(&fleet.UnitCost, "unit distance cost", model.AboutVehicle, amount)
	return fields
}

func dimensionSuffix(d, dimensions int) string {
	if dimensions < 2 {
		return ""
	}
	return fmt.Sprintf(" in dimension %d", d+1)
}

// cells yields each value with its index. A key that gives all values is yielded once, as -1.
func (f field) cells() iter.Seq2[int, float64] {
	return func(yield func(int, float64) bool) {
		if f.Shared {
			yield(-1, f.Default)
			return
		}
		for i, v := range f.Values {
			if !yield(i, v) {
				return
			}
		}
	}
}

func (f field) place(index int) model.Place {
	if index < 0 {
		return model.Place{Position: f.First}
	}
	return rule.About(f.owner, index, f.Position(index))
}

// describe names a value: "the demand of client 9".
func (p *pass) describe(f field, index int) string {
	switch {
	case index < 0:
		return "the " + f.name
	case f.owner == model.AboutVehicle:
		return fmt.Sprintf("the %s of vehicle %d", f.name, index+1)
	}
	return "the " + f.name + " of " + p.nodeName(index)
}

func (f *facts) nodeName(node int) string {
	if f.roles()[node] == derive.Depot {
		return fmt.Sprintf("depot %d", f.ID(node))
	}
	return fmt.Sprintf("client %d", f.ID(node))
}

// reachesSolver reports whether PyVRP passes a value on, and so validates it.
func (f *facts) reachesSolver(column *model.Column, owner model.Kind, index int) bool {
	switch {
	case column == &f.Fleet.MaxWork:
		return false
	case owner != model.AboutNode || index < 0 || f.roles()[index] != derive.Depot:
		return true
	case column != &f.Early && column != &f.Late:
		return false
	}
	for _, t := range f.Fleet.Types {
		if f.Fleet.Depot.At(t.Vehicle(0)) == float64(index) {
			return true
		}
	}
	return false
}
