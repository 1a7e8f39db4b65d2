package ingest

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A SavedLayout says what one office's headings, labels and titles mean. It is found again by its headings and not by
// their addresses, so it serves that office's next job.
type SavedLayout struct {
	// Name is what reports call it.
	Name   string `yaml:"-"`
	Format int    `yaml:"format"`
	// Standard is that of the files which name none.
	Standard string       `yaml:"standard,omitempty"`
	Tables   []SavedTable `yaml:"tables"`
	Labels   []SavedLabel `yaml:"labels,omitempty"`
	Titles   []SavedTitle `yaml:"titles,omitempty"`
}

// A SavedTable is the columns of one table, from left to right.
type SavedTable struct {
	Columns []SavedColumn `yaml:"columns"`
}

// A SavedColumn is one heading and its meaning.
type SavedColumn struct {
	Heading string `yaml:"heading"`
	// Field is any heading of ours, with a unit if need be; "ignore"; or empty, to leave it to the evidence.
	Field string `yaml:"field"`
	// Values renames the column's values, as in "X=across; Y=along".
	Values string `yaml:"values,omitempty"`
	// Type is the product that a column of lengths is for. Element numbers the elements of a row that lists several.
	Type    string `yaml:"type,omitempty"`
	Element int    `yaml:"element,omitempty"`
	// Direction is the one that the column's figures are for.
	Direction string `yaml:"direction,omitempty"`
	// ToNext is set for a gap that is given to the next line, and WithLength for a type whose cell has its length too.
	ToNext     bool `yaml:"to_next,omitempty"`
	WithLength bool `yaml:"with_length,omitempty"`
}

// A SavedLabel is the words beside a value, and their meaning. Field is as for a column, and may end in a direction.
type SavedLabel struct {
	Label  string `yaml:"label"`
	Field  string `yaml:"field"`
	Values string `yaml:"values,omitempty"`
}

// A SavedTitle is a text and the subjects that it names for the rows beneath it. With neither, it names nothing.
type SavedTitle struct {
	Title     string `yaml:"title"`
	Block     string `yaml:"block,omitempty"`
	Direction string `yaml:"direction"`
}

// Layout gives how the file was read, in the form in which it can be edited and saved.
func (f *File) Layout() *SavedLayout {
	l := f.first.Layout
	saved := &SavedLayout{Name: Stem(f.Name), Format: savedFormat, Standard: f.first.standard}
	for _, t := range l.Tables {
		table := SavedTable{}
		for _, c := range t.Columns {
			table.Columns = append(table.Columns, saveColumn(c))
		}
		if t.Kind == layout.Schedule && len(table.Columns) > 1 {
			saved.add(table)
		}
	}
	if saved.Tables == nil {
		saved.Tables = likelyTables(f.sheets)
	}
	seen := wording.Set{}
	first := func(text string) bool {
		known := seen.Has(text)
		seen[wording.Fold(text)] = true
		return !known
	}
	// What a saved layout has taught cannot all be told from the reading, so it is kept as it was written.
	if f.saved != nil {
		saved.Labels = slices.DeleteFunc(slices.Clone(f.saved.Labels), func(old SavedLabel) bool { return !first(old.Label) })
		saved.Titles = slices.DeleteFunc(slices.Clone(f.saved.Titles), func(old SavedTitle) bool { return !first(old.Title) })
	}
	// A caption such as "Required" means nothing without the heading above it, so it is listed with no field.
	for _, label := range slices.Concat(l.Labels, l.UnreadLabels) {
		if label.Weight == layout.Stated && (label.Field == nil || label.CaptionCell != Cell{}) && first(label.Caption) {
			entry := SavedLabel{Label: label.Caption}
			if label.Field != nil && !l.Words.IsDemand(label.Field) && !label.Field.Working {
				entry.Field = withUnit(label.Label(), label.Unit)
			}
			saved.Labels = append(saved.Labels, entry)
		}
	}
	for _, title := range l.Titles {
		if !wording.HasDigit(title.Rest) && first(title.Text) {
			entry := SavedTitle{Title: title.Text, Block: title.Block, Direction: title.Direction}
			saved.Titles = append(saved.Titles, entry)
		}
	}
	for _, text := range likelyTitles(l) {
		if first(text) {
			saved.Titles = append(saved.Titles, SavedTitle{Title: text})
		}
	}
	return saved
}

