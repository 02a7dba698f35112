//go:build !linux

package bulk

func prepare([]byte) {}
