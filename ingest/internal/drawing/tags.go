package drawing

import (
	"cmp"
	"math"
	"slices"

	"bracecheck/internal/pdf"
)

// Tag is what a drawing says of one brace, beside it or in a row of a schedule.
type Tag struct {
	Brace
	Sheet *Sheet
	Box   pdf.Box
	// Row is the row of a schedule that gives the type and length of a tag that is only a mark.
	Row *Tag
	// Measured is set where Length is that of the brace as drawn, which is shorter than any that is Stated.
	// Undrawn is set where the other tags have their braces drawn, and this has none.
	Measured, Undrawn bool
	Stated            float64

	// lettering is that of the whole tag, and key is its mark, folded.
	lettering
	key     string
	frame   int
	claimed bool
}

func (s *Sheet) newTag(tokens ...*token) *Tag {
	tokens = filter(tokens, isToken)
	tag := &Tag{Sheet: s, lettering: tokens[0].lettering}
	for _, t := range tokens {
		t.used, tag.Box = true, tag.Box.Union(t.box())
		tag.include(t.lettering)
	}
	return tag
}

// include widens a tag's lettering to take in some more.
func (t *Tag) include(more lettering) {
	normal := t.along.normal()
	along, down := t.on(t.along).union(more.on(t.along)), t.on(normal).union(more.on(normal))
	t.centre = t.along.times((along.from + along.to) / 2).plus(normal.times((down.from + down.to) / 2))
	t.width, t.size = along.size(), down.size()
}

// includeRest takes in the rest of a tag's text, such as its bracing units, since its leader may start from there.
func (s *Sheet) includeRest(tag *Tag, product *token) {
	core := tag.lettering
	for _, p := range s.phrases {
		sideways, upright := core.gaps(p.lettering)
		if core.runsWith(p.lettering) && sideways < 0 && upright < product.size/2 && p.width < 2*core.width+2*product.size &&
			p.coloured == product.coloured && math.Abs(p.size-product.size) < 0.2*product.size {
			tag.include(p.lettering)
		}
	}
}

func (s *Sheet) describe(product, mark, length *token) *Tag {
	tag := s.newTag(product, mark, length)
	if tag.Type = product.product; mark != nil {
		tag.Mark, tag.key = mark.text, mark.mark
	}
	if length != nil {
		tag.Length = length.length
	}
	for _, t := range s.tokens {
		if t.count > 0 && (t.phrase == product.phrase || length != nil && t.phrase == length.phrase) {
			tag.Count = t.count
		}
	}
	return tag
}

// findTags gathers each product's mark and length. Then every mark that is left may be a tag by itself.
func (s *Sheet) findTags(r *Reader) {
	free := filter(s.tokens, func(t *token) bool { return !t.used })
	products := filter(free, func(t *token) bool { return t.product != "" })
	isMark := func(t *token) bool { return t.mark != "" && !t.weak }
	// Where marks are like 1.1, the mark is the figure that comes first.
	marks := partners(products, filter(free, isMark), func(t *token) bool { return r.marks[t.mark] != "" }, nil)
	lengths := partners(products, filter(free, (*token).isLength), nil, nil)
	for product, mark := range marks {
		if lengths[product] == nil && mark.isLength() {
			lengths[product] = mark
			delete(marks, product)
		}
	}
	numbers := filter(free, func(t *token) bool { return t.weak && t.mark != "" })
	if len(marks) == 0 {
		marks = partners(products, numbers, nil, nil)
	}
	// A length of 2 m may be written 2.
	lengths = partners(products, filter(numbers, func(t *token) bool { return t.length < 10 && len(lengths) > 0 }),
		nil, lengths)
	for _, product := range products {
		if mark, length := marks[product], lengths[product]; !product.weak || mark != nil && length != nil {
			tag := s.describe(product, mark, length)
			s.includeRest(tag, product)
			s.tags = append(s.tags, tag)
		}
	}
	s.findMarks(r, free)
}

