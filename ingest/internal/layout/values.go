package layout

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// takeValues gives a row's values to the subjects that it has reached. Those that belong to no group of columns are
// taken with the first.
func (b *builder) takeValues(row *Row, group int, first bool) {
	renames := row.renames()
	if element := b.at[b.Words.Element.Index]; element != nil && element.Facts == nil {
		element.Facts = make([]plan.Fact, 0, len(row.Cells)/2+1)
	}
	for i := range row.Cells {
		cell := &row.Cells[i]
		c := row.Table.At(cell.Col)
		if c != nil && c.Use == Unread && cell.Kind == region.Text && first {
			b.takeFromRemark(cell.Text, row.Place(c.Col))
		}
		if c == nil || c.Field == nil || c.Use != Read && c.Use != Second || cell.Struck || cell.Kind > region.Figure && !c.Field.Working || c.Group != group && c.Group > 0 {
			continue
		}
		f := c.Field
		if other, renamed := renames[f.ID]; renamed {
			f = b.Words.Fields[other]
		}
		// A merged length is one length. What several elements may share, such as their type, goes for each.
		if cell.Covered && f.Own || c.Group != group && !first && f.Homes[0] != b.Words.Element {
			continue
		}
		holder := b.holderOf(f)
		// A spare row of a form may have a default height, and a size of 0.
		if f.Homes[0] == b.Words.Element && holder.Tier != b.Words.Element && (row.Keys[b.Words.Element.Index] != nil || cell.Text == "0") {
			continue
		}
		if f.Working && c.Group != group {
			if holder = holder.Parent; !first {
				continue
			}
		}
		if c.Direction != "" && !row.Lists && holder.Tier == b.Words.Direction.Chain[0] {
			holder = b.namedChild(holder, b.Words.Direction, &Name{Text: c.Direction, Cell: c.Cell})
		}
		if holder != nil {
			text := cell.Text
			if cell.Kind > region.Figure {
				text, _, _ = strings.Cut(text, " ")
			}
			b.takeCell(holder, c, f, text, row.Place(c.Col))
		}
	}
	if row.Lists && !b.supplementing() {
		b.rateFromLegend(b.at[b.Words.Element.Index], row)
	}
}

// takeFromRemark gives a line the choice that a remark on its row names, for a field that is customarily given so.
func (b *builder) takeFromRemark(text string, cell plan.Cell) {
	for _, f := range b.Words.InRemarks {
		line := b.at[f.Homes[0].Index]
		if line == nil || b.supplementing() || len(text) < len("dragon") || b.Words.About(text, vocabulary.Negation, vocabulary.Uncertainty, vocabulary.Limits) || vocabulary.SaysGone(text) {
			continue
		}
		// The first choice is that of a line which has nothing.
		if found := f.ChoicesWithin(text); len(found) == 1 && found[0] != f.Choices[0][0] && line.Fact(f.ID) == nil {
			line.Facts = append(line.Facts, plan.Fact{Field: f.Field, Text: found[0], Cell: cell})
			b.note(plan.Caution, "assumed-heading", cell, "The %s of %s was taken as %s, from the remark %q.", f.Label, line.Describe(), found[0], plan.Clip(text))
		}
	}
}

func (r *Row) renames() map[string]string {
	for _, c := range r.Table.Columns {
		if c.Use != Switch {
			continue
		}
		if cell := r.At(c.Col); cell != nil && slices.Contains(c.On, wording.Fold(cell.Text)) {
			return c.Renames
		}
	}
	return nil
}

// holderOf gives the subject that a field lands on: one of its own level, or else the nearest that it is inherited from.
func (b *builder) holderOf(f *vocabulary.Field) *Node {
	holder := b.Root
	for _, home := range f.Homes {
		if b.at[home.Index] != nil {
			return b.at[home.Index]
		}
		for _, l := range home.Chain {
			if n := b.at[l.Index]; n != nil && len(l.Chain) > len(holder.Tier.Chain) {
				holder = n
			}
		}
	}
	return holder
}

var sizeInType = regexp.MustCompile(`(?i)^(.*?\S)(?: ?[/@x×,:(] ?| [-–] | )(?:L ?= ?)?(\d+(?:\.\d+)? ?(?:mm|m)?)\)?(?: long)?$`)

// SplitSize parts a cell such as "GS1-N / 2.4m" into its type and its size.
func SplitSize(text string) (kind, size string) {
	if text == "" || !strings.ContainsAny(text[len(text)-1:], "0123456789)mMgG") {
		return text, "" // it cannot end in a size, which spares trying the pattern
	}
	if parts := sizeInType.FindStringSubmatch(text); parts != nil && (len(parts[2]) > len("10") || strings.HasSuffix(parts[2], "m")) {
		return parts[1], parts[2]
	}
	return text, ""
}

func (b *builder) takeCell(n *Node, c *Column, f *vocabulary.Field, text string, cell plan.Cell) {
	if c.HoldsSize {
		var size string
		if text, size = SplitSize(text); size != "" {
			b.take(n, &Column{Use: Read, Heading: c.Heading, Meaning: vocabulary.Meaning{Unit: c.Unit}}, b.Words.Size, size, cell)
		}
	}
	if c.Product != "" {
		b.take(n, c, b.Words.Products, c.Product, cell)
	}
	if c.Forward {
		b.takeForward(n, c, text, cell)
		return
	}
	b.take(n, c, f, text, cell)
}

// takeForward holds a gap until the next line of its direction comes.
func (b *builder) takeForward(n *Node, c *Column, text string, cell plan.Cell) {
	if s, ok := b.parse(n, c, c.Field, text, cell); ok && n.Parent != nil {
		b.waiting[n] = s
	}
}

