package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/report"
	"vrpview/model"
)

// figures are the derived values on the Specs tab.
func (d *document) figures() (figures []labelled) {
	in := d.in
	if in.Size == 0 {
		return nil
	}
	add := func(label, value string) { figures = append(figures, labelled{label, value}) }
	var counts [derive.Alternative + 1]int
	for _, role := range d.roles {
		counts[role]++
	}
	clients := phrase.Grouped(counts[derive.Required]) + " required"
	if n := counts[derive.Optional]; n > 0 {
		clients += ", " + phrase.Grouped(n) + " optional"
	}
	if n := counts[derive.Alternative]; n > 0 {
		clients += ", " + phrase.Grouped(n) + " alternatives"
	}
	add("clients", clients)
	if len(in.Pairs) > 0 {
		add("shipments", phrase.Grouped(len(in.Pairs)))
	} else {
		figures = append(figures, d.loadFigures()...)
	}
	if in.Late.Given() {
		depot := in.Depots[0]
		add("horizon", fmt.Sprintf("%s to %s, at %s", phrase.Number(in.Early.At(depot)), phrase.Number(in.Late.At(depot)), d.nameOf(depot)))
	}
	if d.hasMap() {
		add("area", phrase.About(d.all.MaxX-d.all.MinX)+" by "+phrase.About(d.all.MaxY-d.all.MinY))
	}
	if d.Solution != nil {
		add("solution", report.Solution(d.Solution))
	}
	return figures
}

func (d *document) loadFigures() (figures []labelled) {
	in, fewest := d.in, 0.0
	for i, columns := range [][]model.Column{in.Demand, in.Backhaul} {
		for k := range columns {
			need := derive.LeastLoad(in, d.roles, &columns[k])
			text := phrase.About(need) + " to carry"
			if total := d.clientTotal(&columns[k]); total > need*(1+1e-9) {
				text = phrase.About(total) + " in all; at least " + text
			}
			if k < len(in.Fleet.Capacity) {
				room, trips := d.fleetRoom(&in.Fleet.Capacity[k], need)
				if fewest = max(fewest, trips); in.Fleet.Limited && room > 0 && !math.IsInf(room, 1) {
					text += fmt.Sprintf(", %.0f%% of the fleet's %s", 100*need/room, phrase.About(room))
					if in.Fleet.ReloadDepots != nil {
						text += " a trip"
					}
				}
			}
			figures = append(figures, labelled{numbered([...]string{"demand", "backhaul"}[i], k, len(columns)), text})
		}
	}
	label := "fewest vehicles"
	if in.Fleet.ReloadDepots != nil {
		label = "fewest trips"
	}
	if fewest > 0 && !math.IsInf(fewest, 1) {
		figures = append(figures, labelled{label, phrase.About(fewest) + ", by load alone"})
	}
	return figures
}

func (d *document) clientTotal(column *model.Column) (total float64) {
	for node, v := range column.Values {
		if v > 0 && d.roles[node] != derive.Depot {
			total += v
		}
	}
	return total
}

// fleetRoom returns what all vehicles hold at once, and the fewest loads that carry the need.
func (d *document) fleetRoom(capacity *model.Column, need float64) (room, trips float64) {
	fleet := &d.in.Fleet
	holds := func(t model.VehicleType) float64 { return capacity.At(t.Vehicle(0)) }
	for _, t := range slices.SortedFunc(slices.Values(fleet.Types),
		func(a, b model.VehicleType) int { return cmp.Compare(holds(b), holds(a)) }) {
		if !(holds(t) > 0) {
			continue
		}
		if need > 0 {
			taken := max(1, math.Ceil(need/holds(t)-1e-9))
			if len(fleet.Reloads(t.Vehicle(0))) == 0 && len(fleet.Types) > 1 {
				taken = min(taken, float64(t.Count))
			}
			trips, need = trips+taken, need-taken*holds(t)
		}
		room += float64(t.Count) * holds(t)
	}
	if need > 1e-6 { // a finding says that the fleet is too small
		return room, math.Inf(1)
	}
	return room, trips
}
