package state

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/model"
)

// Numbered titles one of several load dimensions.
func Numbered(title string, dimension, dimensions int) string {
	if dimensions == 1 {
		return title
	}
	return fmt.Sprint(title, dimension+1)
}

func (w *Workspace) HasDistances() bool {
	return w.Instance.Size > 0 && w.Instance.Metric != "" && (w.Instance.Metric != model.Explicit || w.Instance.Matrix != nil)
}

// HasDepotDistances is false with very many depots, since finding every node's nearest would be slow.
func (w *Workspace) HasDepotDistances() bool {
	return w.HasDistances() && w.Instance.Size*len(w.Instance.Depots) <= 32<<20
}

func (w *Workspace) NearestDepot(node int) (depot int, distance float64) {
	depot, distance = w.Instance.Depots[0], w.Instance.Distance(w.Instance.Depots[0], node)
	for _, other := range w.Instance.Depots[1:] {
		if length := w.Instance.Distance(other, node); length < distance {
			depot, distance = other, length
		}
	}
	return depot, distance
}

// EarliestArrival is the soonest that a direct trip from any depot reaches a node.
func (w *Workspace) EarliestArrival(node int) float64 {
	if w.Roles[node] == derive.Depot {
		return w.Instance.Early.At(node)
	}
	arrival := math.Inf(1)
	for _, depot := range w.Instance.Depots {
		arrival = min(arrival, max(w.Instance.Early.At(depot), w.Instance.Release.At(node))+w.Instance.Distance(depot, node))
	}
	return arrival
}

// IsStation reports whether a node is a charging station.
func (w *Workspace) IsStation(node int) bool { return w.Roles[node] == derive.Station }

// IsClient is false for depots and stations.
func (w *Workspace) IsClient(node int) bool { return w.Roles[node].IsClient() }

// Kinds lists all that KindOf returns, in alphabetical order.
var Kinds = []string{"client", "delivery", "depot", "optional", "pickup", "station"}

// KindOf names the kind of a node.
func (w *Workspace) KindOf(node int) string {
	switch {
	case w.Roles[node] == derive.Depot:
		return "depot"
	case w.IsStation(node):
		return "station"
	case w.PartnerOf != nil && w.PartnerOf[node] >= 0 && w.Instance.Demand[0].At(node) < 0:
		return "delivery"
	case w.PartnerOf != nil && w.PartnerOf[node] >= 0:
		return "pickup"
	case w.Roles[node] == derive.Optional:
		return "optional"
	}
	return "client"
}

// RowOf is the first line that describes a node.
func (w *Workspace) RowOf(node int) Spot {
	for _, column := range w.Columns {
		if at := column.Position(node); !column.Shared && at.Line != 0 {
			return NodeSpot(node, model.Position{Line: at.Line})
		}
	}
	if m := w.Instance.Matrix; m != nil {
		return NodeSpot(node, model.Position{Line: m.Position(node, (node+1)%m.Size).Line})
	}
	return NodeSpot(node, model.Position{})
}

// NodeOnLine is the inverse of rowOf, for all of a node's lines.
func (w *Workspace) NodeOnLine(line int32) (int, bool) {
	for _, column := range w.Columns {
		node := int(line - column.First.Line)
		if column.Lines != nil && node >= 0 {
			node = slices.Index(column.Lines, line)
		}
		if !column.Shared && node >= 0 && node < w.Instance.Size {
			return node, true
		}
	}
	if m := w.Instance.Matrix; m != nil {
		node := sort.Search(m.Size, func(node int) bool { return m.Position(node, m.Size-1).Line >= line })
		return node, m.Layout == model.Full && node < m.Size && line >= m.FirstLine
	}
	return 0, false
}

// SectionAt returns the name of the section that a line is in, if any.
func (w *Workspace) SectionAt(line int32) string {
	entries := w.Instance.Entries
	next := sort.Search(len(entries), func(i int) bool { return entries[i].Line > line })
	if next > 0 && entries[next-1].Section {
		return entries[next-1].Name
	}
	return ""
}

// ClientRange is the range of the finite values that the clients have.
func (w *Workspace) ClientRange(value func(node int) float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for node := range w.Instance.Size {
		if v := value(node); (v < low || v > high) && w.IsClient(node) && !math.IsInf(v, 0) {
			low, high = min(low, v), max(high, v)
		}
	}
	if low > high {
		return 0, 0
	}
	return low, high
}

func (w *Workspace) WindowWidth(node int) float64 {
	return w.Instance.Late.At(node) - w.Instance.Early.At(node)
}

func (w *Workspace) DepotDistance(node int) float64 {
	_, distance := w.NearestDepot(node)
	return distance
}

func (w *Workspace) MayServe(vehicle, node int) bool {
	allowed, restricted := w.Instance.Fleet.AllowedClients(vehicle)
	_, listed := slices.BinarySearch(allowed, node)
	return listed || !restricted
}

// ParseNode returns the node with an id, or with a name in a layout that has names.
func (w *Workspace) ParseNode(text string) (int, error) {
	if node := slices.IndexFunc(w.Instance.Labels, func(label string) bool { return strings.EqualFold(label, text) }); node >= 0 {
		return node, nil
	}
	id, err := strconv.Atoi(text)
	if node, ok := w.Instance.Node(id); err == nil && ok {
		return node, nil
	}
	if w.Instance.Size == 0 {
		return 0, errors.New("the file has no nodes")
	}
	return 0, fmt.Errorf("there is no node %s; the ids run from %d to %d", phrase.Quote(text), w.Instance.ID(0),
		w.Instance.ID(w.Instance.Size-1))
}

// Step returns which of some equal steps from low to high a value is in.
func Step(v, low, high float64, steps int) int {
	part := (v - low) / (high - low)
	if !(part > 0) {
		return 0
	}
	return int(min(part*float64(steps), float64(steps-1)))
}

// HasFaults reports whether there are errors or warnings.
func (w *Workspace) HasFaults() bool { return w.Counts[model.Error]+w.Counts[model.Warning] > 0 }

// NodeLabel is what the file calls a node: its name, or else its id.
func (w *Workspace) NodeLabel(node int) string {
	if w.Instance.Labels != nil {
		return w.Instance.Labels[node]
	}
	return strconv.Itoa(w.Instance.ID(node))
}
