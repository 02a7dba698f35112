package svg

import (
	"fmt"
	"math"
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/palette"
	"vrpview/internal/phrase"
)

// symbol returns the element for a mark with its centre at a point. Kinds differ in shape, so they survive a print in grey.
type symbol func(x, y float64) string

func dot(colour string, radius float64) symbol {
	return func(x, y float64) string {
		return fmt.Sprintf(`<circle cx="%.2f" cy="%.2f" r="%.2f" fill="%s"/>`, x, y, radius, colour)
	}
}

func ring(radius float64) symbol {
	return func(x, y float64) string {
		return fmt.Sprintf(`<circle cx="%.2f" cy="%.2f" r="%.2f" fill="#ffffff" stroke="%s" stroke-width="%.2f"/>`,
			x, y, radius, grey, radius/3)
	}
}

func cross(radius float64) symbol {
	return func(x, y float64) string {
		return fmt.Sprintf(`<path d="M%.2f %.2fl%.2[3]f %.2[3]fm0 -%.2[3]fl-%.2[3]f %.2[3]f" stroke="#d70000" stroke-width="%.2f"/>`,
			x-radius, y-radius, 2*radius, radius/2)
	}
}

func square(x, y float64) string {
	return fmt.Sprintf(`<rect x="%.2f" y="%.2f" width="12" height="12" stroke="#ffffff" stroke-width="1.5"/>`, x-6, y-6)
}

func triangle(x, y float64) string {
	return fmt.Sprintf(`<path d="M%.2f %.2fl5.5 9.5h-11z" fill="#ffffff" stroke="%s" stroke-width="1.4"/>`, x, y-6, ink)
}

// kinds sorts the nodes that have a place by how they are drawn.
type kinds struct {
	depots, stations []int
	// clients are by colour.
	clients map[string][]int
	// skipped clients need no visit, and missed ones do.
	skipped, missed []int
}

func (f *figure) sortNodes() kinds {
	visitedIn := make([]string, f.in.Size)
	for r, colour := range f.colours {
		for _, stop := range f.Plan.Routes[r].Visits() {
			visitedIn[stop.Node] = colour
		}
	}
	k := kinds{clients: map[string][]int{}}
	for node, colour := range visitedIn {
		switch {
		case !f.hasPlace(node):
		case f.roles[node] == derive.Depot:
			k.depots = append(k.depots, node)
		case f.roles[node] == derive.Station:
			k.stations = append(k.stations, node)
		case f.Plan == nil:
			k.clients[palette.Colours[0].Hex] = append(k.clients[palette.Colours[0].Hex], node)
		case colour != "":
			k.clients[colour] = append(k.clients[colour], node)
		case f.roles[node] == derive.Required:
			k.missed = append(k.missed, node)
		default:
			k.skipped = append(k.skipped, node)
		}
	}
	return k
}

func (f *figure) writeNodes() {
	const legendRadius = 3.6
	k, ofRoutes := f.sortNodes(), f.legend
	f.legend = nil
	f.writeMarks("unvisited", k.skipped, ring(0.85*f.radius))
	f.printf(`<g id="clients">` + "\n")
	for _, colour := range palette.Colours {
		f.writeClients(k.clients[colour.Hex], colour.Hex)
	}
	f.printf("</g>\n")
	f.writeMarks("stations", k.stations, triangle)
	missedRadius := f.radius
	if len(k.missed) < 200 { // a few must stand out in a crowd
		missedRadius = legendRadius
	}
	f.writeMarks("missed", k.missed, cross(missedRadius))
	f.writeMarks("depots", k.depots, square)
	f.writeLabels()

	clientColour := grey
	if f.Plan == nil {
		clientColour = palette.Colours[0].Hex
	}
	explainIf := func(count int, mark symbol, meaning string) {
		if count > 0 {
			f.explain(mark, meaning)
		}
	}
	explainIf(len(k.depots), square, "depot")
	explainIf(len(k.clients), dot(clientColour, legendRadius), "client")
	explainIf(len(k.stations), triangle, "charging station")
	explainIf(len(k.skipped), ring(legendRadius), "optional, not visited ("+phrase.Grouped(len(k.skipped))+")")
	explainIf(len(k.missed), cross(legendRadius), "required, not visited ("+phrase.Grouped(len(k.missed))+")")
	f.legend = append(f.legend, ofRoutes...)
}

