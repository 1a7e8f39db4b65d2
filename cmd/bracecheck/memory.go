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
	if os.Getenv("GOGC") != "" {
		return
	}
	const leastGrowth, doubleUpTo, leastLive, leastPercent = 128 << 20, 480 << 20, 8 << 20, 45
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var pace func(struct{})
	pace = func(struct{}) {
		metrics.Read(live)
		bytes := max(leastLive, int64(live[0].Value.Uint64()))
		growth := max(leastGrowth, min(bytes, doubleUpTo-bytes))
		debug.SetGCPercent(max(leastPercent, int(100*growth/bytes)))
		runtime.AddCleanup(new(*int), pace, struct{}{}) // it runs after the next collection
	}
	pace(struct{}{})
}
