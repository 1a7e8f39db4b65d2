package account

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A survey is what one table's rows show of its purpose.
type survey struct {
	// listed is set if it names a listed product; foreign, if a type or a heading belongs to another trade.
	listed, foreign bool
	// placed is set if a key says where a row stands; joins, if a mark is that of an element scheduled elsewhere.
	placed, joins bool
	first         *layout.Record
}

func (f *File) survey() map[*layout.Table]*survey {
	v := f.Words
	surveys := map[*layout.Table]*survey{}
	var last *survey
	for rec := range f.records {
		if rec.Table == nil {
			continue
		}
		if last == nil || last.first.Table != rec.Table {
			last = cmp.Or(surveys[rec.Table], &survey{first: rec})
			surveys[rec.Table] = last
		}
		if e := rec.Value(v.Products); e != nil && !last.listed {
			last.listed = v.IsProduct(e.Text) || v.IsListed(e.Text)
			last.foreign = last.foreign || vocabulary.MentionsOtherMeasure(e.Text)
		}
	}
	for t, s := range surveys {
		for _, l := range v.Levels[1:] {
			s.placed = s.placed || t.Keyed[l.Index] && !l.Within(v.Element) && len(l.Chain) > 1
		}
		for i, c := range t.Columns {
			named := !c.Known() && (vocabulary.MentionsOtherMeasure(c.Heading) && t.Holds(v.Element) ||
				i == 0 && v.NamesOtherSchedule(c.Heading))
			s.foreign = s.foreign || named
		}
	}
	return surveys
}

// findJoins marks the tables that add values to elements which other tables schedule.
func (f *File) findJoins(surveys map[*layout.Table]*survey) {
	element := f.Words.Element
	marks := map[string]bool{}
	for _, scheduling := range []bool{true, false} {
		for rec := range f.records {
			key := rec.Keys[element.Index]
			if key == nil || rec.Table == nil || (surveys[rec.Table].listed || f.isSchedule(rec.Table)) != scheduling {
				continue
			}
			if scheduling {
				marks[layout.KeyOf(key.Text)] = true
			} else if marks[layout.KeyOf(key.Text)] {
				surveys[rec.Table].joins = true
			}
		}
	}
}

// isSchedule reports whether a table says how much of each element there is, without which it can credit none.
func (f *File) isSchedule(t *layout.Table) bool {
	return slices.ContainsFunc(t.Columns, f.isSize)
}

func isGiven(key *layout.Entry) bool { return key != nil }

func (f *File) isSize(c *layout.Column) bool {
	return c.Field != nil && c.Field.Own && c.Field.Homes[0] == f.Words.Element && c.Field.Type == vocabulary.Number
}

// dropUnrelated leaves out the schedules of windows, lintels and the like, whose headings are often those of bracing.
// A table that names a listed product is never one of them.
func (f *File) dropUnrelated() {
	element := f.Words.Element
	if element == nil || len(f.Tables) < 2 || f.Source != "" {
		return
	}
	surveys := f.survey()
	loose := func(t *layout.Table) bool {
		return (t.Holds(element) || f.describesWalls(t)) && !f.isSchedule(t) && t.Rows > 0
	}
	if slices.ContainsFunc(f.Tables, loose) {
		f.findJoins(surveys)
	}
	unrelated := map[*layout.Table]bool{}
	for _, t := range f.Tables {
		s := surveys[t]
		if s == nil || s.listed || f.isRated(t) || f.describesWalls(t) && s.joins {
			continue
		}
		// Marks and heights alone are a side table, even if its marks are mistyped.
		beyond := slices.ContainsFunc(t.Columns, func(c *layout.Column) bool {
			return !c.Known() || c.Field != nil && (c.Field == f.Words.Products || c.Field.Homes[0] != element)
		})
		// A count of unlisted things that stand nowhere is a list of stock.
		stock := t.Makes[element.Index] && !slices.ContainsFunc(s.first.Keys[1:element.Index], isGiven) &&
			!slices.ContainsFunc(t.Columns, func(c *layout.Column) bool { return f.isSize(c) && !c.Field.Whole })
		if stock && !s.joins || t.Foreign && (!s.placed || !f.isSchedule(t)) ||
			!s.placed && (s.foreign || loose(t) && !s.joins && beyond) {
			unrelated[t] = true
		}
	}
	// With no other schedule, the one that there is must be checked for what it is worth.
	if !slices.ContainsFunc(f.Tables, func(t *layout.Table) bool {
		return t.Rows > 0 && t.Makes[element.Index] && !unrelated[t]
	}) {
		return
	}
	for _, t := range f.Tables {
		if unrelated[t] {
			f.Remark(located.Note{Text: fmt.Sprintf(
				"Sheet %s, row %d: the table headed %s is not of bracing, and was left out.", t.Sheet, t.Row,
				headingsOf(t))})
		}
	}
	f.drop(unrelated, "in a table that is not of bracing")
}

