// Package marked gives a designer's own PDF back with the findings on it, and cuts pictures of them from its pages.
package marked

import (
	"image/color"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/paper"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// The marked copy has the colours of the program's other PDFs.
var red, amber, blue, green, grey, black, white = paper.Red, paper.Amber, paper.Blue, paper.Green, paper.Grey, paper.Black,
	paper.White

func colourOf(status rules.Status) color.RGBA {
	switch status {
	case rules.Fail:
		return red
	case rules.Warn:
		return amber
	case rules.Unchecked:
		return blue
	}
	return grey
}

// An item is one numbered entry of the verdict page. Its number is printed beside each of its cells.
type item struct {
	label   string
	colour  color.RGBA
	heading string
	// remarks are the sentences, each with the cells that it is about.
	remarks []remark
	change  string
}

type remark struct {
	text, clause string
	// cells are those to mark. pages are those to name, even where there is no figure to mark.
	cells []ingest.Cell
	pages []int
}

// itemsOf gives what must be put right, and then what else was found. In a file of several plans, each number follows
// that of its plan.
func itemsOf(file *ingest.File, e *digest.Entry, plan string) (faults, others []item) {
	const mostChanges, mostNamed = 12, 12
	if at := e.ErrorCell(); e.Error != "" {
		said := remark{e.Problem(), "", []ingest.Cell{at}, []int{file.Place(at).Page}}
		return []item{{plan + "1", red, "Not read", []remark{said}, ""}}, nil
	}
	for _, found := range e.Items() {
		it := item{
			label: plan + found.Label(), colour: colourOf(found.Lead().Status), heading: found.Subject,
			change: words.Sentences(words.Labelled("Suggestion: ", found.Suggestion(mostChanges)), found.Unmended),
		}
		for _, point := range found.Points {
			for _, f := range point.Governing() {
				sentence := words.Sentences(point.Sentence(), point.Also(mostNamed))
				if found.Subject != "" {
					sentence = f.Predicate()
				}
				r := remark{text: f.StatusText() + ": " + sentence, clause: f.Clause}
				for _, about := range append([]*digest.Finding{f}, point.Alike()...) {
					// A check that could only not be confirmed has nothing to point at.
					if r.pages = append(r.pages, about.Page); about.Lacks() == "" || about.Status != rules.Warn {
						r.cells = append(r.cells, about.Cells()...)
					}
				}
				it.remarks = append(it.remarks, r)
			}
		}
		if found.Lead().AtFault() {
			faults = append(faults, it)
		} else {
			others = append(others, it)
		}
	}
	return faults, others
}

// Write writes the file with a highlight and a note on each finding's figure, and each plan's verdict at the end.
func Write(w io.Writer, file *ingest.File, entries []*digest.Entry, version string) error {
	m, verdicts := &marker{file: file, tagger: tagger{pages: map[int]*inkMap{}}}, &pages{}
	if m.document, _ = pdf.Open(file.Data, pdf.Limits{}); m.document != nil { // the marking reports any fault
		defer m.document.Close()
	}
	for i, e := range entries {
		plan := ""
		if len(entries) > 1 {
			plan = strconv.Itoa(i+1) + "."
		}
		faults, others := itemsOf(file, e, plan)
		for _, it := range slices.Concat(faults, others) {
			m.add(it)
		}
		verdicts.writeVerdict(e, faults, others, version)
	}
	if len(entries) > 0 && entries[0].Whole != nil {
		m.addDifferences(entries[0].Whole, file.Name)
	}
	return pdf.WriteMarked(w, file.Data, pdf.Markup{Marks: m.marks, Pages: verdicts.finish()})
}

type marker struct {
	tagger
	file  *ingest.File
	marks []pdf.Mark
}

func boxOf(place ingest.Place) pdf.Box {
	return pdf.Box{Left: place.Box[0], Top: place.Box[1], Right: place.Box[2], Bottom: place.Box[3]}
}

// mostMarks keeps a file that fails everywhere quick to write and to open. The verdict pages still list everything.
const mostMarks = 600

func (m *marker) add(it item) {
	var cells []ingest.Cell
	notes := map[ingest.Cell][]string{}
	for _, r := range it.remarks {
		for _, cell := range r.cells {
			if notes[cell] == nil {
				cells = append(cells, cell)
			}
			notes[cell] = words.AppendNew(notes[cell], words.Sentences(r.text, words.Bracketed(r.clause)))
		}
	}
	for _, cell := range cells {
		place := m.file.Place(cell)
		if place.Page == 0 || len(m.marks) == mostMarks {
			continue
		}
		mark := pdf.Mark{
			Page: place.Page, Box: boxOf(place).Grow(2, 1), Colour: it.colour, Label: it.label,
		}
		lines := words.WithoutBlanks(slices.Concat([]string{it.heading}, notes[cell], []string{it.change})...)
		mark.Note = mark.Label + ". " + strings.Join(lines, "\n")
		mark.Tag = m.place(mark, isSideways(m.file, cell))
		// The worst comes first, and a second colour over it would hide it.
		at := slices.IndexFunc(m.marks, func(other pdf.Mark) bool {
			return other.Page == mark.Page && other.Box == mark.Box
		})
		if at >= 0 {
			m.marks[at].Note += "\n\n" + mark.Note
			mark.Box = pdf.Box{}
		}
		m.marks = append(m.marks, mark)
	}
}

// isSideways reports whether a cell's row runs up or down its page, as it does in a table that is printed on its side.
func isSideways(file *ingest.File, cell ingest.Cell) bool {
	own := file.Place(cell)
	for _, col := range []int{cell.Col + 1, cell.Col - 1, cell.Col + 2} {
		other := file.Place(ingest.Cell{Sheet: cell.Sheet, Row: cell.Row, Col: col})
		if a, b := boxOf(own), boxOf(other); col > 0 && other.Page == own.Page && a != b {
			return math.Abs(a.Y()-b.Y()) > math.Abs(a.X()-b.X())
		}
	}
	return boxOf(own).Height() > 2*boxOf(own).Width()
}
