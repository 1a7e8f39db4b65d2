package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector sets how far the heap may grow between collections, where Go would let it double.
// A batch keeps only a few megabytes alive, and would be collected hundreds of times a second;
// a large library keeps hundreds, and would take twice that.
func paceCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	const leastLive, leastGrowth, leastLimit = 8 << 20, 128 << 20, 520 << 20
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var pace func(struct{})
	pace = func(struct{}) {
		metrics.Read(sample)
		live := max(leastLive, int64(sample[0].Value.Uint64()))
		debug.SetGCPercent(int(max(100, 100*leastGrowth/live)))
		// The limit rises with what is alive, so that a larger file is never collected without pause.
		debug.SetMemoryLimit(max(leastLimit, live*3/2))
		runtime.AddCleanup(new(*int), pace, struct{}{}) // it runs after the next collection
	}
	pace(struct{}{})
}
