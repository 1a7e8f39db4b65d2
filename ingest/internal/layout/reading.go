// Package layout goes down each sheet, decides the role of each row, and gives a record for each that says something.
//
// Start at role.go, where a row's role is decided, and walker.go, where it is acted on.
package layout

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// MostSkipped bounds the skipped rows listed one by one; the rest are counted.
const MostSkipped = 1000

// A Reading is one pass over a file with one standard's vocabulary. It gathers records by plan
// and leaves them as text, so that each plan is parsed on its own, concurrently, and fails alone.
type Reading struct {
	Words *vocabulary.Vocabulary
	// MostElements is the limit on the elements of one plan.
	MostElements int
	// Source names a supplementary file; it is empty for a plan's own.
	Source string
	Commas vocabulary.DecimalCommas

	// Labels are the values found beside their names; moreSkipped counts the skipped rows that are not listed.
	Labels      []*Entry
	SkippedRows []Skipped
	MoreSkipped int
	Tables      []*Table
	Drafts      []*Draft
	ByName      map[string]*Draft
	// Shared holds the records that name no plan.
	Shared       *Draft
	Notes        []located.Note
	noted        [located.Omission + 1]int
	remarked     map[*Column]bool
	DoubtfulKeys map[*Column]bool
	stop         error
}

// A Draft is the records of one plan.
type Draft struct {
	Key      *Entry
	Records  []*Record
	Elements int
}

// Skipped is a row that gave nothing to any plan.
type Skipped struct {
	Sheet     string
	Row       int
	Why, Text string
}

// Read sorts the rows of a book. The reading comes with any error, to show how far it got.
// The source names a supplementary file, and is empty for a plan's own.
func Read(book *grid.Book, words *vocabulary.Vocabulary, source string, mostElements int) (*Reading, error) {
	r := &Reading{
		Words: words, Source: source, MostElements: mostElements, Shared: &Draft{},
		ByName: map[string]*Draft{}, remarked: map[*Column]bool{}, DoubtfulKeys: map[*Column]bool{},
	}
	return r, r.read(book)
}

func (r *Reading) read(book *grid.Book) error {
	if book.Delimiter == ';' {
		r.Commas = vocabulary.CommasPossible
	}
	if book.GuessedEncoding != "" {
		r.Notes = append(r.Notes, located.Note{Text: "The file is not UTF-8, so it was read as " + book.GuessedEncoding + "."})
	}
	for _, sheet := range book.Sheets {
		if err := r.readSheet(sheet); err != nil {
			return err
		}
	}
	for _, seen := range book.Notes {
		note := located.Note{Kind: seen.Kind, Text: seen.Text,
			Cell: located.Cell{Sheet: seen.Sheet, Row: seen.Row, Col: seen.Col}}
		if seen.Omission {
			note.Doubt = located.Omission
		} else if seen.Kind != "" {
			note.Doubt = located.Caution
		}
		r.Remark(note)
	}
	return nil
}

func (r *Reading) draftFor(key *Entry) *Draft {
	if key == nil {
		return r.Shared
	}
	name := strings.ToLower(key.Text)
	if r.ByName[name] == nil {
		r.ByName[name] = &Draft{Key: key}
		r.Drafts = append(r.Drafts, r.ByName[name])
	}
	return r.ByName[name]
}

// add gives a record to its plan, and reports false if the plan is past the limit.
func (r *Reading) add(rec *Record) bool {
	d := r.draftFor(rec.Keys[0])
	if rec.SpeaksOf(r.Words.Element) {
		d.Elements++
	}
	if d.Elements <= r.MostElements {
		d.Records = append(d.Records, rec)
		return true
	}
	if d == r.Shared || len(r.Drafts) == 1 && d.Elements > hopeless*r.MostElements {
		r.stop = r.tooManyElements()
	}
	return false
}

// hopeless is how many times over the limit a file's only plan so far must be for the file's remaining rows
// to be left unread.
const hopeless = 10

func (r *Reading) tooManyElements() error {
	return fmt.Errorf("the plan has more elements than the limit of %d; split it, or raise --max-elements",
		r.MostElements)
}

func (r *Reading) Skip(row Skipped) {
	if len(r.SkippedRows) < MostSkipped {
		r.SkippedRows = append(r.SkippedRows, row)
	} else {
		r.MoreSkipped++
	}
}

// MostNotes bounds the notes of each degree on one file, since each of its plans repeats them.
const MostNotes = 50

func (r *Reading) Remark(note located.Note) {
	if r.noted[note.Doubt] < MostNotes && !slices.ContainsFunc(r.Notes, func(old located.Note) bool {
		return old.Text == note.Text
	}) {
		r.Notes = append(r.Notes, note)
		r.noted[note.Doubt]++
	}
}

func (r *Reading) remarkOnce(about *Column, format string, args ...any) {
	if !r.remarked[about] {
		r.remarked[about] = true
		r.Remark(located.Note{Text: fmt.Sprintf(format, args...)})
	}
}

// RecordsOf gives the records of the plan with this name, and those that all plans share.
func (r *Reading) RecordsOf(plan string) ([]*Record, error) {
	own := r.ByName[strings.ToLower(plan)]
	if own == nil {
		return r.Shared.Records, nil
	}
	if err := vocabulary.SpreadsheetError(own.Key.Text); err != nil {
		return nil, &located.Error{Cell: own.Key.Cell(), Problem: "Plan " + err.Error()}
	}
	if own.Elements+r.Shared.Elements > r.MostElements {
		return nil, r.tooManyElements()
	}
	if r.Shared.Elements > 0 && len(r.Drafts) > 1 {
		at := slices.IndexFunc(r.Shared.Records, func(rec *Record) bool { return rec.SpeaksOf(r.Words.Element) })
		return nil, &located.Error{Cell: located.Cell{Sheet: r.Shared.Records[at].Sheet, Row: r.Shared.Records[at].Row,
			Col: 1}, Problem: "the file holds several plans, and this row does not say which one it belongs to"}
	}
	return slices.Concat(r.Shared.Records, own.Records), nil
}
