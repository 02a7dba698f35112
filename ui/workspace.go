package ui

import (
	"errors"

	"vrpview/ui/internal/paint"
)

// workspace is a document being explored: its tabs, and the selection that they share.
type workspace struct {
	*document
	painter *paint.Painter
	tabs    [tabCount]tab
	active  int
	// trail has the tabs that Enter led away from, for Esc.
	trail []int

	// node is the selected node, and place the line that the cursor was last moved to.
	node  int
	place spot
	// nodeFilter is the filter of Clients and Time windows.
	nodeFilter string
	// marked is what the map highlights, or nil.
	marked *nodeSet
	// markedBy is the tab that it came from. touched says that a key was used in the active one.
	markedBy int
	touched  bool
	// lastMark is the mark that "!" went to last, or -1.
	lastMark int
	// notice and shownMark are for the status line, and last until the next key.
	notice    string
	shownMark *mark
}

func newWorkspace(doc *document, painter *paint.Painter) *workspace {
	s := &workspace{document: doc, painter: painter, lastMark: -1}
	s.tabs = newTabs(s)
	return s
}

func (s *workspace) current() tab { return s.tabs[s.active] }

func (s *workspace) showsNodeList() bool { return s.active == clientsTab || s.active == windowsTab }

// switchTo shows a tab at the selected node. The map highlights what the tab before it stood for.
func (s *workspace) switchTo(index int) {
	switch s.active {
	case clientsTab, windowsTab, vehiclesTab, groupsTab, routesTab:
		// A tab that is only passed through says nothing about what the user wants to see.
		if set := s.current().highlight(); s.touched || set == nil && s.markedBy == s.active {
			s.marked, s.markedBy = set, s.active
		}
	}
	s.active, s.touched = index, false
	s.current().follow()
}

func (s *workspace) noteFilter() {
	if t := s.current().rows(); t != nil && s.showsNodeList() && !t.Restricted() {
		s.nodeFilter = t.Filter()
	}
}

// filterNodes sets the node lists' filter from the map, which highlights the result.
func (s *workspace) filterNodes(text string) error {
	list, ok := s.tabs[clientsTab].(*clients)
	if !ok {
		return errors.New("the file has no nodes")
	}
	list.widen()
	if err := list.table.SetFilter(text); err != nil {
		return err
	}
	s.nodeFilter, s.marked, s.markedBy = text, list.highlight(), clientsTab
	return nil
}

// openNode leads to the selected node in Clients, past any filter.
func (s *workspace) openNode() {
	s.lead(clientsTab)
	if list, ok := s.current().(*clients); ok {
		list.show(s.node)
		s.noteFilter()
		s.notice = ""
	}
}

// lead is switchTo that Esc can undo.
func (s *workspace) lead(index int) {
	if index != s.active {
		s.trail, s.touched = append(s.trail, s.active), true
		s.switchTo(index)
	}
}

// back undoes the last step, and reports whether there was one.
func (s *workspace) back() bool {
	if s.current().back() {
		s.noteCursor()
		return true
	}
	// Nodes that were opened from another tab close together with the way there.
	list, isList := s.current().(*clients)
	widened := isList && list.widen()
	if len(s.trail) == 0 {
		return widened
	}
	last := len(s.trail) - 1
	s.active, s.trail = s.trail[last], s.trail[:last]
	return true
}

// noteCursor makes what is under the cursor the selection.
func (s *workspace) noteCursor() {
	s.noteFilter()
	s.place, s.touched = s.current().spot(), true
	if node, ok := s.place.node(); ok {
		s.node = node
	}
}

func (s *workspace) selectNode(node int) { s.node, s.place = node, s.rowOf(node) }

// openNodes leads to the Clients tab, narrowed to a set.
func (s *workspace) openNodes(set *nodeSet) {
	if list, ok := s.tabs[clientsTab].(*clients); ok && len(set.nodes) > 0 {
		list.narrow(set)
		s.lead(clientsTab)
	} else {
		s.notice = "There are no nodes in " + set.name + "."
	}
}
