// Package specs is the Specs tab: the worst findings, the keys and sections as written, and derived figures.
package specs

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/report"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/ui/internal/chart"
	"vrpview/ui/internal/details"
	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/tab"
	"vrpview/ui/internal/table"
	"vrpview/ui/internal/theme"
)

type specs struct {
	tab.Base
	chart.SideMap
	figures    []details.Fact
	histograms []histogram
	// lines are laid out for linesWidth, since long values wrap.
	lines      []specLine
	linesWidth int
}

type specLine struct {
	paint.Line
	at state.Spot
	// finding is set on the lines of one.
	finding *state.Mark
}

// labelWidth fits the longest key that has a default.
var labelWidth = len(vocab.MaxDistance.Name)

// specsMargin is what the table takes besides the text.
const specsMargin = 5

// New returns the tab.
func New(w *state.Workspace) tab.Tab {
	t := &specs{Base: tab.Base{Workspace: w}, figures: figuresOf(w), histograms: histogramsOf(w)}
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
	old := t.Table
	t.Table = table.New(len(t.lines), []table.Column{{
		Draw: func(row, _ int) paint.Line { return t.lines[row].Line },
		Contains: func(row int, needle []byte) bool {
			return strings.Contains(strings.ToLower(t.lines[row].String()), string(needle))
		},
	}})
	t.Table.Headless = true
	t.Table.Copy = func(row int) string { return strings.TrimSpace(t.lines[row].String()) }
	tab.MarkRows(t.Table, t.severity)
	if old != nil {
		t.Table.Adopt(old)
	} else if len(t.lines) > 1 && t.lines[0].finding == nil {
		t.Table.Select(1) // below the first heading
	}
}

func (t *specs) severity(row int) model.Severity {
	line := t.lines[row]
	switch {
	case row > 0 && t.lines[row-1].at == line.at && t.lines[row-1].finding == line.finding:
		return 0
	case line.finding != nil:
		return line.finding.Finding.Severity
	default:
		return t.Marks.InCell(0, line.at.Position)
	}
}

func (t *specs) View(width, height int) []paint.Line {
	const textWidth = 74
	mapWidth := width - textWidth - paint.Gap - 1
	if !t.HasMap() || mapWidth < chart.LeastWidth {
		t.layOut(width)
		return t.TableView(0, width, height)
	}
	t.layOut(textWidth)
	return paint.Beside(t.TableView(0, textWidth, height), textWidth,
		t.DrawMap(t.Workspace, mapWidth, height, chart.Focus{Node: -1}), height)
}

func (t *specs) Spot() state.Spot {
	if row, ok := t.Table.Row(); ok {
		return t.lines[row].at
	}
	return state.Spot{}
}

func (t *specs) Press(k tea.KeyMsg) bool {
	row, ok := t.Table.Row()
	if !ok || !key.Matches(k, keys.Open) {
		return false
	}
	if m := t.lines[row].finding; m != nil {
		t.OpenMark(*m)
	} else {
		t.OpenLine(t.Spot())
	}
	return true
}

func (t *specs) GoTo(text string) error {
	err := t.Base.GoTo(text)
	if err == nil {
		t.OpenNode()
	}
	return err
}

func (t *specs) Hints() []key.Binding {
	hints := []key.Binding{keys.Hint(keys.TabNumber, "tabs"), keys.Hint(keys.Open, "go there"), keys.Search}
	if t.Table.Len() > t.Table.Page() && t.Table.Cursor() < t.Table.Len()-1 {
		return slices.Insert(hints, 0, keys.Hint(keys.Down, "more"))
	}
	return hints
}

func (t *specs) Caption(int) paint.Line {
	if row, ok := t.Table.Row(); ok && t.lines[row].finding != nil {
		return paint.Text("help: ", paint.Faint).Add(t.lines[row].finding.Finding.Help, paint.Plain)
	}
	return paint.Text(report.Verdict(t.Document), theme.VerdictInks[t.Verdict])
}
