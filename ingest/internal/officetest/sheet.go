package officetest

import (
	"errors"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"
)

type cell struct {
	text         string
	bold, struck bool
	// wide says that the cell is merged with the next.
	wide bool
}

type row []cell

func texts(texts ...string) (r row) {
	for _, text := range texts {
		r = append(r, cell{text: text})
	}
	return r
}

func title(words ...string) row {
	r := texts(words...)
	for i := range r {
		r[i].bold = true
	}
	return r
}

func (r row) blank() bool { return !slices.ContainsFunc(r, func(c cell) bool { return c.text != "" }) }

// A block is some rows that stand together, with a blank row beneath them.
type block struct {
	rows []row
	// table says that a print may rule the rows.
	table  bool
	beside *block
}

func (b *block) columns() (most int) {
	for _, r := range b.rows {
		most = max(most, len(r))
	}
	return most
}

type sheet struct {
	name   string
	blocks []block
}

func (s *sheet) add(b block) {
	if b.rows != nil {
		s.blocks = append(s.blocks, b)
	}
}

// grid gives the rows of the sheet, with one blank column between blocks that stand side by side.
func (s *sheet) grid() (rows []row) {
	for _, b := range s.blocks {
		joined := slices.Clone(b.rows)
		if b.beside != nil {
			for i, right := range b.beside.rows {
				if i == len(joined) {
					joined = append(joined, nil)
				}
				joined[i] = slices.Concat(joined[i], make(row, b.columns()+1-len(joined[i])), right)
			}
		}
		rows = append(append(rows, joined...), nil)
	}
	return rows
}

// Workbook gives the calculation as an Excel file.
func (c *Calculation) Workbook() ([]byte, error) {
	book := excelize.NewFile()
	margin := habit(c, "margin", 0, 0, 1)
	problems := []error{book.SetSheetName("Sheet1", c.sheets[0].name)}
	for _, s := range c.sheets {
		_, err := book.NewSheet(s.name)
		problems = append(problems, err)
		for y, r := range s.grid() {
			for x, cell := range r {
				problems = append(problems, cell.write(book, s.name, 1+margin+x, 1+margin+y))
			}
		}
	}
	data, err := book.WriteToBuffer()
	if err = errors.Join(append(problems, err)...); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}

func (c cell) write(book *excelize.File, sheet string, x, y int) error {
	if c.text == "" {
		return nil
	}
	ref, _ := excelize.CoordinatesToCellName(x, y)
	next, _ := excelize.CoordinatesToCellName(x+1, y)
	if c.bold || c.struck {
		style, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: c.bold, Strike: c.struck}})
		if err = errors.Join(err, book.SetCellStyle(sheet, ref, ref, style)); err != nil {
			return err
		}
	}
	if c.wide {
		if err := book.MergeCell(sheet, ref, next); err != nil {
			return err
		}
	}
	if number, err := strconv.ParseFloat(c.text, 64); err == nil {
		return book.SetCellFloat(sheet, ref, number, -1, 64)
	}
	return book.SetCellStr(sheet, ref, c.text)
}
