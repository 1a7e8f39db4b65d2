package reconcile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A remark is words about some walls: beside them, in a footnote, or in a note that names them.
type remark struct {
	layout.Name
	// heading is that of its column, if it has one. apart is set for a note, which stands away from the walls.
	heading string
	apart   bool
	// follows is set for a sentence that names no wall, but comes after one that does.
	follows bool
	walls   []*layout.Node
}

// weighRemarks asks about the remarks that may change a wall, and the types that may be listed products.
func (r *reconciler) weighRemarks() {
	for _, remark := range slices.Concat(r.remarksOnRows(), r.notesOnWalls()) {
		about := r.topicsOf(remark)
		r.weighed[remark.Cell] = true
		var changes []plan.Change
		var walls []*layout.Node
		for _, wall := range remark.walls {
			if found := r.changesTo(wall, about); found != nil {
				changes, walls = append(changes, found...), append(walls, wall)
			}
		}
		if changes != nil {
			quoted := fmt.Sprintf("%q", plan.Clip(remark.Text))
			if remark.heading != "" && !r.v.About(remark.heading, vocabulary.Comments) {
				quoted += fmt.Sprintf(", under %q,", remark.heading)
			}
			r.ask("remark", remark.Cell, fmt.Sprintf("%s may mean less bracing from %s than the schedule shows.", quoted, r.names(walls)),
				"Please bring the schedule into line with it, or confirm that it makes no difference.", changes...)
		}
	}
	r.weighOddOnes()
	r.weighTypes()
	r.weighNotes()
}

var (
	footnoteMark = regexp.MustCompile(`^(?:[*†‡]+|[¹²³⁴]|(?i:note ?)?\(?\d{1,2}[.):]|(?i:note )\d{1,2})`)
	noteNumber   = regexp.MustCompile(`(?i)\bnotes? ?(\d{1,2})\b|^\(?(\d)\)$`)
)

// remarksOnRows gathers the words on each wall's row, with the footnotes that they point to. Equal remarks go together.
func (r *reconciler) remarksOnRows() (remarks []*remark) {
	index := map[[2]string]*remark{}
	add := func(wall *layout.Node, name layout.Name, heading string) {
		id := [2]string{heading, name.Text}
		if index[id] == nil {
			index[id] = &remark{Name: name, heading: heading}
			remarks = append(remarks, index[id])
		}
		index[id].walls = append(index[id].walls, wall)
	}
	for _, wall := range r.Elements {
		for _, row := range wall.Rows {
			for _, name := range row.Remarks {
				if row.Questioned == nil || row.Questioned.Text != name.Text {
					add(wall, name, "")
				}
			}
			for i := range row.Cells {
				if text, heading := r.remarkIn(row, &row.Cells[i]); text != "" && (row.Questioned == nil || row.Questioned.Text != text) {
					add(wall, layout.Name{Text: text, Cell: row.Place(int(row.Cells[i].Col))}, heading)
				}
			}
		}
	}
	footnotes := sync.OnceValue(r.indexFootnotes)
	for _, pointer := range remarks {
		if note := footnoteFor(pointer, footnotes); note != nil {
			remarks = append(remarks, &remark{Name: note.Name, apart: true, walls: pointer.walls})
		}
	}
	return remarks
}

// remarkIn gives the part of a cell that is no value of its column.
func (r *reconciler) remarkIn(row *layout.Row, cell *region.Cell) (text, heading string) {
	c := row.Table.At(cell.Col)
	switch {
	case c == nil || cell.Struck || cell.Kind == region.Figure && c.Use != layout.Unread:
	case c.Use == layout.Unread, c.Use == layout.Verdict && cell.Kind == region.Text && strings.Contains(cell.Text, " "):
		return cell.Text, c.Heading
	case c.Use == layout.Read && (c.Field != r.v.Products || !r.v.IsListed(cell.Text)):
		if _, text = layout.SplitRemark(cell.Text); c.Field == r.v.Products && strings.HasPrefix(text, "(") && !strings.Contains(text, " ") && len(text) > len("(1)") {
			return "", ""
		}
	}
	return text, ""
}

var superscripts = strings.NewReplacer("¹", "1", "²", "2", "³", "3", "⁴", "4")

