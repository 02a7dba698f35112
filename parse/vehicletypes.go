package parse

import (
	"encoding/binary"
	"math"
	"slices"

	"vrpview/model"
)

// gatherTypes merges identical vehicles. Without rows they are all alike, however many the file claims.
func gatherTypes(fleet *model.Fleet, hasRows bool) []model.VehicleType {
	if fleet.Size == 0 {
		return nil
	}
	if !hasRows {
		return []model.VehicleType{{Count: fleet.Size}}
	}
	columns := slices.Concat(fleet.Capacity, []model.Column{fleet.Depot, fleet.MaxDistance, fleet.MaxDuration, fleet.MaxReloads,
		fleet.FixedCost, fleet.UnitCost})
	var types []model.VehicleType
	typeOf := map[string]int{}
	var key []byte
	for v := range fleet.Size {
		key = key[:0]
		for i := range columns {
			key = binary.LittleEndian.AppendUint64(key, math.Float64bits(columns[i].At(v)+0)) // adding 0 turns -0 into 0
		}
		allowed, _ := fleet.AllowedClients(v)
		for _, list := range [][]int{allowed, fleet.Reloads(v)} {
			key = binary.AppendUvarint(key, uint64(len(list)))
			for _, node := range list {
				key = binary.AppendUvarint(key, uint64(node))
			}
		}
		t, known := typeOf[string(key)]
		if !known {
			t = len(types)
			typeOf[string(key)], types = t, append(types, model.VehicleType{})
		}
		types[t].Count++
		types[t].Vehicles = append(types[t].Vehicles, v)
	}
	return types
}
