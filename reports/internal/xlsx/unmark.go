package xlsx

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/internal/ooxml"
)

// Earlier says how to know the marks of an earlier run.
type Earlier struct {
	Fills []string
	// Lines holds lines of notes, without their prefix, for a version that did not show where its lines end.
	Lines map[string]bool
}

// Unmark takes the marks of an earlier run out of the sheet's notes. The user's own words stay, wherever they stand.
// It returns what gives the cells their own colours back, for the next Rewrite.
func (p *Patch) Unmark(earlier Earlier) func(*Row) {
	own, styles := p.removeNotes(earlier), &p.book.styles
	marked := map[int]bool{}
	for format := range styles.formats.entries {
		found, _ := styles.colourOf(format)
		isFound := func(fill string) bool { return strings.HasSuffix(string(found), fill) }
		if slices.ContainsFunc(earlier.Fills, isFound) {
			marked[format] = true
		}
	}
	return func(r *Row) {
		for i := range r.cells {
			if cell := &r.cells[i]; marked[cell.Number("s")] {
				restored := styles.recolour(cell.Number("s"), own[ooxml.Address{Col: cell.col, Row: r.Number}])
				cell.element, r.changed = cell.WithNumber("s", restored), true
			}
		}
	}
}

func (p *Patch) removeNotes(earlier Earlier) (own map[ooxml.Address]colour) {
	name := p.book.links(p.file).Target("comments")
	if !p.book.contains(name, NotePrefix) {
		return nil
	}
	own, gone := map[ooxml.Address]colour{}, map[ooxml.Address]bool{}
	p.book.edit(name, "comments").find("commentList").Edit(func(comment element) element {
		at, runs := ooxml.ParseAddress(comment.Attr("ref")), runsOf(comment)
		texts := make([]string, len(runs))
		for i, run := range runs {
			texts[i] = ooxml.Decode(run.Child("t").Text())
		}
		whole := strings.Join(texts, "")
		ours, had := earlier.markedBytes(whole)
		if own[at] = had; !slices.Contains(ours, true) {
			return comment
		}
		kept := keepOthers(runs, texts, ours)
		if gone[at] = kept == ""; gone[at] {
			return element{}
		}
		return withText(comment, kept)
	})
	p.removeBoxes(gone)
	return own
}

var colourLine = regexp.MustCompile(`^` + ownColour +
	`((?:(?:rgb [0-9A-Fa-f]{6,8}|theme \d+|indexed \d+|tint -?[\d.]+(?:E-?\d+)?) ?)+)` + lineEnd + `?`)

// markedBytes finds the bytes of a note that a mark put there, with the blank lines that set them off.
func (e Earlier) markedBytes(note string) (ours []bool, own colour) {
	ours = make([]bool, len(note))
	start := 0
	for line := range strings.Lines(note) {
		size := e.length(strings.TrimRight(line, "\r\n"))
		if found := colourLine.FindStringSubmatch(line); found != nil {
			size, own = len(found[0]), colour(strings.TrimSpace(found[1]))
		}
		if size > 0 && strings.TrimSpace(line[size:]) == "" {
			size = len(line)
		}
		for i := range size {
			ours[start+i] = true
		}
		start += len(line)
	}
	if !slices.Contains(ours, true) {
		return ours, own
	}
	trim := func(i, step int) {
		for ; i >= 0 && i < len(note) && (ours[i] || note[i] <= ' '); i += step {
			ours[i] = true
		}
	}
	trim(0, 1)
	trim(len(note)-1, -1)
	return ours, own
}

// length gives how much of the start of a line is a mark's.
func (e Earlier) length(line string) int {
	said, marked := strings.CutPrefix(line, NotePrefix)
	if !marked {
		return 0
	}
	if end := strings.Index(line, lineEnd); end >= 0 {
		return end + len(lineEnd)
	}
	for end := len(said); end > 0; end = strings.LastIndexAny(said[:end-1], ".]") + 1 {
		if e.Lines[said[:end]] {
			return len(NotePrefix) + end
		}
	}
	return len(line)
}

// keepOthers gives the runs without the bytes that are ours, each in the font that it had.
func keepOthers(runs []element, texts []string, ours []bool) string {
	var xml []byte
	for i, run := range runs {
		var left []byte
		for at := range len(texts[i]) {
			if !ours[at] {
				left = append(left, texts[i][at])
			}
		}
		ours = ours[len(texts[i]):]
		if len(left) > 0 {
			run.Inner = string(appendText(run.Child("rPr").Append(nil), strings.ReplaceAll(string(left), "\r\n", "\n")))
			xml = run.Append(xml)
		}
	}
	return string(xml)
}
