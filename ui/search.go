package ui

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/state"
)

// search is the work in the background on whether the instance can be solved.
type search struct{ cancel context.CancelFunc }

type decidedMsg struct {
	of          *search
	feasibility state.Feasibility
}

// startSearch replaces any search by one for the instance on screen.
func (a *app) startSearch() tea.Cmd {
	a.stopSearch()
	ctx, cancel := context.WithCancel(context.Background())
	started, w := &search{cancel}, a.tabs.Workspace
	a.searching = started
	return func() tea.Msg {
		defer cancel()
		return decidedMsg{started, w.Decide(ctx)}
	}
}

func (a *app) stopSearch() {
	if a.searching != nil {
		a.searching.cancel()
	}
	a.searching = nil
}

func (a *app) finishSearch(msg decidedMsg) {
	if msg.of == a.searching {
		a.searching = nil
		a.tabs.Feasibility = msg.feasibility
	}
}

// showOtherRoutes steps through the solutions, their comparisons and the routes found.
func (a *app) showOtherRoutes() {
	choices := a.tabs.Choices()
	switch {
	case len(choices) > 1:
		next := choices[(slices.Index(choices, a.tabs.Choice)+1)%len(choices)]
		a.tabs = a.tabs.WithChoice(next)
		a.notice = "Showing " + next.Label() + "."
		if next.Shown != nil && next.Shown.Found {
			a.notice = "Showing routes found by vrpview. They prove that the instance can be solved, and are not optimised."
		}
	case a.searching != nil:
		a.notice = "vrpview is still searching for routes."
	default:
		a.notice = "There are no other routes. Name solutions after the instance to compare them."
	}
}
