// Package workbook writes annotated copies of plans, and blank templates.
package workbook

import (
	"errors"
	"io"
	"path"
	"strings"

	"bracecheck/ingest"
	"bracecheck/internal/ooxml"
	"bracecheck/reports/internal/xlsx"
)

// Extension gives the extension that a file's annotated copy must have.
func Extension(file *ingest.File) string {
	if file.Macros || file.Workbook && strings.EqualFold(path.Ext(file.Name), ".xlsm") {
		return ".xlsm"
	}
	return ".xlsx"
}

// An annotatedCopy is a workbook being made of one file and its plans.
type annotatedCopy struct {
	book    *xlsx.Book
	file    *ingest.File
	plans   []*Annotation
	version string

	// tables holds each sheet's tables, from the top down.
	tables map[string][]ingest.Table
	// earlierColumns gives, by sheet and heading, where an earlier run put its columns.
	earlierColumns map[string]map[string]int
	// remarks say how the copy differs from its file, besides what is always added.
	remarks []string
}

// Write writes the annotated copy of a file, given an annotation for each of its plans.
func Write(w io.Writer, file *ingest.File, plans []*Annotation, version string) error {
	if len(plans) == 0 {
		return errors.New("there is no plan to annotate")
	}
	c := annotatedCopy{file: file, plans: plans, version: version, tables: map[string][]ingest.Table{}}
	for _, table := range file.Tables {
		c.tables[table.Sheet] = append(c.tables[table.Sheet], table)
	}
	if file.Workbook {
		book, err := c.spliced()
		if err == nil {
			defer book.Close()
			return book.Write(w)
		}
		c.remarks = []string{"The workbook could not be added to, because " + err.Error() + ". So this one was " +
			"written afresh: it has the values in their places, but not the formulas, formats, notes or macros."}
	}
	c.book = c.fresh()
	defer c.book.Close()
	if err := c.annotate(); err != nil {
		return err
	}
	return c.book.Write(w)
}

// spliced annotates the user's own workbook. It works on its own annotatedCopy, so that a failure leaves no trace.
func (c annotatedCopy) spliced() (_ *xlsx.Book, err error) {
	if c.book, err = xlsx.Open(c.file.Data, Extension(c.file) == ".xlsm"); err != nil {
		return nil, err
	}
	if c.book.Unsigned {
		c.remarks = append(c.remarks, "The digital signature was left out, since it does not hold for a changed copy.")
	}
	if err := c.annotate(); err != nil {
		c.book.Close()
		return nil, err
	}
	return c.book, nil
}

func (c *annotatedCopy) annotate() error {
	if c.book.Mentions(ingest.Marker) {
		c.removeEarlierMarks()
	}
	c.markCells()
	c.addColumns()
	c.addSheets()
	return c.book.Finish()
}

func addressOf(cell ingest.Cell) ooxml.Address { return ooxml.Address{Col: cell.Col, Row: cell.Row} }
