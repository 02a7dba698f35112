package load

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"vrpview/internal/text"
	"vrpview/parse"
)

var (
	instanceExtension = regexp.MustCompile(`^\.\w*(vrp|tsp|pdp)\w*$`)
	// Files with these extensions are taken only if their start looks like an instance.
	vagueExtensions = []string{"", ".txt", ".dat", ".in", ".csv"}
)

// Expand returns the path itself, or for a folder the instances in and below it, by name.
// It returns what it found even if a subfolder could not be read.
func Expand(path string) ([]string, error) {
	if path == Stdin {
		return []string{path}, nil
	}
	info, err := os.Stat(path)
	if err != nil {
		return nil, Describe(path, err)
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	var paths []string
	var failures []error
	// The trailing separator makes the walk follow a link to a folder, at the top only.
	root := path + string(filepath.Separator)
	err = filepath.WalkDir(root, func(found string, entry fs.DirEntry, err error) error {
		hidden := found != root && strings.HasPrefix(filepath.Base(found), ".")
		switch {
		case err != nil:
			failures = append(failures, Describe(found, err))
		case hidden && entry.IsDir():
			return filepath.SkipDir
		case !hidden && !entry.IsDir() && isInstance(found):
			paths = append(paths, found)
		}
		return nil
	})
	if len(paths) == 0 && len(failures) == 0 {
		err = Describe(path, errors.New("no instance in this folder"))
	}
	return paths, errors.Join(append(failures, err)...)
}

func isInstance(path string) bool {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return false // a pipe or device would stall the walk
	}
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	if !slices.Contains(vagueExtensions, extension) {
		return instanceExtension.MatchString(extension)
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	head, _ := io.ReadAll(io.LimitReader(file, text.HeadBytes)) // what could be read decides
	return parse.IsInstance(head)
}

// SolutionBeside returns the path that a solution beside an instance would have.
func SolutionBeside(path string) string {
	path = strings.TrimSuffix(path, ".gz")
	return strings.TrimSuffix(path, filepath.Ext(path)) + ".sol"
}
