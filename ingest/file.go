package ingest

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"iter"
	"path"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest/internal/find"
	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/reconcile"
	"bracecheck/ingest/internal/region"
	"bracecheck/internal/pdf"
)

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
	// source is the name of a supplementary file.
	source string
	sheets []*region.Sheet
	// notes are what the format shows and the cells do not. partial is set if that is bracing which could not be read.
	notes               []Note
	partial, semicolons bool
	first               *reading
	// saved is the layout that fits the file, if any does.
	saved *SavedLayout
	// titled is the standard that a title names, for plans that name none of their own.
	titled string
	// printed is the open book of a PDF, which costs too much to open twice; print says where its cells stand.
	printed *grid.Book
	print   *grid.Print
	mu      sync.Mutex
	// others holds further readings, for plans that follow other standards.
	others map[string]func() *reading
}

// ErrNoSchedule is returned by Read for a file that opened but holds no plan.
var ErrNoSchedule = errors.New(`no schedule was found: no row has headings such as Direction, Line, Type and Length ` +
	`with data beneath; "bracecheck inspect" shows what was read, and a saved layout or --columns says what other headings mean`)

// Checksum gives the SHA-256 of a file's content, in hexadecimal.
func Checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// Read finds the plans in a file. A problem that is confined to one plan is reported by Plan instead.
// If the file could be opened but held no schedule, the File is returned with the error, to show what was seen.
func Read(name string, data []byte, options Options) (*File, error) {
	return read(name, "", data, options)
}

func read(name, source string, data []byte, options Options) (*File, error) {
	options.Limits = options.Limits.orDefaults()
	f := &File{Name: name, SHA256: Checksum(data), Data: data, options: options, source: source}
	f.others = map[string]func() *reading{}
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
	if f.sheets, err = region.Load(book); err != nil {
		return nil, err
	}
	f.takeNotes(book)
	if err := f.readFitted(); err != nil {
		return nil, err
	}
	f.Layouts = describe(f.first.Layout)
	if err := f.first.Refusal(options.Limits.Elements); err != nil {
		return f, err
	}
	if !slices.ContainsFunc(f.Tables, func(t Table) bool { return t.Rows > 0 }) {
		return f, ErrNoSchedule
	}
	return f, nil
}

// takeNotes keeps what a book says of itself, once all its sheets have been read.
func (f *File) takeNotes(book *grid.Book) {
	if f.semicolons = book.Delimiter == ';'; book.GuessedEncoding != "" {
		f.notes = append(f.notes, Note{Text: "The file is not UTF-8, so it was read as " + book.GuessedEncoding + "."})
	}
	for _, seen := range book.Notes {
		note := Note{Kind: seen.Kind, Text: seen.Text, Cell: Cell{Sheet: seen.Sheet, Row: seen.Row, Col: seen.Col}}
		if seen.Omission {
			note.Doubt = Omission
		} else if seen.Kind != "" {
			note.Doubt = Caution
		}
		f.notes, f.partial = append(f.notes, note), f.partial || seen.Unread
	}
}

func (f *File) open() (*grid.Book, error) {
	if f.printed != nil {
		return f.printed, nil
	}
	limits := f.options.Limits
	isPDF := pdf.Is(f.Data)
	if sizes := limits.sizes().For(isPDF); int64(len(f.Data)) > sizes.FileBytes {
		return nil, find.TooLarge(sizes)
	}
	if isPDF {
		return f.openPDF()
	}
	return grid.Open(f.Data, grid.Limits{UnpackedBytes: limits.UnpackedBytes, Rows: limits.Rows})
}

// Plans gives the number of plans in the file, which is at least one.
func (f *File) Plans() int { return max(1, len(f.first.Plans)) }

// PlanName gives the name of the i-th plan: its key, or the file's name.
func (f *File) PlanName(i int) string {
	if len(f.first.Plans) == 0 {
		return Stem(f.Name)
	}
	return f.first.Plans[i].Name.Text
}

// Plan parses the i-th plan and joins its rows.
func (f *File) Plan(i int) (*Plan, error) {
	name := f.PlanName(i)
	r, err := f.readingFor(name)
	if err != nil {
		return nil, err
	}
	var supplement *layout.Supplement
	if f.options.Supplement != nil {
		supplement = f.options.Supplement.forPlan(r, f.namesOf(name))
	}
	tree, err := r.Build(name, supplement, f.options.Limits.Elements)
	if err != nil {
		return nil, err
	}
	return reconcile.Plan(tree, r.standard), nil
}

// Stem gives a file's name without its folder or extension.
func Stem(name string) string {
	return strings.TrimSuffix(path.Base(name), path.Ext(name))
}

// namesOf gives, in lower case, the names by which a supplement may refer to a plan.
func (f *File) namesOf(plan string) []string {
	names := []string{plan}
	if f.Plans() == 1 {
		names = append(names, f.Name, path.Base(f.Name), Stem(f.Name), strings.TrimSuffix(f.Name, path.Ext(f.Name)))
	}
	if f.options.application != "" {
		names = append(names, f.options.application)
	}
	for i := range names {
		names[i] = strings.ToLower(names[i])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Cells yields every filled cell as it was typed, less what is struck through, sheet by sheet and row by row.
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
					at := Cell{Sheet: sheet.Name, Row: row.Number, Col: cell.Col}
					if !cell.Covered && cell.Text != "" && !yield(at, cell.Text) {
						return
					}
				}
			}
		}
	}
}
