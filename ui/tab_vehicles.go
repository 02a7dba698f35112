package ui

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// vehicles is tab 4: the vehicle types, one of which can be opened into its vehicles.
type vehicles struct {
	listTab
	sideMap
	fleet *model.Fleet
	types *table.Table
	// opened is the type whose vehicles are listed, or -1.
	opened int
	// cells has the file's column behind each of the table's, or nil.
	cells []*model.Column
}

// mostListed keeps a fleet that is only a number in the file from claiming memory.
const mostListed = 1 << 20

func newVehicles(s *workspace) tab {
	if len(s.in.Fleet.Types) == 0 {
		return newEmpty(s, "No vehicles", "VEHICLES and CAPACITY would fill this tab. Without them, each client has a vehicle of its own, with no limit on its load.")
	}
	t := &vehicles{listTab: listTab{workspace: s}, fleet: &s.in.Fleet, opened: -1}
	types := t.fleet.Types
	worst := make([]model.Severity, len(types))
	for i, vehicleType := range types {
		for _, v := range vehicleType.Vehicles {
			worst[i] = max(worst[i], t.severity(v))
		}
	}
	t.types = t.newTable(len(types), func(row int) int { return types[row].Vehicle(0) }, func(row int) model.Severity { return worst[row] },
		table.Column{Title: "type", Number: func(row int) float64 { return float64(row + 1) }},
		table.Column{Title: "count", Number: func(row int) float64 { return float64(types[row].Count) }})
	t.table = t.types
	return t
}

func (t *vehicles) severity(vehicle int) model.Severity {
	return t.marks.ofOther[subject{model.AboutVehicle, vehicle}]
}

// cursor returns the type and the vehicle under the cursor.
func (t *vehicles) cursor() (vehicleType, vehicle int, ok bool) {
	row, ok := t.table.Row()
	if t.opened >= 0 {
		return t.opened, t.fleet.Types[t.opened].Vehicle(row), ok
	}
	return row, t.fleet.Types[row].Vehicle(0), ok
}

func (t *vehicles) openType(index int) {
	vehicleType := t.fleet.Types[index]
	t.opened = index
	t.table = t.newTable(min(vehicleType.Count, max(mostListed, len(vehicleType.Vehicles))), vehicleType.Vehicle,
		func(row int) model.Severity { return t.severity(vehicleType.Vehicle(row)) },
		table.Column{Title: "vehicle", Number: func(row int) float64 { return float64(vehicleType.Vehicle(row) + 1) }},
		table.Column{Title: "type", Number: func(int) float64 { return float64(index + 1) }})
}

func (t *vehicles) closeType() bool {
	wasOpen := t.opened >= 0
	t.opened, t.table = -1, t.types
	return wasOpen
}

func (t *vehicles) back() bool { return t.listTab.back() || t.closeType() }

func (t *vehicles) press(k tea.KeyMsg) bool {
	switch vehicleType, _, ok := t.cursor(); {
	case key.Matches(k, keyVehicles):
		if !t.closeType() && ok {
			t.openType(vehicleType)
		}
	case key.Matches(k, keyOpen) && ok:
		set := t.highlight()
		if set == nil {
			set = t.allClients(vehicleType)
		}
		t.openNodes(set)
	default:
		return false
	}
	return true
}

func (t *vehicles) allClients(vehicleType int) *nodeSet {
	set := &nodeSet{name: fmt.Sprintf("vehicle type %d, which may serve all clients", vehicleType+1), route: -1}
	for node, role := range t.roles {
		if role != derive.Depot {
			set.nodes = append(set.nodes, int32(node))
		}
	}
	return set
}

func (t *vehicles) highlight() *nodeSet {
	vehicleType, vehicle, ok := t.cursor()
	if allowed, restricted := t.fleet.AllowedClients(vehicle); ok && restricted {
		return setOf(fmt.Sprint("vehicle type ", vehicleType+1), allowed)
	}
	return nil
}

func (t *vehicles) spot() spot {
	_, vehicle, ok := t.cursor()
	if !ok {
		return spot{}
	}
	candidates := t.linesOf(vehicle)
	if cell := t.cells[t.table.Column()]; cell != nil && cell.Given() {
		candidates = []model.Position{cell.Position(vehicle)}
	} else if t.table.Column() > 2 {
		slices.Reverse(candidates)
	}
	entry, _ := t.in.Entry(vocab.Vehicles.Name)
	return spot{Place: rule.About(model.AboutVehicle, vehicle, append(candidates, model.Position{Line: entry.Line})[0])}
}

// linesOf returns where the file describes a vehicle, with its lists last.
func (t *vehicles) linesOf(vehicle int) (lines []model.Position) {
	for _, cell := range t.cells {
		if cell != nil && cell.Given() {
			lines = append(lines, model.Position{Line: cell.Position(vehicle).Line})
		}
	}
	for _, lists := range [][]model.NodeList{t.fleet.ReloadDepots, t.fleet.Allowed} {
		if lists != nil {
			lines = append(lines, model.Position{Line: lists[vehicle].Line})
		}
	}
	return lines
}

func (t *vehicles) reveal(at spot) bool {
	vehicle := int(at.Index)
	if at.Kind != model.AboutVehicle || vehicle >= t.fleet.Size {
		return false
	}
	column := slices.IndexFunc(t.cells, func(c *model.Column) bool { return c != nil && c.Position(vehicle) == at.Position })
	if column >= 0 {
		t.showVehicle(vehicle)
		t.table.SelectColumn(column)
	}
	return column >= 0
}

func (t *vehicles) showVehicle(vehicle int) {
	for index, vehicleType := range t.fleet.Types {
		if row, found := slices.BinarySearch(vehicleType.Vehicles, vehicle); found || vehicleType.Vehicles == nil {
			t.types.Select(index)
			if t.openType(index); !found {
				row = vehicle
			}
			t.show(row)
		}
	}
}

func (t *vehicles) goTo(text string) error {
	number, err := strconv.Atoi(text)
	if err != nil || number < 1 || number > t.fleet.Size {
		return fmt.Errorf("there is no vehicle %s; they run from 1 to %d", phrase.Quote(text), t.fleet.Size)
	}
	t.showVehicle(number - 1)
	return nil
}

func (t *vehicles) adopt(old tab) {
	if before, ok := old.(*vehicles); ok {
		t.types.Adopt(before.types)
		if _, vehicle, _ := before.cursor(); before.opened >= 0 && vehicle < t.fleet.Size {
			t.showVehicle(vehicle)
			t.table.SelectColumn(before.table.Column())
		}
	}
}

func (t *vehicles) hints() []key.Binding {
	toggle := hint(keyVehicles, "its vehicles")
	if t.opened >= 0 {
		toggle = hint(keyVehicles, "the types")
	}
	return append([]key.Binding{toggle, hint(keyOpen, "its clients")}, t.listTab.hints()...)
}

func (t *vehicles) caption(int) paint.Line {
	if !t.fleet.Limited {
		return paint.Text("There is no VEHICLES, so each client has a vehicle: in effect no limit.", paint.Faint)
	}
	return paint.Text(phrase.Count(t.fleet.Size, "vehicle")+" of "+phrase.Count(len(t.fleet.Types), "type"), paint.Faint)
}

func (t *vehicles) view(width, height int) []paint.Line {
	return t.withTextAndMap(&t.sideMap, width, height, t.describe, chartFocus{node: t.node, set: t.highlight()})
}
