package model

// Solution is a set of routes as a file gives them, not yet checked against an instance.
type Solution struct {
	Routes []Route
	// Tour says that the one route is a closed TSPLIB tour, which lists the depot too.
	Tour bool

	// Cost is the stated cost, written with CostDecimals decimals on CostLine.
	// The line is 0 when the file states none.
	Cost         float64
	CostDecimals int
	CostLine     int32
}

// Route is what one vehicle visits between leaving its depot and coming back.
type Route struct {
	// Number counts from 1, and is the vehicle's.
	Number int
	Line   int32
	Visits []Visit
}

// Visit is a stop on a route. A depot is a reload.
type Visit struct {
	Node int
	At   Position
}
