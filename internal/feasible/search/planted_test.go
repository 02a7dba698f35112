package search

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"vrpview/model"
	"vrpview/parse"
)

// traits are the constraints of a generated instance.
type traits struct {
	problemType                                      string
	oneVehicle, twoLoads, pickups, windows, releases bool
	duration, distance, work, depots, mixed, allowed bool
	groups, prizes, reloads, shipments, matrix       bool
}

type plantedNode struct {
	x, y, early, late, service, release, prize, backhaul, pickupID, deliveryID int
	demand                                                                     [2]int
}

type plantedVehicle struct {
	depot, distance, work int
	capacity              [2]int
	clients               []int
}

// planter draws routes first, and then limits that they only just keep, so that a solution is known to exist.
type planter struct {
	traits
	random     *rand.Rand
	nodes      []plantedNode
	vehicles   []plantedVehicle
	members    [][]int
	depotCount int
}

func plant(t testing.TB, with traits, vehicles, tripLength int, seed uint64) *model.Instance {
	t.Helper()
	return read(t, plantText(with, vehicles, tripLength, seed))
}

func plantText(with traits, vehicles, tripLength int, seed uint64) string {
	p := planter{traits: with, random: rand.New(rand.NewPCG(seed, 1)), depotCount: 1}
	if with.depots {
		p.depotCount = 3
	}
	if with.oneVehicle {
		vehicles, tripLength = 1, vehicles*tripLength
	}
	for range p.depotCount {
		p.newNode(500, 500, 200)
	}
	for v := range vehicles {
		p.drive(v%p.depotCount, tripLength)
	}
	return p.text()
}

