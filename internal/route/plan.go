package route

import (
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/model"
)

// Plan is a solution, worked out under one rounding convention.
type Plan struct {
	Rounding Rounding
	// Routes match the solution's, empty ones included, except that a tour is split at its depots.
	Routes []Route
	// Cost is that of the routes plus the Uncollected prizes.
	Cost, Uncollected float64
}

// Route is one vehicle's day.
type Route struct {
	Number int
	Line   int32
	// Vehicle is the one whose limits apply, or -1 if the fleet has none for this route.
	Vehicle int
	// Stops run from the depot back to it. An empty route has none.
	Stops []Stop
	// Unknown are the visits to nodes that do not exist, which are left out of Stops.
	Unknown []model.Visit

	Distance, Cost float64
	// Work is travel plus service. Duration adds the waiting that no later departure avoids.
	Work, Duration float64
	Reloads        int
	// loads has what is on board after each stop, a dimension at a time.
	loads []float64
}

// Stop is a visit with its schedule, for the latest departure that loses nothing.
type Stop struct {
	model.Visit
	// Leg is the distance from the stop before.
	Leg            float64
	Arrival, Start float64
	// Late is by how much Start misses the window.
	Late float64
}

// Load returns what is on board when the vehicle leaves a stop.
func (r *Route) Load(stop, dimension int) float64 { return r.loads[dimension*len(r.Stops)+stop] }

// Peak returns the first stop after which the most is on board.
func (r *Route) Peak(dimension int) (stop int) {
	for i := range r.Stops {
		if r.Load(i, dimension) > r.Load(stop, dimension) {
			stop = i
		}
	}
	return stop
}

// Visits are the stops between leaving the depot and coming back.
func (r *Route) Visits() []Stop {
	if len(r.Stops) == 0 {
		return nil
	}
	return r.Stops[1 : len(r.Stops)-1]
}

type planner struct {
	*model.Instance
	Rounding
	roles []derive.Role
	// partnered marks the nodes of shipments, whose goods do not come from the depot.
	partnered []bool
}

// Evaluate works out a solution for an instance that has at least one node.
func Evaluate(in *model.Instance, solution *model.Solution, rounding Rounding) *Plan {
	p := planner{Instance: in, Rounding: rounding, roles: derive.Roles(in), partnered: make([]bool, in.Size)}
	for _, pair := range in.Pairs {
		p.partnered[pair.Pickup], p.partnered[pair.Delivery] = true, true
	}
	routes := solution.Routes
	if solution.Tour && len(routes) > 0 {
		routes = p.splitTour(routes[0])
	}
	plan := &Plan{Rounding: rounding, Routes: make([]Route, len(routes))}
	visited := make([]bool, in.Size)
	for i, r := range routes {
		plan.Routes[i] = p.drive(r)
		plan.Cost += plan.Routes[i].Cost
		for _, stop := range plan.Routes[i].Stops {
			visited[stop.Node] = true
		}
	}
	for node, prize := range in.Prize.Values {
		if !visited[node] && p.roles[node] != derive.Depot {
			plan.Uncollected += rounding.Value(prize)
		}
	}
	// Sums of tenths and thousandths pick up noise far below this.
	if plan.Cost += plan.Uncollected; math.Abs(plan.Cost) < 1e9 {
		plan.Cost = math.Round(plan.Cost*1e6) / 1e6
	}
	return plan
}

// splitTour starts a route at each depot. LKH writes further vehicles as nodes past the last.
func (p planner) splitTour(tour model.Route) []model.Route {
	isDepot := func(v model.Visit) bool {
		return v.Node >= p.Size && v.Node < len(tour.Visits) && p.Fleet.Capacity != nil || v.Node >= 0 && v.Node < p.Size && p.roles[v.Node] == derive.Depot
	}
	start := max(0, slices.IndexFunc(tour.Visits, isDepot))
	var routes []model.Route
	for _, visit := range slices.Concat(tour.Visits[start:], tour.Visits[:start]) {
		if isDepot(visit) || routes == nil {
			routes = append(routes, model.Route{Number: len(routes) + 1, Line: visit.At.Line})
		}
		if last := &routes[len(routes)-1]; !isDepot(visit) {
			last.Visits = append(last.Visits, visit)
		}
	}
	return routes
}

