package ui

import (
	"bytes"
	"cmp"
	"os"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/internal/route"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/tabs"
	"vrpview/ui/internal/theme"
)

// loading is a file being read in the background.
type loading struct {
	progress load.Progress
	spinner  spinner.Model
	// asked says that the user wants the result, whatever it is. again says that the file changed meanwhile.
	asked, again bool
	// typeahead is the keys pressed before the first screen, which are replayed on it.
	typeahead []tea.KeyMsg
}

const mostTypeahead = 64

type loadedMsg struct {
	of   *loading
	tabs *tabs.Set
	err  error
}

func (a *app) path() string { return a.options.Paths[a.file] }

// loadOptions picks up a solution beside the instance, if none was named.
func (a *app) loadOptions(path string) load.Options {
	options := load.Options{Rounding: route.Rounding(a.options.Round), Ignore: a.options.Ignore}
	beside := load.SolutionBeside(path)
	if a.options.Solution != "" {
		options.Solutions = []string{a.options.Solution}
	} else if info, err := os.Stat(beside); err == nil && info.Mode().IsRegular() && path != load.Stdin && beside != path {
		options.Solutions = []string{beside}
	}
	return options
}

// openFile leaves the file on screen for another.
func (a *app) openFile(index int) tea.Cmd {
	if a.tabs != nil {
		a.lastTab = a.tabs.Active()
	}
	a.file, a.tabs, a.alert = index, nil, ""
	return a.startLoad(true)
}

func (a *app) reload(asked bool) tea.Cmd {
	switch {
	case a.loading != nil:
		a.loading.again = true
	case a.tabs == nil:
	case !isRereadable(a.path()) || !isRereadable(a.options.Solution):
		if asked {
			a.notice = "What came through a pipe cannot be read again."
		}
	default:
		return a.startLoad(asked)
	}
	return nil
}

func isRereadable(path string) bool {
	info, err := os.Stat(path)
	return path != load.Stdin && (err != nil || info.Mode().IsRegular())
}

func (a *app) startLoad(asked bool) tea.Cmd {
	l := &loading{asked: asked, spinner: spinner.New(spinner.WithSpinner(spinner.Line))}
	path, painter := a.path(), a.painter
	options := a.loadOptions(path)
	if path != load.Stdin { // each time, since a link may lead elsewhere now, or the folder be a new one
		a.watcher.watch(path, cmp.Or(a.options.Solution, load.SolutionBeside(path)))
	}
	a.loading, options.Progress = l, &l.progress
	return tea.Batch(l.spinner.Tick, func() tea.Msg {
		doc, err := load.Open(path, options)
		if err != nil {
			return loadedMsg{of: l, err: err}
		}
		return loadedMsg{of: l, tabs: tabs.New(state.New(doc, painter))}
	})
}

func (a *app) finishLoad(msg loadedMsg) tea.Cmd {
	l, old, fresh := a.loading, a.tabs, msg.tabs
	if msg.of != l { // the user has moved on
		return nil
	}
	var cmds []tea.Cmd
	a.loading = nil
	switch {
	case msg.err != nil && old != nil:
		a.notice, a.alert = "", "Showing the last version read. "+msg.err.Error()
	case msg.err != nil && a.files != nil:
		a.showList()
		a.notice = msg.err.Error()
	case msg.err != nil:
		a.failure = msg.err
		return tea.Quit
	case old == nil:
		a.show(fresh)
		fresh.Choose(a.lastTab)
		for _, k := range l.typeahead {
			cmds = append(cmds, a.press(k))
		}
	case !l.asked && looksHalfWritten(old.Workspace, fresh.Workspace):
		a.notice, a.alert = "", state.DisplayName(old.Path)+" looks half-written, so this is the last whole version. r loads it anyway."
	case !l.asked && old.HasRoutes() && !fresh.HasRoutes() && bytes.Equal(old.File.Text, fresh.File.Text):
		a.notice, a.alert = "", state.DisplayName(old.Shown.Path)+" is gone or has no routes, so this is the last version with any. r drops it."
	case !l.asked && isSameText(old.Workspace, fresh.Workspace):
		a.alert = ""
	default:
		fresh.Adopt(old)
		a.show(fresh)
		a.notice = cmp.Or(a.notice, findingChange(old.Workspace, fresh.Workspace))
	}
	if l.again {
		cmds = append(cmds, a.reload(false))
	}
	return tea.Batch(cmds...)
}

func (a *app) show(w *tabs.Set) {
	a.tabs, a.alert, a.notice = w, "", ""
	if a.prompt != nil && a.table() == nil || w.Instance.Size == 0 {
		a.prompt, a.overlay = nil, nil
	}
	if w.SolutionErr != nil {
		a.notice = "The solution is not shown. " + w.SolutionErr.Error()
	}
	if a.files != nil {
		a.files.record(a.file, summarise(w.Document, nil))
	}
}

// tick keeps the spinner going only while there is a load, so that an idle explorer does nothing.
func (l *loading) tick(msg spinner.TickMsg) (cmd tea.Cmd) {
	if l != nil {
		l.spinner, cmd = l.spinner.Update(msg)
	}
	return cmd
}

func (l *loading) line() paint.Line {
	stage := [...]string{load.Reading: "Reading", load.Parsing: "Parsing", load.Checking: "Checking"}[l.progress.Stage.Load()]
	return paint.Text(l.spinner.View(), theme.Accent).Add(" "+stage+" "+phrase.Bytes(l.progress.Read.Load()), paint.Plain)
}

func (l *loading) view(width, height int) []paint.Line {
	const stages = 3
	done := float64(l.progress.Stage.Load())
	if total := l.progress.Total.Load(); done == 0 && total > 0 {
		done = float64(l.progress.Read.Load()) / float64(total)
	}
	bar := progress.New(progress.WithWidth(min(width-4, 40)), progress.WithoutPercentage(), progress.WithColorProfile(termenv.Ascii))
	return paint.Centre([]paint.Line{l.line(), nil, paint.Text(bar.ViewAs(done/stages), theme.Accent)}, width, height)
}
