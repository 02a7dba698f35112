package ui

import (
	"bytes"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/report"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// specs is tab 1: the worst findings, the keys and sections as written, and derived figures.
type specs struct {
	listTab
	sideMap
	figures    []labelled
	histograms []histogram
	// lines are laid out for linesWidth, since long values wrap.
	lines      []specLine
	linesWidth int
}

type specLine struct {
	paint.Line
	at spot
	// finding is set on the lines of one.
	finding *mark
}

// labelWidth fits the longest key that has a default.
var labelWidth = len(vocab.MaxDistance.Name)

// specsMargin is what the table takes besides the text.
const specsMargin = 5

func newSpecs(s *workspace) tab {
	t := &specs{listTab: listTab{workspace: s}, figures: s.figures(), histograms: s.histograms()}
	t.layOut(80)
	return t
}

func (t *specs) layOut(width int) {
	if width == t.linesWidth {
		return
	}
	t.lines, t.linesWidth = nil, width
	width -= specsMargin
	t.addFindings(width)
	t.addEntries("Keys", false, width)
	t.addFigures(width)
	t.addEntries("Sections", true, width)
	old := t.table
	t.table = table.New(len(t.lines), []table.Column{{
		Draw: func(row, _ int) paint.Line { return t.lines[row].Line },
		Contains: func(row int, needle []byte) bool {
			return bytes.Contains([]byte(strings.ToLower(t.lines[row].String())), needle)
		},
	}})
	t.table.Headless = true
	t.table.Copy = func(row int) string { return strings.TrimSpace(t.lines[row].String()) }
	markRows(t.table, t.severity)
	if old != nil {
		t.table.Adopt(old)
	} else if len(t.lines) > 1 && t.lines[0].finding == nil {
		t.table.Select(1) // below the first heading
	}
}

func (t *specs) severity(row int) model.Severity {
	switch line := t.lines[row]; {
	case row > 0 && t.lines[row-1].at == line.at && t.lines[row-1].finding == line.finding:
		return 0
	case line.finding != nil:
		return line.finding.finding.Severity
	default:
		return t.marks.inCell(0, line.at.Position)
	}
}

func (t *specs) view(width, height int) []paint.Line {
	const textWidth = 74
	mapWidth := width - textWidth - paint.Gap - 1
	if !t.hasMap() || mapWidth < leastMapWidth {
		t.layOut(width)
		return t.tableView(0, width, height)
	}
	t.layOut(textWidth)
	return paint.Beside(t.tableView(0, textWidth, height), textWidth, t.draw(t.workspace, mapWidth, height, chartFocus{node: -1}), height)
}

func (t *specs) spot() spot {
	if row, ok := t.table.Row(); ok {
		return t.lines[row].at
	}
	return spot{}
}

func (t *specs) press(k tea.KeyMsg) bool {
	row, ok := t.table.Row()
	if !ok || !key.Matches(k, keyOpen) {
		return false
	}
	if m := t.lines[row].finding; m != nil {
		t.openMark(*m)
	} else {
		t.openIn(sourceTab, t.spot())
	}
	return true
}

func (t *specs) goTo(text string) error {
	err := t.listTab.goTo(text)
	if err == nil {
		t.openNode()
	}
	return err
}

func (t *specs) hints() []key.Binding {
	hints := []key.Binding{hint(keyTabNumber, "tabs"), hint(keyOpen, "go there"), keySearch}
	if t.table.Len() > t.table.Page() && t.table.Cursor() < t.table.Len()-1 {
		return slices.Insert(hints, 0, hint(keyDown, "more"))
	}
	return hints
}

func (t *specs) caption(int) paint.Line {
	if row, ok := t.table.Row(); ok && t.lines[row].finding != nil {
		return paint.Text("help: ", paint.Faint).Add(t.lines[row].finding.finding.Help, paint.Plain)
	}
	return paint.Text(report.Verdict(t.Document), verdictInks[t.Verdict])
}
