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
	first   *reading
	// titled is the standard that a title names, for plans that name none of their own.
	titled string
	// printed is the open book of a PDF, which costs too much to open twice; print says where its cells stand.
	printed *grid.Book
	print   *grid.Print
	mu      sync.Mutex
	// others holds further readings, for plans that follow other standards and for trying other headings.
	others map[string]func() (*reading, error)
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
	f.others = map[string]func() (*reading, error){}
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
	if f.first, err = f.readFirst(book); err != nil {
		return nil, err
	}
	f.Layouts = describe(f.first.Reading)
	if err := f.first.OnlyWithdrawn(); err != nil {
		return f, published(err)
	}
	if !slices.ContainsFunc(f.Tables, func(t Table) bool { return t.Rows > 0 }) {
		return f, ErrNoSchedule
	}
	return f, nil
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
func (f *File) Plans() int { return max(1, len(f.first.Drafts)) }

// PlanName gives the name of the i-th plan: its key, or the file's name.
func (f *File) PlanName(i int) string {
	if len(f.first.Drafts) == 0 {
		return Stem(f.Name)
	}
	return f.first.Drafts[i].Key.Text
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
