package model

// Fleet describes the vehicles, with a value in each column for each of them.
type Fleet struct {
	// Size is the number of vehicles; one for each client unless Limited.
	Size    int
	Limited bool
	// Types gathers identical vehicles, in the order in which they first appear.
	Types []VehicleType

	// Capacity has a column for each load dimension, or none when loads are unconstrained.
	Capacity []Column
	// Depot holds node indices.
	Depot                    Column
	MaxDistance, MaxDuration Column
	// MaxWork limits travel plus service time, without waiting. It is the DISTANCE key.
	MaxWork             Column
	MaxReloads          Column
	FixedCost, UnitCost Column
	// Battery is the energy that a vehicle starts with, and has again after each station or depot.
	// It binds only where it is Given.
	Battery Column
	// Consumption is the energy for a unit of distance, and ChargingTime the time for a unit of energy.
	Consumption, ChargingTime Column

	// Allowed and ReloadDepots have a row for each vehicle, or are nil.
	Allowed, ReloadDepots []NodeList
}

// NodeList is a row of nodes in ascending order. Its line is 0 when the row is missing.
type NodeList struct {
	Line  int32
	Nodes []int
}

// VehicleType is a number of identical vehicles.
type VehicleType struct {
	Count int
	// Vehicles lists them, unless the whole fleet is of this type.
	Vehicles []int
}

// Vehicle returns the type's k-th vehicle, counted from 0.
func (t VehicleType) Vehicle(k int) int {
	if t.Vehicles == nil {
		return k
	}
	return t.Vehicles[k]
}

// AllowedClients returns the clients that a vehicle may serve, if it is restricted.
func (f *Fleet) AllowedClients(vehicle int) (clients []int, restricted bool) {
	if f.Allowed == nil {
		return nil, false
	}
	return f.Allowed[vehicle].Nodes, f.Allowed[vehicle].Line != 0
}

// Reloads returns the depots at which a vehicle may start another trip.
func (f *Fleet) Reloads(vehicle int) []int {
	if f.ReloadDepots == nil {
		return nil
	}
	return f.ReloadDepots[vehicle].Nodes
}