// dropLoneColumns leaves out a list under one known heading, since nothing says what each value is for.
// A single value under a heading is as good as one beside a label.
func (f *File) dropLoneColumns() {
	lists := map[*layout.Table]bool{}
	var fields []*layout.Entry
	for rec := range f.records {
		if t := rec.Table; t != nil && t.Lone && !lists[t] && len(rec.Values) > 0 &&
			(t.Rows > 1 || t.Foreign || rec.Values[0].Column.Field.Homes[0].Numbered) {
			if lists[t] = true; !t.Foreign && !f.isReference(rec) {
				fields = append(fields, &rec.Values[0])
			}
		}
	}
	f.drop(lists, "in a list under one known heading")
	for _, e := range fields {
		if field := e.Column.Field; !field.Homes[0].Numbered && !f.gives(field) {
			f.Remark(located.Note{Doubt: located.Caution, Kind: "unread-value", Cell: e.Cell(), Text: fmt.Sprintf(
				"Sheet %s, from row %d: several values of %s were not used, since no known heading says what each "+
					"is for.",
				e.Column.Sheet, e.Row, field.Label)})
		}
	}
}

// isRated reports whether a table gives its elements a rating, as only one of bracing would.
func (f *File) isRated(t *layout.Table) bool {
	return slices.ContainsFunc(t.Columns, func(c *layout.Column) bool { return f.isRating(c.Field) })
}

func (f *File) isRating(field *vocabulary.Field) bool {
	return field != nil && field.Makes == f.Words.Element && field.Type == vocabulary.Number && !field.Own
}

// describesWalls reports whether a table lists subjects within elements, such as their openings.
func (f *File) describesWalls(t *layout.Table) bool {
	return slices.ContainsFunc(f.Words.Levels, func(l *vocabulary.Level) bool {
		return t.Makes[l.Index] && l != f.Words.Element && l.Within(f.Words.Element)
	})
}

func headingsOf(t *layout.Table) string {
	var headings []string
	for _, c := range t.Columns {
		headings = append(headings, c.Heading)
	}
	return strconv.Quote(wording.Clip(strings.Join(headings, ", ")))
}

// dropReferenceLists leaves out a table of types with no keys at all, such as a list of product
// ratings, when the file has a schedule that does have keys.
func (f *File) dropReferenceLists() {
	lists, keyed := map[*layout.Table]bool{}, len(f.Drafts) > 0
	var firsts []*layout.Record
	for _, rec := range f.Shared.Records {
		switch {
		case !rec.SpeaksOf(f.Words.Element):
		case slices.ContainsFunc(rec.Keys[1:], isGiven):
			keyed = true
		case !slices.Contains(rec.Table.Keyed, true) && !lists[rec.Table]:
			lists[rec.Table], firsts = true, append(firsts, rec)
		}
	}
	if !keyed {
		return
	}
	for _, rec := range firsts {
		note := omission("unread-rows", rec.Values[0].Cell(),
			"Sheet %s, from row %d: a list of bracing that says nowhere where it stands was not counted.", rec.Sheet,
			rec.Row)
		if f.isReference(rec) {
			note.Doubt = located.Remark
		}
		f.Remark(note)
	}
	f.drop(lists, "in a list with no keys")
}

func (f *File) isReference(rec *layout.Record) bool {
	priced := func(c *layout.Column) bool { return vocabulary.MentionsCost(c.Heading) }
	return rec.Table.Foreign || slices.ContainsFunc(rec.Table.Columns, priced) ||
		slices.ContainsFunc(wording.Words(rec.Sheet+" "+rec.Section.Name), f.Words.References.Has)
}