// findMarks takes the marks that have no product beside them, with their lengths if most have one.
func (s *Sheet) findMarks(r *Reader, free []*token) {
	const mostBeside = 12 // characters: more make the mark part of a note
	marks := filter(free, func(t *token) bool {
		return !t.used && t.mark != "" && (r.isMark(t.mark) || !t.weak) && len(t.phrase.text) <= len(t.text)+mostBeside
	})
	braces := filter(marks, func(t *token) bool { return r.isMark(t.mark) && !r.isOpening(t.mark) })
	lengths := partners(filter(marks, func(t *token) bool { return r.isMark(t.mark) }),
		filter(free, func(t *token) bool { return t.isLength() && t.mark == "" }), nil, nil)
	calculated := count(braces, func(t *token) bool { return lengths[t] != nil && r.hasLength(t.mark, lengths[t].length) })
	for _, t := range marks {
		tag := s.newTag(t)
		tag.Mark, tag.key, tag.frame = t.text, t.mark, s.frameAround(t.lettering)
		if s.marks = append(s.marks, tag); lengths[t] != nil && 2*calculated > len(braces) {
			tag.Length = lengths[t].length
		}
	}
}

// A relation is where a token stands by a product, and how it looks.
type relation struct {
	look
	// row counts half-lines of text downward; side is -1 to the left, 1 to the right, and 0 in line.
	row, side int
}

type look struct {
	samePhrase, sameWay, coloured bool
	size                          int
}

// unturned allows for a mark that stays upright in its bubble, while the rest of its tag turns with the wall.
func (l look) unturned() look {
	l.sameWay = true
	return l
}

// partners gives each product that lacks one its partner among some tokens. An office sets all its tags out alike, so
// a token is taken only if it stands in the same phrase, or most products have such a neighbour.
func partners(products, tokens []*token, preferred func(*token) bool, found map[*token]*token) map[*token]*token {
	type pair struct {
		product, token *token
		relation
		distance float64
	}
	const farthestSideways, farthestUpright = 4, 2.8 // sizes
	var pairs []pair
	byRelation, byLook, adding := map[relation]int{}, map[look]int{}, found != nil
	for _, p := range products {
		relations, looks := map[relation]bool{}, map[look]bool{}
		for _, t := range tokens {
			sideways, upright := p.gaps(t.lettering)
			if t.used || t.phrase != p.phrase && (sideways > farthestSideways*p.size || upright > farthestUpright*p.size) {
				continue
			}
			right, below := p.offset(t.lettering)
			r := relation{row: int(math.Round(below / p.size))}
			r.look = look{t.phrase == p.phrase, p.runsWith(t.lettering), t.coloured, int(math.Round(10 * t.size / p.size))}
			if sideways > 0 || r.samePhrase {
				r.side = int(math.Copysign(1, right))
			}
			pairs = append(pairs, pair{p, t, r, math.Hypot(max(sideways, 0), max(upright, 0)) / p.size})
			relations[r], looks[r.unturned()] = true, true
		}
		for r := range relations {
			byRelation[r]++
		}
		for l := range looks {
			byLook[l]++
		}
	}
	support := func(p pair) float64 {
		score := float64(byRelation[p.relation])/float64(len(products)) - p.distance/10
		if p.samePhrase {
			score += 2
		}
		if preferred != nil && preferred(p.token) {
			score += 0.25
		}
		return score
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Compare(support(b), support(a)) })
	if !adding {
		found = map[*token]*token{}
	}
	for _, p := range pairs {
		usual := 3*byRelation[p.relation] >= len(products) || 2*byLook[p.unturned()] >= len(products) && p.distance < 1.5
		if found[p.product] == nil && !p.token.used && (p.samePhrase || usual || adding && p.distance < 1) {
			found[p.product], p.token.used = p.token, true
		}
	}
	return found
}

// frameAround tells the shapes around marks apart: -1 is none, 0 a curve, and otherwise the number of corners.
func (s *Sheet) frameAround(text lettering) int {
	frame := least(s.frames, func(f pdf.Frame) (float64, bool) {
		return f.Box.Area(), centreOf(f.Box).distance(text.centre) < 0.6*text.size &&
			min(f.Box.Width(), f.Box.Height()) > 0.8*text.size
	})
	if frame.Box == (pdf.Box{}) {
		return -1
	}
	return frame.Corners
}
