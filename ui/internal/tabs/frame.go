package tabs

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"vrpview/ui/internal/details"
	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/tab"
	"vrpview/ui/internal/theme"
)

// Bar returns the line of tabs, and the column at which each ends.
func (s *Set) Bar(width int) (line paint.Line, ends []int) {
	for i, label := range s.labels(width) {
		switch {
		case i == s.active:
			line = line.Add(label, theme.Heading)
		case tab.IsEmpty(s.tabs[i]):
			line = line.Add(label, paint.Faint)
		default:
			name := strings.TrimLeft(label, " 0123456789")
			line = line.Add(strings.TrimSuffix(label, name), theme.Accent).Add(name, paint.Plain)
		}
		ends = append(ends, line.Width())
	}
	return line, ends
}

// labels fits the tabs on one line. It gives up the spaces, then long titles, and then the titles from the right.
func (s *Set) labels(width int) []string {
	labels := make([]string, len(list))
	fits := func() bool { return len(strings.Join(labels, "")) <= width }
	set := func(i int, format, title string) {
		labels[i] = fmt.Sprintf(format, (i+1)%10, title)
		if i == s.active {
			labels[i] = fmt.Sprintf("[%d %s]", (i+1)%10, list[i].title)
		}
	}
	tighten := func(i int, title string) {
		if i == s.active+1 { // the bracket parts the two
			set(i, "%d%s", title)
		} else {
			set(i, " %d%s", title)
		}
	}
	for i, k := range list {
		set(i, " %d %s ", k.title)
	}
	if fits() {
		return labels
	}
	for i, k := range list {
		tighten(i, k.title)
	}
	for _, i := range longestFirst {
		if !fits() && list[i].short != "" {
			tighten(i, list[i].short)
		}
	}
	for i := len(list) - 1; i >= 0 && !fits(); i-- {
		tighten(i, "")
	}
	return labels
}

var longestFirst = func() (indices []int) {
	for i := range list {
		indices = append(indices, i)
	}
	slices.SortStableFunc(indices, func(a, b int) int { return len(list[b].title) - len(list[a].title) })
	return indices
}()

// About says what the tab on screen shows.
func (s *Set) About() string { return list[s.active].about }

// Status is the finding under the cursor, or else the tab's caption.
func (s *Set) Status(width int) []paint.Line {
	if !s.has(wordsFindings) {
		if s.shownMark != nil {
			return details.MarkLines(s.Workspace, *s.shownMark, true, width)
		}
		if m, found := s.Marks.At(s.Current().Spot()); found {
			return details.MarkLines(s.Workspace, m, false, width)
		}
	}
	return []paint.Line{s.Current().Caption(width).Cut(width)}
}

// Hints are the keys worth naming now, the most useful first.
func (s *Set) Hints() (hints []key.Binding) {
	if rows := s.Current().Rows(); rows != nil && rows.Filter() != "" {
		hints = append(hints, keys.Hint(keys.Back, "clear"))
	} else if s.CanGoBack() {
		hints = append(hints, keys.Hint(keys.Back, "back"))
	}
	own, edit := s.Current().Hints(), keys.Hint(keys.Edit, "edit")
	if hints != nil && own[0].Help().Key == keys.Back.Help().Key {
		own = own[1:]
	}
	if len(s.Choices()) > 1 && s.has(showsRoutes) {
		hints = append(hints, keys.Hint(keys.OtherRoutes, "other routes"))
	}
	if s.HasFaults() {
		return slices.Concat(hints, []key.Binding{keys.NextFinding, edit}, own)
	}
	return slices.Concat(hints, own, []key.Binding{edit})
}
