package printout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"bracecheck/ingest/internal/number"
	"bracecheck/internal/pdf"
)

// A phrase is the words that stand together on one line of one cell.
type phrase struct {
	// Box is in the view's coordinates.
	pdf.Box
	Sense
	// text leaves out what is struck through; whole does not.
	text, struck, whole string
	size                float64
	place               Place
	figure              bool
	// obscured is set if the page may not show what the text says.
	obscured bool
	// skimmed is set if it was passed over when its page was confirmed.
	skimmed bool
	// pair is the label of a phrase that also holds the value.
	pair Sense
	// taken is set once the phrase has a place in a table, or has been dropped.
	taken bool
	// column is set within a table. spans marks a phrase that reaches under more than one heading.
	column *column
	spans  bool
}

func (p *phrase) means() bool { return p.Sense != Sense{} || p.pair.Known }

// The widest gaps within a phrase.
const (
	// kerned parts are one word.
	kerned = 0.11
	// spaceGap may be left by a space that is drawn, even in justified or fixed-pitch text.
	spaceGap = 0.72
	// letteredGap is a space in text that is drawn letter by letter.
	letteredGap = 0.35
)

func drawsSpaces(page *pdf.Page) bool {
	return slices.ContainsFunc(page.Words, func(word pdf.Word) bool { return word.Spaces > 0 })
}

// bareSpace gives the widest gap that is a space on a page that parts its words by position alone. It is zero for
// a page that draws its spaces: there a gap, however narrow, lies between two cells. Cells may be a space apart too,
// but they say the same few things, so it takes several different pairs of words to show that gaps are spaces.
func bareSpace(page *pdf.Page, fewestPairs int) float64 {
	const step, widestProportional, fixedPitch = 0.04, 0.37, 0.6
	drawn, pairs, seen := 0, make([]int, int(spaceGap/step)+1), map[[2]string]bool{}
	for i := 1; i < len(page.Words); i++ {
		last, word := page.Words[i-1], page.Words[i]
		before, box := word.Turn.Upright(last.Box), word.Turn.Upright(word.Box)
		gap, pair := -box.OverlapX(before)/word.Size, [2]string{last.Text, word.Text}
		switch {
		case !(gap > kerned && gap < spaceGap) || box.OverlapY(before) < 0:
		case word.Spaces > 0:
			drawn++
		case seen[pair] || strings.ContainsAny(last.Text, "0123456789"):
		case gap < widestProportional || math.Abs(gap-fixedPitch) < 0.01:
			seen[pair] = true
			pairs[int(gap/step)]++
		}
	}
	commonest := slices.Index(pairs, slices.Max(pairs))
	if pairs[commonest] < max(fewestPairs, 2*drawn) {
		return 0
	}
	return (float64(commonest) + 2) * step
}

// phrasesOf joins the words that are turned one way.
func phrasesOf(page *pdf.Page, turn pdf.Turn, bareSpace float64) []*phrase {
	var words []pdf.Word
	for _, word := range withoutFootnoteMarks(page.Words, turn) {
		if strings.HasSuffix(word.Text, "....") { // dots that lead from a label to its value
			word.Text, word.Box = strings.TrimRight(word.Text, "."), word.Turn.Back(leftPart(word))
		}
		if word.Text == "" || !(word.Size > 0) {
			continue
		}
		word.Box = turn.Upright(word.Box)
		if n := len(words); n > 0 && isSuperscript(words[n-1], word) {
			word.Box.Top, word.Box.Bottom, word.Size = words[n-1].Box.Top, words[n-1].Box.Bottom, words[n-1].Size
		}
		// A space that ends one line says nothing of the word that starts the next.
		if n := len(words); n == 0 || words[n-1].Box.OverlapY(word.Box) < word.Size/2 {
			word.Spaces = 0
		}
		words = append(words, word)
	}
	if len(words) == 0 {
		return nil
	}
	j := &joiner{rules: newRuling(page.Rules, turn), bareSpace: bareSpace}
	slices.SortStableFunc(words, func(a, b pdf.Word) int { return cmp.Compare(baseline(a), baseline(b)) })
	for len(words) > 0 {
		end := 1
		for end < len(words) && baseline(words[end])-baseline(words[0]) < 0.2*min(words[0].Size, words[end].Size) {
			end++
		}
		j.joinLine(words[:end])
		words = words[end:]
	}
	for _, p := range j.phrases {
		p.text, p.struck, p.whole = tidy(p.text), tidy(p.struck), tidy(p.whole)
		p.place = Place{page.Number, turn.Back(p.Box)}
	}
	return filter(j.phrases, func(p *phrase) bool { return p.whole != "" })
}

