package ui

import (
	"cmp"
	"io"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/paint"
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
	// workspace is nil while the list or a first load is on screen.
	workspace *workspace
	loading   *loading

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
func splitKeys(k tea.KeyMsg) (keys []tea.KeyMsg) {
	if k.Alt {
		k.Alt, keys = false, []tea.KeyMsg{{Type: tea.KeyEsc}}
	}
	if k.Type != tea.KeyRunes || k.Paste {
		return append(keys, k)
	}
	for _, r := range k.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return keys
}

func (a *app) press(k tea.KeyMsg) tea.Cmd {
	a.clearNotices()
	switch {
	case k.Type == tea.KeyCtrlC || a.failure != nil:
		return tea.Quit
	case key.Matches(k, keySuspend):
		return tea.Suspend
	case a.prompt != nil:
		a.pressInPrompt(k)
	case a.overlay != nil:
		a.pressInOverlay(k)
	case key.Matches(k, keyQuit):
		return tea.Quit
	case key.Matches(k, keyHelp):
		a.overlay = &overlay{lines: helpLines}
	case key.Matches(k, keyMouse):
		return a.toggleMouse()
	case key.Matches(k, keyNextFile):
		return a.stepFile(1)
	case key.Matches(k, keyPrevFile):
		return a.stepFile(-1)
	case a.workspace != nil:
		return a.pressInWorkspace(k)
	case a.isListing():
		return a.pressInList(k)
	case key.Matches(k, keyBack):
		a.showList()
	case len(a.loading.typeahead) < mostTypeahead:
		a.loading.typeahead = append(a.loading.typeahead, k)
	}
	return nil
}

func (a *app) clearNotices() {
	if a.notice = ""; a.workspace != nil {
		a.workspace.notice, a.workspace.shownMark = "", nil
	}
}

func (a *app) pressInWorkspace(k tea.KeyMsg) tea.Cmd {
	s := a.workspace
	switch before := s.active; {
	case key.Matches(k, keyTabNumber):
		a.chooseTab((int(k.Runes[0]-'0') + tabCount - 1) % tabCount)
	case key.Matches(k, keyNextTab):
		a.chooseTab((s.active + 1) % tabCount)
	case key.Matches(k, keyPrevTab):
		a.chooseTab((s.active + tabCount - 1) % tabCount)
	case key.Matches(k, keyBack):
		if !s.back() {
			a.showList()
		}
	case key.Matches(k, keyNextFinding):
		s.nextFinding()
	case key.Matches(k, keyEdit):
		return a.edit()
	case key.Matches(k, keyReload):
		return a.reload(true)
	case key.Matches(k, keyDetails) && s.in.Size > 0:
		a.showDetails()
	case key.Matches(k, keyFilter) && s.active == mapTab && s.hasMap():
		a.ask("filter", s.nodeFilter, func(text string) error { return a.workspace.filterNodes(text) })
	case key.Matches(k, keyGoTo) || key.Matches(k, keySearch) && s.current().rows() == nil:
		a.ask("go to", "", func(text string) error { return a.workspace.current().goTo(text) })
	case s.current().press(k):
		if s.active == before {
			s.noteCursor()
		}
	case s.current().rows() != nil:
		cmd, handled := a.pressInTable(s.current().rows(), k)
		if handled {
			s.noteCursor()
		}
		return cmd
	}
	return nil
}

func (a *app) chooseTab(index int) {
	a.workspace.trail = nil
	a.workspace.switchTo(index)
}
