package marked

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
)

// Locate gives each of a plan's results the page and the box of its figure, and its error the page.
func Locate(file *ingest.File, e *digest.Entry) {
	findPrintedTotals(file, e)
	for i := range e.Results {
		f := &e.Results[i]
		if place := file.Place(f.Cells()[0]); place.Page > 0 {
			for side, points := range place.Box {
				place.Box[side] = math.Round(points*10) / 10
			}
			f.Page, f.Box = place.Page, &place.Box
		}
	}
	var sheets []string
	var pages []int
	for _, table := range file.Tables {
		sheets = words.AppendNew(sheets, table.Sheet)
	}
	e.InPages(sheets, func(cell ingest.Cell) int { return file.Place(cell).Page })
	// The message may name several cells, which mean nothing to someone who has only the PDF.
	for _, found := range cellName().FindAllStringSubmatch(e.Error, -1) {
		row, _ := strconv.Atoi(found[2])
		pages = append(pages, file.Place(ingest.Cell{Sheet: found[1], Row: row}).Page)
	}
	if named := words.Pages(pages); named != "" {
		e.Error += " (" + named + " of the PDF)"
	}
}

var cellName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(\p{Lu}[\p{Ll} ]*)![A-Z]+(\d+)`) })

const (
	// rowsOfTotals is how far beneath a table's last wall its totals may stand.
	rowsOfTotals = 4
	// rounding is how far a designer's total may be from ours, as a share of it, since they round each wall.
	rounding = 0.02
)

// rowsOf gives the rows that hold a total's table, from its title or demand down to where its sum may stand.
func rowsOf(f *digest.Finding) (first, last int) {
	total := f.Total()
	first = total.First.Row
	for _, cell := range []ingest.Cell{f.At(), total.Demand} {
		// A demand that is given once, far above, belongs to other tables too.
		if cell.Sheet == total.First.Sheet && cell.Row > 0 && (cell == f.At() || cell.Row >= first-rowsOfTotals) {
			first = min(first, cell.Row)
		}
	}
	return first, max(first, total.Last.Row) + rowsOfTotals
}

// findPrintedTotals looks, for each total that falls short, for the figure in its table that is nearest to it.
func findPrintedTotals(file *ingest.File, e *digest.Entry) {
	misses := map[*digest.Finding]float64{}
	for i := range e.Results {
		if f := &e.Results[i]; f.Total() != nil && f.Actual != nil {
			misses[f] = rounding * *f.Actual
		}
	}
	if len(misses) == 0 {
		return
	}
	for cell, text := range file.Cells() {
		figure, _, _ := strings.Cut(text, " ")
		number, err := strconv.ParseFloat(strings.ReplaceAll(figure, ",", ""), 64)
		if err != nil {
			continue
		}
		for f, least := range misses {
			total, miss := f.Total(), math.Abs(number-*f.Actual)
			first, last := rowsOf(f)
			if miss < least && cell != total.Demand && cell.Sheet == total.First.Sheet && cell.Row >= first && cell.Row <= last {
				misses[f], total.Printed = miss, cell
			}
		}
	}
}
