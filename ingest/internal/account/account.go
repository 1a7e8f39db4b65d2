// Package account finds what a file holds that was unused, repeated or withdrawn, and raises doubts about it.
//
// Its aim is that a pass means that everything was either used or could not have changed the verdict.
// What is certain is acted on, and said. What is not becomes a Variant, for the engine to try.
package account

import (
	"fmt"
	"slices"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
)

// A Variant is another way to read a plan: with more headings mapped, or from other rows.
type Variant struct {
	// Note is the omission to report if the plan fails when it is read so.
	Note located.Note
	// Likely is set where anything short of a pass is enough for that.
	Likely  bool
	Columns []vocabulary.Column
	// Without are the rows that it leaves out, and With those that it adds.
	Without, With []*layout.Record
}

// Apply gives the rows of the variant.
func (v Variant) Apply(records []*layout.Record) []*layout.Record {
	return append(without(records, v.Without), v.With...)
}

func without(records, dropped []*layout.Record) []*layout.Record {
	drop := make(map[*layout.Record]bool, len(dropped))
	for _, rec := range dropped {
		drop[rec] = true
	}
	return slices.DeleteFunc(slices.Clone(records), func(rec *layout.Record) bool { return drop[rec] })
}

// mostVariants bounds the trials of each kind, since each costs as much as checking the plan.
const mostVariants = 8

// A File is the account of what all of a file's plans share.
type File struct {
	*layout.Reading
	// UnreadColumns are the headings of the columns of figures that were not used.
	UnreadColumns []string

	variants []Variant
}

// Settle accounts for a whole file, before it is divided into plans. It takes from the reading what is no part of any.
func Settle(r *layout.Reading) *File {
	f := &File{Reading: r}
	f.applyLegends()
	f.dropLoneColumns()
	f.dropUnrelated()
	f.dropReferenceLists()
	f.readStatuses()
	f.noteWithdrawals()
	f.weighHeadings()
	f.weighSentences()
	f.listUnused()
	for _, note := range r.SheetNotes {
		if f.uses(note.Cell.Sheet) {
			r.Remark(note)
		}
	}
	return f
}

func (f *File) uses(sheet string) bool {
	return slices.ContainsFunc(f.Tables, func(t *layout.Table) bool { return t.Sheet == sheet && t.Rows > 0 }) ||
		slices.ContainsFunc(f.Labels, func(l *layout.Entry) bool { return l.Column.Sheet == sheet })
}

// records yields every row of every plan.
func (f *File) records(yield func(*layout.Record) bool) {
	for _, d := range append([]*layout.Draft{f.Shared}, f.Drafts...) {
		for _, rec := range d.Records {
			if !yield(rec) {
				return
			}
		}
	}
}

// drop takes the rows of these tables from every plan, and lists them as skipped.
func (f *File) drop(tables map[*layout.Table]bool, why string) {
	if len(tables) == 0 {
		return
	}
	for _, d := range append([]*layout.Draft{f.Shared}, f.Drafts...) {
		d.Records = slices.DeleteFunc(d.Records, func(rec *layout.Record) bool {
			if !tables[rec.Table] {
				return false
			}
			if rec.Table.Rows--; rec.SpeaksOf(f.Words.Element) {
				d.Elements--
			}
			f.Skip(layout.Skipped{Sheet: rec.Sheet, Row: rec.Row, Why: why})
			return true
		})
		d.Withdrawn = slices.DeleteFunc(d.Withdrawn, func(rec *layout.Record) bool { return tables[rec.Table] })
		d.Totals = slices.DeleteFunc(d.Totals, func(total layout.Total) bool { return tables[total.Table] })
	}
}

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
