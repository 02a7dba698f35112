package ui

import (
	"bytes"
	"errors"
	"flag"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"vrpview/internal/load"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/tabs"
)

var update = flag.Bool("update", false, "rewrite the screens in testdata")

const (
	harbour = "../testdata/harbour.vrp"
	broken  = "../testdata/broken.vrp"
	roads   = "../testdata/roads.vrp"
	parcels = "../testdata/parcels.vrp"
)

// driver runs the app without a terminal, and carries out its commands at once.
type driver struct {
	*app
	t        testing.TB
	terminal bytes.Buffer
	quit     bool
	// screens are those that compare will check, by the tab that they show.
	screens map[string]string
}

func painterFor(profile termenv.Profile, ascii bool) *paint.Painter {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	return paint.NewPainter(renderer, ascii)
}

func start(t testing.TB, width, height int, options Options) *driver {
	d := &driver{t: t}
	d.app = newApp(options, painterFor(termenv.Ascii, options.ASCII), &d.terminal)
	d.run(d.Init())
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	return d
}

func explore(t testing.TB, paths ...string) *driver { return start(t, 80, 24, Options{Paths: paths}) }

// exploreDocument starts on a document in memory, in colour.
func exploreDocument(t testing.TB, doc *load.Document, width, height int) *driver {
	d := &driver{t: t}
	d.app = newApp(Options{Paths: []string{load.Stdin}}, painterFor(termenv.ANSI, false), &d.terminal)
	d.tabs = tabs.New(state.New(doc, d.painter))
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	return d
}

func (d *driver) run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			d.run(cmd)
		}
	case tea.QuitMsg:
		d.quit = true
	case spinner.TickMsg, nil:
	default:
		d.send(msg)
	}
}

// send draws after each message, as Bubble Tea does.
func (d *driver) send(msg tea.Msg) {
	_, cmd := d.Update(msg)
	d.View()
	d.run(cmd)
}

var namedKeys = map[string]tea.KeyType{
	"enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "shift+tab": tea.KeyShiftTab, "pgdown": tea.KeyPgDown,
	"left": tea.KeyLeft, "ctrl+d": tea.KeyCtrlD, "ctrl+u": tea.KeyCtrlU,
	"ctrl+c": tea.KeyCtrlC, "down": tea.KeyDown, "right": tea.KeyRight,
}

// press takes keys separated by spaces. A word that names no key is typed fast, as one message.
func (d *driver) press(keys string) *driver {
	for _, word := range strings.Fields(keys) {
		if named, ok := namedKeys[word]; ok {
			d.send(tea.KeyMsg{Type: named})
		} else {
			d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)})
		}
	}
	return d
}

func (d *driver) mouse(button tea.MouseButton, x, y int) {
	d.send(tea.MouseMsg{X: x, Y: y, Button: button, Action: tea.MouseActionPress})
}

func (d *driver) keep(label string) {
	folder := "files"
	if d.tabs != nil {
		folder = strings.ToLower(strings.ReplaceAll(d.tabs.Title(), " ", "-"))
	}
	if d.screens == nil {
		d.screens = map[string]string{}
	}
	d.screens[folder] += "==== " + label + "\n"
	for line := range strings.Lines(d.View()) {
		d.screens[folder] += strings.TrimRight(line, " \n") + "\n"
	}
}

// compare presses each group of keys, and checks the whole screen after each. The test has a
// file in the folder of each tab that it visits.
func (d *driver) compare(groups ...string) {
	d.t.Helper()
	for _, group := range groups {
		d.press(group).keep(group)
	}
	name := strings.ReplaceAll(strings.TrimPrefix(d.t.Name(), "Test"), "/", "-") + ".txt"
	paths, _ := filepath.Glob(filepath.Join("testdata", "screens", "*", name))
	if *update {
		for _, path := range paths {
			_ = os.Remove(path) // one that stays fails the next run
		}
	} else if len(paths) != len(d.screens) {
		d.t.Errorf("visited %d tabs, but there are screens for these: %s", len(d.screens), paths)
	}
	for folder, screens := range d.screens {
		path := filepath.Join("testdata", "screens", folder, name)
		if *update {
			write(d.t, path, screens)
		}
		if contents(d.t, path) != screens {
			d.t.Errorf("the screens differ from %s (go test ./ui -update rewrites it):\n%s", path, screens)
		}
	}
}

func (d *driver) shows(want string) {
	d.t.Helper()
	if !strings.Contains(d.View(), want) {
		d.t.Errorf("want %q on:\n%s", want, d.View())
	}
}

func contents(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func write(t testing.TB, path, text string) string {
	t.Helper()
	err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600))
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func (d *driver) hides(unwanted string) {
	d.t.Helper()
	if strings.Contains(d.View(), unwanted) {
		d.t.Errorf("want no %q on:\n%s", unwanted, d.View())
	}
}
