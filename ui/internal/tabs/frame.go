package tabs

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"vrpview/model"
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
			name := strings.TrimLeft(label, " 0123456789"+raisedDigits)
			ink := theme.Accent
			if strings.ContainsAny(label, raisedDigits) { // these are small, and so need the weight
				ink |= paint.Bold
			}
			line = line.Add(strings.TrimSuffix(label, name), ink).Add(name, paint.Plain)
		}
		ends = append(ends, line.Width())
	}
	return line, ends
}

const raisedDigits = "¹²³⁴⁵⁶⁷⁸⁹⁰"

// labels fits the tabs on one line, in whole words. It first raises the digits, which then need no space after them.
// Next it takes the short titles, and at last gives up titles from the right.
func (s *Set) labels(width int) []string {
	labels := make([]string, len(list))
	fits := func() bool { return paint.Width(strings.Join(labels, "")) <= width }
	set := func(i int, title string, isRaised bool) {
		switch {
		case i == s.active:
			labels[i] = fmt.Sprintf("[%d %s]", (i+1)%10, title)
		case !isRaised:
			labels[i] = fmt.Sprintf(" %d %s ", (i+1)%10, title)
		case i == s.active+1: // the bracket parts the two
			labels[i] = string([]rune(raisedDigits)[i]) + title
		default:
			labels[i] = " " + string([]rune(raisedDigits)[i]) + title
		}
	}
	for _, style := range []struct{ isRaised, isShort bool }{{false, false}, {true, false}, {true, true}} {
		for i, k := range list {
			title := k.title
			if style.isShort {
				title = cmp.Or(k.short, title)
			}
			set(i, title, style.isRaised)
		}
		if fits() {
			return labels
		}
	}
	labels[0] = strings.TrimSpace(labels[0])
	for i := len(list) - 1; i >= 0 && !fits(); i-- {
		if i != s.active {
			set(i, "", true)
		}
	}
	return labels
}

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
	switch {
	case s.Counts[model.Error] > 0:
		return slices.Concat(hints, []key.Binding{keys.NextFinding, edit}, own)
	case s.HasFaults(): // every file in another layout has a warning, which must not hide the tab's main key
		own = slices.Insert(own, min(1, len(own)), keys.NextFinding)
	}
	return slices.Concat(hints, own, []key.Binding{edit})
}
