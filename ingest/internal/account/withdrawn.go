package account

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// noteWithdrawals says which sheets and tables were left out, and asks where nothing has taken their place.
func (f *File) noteWithdrawals() {
	v := f.Words
	if len(f.Withdrawals) == 0 || v.Element == nil {
		return
	}
	// A direction of a block is the least that a new version replaces.
	above := append([]*vocabulary.Level{v.Levels[0]}, v.Element.Chain[:min(2, len(v.Element.Chain)-1)]...)
	live := map[string]bool{}
	for rec := range f.records {
		if schedules(v, rec) {
			live[rec.KeyText(above)] = true
		}
	}
	for _, w := range f.Withdrawals {
		what := fmt.Sprintf("Sheet %s, from row %d, is marked %q", w.Cell.Sheet, w.Cell.Row, w.Text)
		if w.Whole {
			what = fmt.Sprintf("Sheet %q is marked by its name as not to be used", w.Text)
		}
		unreplaced := slices.IndexFunc(w.Records, func(rec *layout.Record) bool {
			return schedules(v, rec) && rec.Keys[above[1].Index] != nil && !live[rec.KeyText(above)]
		})
		switch {
		case unreplaced >= 0:
			f.Remark(omission("withdrawn", w.Cell, "%s, and was left out, but no other table schedules %s. "+
				"Add the current one, or delete this.", what, describe(w.Records[unreplaced], above[1:])))
		case len(w.Records) > 0:
			f.Remark(located.Note{Doubt: located.Caution, Kind: "withdrawn", Cell: w.Cell,
				Text: what + ", and was left out."})
		case !w.Whole && w.Revision == "":
			f.doubtStampBelow(w)
		}
	}
}

// doubtStampBelow asks about a stamp with nothing beneath it, which may be meant for the rows above.
func (f *File) doubtStampBelow(w *layout.Withdrawal) {
	v := Variant{Likely: true, Note: omission("withdrawn", w.Cell, "Sheet %s is marked %q at row %d, and its "+
		"bracing was counted. Delete the sheet or the mark.", w.Cell.Sheet, w.Text, w.Cell.Row)}
	for rec := range f.records {
		if rec.Sheet == w.Cell.Sheet && schedules(f.Words, rec) {
			v.Without = append(v.Without, rec)
		}
	}
	if v.Without != nil {
		f.variants = append(f.variants, v)
	}
}

// OnlyWithdrawn gives an error for a file all of whose bracing is marked as not to be used.
func (f *File) OnlyWithdrawn() error {
	at := slices.IndexFunc(f.Withdrawals, func(w *layout.Withdrawal) bool { return w.Elements > 0 })
	if at < 0 || f.Shared.Elements > 0 || len(f.Drafts) > 0 {
		return nil
	}
	w := f.Withdrawals[at]
	return &located.Error{Cell: w.Cell, Problem: fmt.Sprintf(
		"the only schedule is marked %q, so it was not checked; send the current one, or take the mark off", w.Text)}
}

func describe(rec *layout.Record, levels []*vocabulary.Level) string {
	var names []string
	for _, l := range levels {
		if key := rec.Keys[l.Index]; key != nil {
			names = append(names, l.Name+" "+wording.Clip(key.Text))
		}
	}
	return cmp.Or(strings.Join(names, ", "), "the table")
}

// readStatuses lets a column of statuses give the field that the pack names for it.
func (f *File) readStatuses() {
	field := f.Words.Fields[f.Words.Layout.Status]
	if field == nil {
		return
	}
	feeding := map[*layout.Column]*layout.Column{}
	for rec := range f.records {
		for _, e := range rec.Unread {
			if e.Column.Remarks != vocabulary.Statuses || !rec.SpeaksOf(field.Homes[0]) || rec.Value(field) != nil {
				continue
			}
			if _, known := field.Spelling(e.Text); known {
				if feeding[e.Column] == nil {
					e.Column.Feeds = true
					feeding[e.Column] = new(*e.Column)
					feeding[e.Column].Field = field
				}
				e.Column = feeding[e.Column]
				rec.Values = append(rec.Values, e)
			}
		}
	}
}

