// Package vocab is the table of known keys and sections.
package vocab

import (
	"slices"
	"strings"
)

// Shape is how a term's values are laid out.
type Shape uint8

// The shapes.
const (
	Text        Shape = iota // a key with any text
	Number                   // a key with a number
	NodeRows                 // id and values, for each node
	VehicleRows              // id and values, for each vehicle
	IDLists                  // id and any number of node ids
	Stream                   // numbers, in which line breaks mean nothing
)

// Use is what PyVRP makes of a term.
type Use uint8

// The uses.
const (
	Descriptive Use = iota // no solver needs it
	Ignored                // it changes the problem, but PyVRP skips it
	Read                   // PyVRP reads it if it is there
	Essential              // PyVRP fails without it
)

// Term is a key or a section.
type Term struct {
	Name  string
	Shape Shape
	Use   Use
	// Columns names the values after the id. Loads says that the one column may repeat.
	Columns []string
	Loads   bool
	// Absent is what applies when the file lacks the term.
	Absent string
	// Twin is the key that says for all what this section says for each.
	Twin *Term
	// Relaxes says that the term can make an infeasible problem feasible.
	Relaxes bool
	// Aliases are other names that people use for it, without _SECTION.
	Aliases []string
}

// All lists the terms in the order in which files usually give them.
var All []*Term

func define(t Term) *Term {
	All = append(All, &t)
	return &t
}

func words(list string) []string { return strings.Fields(list) }

// The keys.
var (
	Name      = define(Term{Name: "NAME"})
	Comment   = define(Term{Name: "COMMENT"})
	Type      = define(Term{Name: "TYPE", Use: Read})
	Dimension = define(Term{Name: "DIMENSION", Shape: Number, Use: Essential, Aliases: words("DIM NODES NUM_NODES SIZE")})
	Vehicles  = define(Term{Name: "VEHICLES", Shape: Number, Use: Read, Absent: "one for each client",
		Aliases: words("TRUCKS NUM_VEHICLES NUMBER_OF_VEHICLES NB_VEHICLES N_VEHICLES MAX_VEHICLES VEHICLE_COUNT FLEET FLEET_SIZE SALESMEN")})
	Capacity = define(Term{Name: "CAPACITY", Shape: Number, Use: Read, Absent: "unconstrained",
		Aliases: words("CAP VEHICLE_CAPACITY VEHICLES_CAPACITY MAX_CAPACITY MAX_LOAD")})
	ServiceTime = define(Term{Name: "SERVICE_TIME", Shape: Number, Use: Read, Absent: "0", Aliases: words("SERVICE SERVICE_DURATION")})
	ReleaseTime = define(Term{Name: "RELEASE_TIME", Shape: Number, Use: Read})
	MaxDistance = define(Term{Name: "VEHICLES_MAX_DISTANCE", Shape: Number, Use: Read, Absent: "unconstrained",
		Aliases: words("MAX_DISTANCE MAX_DIST MAX_ROUTE_LENGTH MAX_LENGTH DISTANCE_LIMIT")})
	MaxDuration = define(Term{Name: "VEHICLES_MAX_DURATION", Shape: Number, Use: Read, Absent: "unconstrained",
		Aliases: words("MAX_DURATION DURATION MAX_TIME SHIFT_DURATION MAX_ROUTE_DURATION")})
	MaxReloads = define(Term{Name: "VEHICLES_MAX_RELOADS", Shape: Number, Use: Read, Aliases: words("MAX_RELOADS MAX_TRIPS")})
	FixedCost  = define(Term{Name: "VEHICLES_FIXED_COST", Shape: Number, Use: Read, Aliases: words("FIXED_COST")})
	UnitCost   = define(Term{Name: "VEHICLES_UNIT_DISTANCE_COST", Shape: Number, Use: Read,
		Aliases: words("UNIT_DISTANCE_COST VEHICLES_VARIABLE_COST VARIABLE_COST")})
	WeightType   = define(Term{Name: "EDGE_WEIGHT_TYPE", Use: Essential, Aliases: words("WEIGHT_TYPE DISTANCE_TYPE")})
	WeightFormat = define(Term{Name: "EDGE_WEIGHT_FORMAT", Use: Read, Aliases: words("WEIGHT_FORMAT MATRIX_FORMAT")})
	Distance     = define(Term{Name: "DISTANCE", Shape: Number, Use: Ignored})
	Scale        = define(Term{Name: "SCALE", Shape: Number, Use: Ignored})
	_            = define(Term{Name: "NODE_COORD_TYPE"})
	_            = define(Term{Name: "DISPLAY_DATA_TYPE"})
	_            = define(Term{Name: "EDGE_DATA_FORMAT"})
)