func (b *builder) passGapsForward() {
	for n, s := range b.waiting {
		if at := slices.Index(n.Parent.Nodes, n) + 1; at < len(n.Parent.Nodes) && n.Parent.Nodes[at].Tier == n.Tier {
			n.Parent.Nodes[at].Put(s.Fact)
		}
	}
	clear(b.waiting)
}

func (b *builder) take(n *Node, c *Column, f *vocabulary.Field, text string, cell plan.Cell) {
	// Exports repeat a line's and a direction's values on every row.
	if held := n.Fact(f.ID); held != nil && held.Text == text && held.Cell.Col == cell.Col && !b.supplementing() {
		return
	}
	s, ok := b.parse(n, c, f, text, cell)
	switch {
	case !ok:
	case c.Use == Second:
		s.Weight = Mentioned
		b.Statements = append(b.Statements, s)
	default:
		b.give(s)
	}
}

// parse reads one value. A cell that holds none of its field's is recorded, and leaves the field unknown.
func (b *builder) parse(n *Node, c *Column, f *vocabulary.Field, text string, cell plan.Cell) (Statement, bool) {
	text = c.Renamed(text)
	fact, err := b.read(c, f, text)
	if figure, remark := SplitRemark(text); err != nil && remark != "" {
		fact, err = b.read(c, f, figure)
	}
	fact.Cell, fact.Source = cell, b.from.Source
	s := Statement{Subject: n, Field: f, Fact: fact, Caption: c.Heading}
	switch {
	case err == nil, errors.Is(err, vocabulary.ErrBlank), c.Use == Second:
	case b.supplementing():
		b.err = fmt.Errorf("%s %s: %s %w", b.from.Source, cell.Ref(), f.Label, err)
	default:
		s.Fact.Text = text
		b.Unreadable = append(b.Unreadable, Unreadable{s, f.Label + " " + err.Error()})
	}
	return s, err == nil
}

var remarkAfterValue = regexp.MustCompile(`^(.*?[^ *†‡])(?: ?([*†‡]+|[¹²³⁴]|\(.{3,}\)|\(\d\))| - (\D{3,}))$`)

// SplitRemark parts a cell such as "1.8*" or "1.8 (approx)" into its value and its footnote mark or remark.
func SplitRemark(text string) (value, remark string) {
	if text == "" {
		return "", ""
	}
	if last := text[len(text)-1]; last >= '0' && last <= '9' || last >= 'A' && last <= 'Z' && len(text) < len("GS2-NOM.") ||
		!strings.Contains(text, " - ") && !strings.ContainsAny(text, ")*†‡¹²³⁴") {
		return text, ""
	}
	if parts := remarkAfterValue.FindStringSubmatch(text); parts != nil && !strings.HasSuffix(text, "m²") {
		return parts[1], parts[2] + parts[3]
	}
	return text, ""
}

func (b *builder) read(c *Column, f *vocabulary.Field, text string) (plan.Fact, error) {
	how := vocabulary.Notation{Unit: c.Unit, Commas: b.from.Commas}
	if f.Unit == "m" && how.Unit == "" && !c.Metres {
		if reading, _ := number.Parse(text); reading.Unit == "" && reading.Value >= vocabulary.MillimetresFrom {
			how.Unit = "mm"
			b.note(plan.Remark, "", plan.Cell{}, "%q states no unit, so its figures of %d or more were read as millimetres.",
				c.Heading, vocabulary.MillimetresFrom)
		}
	}
	fact, err := b.from.Words.Read(f, text, how)
	if err == nil && how.Unit != c.Unit && len(f.Typical) == 2 && fact.Number < f.Typical[0] && f.WorseWhen == vocabulary.More {
		err = fmt.Errorf("%q is too large for metres and too small for millimetres", text)
	}
	if f.Type == plan.Number {
		fact.Number += c.Short
	}
	return fact, err
}

// give takes a statement as the subject's fact, unless it has one already.
func (b *builder) give(s Statement) {
	n, f := s.Subject, s.Field
	held := n.Fact(f.ID)
	for above := n.Parent; b.supplementing() && held == nil && above != nil; above = above.Parent {
		// A supplied value must not hide one of the plan's own by standing beneath it.
		if fact := above.Fact(f.ID); fact != nil && fact.Source == "" {
			held = fact
		}
	}
	switch {
	case f.Working && n.Tier != b.Words.Element:
		b.Sums = append(b.Sums, s)
	case f.Unchecked:
		n.Results = append(n.Results, s.Fact)
	case f.Own && !slices.Contains(f.Homes, n.Tier):
		b.Unreadable = append(b.Unreadable, Unreadable{s,
			fmt.Sprintf("%s belongs to one %s, but its row names none", f.Label, f.Homes[0].Name)})
	case held == nil:
		if n.Facts = append(n.Facts, s.Fact); b.supplementing() {
			b.Supplied = append(b.Supplied,
				plan.Supplied{Path: n.Path(), Field: f.Label, Value: s.Fact.String(), Source: where(s.Fact)})
		}
	case plan.Agree(*held, s.Fact):
	case b.supplementing():
		b.err = fmt.Errorf("%s and %s give two values of %s for %s: %s and %s", where(*held), where(s.Fact), f.Label,
			n.Describe(), plan.Clip(held.String()), plan.Clip(s.Fact.String()))
	default:
		b.Statements = append(b.Statements, s)
	}
}

// where names a value's cell, and its file if that is not the plan's.
func where(fact plan.Fact) string {
	if fact.Source != "" {
		return fact.Source + " " + fact.Cell.Ref()
	}
	return fact.Cell.String()
}
