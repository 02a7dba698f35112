// Package specs is the Specs tab: the worst findings, the answers about the instance, its keys and
// sections as written, and derived figures.
package specs

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/feasible"
	"vrpview/internal/report"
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
	figures    details.Facts
	histograms []histogram
	// lines are laid out anew for another width, since long values wrap, and when the answer arrives.
	lines       []specLine
	linesWidth  int
	linesAnswer *feasible.Answer
}

type specLine struct {
	paint.Line
	at state.Spot
	// finding is set on the lines of one.
	finding *state.Mark
	// open is what Enter does, if that is not to show the line. help is for the status line.
	open func()
	help string
	// isAside says that the findings on its line of the file are not about it.
	isAside bool
}

// specsMargin is what the table takes besides the text.
const specsMargin = 5

// New returns the tab.
func New(w *state.Workspace) tab.Tab {
	t := &specs{Base: tab.Base{Workspace: w}, figures: figuresOf(w), histograms: histogramsOf(w)}
	t.layOut(80)
	return t
}

func (t *specs) layOut(width int) {
	if width == t.linesWidth && t.Answer == t.linesAnswer {
		return
	}
	old, oldLines := t.Table, t.lines
	t.lines, t.linesWidth, t.linesAnswer = nil, width, t.Answer
	width -= specsMargin
	t.addFindings(width)
	t.addFeasibility(width)
	t.addSolvers(width)
	t.addUnverified(width)
	t.addSolutions(width)
	t.addEvidence(width)
	t.addEntries("Keys", false, width)
	t.addFigures(width)
	t.addEntries("Sections", true, width)
	t.addDefaults(width)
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
		if row, ok := old.Row(); ok && row > 0 { // lines may have come in above it
			t.selectLike(oldLines[row], row)
		}
	}
}

func (t *specs) severity(row int) model.Severity {
	line := t.lines[row]
	switch {
	case line.isAside, row > 0 && t.lines[row-1].at == line.at && t.lines[row-1].finding == line.finding:
		return 0
	case line.finding != nil:
		return line.finding.Finding.Severity
	default:
		return t.Marks.InCell(0, line.at.Position)
	}
}

func (t *specs) View(width, height int) []paint.Line {
	textWidth := max(74, min(width*11/20, 96))
	mapWidth := width - textWidth - paint.Gap - 1
	if !t.HasMap() || mapWidth < chart.LeastWidth {
		t.layOut(width)
		return t.TableView(0, width, height)
	}
	t.layOut(textWidth)
	focus := chart.Focus{Node: -1, Set: t.Conflict}
	if node, ok := t.Spot().Node(); ok {
		focus.Node = node
	}
	return paint.Beside(t.TableView(0, textWidth, height), textWidth,
		t.DrawMap(t.Workspace, mapWidth, height, focus), height)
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
	line := t.lines[row]
	switch {
	case line.finding != nil:
		t.OpenMark(*line.finding)
	case line.open != nil:
		line.open()
	default:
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
	row, ok := t.Table.Row()
	if ok && t.lines[row].help != "" {
		return paint.Text("help: ", paint.Faint).Add(t.lines[row].help, paint.Plain)
	}
	return paint.Text(report.Verdict(t.Document), theme.VerdictInks[t.Verdict])
}

// selectLike moves the cursor to the first line from a row on that reads the same as one of an earlier layout.
func (t *specs) selectLike(old specLine, from int) {
	for row := from; row < len(t.lines); row++ {
		if t.lines[row].String() == old.String() {
			t.Table.Select(row)
			return
		}
	}
}

// Describe gives the whole of a finding.
func (t *specs) Describe(width int) []paint.Line {
	if row, ok := t.Table.Row(); ok && t.lines[row].finding != nil {
		return details.MarkLines(t.Workspace, *t.lines[row].finding, true, width)
	}
	return nil
}
