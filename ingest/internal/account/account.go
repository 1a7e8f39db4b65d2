// Package account finds what a file holds that was unused, repeated or withdrawn, and raises doubts about it.
//
// Its aim is that a pass means that everything was either used or could not have changed the verdict.
// What is certain is acted on, and said. What is not becomes a Variant, for the engine to try.
package account

import (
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
func Settle(r *layout.Reading, variants ...Variant) *File {
	f := &File{Reading: r, variants: variants}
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
