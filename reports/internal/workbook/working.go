package workbook

import (
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/klauspost/compress/s2"

	"bracecheck/reports/internal/digest"
	"bracecheck/rules"
)

// working gathers the rows of a plan's Working sheet, giving each step only where it is first needed.
type working struct {
	sheet rules.Worksheet
	given map[string]bool
	// rows holds each row after a separator and a byte that says whether it is a heading.
	rows   []byte
	packed []byte
}

const headingRow, stepsRow = "h", "s"

var workings = sync.Pool{New: func() any { return &working{given: map[string]bool{}} }}

func newWorking() *working { return workings.Get().(*working) }

func (w *working) addFindings(findings []*digest.Finding) {
	for _, f := range findings {
		w.add(f.Working, f.StatusText(), ": ", f.Message)
	}
}

func (w *working) addFigures(subject rules.Subject, columns []*rules.Column) {
	for _, column := range columns {
		if figure := column.Of(subject); figure.IsNumber {
			w.add(w.sheet.Figure(column, subject),
				subject.Title(), ": ", strings.ToLower(column.Label), " ", figure.Text, " ", column.Unit)
		}
	}
}

func (w *working) add(steps string, heading ...string) {
	if steps == "" {
		return
	}
	w.rows = append(w.rows, separator+headingRow...)
	for _, part := range heading {
		w.rows = append(w.rows, strings.ReplaceAll(part, separator, " ")...)
	}
	// A row can be only so tall.
	const stepsToARow = 15
	count := 0
	for step := range strings.SplitSeq(strings.ReplaceAll(steps, separator, " "), "\n") {
		if count > 0 && w.given[step] {
			continue
		}
		if w.given[step] = true; count%stepsToARow == 0 {
			w.rows = append(w.rows, separator+stepsRow...)
		} else {
			w.rows = append(w.rows, '\n')
		}
		w.rows, count = append(w.rows, step...), count+1
	}
}

// packedWorking is compressed, since the working is most of what a library's plans hold until its copy is written.
type packedWorking []byte

// pack ends the working, which must not be used again.
func (w *working) pack() packedWorking {
	w.packed = s2.Encode(w.packed[:cap(w.packed)], w.rows)
	packed := slices.Clone(w.packed)
	clear(w.given)
	w.sheet, w.rows = rules.Worksheet{}, w.rows[:0]
	workings.Put(w)
	return packed
}

// rows yields each row's text, and whether it is a heading.
func (p packedWorking) rows() iter.Seq2[string, bool] {
	return func(yield func(string, bool) bool) {
		rows, _ := s2.Decode(nil, p) // it fails only for a plan that has no working
		for row := range strings.SplitSeq(string(rows), separator) {
			if row != "" && !yield(row[1:], row[:1] == headingRow) {
				return
			}
		}
	}
}
