package cli

import (
	"crypto/rand"
	"errors"
	"io"
	"os"
	"path/filepath"

	"github.com/natefinch/atomic"

	"vrpview/internal/load"
)

// isSameFile sees through links, and through a file redirected to standard input.
func isSameFile(input, output string) bool {
	in, err := os.Stat(input)
	if input == load.Stdin {
		in, err = os.Stdin.Stat()
	}
	out, outErr := os.Stat(output)
	return err == nil && outErr == nil && out.Mode().IsRegular() && os.SameFile(in, out)
}

// writeTo writes to standard output, or replaces a file whole or not at all.
func writeTo(path string, write func(io.Writer) error) error {
	if path == "" || path == "-" {
		return write(os.Stdout)
	}
	if err := replaceFile(path, write); err != nil {
		return load.Describe(path, err)
	}
	return nil
}

func replaceFile(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, statErr := os.Stat(path)
	if statErr == nil && !old.Mode().IsRegular() { // a device or pipe must stay what it is
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return errors.Join(write(file), file.Close())
	}
	// os.CreateTemp would leave a new file readable by its owner alone.
	draft := filepath.Join(filepath.Dir(path), ".vrpview-"+rand.Text())
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft) }() // it is gone already if all went well
	if statErr == nil {
		err = file.Chmod(old.Mode().Perm())
	}
	if err = errors.Join(err, write(file), file.Sync(), file.Close()); err != nil {
		return err
	}
	return atomic.ReplaceFile(draft, path)
}
