package ui

import (
	"cmp"
	"io"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/keys"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/tabs"
)

// app is the root model. It routes messages, and knows nothing of what a tab shows.
type app struct {
	options  Options
	painter  *paint.Painter
	terminal io.Writer
	watcher  *watcher

	width, height int
	mouse         bool

	// files is nil for a single file. file is the index of the one open or being opened.
	files *fileList
	file  int
	// lastTab is the tab on which the next file opens.
	lastTab int
	// tabs is nil while the list or a first load is on screen.
	tabs    *tabs.Set
	loading *loading

	prompt  *prompt
	overlay *overlay
	search  string
	// notice lasts until the next key, and alert until the file is read whole again.
	notice, alert string
	// failure ends the program.
	failure error
}

func newApp(options Options, painter *paint.Painter, terminal io.Writer) *app {
	a := &app{options: options, painter: painter, terminal: terminal, mouse: options.Mouse}
	if len(options.Paths) > 1 {
		a.files = newFileList(options.Paths)
	}
	return a
}

func (a *app) Init() tea.Cmd {
	if a.files != nil {
		return tea.Batch(a.mouseMode(), a.watcher.wait(), a.files.surveyNext(a.loadOptions))
	}
	return tea.Batch(a.mouseMode(), a.watcher.wait(), a.openFile(0))
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width, a.height = cmp.Or(msg.Width, 80), cmp.Or(msg.Height, 24) // a serial line or a bare pty reports 0
	case tea.KeyMsg:
		var cmds []tea.Cmd
		for _, k := range splitKeys(msg) {
			cmds = append(cmds, a.press(k))
		}
		return a, tea.Batch(cmds...)
	case tea.MouseMsg:
		a.point(msg)
	case loadedMsg:
		return a, a.finishLoad(msg)
	case spinner.TickMsg:
		return a, a.loading.tick(msg)
	case surveyedMsg:
		a.files.record(msg.file, msg.summary)
		return a, a.files.surveyNext(a.loadOptions)
	case changedMsg:
		return a, tea.Batch(a.watcher.wait(), a.reload(false))
	case editedMsg:
		return a, a.finishEdit(msg)
	case tea.ResumeMsg:
		return a, a.mouseMode()
	}
	return a, nil
}

// splitKeys undoes what the terminal and Bubble Tea merge: keys typed fast into one message,
// and Esc with the key after it into an alt key.
func splitKeys(k tea.KeyMsg) (split []tea.KeyMsg) {
	if k.Alt {
		k.Alt, split = false, []tea.KeyMsg{{Type: tea.KeyEsc}}
	}
	if k.Type != tea.KeyRunes || k.Paste {
		return append(split, k)
	}
	for _, r := range k.Runes {
		split = append(split, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return split
}

func (a *app) press(k tea.KeyMsg) tea.Cmd {
	a.clearNotices()
	switch {
	case k.Type == tea.KeyCtrlC || a.failure != nil:
		return tea.Quit
	case key.Matches(k, keys.Suspend):
		return tea.Suspend
	case a.prompt != nil:
		a.pressInPrompt(k)
	case a.overlay != nil:
		a.pressInOverlay(k)
	case key.Matches(k, keys.Quit):
		return tea.Quit
	case key.Matches(k, keys.Help):
		a.overlay = &overlay{lines: helpLines}
	case key.Matches(k, keys.Mouse):
		return a.toggleMouse()
	case key.Matches(k, keys.NextFile):
		return a.stepFile(1)
	case key.Matches(k, keys.PrevFile):
		return a.stepFile(-1)
	case a.tabs != nil:
		return a.pressInTabs(k)
	case a.isListing():
		return a.pressInList(k)
	case key.Matches(k, keys.Back):
		a.showList()
	case len(a.loading.typeahead) < mostTypeahead:
		a.loading.typeahead = append(a.loading.typeahead, k)
	}
	return nil
}

func (a *app) clearNotices() {
	a.notice = ""
	if a.tabs != nil {
		a.tabs.ClearNotices()
	}
}

func (a *app) pressInTabs(k tea.KeyMsg) tea.Cmd {
	s := a.tabs
	switch {
	case key.Matches(k, keys.TabNumber):
		s.Choose(int(k.Runes[0]-'0') - 1)
	case key.Matches(k, keys.NextTab):
		s.Choose(s.Active() + 1)
	case key.Matches(k, keys.PrevTab):
		s.Choose(s.Active() - 1)
	case key.Matches(k, keys.Back):
		if !s.Back() {
			a.showList()
		}
	case key.Matches(k, keys.NextFinding):
		s.NextFinding()
	case key.Matches(k, keys.Edit):
		return a.edit()
	case key.Matches(k, keys.Reload):
		return a.reload(true)
	case key.Matches(k, keys.Details) && s.Instance.Size > 0:
		a.showDetails()
	case key.Matches(k, keys.Filter) && s.MapsNodes():
		a.ask("filter", s.NodeFilter, func(text string) error { return a.tabs.FilterNodes(text) })
	case key.Matches(k, keys.GoTo) || key.Matches(k, keys.Search) && a.table() == nil:
		a.ask("go to", "", func(text string) error { return a.tabs.Current().GoTo(text) })
	case s.Press(k):
	case a.table() != nil:
		cmd, handled := a.pressInTable(a.table(), k)
		if handled {
			s.SelectCursor()
		}
		return cmd
	}
	return nil
}
