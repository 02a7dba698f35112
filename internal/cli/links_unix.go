//go:build unix

package cli

import (
	"io/fs"
	"syscall"
)

// hasOtherNames reports whether a file has hard links, which replacing it would leave with the old content.
func hasOtherNames(info fs.FileInfo) bool {
	stat, ok := info.Sys().(*syscall.Stat_t)
	return ok && stat.Nlink > 1
}
