// Package guess proposes a layout for a file's cells, from evidence: the words of a heading, its unit, the values
// beneath it, the sheet's own arithmetic, and what stands near.
//
// It goes down each sheet (this file), finding headers (header.go) and what their columns mean (columns.go,
// evidence.go, unread.go). A row beneath a header either fits its table (rows.go, cells.go) or is loose: a title
// (titles.go), labels and values (labels.go, figures.go), or prose (prose.go). With the whole file in view, it then
// settles which tables are schedules (tables.go), the blocks (blocks.go), the directions (directions.go), and what each
// label is about (scope.go).
package guess

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// Options say how a file is to be read.
type Options struct {
	Words *vocabulary.Vocabulary
	// Taught, if set, gives the columns of the tables that a saved layout describes.
	Taught func(headings []string) []*layout.Column
	// Source names a supplementary file.
	Source string
	// Semicolons is set for a text file that has them between its cells, and so may have decimal commas.
	Semicolons bool
}

type guesser struct {
	*layout.Layout
	Options
	v *vocabulary.Vocabulary
	// rows, runs and labels are in the order of the file.
	rows   []*layout.Row
	runs   []*run
	labels []*placedLabel
	// directions holds every name that was taken for a direction, and axes the file's own names for the standard's.
	directions []*layout.Name
	axes       map[string]string
	// storeys holds what a column of storeys says of each row.
	storeys map[*layout.Row]*layout.Name
	// products remembers which texts are listed products, and titles what texts name, since both cost much to find out.
	products map[string]bool
	titles   map[string]vocabulary.Title
	captions map[string]bool
	noted    map[string]bool
}

// Propose gives the layout that the evidence best supports, and gives each cell its state.
func Propose(sheets []*region.Sheet, options Options) *layout.Layout {
	g := &guesser{
		Layout:  &layout.Layout{Words: options.Words, Source: options.Source, Sheets: slices.Clone(sheets)},
		Options: options, v: options.Words, axes: map[string]string{}, storeys: map[*layout.Row]*layout.Name{},
		products: map[string]bool{}, captions: map[string]bool{}, titles: map[string]vocabulary.Title{}, noted: map[string]bool{},
	}
	g.findDecimalCommas()
	for _, sheet := range sheets {
		w := g.newWalker(sheet)
		rows, side := w.withoutSideTables(sheet.Rows)
		w.walk(rows)
		w.beside = side
		w.readBeside()
		w.endSheet()
	}
	g.settleTables()
	g.settleDirections()
	g.settleBlocks()
	g.settleLabels()
	g.gatherPlans()
	return g.Layout
}

func (g *guesser) findDecimalCommas() {
	if g.Semicolons {
		g.Commas = vocabulary.CommasPossible
	}
	for _, sheet := range g.Sheets {
		for _, row := range sheet.Rows {
			row.Mark(plan.Unexplained) // another standard may have been tried
			for i := range row.Cells {
				if cell := &row.Cells[i]; cell.Kind == region.Figure && vocabulary.HasDecimalComma(cell.Text) {
					g.Commas = vocabulary.CommasSeen
				}
			}
		}
	}
}

func (g *guesser) note(doubt plan.Doubt, kind string, cell plan.Cell, format string, args ...any) *plan.Note {
	note := plan.Note{Doubt: doubt, Kind: kind, Cell: cell, Text: fmt.Sprintf(format, args...)}
	if g.noted[note.Text] {
		return &note
	}
	g.noted[note.Text], g.Notes = true, append(g.Notes, note)
	return &g.Notes[len(g.Notes)-1]
}

func (g *guesser) isProduct(text string) bool {
	is, seen := g.products[text]
	if !seen {
		kind, _ := layout.SplitSize(text)
		kind, _ = layout.SplitRemark(kind)
		is = g.v.IsProduct(text) || kind != text && g.v.IsProduct(kind)
		g.products[text] = is
	}
	return is
}

func (g *guesser) titleOf(text string) vocabulary.Title {
	t, seen := g.titles[text]
	if !seen {
		t = g.v.ReadTitle(text)
		g.titles[text] = t
	}
	return t
}

// A walker goes down one sheet.
type walker struct {
	*guesser
	sheet *region.Sheet
	titleState
	// table stays current past titles and labels, since stacked schedules often print their header only once.
	table *table
	// run is the last run of elements on the sheet.
	run *run
	// interrupted is set once a loose row has come after the table's last, and apart while a blank row has.
	interrupted, apart bool
	lastRow            int
	// sampleLists is set while the columns of a table that names products are weighed.
	sampleLists bool
	// above holds the rows of captions that may stand over values, the nearest last.
	above []captionRow
	// waiting are the labels that no run has come after yet.
	waiting []*placedLabel
	// beside holds the cells right of the current table, which are read once it has ended.
	beside []region.Row
	// commented finds the row of a table that a pop-up note is on.
	commented map[int]*layout.Row
}

func (g *guesser) newWalker(sheet *region.Sheet) *walker {
	w := &walker{guesser: g, sheet: sheet, commented: map[int]*layout.Row{}}
	w.keys = make(layout.Keys, g.v.Keys)
	w.readSheetName()
	return w
}

