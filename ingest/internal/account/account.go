// Package account finds what a file holds that was unused, repeated or withdrawn, and raises doubts about it.
package account

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// Settle accounts for a whole file, before it is divided into plans.
func Settle(r *layout.Reading) {
	dropReferenceLists(r)
	listUnused(r)
}

// dropReferenceLists leaves out a table of types with no keys at all, such as a list of product
// ratings, when the file has a schedule that does have keys.
func dropReferenceLists(r *layout.Reading) {
	keyless := func(rec *layout.Record) bool {
		return rec.SpeaksOf(r.Words.Element) && !slices.ContainsFunc(rec.Keys[1:], func(key *layout.Entry) bool {
			return key != nil
		})
	}
	keyed := func(rec *layout.Record) bool { return rec.SpeaksOf(r.Words.Element) && !keyless(rec) }
	if len(r.Drafts) == 0 && !slices.ContainsFunc(r.Shared.Records, keyed) {
		return
	}
	dropped := map[*layout.Table]bool{}
	r.Shared.Records = slices.DeleteFunc(r.Shared.Records, func(rec *layout.Record) bool {
		if !keyless(rec) || slices.Contains(rec.Table.Keyed, true) {
			return false
		}
		r.Shared.Elements--
		rec.Table.Rows--
		r.Skip(layout.Skipped{Sheet: rec.Sheet, Row: rec.Row, Why: "in a list with no keys"})
		if !dropped[rec.Table] {
			dropped[rec.Table] = true
			note := located.Note{Doubt: located.Omission, Kind: "unread-rows", Cell: rec.Values[0].Cell()}
			if slices.ContainsFunc(wording.Words(rec.Sheet+" "+rec.Section.Name), r.Words.References.Has) {
				note.Doubt = located.Remark
			}
			note.Text = fmt.Sprintf("Sheet %s, from row %d: a list of bracing that says nowhere where it stands "+
				"was not counted.", rec.Sheet, rec.Row)
			r.Remark(note)
		}
		return true
	})
}

func listUnused(r *layout.Reading) {
	var unused []string
	seen := map[string]bool{}
	for _, t := range r.Tables {
		for _, c := range t.Columns {
			cell := located.Cell{Sheet: t.Sheet, Row: t.Row, Col: c.Col}
			if c.Known() || c.Names != nil || seen[c.Heading] || t.Rows == 0 || number.Is(c.Heading) ||
				vocabulary.IsMarkedTotal(c.Heading) {
				continue
			}
			if meant := r.Words.SlipFor(c.Heading).Label(); meant != "" && !c.Mapped &&
				!slices.ContainsFunc(t.Columns, func(other *layout.Column) bool { return other.Label() == meant }) {
				r.Remark(located.Note{Doubt: located.Caution, Kind: "unknown-heading", Cell: cell,
					Text: fmt.Sprintf("The column %q was not used. If it is %s, rename it or map it with --columns.",
						c.Heading, meant)})
			}
			seen[c.Heading] = true
			unused = append(unused, fmt.Sprintf("%q", wording.Clip(c.Heading)))
		}
	}
	if len(unused) > 0 {
		r.Notes = append(r.Notes, located.Note{Text: "Columns not used: " + strings.Join(unused[:min(len(unused),
			layout.MostNotes)], ", ") + "."})
	}
	if rows := len(r.SkippedRows) + r.MoreSkipped; rows > 0 {
		r.Notes = append(r.Notes, located.Note{Text: fmt.Sprintf("Rows passed over as titles, totals or notes: %d. "+
			"\"bracecheck inspect\" lists them.", rows)})
	}
}