// indexFootnotes finds the file's texts by the marks that they begin with.
func (r *reconciler) indexFootnotes() map[string][]*layout.Text {
	index := map[string][]*layout.Text{}
	for _, text := range r.Texts {
		mark := strings.ToLower(superscripts.Replace(footnoteMark.FindString(text.Text)))
		mark = strings.Trim(strings.TrimPrefix(mark, "note"), " ().:")
		index[mark] = append(index[mark], text)
	}
	return index
}

func footnoteFor(pointer *remark, footnotes func() map[string][]*layout.Text) *layout.Text {
	mark := footnoteMark.FindString(pointer.Text)
	if number := noteNumber.FindStringSubmatch(pointer.Text); number != nil {
		mark = number[1] + number[2]
	} else if mark != pointer.Text {
		return nil
	}
	for _, text := range footnotes()[superscripts.Replace(mark)] {
		if text.Cell.Sheet == pointer.Cell.Sheet && text.Cell.Row > pointer.Cell.Row {
			return text
		}
	}
	return nil
}

var (
	sentenceEnd = regexp.MustCompile(`[.;] `)
	// A mark may look like the number of a drawing or a clause.
	markInText = regexp.MustCompile(`(?i)(?:\b(sheet|drawing|dwg|detail|clause|nzbc|code|rev|window|door|class|size) )?\b([a-z]{1,3}[-_]?[a-z]?\d{1,3}[a-z]?|\d{1,2}[a-l])\b([/.]\w)?`)
	lineInText = regexp.MustCompile(`\b(?i:lines?|grid|gridline) ([A-Z]{1,2}|[a-z]|\d{1,2})\b(?:(?: and | & |, )([A-Z]{1,2}|\d{1,2})\b)?`)
)

// notesOnWalls finds the sentences, anywhere in the file, that name a wall, a line or a change of product.
func (r *reconciler) notesOnWalls() (remarks []*remark) {
	index := sync.OnceValues(r.indexWalls) // most files have no note that names a wall
	for _, text := range r.Texts {
		if !r.isOurs(text.Keys) || !strings.Contains(text.Text, " ") {
			continue
		}
		var walls []*layout.Node
		for _, sentence := range sentenceEnd.Split(text.Text, -1) {
			// A sentence that names no wall goes on about those of the one before.
			named := r.wallsNamedIn(sentence, index)
			if named != nil {
				walls = named
			}
			if walls != nil {
				remarks = append(remarks, &remark{Name: layout.Name{Text: sentence, Cell: text.Cell}, apart: true, follows: named == nil, walls: walls})
			}
		}
	}
	return remarks
}

func (r *reconciler) indexWalls() (marks, lines map[string][]*layout.Node) {
	marks, lines = map[string][]*layout.Node{}, map[string][]*layout.Node{}
	for _, wall := range r.Elements {
		if mark := vocabulary.BareMark(wall.Name); wall.Named {
			marks[mark] = append(marks[mark], wall)
		}
		if line := wall.Above(r.v.Line); r.v.Line != nil && line.Named {
			name := r.v.BareKey(r.v.Line, line.Name)
			if lines[name] = append(lines[name], wall); !wall.Named || wall.Name[0] <= '9' {
				marks[name+wall.Name] = append(marks[name+wall.Name], wall)
			}
		}
	}
	return marks, lines
}

func (r *reconciler) wallsNamedIn(text string, index func() (marks, lines map[string][]*layout.Node)) (walls []*layout.Node) {
	for _, found := range markInText.FindAllStringSubmatch(text, -1) {
		if found[1] == "" && found[2] != "m2" && (found[3] == "" || found[3][0] == '/' && !strings.Contains(text, "/AS") && !strings.Contains(text, "/VM")) {
			marks, _ := index()
			walls = append(walls, marks[vocabulary.BareMark(found[2])]...)
		}
	}
	if walls != nil {
		return walls
	}
	for _, found := range lineInText.FindAllStringSubmatch(text, -1) {
		_, lines := index()
		walls = slices.Concat(walls, lines[strings.ToLower(found[1])], lines[strings.ToLower(found[2])])
	}
	// A note on a product changes its walls only if it says that the product is changed or gone.
	products := r.v.ProductsWithin(text)
	if walls != nil || len(products) == 0 || !r.v.About(text, vocabulary.Substitution) || r.v.About(text, vocabulary.Limits) {
		return walls
	}
	for _, wall := range r.Elements {
		if kind := wall.Fact(r.v.Products.ID); kind != nil && slices.Contains(products, kind.Text) {
			walls = append(walls, wall)
		}
	}
	return walls
}

