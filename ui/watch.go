package ui

import (
	"cmp"
	"io/fs"
	"os"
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
	wanted atomic.Pointer[watched]
}

// watched has the paths that matter, and the folders in which every file does.
type watched struct{ paths, whole []string }

func (w *watched) has(path string) bool {
	return slices.Contains(w.paths, path) || slices.Contains(w.whole, filepath.Dir(path))
}

type changedMsg struct{}

// A file counts as saved once it is left alone for settle. One that never is, is read after longestWait.
const settle, longestWait = 80 * time.Millisecond, time.Second

func newWatcher() *watcher {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil
	}
	w := &watcher{events: events}
	w.wanted.Store(&watched{})
	return w
}

// watch replaces the files that are watched. It also watches the folders and links on the way to them.
func (w *watcher) watch(files ...string) { w.replace(files, nil) }

// watchTree replaces what is watched by all that is in and below a folder.
func (w *watcher) watchTree(folder string) {
	const mostFolders = 1000 // each takes one of the user's limited watches
	root, _ := filepath.Abs(folder)
	root, _ = filepath.EvalSymlinks(root)
	var whole []string
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error { // what cannot be read has no results
		if err == nil && entry.IsDir() {
			whole = append(whole, path)
		}
		if len(whole) == mostFolders {
			return filepath.SkipAll
		}
		return nil
	})
	w.replace([]string{folder}, whole)
}

func (w *watcher) replace(files, whole []string) {
	if w == nil {
		return
	}
	var paths []string
	folders := slices.Clone(whole)
	for _, file := range files {
		path, _ := filepath.Abs(file)
		paths = append(paths, namesOnTheWay(path)...)
	}
	w.wanted.Store(&watched{paths, whole})
	for _, path := range paths {
		folder := filepath.Dir(path)
		// A folder reports its own removal, which spares watching busy ones such as /tmp.
		if info, err := os.Lstat(path); err == nil && info.IsDir() && isNearRoot(folder) {
			continue
		}
		folders = append(folders, folder)
	}
	// A watch stays with its folder when that is moved away, so all are made anew.
	for _, folder := range w.events.WatchList() {
		_ = w.events.Remove(folder) // at worst, its events are ignored
	}
	slices.Sort(folders)
	for _, folder := range slices.Compact(folders) {
		_ = w.events.Add(folder) // if it is gone, the folder above sees it come back
	}
}

func isNearRoot(folder string) bool {
	above := filepath.Dir(folder)
	return above == filepath.Dir(above)
}

// namesOnTheWay lists each folder, link and file that opening an absolute path passes, by its name without links.
func namesOnTheWay(path string) (names []string) {
	const mostNames = 256 // links may form a circle
	folder, rest := splitPath(path)
	for len(rest) > 0 && len(names) < mostNames {
		name := filepath.Join(folder, rest[0])
		names, rest = append(names, name), rest[1:]
		target, err := os.Readlink(name)
		if err != nil {
			folder = name
			continue
		}
		root, parts := splitPath(target)
		folder, rest = cmp.Or(root, folder), append(parts, rest...)
	}
	return names
}

// splitPath returns the root of a path, which is empty for a relative one, and the names after it.
func splitPath(path string) (root string, names []string) {
	volume := filepath.VolumeName(path)
	if filepath.IsAbs(path) {
		root = volume + string(filepath.Separator)
	}
	return root, strings.FieldsFunc(filepath.ToSlash(path[len(volume):]), func(r rune) bool { return r == '/' })
}

// wait returns a command that ends with the next save.
func (w *watcher) wait() tea.Cmd {
	if w == nil {
		return nil
	}
	return func() tea.Msg {
		var quiet, overdue <-chan time.Time
		for {
			select {
			case event, open := <-w.events.Events:
				if !open {
					return nil
				}
				if event.Op != fsnotify.Chmod && w.wanted.Load().has(filepath.Clean(event.Name)) {
					quiet, overdue = time.After(settle), cmp.Or(overdue, time.After(longestWait))
				}
			case _, open := <-w.events.Errors:
				if !open {
					return nil
				}
				quiet = time.After(settle) // events were lost, and a save may be among them
			case <-overdue:
				return changedMsg{}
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