func (f *figure) writeMarks(id string, nodes []int, mark symbol) {
	if len(nodes) == 0 {
		return
	}
	f.printf(`<g id="%s">`+"\n", id)
	for _, node := range nodes {
		f.printf("%s\n", mark(f.x[node], f.y[node]))
	}
	f.printf("</g>\n")
}

// writeClients writes a crowd as lines of no length with round ends, since viewers give up on a million elements.
func (f *figure) writeClients(nodes []int, colour string) {
	const crowd = 50_000
	if f.in.Size <= crowd {
		for _, node := range nodes {
			f.printf("%s\n", dot(colour, f.radius)(f.x[node], f.y[node]))
		}
		return
	}
	var path []byte
	for i, node := range nodes {
		path = append(f.appendPlace(path, 'M', node), "h0"...)
		if len(path) > longestPath || i == len(nodes)-1 {
			f.printf(`<path stroke="%s" stroke-width="%.2f" d="%s"/>`+"\n", colour, 2*f.radius, path)
			path = path[:0]
		}
	}
}

type box struct{ left, top, right, bottom float64 }

func (b box) overlaps(other box) bool {
	return b.left < other.right && other.left < b.right && b.top < other.bottom && other.top < b.bottom
}

// writeLabels names the nodes of a small instance, each at a corner that is free. A label that has none is left out.
func (f *figure) writeLabels() {
	const mostNodes, size = 60, 11.0
	if f.in.Size > mostNodes {
		return
	}
	var taken []box
	for node, x := range f.x {
		taken = append(taken, box{x - 4, f.y[node] - 4, x + 4, f.y[node] + 4})
	}
	f.printf(`<g id="labels" font-size="%g" fill="#444444">`+"\n", size)
	for node, x := range f.x {
		if !f.hasPlace(node) {
			continue
		}
		name, gap := f.nameOf(node), 4.5
		if f.roles[node] == derive.Depot {
			gap = 7
		}
		width, best, fewest := measure(name, size), box{}, math.MaxInt
		for _, top := range []float64{f.y[node] - gap - size + 3, f.y[node] + gap - 1} {
			for _, left := range []float64{x + gap, x - gap - width} {
				b := box{left, top, left + width, top + size - 2}
				if b.left < margin || b.right > pageWidth-margin || slices.ContainsFunc(taken, b.overlaps) {
					continue
				}
				if crossings := f.legsThrough(b); crossings < fewest {
					best, fewest = b, crossings
				}
			}
		}
		if fewest < math.MaxInt {
			taken = append(taken, best)
			f.printf(`<text x="%.1f" y="%.1f">%s</text>`+"\n", best.left, best.bottom-0.5, escape(name))
		}
	}
	f.printf("</g>\n")
}

// legsThrough counts the legs that pass close to the middle of a box.
func (f *figure) legsThrough(b box) (count int) {
	x, y := (b.left+b.right)/2, (b.top+b.bottom)/2
	for r := range f.colours {
		stops := f.travelled(&f.Plan.Routes[r])
		for i := 1; i < len(stops); i++ {
			fromX, fromY := f.x[stops[i-1].Node], f.y[stops[i-1].Node]
			dx, dy := f.x[stops[i].Node]-fromX, f.y[stops[i].Node]-fromY
			along := max(0, min(1, ((x-fromX)*dx+(y-fromY)*dy)/(dx*dx+dy*dy)))
			if math.Hypot(fromX+along*dx-x, fromY+along*dy-y) < 8 {
				count++
			}
		}
	}
	return count
}
