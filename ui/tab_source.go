package ui

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/table"
)

// source is tab 8: the file's lines, followed by the solution's.
type source struct {
	listTab
	sideMap
	files []*text.Lines
	// offset is how many bytes the lines are scrolled sideways, and textWidth the room that they had.
	offset, textWidth int
	// followed is the place that the cursor last went to or left, so that it stays put until that changes.
	followed spot
}

func newSource(s *workspace) tab {
	t := &source{listTab: listTab{workspace: s}, textWidth: 60}
	rows := 0
	for _, file := range s.Sources() {
		t.files, rows = append(t.files, file.Lines()), rows+file.Lines().Count()
	}
	if rows == 0 {
		return newEmpty(s, "No text", "The file is empty.")
	}
	t.table = table.New(rows, []table.Column{
		{Title: "line", Number: func(row int) float64 { return float64(t.spotOf(row).Line) },
			Style: func(int) (paint.Ink, string) { return paint.Faint, "" }, Contains: func(int, []byte) bool { return false }},
		{Draw: t.draw, Heading: t.title, Contains: func(row int, needle []byte) bool { return containsFold(t.line(row), needle) }},
	})
	markRows(t.table, t.severity)
	t.table.Fixed = true
	t.table.Copy = func(row int) string { return text.Safe(string(t.line(row))) }
	return t
}

// containsFold lowers only the few lines that have letters.
func containsFold(line, needle []byte) bool {
	if slices.ContainsFunc(line, func(b byte) bool { return b >= 'A' }) {
		line = bytes.ToLower(line)
	}
	return bytes.Contains(line, needle)
}

func (t *source) spotOf(row int) (at spot) {
	if count := t.files[0].Count(); row >= count {
		at.source, row = 1, row-count
	}
	at.Line = int32(row + 1)
	return at
}

func (t *source) line(row int) []byte {
	at := t.spotOf(row)
	return t.files[at.source].Line(at.Line)
}

func (t *source) severity(row int) model.Severity {
	at := t.spotOf(row)
	return t.marks.inCell(at.source, at.Position)
}

func (t *source) title(int) paint.Line {
	row, _ := t.table.Row()
	line := paint.Text(displayName(t.Sources()[t.spotOf(row).source].Path), paint.Bold)
	if t.offset > 0 {
		line = line.Add(fmt.Sprintf("  from column %d", t.offset+1), accent)
	}
	return line
}

// draw paints the part of a line that is in view, with the words that have findings marked.
func (t *source) draw(row, width int) paint.Line {
	const mostMarks, tabWidth = 20, 4
	at, line := t.spotOf(row), t.line(row)
	t.textWidth = width
	ink := paint.Plain
	if trimmed := bytes.TrimSpace(line); len(trimmed) > 0 && trimmed[0] == '#' {
		ink = paint.Faint
	} else if len(trimmed) > 0 && trimmed[0] >= 'A' {
		ink = accent
	}
	type flagged struct {
		from, to int
		ink      paint.Ink
	}
	var flags []flagged
	marks := t.marks.onLine(at.source, at.Line)
	for _, m := range marks[:min(len(marks), mostMarks)] {
		if m.finding.Severity > model.Note {
			from, to := t.Sources()[at.source].File.Span(line, m.Position)
			flags = append(flags, flagged{from, to, severityInks[m.finding.Severity] | paint.Bold | paint.Underline})
		}
	}
	var runs paint.Runs
	start := min(t.offset, len(line))
	for start < len(line) && !utf8.RuneStart(line[start]) {
		start++
	}
	for i, column := start, 0; i < len(line) && column <= width; column++ {
		char, size := utf8.DecodeRune(line[i:])
		own := ink
		if k := slices.IndexFunc(flags, func(f flagged) bool { return i >= f.from && i < f.to }); k >= 0 {
			own = flags[k].ink
		}
		for ; char == '\t' && column%tabWidth < tabWidth-1; column++ {
			runs.Put(' ', own)
		}
		runs.Put(char, own)
		i += size
	}
	return runs.Line().Cut(width)
}

func (t *source) view(width, height int) []paint.Line {
	const roomy = 130
	if width < roomy || t.in.Size == 0 {
		return t.tableView(0, width, height)
	}
	return t.withPane(width*3/5, width, height, func(width int) []paint.Line {
		return t.pane(t.workspace, width, height, t.details, chartFocus{node: t.node})
	})
}

func (t *source) spot() spot {
	row, ok := t.table.Row()
	if !ok {
		return spot{}
	}
	at := t.spotOf(row)
	if node, found := t.nodeOnLine(at.Line); found && at.source == 0 {
		return nodeSpot(node, at.Position)
	}
	return at
}

func (t *source) follow() {
	if t.place.Line != t.spot().Line && t.place != t.followed {
		t.reveal(t.place)
	}
}

func (t *source) reveal(at spot) bool {
	if at.Line == 0 || int(at.source) >= len(t.files) || int(at.Line) > t.files[at.source].Count() {
		return false
	}
	row := int(at.Line) - 1 + int(at.source)*t.files[0].Count()
	t.show(row)
	t.followed, t.offset = at, 0
	if from, to := t.Sources()[at.source].File.Span(t.line(row), at.Position); at.Word > 0 && to > t.textWidth {
		t.offset = max(0, from-t.textWidth/2)
	}
	return true
}

func (t *source) goTo(typed string) error {
	line, err := strconv.ParseInt(typed, 10, 32)
	if at := (spot{Place: rule.Line(int32(line))}); err != nil || line < 1 || !t.reveal(at) {
		return fmt.Errorf("there is no line %s; the file has %s", phrase.Quote(typed), phrase.Grouped(t.files[0].Count()))
	}
	return nil
}

func (t *source) press(k tea.KeyMsg) bool {
	step := max(1, t.textWidth/2)
	switch row, _ := t.table.Row(); {
	case key.Matches(k, keyLeft):
		t.offset = max(0, t.offset-step)
	case key.Matches(k, keyRight):
		if t.offset+t.textWidth < len(t.line(row)) {
			t.offset += step
		}
	case key.Matches(k, keyOpen) && t.spot().Kind == model.AboutNode:
		t.noteCursor()
		t.openNode()
	default:
		return false
	}
	return true
}

func (t *source) adopt(old tab) {
	if t.listTab.adopt(old); old.rows() != nil {
		t.followed = t.place
	}
}

func (t *source) hints() []key.Binding {
	return []key.Binding{keySearch, hint(keyGoTo, "line"), hint(keyFilter, "filter")}
}

// caption names the section that the cursor is in.
func (t *source) caption(int) (line paint.Line) {
	at := t.spot()
	if at.source == 1 {
		return paint.Text("The solution follows the instance.", paint.Faint)
	}
	line = paint.Text(t.sectionAt(at.Line), paint.Faint)
	if node, ok := at.node(); ok {
		line = line.Add("  "+t.nameOf(node), paint.Plain)
	}
	return line
}
