package ui

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/ui/internal/paint"
)

func (t *vehicles) describe(width int) []paint.Line {
	index, vehicle, ok := t.cursor()
	if !ok {
		return nil
	}
	fleet, vehicleType := t.fleet, t.fleet.Types[index]
	numbers := phrase.Runs(vehicleType.Vehicles, phrase.Ordinal, 6)
	if vehicleType.Vehicles == nil {
		numbers = "the whole fleet"
	}
	lines := append([]paint.Line{paint.Text(fmt.Sprint("vehicle type ", index+1), heading)}, fact("vehicles", numbers, width)...)
	serves := "all clients"
	if allowed, restricted := fleet.AllowedClients(vehicle); restricted {
		serves = cmp.Or(phrase.Runs(allowed, t.in.ID, 8), "no client")
	}
	lines = append(lines, fact("serves", serves, width)...)
	if t.in.Size > 0 && t.roles[t.node] != derive.Depot && fleet.Allowed != nil {
		lines = append(lines, fact("selected",
			t.nameOf(t.node)+map[bool]string{true: " is allowed", false: " is not allowed"}[t.mayServe(vehicle, t.node)], width)...)
	}
	if depot := fleet.Depot.At(vehicle); t.in.Late.Given() && !math.IsNaN(depot) {
		lines = append(lines, fact("hours", phrase.Number(t.in.Early.At(int(depot)))+" to "+phrase.Number(t.in.Late.At(int(depot)))+", those of its depot", width)...)
	}
	var defaults []string
	for _, d := range []struct {
		given bool
		text  string
	}{
		{fleet.Capacity != nil, "any load"}, {fleet.MaxDistance.Given() || fleet.MaxWork.Given(), "any distance"},
		{fleet.MaxDuration.Given(), "any duration"},
		{fleet.ReloadDepots != nil, "no reloads"}, {fleet.FixedCost.Given(), "no fixed cost"}, {fleet.UnitCost.Given(), "a unit cost of 1"},
	} {
		if !d.given {
			defaults = append(defaults, d.text)
		}
	}
	if defaults != nil {
		lines = append(lines, fact("defaults", strings.Join(defaults, ", "), width)...)
	}
	return lines
}
