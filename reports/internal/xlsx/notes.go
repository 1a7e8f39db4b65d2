package xlsx

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

// A note is in two parts: its text among the sheet's comments, and its box in a VML drawing.
type note struct {
	at    ooxml.Address
	lines []string
	// fill is the colour that the cell is given, and own the one that it had.
	fill string
	own  colour
}

const (
	noteAuthor = "bracecheck"
	// NotePrefix starts each line of a mark's note.
	NotePrefix = noteAuthor + ": "
	// lineEnd, a space that does not show, ends each such line, so that a reply typed straight after it can be kept.
	lineEnd = "\u00A0"
	// The note is the one place that outlives a save by any program, so it carries the colour to give back.
	ownColour = "This cell's own colour: "
)

// Mark colours a cell, and adds lines to its note, after whatever the user has there.
// Of marks that fall on one cell, the first sets the colour.
func (p *Patch) Mark(at ooxml.Address, fill string, lines ...string) {
	if area, merged := p.mergeAt(at); merged {
		at = area.From
	}
	// Excel shows a thread of comments in place of a cell's note.
	if p.hasThread(at) {
		lines = slices.Insert(slices.Clone(lines), 0, "About "+at.String()+", which has comments of its own:")
		at = p.freeOfThreads(at)
	}
	if at.Col > ooxml.MostColumns || at.Row > ooxml.MostRows {
		return
	}
	n := p.notes[at]
	if n == nil {
		n = &note{at: at, fill: fill}
		p.notes[at], p.unpainted = n, append(p.unpainted, n)
	}
	n.lines = append(n.lines, lines...)
}

// Explain gives a cell a note that Unmark leaves alone.
func (p *Patch) Explain(at ooxml.Address, text string) {
	p.notes[at] = &note{at: at, lines: []string{text}}
}

func (p *Patch) hasThread(at ooxml.Address) bool {
	if p.threads == nil {
		p.threads = map[ooxml.Address]bool{}
		if name := p.book.links(p.file).Target("threadedComment"); p.book.has(name) {
			for _, thread := range p.book.read(name, "ThreadedComments").children {
				p.threads[ooxml.ParseAddress(thread.Attr("ref"))] = true
			}
		}
	}
	return p.threads[at]
}

// freeOfThreads gives the nearest cell on the right that can show a note.
func (p *Patch) freeOfThreads(at ooxml.Address) ooxml.Address {
	for {
		if area, merged := p.mergeAt(at); !p.threads[at] && (!merged || area.From == at) {
			return at
		}
		if at.Col++; at.Col > ooxml.MostColumns {
			at = ooxml.Address{Col: 1, Row: at.Row + 1}
		}
	}
}

func (n *note) text() string {
	if n.fill == "" {
		return n.lines[0]
	}
	var text strings.Builder
	text.Grow(256 * len(n.lines))
	for _, line := range n.lines {
		text.WriteString(NotePrefix)
		text.WriteString(strings.ReplaceAll(strings.ReplaceAll(line, "\n", " "), lineEnd, " "))
		text.WriteString(lineEnd + "\n")
	}
	if n.own != "" {
		text.WriteString(ownColour + string(n.own) + lineEnd + "\n")
	}
	return text.String()[:text.Len()-1]
}

func appendRun(xml []byte, text string) []byte {
	return append(appendText(append(xml, `<r><rPr><sz val="9"/><rFont val="Tahoma"/></rPr>`...), text), "</r>"...)
}

// runsOf gives a note's text as runs, since plain text cannot stand beside them.
func runsOf(comment element) (runs []element) {
	for child := range ooxml.Elements(comment.Child("text").Inner) {
		switch child.Name() {
		case "t":
			runs = append(runs, element{Tag: "r", Inner: child.String()})
		case "r":
			runs = append(runs, child)
		}
	}
	return runs
}

func withText(comment element, runs string) element {
	comment.Edit(func(child element) element {
		if child.Name() == "text" {
			child.Inner = runs
		}
		return child
	})
	return comment
}

func (p *Patch) addNotes() {
	if len(p.notes) == 0 {
		return
	}
	comments := p.book.need(p.file, "comments", "comments", element{Tag: `comments xmlns="` + mainSpace + `"`})
	authors, list := comments.need("authors", "commentList"), comments.need("commentList", "extLst")
	author := slices.IndexFunc(authors.Children(), func(e element) bool { return e.Inner == noteAuthor })
	if author < 0 {
		author, authors.Inner = len(authors.Children()), authors.Inner+"<author>"+noteAuthor+"</author>"
	}
	list.Edit(func(comment element) element {
		at := ooxml.ParseAddress(comment.Attr("ref"))
		n := p.notes[at]
		if n == nil {
			return comment
		}
		delete(p.notes, at)
		return withText(comment, string(appendRun([]byte(ooxml.Join(runsOf(comment)...)), "\n\n"+n.text())))
	})
	if len(p.notes) == 0 {
		return
	}
	notes := slices.SortedFunc(maps.Values(p.notes), func(a, b *note) int { return a.at.Compare(b.at) })
	added, xml := p.book.newSpool(), make([]byte, 0, 2<<10)
	for _, n := range notes {
		xml = append(n.at.Append(append(xml[:0], `<comment ref="`...)), `" authorId="`...)
		xml = append(strconv.AppendInt(xml, int64(author), 10), `"><text>`...)
		xml = append(appendRun(xml, n.text()), "</text></comment>"...)
		p.book.keep(added, xml)
	}
	comments.long, comments.more = list, added
	p.addBoxes(notes)
}
