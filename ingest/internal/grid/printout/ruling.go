package printout

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode"

	"bracecheck/internal/pdf"
)

// A rule is a straight line. at is its position, and it runs between from and to in the other direction.
type rule struct{ at, from, to float64 }

// rules are in order of position.
type rules []rule

// A ruling is the lines on a page.
type ruling struct{ across, down rules }

func newRuling(boxes []pdf.Box, turn pdf.Turn) *ruling {
	r := &ruling{}
	for _, box := range boxes {
		if box = turn.Upright(box); box.Width() > box.Height() {
			r.across = append(r.across, rule{box.Top, box.Left, box.Right})
		} else {
			r.down = append(r.down, rule{box.Left, box.Top, box.Bottom})
		}
	}
	r.across, r.down = r.across.joined(), r.down.joined()
	// Squared paper has more lines from edge to edge than any table has columns.
	const mostColumns = 30
	if across, down := r.across.lessLongest(), r.down.lessLongest(); len(r.down)-len(down) > mostColumns &&
		len(r.across)-len(across) > mostColumns {
		r.across, r.down = across, down
	}
	return r
}

func (all rules) lessLongest() rules {
	longest := 0.0
	for _, r := range all {
		longest = max(longest, r.to-r.from)
	}
	return filter(all, func(r rule) bool { return r.to-r.from < 0.98*longest })
}

// joined makes one rule of those that are drawn end to end, as the borders of a row's cells are.
func (all rules) joined() (whole rules) {
	const inLine, widestBreak = 0.8, 3.2 // points
	slices.SortFunc(all, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	for len(all) > 0 {
		at, end := all[0].at, 1
		for end < len(all) && all[end].at-at < inLine {
			end++
		}
		slices.SortFunc(all[:end], func(a, b rule) int { return cmp.Compare(a.from, b.from) })
		for i, r := range all[:end] {
			if last := len(whole) - 1; i > 0 && r.from-whole[last].to < widestBreak {
				whole[last].to = max(whole[last].to, r.to)
			} else {
				whole = append(whole, rule{at, r.from, r.to})
			}
		}
		all = all[end:]
	}
	return whole
}

func (all rules) within(low, high float64) rules {
	all = all[sort.Search(len(all), func(i int) bool { return all[i].at >= low }):]
	return all[:sort.Search(len(all), func(i int) bool { return all[i].at > high })]
}

// first gives the first rule between two positions that passes a point in the other direction.
func (all rules) first(low, high, passing float64) (rule, bool) {
	for _, r := range all.within(low, high) {
		if r.from <= passing && passing <= r.to {
			return r, true
		}
	}
	return rule{}, false
}

// last is first, from the other end.
func (all rules) last(low, high, passing float64) (rule, bool) {
	for _, r := range slices.Backward(all.within(low, high)) {
		if r.from <= passing && passing <= r.to {
			return r, true
		}
	}
	return rule{}, false
}

func (all rules) any(low, high, passing float64) bool {
	_, found := all.first(low, high, passing)
	return found
}

// parts reports whether a rule runs down between two boxes, at the height of the second.
func (r *ruling) parts(left, right pdf.Box) bool {
	const slack = 0.5 // points
	return r.down.any(left.Right-slack, right.Left+slack, right.Y())
}

// divides reports whether a rule runs across between two boxes.
func (r *ruling) divides(upper, lower pdf.Box) bool {
	// Type may be set so close that its box takes in the rule.
	slack := 0.2 * min(upper.Height(), lower.Height(), 10)
	return r.across.any(upper.Bottom-slack/2, lower.Top+slack, lower.X())
}

// strikes reports whether a rule can be seen to run through the body of all a word's letters, or of only some.
func (r *ruling) strikes(word pdf.Word) (whole, part bool) {
	box, longest := word.Box, 0.0
	for _, r := range r.across.within(box.Top+0.25*word.Size, box.Top+0.7*word.Size) {
		longest = max(longest, min(r.to, box.Right)-max(r.from, box.Left))
	}
	// Less than half of a digit may be left at each end, and a letter or two of a word.
	if whole = longest > 0.6*box.Width(); strings.ContainsFunc(word.Text, unicode.IsDigit) {
		whole = whole && longest > box.Width()-0.55*word.Size
	}
	return word.Lined && whole, word.Lined && !whole && longest > 0.2*word.Size
}
