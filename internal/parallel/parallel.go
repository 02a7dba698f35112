// Package parallel spreads independent pieces of work over the cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Each calls work(0) to work(n-1), in any order, and returns when all have.
func Each(n int, work func(i int)) {
	var next atomic.Int64
	drain := func() {
		for i := next.Add(1) - 1; i < int64(n); i = next.Add(1) - 1 {
			work(int(i))
		}
	}
	var helpers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(drain)
	}
	drain()
	helpers.Wait()
}

// Ranges splits 0..n into runs of the given size, and returns work's results in order.
// The runs do not depend on the number of cores, so neither do the results.
func Ranges[T any](n, size int, work func(from, to int) T) []T {
	results := make([]T, (n+size-1)/size)
	Each(len(results), func(i int) { results[i] = work(i*size, min(n, (i+1)*size)) })
	return results
}