// add lists a table once. Where the same headings mean different things, as "BU/m" does on a sheet for wind and on one
// for earthquake, the columns that differ are left to the evidence.
func (s *SavedLayout) add(table SavedTable) {
	at := slices.IndexFunc(s.Tables, table.hasSameHeadings)
	if at < 0 {
		s.Tables = append(s.Tables, table)
		return
	}
	for i, c := range s.Tables[at].Columns {
		if table.Columns[i].Heading = c.Heading; c != table.Columns[i] {
			s.Tables[at].Columns[i] = SavedColumn{Heading: c.Heading}
		}
	}
}

func (t SavedTable) hasSameHeadings(other SavedTable) bool {
	return slices.EqualFunc(t.Columns, other.Columns, func(a, b SavedColumn) bool { return SameName(a.Heading, b.Heading) })
}

// likelyTitles offers the nearest words that stand alone above each table, where they were taken to name nothing.
func likelyTitles(l *layout.Layout) (titles []string) {
	const reach, longest = 6, 40
	for _, t := range l.Tables {
		header, _ := slices.BinarySearchFunc(t.Sheet.Rows, t.Header, func(r region.Row, n int) int { return r.Number - n })
		for _, row := range slices.Backward(t.Sheet.Rows[max(0, header-reach):header]) {
			if len(row.Cells) == 1 && row.Cells[0].Kind == region.Text {
				if cell := row.Cells[0]; t.Kind == layout.Schedule && cell.State != plan.Used && len(cell.Text) <= longest {
					titles = append(titles, cell.Text)
				}
				break
			}
		}
	}
	return titles
}

// likelyTables offers the rows of words that stand over rows of figures, in a file where no heading was understood.
func likelyTables(sheets []*region.Sheet) (tables []SavedTable) {
	const fewest = 3
	for _, sheet := range sheets {
		for i, row := range sheet.Rows[:len(sheet.Rows)-1] {
			if next := sheet.Rows[i+1]; row.Count(region.Text) < max(fewest, len(row.Cells)) || next.Count(region.Figure) == 0 || len(next.Cells) < fewest {
				continue
			}
			var table SavedTable
			for _, cell := range row.Cells {
				table.Columns = append(table.Columns, SavedColumn{Heading: cell.Text})
			}
			if !slices.ContainsFunc(tables, func(old SavedTable) bool { return slices.Equal(old.Columns, table.Columns) }) {
				tables = append(tables, table)
			}
		}
	}
	return tables
}

// LayoutUsed gives the saved layout that the file was read with, or nil.
func (f *File) LayoutUsed() *SavedLayout { return f.saved }

func saveColumn(c *layout.Column) SavedColumn {
	saved := SavedColumn{Heading: c.Heading}
	if c.Use == layout.Read {
		saved = SavedColumn{Heading: c.Heading, Field: withUnit(c.Label(), c.Unit), Type: c.Product, Direction: c.Direction,
			ToNext: c.Forward, WithLength: c.HoldsSize}
		if c.Product == "" {
			saved.Element = c.Group
		}
		if c.HoldsSize {
			saved.Field = c.Label()
		}
	}
	var pairs []string
	for theirs, ours := range c.Values {
		pairs = append(pairs, theirs+"="+ours)
	}
	slices.Sort(pairs)
	saved.Values = strings.Join(pairs, "; ")
	return saved
}

func withUnit(field, unit string) string {
	if unit == "" || strings.HasSuffix(field, " "+unit) {
		return field
	}
	return field + " (" + unit + ")"
}
