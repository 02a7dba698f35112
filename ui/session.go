package ui

import (
	"slices"

	"vrpview/model"
	"vrpview/ui/internal/paint"
)

// session is a document being explored: its tabs, and the selection that they share.
type session struct {
	*document
	painter *paint.Painter
	tabs    [tabCount]tab
	active  int
	// trail has the tabs that Enter led away from, for Esc.
	trail []int

	// node is the selected node, and place the line that the cursor was last moved to.
	node  int
	place spot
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

func newSession(doc *document, painter *paint.Painter) *session {
	s := &session{document: doc, painter: painter, lastMark: -1}
	s.tabs = newTabs(s)
	return s
}

func (s *session) current() tab { return s.tabs[s.active] }

// switchTo shows a tab at the selected node. The map highlights what the tab before it stood for.
func (s *session) switchTo(index int) {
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

// lead is switchTo that Esc can undo.
func (s *session) lead(index int) {
	if index != s.active {
		s.trail, s.touched = append(s.trail, s.active), true
		s.switchTo(index)
	}
}

// back undoes the last step, and reports whether there was one.
func (s *session) back() bool {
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
func (s *session) noteCursor() {
	s.place, s.touched = s.current().spot(), true
	if node, ok := s.place.node(); ok {
		s.node = node
	}
}

func (s *session) selectNode(node int) { s.node, s.place = node, s.rowOf(node) }

// openNodes leads to the Clients tab, narrowed to a set.
func (s *session) openNodes(set *nodeSet) {
	if list, ok := s.tabs[clientsTab].(*clients); ok && len(set.nodes) > 0 {
		list.narrow(set)
		s.lead(clientsTab)
	} else {
		s.notice = "There are no nodes in " + set.name + "."
	}
}

// open leads to the tab that shows a spot best, or else to its line.
func (s *session) open(at spot) {
	for _, index := range []int{windowsTab, clientsTab, vehiclesTab, groupsTab, distancesTab, routesTab, sourceTab} {
		if s.openIn(index, at) {
			return
		}
	}
	s.notice = "This is about the file as a whole, so it has no place to go to."
}

func (s *session) openIn(index int, at spot) bool {
	if !s.tabs[index].reveal(at) {
		return false
	}
	if node, ok := at.node(); ok {
		s.node = node
	}
	s.place = at
	s.lead(index)
	s.tabs[index].reveal(at) // following the node may have moved the cursor off the cell
	return true
}

// nextFinding goes through the marks in file order. Notes count only if there is nothing worse.
func (s *session) nextFinding() {
	all := s.marks.all
	if len(all) == 0 {
		s.notice = "There are no findings."
		return
	}
	least := model.Note
	if s.tally[model.Error]+s.tally[model.Warning] > 0 {
		least = model.Warning
	}
	next := s.lastMark + 1
	if here := s.current().spot(); s.active == sourceTab && (s.lastMark < 0 || all[s.lastMark].Line != here.Line) {
		next = s.marks.from(here.source, here.Line+1)
	}
	for next %= len(all); all[next].finding.Severity < least; {
		next = (next + 1) % len(all)
	}
	s.lastMark = next
	trail := s.trail
	switch at := all[next].spot; {
	case (s.active == sourceTab || s.active == mapTab) && s.openIn(s.active, at):
	case s.active == findingsTab || at.Line == 0 && at.Kind == 0:
		s.openIn(findingsTab, at)
	default:
		s.open(at)
	}
	if len(trail) > 0 { // Esc should not have to retrace every finding
		s.trail = trail
	}
	s.shownMark = &all[next]
}

// adopt carries the view over from before a reload.
func (s *session) adopt(old *session) {
	s.active, s.trail, s.place = old.active, old.trail, spot{Place: model.Place{Position: old.place.Position}, source: old.place.source}
	if old.in.Size > 0 && s.in.Size > 0 {
		node, _ := s.in.Node(old.in.ID(old.node))
		s.node = max(0, min(node, s.in.Size-1))
	}
	for i, t := range s.tabs {
		t.adopt(old.tabs[i])
	}
	if old.marked != nil {
		s.marked, s.markedBy = s.tabs[old.markedBy].highlight(), old.markedBy
	}
	if old.lastMark >= 0 { // go on from the same line, whose finding may be gone
		at := old.marks.all[old.lastMark]
		s.lastMark = s.marks.from(at.source, at.Line+1) - 1
	}
	if s.active == clientsTab || s.active == windowsTab {
		s.current().follow()
	}
}

// openMark is open that also shows the finding in the status line.
func (s *session) openMark(m mark) {
	s.open(m.spot)
	s.lastMark, s.shownMark = slices.Index(s.marks.all, m), &m
}