func (p planner) drive(written model.Route) Route {
	r := Route{Number: written.Number, Line: written.Line, Vehicle: written.Number - 1}
	if len(p.Fleet.Types) == 1 { // any vehicle will do, so only the number of routes can be wrong
		r.Vehicle = min(max(r.Vehicle, 0), p.Fleet.Size-1)
	}
	depot := p.Depots[0]
	if r.Vehicle >= p.Fleet.Size || r.Vehicle < 0 {
		r.Vehicle = -1
	} else if own := p.Fleet.Depot.At(r.Vehicle); !math.IsNaN(own) {
		depot = int(own)
	}
	home := Stop{Visit: model.Visit{Node: depot, At: model.Position{Line: r.Line}}}
	r.Stops = append(make([]Stop, 0, len(written.Visits)+2), home)
	for i, visit := range written.Visits {
		switch {
		case visit.Node < 0 || visit.Node >= p.Size:
			r.Unknown = append(r.Unknown, visit)
		case visit.Node == depot && (i == 0 || i == len(written.Visits)-1): // some programs list the ends
		default:
			r.Stops = append(r.Stops, Stop{Visit: visit})
		}
	}
	if len(r.Stops) == 1 {
		r.Stops = nil
		return r
	}
	r.Stops = append(r.Stops, home)
	p.measure(&r)
	p.load(&r)
	p.schedule(&r)
	return r
}

func (p planner) measure(r *Route) {
	for i := 1; i < len(r.Stops); i++ {
		stop, last := &r.Stops[i], i == len(r.Stops)-1
		if !last || p.Type != "OVRP" {
			stop.Leg = p.Rounding.Distance(p.Instance, r.Stops[i-1].Node, stop.Node)
		}
		r.Distance += stop.Leg
		r.Work += stop.Leg + p.service(stop.Node)
		if !last && p.roles[stop.Node] == derive.Depot {
			r.Reloads++
		}
	}
	if r.Cost = r.Distance; r.Vehicle >= 0 {
		r.Cost = p.Fleet.UnitCost.At(r.Vehicle)*r.Distance + p.Value(p.Fleet.FixedCost.At(r.Vehicle))
	}
}

func (p planner) service(node int) float64 {
	if p.roles[node] == derive.Depot {
		return 0
	}
	return p.Time(p.Instance, p.Service.At(node))
}

// trip returns the clients that follow a stop, up to the next depot.
func (p planner) trip(r *Route, from int) []Stop {
	end := from + 1
	for end < len(r.Stops) && p.roles[r.Stops[end].Node] != derive.Depot {
		end++
	}
	return r.Stops[from+1 : end]
}

func (p planner) load(r *Route) {
	amount := func(columns []model.Column, d, node int) float64 {
		if d >= len(columns) {
			return 0
		}
		return p.Value(columns[d].At(node))
	}
	for d := range p.LoadDimensions() {
		onBoard := 0.0
		for i, stop := range r.Stops {
			switch {
			case p.roles[stop.Node] == derive.Depot:
				onBoard = 0
				for _, next := range p.trip(r, i) {
					if !p.partnered[next.Node] {
						onBoard += amount(p.Demand, d, next.Node)
					}
				}
			case p.partnered[stop.Node]:
				onBoard += amount(p.Demand, d, stop.Node)
			default:
				onBoard += amount(p.Backhaul, d, stop.Node) - amount(p.Demand, d, stop.Node)
			}
			r.loads = append(r.loads, onBoard)
		}
	}
}
