package ingest

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

// mostSkipped bounds the skipped rows listed one by one; the rest are counted.
const mostSkipped = 1000

// A reading is one pass over a file with one standard's vocabulary. It gathers records by plan
// and leaves them as text, so that each plan is parsed on its own, concurrently, and fails alone.
type reading struct {
	words    *vocabulary
	standard string
	limits   Limits
	// source names a supplementary file; it is empty for a plan's own.
	source string
	commas decimalCommas

	file   *Layouts
	tables []*table
	drafts []*draft
	byName map[string]*draft
	// shared holds the records that name no plan.
	shared       *draft
	notes        []Note
	noted        [Omission + 1]int
	remarked     map[*column]bool
	doubtfulKeys map[*column]bool
	stop         error
}

// A draft is the records of one plan.
type draft struct {
	key      *entry
	records  []*record
	elements int
}

// Layouts is how a file was understood.
type Layouts struct {
	Tables []Table
	// Labels are the values found beside their names.
	Labels  []Heading
	Skipped []Skipped
	// MoreSkipped counts the skipped rows that are not listed.
	MoreSkipped int
}

// Table is a row of headings and the number of rows read beneath it.
type Table struct {
	Sheet    string
	Row      int
	Rows     int
	Headings []Heading
}

// Heading is a heading or a label and its meaning. Field is empty if it was not used.
type Heading struct {
	Cell        Cell
	Text        string
	Field, Unit string
	// Value is the text beside a label.
	Value string
}

// Skipped is a row that gave nothing to any plan.
type Skipped struct {
	Sheet     string
	Row       int
	Why, Text string
}

func newReading(words *vocabulary, standard string, limits Limits) *reading {
	return &reading{
		words: words, standard: standard, limits: limits, file: &Layouts{}, shared: &draft{},
		byName: map[string]*draft{}, remarked: map[*column]bool{}, doubtfulKeys: map[*column]bool{},
	}
}

func (r *reading) read(book *grid.Book) error {
	if book.Delimiter == ';' {
		r.commas = commasPossible
	}
	if book.GuessedEncoding != "" {
		r.notes = append(r.notes, Note{Text: "The file is not UTF-8, so it was read as " + book.GuessedEncoding + "."})
	}
	for _, sheet := range book.Sheets {
		if err := r.readSheet(sheet); err != nil {
			return err
		}
	}
	for _, seen := range book.Notes {
		note := Note{Kind: seen.Kind, Text: seen.Text, Cell: Cell{Sheet: seen.Sheet, Row: seen.Row, Col: seen.Col}}
		if seen.Omission {
			note.Doubt = Omission
		} else if seen.Kind != "" {
			note.Doubt = Caution
		}
		r.remark(note)
	}
	r.dropReferenceLists()
	r.describeTables()
	return nil
}

func (r *reading) draftFor(key *entry) *draft {
	if key == nil {
		return r.shared
	}
	name := strings.ToLower(key.text)
	if r.byName[name] == nil {
		r.byName[name] = &draft{key: key}
		r.drafts = append(r.drafts, r.byName[name])
	}
	return r.byName[name]
}

// add gives a record to its plan, and reports false if the plan is past the limit.
func (r *reading) add(rec *record) bool {
	d := r.draftFor(rec.keys[0])
	if rec.speaksOf(r.words.element) {
		d.elements++
	}
	if d.elements <= r.limits.Elements {
		d.records = append(d.records, rec)
		return true
	}
	if d == r.shared || len(r.drafts) == 1 && d.elements > hopeless*r.limits.Elements {
		r.stop = r.tooManyElements()
	}
	return false
}

// hopeless is how many times over the limit a file's only plan so far must be for the file's remaining rows to be left unread.
const hopeless = 10

func (r *reading) tooManyElements() error {
	return fmt.Errorf("the plan has more elements than the limit of %d; split it, or raise --max-elements", r.limits.Elements)
}

func (rec *record) speaksOf(l *level) bool { return slices.Contains(rec.subjects, l) }

