// Package marked gives a designer's own PDF back with the findings on it, and cuts pictures of them from its pages.
package marked

import (
	"fmt"
	"image/color"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Colours are dark enough to carry white lettering.
var (
	red   = color.RGBA{192, 28, 40, 255}
	amber = color.RGBA{176, 104, 0, 255}
	blue  = color.RGBA{28, 92, 168, 255}
	green = color.RGBA{24, 122, 60, 255}
	grey  = color.RGBA{96, 100, 108, 255}
	black = color.RGBA{20, 20, 24, 255}
	white = color.RGBA{255, 255, 255, 255}
)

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

// Locate gives each of a plan's results the page and the box of its cell, and its error the page.
func Locate(file *ingest.File, e *digest.Entry) {
	for i := range e.Results {
		f := &e.Results[i]
		if place := file.Place(f.At()); place.Page > 0 {
			for side, points := range place.Box {
				place.Box[side] = math.Round(points*10) / 10
			}
			f.Page, f.Box = place.Page, &place.Box
		}
	}
	// The message may name several cells, which mean nothing to someone who has only the PDF.
	var pages []string
	for _, found := range cellName().FindAllStringSubmatch(e.Error, -1) {
		row, _ := strconv.Atoi(found[2])
		if place := file.Place(ingest.Cell{Sheet: found[1], Row: row}); place.Page > 0 {
			pages = words.AppendNew(pages, strconv.Itoa(place.Page))
		}
	}
	if pages != nil {
		e.Error += fmt.Sprintf(" (%s %s of the PDF)", words.Nouns(len(pages), "page"), words.List(pages))
	}
}

var cellName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(\p{Lu}[\p{Ll} ]*)![A-Z]+(\d+)`) })

// An item is one numbered entry of the verdict page. Its number is printed beside each of its cells.
type item struct {
	number  int
	colour  color.RGBA
	heading string
	// remarks are the sentences, each with the cell that it is about.
	remarks []remark
	change  string
}

type remark struct {
	text string
	cell ingest.Cell
	// aside marks a mere warning about a subject that is at fault for something else.
	aside bool
}

// itemsOf gives what must be put right, and then what else was found. It numbers them on from a count.
func itemsOf(e *digest.Entry, count int) (faults, others []item) {
	const mostChanges = 12
	if e.Error != "" {
		return []item{{count + 1, red, "Not read", []remark{{text: e.Error, cell: e.ErrorCell()}}, ""}}, nil
	}
	cited := func(f *digest.Finding, sentence string) remark {
		return remark{text: join(f.StatusText()+":", sentence, words.Bracketed(f.Clause)), cell: f.At()}
	}
	subjects, rest := e.Faults()
	for _, fault := range subjects {
		count++
		it := item{number: count, colour: colourOf(fault.Findings[0].Status), heading: fault.Subject}
		for _, f := range fault.Findings {
			r := cited(f, f.Predicate())
			r.aside = f.Status == rules.Warn
			it.remarks = append(it.remarks, r)
		}
		it.change = join(words.Labelled("Suggestion: ", fault.Suggestion(mostChanges)), fault.Unmended)
		faults = append(faults, it)
	}
	for _, f := range rest {
		count++
		others = append(others, item{
			number: count, colour: colourOf(f.Status), remarks: []remark{cited(f, f.Sentence())},
		})
	}
	return faults, others
}

func join(texts ...string) string { return strings.Join(words.WithoutBlanks(texts...), " ") }

// Write writes the file with a highlight and a note on each finding's figure, and each plan's verdict at the end.
func Write(w io.Writer, file *ingest.File, entries []*digest.Entry, version string) error {
	m, verdicts, count := &marker{file: file}, &pages{}, 0
	for _, e := range entries {
		faults, others := itemsOf(e, count)
		count += len(faults) + len(others)
		for _, it := range slices.Concat(faults, others) {
			m.add(it)
		}
		verdicts.writeVerdict(file, e, faults, others, version)
	}
	return pdf.WriteMarked(w, file.Data, pdf.Markup{Marks: m.marks, Pages: verdicts.finish()})
}

type marker struct {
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
		if r.aside {
			continue
		}
		if notes[r.cell] == nil {
			cells = append(cells, r.cell)
		}
		notes[r.cell] = append(notes[r.cell], r.text)
	}
	for _, cell := range cells {
		place := m.file.Place(cell)
		if place.Page == 0 || len(m.marks) == mostMarks {
			continue
		}
		mark := pdf.Mark{
			Page: place.Page, Box: boxOf(place).Grow(2, 1), Colour: it.colour, Label: strconv.Itoa(it.number),
		}
		lines := words.WithoutBlanks(slices.Concat([]string{it.heading}, notes[cell], []string{it.change})...)
		mark.Note = mark.Label + ". " + strings.Join(lines, "\n")
		mark.Tag = m.tagFor(mark, boxOf(m.file.Surroundings(cell)))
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

// tagFor finds room for a number beside the table, where it hides no figure: on the left, or failing that the right.
func (m *marker) tagFor(mark pdf.Mark, table pdf.Box) pdf.Box {
	const clearance, gap = 9, 1.5
	height := min(max(min(mark.Box.Height(), mark.Box.Width()), 7), 12)
	width := height * (0.6 + 0.45*float64(len(mark.Label)))
	tag := pdf.Box{Top: mark.Box.Y() - height/2, Bottom: mark.Box.Y() + height/2}
	isTaken := func(other pdf.Mark) bool {
		return other.Page == mark.Page && other.Tag.OverlapX(tag) > 0 && other.Tag.OverlapY(tag) > 1
	}
	for tag.Right = table.Left - clearance; tag.Right > width; tag.Right -= width + gap {
		if tag.Left = tag.Right - width; !slices.ContainsFunc(m.marks, isTaken) {
			return tag
		}
	}
	for tag.Left = table.Right + clearance; ; tag.Left += width + gap {
		if tag.Right = tag.Left + width; !slices.ContainsFunc(m.marks, isTaken) {
			return tag
		}
	}
}
