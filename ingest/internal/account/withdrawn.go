package account

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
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
		case !w.Whole && w.Revision == "" && len(f.variants) < mostVariants:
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
