package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"

	"bracecheck/ingest/internal/guess"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// savedFormat is the version of the file that a saved layout is kept in.
const savedFormat = 1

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
	Direction string `yaml:"direction,omitempty"`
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
		if t.Kind == layout.Schedule && !slices.ContainsFunc(saved.Tables, func(old SavedTable) bool { return slices.Equal(old.Columns, table.Columns) }) {
			saved.Tables = append(saved.Tables, table)
		}
	}
	leaveTwinsOpen(saved.Tables)
	saved.Tables = slices.CompactFunc(saved.Tables, func(a, b SavedTable) bool { return slices.Equal(a.Columns, b.Columns) })
	if saved.Tables == nil {
		saved.Tables = likelyTables(f.sheets)
	}
	seen := wording.Set{}
	first := func(text string) bool {
		known := seen.Has(text)
		seen[wording.Fold(text)] = true
		return !known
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
	return saved
}

// leaveTwinsOpen leaves to the evidence each column that has different meanings in two tables with the same headings,
// such as one for wind and one for earthquake. A layout knows a table only by its headings.
func leaveTwinsOpen(tables []SavedTable) {
	sameHeading := func(a, b SavedColumn) bool { return a.Heading == b.Heading }
	for _, one := range tables {
		for _, other := range tables {
			for c := 0; c < len(one.Columns) && slices.EqualFunc(one.Columns, other.Columns, sameHeading); c++ {
				if one.Columns[c] != other.Columns[c] {
					open := SavedColumn{Heading: one.Columns[c].Heading}
					one.Columns[c], other.Columns[c] = open, open
				}
			}
		}
	}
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

const savedPreface = `# A layout for bracecheck. Put it in a folder, and name the folder with --layouts.
# It is used for every file that has these tables' headings, wherever they stand.
# A field is any that "bracecheck rules fields" lists, with a unit if need be, as in "Length (mm)".
# Write "ignore" for what has no bearing. An empty field is left to the evidence.
`

// Bytes gives the layout as a file that a person can edit.
func (s *SavedLayout) Bytes() ([]byte, error) {
	body, err := yaml.MarshalWithOptions(s, yaml.IndentSequence(true))
	return append([]byte(savedPreface), body...), err
}

// ReadLayout reads a saved layout. Each field that it names must be known to one of the schemas.
func ReadLayout(name string, data []byte, schemas []*Schema) (*SavedLayout, error) {
	s := &SavedLayout{}
	if err := yaml.UnmarshalWithOptions(data, s, yaml.Strict()); err != nil {
		return nil, fmt.Errorf("%s: %s", name, yaml.FormatError(err, false, false))
	}
	if s.Name = name; s.Format != savedFormat {
		return nil, fmt.Errorf("%s: this is not a layout of format %d, which is the one that this version reads", name, savedFormat)
	}
	if len(s.Tables) == 0 || slices.ContainsFunc(s.Tables, func(t SavedTable) bool { return len(t.Columns) < 2 }) {
		return nil, fmt.Errorf("%s: a layout needs a table, and each table two columns, by which to know its files", name)
	}
	for _, column := range s.columns(true) {
		if !slices.ContainsFunc(schemas, func(schema *Schema) bool {
			_, understood := schema.vocabulary().Resolve(column)
			return understood
		}) {
			return nil, fmt.Errorf("%s: %q, given for %q, is not a field of any standard; \"bracecheck rules fields\" lists them",
				name, column.Field, column.Heading)
		}
	}
	return s, nil
}

// columns gives the meanings of the layout's labels, and of its headings too if asked.
func (s *SavedLayout) columns(withHeadings bool) (columns []vocabulary.Column) {
	for _, label := range s.Labels {
		if label.Field != "" {
			columns = append(columns, vocabulary.Column{Heading: label.Label, Field: label.Field, Values: label.Values})
		}
	}
	for _, t := range s.Tables {
		for _, c := range t.Columns {
			if c.Field != "" && withHeadings {
				columns = append(columns, vocabulary.Column{Heading: c.Heading, Field: c.Field, Values: c.Values})
			}
		}
	}
	return columns
}

// missingFrom gives the headings of the layout that a file's rows lack, for its best-fitting table and for all.
// A heading of several tiers is there if one stretch of rows has all its words.
func (s *SavedLayout) missingFrom(stretches []wording.Set) (missing []string, near bool) {
	for _, t := range s.Tables {
		var fewest []string
		for i, words := range stretches {
			var lacking []string
			for _, c := range t.Columns {
				if slices.ContainsFunc(wording.Words(c.Heading), func(word string) bool { return !words.Has(word) }) {
					lacking = append(lacking, c.Heading)
				}
			}
			if i == 0 || len(lacking) < len(fewest) {
				fewest = lacking
			}
		}
		missing, near = append(missing, fewest...), near || 4*len(fewest) <= len(t.Columns)
	}
	return missing, near && len(stretches) > 0
}

// headerWords gives the words of each stretch of rows that is mostly words, and so may be a header.
func headerWords(sheets []*region.Sheet) (stretches []wording.Set) {
	const most = 500
	for _, sheet := range sheets {
		// A table on its side has its headings down the first column.
		open, side := false, wording.Set{}
		stretches = append(stretches, side)
		for _, row := range sheet.Rows {
			// A form may number its columns between the tiers of its header.
			if cells := row.Cells; len(cells) == 0 || len(cells) > 2 && cells[0].Text+cells[1].Text+cells[2].Text == "123" {
				continue
			}
			for _, word := range wording.Words(row.Cells[0].Text) {
				side[wording.Fold(word)] = true
			}
			if wordy := 3*row.Count(region.Figure) < len(row.Cells); !wordy || len(stretches) >= most {
				open = false
				continue
			}
			if !open {
				open, stretches = true, append(stretches, wording.Set{})
			}
			for _, cell := range row.Cells {
				for _, word := range wording.Words(cell.Text) {
					stretches[len(stretches)-1][wording.Fold(word)] = true
				}
			}
		}
	}
	return stretches
}

// chooseLayout finds the saved layout that fits a file. Of several, the one with the most columns fits best.
// One that nearly fits is reported, since the office's form may have changed.
func (f *File) chooseLayout() {
	if len(f.options.Layouts) == 0 {
		return
	}
	var stale []Note
	stretches, most := headerWords(f.sheets), 0
	for _, s := range f.options.Layouts {
		columns := 0
		for _, t := range s.Tables {
			columns += len(t.Columns)
		}
		if missing, near := s.missingFrom(stretches); near && missing == nil && columns > most {
			f.saved, most = s, columns
		} else if near && missing != nil {
			stale = append(stale, Note{Doubt: Caution, Kind: "saved-layout",
				Text:   fmt.Sprintf("The saved layout %s no longer fits, and was not used: this file has no heading %q.", s.Name, missing[0]),
				Advice: "Save the layout again with \"bracecheck inspect --save-layout\"."})
		}
	}
	if f.saved == nil {
		f.notes = append(f.notes, stale...)
	} else {
		f.notes = append(f.notes, Note{Text: "The file was read with the saved layout " + f.saved.Name + "."})
	}
}

// teach gives the guesser what a layout says. The user's column map still outranks it for labels.
func (s *SavedLayout) teach(options *guess.Options) {
	titles := map[string]vocabulary.Title{}
	for _, t := range s.Titles {
		direction := t.Direction
		if direction != "" {
			direction, _ = options.Words.ReadDirection(direction)
		}
		if found := options.Words.ReadTitle(t.Title); found.Block != t.Block || found.Direction != t.Direction {
			titles[t.Title] = vocabulary.Title{Block: t.Block, Direction: direction, Sets: options.Words.ImpliedBy(t.Block)}
		}
	}
	plain := options.Words
	// Headings that mean nothing by themselves are taught too, so that their row is seen to be a header.
	taught := slices.DeleteFunc(s.columns(true), func(c vocabulary.Column) bool {
		found := plain.Candidates(c.Heading)
		return len(found) > 0 && found[0].Score >= vocabulary.Enough
	})
	options.Words = plain.WithColumns(append(taught, s.columns(false)...)).WithTitles(titles)
	options.Taught = func(headings []string) []*layout.Column {
		var best []*layout.Column
		most := 0
		for _, t := range s.Tables {
			if columns := t.columnsFor(headings, plain); columns != nil && len(t.Columns) > most {
				best, most = columns, len(t.Columns)
			}
		}
		return best
	}
}

// columnsFor gives the meaning of each of a table's headings, or nil if it lacks any of the saved table's.
func (t SavedTable) columnsFor(headings []string, words *vocabulary.Vocabulary) []*layout.Column {
	columns, matched := make([]*layout.Column, len(headings)), make([]bool, len(headings))
	for _, saved := range t.Columns {
		at := 0
		for at < len(headings) && (matched[at] || wording.Fold(headings[at]) != wording.Fold(saved.Heading)) {
			at++
		}
		if at == len(headings) {
			return nil
		}
		matched[at] = true
		m, understood := words.Resolve(vocabulary.Column{Heading: saved.Heading, Field: saved.Field, Values: saved.Values})
		if !understood {
			continue
		}
		c := &layout.Column{Meaning: m, Use: layout.Read, Product: saved.Type, Group: saved.Element, Forward: saved.ToNext, HoldsSize: saved.WithLength}
		if saved.Type != "" {
			c.Group = cmp.Or(c.Group, at+1)
		}
		if saved.Direction != "" {
			c.Direction, _ = words.ReadDirection(saved.Direction)
		}
		if m.Key != nil && m.Field != nil {
			c.Field = nil
		}
		if columns[at] = c; !m.Known() {
			c.Use = layout.Ignored
		}
	}
	return columns
}
