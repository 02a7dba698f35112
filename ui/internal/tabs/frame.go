package tabs

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"vrpview/ui/internal/details"
	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/tab"
	"vrpview/ui/internal/theme"
)

// Bar returns the tabs and the rule below them, and where each tab is on screen. Tabs
// that do not fit go onto the rule, and in a very narrow window they shrink to their numbers.
func (s *Set) Bar(width int) (lines []paint.Line, areas []image.Rectangle) {
	const roomForAllNames = 62
	lines = []paint.Line{nil, nil}
	row := 0
	for i, k := range list {
		label, ink := fmt.Sprintf(" %d %s ", (i+1)%10, k.title), paint.Plain
		if tab.IsEmpty(s.tabs[i]) {
			ink = paint.Faint
		}
		if i == s.active {
			label, ink = "["+strings.TrimSpace(label)+"]", theme.Heading
		} else if width < roomForAllNames {
			label = label[:3]
		}
		if row == 0 && lines[0].Width()+len(label) > width {
			row, lines[1] = 1, paint.Rule(1)
		}
		areas = append(areas, image.Rect(lines[row].Width(), row+1, lines[row].Width()+len(label), row+2))
		lines[row] = lines[row].Add(label, ink)
	}
	lines[1] = lines[1].Join(paint.Rule(width - lines[1].Width()))
	return lines, areas
}

// Status is the finding under the cursor, or else the tab's caption.
func (s *Set) Status(width int) []paint.Line {
	if !s.has(wordsFindings) {
		if s.shownMark != nil {
			return details.MarkLines(*s.shownMark, true, width)
		}
		if m, found := s.Marks.At(s.Current().Spot()); found {
			return details.MarkLines(m, false, width)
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
	if s.HasFaults() {
		return slices.Concat(hints, []key.Binding{keys.NextFinding, edit}, own)
	}
	return slices.Concat(hints, own, []key.Binding{edit})
}
