package grid

import (
	"bytes"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"bracecheck/internal/ooxml"
)

// formulas is what a workbook says of its saved values, and the means of working them out again.
type formulas struct {
	// calculated is set once the workbook is known to have been saved by a program that works out formulas.
	calculated bool
	// stale is set if the workbook asks to be worked out when it is opened, or was saved without being worked out.
	stale bool
	// manual is set if it is worked out only on request, which by default includes saving.
	manual bool

	calculator    *excelize.File
	opened, tried bool
	// conditionsTried counts against mostFormulas.
	conditionsTried int
}

const (
	// largestCalculated is the unpacked size above which nothing is worked out: excelize holds whole sheets to do it.
	largestCalculated = 32 << 20
	// mostFormulas bounds the saved values that are tested, and the conditions that are tried.
	mostFormulas = 50_000
)

func (f *formulas) readSettings(settings ooxml.Element) {
	f.manual = settings.Attr("calcMode") == "manual"
	f.stale = ooxml.IsTrue(settings.Attr("fullCalcOnLoad")) || !isOn(settings.Attr("calcCompleted")) ||
		f.manual && !isOn(settings.Attr("calcOnSave"))
}

func (f *formulas) close() {
	if f.calculator != nil {
		_ = f.calculator.Close() // it only removes temporary files
	}
}

// settle gives a formula's cell the value that it should be read with.
func (r *rowReader) settle(cell storedCell) storedCell {
	f, saved := &r.formulas, r.meaning(cell, plainFormat).whole
	// Libraries that cannot calculate save a formula with no value, or with 0.
	f.calculated = f.calculated || saved != "0" && saved != ""
	unsaved := !cell.saved || saved == "0" && !f.calculated
	if !unsaved && (!f.stale && !f.manual || fleeting.MatchString(cell.formula)) {
		return cell
	}
	r.workOut()
	worked, known := r.worked[cell.at]
	doubt := Note{Sheet: r.name, Row: cell.at.Row, Col: cell.at.Col}
	switch {
	case known && cell.saved && agree(worked, saved):
		return cell
	case known:
		if !unsaved && saved != "0" && saved != "" {
			doubt.Kind, doubt.Text = "stale-formula", fmt.Sprintf("The formula in %s!%s was saved as %s, but comes "+
				"to %s, which was used. Recalculate the workbook and save it.", r.name, cell.at, saved, worked)
			r.noteSome(doubt)
		}
		r.row.Worked = r.row.Worked || unsaved
		cell.value, cell.kind = richText{whole: worked}, ""
	case !cell.saved || saved == "0" && unsaved && f.stale:
		cell.value, cell.kind = richText{whole: Uncalculated}, "e"
	case f.stale && cell.kind != "e":
		doubt.Kind, doubt.Text = "unconfirmed-formula", fmt.Sprintf("The workbook is waiting to be recalculated, "+
			"and the formula in %s!%s cannot be worked out here, so its saved value was used. "+
			"Open the workbook in Excel and save it.", r.name, cell.at)
		r.noteSome(doubt)
	}
	return cell
}

// noteSome keeps a sheet full of formulas from burying every other note.
func (w *worksheet) noteSome(note Note) {
	const most = 5
	count := 0
	for _, earlier := range w.book.Notes {
		if earlier.Kind == note.Kind && earlier.Sheet == note.Sheet {
			count++
		}
	}
	if count < most {
		w.note(note)
	}
}

// fleeting matches a formula whose value depends on when or where it is worked out.
var fleeting = regexp.MustCompile(`(?i)\b(TODAY|NOW|RAND|RANDBETWEEN|CELL|INFO)\(`)

func agree(a, b string) bool {
	x, errA := strconv.ParseFloat(a, 64)
	y, errB := strconv.ParseFloat(b, 64)
	return a == b || errA == nil && errB == nil && math.Abs(x-y) <= 1e-9*math.Abs(y)
}

// A formulaCell is a formula with its saved value, if it has one.
type formulaCell struct {
	sheet         *worksheet
	at            ooxml.Address
	value         string
	saved, pinned bool
}

