package account

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// A Plan is the account of one plan: the rows that count, and the doubts about them.
type Plan struct {
	Records  []*layout.Record
	Notes    []located.Note
	Variants []Variant

	words *vocabulary.Vocabulary
	// groups are the levels above an element, from the top: block, direction and line.
	groups []*vocabulary.Level
}

// Review accounts for the rows of one plan. It changes nothing that it is given, so plans may be reviewed at once.
func (f *File) Review(d layout.Draft) *Plan {
	p := &Plan{Records: d.Records, words: f.Words}
	if element := f.Words.Element; element != nil && len(element.Chain) > 1 {
		p.groups = element.Chain[:len(element.Chain)-1]
		p.reconcile(d.Totals, d.Withdrawn)
		p.joinSpellings()
		p.leaveOut(d.Withdrawn)
		p.question(f.Sentences)
		p.findStoreys()
		p.findCopies()
		p.findPastedRows()
		p.findListedTypes()
	}
	p.Variants = append(p.Variants[:min(len(p.Variants), 2*mostVariants)], f.variants...)
	return p
}

func (p *Plan) note(doubt located.Doubt, kind string, cell located.Cell, format string, args ...any) {
	if len(p.Notes) < layout.MostNotes {
		p.Notes = append(p.Notes, located.Note{Doubt: doubt, Kind: kind, Cell: cell,
			Text: fmt.Sprintf(format, args...)})
	}
}

func omission(kind string, cell located.Cell, format string, args ...any) located.Note {
	return located.Note{Doubt: located.Omission, Kind: kind, Cell: cell, Text: fmt.Sprintf(format, args...)}
}

// schedules reports whether a row lists an element, and does not merely add to one that is listed elsewhere.
func schedules(v *vocabulary.Vocabulary, rec *layout.Record) bool {
	return rec.Table != nil && rec.SpeaksOf(v.Element) && rec.Table.Makes[v.Element.Index]
}

func (p *Plan) elements() []*layout.Record {
	return slices.DeleteFunc(slices.Clone(p.Records), func(rec *layout.Record) bool { return !schedules(p.words, rec) })
}

// placeOf gives a text that is the same for all rows within one subject at this depth: 1 is a block.
func (p *Plan) placeOf(rec *layout.Record, depth int) string {
	place := rec.KeyText(p.groups[:depth])
	if rec.Alias != nil && depth > 0 {
		place = layout.KeyOf(rec.Alias.Text) + place
	}
	return place
}

// listRows names rows, as in "Sheet Bracing, rows 3, 4".
func listRows(records []*layout.Record) string {
	var cells []located.Cell
	for _, rec := range records {
		if rec.Sheet == records[0].Sheet {
			cells = append(cells, rec.Cell())
		}
	}
	text := "Sheet " + records[0].Sheet + ", " + located.ListRows(cells)
	if records[0].Table != nil && records[0].Table.Turned {
		text = "Sheet " + records[0].Sheet + ", the column at " + cells[0].Ref()
		cells = cells[:1]
	}
	if more := len(records) - len(cells); more > 0 {
		text += fmt.Sprintf(" and %d elsewhere", more)
	}
	return text
}
