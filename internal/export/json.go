// Package export writes an instance as JSON, or as VRPLIB that PyVRP loads.
// Both number the nodes and groups from 1, whatever ids the file has.
package export

import (
	"bufio"
	"cmp"
	"io"
	"math"
	"slices"
	"strconv"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/text"
	"vrpview/model"
)

// jsonWriter streams, since a million nodes or a large matrix would not fit a tree of values well.
// Its bufio.Writer keeps the first error for Flush.
type jsonWriter struct{ out *bufio.Writer }

// JSON writes the instance with defaults filled in and nothing rounded. null stands for a
// value that is unconstrained, absent or unreadable.
func JSON(to io.Writer, in *model.Instance) error {
	w := jsonWriter{bufio.NewWriterSize(to, 1<<16)}
	w.text(`{"name": `, in.Name)
	w.text(`, "type": `, in.Type)
	w.text(`, "edge_weight_type": `, string(in.Metric))
	w.number(`, "scale": `, in.Scale)
	roles := derive.Roles(in)
	w.rows("nodes", in.Size, func(node int) { w.node(in, node, roles[node]) })
	w.rows("vehicle_types", len(in.Fleet.Types), func(t int) { w.vehicleType(in, in.Fleet.Types[t]) })
	groups := groupsByID(in)
	w.rows("groups", len(groups), func(g int) {
		w.number(`{"id": `, float64(g+1))
		w.ids(`, "clients": `, groups[g].Clients)
		w.raw("}")
	})
	w.rows("pairs", len(in.Pairs), func(p int) {
		w.number(`{"pickup": `, float64(in.Pairs[p].Pickup+1))
		w.number(`, "delivery": `, float64(in.Pairs[p].Delivery+1))
		w.raw("}")
	})
	if in.IDs != nil {
		w.list(",\n \"file_ids\": ", in.Size, func(node int) float64 { return float64(in.IDs[node]) })
	}
	if in.Matrix == nil {
		w.raw(",\n \"edge_weights\": null")
	} else {
		w.rows("edge_weights", in.Size, func(from int) { w.list("", in.Size, func(to int) float64 { return in.Matrix.At(from, to) }) })
	}
	w.raw("}\n")
	return w.out.Flush()
}

func groupsByID(in *model.Instance) []model.Group {
	return slices.SortedStableFunc(slices.Values(in.Groups), func(a, b model.Group) int { return cmp.Compare(a.ID, b.ID) })
}

func (w jsonWriter) node(in *model.Instance, node int, role derive.Role) {
	w.number(`{"id": `, float64(node+1))
	w.flag(`, "depot": `, role == derive.Depot)
	x, y := math.NaN(), math.NaN()
	if in.X.Given() {
		x, y = in.X.At(node), in.Y.At(node)
	}
	w.number(`, "x": `, x)
	w.number(`, "y": `, y)
	if in.Z.Given() {
		w.number(`, "z": `, in.Z.At(node))
	}
	w.loads(`, "demand": `, in, in.Demand, node, 0)
	w.loads(`, "backhaul": `, in, in.Backhaul, node, 0)
	w.number(`, "time_window": [`, in.Early.At(node))
	w.number(", ", in.Late.At(node))
	w.number(`], "service_time": `, in.Service.At(node))
	w.number(`, "release_time": `, in.Release.At(node))
	w.number(`, "prize": `, in.Prize.At(node))
	w.flag(`, "required": `, role == derive.Required)
	w.raw("}")
}

func (w jsonWriter) vehicleType(in *model.Instance, t model.VehicleType) {
	fleet, v := &in.Fleet, t.Vehicle(0)
	w.number(`{"count": `, float64(t.Count))
	w.number(`, "depot": `, fleet.Depot.At(v)+1)
	if fleet.Capacity == nil {
		w.raw(`, "capacity": null`)
	} else {
		w.loads(`, "capacity": `, in, fleet.Capacity, v, math.NaN())
	}
	w.number(`, "max_distance": `, fleet.MaxDistance.At(v))
	w.number(`, "max_duration": `, fleet.MaxDuration.At(v))
	w.number(`, "max_travel_and_service": `, fleet.MaxWork.At(v))
	if clients, restricted := fleet.AllowedClients(v); restricted {
		w.ids(`, "allowed_clients": `, clients)
	} else {
		w.raw(`, "allowed_clients": null`)
	}
	w.number(`, "fixed_cost": `, fleet.FixedCost.At(v))
	w.number(`, "unit_distance_cost": `, fleet.UnitCost.At(v))
	w.ids(`, "reload_depots": `, fleet.Reloads(v))
	w.number(`, "max_reloads": `, fleet.MaxReloads.At(v))
	w.raw("}")
}

func (w jsonWriter) raw(s string) { _, _ = w.out.WriteString(s) }

func (w jsonWriter) text(before, s string) {
	quoted, _ := text.JSONString(s).MarshalJSON() // a string always has a JSON form
	if s == "" {
		quoted = []byte("null")
	}
	w.raw(before + string(quoted))
}

func (w jsonWriter) flag(before string, v bool) {
	w.raw(before)
	w.raw(strconv.FormatBool(v))
}

func (w jsonWriter) number(before string, v float64) {
	if w.raw(before); math.IsNaN(v) || math.IsInf(v, 0) {
		w.raw("null")
		return
	}
	_, _ = w.out.Write(phrase.AppendNumber(w.out.AvailableBuffer(), v))
}

func (w jsonWriter) list(before string, n int, value func(int) float64) {
	w.raw(before)
	w.raw("[")
	for i := range n {
		w.number(", "[:min(2, 2*i)], value(i))
	}
	w.raw("]")
}

func (w jsonWriter) ids(before string, nodes []int) {
	w.list(before, len(nodes), func(i int) float64 { return float64(nodes[i] + 1) })
}

func (w jsonWriter) loads(before string, in *model.Instance, columns []model.Column, index int, absent float64) {
	w.list(before, in.LoadDimensions(), func(d int) float64 {
		if d >= len(columns) {
			return absent
		}
		return columns[d].At(index)
	})
}

// rows writes a field whose value is a list with an element on each line.
func (w jsonWriter) rows(name string, n int, element func(int)) {
	w.raw(",\n \"" + name + "\": [")
	for i := range n {
		if i > 0 {
			w.raw(",")
		}
		w.raw("\n  ")
		element(i)
	}
	w.raw("]")
}
