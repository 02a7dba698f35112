package bulk

import "golang.org/x/sys/unix"

// adviseHugePages is a hint, so a refusal changes nothing. Go aligns large slices to pages.
func adviseHugePages(memory []byte) { _ = unix.Madvise(memory, unix.MADV_HUGEPAGE) }
