package layout

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// A Total is a figure that a file prints as the sum of some of its rows.
type Total struct {
	Entry
	Value float64
	// Table is the one that it stands in or after, if any.
	Table *Table
	// Under is the column that it sums, or nil where it stands apart from that column.
	Under *Column
	// Ahead is set for a total that comes before its rows; Summary, for one in a table of its own.
	Ahead, Summary bool
	// Beside is set for one that shares a row with an element.
	Beside bool
	// Count is set for a figure that may be the number of rows.
	Count bool
}

// isClaim reports whether a field is the worth that a designer claims for one element.
func isClaim(f *vocabulary.Field) bool { return f != nil && f.Own && f.Large && f.Makes == nil }

// HoldsWorth reports whether a column gives what each row is worth, whether or not that is a field.
func (c *Column) HoldsWorth(v *vocabulary.Vocabulary) bool {
	if c.Known() || c.Mapped || vocabulary.MentionsDemand(c.Heading) {
		return isClaim(c.Field)
	}
	name, _ := vocabulary.SplitUnit(c.Heading)
	return v.IsSumCaption(name) && !vocabulary.MentionsCost(c.Heading) && !strings.Contains(c.Heading, "%")
}

// sumsLines reports whether a column gives, beside the rows, the total of the line that they are on.
func (c *Column) sumsLines(v *vocabulary.Vocabulary) bool {
	words := wording.Words(c.Heading)
	return !c.Known() && !c.Mapped && slices.ContainsFunc(words, v.Totals.Has) &&
		!vocabulary.MentionsDemand(c.Heading) &&
		slices.ContainsFunc(words, func(word string) bool { return v.Lookup(word).Key != nil })
}

func (s *sheet) keepTotal(total Total, cell grid.Cell, row int) {
	figure := cell.Text
	if vocabulary.IsMarkedTotal(figure) {
		figure, _, _ = strings.Cut(figure, " ")
	}
	d := s.draftFor(s.currentKeys()[0])
	if total.Value = Roughly(figure); total.Value > 0 && !strings.HasSuffix(figure, "%") &&
		len(d.Totals) < s.MostElements {
		total.Entry = s.entryAt(vocabulary.Meaning{}, "", figure, row, cell.Col)
		total.Table = s.table
		d.Totals = append(d.Totals, total)
	}
}

// keepTotals picks the sums out of a row that gives no bracing, passing over what is required and what is left over.
func (s *sheet) keepTotals(row grid.Row) {
	caption, within := s.captionOf(row.Cells), s.afterRows && s.table != nil
	for _, cell := range row.Cells {
		if count, found := groupCount(s.Words, cell.Text); found && within {
			s.keepTotal(Total{Count: true}, grid.Cell{Col: cell.Col, Text: count}, row.Number)
			caption = ""
			continue
		}
		marked := vocabulary.IsMarkedTotal(cell.Text)
		if !marked && !number.Is(cell.Text) {
			caption = cell.Text
			continue
		}
		var c *Column
		if within {
			c = s.table.at(cell.Col)
		}
		if vocabulary.MentionsDemand(caption) || c != nil && vocabulary.MentionsDemand(c.Heading) {
			continue
		}
		sums := s.sumsAll(caption)
		switch {
		case marked:
			s.keepTotal(Total{Ahead: !within}, cell, row.Number)
		case c != nil && c.Field != nil && c.Field.Own && c.Field.Homes[0].Numbered, c != nil && c.HoldsWorth(s.Words):
			if sums || caption == "" {
				s.keepTotal(Total{Under: c}, cell, row.Number)
			}
		case sums && c != nil && c.sumsLines(s.Words), sums && (c == nil || number.Is(c.Heading)) &&
			s.saysAchieved(caption):
			s.keepTotal(Total{Ahead: !within}, cell, row.Number)
		}
	}
}

// sumsAll reports whether a caption is for the sum of whole groups of rows, and not of some kind among them.
func (s *sheet) sumsAll(caption string) bool {
	words := wording.Words(caption)
	return slices.ContainsFunc(words, s.Words.Totals.Has) && !slices.ContainsFunc(words, func(word string) bool {
		phrase, _ := s.Words.PhraseAt([]string{word})
		return len(word) > 2 && !s.Words.CaptionWords.Has(word) && phrase.Level == nil && !s.Words.Knows(word) &&
			!strings.EqualFold(word, "provided")
	})
}

// saysAchieved reports whether a caption has one of its standard's words for a sum of bracing. A bare "Total" may be of
// anything.
func (s *sheet) saysAchieved(caption string) bool {
	return slices.ContainsFunc(wording.Words(caption), func(word string) bool {
		return s.Words.Totals.Has(word) && !slices.Contains(vocabulary.TotalWords, strings.ToLower(word))
	})
}

// IsTotal reports whether a column holds sums, which are compared with the rows but give no field.
func (c *Column) IsTotal(v *vocabulary.Vocabulary) bool { return c.lineTotals || c.HoldsWorth(v) }

// groupCount reads the foot of a group in an export, such as "Along: 2", which gives the number of its rows.
func groupCount(v *vocabulary.Vocabulary, text string) (count string, found bool) {
	at := strings.LastIndex(text, ": ")
	if at < 0 || strings.Trim(text[at+2:], "0123456789") != "" || v.Knows(text[:at]) {
		return "", false
	}
	name := text[:at]
	return text[at+2:], v.IsGroupName(name) || v.IsProduct(name) ||
		v.IsSumCaption(name) && !vocabulary.MentionsDemand(name)
}

func (s *sheet) isGroupTotal(row grid.Row) bool {
	_, found := groupCount(s.Words, row.Cells[0].Text)
	return found && s.afterRows && s.table != nil &&
		!slices.ContainsFunc(row.Cells[1:], func(cell grid.Cell) bool { return !number.Is(cell.Text) })
}
