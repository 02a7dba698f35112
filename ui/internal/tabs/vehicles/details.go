package vehicles

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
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
	lines := append([]paint.Line{paint.Text(fmt.Sprint("vehicle type ", index+1), theme.Heading)},
		theme.Fact("vehicles", numbers, width)...)
	serves := "all clients"
	if allowed, restricted := fleet.AllowedClients(vehicle); restricted {
		serves = cmp.Or(phrase.Runs(allowed, t.Instance.ID, 8), "no client")
	}
	lines = append(lines, theme.Fact("serves", serves, width)...)
	if t.Instance.Size > 0 && t.Roles[t.Node] != derive.Depot && fleet.Allowed != nil {
		verdict := " is not allowed"
		if t.MayServe(vehicle, t.Node) {
			verdict = " is allowed"
		}
		lines = append(lines, theme.Fact("selected", t.Facts.NodeName(t.Node)+verdict, width)...)
	}
	if depot := fleet.Depot.At(vehicle); t.Instance.Late.Given() && !math.IsNaN(depot) {
		hours := phrase.Number(t.Instance.Early.At(int(depot))) + " to " + phrase.Number(t.Instance.Late.At(int(depot)))
		lines = append(lines, theme.Fact("hours", hours+", those of its depot", width)...)
	}
	var defaults []string
	for _, d := range []struct {
		given bool
		text  string
	}{
		{fleet.Capacity != nil, "any load"}, {fleet.MaxDistance.Given() || fleet.MaxWork.Given(), "any distance"},
		{fleet.MaxDuration.Given(), "any duration"},
		{fleet.ReloadDepots != nil, "no reloads"}, {fleet.FixedCost.Given(), "no fixed cost"},
		{fleet.UnitCost.Given(), "a unit cost of 1"},
	} {
		if !d.given {
			defaults = append(defaults, d.text)
		}
	}
	if defaults != nil {
		lines = append(lines, theme.Fact("defaults", strings.Join(defaults, ", "), width)...)
	}
	return lines
}