func (r *reading) skipped(row Skipped) {
	if len(r.file.Skipped) < mostSkipped {
		r.file.Skipped = append(r.file.Skipped, row)
	} else {
		r.file.MoreSkipped++
	}
}

// mostNotes bounds the notes of each degree on one file, since each of its plans repeats them.
const mostNotes = 50

func (r *reading) remark(note Note) {
	if r.noted[note.Doubt] < mostNotes && !slices.ContainsFunc(r.notes, func(old Note) bool { return old.Text == note.Text }) {
		r.notes = append(r.notes, note)
		r.noted[note.Doubt]++
	}
}

func (r *reading) remarkOnce(about *column, format string, args ...any) {
	if !r.remarked[about] {
		r.remarked[about] = true
		r.remark(Note{Text: fmt.Sprintf(format, args...)})
	}
}

// dropReferenceLists leaves out a table of types with no keys at all, such as a list of product
// ratings, when the file has a schedule that does have keys.
func (r *reading) dropReferenceLists() {
	keyless := func(rec *record) bool {
		return rec.speaksOf(r.words.element) && !slices.ContainsFunc(rec.keys[1:], func(key *entry) bool { return key != nil })
	}
	keyed := func(rec *record) bool { return rec.speaksOf(r.words.element) && !keyless(rec) }
	if len(r.drafts) == 0 && !slices.ContainsFunc(r.shared.records, keyed) {
		return
	}
	dropped := map[*table]bool{}
	r.shared.records = slices.DeleteFunc(r.shared.records, func(rec *record) bool {
		if !keyless(rec) || slices.Contains(rec.table.keyed, true) {
			return false
		}
		r.shared.elements--
		rec.table.rows--
		r.skipped(Skipped{Sheet: rec.sheet, Row: rec.row, Why: "in a list with no keys"})
		if !dropped[rec.table] {
			dropped[rec.table] = true
			note := Note{Doubt: Omission, Kind: "unread-rows", Cell: rec.values[0].cell()}
			if slices.ContainsFunc(splitWords(rec.sheet+" "+rec.section.name), r.words.references.has) {
				note.Doubt = Remark
			}
			note.Text = fmt.Sprintf("Sheet %s, from row %d: a list of bracing that says nowhere where it stands was not counted.", rec.sheet, rec.row)
			r.remark(note)
		}
		return true
	})
}

func (r *reading) describeTables() {
	var unused []string
	seen := map[string]bool{}
	for _, t := range r.tables {
		described := Table{Sheet: t.sheet, Row: t.row, Rows: t.rows}
		for _, c := range t.columns {
			cell := Cell{Sheet: t.sheet, Row: t.row, Col: c.col}
			heading := Heading{Cell: cell, Text: c.heading, Field: c.label(), Unit: c.unit}
			if c.names != nil && !c.known() {
				heading.Field = capitalise(c.names.Name)
			}
			described.Headings = append(described.Headings, heading)
			if c.known() || c.names != nil || seen[c.heading] || t.rows == 0 || number.Is(c.heading) || isMarkedTotal(c.heading) {
				continue
			}
			if meant := r.words.slipFor(c.heading).label(); meant != "" && !c.mapped && !slices.ContainsFunc(t.columns, func(other *column) bool { return other.label() == meant }) {
				r.remark(Note{Doubt: Caution, Kind: "unknown-heading", Cell: cell, Text: fmt.Sprintf("The column %q was not used. If it is %s, rename it or map it with --columns.", c.heading, meant)})
			}
			seen[c.heading] = true
			unused = append(unused, fmt.Sprintf("%q", clip(c.heading)))
		}
		r.file.Tables = append(r.file.Tables, described)
	}
	if len(unused) > 0 {
		r.notes = append(r.notes, Note{Text: "Columns not used: " + strings.Join(unused[:min(len(unused), mostNotes)], ", ") + "."})
	}
	if rows := len(r.file.Skipped) + r.file.MoreSkipped; rows > 0 {
		r.notes = append(r.notes, Note{Text: fmt.Sprintf("Rows passed over as titles, totals or notes: %d. \"bracecheck inspect\" lists them.", rows)})
	}
}
