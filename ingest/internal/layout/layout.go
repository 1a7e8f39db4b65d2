// Package layout says, as plain data, what each part of a file means, and turns that into a plan's tree.
// It guesses nothing: package guess proposes a layout, and package reconcile weighs what does not agree.
package layout

import (
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// A Layout is a whole file, understood under one standard.
type Layout struct {
	Words *vocabulary.Vocabulary
	// Source names a supplementary file; it is empty for a plan's own.
	Source string
	Commas vocabulary.DecimalCommas
	// Sheets are those of the file, and the tables that were turned to be read.
	Sheets []*region.Sheet
	Tables []*Table
	// Legend finds the rows of any legend by the folded name of the product that each rates.
	Legend map[string][]*Row
	Labels []*Label
	// Titles are the texts that name the subjects of the rows beneath them.
	Titles []Title
	// Texts are the notes, footnotes and other words that stand outside the tables' rows.
	Texts []*Text
	// Rejections are the verdicts by which the sheet itself says that its bracing is not enough.
	Rejections []Text
	// UnreadLabels look like labels and values, but name no field.
	UnreadLabels []*Label
	Skipped      []Skipped
	Job          plan.Job
	// Plans hold the rows that name a plan, and Shared those that name none.
	Plans  []*Plan
	Shared Plan
	// Named finds a plan by its name in lower case.
	Named map[string]*Plan
	// Notes are about the file, and so about each of its plans.
	Notes []plan.Note
	// Axes gives the standard's direction that each of the file's own was taken as, where the file does not say.
	Axes []Axis
	// Partial is set where bracing was seen and could not be read.
	Partial bool
}

// A Plan is the rows of one plan, in the order of the file.
type Plan struct {
	Name     *Name
	Rows     []*Row
	Elements int
}

// A Name is what a title or a key cell calls a subject.
type Name struct {
	Text string
	Cell plan.Cell
	// Assumed is set for a direction that the file calls something else, without saying which of the standard's it is.
	Assumed bool
}

// Keys holds a name, or nil, for each level.
type Keys []*Name

// An Axis is one of the file's own names for a direction.
type Axis struct {
	Name
	TakenAs string
}

// A Title is a text and the subjects that it was taken to name.
type Title struct {
	Name
	vocabulary.Title
}

// Kind is what a table lists.
type Kind int

// The kinds of table.
const (
	// Schedule lists subjects of the plan.
	Schedule Kind = iota
	// Legend rates the plan's own products.
	Legend
	// Foreign lists something else, such as windows.
	Foreign
)

// A Table is a row of headings and the rows beneath it.
type Table struct {
	Kind  Kind
	Sheet *region.Sheet
	// Header is the last row of the headings.
	Header  int
	Columns []*Column
	Rows    []*Row
	// Anchor is what the plan's subjects keep of the table.
	Anchor *plan.Table
}

// At gives the column at a place, or nil.
func (t *Table) At(col int32) *Column {
	// Most tables have no gaps, so the first try is right.
	if at := int(col) - t.Columns[0].Col; at >= 0 && at < len(t.Columns) && t.Columns[at].Col == int(col) {
		return t.Columns[at]
	}
	for _, c := range t.Columns {
		if c.Col == int(col) {
			return c
		}
	}
	return nil
}

// Of gives the column that is read as a field, or nil.
func (t *Table) Of(f *vocabulary.Field) *Column {
	for _, c := range t.Columns {
		if c.Use == Read && c.Field == f && f != nil {
			return c
		}
	}
	return nil
}

// KeyOf gives the column that names the subjects of a level, or nil.
func (t *Table) KeyOf(l *vocabulary.Level) *Column {
	for _, c := range t.Columns {
		if c.Key == l && l != nil {
			return c
		}
	}
	return nil
}

// Use is what a column is for.
type Use int

// The uses of a column.
const (
	// Unread columns mean nothing that is known. Their words are remarks on their rows.
	Unread Use = iota
	// Read columns give keys and values.
	Read
	// Second columns may state a field again, or one that no column is read as.
	Second
	// Working columns hold the designer's sums and checks; Verdict columns, a yes or a no for them.
	Working
	Verdict
	// Factor columns hold a reduction that the designer has applied to each element.
	Factor
	// Least columns of a legend give the least size for which a rating holds.
	Least
	// Switch columns change the meaning of others in their row.
	Switch
	// Ignored columns have no bearing.
	Ignored
)

// A Column is one heading of a table and its meaning.
type Column struct {
	vocabulary.Meaning
	Use     Use
	Col     int
	Heading string
	Cell    plan.Cell
	// Group numbers the elements of a row that lists several, from 1. Product is the type that the heading names.
	Group   int
	Product string
	// HoldsSize is set for a column of types whose cells also give the size, as in "GS1-N / 2.4m".
	HoldsSize bool
	// Forward is set where a gap is given to the next subject, and not back to the last.
	Forward bool
	// Metres is set where distances pass 100 by ordinary steps, and so are not millimetres.
	Metres bool
	// Short is how far the column's values fall short of its field's.
	Short float64
	// Ticked is set for a column that says which rows count, and does so on most.
	Ticked bool
	// Renames is that of a Switch, for the rows that hold one of the words On.
	Renames map[string]string
	On      []string
	// From lists the fields that account for a Factor.
	From []string
}

// A Row is one row of a table, with the subjects that it is about.
type Row struct {
	region.Row
	Table *Table
	Keys  Keys
	// Subjects are the deepest levels that it speaks of. It has none if it only sums the rows above it.
	Subjects []*vocabulary.Level
	// Lists is set where it lists an element.
	Lists bool
	// Repeats is set where its element may have been listed by an earlier table, as for another load case.
	Repeats bool
	// Withdrawn is the cell or the stamp by which it does not count, and Questioned one that puts that in doubt.
	Withdrawn, Questioned *Name
	// Remarks are the words beside it that stand under no heading, and the pop-up notes on its cells.
	Remarks []Name
	// Totals are its figures that should sum the rows above. Caption is what it calls them, and Unsure is set if
	// that does not say that they are sums.
	Totals  []Total
	Caption string
	Unsure  bool
}

// A Total is a figure and the column that it should sum.
type Total struct {
	Cell   *region.Cell
	Column *Column
}

// Place gives where the row's cell in a column is, or would be.
func (r *Row) Place(col int) plan.Cell { return r.Table.Sheet.Place(r.Number, col) }

// Weight is how firmly a label states its value.
type Weight int

// The weights of a label.
const (
	// Stated values are read as they stand.
	Stated Weight = iota
	// Implied values, such as the level in a title, give way to any that is stated.
	Implied
	// Mentioned values, as in a note, count only in the cautious reading.
	Mentioned
	// Added values may be on top of what is stated.
	Added
)

// A Label is a value with its name beside it or above it.
type Label struct {
	vocabulary.Meaning
	Weight        Weight
	Caption, Text string
	// Cell holds the value. CaptionCell is zero where the same cell holds the caption.
	Cell, CaptionCell plan.Cell
	// Score is the weight of the evidence for its meaning.
	Score float64
	// Scope lists the subjects that it is about. With none, it is about the whole plan.
	Scope []Keys
	// Except lists the blocks that it is not about.
	Except []*Name
}

// A Text is words that no table or label takes.
type Text struct {
	Name
	// Keys are those of the rows that it stands among, and Near is set if it is in or beside a table of bracing.
	Keys Keys
	Near bool
	// Mentions is set if it is one sentence, and was found to give a value of some field.
	Mentions bool
	// On is the field whose label it is a remark on, if it gives no value of that field.
	On *vocabulary.Field
	// Source is the cell, whose state says whether anything has accounted for it.
	Source *region.Cell
}

// Skipped is a row that gave nothing to any plan.
type Skipped struct {
	Sheet     string
	Row       int
	Why, Text string
}
