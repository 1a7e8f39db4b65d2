package account

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// listUnused names the columns and counts the rows that gave nothing.
func (f *File) listUnused() {
	var unused []string
	seen := map[string]bool{}
	for _, t := range f.Tables {
		for _, c := range t.Columns {
			if c.StandsIn && t.Rows > 0 {
				f.Remark(located.Note{Doubt: located.Caution, Kind: "assumed-heading", Cell: t.CellAt(t.Row, c.Col),
					Text: fmt.Sprintf("Sheet %s has no %s column, so %q was read as that. "+
						"Map it with --columns to confirm or to ignore it.", t.Sheet, c.Label(), c.Heading)})
			}
			if c.Known() || c.Names != nil || c.Feeds || seen[c.Heading] || t.Rows == 0 || number.Is(c.Heading) ||
				vocabulary.IsMarkedTotal(c.Heading) || len(unused) == layout.MostNotes {
				continue
			}
			seen[c.Heading], unused = true, append(unused, strconv.Quote(wording.Clip(c.Heading)))
			if c.Mapped {
				continue
			}
			words := func(value string) bool { return !number.Is(strings.TrimLeft(value, "$£€ ")) }
			if len(c.Samples) > 0 && !slices.ContainsFunc(c.Samples, words) && !c.IsTotal(f.Words) {
				f.UnreadColumns = append(f.UnreadColumns, wording.Clip(c.Heading))
			}
			f.warnOfSlip(t, c)
		}
	}
	if len(unused) > 0 {
		f.Notes = append(f.Notes, located.Note{Text: "Columns not used: " + strings.Join(unused, ", ") + "."})
	}
	if rows := len(f.SkippedRows) + f.MoreSkipped; rows > 0 {
		f.Notes = append(f.Notes, located.Note{Text: fmt.Sprintf(
			`Rows passed over as titles, totals or notes: %d. "bracecheck inspect" lists them.`, rows)})
	}
}

// warnOfSlip warns of a heading that looks like a known one, whether or not it would change the verdict.
func (f *File) warnOfSlip(t *layout.Table, c *layout.Column) {
	m := f.Words.SlipFor(c.Heading)
	given := func(other *layout.Column) bool { return other.Label() == m.Label() }
	if m.Label() != "" && wording.Fold(m.Label()) != wording.Fold(c.Heading) && !slices.ContainsFunc(t.Columns, given) {
		f.Remark(located.Note{Doubt: located.Caution, Kind: "unknown-heading", Cell: t.CellAt(t.Row, c.Col),
			Text: fmt.Sprintf("The column %q was not used. If it is %s, rename it or map it with --columns.", c.Heading,
				m.Label())})
	}
}
