// Package readtest gives the tests of the reader's stages what each stage starts from.
package readtest

import (
	"sync"
	"testing"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/guess"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/rules"
)

// most is a limit that no test comes near.
const most = 1000

var words = sync.OnceValues(func() (*vocabulary.Vocabulary, error) {
	library, err := rules.Load(rules.Options{})
	if err != nil {
		return nil, err
	}
	_, s, err := library.Schema("")
	if err != nil {
		return nil, err
	}
	return vocabulary.New(&vocabulary.Schema{Levels: s.Levels, Fields: s.Fields, Layout: vocabulary.Layout(s.Layout)}), nil
})

// Words gives the vocabulary of the default standard.
func Words(t testing.TB) *vocabulary.Vocabulary {
	t.Helper()
	v, err := words()
	if err != nil {
		t.Fatal(err)
	}
	return v
}

// Sheets gives the cells of a CSV file.
func Sheets(t testing.TB, csv string) []*region.Sheet {
	t.Helper()
	book, err := grid.Open([]byte(csv), grid.Limits{Rows: most})
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	sheets, err := region.Load(book)
	if err != nil {
		t.Fatal(err)
	}
	return sheets
}

// Layout gives the layout that is proposed for a CSV file.
func Layout(t testing.TB, csv string) *layout.Layout {
	t.Helper()
	return guess.Propose(Sheets(t, csv), guess.Options{Words: Words(t)})
}

// Tree gives the one plan that a layout holds.
func Tree(t testing.TB, l *layout.Layout) *layout.Tree {
	t.Helper()
	tree, err := l.Build("plan", nil, most)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}
