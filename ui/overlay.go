package ui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/details"
	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
)

// overlay is text that takes the place of the tab until it is closed: help, or a node's details.
type overlay struct {
	lines func(width int) []paint.Line
	// ofNode says that the arrows to the sides go to other nodes.
	ofNode bool
	// top is the first line shown. total and page are from the last view.
	top, total, page int
}

func (o *overlay) view(width, height int) []paint.Line {
	lines := o.lines(width)
	o.total, o.page = len(lines), height
	o.scroll(0)
	return lines[o.top:]
}

func (o *overlay) scroll(by int) { o.top = max(0, min(o.top+by, o.total-o.page)) }

func (a *app) showDetails() {
	if a.tabs.ListsNodes() {
		a.tabs.SelectCursor() // a filter may hide the node that was selected elsewhere
	}
	a.overlay = &overlay{ofNode: true, lines: func(width int) []paint.Line {
		return paint.Indent(details.Of(a.tabs.Workspace, a.tabs.Node, width-2), 1)
	}}
}

func (a *app) pressInOverlay(k tea.KeyMsg) {
	if step := keys.VerticalStep(k, a.overlay.page, a.overlay.total); step != 0 {
		a.overlay.scroll(step)
		return
	}
	if w := a.tabs; a.overlay.ofNode && key.Matches(k, keys.Left, keys.Right) {
		step := 1
		if key.Matches(k, keys.Left) {
			step = -1
		}
		w.SelectNode(max(0, min(w.Node+step, w.Instance.Size-1)))
		w.Current().Follow()
		return
	}
	a.overlay = nil
	if key.Matches(k, keys.TabNumber, keys.NextTab, keys.PrevTab) && a.tabs != nil {
		a.pressInTabs(k)
	}
}