// weighOddOnes looks down each unread column on how walls are built. Where all the walls of a type have one entry but
// for a single wall, that wall may not be built as its type requires.
func (r *reconciler) weighOddOnes() {
	type group struct {
		heading, kind string
	}
	type entry struct {
		layout.Name
		wall *layout.Node
	}
	var order []group
	entries, building := map[group][]entry{}, map[*layout.Column]bool{}
	for _, wall := range r.Elements {
		kind := wall.Fact(r.v.Products.ID)
		if kind == nil || len(wall.Rows) == 0 {
			continue
		}
		for _, c := range wall.Rows[0].Table.Columns {
			if _, seen := building[c]; !seen {
				building[c] = c.Use == layout.Unread && r.v.About(c.Heading, vocabulary.Construction)
			}
			if cell := wall.Rows[0].At(c.Col); building[c] && cell != nil {
				id := group{c.Heading, kind.Text}
				if entries[id] == nil {
					order = append(order, id)
				}
				entries[id] = append(entries[id], entry{layout.Name{Text: cell.Text, Cell: wall.Rows[0].Place(c.Col)}, wall})
			}
		}
	}
	for _, id := range order {
		counts := map[string]int{}
		for _, e := range entries[id] {
			counts[wording.Fold(e.Text)]++
		}
		for _, e := range entries[id] {
			if len(counts) == 2 && len(entries[id]) > 2 && counts[wording.Fold(e.Text)] == 1 &&
				!slices.ContainsFunc(entries[id], func(other entry) bool { return other != e && r.isLikeLining(id.heading, e.Text, other.Text) }) {
				r.ask("remark", e.Cell, fmt.Sprintf("%s has %q under %q, unlike every other %s.", r.name(e.wall), plan.Clip(e.Text), id.heading, id.kind),
					"Is it built as that type requires?", noCredit(e.wall)...)
			}
		}
	}
}

// isLikeLining reports whether two linings share a word, as a board and its stand-in for a wet room do.
func (r *reconciler) isLikeLining(heading, a, b string) bool {
	return r.v.Parse(heading).Has("lining") && slices.ContainsFunc(vocabulary.LowerWords(a), wording.SetOf(vocabulary.LowerWords(b)).Has)
}

// weighTypes doubts a name that holds a listed product's, since as an unlisted type it escapes that product's rating.
func (r *reconciler) weighTypes() {
	var changes []plan.Change
	var first *plan.Fact
	f, within := r.v.Products, map[string][]string{}
	for _, wall := range r.Elements {
		if wall.Fact(f.ID) == nil || r.v.IsListed(wall.Fact(f.ID).Text) {
			continue
		}
		kind := wall.Fact(f.ID)
		if _, seen := within[kind.Text]; !seen {
			within[kind.Text] = r.v.ProductsWithin(kind.Text)
		}
		if listed := within[kind.Text]; listed != nil {
			if changes = append(changes, change(wall, plan.Fact{Field: f.Field, Text: listed[0], Cell: kind.Cell})); first == nil {
				first = kind
			}
		}
	}
	if first != nil {
		r.ask("unknown-type", first.Cell, fmt.Sprintf("%q is not a listed product, but may be %s.", plan.Clip(first.Text), within[first.Text][0]),
			"Please write the listed name alone, or give the product a name of its own.", changes...).Faint = true
	}
}

// isFormer reports whether the words before a figure or a product show it to be what was, and not what is.
func isFormer(before string) bool {
	words := wording.Words(before)
	return len(words) > 0 && formerly.Has(words[len(words)-1]) && !strings.HasSuffix(strings.ToLower(before), "length of")
}

var formerly = wording.SetOf(strings.Fields("was were from previously formerly originally replaces replacing of"))
