package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/text"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// noLimit stands in for infinity. It is the largest value that PyVRP takes without a warning.
const noLimit = 1 << 44

// mostMatrixNodes keeps a computed matrix within what PyVRP can hold, 3 GiB at this size.
const mostMatrixNodes = 10_000

type vrplibWriter struct {
	*model.Instance
	out []byte
	// order lists the nodes with the depots first, and newID is its inverse, from 1.
	order, newID []int
	notes        []string
}

func newVRPLIBWriter(in *model.Instance) *vrplibWriter {
	w := &vrplibWriter{Instance: in, order: slices.Clone(in.Depots), newID: make([]int, in.Size)}
	for i, depot := range in.Depots {
		w.newID[depot] = i + 1
	}
	var moved []string
	for node := range in.Size {
		if w.newID[node] == 0 {
			w.order = append(w.order, node)
			w.newID[node] = len(w.order)
		}
		if w.newID[node] != in.ID(node) && len(moved) < 3 {
			moved = append(moved, fmt.Sprintf("%d is now %d", in.ID(node), w.newID[node]))
		}
	}
	if moved != nil {
		w.note("changed: the nodes are numbered from 1, depots first and the others in their order (" + strings.Join(moved,
			", ") + ", ...)")
	}
	return w
}

func (w *vrplibWriter) note(note string) {
	if !slices.Contains(w.notes, note) {
		w.notes = append(w.notes, note)
	}
}

func (w *vrplibWriter) write() error {
	metric := w.chooseMetric()
	if metric == model.Explicit && w.Matrix == nil && w.Size > mostMatrixNodes {
		return fmt.Errorf("PyVRP cannot compute %s distances, and a matrix for %s is more than it can hold", w.Metric,
			phrase.Count(w.Size, "node"))
	}
	fleet := w.restateWorkLimit()
	w.writeKeys(metric, &fleet)
	w.nodeSection(vocab.Coordinates, w.X, w.Y)
	if metric == model.Explicit {
		w.writeMatrix()
	}
	if len(w.Pairs) > 0 {
		w.writeShipments()
	} else {
		w.nodeSection(vocab.Demand, w.Demand...)
		w.nodeSection(vocab.Windows, w.Early, w.Late)
		w.nodeSection(vocab.ServiceTimes, w.Service)
	}
	w.nodeSection(vocab.Backhaul, w.Backhaul...)
	w.nodeSection(vocab.ReleaseTimes, w.Release)
	w.nodeSection(vocab.Prizes, w.Prize)
	w.writeGroups()
	w.writeFleet(&fleet)
	w.line(vocab.Depots.Name)
	for i := range w.Depots {
		w.row(i+1, nil)
	}
	w.line("-1\nEOF")
	return nil
}

var reservedWords = strings.NewReplacer("EOF", "eof", vocab.Suffix, strings.ToLower(vocab.Suffix))

func (w *vrplibWriter) writeKeys(metric model.Metric, fleet *model.Fleet) {
	if w.Name != "" {
		w.key(vocab.Name, w.Name)
	}
	for _, entry := range w.Entries {
		switch term := vocab.Find(entry.Name); {
		case term == vocab.Comment:
			w.key(term, entry.Value)
		case term == vocab.FixedEdges:
			w.note("cannot express: " + entry.Name + ", which is left out")
		case term == nil && entry.Name != "CUSTOMER":
			w.note("changed: " + text.Safe(entry.Name) + " is left out, since no known reader uses it")
		}
	}
	if w.Type != "" {
		w.key(vocab.Type, w.Type)
	}
	w.key(vocab.Dimension, strconv.Itoa(w.Size))
	if fleet.Limited || len(w.Pairs) > 0 {
		w.key(vocab.Vehicles, strconv.Itoa(fleet.Size))
	}
	shared := append(vehicleColumns(fleet), termColumn{vocab.ServiceTimes, w.Service}, termColumn{vocab.ReleaseTimes, w.Release})
	if len(fleet.Capacity) == 1 {
		shared = slices.Insert(shared, 0, termColumn{vocab.Capacities, fleet.Capacity[0]})
	}
	for _, c := range shared {
		if c.Shared {
			w.key(c.section.Twin, phrase.Number(w.finite(c.Default)))
		}
	}
	w.key(vocab.WeightType, string(metric))
	if metric == model.Explicit {
		w.key(vocab.WeightFormat, "FULL_MATRIX")
	}
}

type termColumn struct {
	section *vocab.Term
	model.Column
}

