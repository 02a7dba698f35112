package ui

import (
	"slices"

	"vrpview/model"
)

// open leads to the tab that shows a spot best, or else to its line.
func (s *workspace) open(at spot) {
	for _, index := range []int{windowsTab, clientsTab, vehiclesTab, groupsTab, distancesTab, routesTab, sourceTab} {
		if s.openIn(index, at) {
			return
		}
	}
	s.notice = "This is about the file as a whole, so it has no place to go to."
}

func (s *workspace) openIn(index int, at spot) bool {
	if !s.tabs[index].reveal(at) {
		return false
	}
	if node, ok := at.node(); ok {
		s.node = node
	}
	s.place = at
	s.lead(index)
	s.tabs[index].reveal(at) // following the node may have moved the cursor off the cell
	s.noteFilter()
	s.notice = ""
	return true
}

// nextFinding goes through the marks in file order. Notes count only if there is nothing worse.
func (s *workspace) nextFinding() {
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

// openMark is open that also shows the finding in the status line.
func (s *workspace) openMark(m mark) {
	s.open(m.spot)
	s.lastMark, s.shownMark = slices.Index(s.marks.all, m), &m
}
