// Package printout finds the tables and labels on printed pages, and lays them out as the rows and columns of a
// spreadsheet. It goes by geometry and wording, never by fixed positions, in these steps:
//
//	stamps.go               a council's stamp and footnote marks are lifted off the page
//	phrases.go, view.go     words into phrases, on a page turned upright
//	margins.go              page numbers and running heads are dropped
//	strips.go               a sheet too wide for its paper is put together again
//	header.go, headings.go  rows of known headings, and the unknown ones among them
//	body.go                 the lines beneath them
//	around.go               the titles and totals that go with them
//	rest.go                 a table that runs on with no header
//	columns.go              which heading each phrase stands under
//	rows.go, merged.go      wrapped cells, and cells that span rows
//	labels.go, panels.go    the text outside tables, and the order of reading
//	beside.go               notes in the margin beside a row
//	choose.go               which pages and tables are the plan
//	confirm.go              which pages to read closely, and what was not confirmed on them
//	forms.go, revisions.go  a schedule that is there twice
//	sheet.go                the rows
//	doubts.go, missing.go   what was seen and not read, and what should have been there
//
// Distances are in multiples of the size of the text, unless they are said to be points.
package printout

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/internal/pdf"
)

// Wording says what text means under a standard.
type Wording interface {
	Sense(text string) Sense
	// Fits reports whether the value is a number or a choice that the heading or label allows.
	Fits(heading, value string) bool
}

// Sense is all that a text may be.
type Sense struct {
	// Known marks a heading or a label. Depth is then its level's, where the plan's is 0.
	Known bool
	Depth int
	// Key heads a column of names, and Kind one of products. Element is set for all that belong to a single brace.
	Key, Kind, Element bool
	// Product marks a listed kind of bracing.
	Product bool
	// Title is the depth of the highest level that the text names as a title, or 0.
	Title int
	// Caption marks words such as "Wind", and Total those such as "Total demand".
	Caption, Total bool
}

// Place is where something is printed. The zero Place is nowhere.
type Place struct {
	Page int
	Box  pdf.Box
}

// Cell is a cell of a Row. Its fields are those of a spreadsheet's.
type Cell struct {
	Col          int
	Text, Struck string
	Covered      bool
	Place        Place
}

// Row is a row with at least one cell, in the order of their columns.
type Row struct {
	Number int
	Cells  []Cell
	// Header is the number of the row that heads this one's table, if it is in one.
	Header int
}

// Note tells of something that is on the pages and not in the rows.
type Note struct {
	// Kind is empty for a note that is only for the record.
	Kind, Text       string
	Omission, Unread bool
	// Row and Col locate the nearest cell of the schedule, if there is one.
	Row, Col int
}

// Layout is a file's plan as a spreadsheet would hold it.
type Layout struct {
	// Schedule runs over all the pages that were used. Afterword holds the facts that are printed on pages after the
	// last table: they are about the whole plan, and beneath the table they would seem to be about its last rows.
	Schedule, Afterword []Row
	Notes               []Note
}

// Read lays out the pages. It fails where they plainly hold a schedule that cannot be read with certainty.
// Pages that bear on the plan and are not yet Confirmed are given to confirm, which must make them so.
func Read(pages []*pdf.Page, wording Wording, confirm func([]*pdf.Page) error) (*Layout, error) {
	words := &glossary{Wording: wording, senses: map[string]Sense{}}
	s := newSet(pages, words)
	for ; len(s.unconfirmed) > 0; s = newSet(pages, words) {
		if err := confirm(s.unconfirmed); err != nil {
			return nil, err
		}
	}
	if err := s.dropSecondForm(); err != nil {
		return nil, err
	}
	if err := s.refuseRevisions(); err != nil {
		return nil, err
	}
	layout := s.layOut()
	if err := s.doubt(); err != nil {
		return nil, err
	}
	layout.Notes = s.notes
	return layout, nil
}

// newSet finds the tables and labels of the pages, and chooses among them.
func newSet(pages []*pdf.Page, words *glossary) *set {
	s := &set{words: words, pages: pages}
	fewestPairs := 1
	if slices.ContainsFunc(pages, drawsSpaces) {
		fewestPairs = 5
	}
	for _, page := range pages {
		s.views = append(s.views, viewsOf(withoutStamps(page), s.words, bareSpace(page, fewestPairs))...)
	}
	dropMargins(s.views)
	s.joinStrips()
	var last *table
	for _, v := range s.views {
		if last != nil && last.view.lastPage+1 < v.page.Number {
			last = nil
		}
		v.findTables(last)
		v.takeMarginNotes()
		v.findPanels()
		if n := len(v.tables); n > 0 {
			last = v.tables[n-1]
		}
	}
	promising := filter(s.views, (*view).mayHoldSchedule)
	s.choose()
	s.listUnconfirmed(append(promising, filter(s.views, func(v *view) bool { return v.used })...))
	return s
}

// A set is the pages of one file.
type set struct {
	words *glossary
	pages []*pdf.Page
	views []*view
	// unconfirmed lists the pages that must be read more closely before the plan can be laid out.
	unconfirmed []*pdf.Page
	// withdrawn lists the pages whose schedules are stamped as superseded, and examples those that are a maker's.
	withdrawn, examples []int
	notes               []Note
	// written gives the row and column of each phrase in the schedule.
	written map[*phrase][2]int
}

// A glossary remembers what each text means, since schedules repeat themselves.
type glossary struct {
	Wording
	senses map[string]Sense
}

// longestLabel is the length beyond which text is a sentence.
const longestLabel = 80

func (g *glossary) sense(text string) Sense {
	if len(text) > longestLabel || text == "" || number.Is(text) {
		return Sense{}
	}
	sense, found := g.senses[text]
	if !found {
		sense = g.Sense(text)
		g.senses[text] = sense
	}
	return sense
}

// labelIn gives the label of a text that holds both a label and its value, such as "Wind zone: High".
func (g *glossary) labelIn(text string) Sense {
	at := strings.IndexAny(text, ":=")
	if at < 0 {
		at = strings.LastIndexByte(text, ' ')
	}
	if at <= 0 || len(text) > longestLabel {
		return Sense{}
	}
	name := strings.TrimSpace(text[:at])
	if sense := g.sense(name); sense.Known && g.Fits(name, strings.TrimSpace(text[at+1:])) {
		return sense
	}
	return Sense{}
}
