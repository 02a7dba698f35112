package ui

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/table"
	"vrpview/ui/internal/theme"
)

// fileList shows several files, and checks them one after another in the background.
type fileList struct {
	paths     []string
	folder    string
	summaries []fileSummary
	table     *table.Table
	width     int
	// surveyed counts the files, from the first, that have been handed out for checking.
	surveyed int
}

type fileSummary struct {
	known   bool
	kind    string
	size    int64
	nodes   int
	tally   load.Tally
	verdict model.Verdict
	// worst and headline are those of the first of the worst findings, or of a failure to open.
	worst    model.Severity
	headline string
}

type surveyedMsg struct {
	file    int
	summary fileSummary
}

func summarise(doc *load.Document, err error) fileSummary {
	if err != nil {
		return fileSummary{worst: model.Error, headline: err.Error()}
	}
	s := fileSummary{known: true, kind: doc.Instance.Type, size: doc.Size, nodes: doc.Instance.Size, tally: doc.Tally(),
		verdict: doc.Verdict}
	for _, source := range doc.Sources() {
		for _, f := range source.Findings {
			if f.Severity > s.worst {
				s.worst, s.headline = f.Severity, f.Message
			}
		}
	}
	return s
}

func (s fileSummary) counts() string {
	s.tally[model.Note] = 0
	return strings.ReplaceAll(theme.Tally(s.tally).Trim().String(), "  ", " ")
}

func newFileList(paths []string) *fileList {
	l := &fileList{paths: paths, folder: commonFolder(paths), summaries: make([]fileSummary, len(paths))}
	l.table = table.New(len(paths), l.columns(0))
	for _, severity := range []model.Severity{model.Error, model.Warning} {
		l.table.Unlisted = append(l.table.Unlisted,
			table.Column{Title: severity.String() + "s",
				Number: func(row int) float64 { return float64(l.summaries[row].tally[severity]) }})
	}
	l.table.Gutter = func(row int) paint.Line { return theme.SeverityMark(l.summaries[row].worst) }
	l.table.Flagged = func(row int) bool { return l.summaries[row].worst > model.Note }
	return l
}

func (l *fileList) view(width, height int) []paint.Line {
	if width != l.width {
		l.width = width
		l.table.SetColumns(l.columns(width))
	}
	return l.table.View(width, height)
}

// columns gives the names what room the figures leave, and adds the findings in a wide window.
func (l *fileList) columns(width int) []table.Column {
	const figuresWidth, roomy = 52, 120
	nameWidth := max(20, min(width-figuresWidth, 40))
	number := func(value func(fileSummary) int64) func(int) float64 {
		return func(row int) float64 {
			if !l.summaries[row].known {
				return math.Inf(1)
			}
			return float64(value(l.summaries[row]))
		}
	}
	text := func(value func(fileSummary) string) func(int) string {
		return func(row int) string {
			if !l.summaries[row].known {
				return ""
			}
			return value(l.summaries[row])
		}
	}
	name := func(row int) string { return strings.TrimPrefix(l.paths[row], l.folder) }
	columns := []table.Column{
		{
			Title: "file", Text: func(row int) string { return shortenPath(name(row), nameWidth) },
			Contains: func(row int, needle []byte) bool { return strings.Contains(strings.ToLower(name(row)), string(needle)) },
		},
		{Title: "size", Number: number(func(s fileSummary) int64 { return s.size }),
			Text: text(func(s fileSummary) string { return fmt.Sprintf("%6s", phrase.Bytes(s.size)) })},
		{Title: "type", Text: text(func(s fileSummary) string { return phrase.Shorten(s.kind, 12) })},
		{Title: "nodes", Number: number(func(s fileSummary) int64 { return int64(s.nodes) })},
		{
			Title: "findings", Text: text(fileSummary.counts),
			Number: number(func(s fileSummary) int64 { return int64(s.tally[model.Error])<<26 + int64(s.tally[model.Warning]) }),
			Style:  func(row int) (paint.Ink, string) { return theme.SeverityInks[l.summaries[row].worst], "" },
		},
		{Title: state.SolverName(), Text: text(func(s fileSummary) string { return s.verdict.String() }), MinWidth: 8,
			Style: func(row int) (paint.Ink, string) { return theme.VerdictInks[l.summaries[row].verdict], "" }},
	}
	if width >= roomy {
		columns = append(columns, table.Column{Title: "worst finding", Text: func(row int) string { return l.summaries[row].headline }})
	}
	return columns
}

// commonFolder is the folder that all paths start with, with its separator.
func commonFolder(paths []string) string {
	folder, _ := filepath.Split(paths[0])
	for folder != "" && slices.ContainsFunc(paths, func(path string) bool { return !strings.HasPrefix(path, folder) }) {
		folder, _ = filepath.Split(folder[:len(folder)-1])
	}
	return folder
}

// shortenPath keeps both ends of a path, where files differ.
func shortenPath(path string, most int) string {
	if runes := []rune(path); len(runes) > most {
		return string(runes[:most/3]) + "…" + string(runes[len(runes)-(most-most/3-1):])
	}
	return path
}

func (l *fileList) surveyNext(options func(path string) load.Options) tea.Cmd {
	for ; l.surveyed < len(l.paths); l.surveyed++ {
		// A pipe can be read only once, which is kept for opening it.
		if file, path := l.surveyed, l.paths[l.surveyed]; isRereadable(path) {
			l.surveyed++
			chosen := options(path)
			return func() tea.Msg { return surveyedMsg{file, summarise(load.Open(path, chosen))} }
		}
	}
	return nil
}

func (l *fileList) record(file int, summary fileSummary) { l.summaries[file] = summary }

func (l *fileList) title(width int) paint.Line {
	var tally load.Tally
	checked := 0
	for _, s := range l.summaries {
		if s.known || s.worst != 0 {
			checked++
		}
		tally[s.worst]++
	}
	tally[model.Note] = 0
	right := theme.Tally(tally)
	if l.surveyed < len(l.paths) {
		right = paint.Text(fmt.Sprintf("checking %d/%d  ", checked, len(l.paths)), paint.Faint)
	}
	return paint.Spread(paint.Text(" "+phrase.Count(len(l.paths), "file"), paint.Bold).Space(2).Add(l.folder, paint.Faint), right,
		width)
}

func (l *fileList) status(width int) []paint.Line {
	row, ok := l.table.Row()
	if !ok || l.summaries[row].worst == 0 {
		return nil
	}
	return paint.Hang(theme.SeverityMark(l.summaries[row].worst).Space(1), l.summaries[row].headline, paint.Plain, width)
}
