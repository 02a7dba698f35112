package ui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// tab is one side of an instance. Embed listTab to get most of this.
type tab interface {
	view(width, height int) []paint.Line
	// rows is the table that the table keys act on, or nil.
	rows() *table.Table
	// press handles the tab's own keys, and reports whether it did.
	press(k tea.KeyMsg) bool
	hints() []key.Binding
	// caption is a line about the tab or its cursor, for when nothing more urgent is to be said.
	caption(width int) paint.Line

	// spot is where the cursor is in the file. If it is about a node, that node is selected.
	spot() spot
	// follow moves the cursor to the selected node, when the tab comes into view.
	follow()
	// reveal moves the cursor to a spot, if the tab shows it.
	reveal(spot) bool
	// goTo moves the cursor to what the user typed.
	goTo(text string) error
	// highlight is the nodes that the cursor or the filter stands for, or nil.
	highlight() *nodeSet
	click(x, y int)
	// back undoes one step within the tab, and reports whether there was one.
	back() bool
	// adopt takes over the state of the same tab from before a reload.
	adopt(old tab)
}

// The tabs, in order. Their numbers are a contract with users.
const (
	specsTab = iota
	clientsTab
	windowsTab
	vehiclesTab
	groupsTab
	mapTab
	findingsTab
	sourceTab
	distancesTab
	routesTab
	tabCount
)

var tabTitles = [tabCount]string{"Specs", "Clients", "Time windows", "Vehicles", "Groups", "Map", "Findings", "Source",
	"Distances", "Routes"}

func newTabs(s *workspace) [tabCount]tab {
	return [tabCount]tab{
		newSpecs(s), newClients(s), newWindows(s), newVehicles(s), newGroups(s),
		newMap(s), newFindings(s), newSource(s), newDistances(s), newRoutes(s),
	}
}
