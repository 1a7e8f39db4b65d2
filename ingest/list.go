package ingest

import (
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"

	"github.com/gocarina/gocsv"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

// List is a plain table with one header row, such as a product list, in any form that a plan file may take.
type List struct {
	Name   string
	Header []string
	// Rows gives the row number of each item.
	Rows []int

	headerRow int
	items     [][]string
}

// ReadList reads a list from a CSV file or the first sheet of a workbook.
func ReadList(name string, data []byte) (*List, error) {
	limits := Limits{}.orDefaults()
	book, err := grid.Open(data, grid.Limits{UnpackedBytes: limits.UnpackedBytes, Rows: limits.Rows})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	defer book.Close()
	list := &List{Name: name}
	for _, sheet := range book.Sheets[:min(1, len(book.Sheets))] {
		for row, err := range sheet.Rows {
			if err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			texts := make([]string, max(len(list.Header), row.Cells[len(row.Cells)-1].Col))
			for _, cell := range row.Cells {
				texts[cell.Col-1] = wording.Tidy(cell.Text)
			}
			switch {
			case strings.Join(texts, "") == "":
			case list.Header == nil:
				list.Header, list.headerRow = texts, row.Number
			case len(texts) > len(list.Header):
				return nil, fmt.Errorf("%s:%d: the row has more cells than the header; put text that holds a comma "+
					"in quotes", name, row.Number)
			default:
				list.items, list.Rows = append(list.items, texts), append(list.Rows, row.Number)
			}
		}
	}
	if list.Header == nil {
		return nil, fmt.Errorf("%s: the file is empty", name)
	}
	for _, sheet := range book.Sheets[1:] {
		if !sheet.Hidden && list.continuesOn(sheet) {
			return nil, fmt.Errorf("%s: sheet %s has the same headings as the first, and would not be read; "+
				"put the list on one sheet", name, sheet.Name)
		}
	}
	return list, nil
}

// continuesOn reports whether a sheet begins with the list's own headings, and has rows beneath them.
func (l *List) continuesOn(sheet grid.Sheet) bool {
	headed := false
	for row, err := range sheet.Rows {
		if err != nil || headed {
			return headed
		}
		unknown := func(cell grid.Cell) bool { return !l.Has(cell.Text) }
		if headed = len(row.Cells) > 1 && !slices.ContainsFunc(row.Cells, unknown); !headed {
			break
		}
	}
	return false
}

// Has reports whether the list has a column, whatever its case, spacing or punctuation.
func (l *List) Has(column string) bool {
	return slices.ContainsFunc(l.Header, func(heading string) bool {
		return wording.Fold(heading) == wording.Fold(column)
	})
}

// Decode fills a pointer to a slice of structs tagged for gocsv. Their fields must be strings:
// gocsv reads a blank as 0 and "1,200" as 1.2.
func (l *List) Decode(into any, required ...string) error {
	for _, column := range required {
		if !l.Has(column) {
			return fmt.Errorf("%s:%d: there is no column %q; the header needs %s", l.Name, l.headerRow, column,
				strings.Join(required, ", "))
		}
	}
	header := slices.Clone(l.Header)
	for field := range reflect.TypeOf(into).Elem().Elem().Fields() {
		tag := field.Tag.Get("csv")
		for at, heading := range header {
			if tag == "" || tag == "-" || wording.Fold(heading) != wording.Fold(tag) {
				continue
			}
			if slices.Contains(header[:at], tag) {
				return fmt.Errorf("%s:%d: the column %q stands twice", l.Name, l.headerRow, tag)
			}
			header[at] = tag
		}
	}
	rows := decodedRows(append([][]string{header}, l.items...))
	if err := gocsv.UnmarshalCSV(&rows, into); err != nil {
		return fmt.Errorf("%s: %w", l.Name, err)
	}
	return nil
}

// decodedRows hands gocsv rows that have already been split.
type decodedRows [][]string

func (d *decodedRows) Read() ([]string, error) {
	if len(*d) == 0 {
		return nil, io.EOF
	}
	row := (*d)[0]
	*d = (*d)[1:]
	return row, nil
}

func (d *decodedRows) ReadAll() ([][]string, error) { return *d, nil }

// ParseNumber reads a number that has no unit, and refuses one whose comma could be read two ways.
func ParseNumber(text string) (float64, error) {
	reading, err := number.Parse(wording.Tidy(text))
	switch {
	case err != nil || reading.Unit != "":
		return 0, number.ErrNotANumber
	case reading.Separator == ',':
		return 0, errors.New("could be read two ways; write it without a comma")
	}
	return reading.Value, nil
}

// SameName reports whether two names differ only in case, spacing or punctuation.
func SameName(a, b string) bool { return wording.Fold(a) == wording.Fold(b) }
