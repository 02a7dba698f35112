package ui

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/phrase"
	"vrpview/internal/report"
	"vrpview/internal/rule"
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

func newSpecs(s *session) tab {
	t := &specs{listTab: listTab{session: s}, figures: s.figures(), histograms: s.histograms()}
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
	t.table.Gutter = func(row int) paint.Line { return severityMark(t.severity(row)) }
	t.table.Flagged = func(row int) bool { return t.severity(row) != 0 }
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

func (t *specs) add(at spot, finding *mark, lines ...paint.Line) {
	for _, line := range lines {
		t.lines = append(t.lines, specLine{line, at, finding})
	}
}

func (t *specs) addHeading(title string) {
	if len(t.lines) > 0 {
		t.add(spot{}, nil, nil)
	}
	t.add(spot{}, nil, paint.Text(title, heading))
}

func (t *specs) addFindings(width int) {
	const most = 3
	all := slices.DeleteFunc(t.bySeverity(), func(m mark) bool { return m.finding.Severity == model.Note })
	for i := range all[:min(most, len(all))] {
		message := all[i].finding.Message
		if all[i].Line != 0 {
			message = fmt.Sprintf("%sline %d: %s", [...]string{"", "solution, "}[all[i].source], all[i].Line, message)
		}
		t.add(all[i].spot, &all[i], paint.Wrap(message, severityInks[all[i].finding.Severity], width)...)
	}
	if len(all) > most {
		t.add(spot{}, nil, paint.Text(fmt.Sprintf("and %d more on tab 7", len(all)-most), paint.Faint))
	}
}

// addEntries lists the keys, or the sections, and then the defaults that apply.
func (t *specs) addEntries(title string, sections bool, width int) {
	const mostEntries, mostValue = 500, 600
	entries := slices.DeleteFunc(slices.Clone(t.in.Entries[:min(len(t.in.Entries), mostEntries)]), func(e model.Entry) bool { return e.Section != sections })
	if len(t.in.Entries) == 0 {
		return
	}
	nameWidth := labelWidth
	for _, entry := range entries {
		nameWidth = max(nameWidth, min(paint.Width(entry.Name), width*2/3))
	}
	addEntry := func(line int32, name string, ink paint.Ink, value string, remark paint.Line) {
		lines := paint.Hang(paint.Text(name, ink).Fit(nameWidth).Space(2), value, ink, width)
		if last := &lines[len(lines)-1]; last.Width()+remark.Width()+2 <= width {
			*last = last.Space(2).Join(remark).Trim()
		} else if remark != nil {
			lines = append(lines, paint.Line{}.Space(nameWidth+2).Join(remark))
		}
		t.add(spot{Place: rule.Line(line)}, nil, lines...)
	}
	t.addHeading(title)
	for _, entry := range entries {
		value := phrase.Shorten(entry.Value, mostValue)
		if sections {
			value = phrase.Count(entry.Rows, "row")
		}
		addEntry(entry.Line, entry.Name, paint.Plain, value, paint.Text(remarkOn(entry), paint.Yellow))
	}
	for _, term := range vocab.All {
		if term.IsSection() == sections && term.Absent != "" && t.lacks(term) {
			addEntry(0, term.Name, paint.Faint, term.Absent, paint.Text("(default)", paint.Faint))
		}
	}
}

func remarkOn(entry model.Entry) string {
	if term := vocab.Find(entry.Name); term == nil || term.Use == vocab.Ignored {
		return "ignored by PyVRP"
	}
	return ""
}

// lacks reports whether a term's default applies, with nothing else in the file to say otherwise.
func (t *specs) lacks(term *vocab.Term) bool {
	_, given := t.in.Entry(term.Name)
	_, bySection := t.in.Entry(term.Name + vocab.Suffix)
	implied := term == vocab.Vehicles && t.in.Fleet.Limited || term == vocab.ServiceTime && t.in.Service.Given()
	return !given && !bySection && !implied
}

func (t *specs) addFigures(width int) {
	label := func(text string) paint.Line {
		return paint.Text(text, paint.Plain).Fit(labelWidth + 2)
	}
	if len(t.figures) > 0 {
		t.addHeading("Figures")
	}
	for _, f := range t.figures {
		t.add(spot{}, nil, paint.Hang(label(f.label), f.value, paint.Plain, width)...)
	}
	if len(t.histograms) > 0 {
		t.addHeading("Spread over the clients")
	}
	for _, h := range t.histograms {
		t.add(spot{}, nil, label(h.title).Join(h.line()))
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
	return paint.Beside(t.tableView(0, textWidth, height), textWidth, t.draw(t.session, mapWidth, height, chartFocus{node: -1}), height)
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
		t.lead(clientsTab)
	}
	return err
}

func (t *specs) hints() []key.Binding {
	hints := []key.Binding{hint(keyTabNumber, "tabs"), hint(keyOpen, "go there"), keySearch}
	if t.table.Len() > t.table.Page() {
		return slices.Insert(hints, 0, hint(keyDown, "more"))
	}
	return hints
}

func (t *specs) caption(int) paint.Line {
	return paint.Text(report.Verdict(t.Document), verdictInks[t.Verdict])
}
