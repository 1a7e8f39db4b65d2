package job

import (
	"os"
	"testing"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

func TestAPDFIsReadOnceForEachWayOfReadingIt(t *testing.T) {
	library, err := rules.Load(rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile("../../testdata/calculation.pdf")
	if err != nil {
		t.Fatal(err)
	}
	var cache Cache
	read := func(settings string) *ingest.File {
		options := engine.Options{Library: library}
		cache.Serve(&options, settings)
		file, err := options.Read("calculation.pdf", data, ingest.Options{Standards: library.Schema})
		if err != nil {
			t.Fatal(err)
		}
		return file
	}
	if first := read(""); read("") != first || read("a column map") == first {
		t.Error("the file must be the same one again, unless the settings differ")
	}
}