func read(t testing.TB, text string) *model.Instance {
	t.Helper()
	in, file, err := parse.Instance([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range file.Findings {
		if f.Severity == model.Error {
			t.Fatalf("%s in\n%s", f.Message, text)
		}
	}
	return in
}

func (p *planter) newNode(x, y, spread int) int {
	x, y = x+p.random.IntN(2*spread)-spread, y+p.random.IntN(2*spread)-spread
	p.nodes = append(p.nodes, plantedNode{x: x, y: y, late: 1_000_000})
	return len(p.nodes) - 1
}

// leg is rounded up, and has a toll in one direction where there is a matrix.
func (p *planter) leg(from, to int) int {
	a, b := p.nodes[from], p.nodes[to]
	length := int(math.Ceil(math.Hypot(float64(a.x-b.x), float64(a.y-b.y))))
	if p.matrix && from < to {
		length += (from*7 + to*13) % 40
	}
	return length
}

func (p *planter) drive(depot, tripLength int) {
	v, trips := plantedVehicle{depot: depot}, 1
	if p.reloads {
		trips = 3
	}
	for range trips {
		stops := p.drawTrip(&v, tripLength)
		departure, at := v.work, depot
		for _, node := range stops {
			n := &p.nodes[node]
			v.distance, v.work = v.distance+p.leg(at, node), v.work+p.leg(at, node)
			if p.windows {
				n.early, n.late = max(0, v.work-p.random.IntN(300)), v.work+p.random.IntN(300)
			}
			n.release = p.random.IntN(departure + 1)
			v.work, at = v.work+n.service, node
		}
		if p.problemType != "OVRP" || p.reloads {
			v.distance, v.work = v.distance+p.leg(at, depot), v.work+p.leg(at, depot)
		}
	}
	p.vehicles = append(p.vehicles, v)
}

func (p *planter) drawTrip(v *plantedVehicle, length int) (stops []int) {
	x, y := p.random.IntN(1000), p.random.IntN(1000)
	var deliveries, pickups [2]int
	for i := range length {
		node := p.newNode(x, y, 150)
		stops, v.clients = append(stops, node), append(v.clients, node)
		n := &p.nodes[node]
		n.service, n.demand = 10, [2]int{1 + p.random.IntN(20), 1 + p.random.IntN(20)}
		switch {
		case p.shipments && i >= length/2:
			up := &p.nodes[stops[i-length/2]]
			n.demand[0], n.pickupID, up.deliveryID = -up.demand[0], stops[i-length/2]+1, node+1
			continue
		case strings.HasPrefix(p.problemType, "VRPB") && i >= length/2:
			n.backhaul, n.demand = n.demand[0], [2]int{}
		case p.pickups:
			n.backhaul = p.random.IntN(20)
		}
		pickups[0] += n.backhaul
		for d := range deliveries {
			deliveries[d] += n.demand[d]
			// Goods that are picked up early may share the vehicle with all the deliveries.
			v.capacity[d] = max(v.capacity[d], deliveries[d], pickups[d])
			if p.pickups {
				v.capacity[d] = max(v.capacity[d], deliveries[d]+pickups[d])
			}
		}
		if p.groups && i%2 == 0 {
			other := p.newNode(500, 500, 500)
			p.nodes[other].demand[0] = 1 + p.random.IntN(40)
			p.members = append(p.members, []int{node, other})
		}
		if p.prizes {
			optional := &p.nodes[p.newNode(x, y, 150)]
			optional.prize, optional.demand[0] = 1+p.random.IntN(200), 1
		}
	}
	return stops
}

func (p *planter) text() string {
	var b strings.Builder
	fmt.Fprintf(&b, "NAME : planted\nDIMENSION : %d\nVEHICLES : %d\n", len(p.nodes), len(p.vehicles))
	var largest plantedVehicle
	for _, v := range p.vehicles {
		largest.capacity = [2]int{max(largest.capacity[0], v.capacity[0]), max(largest.capacity[1], v.capacity[1])}
		largest.distance, largest.work = max(largest.distance, v.distance), max(largest.work, v.work)
	}
	key := func(given bool, name string, value any) {
		if given {
			fmt.Fprintf(&b, "%s : %v\n", name, value)
		}
	}
	key(p.problemType != "", "TYPE", p.problemType)
	key(p.distance, "VEHICLES_MAX_DISTANCE", largest.distance)
	key(p.duration, "VEHICLES_MAX_DURATION", largest.work)
	key(p.work, "DISTANCE", largest.work)
	key(p.reloads, "VEHICLES_MAX_RELOADS", 2)
	key(!p.matrix, "EDGE_WEIGHT_TYPE", "EUC_2D")
	key(p.matrix, "EDGE_WEIGHT_TYPE", "EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION")
	for from := 0; p.matrix && from < len(p.nodes); from++ {
		for to := range p.nodes {
			fmt.Fprint(&b, p.leg(from, to), " ")
		}
		b.WriteString("\n")
	}
	p.writeNodes(&b)
	p.writeFleet(&b, largest.capacity)
	b.WriteString("DEPOT_SECTION\n")
	for depot := range p.depotCount {
		fmt.Fprintln(&b, depot+1)
	}
	return b.String() + "-1\nEOF\n"
}

func section[T any](b *strings.Builder, given bool, name string, rows []T, values func(T) []int) {
	if !given {
		return
	}
	fmt.Fprintf(b, "%s_SECTION\n", name)
	for i, row := range rows {
		fmt.Fprintln(b, i+1, strings.Trim(fmt.Sprint(values(row)), "[]"))
	}
}

func ids(nodes []int) (list []int) {
	for _, node := range nodes {
		list = append(list, node+1)
	}
	return list
}

func (p *planter) dimensions() int {
	if p.twoLoads {
		return 2
	}
	return 1
}

func (p *planter) writeNodes(b *strings.Builder) {
	type n = plantedNode
	section(b, !p.matrix, "NODE_COORD", p.nodes, func(n n) []int { return []int{n.x, n.y} })
	if p.shipments {
		section(b, true, "PICKUP_AND_DELIVERY", p.nodes, func(n n) []int {
			return []int{n.demand[0], n.early, n.late, n.service, n.pickupID, n.deliveryID}
		})
		return
	}
	section(b, true, "DEMAND", p.nodes, func(n n) []int { return n.demand[:p.dimensions()] })
	section(b, p.pickups || strings.HasPrefix(p.problemType, "VRPB"), "BACKHAUL", p.nodes,
		func(n n) []int { return []int{n.backhaul, 0}[:p.dimensions()] })
	section(b, true, "SERVICE_TIME", p.nodes, func(n n) []int { return []int{n.service} })
	section(b, p.windows, "TIME_WINDOW", p.nodes, func(n n) []int { return []int{n.early, n.late} })
	section(b, p.releases, "RELEASE_TIME", p.nodes, func(n n) []int { return []int{n.release} })
	section(b, p.prizes, "PRIZE", p.nodes, func(n n) []int { return []int{n.prize} })
	section(b, p.groups, "MUTUALLY_EXCLUSIVE_GROUP", p.members, ids)
}

func (p *planter) writeFleet(b *strings.Builder, largest [2]int) {
	type v = plantedVehicle
	section(b, true, "CAPACITY", p.vehicles, func(v v) []int {
		if p.mixed {
			return []int{v.capacity[0] + 2, v.capacity[1] + 2}[:p.dimensions()]
		}
		return largest[:p.dimensions()]
	})
	section(b, p.depots, "VEHICLES_DEPOT", p.vehicles, func(v v) []int { return []int{v.depot + 1} })
	section(b, p.reloads, "VEHICLES_RELOAD_DEPOT", p.vehicles, func(v v) []int {
		return slices.Compact([]int{1, v.depot + 1})
	})
	section(b, p.allowed, "VEHICLES_ALLOWED_CLIENTS", p.vehicles, func(v v) (list []int) {
		for node := p.depotCount; node < len(p.nodes); node++ {
			if slices.Contains(v.clients, node) || p.random.IntN(3) == 0 {
				list = append(list, node+1)
			}
		}
		return list
	})
}
