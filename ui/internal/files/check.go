package files

import (
	"cmp"
	"math"
	"os"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"vrpview/internal/load"
	"vrpview/model"
	"vrpview/ui/internal/details"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

// row is what is kept of a checked file.
type row struct {
	// isRead is false until the file is checked, and if it could not be opened.
	isRead  bool
	kind    string
	size    int64
	clients int
	// vehicles is infinite for an unlimited fleet.
	vehicles float64
	tally    load.Tally
	verdict  model.Verdict
	// worst and headline are those of the first of the worst findings, or of a failure to open.
	worst    model.Severity
	headline string
	// reference and result are nil where there is no such file.
	reference, result *outcome
}

// outcome is what is kept of a solution.
type outcome struct {
	cost     float64
	feasible bool
	status   string
	ink      paint.Ink
}

func summarise(entry Entry, doc *load.Document, err error) row {
	if err != nil {
		return row{worst: model.Error, headline: err.Error()}
	}
	in := doc.Instance
	r := row{isRead: true, kind: cmp.Or(in.Type, in.Format), size: doc.Size, tally: doc.Tally(), verdict: doc.Verdict,
		clients: max(0, in.Size-len(in.Depots)-len(in.Stations)), vehicles: none}
	if in.Fleet.Limited {
		r.vehicles = float64(in.Fleet.Size)
	}
	for _, source := range doc.Sources() {
		for _, f := range source.Findings {
			if f.Severity > r.worst {
				r.worst, r.headline = f.Severity, f.Message
			}
		}
	}
	if doc.SolutionErr != nil && r.worst < model.Error {
		r.worst, r.headline = model.Error, strings.ReplaceAll(doc.SolutionErr.Error(), "\n", "; ")
	}
	if entry.Reference != "" {
		r.reference = outcomeOf(doc, entry.Reference)
	}
	for _, path := range entry.Results {
		if result := outcomeOf(doc, path); r.result == nil || result.isBetter(r.result) {
			r.result = result
		}
	}
	return r
}

func outcomeOf(doc *load.Document, path string) *outcome {
	at := slices.IndexFunc(doc.Solutions, func(s *load.Solution) bool { return s.Path == path })
	if at < 0 {
		return &outcome{cost: math.NaN(), status: "not read", ink: theme.SeverityInks[model.Error]}
	}
	s := doc.Solutions[at]
	status, ink := details.Status(s)
	return &outcome{s.Audit.Cost, s.Audit.Feasible, status, ink}
}

func (o *outcome) isBetter(other *outcome) bool {
	if o.feasible != other.feasible {
		return o.feasible
	}
	return o.cost < other.cost
}

// Done is the message with which a piece of the list's work ends.
type Done struct {
	list  *List
	apply func()
}

// Finish takes in a piece of work, unless it was for an earlier list.
func (l *List) Finish(done Done) {
	if done.list == l {
		done.apply()
	}
}

// Record takes a row from a file that was opened.
func (l *List) Record(index int, doc *load.Document) {
	l.rows[index], l.preview.isFresh = summarise(l.Entries[index], doc, nil), false
}

func (l *List) open(entry Entry) (*load.Document, error) {
	options := l.options
	options.Solutions = entry.Solutions()
	return load.Open(entry.Path, options)
}

// CheckNext starts on the next file, unless one is being checked or none is left.
func (l *List) CheckNext() tea.Cmd {
	for !l.isChecking && l.handedOut < len(l.Entries) {
		index, entry := l.handedOut, l.Entries[l.handedOut]
		l.handedOut++
		if HasPipe(entry) { // its one reading is kept for opening it
			continue
		}
		l.isChecking = true
		return func() tea.Msg {
			doc, err := l.open(entry)
			checked := summarise(entry, doc, err)
			return Done{l, func() { l.takeRow(index, checked) }}
		}
	}
	return nil
}

func (l *List) takeRow(index int, checked row) {
	l.rows[index], l.isChecking = checked, false
	if l.handedOut == len(l.Entries) { // a sort or filter from before the end saw rows that were still empty
		l.Table.Adopt(l.Table)
	}
}

// HasPipe reports whether the instance or a solution can be read only once.
func HasPipe(e Entry) bool { return IsPipe(e.Path) || slices.ContainsFunc(e.Solutions(), IsPipe) }

// IsPipe reports whether a path can be read only once.
func IsPipe(path string) bool {
	info, err := os.Stat(path)
	return path == load.Stdin || err == nil && !info.Mode().IsRegular() && !info.IsDir()
}
