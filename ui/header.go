package ui

import (
	"fmt"
	"image"
	"path/filepath"
	"strings"

	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/internal/report"
	"vrpview/model"
	"vrpview/ui/internal/paint"
)

func (a *app) head() []paint.Line {
	switch {
	case a.workspace != nil:
		bar, _ := a.workspace.tabBar(a.width)
		return append([]paint.Line{a.title()}, bar...)
	case a.isListing():
		return []paint.Line{a.files.title(a.width), paint.Rule(a.width)}
	}
	return []paint.Line{paint.Text(" "+displayName(a.path()), paint.Bold), paint.Rule(a.width)}
}

func displayName(path string) string {
	if path == load.Stdin {
		return "(standard input)"
	}
	return filepath.Base(path)
}

func (a *app) title() paint.Line {
	s := a.workspace
	right := tallyLine(s.tally).Add("PyVRP "+s.Verdict.String(), verdictInks[s.Verdict]).Space(1)
	left := paint.Text(" "+displayName(s.Path), paint.Bold)
	if a.files != nil {
		left = left.Add(fmt.Sprintf(" %d/%d", a.file+1, len(a.options.Paths)), paint.Faint)
	}
	// What does not fit is dropped whole, from the end.
	for i, part := range report.Outline(s.in) {
		separator := " · "
		if i == 0 {
			separator = "  "
		}
		if left.Width()+len(part)+5+right.Width() > a.width {
			break
		}
		left = left.Add(separator, paint.Faint).Add(part, paint.Plain)
	}
	return paint.Spread(left, right, a.width)
}

func tallyLine(tally load.Tally) paint.Line {
	var line paint.Line
	for severity := model.Error; severity > model.Note; severity-- {
		if tally[severity] > 0 {
			line = line.Add(severityGlyphs[severity]+" "+phrase.Grouped(tally[severity]), severityInks[severity]).Space(2)
		}
	}
	if line == nil {
		line = paint.Text("✓", paint.Green).Space(2)
	}
	if tally[model.Note] > 0 {
		line = line.Add(phrase.Count(tally[model.Note], "note"), paint.Faint).Space(2)
	}
	return line
}

// tabBar returns the tabs and the rule below them, and where each tab is on screen. Tabs
// that do not fit go onto the rule, and in a very narrow window they shrink to their numbers.
func (s *workspace) tabBar(width int) (lines []paint.Line, areas [tabCount]image.Rectangle) {
	const roomForAllNames = 62
	lines = []paint.Line{nil, nil}
	row := 0
	for i, title := range tabTitles {
		label, ink := fmt.Sprintf(" %d %s ", (i+1)%10, title), paint.Plain
		if _, empty := s.tabs[i].(*emptyTab); empty {
			ink = paint.Faint
		}
		if i == s.active {
			label, ink = "["+strings.TrimSpace(label)+"]", heading
		} else if width < roomForAllNames {
			label = label[:3]
		}
		if row == 0 && lines[0].Width()+len(label) > width {
			row, lines[1] = 1, paint.Rule(1)
		}
		areas[i] = image.Rect(lines[row].Width(), row+1, lines[row].Width()+len(label), row+2)
		lines[row] = lines[row].Add(label, ink)
	}
	lines[1] = lines[1].Join(paint.Rule(width - lines[1].Width()))
	return lines, areas
}
