package ui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/paint"
)

// overlay is text that takes the place of the tab until it is closed: help, or a node's details.
type overlay struct {
	lines func(width int) []paint.Line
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

func (a *app) pressInOverlay(k tea.KeyMsg) {
	if step := verticalStep(k, a.overlay.page, a.overlay.total); step != 0 {
		a.overlay.scroll(step)
		return
	}
	if a.overlay = nil; key.Matches(k, keyTabNumber, keyNextTab, keyPrevTab) && a.session != nil {
		a.pressInSession(k)
	}
}
