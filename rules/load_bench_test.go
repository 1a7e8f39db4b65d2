package rules

import (
	"sync"
	"testing"
)

func BenchmarkLoadTheDefaultPack(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		builtInFiles = sync.OnceValues(readBuiltIn) // as at the start of a run
		library, err := Load(Options{})
		if err == nil {
			_, err = library.Pack("")
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}
