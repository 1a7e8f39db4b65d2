package ingest

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"iter"
	"path"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest/internal/grid"
)

// Limits bound what one file may cost. A zero field takes its default.
type Limits struct {
	// FileBytes defaults to 100 MB, and UnpackedBytes to ten times FileBytes, but no less than 1 GB.
	FileBytes, UnpackedBytes int64
	// Rows, in one file, defaults to 2,000,000; Elements, in one plan, to 20,000.
	Rows, Elements int
}

func (l Limits) orDefaults() Limits {
	size := cmp.Or(l.FileBytes, 100<<20)
	return Limits{FileBytes: size, UnpackedBytes: cmp.Or(l.UnpackedBytes, max(10*size, 1<<30)), Rows: cmp.Or(l.Rows, 2_000_000), Elements: cmp.Or(l.Elements, 20_000)}
}

// Options say how files are read.
type Options struct {
	// Standards identifies the standard that a plan names; the name is "" for a plan that names none.
	Standards func(name string) (id string, schema *Schema, err error)
	Columns   []Column
	// Supplement, if set, supplies values that the plans lack.
	Supplement *Supplement
	Limits     Limits
}

// File is a file that has been read. Its methods are safe for concurrent use.
type File struct {
	// Name is the file's path within its input, with forward slashes.
	Name   string
	SHA256 string
	Data   []byte
	// Workbook is false for delimited text and PDF. Macros marks a workbook that must stay .xlsm.
	Workbook, Macros bool
	Layouts

	options Options
	first   *reading
	// printed is the open book of a PDF, which costs too much to open twice; print says where its cells stand.
	printed *grid.Book
	print   *grid.Print
	mu      sync.Mutex
	// others holds further readings, for a library whose plans follow different standards.
	others map[string]*reading
}

// ErrNoSchedule is returned by Read for a file that opened but holds no plan.
var ErrNoSchedule = errors.New(`no schedule was found: no row has headings such as Direction, Line, Type and Length ` +
	`with data beneath; "bracecheck inspect" shows what was read, and --columns maps other headings`)

// Checksum gives the SHA-256 of a file's content, in hexadecimal.
func Checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// Read finds the plans in a file. A problem that is confined to one plan is reported by Plan instead.
// If the file could be opened but held no schedule, the File is returned with the error, to show what was seen.
func Read(name string, data []byte, options Options) (*File, error) {
	options.Limits = options.Limits.orDefaults()
	f := &File{Name: name, SHA256: Checksum(data), Data: data, options: options}
	book, err := f.open()
	if err != nil {
		return nil, err
	}
	defer book.Close()
	f.Workbook, f.Macros = book.Delimiter == 0 && book.Print == nil, book.Macros
	if f.print = book.Print; f.print != nil {
		f.printed = new(*book)
		f.printed.Close = func() {}
	}
	id, schema, err := options.Standards("")
	if err != nil {
		return nil, err
	}
	// Most files follow the default standard, and are read once. The rest say so in the course of that reading.
	f.first, err = f.readAs(book, id, schema)
	if named := findStandard(f.first, book, err, options); named != "" {
		if otherID, other, _ := options.Standards(named); otherID != id {
			f.first, err = f.readAs(book, otherID, other)
		}
	}
	if err != nil {
		return nil, err
	}
	f.Layouts = *f.first.file
	if !slices.ContainsFunc(f.first.tables, func(t *table) bool { return t.rows > 0 }) {
		return f, ErrNoSchedule
	}
	return f, nil
}

func (f *File) open() (*grid.Book, error) {
	if f.printed != nil {
		return f.printed, nil
	}
	limits := f.options.Limits
	if int64(len(f.Data)) > limits.FileBytes {
		return nil, tooLarge(limits)
	}
	return grid.Open(f.Data, grid.Limits{UnpackedBytes: limits.UnpackedBytes, Rows: limits.Rows})
}

func tooLarge(limits Limits) error {
	return fmt.Errorf("the file is larger than the limit of %d MB; split it, or raise --max-file-mb", limits.FileBytes>>20)
}

func (f *File) readAs(book *grid.Book, id string, schema *Schema) (*reading, error) {
	r := newReading(schema.vocabulary().withColumns(f.options.Columns), id, f.options.Limits)
	return r, r.read(book)
}

// findStandard gives the first known standard that a file names.
func findStandard(r *reading, book *grid.Book, failed error, options Options) string {
	var named []string
	for _, label := range r.file.Labels {
		if label.Field == standardField.Label {
			named = append(named, label.Value)
		}
	}
	for _, d := range append([]*draft{r.shared}, r.drafts[:min(1, len(r.drafts))]...) {
		if e := standardIn(d.records); e != nil {
			named = append(named, e.text)
		}
	}
	var stoppedEarly *CellError
	if len(named) == 0 && errors.As(failed, &stoppedEarly) {
		named = besideStandardLabels(book, r.words)
	}
	for _, name := range named {
		if _, _, err := options.Standards(name); err == nil {
			return name
		}
	}
	return ""
}

// besideStandardLabels searches a file that the default standard's vocabulary could not get through.
func besideStandardLabels(book *grid.Book, words *vocabulary) (named []string) {
	for _, sheet := range book.Sheets {
		for row, err := range userRows(sheet) {
			if err != nil || row.Number > 200 {
				break
			}
			if len(row.Cells) > 1 && words.lookup(row.Cells[0].Text).field == words.fields[standardField.ID] {
				named = append(named, row.Cells[1].Text)
			}
		}
	}
	return named
}