func (w *walker) walk(rows []region.Row) {
	for i := 0; i < len(rows); {
		w.apart = w.apart || !w.sheet.Adjoin(w.lastRow, rows[i].Number)
		w.lastRow = rows[i].Number
		if w.isNumberedHeading(rows[i]) {
			rows[i].Cells[0].State = plan.Aside
			w.takeLoose(append([]region.Row{{Number: rows[i].Number, Cells: rows[i].Cells[1:]}}, rows[i+1:min(len(rows), i+2*mostTiers)]...))
			i++
			continue
		}
		// Nearly every row is another of the same table.
		if w.table != nil && w.takePlainRow(rows[i]) {
			i++
			continue
		}
		taken := w.takeSideBySide(rows[i:])
		if taken == 0 {
			taken = w.takeTurned(rows[i:])
		}
		if taken == 0 {
			taken = w.takeHeader(rows[i:])
		}
		if taken == 0 && (w.table == nil || !w.takeRow(rows[i])) {
			w.takeLoose(rows[i:])
		}
		i += max(taken, 1)
		w.lastRow = rows[i-1].Number
	}
	w.readBeside()
}

// isNumberedHeading recognises a heading or a note that has its number, such as 3.1, in a cell of its own.
func (w *walker) isNumberedHeading(row region.Row) bool {
	if len(row.Cells) != 2 || row.Cells[0].Kind != region.Figure || len(row.Cells[0].Text) > len("10.1") || row.Cells[1].Kind != region.Text {
		return false
	}
	outside := w.table == nil || w.apart || w.table.At(row.Cells[0].Col) == nil
	return outside && len(row.Cells[1].Text) > len("Zone A") && !w.isProduct(row.Cells[1].Text) && !w.isUnit(row.Cells[1].Text) && len(w.above) == 0 ||
		outside && w.isTitleCell(row.Cells[1]) && len(row.Cells[1].Text) > 1
}

// readBeside reads what stood to the right of a table, as a sheet of its own that comes under the same titles.
func (w *walker) readBeside() {
	if rows := w.beside; len(rows) > 0 {
		w.beside = nil
		table, interrupted, apart, lastRow, titles := w.table, w.interrupted, w.apart, w.lastRow, w.titleState
		w.table, w.above, w.keys = nil, nil, slices.Clone(w.keys)
		w.walk(rows)
		w.table, w.interrupted, w.apart, w.lastRow, w.titleState = table, interrupted, apart, lastRow, titles
	}
}

func (w *walker) endSheet() {
	w.endStamp()
	for _, comment := range w.sheet.Comments {
		remark := layout.Name{Text: comment.Text, Cell: w.sheet.Place(comment.Row, max(comment.Col, 1))}
		if w.isOnHeading(comment.Row, comment.Col) {
			continue // it guides whoever fills the form in
		}
		if row := w.commented[comment.Row]; row != nil && row.Lists && comment.Col > 0 {
			row.Remarks = append(row.Remarks, remark)
			continue
		}
		// A note on a label may leave its field unnamed, as in "now Very High".
		if at := slices.IndexFunc(w.labels, func(l *placedLabel) bool {
			return l.Cell.Sheet == w.sheet.Name && l.Cell.Row == comment.Row && (l.Cell.Col == comment.Col || l.Cell.Col == comment.Col+1)
		}); at >= 0 {
			w.restate(w.labels[at], remark)
		}
		w.keys, w.stamp = make(layout.Keys, len(w.keys)), nil
		w.readProse(&region.Cell{Text: comment.Text, Row: int32(comment.Row), Col: int32(max(comment.Col, 1))}, false)
	}
	if w.sheet.Worked > 0 && w.run != nil {
		w.note(plan.Remark, "", w.sheet.Place(w.sheet.Worked, 1),
			"Sheet %s has formulas with no saved value, which were worked out on reading.", w.sheet.Name)
	}
}

func (w *walker) isOnHeading(number, col int) bool {
	at, found := slices.BinarySearchFunc(w.sheet.Rows, number, func(row region.Row, n int) int { return row.Number - n })
	return found && w.sheet.Rows[at].At(col) != nil && w.v.Knows(w.sheet.Rows[at].At(col).Text)
}

func (w *walker) skip(row region.Row, why string) {
	w.Skipped = append(w.Skipped, layout.Skipped{Sheet: w.sheet.Name, Row: row.Number, Why: why, Text: row.Quote()})
}

// gatherPlans gives each row to the plan that it names.
func (g *guesser) gatherPlans() {
	g.Named = map[string]*layout.Plan{}
	defer func() {
		// A sheet of site data may name the plan, where its schedule does not.
		for _, label := range g.labels {
			if name := label.keys[0]; name != nil && g.Named[strings.ToLower(name.Text)] == nil {
				g.Named[strings.ToLower(name.Text)] = &layout.Plan{Name: name}
				g.Plans = append(g.Plans, g.Named[strings.ToLower(name.Text)])
			}
		}
	}()
	var lastName *layout.Name
	current := &g.Shared
	for _, row := range g.rows {
		if row.Table.Kind != layout.Schedule {
			continue
		}
		if name := row.Keys[0]; name == nil {
			current, lastName = &g.Shared, nil
		} else if name != lastName {
			key := strings.ToLower(name.Text)
			if g.Named[key] == nil {
				g.Named[key] = &layout.Plan{Name: name}
				g.Plans = append(g.Plans, g.Named[key])
			}
			current, lastName = g.Named[key], name
		}
		if current.Rows = append(current.Rows, row); row.Lists && row.Withdrawn == nil {
			current.Elements++
		}
	}
}