// workOut works out every formula of the workbook, once.
func (w *workbook) workOut() {
	if w.formulas.tried {
		return
	}
	if w.formulas.tried = true; !w.openCalculator() {
		return
	}
	cells := w.listFormulas()
	// excelize takes a cell that it cannot work out for a blank, and gives those that use it a wrong value.
	// So each such cell is pinned to its saved value, or to an error, and the rest are worked out again.
	const mostRounds = 4
	for range mostRounds {
		var failed []*formulaCell
		for _, cell := range cells {
			if cell.pinned {
				continue
			}
			if value, ok := w.calculate(cell.sheet.name, cell.at); ok {
				cell.sheet.worked[cell.at] = value
			} else {
				failed = append(failed, cell)
			}
		}
		if len(failed) == 0 {
			w.forgetGuesses(cells)
			return
		}
		for _, cell := range failed {
			cell.pin()
		}
		for _, sheet := range w.sheets {
			clear(sheet.worked)
		}
	}
}

// forgetGuesses drops each value that would change if a cell of unknown value were very large or very small.
// Pinning such a cell to an error is not enough, since excelize's sums pass over errors.
func (w *workbook) forgetGuesses(cells []*formulaCell) {
	for _, extreme := range []string{"987654321", "-987654321"} {
		unknown := false
		for _, cell := range cells {
			if cell.pinned && !cell.saved {
				unknown = cell.sheet.setFormula(cell.at, extreme) || unknown
			}
		}
		if !unknown {
			return
		}
		for _, cell := range cells {
			if value, _ := w.calculate(cell.sheet.name, cell.at); value != cell.sheet.worked[cell.at] {
				delete(cell.sheet.worked, cell.at)
			}
		}
	}
}

func (w *workbook) listFormulas() (cells []*formulaCell) {
	saved := 0
	for _, sheet := range w.sheets {
		sheet.worked = map[ooxml.Address]string{}
		_ = sheet.scanRows(func(s *ooxml.Scanner) { // damage is reported when the sheet is read
			r := &rowReader{worksheet: sheet, Scanner: s}
			r.each(func(cell storedCell) {
				if !cell.isFormula {
					return
				}
				value := r.meaning(cell, plainFormat).whole
				found := &formulaCell{sheet: sheet, at: cell.at, value: value}
				if found.saved = cell.saved && (value != "0" || w.formulas.calculated); found.saved {
					saved++
				}
				if !found.saved || saved <= mostFormulas {
					cells = append(cells, found)
				}
			}, func() bool { return true })
		})
	}
	return cells
}

func (c *formulaCell) pin() {
	formula := `"` + strings.ReplaceAll(c.value, `"`, `""`) + `"`
	if _, err := strconv.ParseFloat(c.value, 64); !c.saved || strings.HasPrefix(c.value, "#") {
		formula = "NA()"
	} else if err == nil || c.value == "TRUE" || c.value == "FALSE" {
		formula = c.value
	}
	c.pinned = true
	c.sheet.setFormula(c.at, formula)
}

func (w *workbook) openCalculator() bool {
	f := &w.formulas
	if !f.opened && w.unpacked <= largestCalculated {
		guarded(func() {
			limit := excelize.Options{UnzipSizeLimit: w.limits.UnpackedBytes}
			if file, err := excelize.OpenReader(bytes.NewReader(w.data), limit); err == nil {
				f.calculator = file
			}
		})
	}
	f.opened = true
	return f.calculator != nil
}

// guarded lets a panic over the user's formula, which may be anything, cost that formula alone.
func guarded(work func()) {
	defer func() { _ = recover() }()
	work()
}

func (w *workbook) calculate(sheet string, at ooxml.Address) (value string, ok bool) {
	guarded(func() {
		var err error
		value, err = w.formulas.calculator.CalcCellValue(sheet, at.String(), excelize.Options{RawCellValue: true})
		ok = err == nil
	})
	return value, ok
}

// setFormula changes the calculator's copy of a cell.
func (w *worksheet) setFormula(at ooxml.Address, formula string) (ok bool) {
	guarded(func() { ok = w.formulas.calculator.SetCellFormula(w.name, at.String(), formula) == nil })
	return ok
}