func standardIn(records []*record) *entry {
	var labelled *entry
	for _, rec := range records {
		for i, e := range rec.values {
			if e.column.field.Field == standardField {
				return &rec.values[i]
			}
		}
		for _, l := range rec.defaults {
			if labelled == nil && l.column.field.Field == standardField {
				labelled = &l.entry
			}
		}
	}
	return labelled
}

// Plans gives the number of plans in the file, which is at least one.
func (f *File) Plans() int { return max(1, len(f.first.drafts)) }

// PlanName gives the name of the i-th plan: its key, or the file's name.
func (f *File) PlanName(i int) string {
	if len(f.first.drafts) == 0 {
		return Stem(f.Name)
	}
	return f.first.drafts[i].key.text
}

// Stem gives a file's name without its folder or extension.
func Stem(name string) string {
	return strings.TrimSuffix(path.Base(name), path.Ext(name))
}

// Plan parses the i-th plan and joins its rows.
func (f *File) Plan(i int) (*Plan, error) {
	name, r := f.PlanName(i), f.first
	records, err := r.recordsOf(name)
	if err != nil {
		return nil, err
	}
	if r, err = f.readingFor(records); err != nil {
		return nil, err
	} else if r != f.first {
		if records, err = r.recordsOf(name); err != nil {
			return nil, err
		}
	}
	b := newBuilder(r, name)
	if d := r.byName[strings.ToLower(name)]; d != nil {
		b.root.Cell = d.key.cell()
	}
	if f.options.Supplement != nil {
		records = f.options.Supplement.sortIn(b, records, f.namesOf(name))
	}
	if err := b.join(records); err != nil {
		return nil, err
	}
	b.finish(b.root)
	if len(b.root.children) == 0 {
		return nil, errors.New("the plan lists no bracing")
	}
	if len(b.hiddenRows) > 0 {
		b.note(Caution, "hidden-rows", b.hiddenRows[0], "Bracing that is hidden from view was counted: sheet %s, %s.", b.hiddenRows[0].Sheet, listRows(b.hiddenRows))
	}
	if f.options.Supplement != nil {
		if err := f.options.Supplement.apply(b, f.namesOf(name)); err != nil {
			return nil, err
		}
	}
	return b.plan, nil
}

// namesOf gives, in lower case, the names by which a supplement may refer to a plan.
func (f *File) namesOf(plan string) []string {
	names := []string{plan}
	if f.Plans() == 1 {
		names = append(names, f.Name, path.Base(f.Name), Stem(f.Name), strings.TrimSuffix(f.Name, path.Ext(f.Name)))
	}
	for i := range names {
		names[i] = strings.ToLower(names[i])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (r *reading) recordsOf(plan string) ([]*record, error) {
	own := r.byName[strings.ToLower(plan)]
	if own == nil {
		return r.shared.records, nil
	}
	if err := spreadsheetError(own.key.text); err != nil {
		return nil, &CellError{own.key.cell(), "Plan " + err.Error()}
	}
	if own.elements+r.shared.elements > r.limits.Elements {
		return nil, r.tooManyElements()
	}
	if r.shared.elements > 0 && len(r.drafts) > 1 {
		at := slices.IndexFunc(r.shared.records, func(rec *record) bool { return rec.speaksOf(r.words.element) })
		return nil, &CellError{Cell{Sheet: r.shared.records[at].sheet, Row: r.shared.records[at].row, Col: 1}, "the file holds several plans, and this row does not say which one it belongs to"}
	}
	return slices.Concat(r.shared.records, own.records), nil
}

// readingFor gives the reading of the file under the standard that these records name.
func (f *File) readingFor(records []*record) (*reading, error) {
	named, cell := "", Cell{}
	if e := standardIn(records); e != nil {
		named, cell = e.text, e.cell()
	} else if len(f.first.drafts) <= 1 {
		return f.first, nil
	}
	id, schema, err := f.options.Standards(named)
	if err != nil {
		return nil, &CellError{cell, err.Error()}
	}
	if id == f.first.standard {
		return f.first, nil
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.others[id] == nil {
		book, err := f.open()
		if err != nil {
			return nil, err
		}
		defer book.Close()
		r, err := f.readAs(book, id, schema)
		if err != nil {
			return nil, err
		}
		if f.others == nil {
			f.others = map[string]*reading{}
		}
		f.others[id] = r
	}
	return f.others[id], nil
}

// Cells yields every filled cell as it was typed, sheet by sheet and row by row.
func (f *File) Cells() iter.Seq2[Cell, string] {
	return func(yield func(Cell, string) bool) {
		book, err := f.open()
		if err != nil {
			return // Read has opened the same bytes
		}
		defer book.Close()
		for _, sheet := range book.Sheets {
			for row, err := range sheet.Rows {
				if err != nil {
					return
				}
				for _, cell := range row.Cells {
					if !cell.Covered && !yield(Cell{Sheet: sheet.Name, Row: row.Number, Col: cell.Col}, cell.Text) {
						return
					}
				}
			}
		}
	}
}

// isHeading reports whether the text names a key or a field of the default standard, or one of the user's columns.
func (o Options) isHeading() func(text string) bool {
	_, schema, err := o.Standards("")
	if err != nil {
		return func(string) bool { return false }
	}
	words := schema.vocabulary().withColumns(o.Columns)
	return func(text string) bool {
		m, _ := words.lookupLabel(tidy(text))
		return m.known()
	}
}