func vehicleColumns(fleet *model.Fleet) []termColumn {
	return []termColumn{
		{vocab.MaxDistances, fleet.MaxDistance}, {vocab.MaxDurations, fleet.MaxDuration}, {vocab.ReloadLimits, fleet.MaxReloads},
		{vocab.FixedCosts, fleet.FixedCost}, {vocab.UnitCosts, fleet.UnitCost},
	}
}

func (w *vrplibWriter) writeMatrix() {
	w.line(vocab.Weights.Name)
	for _, from := range w.order {
		if w.Matrix != nil && w.Matrix.At(from, from) != 0 {
			w.note("changed: the diagonal of the matrix is now 0")
		}
		for _, to := range w.order {
			w.out = append(phrase.AppendNumber(w.out, w.finite(w.Distance(from, to))), ' ')
		}
		w.out[len(w.out)-1] = '\n'
	}
}

func (w *vrplibWriter) writeShipments() {
	pickups, deliveries := w.Demand[0], w.Demand[0]
	pickups.Values, deliveries.Values = make([]float64, w.Size), make([]float64, w.Size)
	for _, pair := range w.Pairs {
		pickups.Values[pair.Delivery], deliveries.Values[pair.Pickup] = float64(w.newID[pair.Pickup]), float64(w.newID[pair.Delivery])
	}
	w.nodeSection(vocab.Shipments, w.Demand[0], w.Early, w.Late, w.Service, pickups, deliveries)
}

func (w *vrplibWriter) writeGroups() {
	if len(w.Groups) > 0 {
		w.line(vocab.Groups.Name)
	}
	for g, group := range groupsByID(w.Instance) {
		w.row(g+1, w.renumbered(group.Clients))
	}
}

func (w *vrplibWriter) writeFleet(fleet *model.Fleet) {
	w.section(vocab.Capacities, nil, fleet.Capacity...)
	if depots := fleet.Depot; depots.Given() {
		depots.Values = slices.Clone(depots.Values)
		for v, depot := range depots.Values {
			depots.Values[v] = float64(w.newID[int(depot)])
		}
		w.section(vocab.HomeDepots, nil, depots)
	}
	w.listSection(vocab.Allowed, fleet.Allowed)
	w.listSection(vocab.ReloadDepots, fleet.ReloadDepots)
	for _, c := range vehicleColumns(fleet) {
		w.section(c.section, nil, c.Column)
	}
}

func (w *vrplibWriter) listSection(term *vocab.Term, lists []model.NodeList) {
	if lists != nil {
		w.line(term.Name)
	}
	for v, list := range lists {
		w.row(v+1, w.renumbered(list.Nodes))
	}
}

func (w *vrplibWriter) renumbered(nodes []int) []float64 {
	ids := make([]float64, len(nodes))
	for i, node := range nodes {
		ids[i] = float64(w.newID[node])
	}
	slices.Sort(ids)
	return ids
}

func (w *vrplibWriter) nodeSection(term *vocab.Term, columns ...model.Column) {
	w.section(term, w.order, columns...)
}

// section writes columns that the file gives row by row, in the given order or else their own.
func (w *vrplibWriter) section(term *vocab.Term, order []int, columns ...model.Column) {
	if len(columns) == 0 || !columns[0].Given() || columns[0].Shared {
		return
	}
	w.line(term.Name)
	values := make([]float64, len(columns))
	for row := range columns[0].Values {
		index := row
		if order != nil {
			index = order[row]
		}
		for i := range columns {
			values[i] = w.finite(columns[i].At(index))
		}
		w.row(row+1, values)
	}
}

func (w *vrplibWriter) finite(v float64) float64 {
	if v >= 1<<63 {
		w.note("changed: infinity, and any value from 2^63 up, is now 2^44")
		return noLimit
	}
	return v
}

func (w *vrplibWriter) key(term *vocab.Term, value string) {
	safe := reservedWords.Replace(text.Safe(value))
	if safe != strings.ReplaceAll(value, "\t", " ") {
		w.note(fmt.Sprintf("changed: %s is now %s", term.Name, phrase.Quote(safe)))
	}
	w.line(strings.TrimSpace(term.Name + " : " + safe))
}

func (w *vrplibWriter) line(s string) { w.out = append(append(w.out, s...), '\n') }

func (w *vrplibWriter) row(id int, values []float64) {
	w.out = strconv.AppendInt(w.out, int64(id), 10)
	for _, v := range values {
		w.out = phrase.AppendNumber(append(w.out, ' '), v)
	}
	w.out = append(w.out, '\n')
}
