package ui

import (
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/fsnotify/fsnotify"
)

// watcher reports saves. It watches folders, since editors save by renaming a new file over
// the old one. A nil watcher reports nothing, which leaves reloading to the r key.
type watcher struct {
	events *fsnotify.Watcher
	paths  atomic.Pointer[[]string]
}

type changedMsg struct{}

// settle is how long a file must be left alone before it counts as saved.
const settle = 80 * time.Millisecond

func newWatcher() *watcher {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil
	}
	w := &watcher{events: events}
	w.paths.Store(new([]string))
	return w
}

// watch replaces the files that are watched. For a link, it watches the target too.
func (w *watcher) watch(files ...string) {
	if w == nil {
		return
	}
	var paths []string
	for _, file := range files {
		path, _ := filepath.Abs(file)
		paths = append(paths, path)
		if target, err := filepath.EvalSymlinks(path); err == nil {
			paths = append(paths, target)
		}
	}
	// Two names for one folder are one watch, which reports under either name.
	for i, path := range paths {
		if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
			paths[i] = filepath.Join(folder, filepath.Base(path))
		}
	}
	w.paths.Store(&paths)
	var folders []string
	for _, path := range paths {
		// If the folder is gone, the one above it sees it come back.
		folder := filepath.Dir(path)
		for w.events.Add(folder) != nil && folder != filepath.Dir(folder) {
			folder = filepath.Dir(folder)
		}
		folders = append(folders, folder)
	}
	for _, folder := range w.events.WatchList() {
		if !slices.Contains(folders, folder) {
			_ = w.events.Remove(folder) // at worst, its events are ignored
		}
	}
}

// concerns reports whether a name is a watched file, or a folder above one.
func (w *watcher) concerns(name string) bool {
	return slices.ContainsFunc(*w.paths.Load(), func(path string) bool {
		return path == name || strings.HasPrefix(path, name+string(filepath.Separator))
	})
}

// wait returns a command that ends with the next save.
func (w *watcher) wait() tea.Cmd {
	if w == nil {
		return nil
	}
	return func() tea.Msg {
		var quiet <-chan time.Time
		for {
			select {
			case event, open := <-w.events.Events:
				if !open {
					return nil
				}
				if event.Op != fsnotify.Chmod && w.concerns(event.Name) {
					quiet = time.After(settle)
				}
			case _, open := <-w.events.Errors:
				if !open {
					return nil
				}
				quiet = time.After(settle) // events were lost, and a save may be among them
			case <-quiet:
				return changedMsg{}
			}
		}
	}
}

func (w *watcher) close() {
	if w != nil {
		_ = w.events.Close()
	}
}