// The sections.
var (
	Coordinates = define(Term{Name: "NODE_COORD_SECTION", Shape: NodeRows, Use: Read, Columns: words("x y"),
		Aliases: words("COORD COORDS COORDINATES NODE NODES NODE_COORDINATES LOCATIONS")})
	Display = define(Term{Name: "DISPLAY_DATA_SECTION", Shape: NodeRows, Columns: words("x y")})
	Weights = define(Term{Name: "EDGE_WEIGHT_SECTION", Shape: Stream, Use: Read,
		Aliases: words("DISTANCE DISTANCES DISTANCE_MATRIX MATRIX WEIGHTS")})
	Demand = define(Term{Name: "DEMAND_SECTION", Shape: NodeRows, Use: Read, Columns: words("demand"), Loads: true,
		Aliases: words("DELIVERY LOAD")})
	Linehaul = define(Term{Name: "LINEHAUL_SECTION", Shape: NodeRows, Use: Read, Columns: words("demand"), Loads: true})
	Backhaul = define(Term{Name: "BACKHAUL_SECTION", Shape: NodeRows, Use: Read, Columns: words("backhaul"), Loads: true,
		Aliases: words("PICKUP")})
	Windows = define(Term{Name: "TIME_WINDOW_SECTION", Shape: NodeRows, Use: Read, Columns: words("opening_time closing_time"),
		Aliases: words("TW WINDOW WINDOWS")})
	ServiceTimes = define(Term{Name: "SERVICE_TIME_SECTION", Shape: NodeRows, Use: Read, Columns: words("service_time"), Twin: ServiceTime})
	ReleaseTimes = define(Term{Name: "RELEASE_TIME_SECTION", Shape: NodeRows, Use: Read, Columns: words("release_time"),
		Twin: ReleaseTime, Aliases: words("RELEASE RELEASE_DATE")})
	Prizes = define(Term{Name: "PRIZE_SECTION", Shape: NodeRows, Use: Read, Columns: words("prize"), Relaxes: true,
		Aliases: words("PROFIT REWARD SCORE NODE_SCORE")})
	Shipments = define(Term{Name: "PICKUP_AND_DELIVERY_SECTION", Shape: NodeRows, Use: Read,
		Columns: words("demand opening_time closing_time service_time pickup delivery"), Relaxes: true,
		Aliases: words("PICKUP_DELIVERY SHIPMENT")})
	Groups = define(Term{Name: "MUTUALLY_EXCLUSIVE_GROUP_SECTION", Shape: IDLists, Use: Read, Relaxes: true,
		Aliases: words("GROUP GROUPS CLIENT_GROUP EXCLUSIVE_GROUP GTSP_SET CLUSTER")})
	Capacities = define(Term{Name: "CAPACITY_SECTION", Shape: VehicleRows, Use: Read, Columns: words("capacity"), Loads: true,
		Twin: Capacity, Relaxes: true})
	HomeDepots = define(Term{Name: "VEHICLES_DEPOT_SECTION", Shape: VehicleRows, Use: Read, Columns: words("depot")})
	Allowed    = define(Term{Name: "VEHICLES_ALLOWED_CLIENTS_SECTION", Shape: IDLists, Use: Read,
		Aliases: words("ALLOWED_CLIENTS VEHICLES_ALLOWED_CUSTOMERS")})
	ReloadDepots = define(Term{Name: "VEHICLES_RELOAD_DEPOT_SECTION", Shape: IDLists, Use: Read, Relaxes: true,
		Aliases: words("RELOAD RELOAD_DEPOT VEHICLES_RELOAD")})
	MaxDistances = define(Term{Name: "VEHICLES_MAX_DISTANCE_SECTION", Shape: VehicleRows, Use: Read, Columns: words("maximum_distance"),
		Twin: MaxDistance})
	MaxDurations = define(Term{Name: "VEHICLES_MAX_DURATION_SECTION", Shape: VehicleRows, Use: Read, Columns: words("maximum_duration"),
		Twin: MaxDuration})
	ReloadLimits = define(Term{Name: "VEHICLES_MAX_RELOADS_SECTION", Shape: VehicleRows, Use: Read, Columns: words("reload_limit"),
		Twin: MaxReloads})
	FixedCosts = define(Term{Name: "VEHICLES_FIXED_COST_SECTION", Shape: VehicleRows, Use: Read, Columns: words("cost"), Twin: FixedCost})
	UnitCosts  = define(Term{Name: "VEHICLES_UNIT_DISTANCE_COST_SECTION", Shape: VehicleRows, Use: Read, Columns: words("cost"),
		Twin: UnitCost})
	FixedEdges = define(Term{Name: "FIXED_EDGES_SECTION", Shape: Stream, Use: Ignored})
	Depots     = define(Term{Name: "DEPOT_SECTION", Shape: Stream, Use: Read, Absent: "the first node", Relaxes: true})
)

// Suffix ends every section's name.
const Suffix = "_SECTION"

var (
	byName     = map[string]*Term{}
	firstWords = map[string]bool{}
)

func init() {
	for _, t := range All {
		byName[t.Name], firstWords[firstWord(t.Name)] = t, true
	}
}

// Find returns the term with exactly this name, or nil.
func Find(name string) *Term { return byName[name] }

// Begins reports whether text starts with the first word of some term, in any case.
func Begins(text string) bool { return firstWords[strings.ToUpper(firstWord(text))] }

func firstWord(name string) string {
	if end := strings.IndexAny(name, "_-"); end >= 0 {
		return name[:end]
	}
	return name
}

// IsSection tells sections from keys.
func (t *Term) IsSection() bool { return t.Shape > Number }

// Stem is the name without _SECTION.
func (t *Term) Stem() string { return strings.TrimSuffix(t.Name, Suffix) }

func (t *Term) spellings() []string {
	names := append([]string{t.Stem()}, t.Aliases...)
	if t.Twin != nil {
		return slices.Concat(names, t.Twin.Aliases)
	}
	return names
}
