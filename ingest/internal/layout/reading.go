// Package layout goes down each sheet, decides the role of each row, and gives a record for each that says something.
//
// Start at role.go, where a row's role is decided, and walker.go, where it is acted on.
package layout

import (
	"errors"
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

	// Labels are the values found beside their names; UnreadLabels, those whose names mean nothing.
	Labels, UnreadLabels []*Entry
	// Mentions are the first texts outside tables that hold a digit, any of which may name a standard.
	Mentions []string
	// Sentences are the first remarks of several words that stand outside tables.
	Sentences []Entry
	// Banner holds the values that the file's banner implies.
	Banner []Entry
	// MoreSkipped counts the skipped rows that are not listed.
	SkippedRows []Skipped
	MoreSkipped int
	Tables      []*Table
	Drafts      []*Draft
	ByName      map[string]*Draft
	// Shared holds the records that name no plan.
	Shared *Draft
	Notes  []located.Note
	// SheetNotes are those of the workbook itself, which matter only if their sheet is used.
	SheetNotes   []located.Note
	noted        [located.Omission + 1]int
	remarked     map[*Column]bool
	DoubtfulKeys map[*Column]bool
	// Withdrawals are the sheets and tables that are marked as not to be used.
	Withdrawals []*Withdrawal
	// Partial is set where the file's format shows bracing that could not be read.
	Partial bool

	stop error
	// lastKey and lastDraft spare finding the same plan for each of its rows.
	lastKey   *Entry
	lastDraft *Draft
	// withdrawal takes the records while such a sheet or table is read.
	withdrawal *Withdrawal
	// untangled is set where each sheet is first cut into the tables that share its rows.
	untangled bool
}

// A Draft is the records of one plan.
type Draft struct {
	Key      *Entry
	Records  []*Record
	Elements int
	// Withdrawn holds the rows that are struck through, or that a status withdraws.
	Withdrawn []*Record
	Totals    []Total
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
	// Nearly every file can be read as it streams by. One that cannot says so, and is read again.
	for untangled := false; ; untangled = true {
		r := &Reading{
			Words: words, Source: source, MostElements: mostElements, Shared: &Draft{}, untangled: untangled,
			ByName: map[string]*Draft{}, remarked: map[*Column]bool{}, DoubtfulKeys: map[*Column]bool{},
		}
		if err := r.read(book); !errors.Is(err, errTangled) {
			return r, err
		}
	}
}

func (r *Reading) read(book *grid.Book) error {
	if book.Delimiter == ';' {
		r.Commas = vocabulary.CommasPossible
	}
	if book.GuessedEncoding != "" {
		r.Remark(located.Note{Text: "The file is not UTF-8, so it was read as " + book.GuessedEncoding + "."})
	}
	for _, sheet := range book.Sheets {
		if err := r.readSheet(sheet); err != nil {
			return err
		}
	}
	for _, seen := range book.Notes {
		if book.Print == nil && seen.Sheet != "" {
			r.SheetNotes = append(r.SheetNotes, noteOf(seen))
			continue
		}
		r.Partial = r.Partial || seen.Unread
		r.Remark(noteOf(seen))
	}
	return nil
}

func noteOf(seen grid.Note) located.Note {
	note := located.Note{Kind: seen.Kind, Text: seen.Text,
		Cell: located.Cell{Sheet: seen.Sheet, Row: seen.Row, Col: seen.Col}}
	if seen.Omission {
		note.Doubt = located.Omission
	} else if seen.Kind != "" {
		note.Doubt = located.Caution
	}
	return note
}

func (r *Reading) draftFor(key *Entry) *Draft {
	if r.withdrawal != nil {
		return &r.withdrawal.Draft
	}
	if key == nil {
		return r.Shared
	}
	if key == r.lastKey {
		return r.lastDraft
	}
	name := strings.ToLower(key.Text)
	if r.ByName[name] == nil {
		r.ByName[name] = &Draft{Key: key}
		r.Drafts = append(r.Drafts, r.ByName[name])
	}
	r.lastKey, r.lastDraft = key, r.ByName[name]
	return r.lastDraft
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

// Skip lists a row that gave nothing.
func (r *Reading) Skip(row Skipped) {
	if len(r.SkippedRows) < MostSkipped {
		r.SkippedRows = append(r.SkippedRows, row)
	} else {
		r.MoreSkipped++
	}
}

// MostNotes bounds the notes of each degree on one file, since each of its plans repeats them.
const MostNotes = 50

// Remark adds a note for every plan of the file, unless it has been made already.
func (r *Reading) Remark(note located.Note) {
	same := func(old located.Note) bool { return old.Text == note.Text }
	if r.withdrawal == nil && r.noted[note.Doubt] < MostNotes && !slices.ContainsFunc(r.Notes, same) {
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

// DraftOf gives the rows of the plan with this name, with those that all plans share.
func (r *Reading) DraftOf(plan string) (Draft, error) {
	own, shared := r.ByName[strings.ToLower(plan)], r.Shared
	if own == nil {
		return *shared, nil
	}
	if err := vocabulary.SpreadsheetError(own.Key.Text); err != nil {
		return Draft{}, &located.Error{Cell: own.Key.Cell(), Problem: "Plan " + err.Error()}
	}
	if own.Elements+shared.Elements > r.MostElements {
		return Draft{}, r.tooManyElements()
	}
	if shared.Elements > 0 && len(r.Drafts) > 1 {
		at := slices.IndexFunc(shared.Records, func(rec *Record) bool { return rec.SpeaksOf(r.Words.Element) })
		const problem = "the file holds several plans, and this row does not say which one it belongs to"
		return Draft{}, &located.Error{Cell: shared.Records[at].Cell(), Problem: problem}
	}
	d := *own
	if len(shared.Records) > 0 {
		d.Records = slices.Concat(shared.Records, own.Records)
	}
	if len(r.Drafts) == 1 {
		d.Withdrawn, d.Totals = slices.Concat(shared.Withdrawn, own.Withdrawn), slices.Concat(shared.Totals, own.Totals)
	}
	return d, nil
}
