package ui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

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
	if a.workspace.showsNodeList() {
		a.workspace.noteCursor() // a filter may hide the node that was selected elsewhere
	}
	a.overlay = &overlay{ofNode: true, lines: func(width int) []paint.Line { return paint.Indent(a.workspace.details(width-2), 1) }}
}

func (a *app) pressInOverlay(k tea.KeyMsg) {
	if step := verticalStep(k, a.overlay.page, a.overlay.total); step != 0 {
		a.overlay.scroll(step)
		return
	}
	if s := a.workspace; a.overlay.ofNode && key.Matches(k, keyLeft, keyRight) {
		s.selectNode(max(0, min(s.node+int(directions[k.String()][0]), s.in.Size-1)))
		s.current().follow()
		return
	}
	if a.overlay = nil; key.Matches(k, keyTabNumber, keyNextTab, keyPrevTab) && a.workspace != nil {
		a.pressInWorkspace(k)
	}
}
