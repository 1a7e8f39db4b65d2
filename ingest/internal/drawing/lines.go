package drawing

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// An axis is a line with a name at its end. It may prove to be a bracing line, a grid line or a section.
type axis struct {
	segment
	name  string
	label *phrase
	pen   pdf.Pen
	// Called is set if the label has a word such as "Line" before the name.
	broken, called bool
	// miss is how far the line passes from the middle of its label, in sizes of text.
	miss float64
}

// A family is parallel axes that are drawn alike, lie side by side, and differ in name.
type family struct {
	axes  []*axis
	along point
}

var lineName = regexp.MustCompile(`^([A-Z]{1,2}|[a-z]|\d{1,2})['′]?$`)

var isWord = regexp.MustCompile(`^\pL{5,}$`)

// nameIn gives the folded name of the line that a phrase may label, or "".
func (r *Reader) nameIn(text string) (name string, called bool) {
	const longest = 40
	if len(text) > longest {
		return "", false
	}
	if r.lines[fold(text)] && len(text) < len(fold(text))+4 {
		return fold(text), false
	}
	rest := strings.Trim(text, " ()[]'\"‘’“”")
	// A linen cupboard is not line N.
	if found := r.linePrefix.FindString(rest); found != "" && !isWord.MatchString(rest) {
		// "Line A (across)" is line A.
		rest, _, _ = strings.Cut(strings.TrimLeft(rest[len(found):], " '\"‘“"), " ")
		rest, called = strings.TrimRight(rest, ":'\"’”"), true
	}
	if !r.lines[fold(rest)] && !lineName.MatchString(rest) {
		return "", false
	}
	return fold(rest), called
}

// axesAt gives the lines that a label may name: for each pen and direction, the one that fits best.
func (s *Sheet) axesAt(label *phrase, name string, called bool) (axes []*axis) {
	// A line stops at the label's bubble, and may begin with a gap.
	reach := label.width/2 + 2.2*label.size + 6
	var seeds []*stroke
	for near := range s.strokes.near(label.centre.box(reach)) {
		if near.length() > 1.5 && near.distance(label.centre) < reach &&
			near.aside(label.centre) < label.on(near.along().normal()).size()/2+0.9*label.size {
			seeds = append(seeds, near)
		}
	}
	for _, seed := range seeds {
		whole, broken := s.strokes.trace(seed)
		if whole.a.distance(label.centre) > whole.b.distance(label.centre) {
			whole = segment{whole.b, whole.a}
		}
		a := &axis{whole, name, label, inkOf(seed.pen), broken, called, whole.aside(label.centre) / label.size}
		atEnd := whole.a.distance(label.centre) < reach+label.size
		if whole.b.distance(label.centre) < label.width/2+2.5*label.size || !atEnd && !called || seed.edge && !broken {
			continue
		}
		at := slices.IndexFunc(axes, func(b *axis) bool { return b.pen == a.pen && parallel(a.along(), b.along()) })
		if at < 0 {
			axes = append(axes, a)
		} else if a.fit() > axes[at].fit() {
			axes[at] = a
		}
	}
	return axes
}

// fit is greater for a line that is long, broken, and in line with its label.
func (a *axis) fit() float64 {
	return math.Log(a.length()) - 3*min(a.miss, 0.5) + weigh(a.broken, 0.3)
}

func weigh(holds bool, weight float64) float64 {
	if holds {
		return weight
	}
	return 0
}

func (a *axis) drawnLike(b *axis) bool {
	// Lettering that comes from comments has only a rough size.
	return a.pen == b.pen && a.called == b.called && math.Abs(a.label.size-b.label.size) < 0.12*a.label.size
}

func (s *Sheet) findFamilies(r *Reader) {
	var groups []*family
	for _, p := range s.phrases {
		name, called := r.nameIn(p.text)
		if name == "" || !called && slices.ContainsFunc(s.tags, func(t *Tag) bool { return t.Box.Holds(p.box()) }) {
			continue
		}
		for _, a := range s.axesAt(p, name, called) {
			at := slices.IndexFunc(groups, func(f *family) bool {
				return f.axes[0].drawnLike(a) && parallel(f.along, a.along())
			})
			if at < 0 {
				at, groups = len(groups), append(groups, &family{along: a.along()})
			}
			groups[at].add(a)
		}
	}
	for _, group := range groups {
		s.families = append(s.families, group.split()...)
	}
}

// add joins an axis to the same line, if that has been found from its other end. Some offices draw only the two ends.
func (f *family) add(a *axis) {
	for _, b := range f.axes {
		if b.name != a.name || max(a.aside(b.b), b.aside(a.b)) > 1.5 {
			continue
		}
		gap := a.on(f.along).gap(b.on(f.along))
		if facing := a.b.distance(b.b) < a.a.distance(b.a); gap < 0 || facing && gap > max(a.length(), b.length()) {
			if b.a.distance(a.a) > b.length() {
				b.b = a.a
			}
			return
		}
	}
	f.axes = append(f.axes, a)
}

// fit is that of the family's worst line.
func (f *family) fit() float64 {
	return least(f.axes, func(a *axis) (float64, bool) { return a.fit(), true }).fit()
}

func (f *family) offset(a *axis) float64 { return a.middle().dot(f.along.normal()) }

func (f *family) extent() interval {
	extent := nowhere
	for _, a := range f.axes {
		extent = extent.union(a.on(f.along))
	}
	return extent
}

// split parts the lines of views that stand end to end, and then of those that stand side by side.
func (f *family) split() []*family {
	cut := func(at int) []*family {
		return slices.Concat((&family{f.axes[:at:at], f.along}).split(), (&family{f.axes[at:], f.along}).split())
	}
	f.along = least(f.axes, func(a *axis) (float64, bool) { return -a.length(), true }).along()
	slices.SortStableFunc(f.axes, func(a, b *axis) int { return cmp.Compare(a.on(f.along).from, b.on(f.along).from) })
	reached := f.axes[0].on(f.along)
	for i, a := range f.axes {
		if reached.gap(a.on(f.along)) > 0 {
			return cut(i)
		}
		reached = reached.union(a.on(f.along))
	}
	slices.SortStableFunc(f.axes, func(a, b *axis) int { return cmp.Compare(f.offset(a), f.offset(b)) })
	// Names run in order across a view, so a step the other way is likely to be where the next begins.
	step := func(at int) int { return strings.Compare(f.axes[at].name, f.axes[at-1].name) }
	best, most, trend := 0, 0.0, 0
	for at := 1; at < len(f.axes); at++ {
		trend += step(at)
	}
	for at := 1; at < len(f.axes); at++ {
		parted := count(f.axes[:at], func(a *axis) bool { return (&family{axes: f.axes[at:]}).named(a.name) != nil })
		gap := f.offset(f.axes[at]) - f.offset(f.axes[at-1])
		if score := float64(parted) + weigh(step(at)*trend < 0, 0.5) + gap/(gap+1000)/2; parted > 0 && score > most {
			best, most = at, score
		}
	}
	if best > 0 {
		return cut(best)
	}
	return []*family{f}
}

func (f *family) named(name string) *axis {
	if f == nil {
		return nil
	}
	return least(f.axes, func(a *axis) (float64, bool) { return 0, a.name == name })
}
