package ui

import (
	"path/filepath"
	"strings"
	"testing"

	"vrpview/internal/load"
)

func exploreFolder(t *testing.T, width, height int, folder, results string) *driver {
	paths, err := load.Expand(folder)
	if err != nil {
		t.Fatal(err)
	}
	return start(t, width, height, Options{Paths: paths, Given: []string{folder}, Results: results})
}

func writeAll(t *testing.T, files map[string]string) (folder string) {
	folder = t.TempDir()
	for name, text := range files {
		write(t, filepath.Join(folder, name), text)
	}
	return folder
}

func TestReloadingTheListFindsNewFiles(t *testing.T) {
	folder := writeAll(t, map[string]string{"b.vrp": square, "c.vrp": square, "c.sol": oneRoute})
	d := exploreFolder(t, 80, 24, folder, "").press("j")
	write(t, filepath.Join(folder, "a.vrp"), square)
	d.press("r").shows("1 new, 0 gone")
	d.showsWords("> c.vrp 3 3 40")
	d.showsWords("best 40 with 1 vehicle, feasible") // the preview
}

func TestTheViewIsKeptFromFileToFile(t *testing.T) {
	noWindows := square[:strings.Index(square, "TIME_WINDOW")] + "DEPOT_SECTION\n1\n-1\nEOF\n"
	d := exploreFolder(t, 80, 24, writeAll(t, map[string]string{"a.vrp": square, "b.vrp": noWindows, "c.vrp": square}), "")
	d.press("enter 3ll S 2llll S &demand>2 enter ]").shows("b.vrp 2/3")
	d.shows("demand↓")
	d.shows("/2 of 4")
	d.press("] 3").shows("closes↓")
}
