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
		if by == nil && rec.Table != nil {
			by = unticked(rec)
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

// unticked finds a blank in a column such as "Used", which other rows fill.
func unticked(rec *layout.Record) *layout.Entry {
	for _, c := range rec.Table.Columns {
		if c.Remarks == vocabulary.WithdrawnIfNo && slices.ContainsFunc(c.Samples, isTick) &&
			!slices.ContainsFunc(rec.Unread, func(e layout.Entry) bool { return e.Column == c }) {
			return &layout.Entry{Column: c, Text: c.Heading + ": (blank)", Row: int32(rec.Row), Col: int32(c.Col)}
		}
	}
	return nil
}

func isTick(text string) bool { return vocabulary.WithdrawnIfNo.StandingOf(text) == vocabulary.Live }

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
