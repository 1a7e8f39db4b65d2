package printout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// takeMarginNotes gives each row of bracing any note that is written beside it, outside the table, as a cell under
// no heading. What the note means is for the reader to say.
func (v *view) takeMarginNotes() {
	for _, t := range v.tables {
		rows := filter(t.rows, func(r *row) bool { return r.regular })
		if len(rows) == 0 || !t.has(func(s Sense) bool { return s.Element }) {
			continue
		}
		area := t.area()
		area.Left, area.Right = min(area.Left, t.Left), max(area.Right, t.Right)
		margins := area.Grow(v.bounds.Width(), t.pitch/2)
		if v.drawing {
			margins = area.Grow(farthest*t.size, t.pitch/2)
		}
		notes := filter(v.free(margins), func(p *phrase) bool { return v.isNote(p, t) })
		notes = append(notes, filter(v.slantedPhrases(), func(p *phrase) bool {
			return margins.Holds(p.Box) && p.size < 2*t.size && p.Height() < 3*t.pitch && !official.MatchString(p.whole)
		})...)
		// A checker's sticky notes are about the plan and no part of it, unless one says that a brace has gone.
		for _, note := range v.page.Notes {
			text, box := strings.Join(strings.Fields(note.Text), " "), v.turn.Upright(note.Box)
			if margins.Holds(box) && deleted.MatchString(text) {
				notes = append(notes, &phrase{Box: box, text: text, whole: text, place: Place{v.page.Number, note.Box}})
			}
		}
		t.notes = notes
		margin := &column{heading: &heading{}, number: len(t.columns) + 1}
		for _, p := range notes {
			r := slices.MinFunc(rows, func(a, b *row) int {
				return cmp.Compare(math.Abs(a.y-p.Y()), math.Abs(b.y-p.Y()))
			})
			p.taken, p.column = true, margin
			(&cell{stack: stack{p.Box, []*phrase{p}}, column: margin, row: r}).moveTo(r)
		}
	}
}

// isNote tells a few words by themselves from a fact about the building, a revision's letter, a stamp, or a line of
// the paragraph or the table that stands next to this one.
func (v *view) isNote(p *phrase, t *table) bool {
	const shortest, mostLines = 3, 2
	if p.figure || p.means() || len(p.whole) < shortest || p.size > 2.5*t.size || official.MatchString(p.whole) {
		return false
	}
	reach := 2 * widestLeading * p.size
	stacked := filter(v.between(p.Y()-reach, p.Y()+reach), func(q *phrase) bool {
		return q.column == nil && q.OverlapX(p.Box) > 0 && q.whole != p.whole
	})
	labelled := slices.ContainsFunc(v.free(p.Grow(farthest*p.size, -0.2*p.size)), func(q *phrase) bool {
		return q.Known && q.Left < p.Left
	})
	return !labelled && (len(stacked) < mostLines || !v.drawing && len(stacked) < 2*mostLines && len(p.whole) < 30)
}

// slantedPhrases joins the words that run at a slant, which have no part in any table.
func (v *view) slantedPhrases() (phrases []*phrase) {
	var last pdf.Word
	for _, word := range v.page.Words {
		if word.Turn != pdf.Slanted {
			continue
		}
		if phrases == nil || !last.Box.Grow(word.Size, word.Size).Meets(word.Box) {
			phrases = append(phrases, &phrase{size: word.Size, place: Place{Page: v.page.Number}})
		}
		p := phrases[len(phrases)-1]
		p.whole = tidy(p.whole + strings.Repeat(" ", min(word.Spaces, 1)) + word.Text)
		p.text, p.place.Box, last = p.whole, p.place.Box.Union(word.Box), word
		p.Box = v.turn.Upright(p.place.Box)
	}
	return phrases
}
