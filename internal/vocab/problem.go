package vocab

// Problem is what a TYPE means, beyond what the keys and sections say.
type Problem struct {
	// Known is false for a TYPE that vrpview has not heard of.
	Known bool
	// OneVehicle holds unless the file gives a number of vehicles.
	OneVehicle bool
	// OpenRoutes end at their last client.
	OpenRoutes bool
	// LinehaulsFirst puts a trip's deliveries before its pickups. NeedsLinehaul also forbids a trip of pickups alone.
	LinehaulsFirst, NeedsLinehaul bool
	// Quantities says that the last two columns of PICKUP_AND_DELIVERY_SECTION are loads, not ids.
	Quantities bool
	// Objective says what is minimised, where that is not the cost of the routes.
	Objective string
	// Constraint describes a further demand on the routes, which vrpview does not model.
	Constraint string
	// Relaxation describes what routes may do that ordinary ones may not, and vrpview does not model.
	Relaxation string
}

var problems = map[string]Problem{
	"": {}, "CVRP": {}, "VRPTW": {}, "CVRPTW": {},
	"TSP": {OneVehicle: true}, "ATSP": {OneVehicle: true}, "TSPTW": {OneVehicle: true},
	"OVRP":   {OpenRoutes: true},
	"VRPB":   {LinehaulsFirst: true, NeedsLinehaul: true},
	"VRPBTW": {LinehaulsFirst: true},
	"VRPSPD": {Quantities: true}, "VRPSPDTW": {Quantities: true}, "VRPMPD": {Quantities: true}, "VRPMPDTW": {Quantities: true},
	"SDVRP":  {Relaxation: "a client's demand may be split over routes"},
	"CCVRP":  {Objective: "the sum of the arrival times"},
	"PDTSPL": {OneVehicle: true, Constraint: "the last load in is the first one out"},
}

// ProblemOf looks up a TYPE, given in upper case.
func ProblemOf(name string) Problem {
	problem, known := problems[name]
	problem.Known = known
	return problem
}
