package vehicles

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"vrpview/internal/field"
	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

func (t *vehicles) Describe(width int) []paint.Line {
	const mostRuns = 2000 // more than any window shows
	index, vehicle, ok := t.cursor()
	if !ok {
		return nil
	}
	fleet, vehicleType := t.fleet, t.fleet.Types[index]
	numbers := phrase.Runs(vehicleType.Vehicles, phrase.Ordinal, mostRuns)
	if vehicleType.Vehicles == nil {
		numbers = "the whole fleet"
	}
	title := fmt.Sprint("vehicle type ", index+1)
	if t.opened >= 0 {
		title = fmt.Sprintf("vehicle %d, of type %d", vehicle+1, index+1)
	}
	lines := append([]paint.Line{paint.Text(title, theme.Heading)},
		theme.Fact("vehicles", numbers, width)...)
	serves := "all clients"
	if allowed, restricted := fleet.AllowedClients(vehicle); restricted {
		serves = cmp.Or(phrase.Runs(allowed, t.Instance.ID, mostRuns), "no client")
	}
	lines = append(lines, theme.Fact("limits", t.limitsOf(vehicle), width)...)
	if t.HasRoutes() {
		lines = append(lines, theme.Fact("routes", t.routesOf(index, vehicle), width)...)
	}
	if t.Instance.Size > 0 && t.IsClient(t.Node) && fleet.Allowed != nil {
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
	return append(lines, theme.Fact("serves", serves, width)...) // last, since it may be long
}

func (t *vehicles) limitsOf(vehicle int) string {
	var limits []string
	for _, c := range field.Given(t.Instance, field.Of(model.AboutVehicle)...) {
		if c.Field.IsMagnitude() {
			limits = append(limits, c.Title()+" "+phrase.Number(c.At(vehicle)))
		}
	}
	return cmp.Or(strings.Join(limits, ", "), "none")
}

// routesOf lists the shown routes that a type drives, or one vehicle if the type is open.
func (t *vehicles) routesOf(index, vehicle int) string {
	var numbers []int
	ofType := t.fleet.Types[index].Vehicles
	for _, driven := range t.Shown.Driven {
		r := &t.Shown.Audit.Routes[driven]
		_, isOfType := slices.BinarySearch(ofType, r.Vehicle)
		if r.Vehicle == vehicle || t.opened < 0 && (isOfType || ofType == nil) {
			numbers = append(numbers, r.Number)
		}
	}
	return cmp.Or(phrase.Runs(numbers, func(number int) int { return number }, 12), "none")
}
