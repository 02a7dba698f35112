package ui

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// groups is tab 5: the mutually exclusive groups.
type groups struct {
	listTab
	sideMap
}

func newGroups(s *workspace) tab {
	all := s.in.Groups
	if len(all) == 0 {
		return newEmpty(s, "No groups", "MUTUALLY_EXCLUSIVE_GROUP_SECTION would fill this tab, with a row of: id client client ... Exactly one client of each group is visited. Without it, no visit rules out another.")
	}
	t := &groups{listTab: listTab{workspace: s}}
	columns := []table.Column{
		{Title: "group", Number: func(g int) float64 { return float64(all[g].ID) }},
		{Title: "size", Number: func(g int) float64 { return float64(len(all[g].Clients)) }},
	}
	members := table.Column{Title: "members", Text: t.members}
	if s.in.Demand != nil {
		members.Title = "members (demand)"
		columns = append(columns,
			table.Column{Title: "lightest", Number: func(g int) float64 { return t.demandRange(g)[0] }},
			table.Column{Title: "heaviest", Number: func(g int) float64 { return t.demandRange(g)[1] }})
	}
	t.table = table.New(len(all), append(columns, members))
	markRows(t.table, t.severity)
	return t
}

func (t *groups) severity(g int) model.Severity {
	worst := t.marks.ofOther[subject{model.AboutGroup, g}]
	for _, client := range t.in.Groups[g].Clients {
		worst = max(worst, t.marks.ofNode[client])
	}
	return worst
}

// demandRange is in the first load dimension.
func (t *groups) demandRange(g int) [2]float64 {
	clients := t.in.Groups[g].Clients
	if len(clients) == 0 {
		return [2]float64{math.Inf(1), math.Inf(1)}
	}
	low, high := math.Inf(1), math.Inf(-1)
	for _, client := range clients {
		low, high = min(low, t.in.Demand[0].At(client)), max(high, t.in.Demand[0].At(client))
	}
	return [2]float64{low, high}
}

func (t *groups) members(g int) string {
	const most = 40
	var text []byte
	for i, client := range t.in.Groups[g].Clients {
		if i == most {
			return string(text) + "  ..."
		}
		text = strconv.AppendInt(append(text, "  "[:min(2, 2*i)]...), int64(t.in.ID(client)), 10)
		for d := range t.in.Demand {
			text = phrase.AppendNumber(append(text, [...]string{" (", ", "}[min(d, 1)]...), t.in.Demand[d].At(client))
		}
		if t.in.Demand != nil {
			text = append(text, ')')
		}
	}
	return string(text)
}

func (t *groups) view(width, height int) []paint.Line {
	const roomy = 110
	if width < roomy && t.table.Size()+2 > height/2 {
		return t.tableView(0, width, height)
	}
	return t.withTextAndMap(&t.sideMap, width, height, t.describe, chartFocus{node: t.member(), set: t.highlight()})
}

func (t *groups) describe(width int) []paint.Line {
	const most = 60
	g, ok := t.table.Row()
	if !ok {
		return nil
	}
	group := t.in.Groups[g]
	lines := []paint.Line{paint.Text(fmt.Sprint("group ", group.ID), heading).Add("  exactly one is visited", paint.Faint)}
	for _, client := range group.Clients[:min(most, len(group.Clients))] {
		lines = append(lines, severityMark(t.marks.ofNode[client]).Fit(2).Join(t.summaryOf(client, width-2, "at", "group", "route")))
	}
	return lines
}

// member is the selected node if it is in the group under the cursor, and else the group's first.
func (t *groups) member() int {
	g, ok := t.table.Row()
	if clients := t.in.Groups[g].Clients; ok && len(clients) > 0 && !slices.Contains(clients, t.node) {
		return clients[0]
	}
	return t.node
}

func (t *groups) spot() spot {
	g, ok := t.table.Row()
	switch at := (model.Position{Line: t.in.Groups[g].Line}); {
	case !ok:
		return spot{}
	case len(t.in.Groups[g].Clients) == 0:
		return spot{Place: rule.About(model.AboutGroup, g, at)}
	default:
		return nodeSpot(t.member(), at)
	}
}

func (t *groups) follow() {
	if t.in.Size > 0 && t.groupOf[t.node] >= 0 {
		t.table.Select(int(t.groupOf[t.node]))
	}
}

func (t *groups) reveal(at spot) bool {
	if at.Kind == model.AboutGroup {
		t.show(int(at.Index))
	}
	return at.Kind == model.AboutGroup
}

func (t *groups) goTo(text string) error { return t.goToRow(text, "group") }

func (t *groups) highlight() *nodeSet {
	if g, ok := t.table.Row(); ok {
		return setOf(fmt.Sprint("group ", t.in.Groups[g].ID), t.in.Groups[g].Clients)
	}
	return nil
}

func (t *groups) press(k tea.KeyMsg) bool {
	if _, ok := t.table.Row(); !ok || !key.Matches(k, keyOpen) {
		return false
	}
	t.openNodes(t.highlight())
	return true
}

func (t *groups) hints() []key.Binding {
	return append([]key.Binding{hint(keyOpen, "its clients")}, t.listTab.hints()...)
}

func (t *groups) caption(int) paint.Line {
	return paint.Text("Exactly one client of each group is visited.", paint.Faint)
}