// leaveOut says which rows were withdrawn. What such a row gave for its line or its direction still holds,
// if that has other bracing: a demand is not withdrawn with the first wall.
func (p *Plan) leaveOut(withdrawn []*layout.Record) {
	if len(withdrawn) == 0 {
		return
	}
	why := "struck through"
	if status := withdrawn[0].Status; status.Text != "" {
		why = fmt.Sprintf("marked %q", wording.Clip(status.Text))
	}
	p.note(located.Caution, "withdrawn", withdrawn[0].Status.Cell(), "%s: bracing that is withdrawn was left out. "+
		"Cell %s is %s.", listRows(withdrawn), withdrawn[0].Status.Cell().Ref(), why)
	type fact struct {
		place string
		field *vocabulary.Field
	}
	homeOf := func(rec *layout.Record, field *vocabulary.Field) (depth int, place string) {
		depth = slices.Index(p.groups, field.Homes[0]) + 1
		return depth, p.placeOf(rec, depth)
	}
	given := map[fact]bool{}
	for _, rec := range p.Records {
		for depth := range len(p.groups) + 1 {
			given[fact{place: p.placeOf(rec, depth)}] = true
		}
		for _, e := range rec.Values {
			_, place := homeOf(rec, e.Column.Field)
			given[fact{place, e.Column.Field}] = true
		}
	}
	p.Records = slices.Clip(p.Records)
	var bare Variant
	for _, rec := range withdrawn {
		for _, e := range rec.Values {
			field := e.Column.Field
			depth, place := homeOf(rec, field)
			if depth == 0 && field.Homes[0].Index > 0 || given[fact{place, field}] {
				continue
			}
			given[fact{place, field}] = true
			kept := new(*rec)
			kept.Values, kept.Subjects, kept.Status = []layout.Entry{e}, p.groups[max(depth-1, 0):depth], nil
			if given[fact{place: place}] {
				p.Records = append(p.Records, kept)
				continue
			}
			// A position is all that a line needs to give.
			// Anything more, such as an outside wall, may outlast its bracing.
			if bare.With = append(bare.With, kept); !field.Running && bare.Note.Text == "" {
				bare.Note = omission("withdrawn", e.Cell(), "Sheet %s, row %d: all the bracing of %s is withdrawn, "+
					"but it gives %s. The plan would fail if that still stands; delete the row if it does not.",
					rec.Sheet, rec.Row, describe(rec, p.groups[:depth]), field.Label)
			}
		}
	}
	if bare.Note.Text != "" {
		p.Variants = append(p.Variants, bare)
	}
}

// question makes the plan do without the rows that a remark may withdraw:
// one beside them, or one that names their mark.
func (p *Plan) question(remarks []layout.Entry) {
	named := map[string]*layout.Entry{}
	for i, remark := range remarks {
		if !vocabulary.SaysGone(remark.Text) {
			continue
		}
		for _, word := range strings.FieldsFunc(remark.Text, func(r rune) bool {
			return strings.ContainsRune(" ,;:()&", r)
		}) {
			if wording.HasDigit(word) && !number.Is(word) {
				named[layout.KeyOf(word)] = &remarks[i]
			}
		}
	}
	var v Variant
	var status *layout.Entry
	for _, rec := range p.Records {
		by := rec.Status
		if mark := rec.Keys[p.words.Element.Index]; by == nil && mark != nil && len(named) > 0 {
			by = named[layout.KeyOf(mark.Text)]
		}
		if by != nil && schedules(p.words, rec) {
			v.Without, status = append(v.Without, rec), cmp.Or(status, by)
		}
	}
	if status == nil {
		return
	}
	v.With = p.remainsOf(v.Without)
	v.Note = omission("withdrawn", status.Cell(), "%s: %q may mean that this bracing is withdrawn, and the plan "+
		"would fail without it. Delete the row or the remark.", listRows(v.Without), wording.Clip(status.Text))
	p.Variants = append(p.Variants, v)
}

// remainsOf gives what rows say of their lines and directions, without their elements.
func (p *Plan) remainsOf(records []*layout.Record) (remains []*layout.Record) {
	for _, rec := range records {
		kept := new(*rec)
		kept.Subjects = p.groups[len(p.groups)-1:]
		kept.Values = slices.DeleteFunc(slices.Clone(rec.Values), func(e layout.Entry) bool {
			return e.Column.Field.Homes[0].Within(p.words.Element)
		})
		remains = append(remains, kept)
	}
	return remains
}