// leftPart gives about as much of an upright word's box as its letters take, without the dots that follow them.
func leftPart(word pdf.Word) pdf.Box {
	box := word.Turn.Upright(word.Box)
	box.Right = min(box.Right, box.Left+0.5*word.Size*float64(len(strings.TrimRight(word.Text, "."))))
	return box
}

func baseline(word pdf.Word) float64 { return word.Box.Bottom - 0.2*word.Size }

func isSuperscript(last, word pdf.Word) bool {
	return word.Size < 0.85*last.Size && math.Abs(word.Box.Left-last.Box.Right) < kerned*last.Size &&
		word.Box.OverlapY(last.Box) > 0
}

type joiner struct {
	rules     *ruling
	bareSpace float64
	phrases   []*phrase
}

func (j *joiner) joinLine(words []pdf.Word) {
	slices.SortStableFunc(words, func(a, b pdf.Word) int { return cmp.Compare(a.Box.Left, b.Box.Left) })
	var p *phrase
	var last pdf.Word
	// lettered is set within a phrase that is drawn letter by letter.
	lettered, tracking := false, 0.0
	for _, word := range words {
		if p != nil && word.Text == last.Text && word.Box.Left-last.Box.Left < 0.12*word.Size {
			continue // drawn twice, to look bold
		}
		gap, space := (word.Box.Left-last.Box.Right)/word.Size, " "
		switch {
		case p == nil || gap < -0.5 || gap > spaceGap || word.Size > 2*p.size || p.size > 2*word.Size:
			p = nil
		case gap > 0 && j.rules.parts(last.Box, word.Box):
			p = nil
		case gap < kerned && word.Spaces == 0:
			space, lettered = "", utf8.RuneCountInString(last.Text+word.Text) == 2
			tracking = max(gap, 0)
		case word.Spaces > 0:
		case gap > j.bareSpace && (!lettered || gap > letteredGap+2*tracking),
			number.Is(p.whole) && !followsFigure.MatchString(word.Text):
			p = nil
		}
		if p == nil {
			p, lettered = &phrase{size: word.Size}, false
			j.phrases = append(j.phrases, p)
		}
		p.Box, p.whole, last = p.Union(word.Box), p.whole+space+word.Text, word
		p.skimmed = p.skimmed || word.Skimmed
		struck, partly := j.rules.strikes(word)
		if struck {
			p.struck += space + word.Text
			continue
		}
		p.text += space + word.Text
		// Of a label and its value, only the value matters.
		p.obscured = (p.obscured || word.Obscured || partly) && !strings.HasSuffix(word.Text, ":")
	}
}

// A line is phrases on one baseline, from left to right.
type line struct {
	pdf.Box
	phrases []*phrase
	size, y float64
	// regular marks a line of a table that may be data. anchor marks one that is certainly a row of its own.
	regular, anchor bool
}

// linesOf groups phrases that are in order down the page.
func linesOf(phrases []*phrase) (lines []*line) {
	var l *line
	for _, p := range phrases {
		if l == nil || p.Y()-l.y > 0.35*min(l.size, p.size) {
			l = &line{size: p.size, y: p.Y()}
			lines = append(lines, l)
		}
		l.Box, l.phrases = l.Union(p.Box), append(l.phrases, p)
	}
	for _, l := range lines {
		slices.SortStableFunc(l.phrases, byLeft)
	}
	return lines
}

func byLeft(a, b *phrase) int { return cmp.Compare(a.Left, b.Left) }

func byY(a, b *phrase) int { return cmp.Compare(a.Y(), b.Y()) }

func (l *line) has(is func(*phrase) bool) bool { return slices.ContainsFunc(l.phrases, is) }

func (l *line) text() string {
	texts := make([]string, len(l.phrases))
	for i, p := range l.phrases {
		texts[i] = p.whole
	}
	return strings.Join(texts, " ")
}

func (l *line) take() {
	for _, p := range l.phrases {
		p.taken = true
	}
}

// apart gives the distance between the middles of two lines.
func apart(a, b *line) float64 { return math.Abs(a.y-b.y) / min(a.size, b.size) }

func isFigure(p *phrase) bool { return p.figure }

func isProduct(p *phrase) bool { return p.Product }

func isPair(p *phrase) bool { return p.pair.Known }

func isTotal(p *phrase) bool { return p.Total }

func isTitle(p *phrase) bool { return p.Title > 0 }

// unwrap joins the lines of a cell. A line that ends in a hyphen was broken within a word, as "GS1-N" may be.
func unwrap(upper, lower string) string {
	if upper == "" || lower == "" || strings.HasSuffix(upper, "-") && !strings.HasSuffix(upper, " -") {
		return upper + lower
	}
	return upper + " " + lower
}

func count[T any](items []T, is func(T) bool) (n int) {
	for _, item := range items {
		if is(item) {
			n++
		}
	}
	return n
}

func filter[T any](items []T, keep func(T) bool) (kept []T) {
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
