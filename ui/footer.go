package ui

import (
	"cmp"

	"github.com/charmbracelet/bubbles/key"

	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// status is the most urgent thing to say, wrapped.
func (a *app) status() []paint.Line {
	width, s := a.width-2, a.workspace
	notice := a.notice
	if s != nil {
		notice = cmp.Or(notice, s.notice)
	}
	switch {
	case notice != "":
		return paint.Wrap(notice, accent, width)
	case a.prompt != nil:
		return paint.Wrap(promptExamples[a.prompt.label], paint.Faint, width)
	case a.overlay != nil:
		return nil
	case a.isListing():
		return a.files.status(width)
	case s == nil:
		return nil
	case a.loading != nil:
		return []paint.Line{a.loading.line()}
	case a.alert != "":
		return paint.Hang(severityMark(model.Warning).Space(1), a.alert, paint.Yellow, width)
	}
	m, found := s.marks.at(s.current().spot())
	if s.shownMark != nil {
		m, found = *s.shownMark, true
	}
	if found && s.active != findingsTab && s.active != specsTab {
		return markLines(m, s.shownMark != nil, width)
	}
	return []paint.Line{s.current().caption(width).Cut(width)}
}

// markLines words a mark, with its remedy if asked.
func markLines(m mark, withHelp bool, width int) []paint.Line {
	lines := paint.Hang(severityMark(m.finding.Severity).Space(1), m.messageWithLine(), paint.Plain, width)
	if withHelp && !m.isFolded() {
		lines = append(lines, paint.Hang(paint.Text("  help: ", paint.Faint), m.finding.Help, paint.Plain, width)...)
	}
	return lines
}

// bottomLine has the position, and as many hints as fit. Help and quit always do.
func (a *app) bottomLine() paint.Line {
	if a.prompt != nil {
		return a.prompt.line(a.width)
	}
	var hints []key.Binding
	line := paint.Line{}.Space(1)
	switch t := a.table(); {
	case a.overlay != nil:
		if a.overlay.top+a.overlay.page < a.overlay.total {
			hints = append(hints, hint(keyDown, "more"))
		}
		if a.overlay.ofNode {
			hints = append(hints, bind("← →", "other nodes"))
		}
		return line.Join(hintLine(append(hints, hint(keyBack, "close"))))
	case t != nil && position(t) != "":
		line = line.Add(position(t), paint.Plain).Space(3)
		if t.Filter() != "" {
			line = line.Add("&"+phrase.Shorten(t.Filter(), 24), accent).Space(3)
		}
	}
	if s := a.workspace; s != nil {
		hints = s.hints()
	} else if a.isListing() {
		hints = append([]key.Binding{hint(keyOpen, "open")}, tableHints()...)
	}
	always := hintLine([]key.Binding{keyHelp, keyQuit})
	for len(hints) > 0 && line.Width()+hintLine(hints).Width()+always.Width()-2 > a.width {
		hints = hints[:len(hints)-1]
	}
	return line.Join(hintLine(hints)).Join(always).Trim()
}

func (s *workspace) hints() (hints []key.Binding) {
	if t := s.current().rows(); t != nil && t.Filter() != "" {
		hints = append(hints, hint(keyBack, "clear"))
	} else if len(s.trail) > 0 {
		hints = append(hints, hint(keyBack, "back"))
	}
	own := s.current().hints()
	if hints != nil && own[0].Help().Key == keyBack.Help().Key {
		own = own[1:]
	}
	if s.tally[model.Error]+s.tally[model.Warning] > 0 {
		return append(append(hints, keyNextFinding, hint(keyEdit, "edit")), own...)
	}
	return append(append(hints, own...), hint(keyEdit, "edit"))
}

func hintLine(bindings []key.Binding) (line paint.Line) {
	for _, b := range bindings {
		line = line.Add(b.Help().Key, paint.Bold).Add(" "+b.Help().Desc, paint.Faint).Space(2)
	}
	return line
}

// position is where the cursor is among the rows.
func position(t *table.Table) string {
	if t == nil || t.Headless && t.Filter() == "" {
		return ""
	}
	text := phrase.Grouped(min(t.Cursor()+1, t.Len())) + "/" + phrase.Grouped(t.Len())
	if t.Len() != t.Size() {
		text += " of " + phrase.Grouped(t.Size())
	}
	return text
}
