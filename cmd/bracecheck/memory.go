package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector lets the heap grow by about a fixed amount between collections, where Go would let it double.
// A batch keeps only a few megabytes alive, and would be collected hundreds of times a second;
// a library keeps hundreds, and would take twice that.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const growthBytes, leastLive, leastPercent = 128 << 20, 8 << 20, 45
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var pace func(struct{})
	pace = func(struct{}) {
		metrics.Read(live)
		debug.SetGCPercent(max(leastPercent, int(100*growthBytes/max(leastLive, live[0].Value.Uint64()))))
		runtime.AddCleanup(new(*int), pace, struct{}{}) // it runs after the next collection
	}
	pace(struct{}{})
}
