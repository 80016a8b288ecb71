// Package parallel spreads independent pieces of work over all cores.
//
// A count and a function go in. One goroutine for each core takes the next number until none is left.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// With calls work for each number below n, in no fixed order, and returns when all are done.
// Each core has one Scratch, which starts as the zero value and is reused from call to call.
func With[Scratch any](n int, work func(scratch *Scratch, i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			var scratch Scratch
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				work(&scratch, i)
			}
		})
	}
	workers.Wait()
}

// For calls work for each number below n, in no fixed order, and returns when all are done.
func For(n int, work func(i int)) {
	With(n, func(_ *struct{}, i int) { work(i) })
}

// batch is how many results wait for their turn. More keeps the cores busier and holds more memory.
const batch = 256

// Ordered is like With, and hands the results to collect in order and one at a time, so that
// what is made of them does not depend on the number of cores.
func Ordered[Scratch, Result any](n int, work func(scratch *Scratch, i int) Result, collect func(i int, r Result)) {
	var results [batch]Result
	pool := sync.Pool{New: func() any { return new(Scratch) }}
	for first := 0; first < n; first += batch {
		size := min(batch, n-first)
		For(size, func(i int) {
			scratch, _ := pool.Get().(*Scratch)
			results[i] = work(scratch, first+i)
			pool.Put(scratch)
		})
		for i, r := range results[:size] {
			collect(first+i, r)
		}
	}
}
