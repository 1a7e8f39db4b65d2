package vocabulary

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// The weight of each piece of evidence in a heading's words. The guesser adds that of the values beneath it.
const (
	// Exact is for a heading that the pack lists, and Enough is the least on which a meaning is adopted.
	Exact  = 10.0
	Enough = 5.0
	// Possible is the least on which a meaning that was not adopted is still a doubt.
	Possible = 3.0

	allWords       = 5.8 // the heading has every word of a listed one
	allButOne      = 2.3 // it lacks one of them
	hinted         = 3.5 // it has a word that only suggests the field
	eachWord       = 0.7 // the more words agree, the likelier the match
	sameUnit       = 1.5
	lacksUnit      = -1.2 // the listed heading depends on its unit, as "Openings (m2)" does
	lastResort     = -1.6 // the listed heading counts only for want of a better
	slipInAWord    = -0.5
	looksOtherwise = -2.0

	// What each further word of the heading costs.
	idleWord       = -0.15
	unknownWord    = -1.3
	rivalsWord     = -2.6 // a word of other fields' headings
	otherThingWord = -7.0
)

// A Candidate is a meaning that a heading may have, with the weight of its words.
type Candidate struct {
	Meaning
	Score float64
	// Assumed is set where a word was misspelt or passed over, so that the user should be told.
	Assumed, Misspelt bool
	// StandsIn is set where the pack lists the heading as counting for want of a better.
	StandsIn bool
}

// knownHeadings holds each meaning's listed headings. They are parsed when a heading is first not found whole.
type knownHeadings struct {
	meanings []*knownMeaning
	once     sync.Once
	// byWord finds the meanings whose headings have a word. words lists its keys, for finding slips.
	byWord map[string][]*knownMeaning
	words  []string
	seen   memo[[]Candidate]
}

type knownMeaning struct {
	Meaning
	headings []knownHeading
	words    map[string]bool
	hints    []Phrase
}

type knownHeading struct {
	text     string
	standsIn bool
	Phrase
}

func (k *knownHeadings) add(m Meaning, headings []string, standsIn bool) {
	at := slices.IndexFunc(k.meanings, func(old *knownMeaning) bool { return old.Key == m.Key && old.Field == m.Field })
	if at < 0 {
		at, k.meanings = len(k.meanings), append(k.meanings, &knownMeaning{Meaning: m, words: map[string]bool{}})
	}
	for _, text := range headings {
		k.meanings[at].headings = append(k.meanings[at].headings, knownHeading{text: text, standsIn: standsIn})
	}
}

func (v *Vocabulary) indexHeadings() {
	k := v.known
	k.byWord = map[string][]*knownMeaning{}
	for _, m := range k.meanings {
		for i := range m.headings {
			p := v.Parse(m.headings[i].text)
			p.Words = append(p.Words, p.Letters...)
			if telling := slices.DeleteFunc(slices.Clone(p.Words), linkWords.Has); len(telling) > 0 {
				p.Words = telling
			}
			m.headings[i].Phrase = p
			for _, word := range append(p.Words, p.Unit) {
				if !m.words[word] && word != "" {
					m.words[word], k.byWord[word] = true, append(k.byWord[word], m)
				}
			}
		}
		if m.Field == nil {
			continue
		}
		for _, hint := range m.Field.Hints {
			if p := v.Parse(hint); len(p.Words) > 0 {
				m.hints, k.byWord[p.Words[0]] = append(m.hints, p), append(k.byWord[p.Words[0]], m)
			}
		}
	}
	for word := range k.byWord {
		k.words = append(k.words, word)
	}
	slices.Sort(k.words)
}

// linkWords may be left out of any heading.
var linkWords = wording.SetOf(strings.Fields("and of the to for in on per or from bracing total design site stated applied"))

func (v *Vocabulary) isIdle(word string) bool { return word == Total || v.topics[Filler][word] }

// Candidates gives the meanings that a heading may have, the likeliest first. The result must not be changed.
func (v *Vocabulary) Candidates(heading string) []Candidate {
	if m, found := v.Mapped(heading); found {
		return []Candidate{{Meaning: m, Score: 2 * Exact}}
	}
	if len(heading) > longestHeading {
		return nil
	}
	return v.known.seen.get(heading, v.weighHeading)
}

func (v *Vocabulary) weighHeading(heading string) []Candidate {
	found := v.Weigh(v.Parse(heading), false)
	exactly := func(m Meaning, score float64) {
		same := func(c Candidate) bool { return c.Key == m.Key && c.Field == m.Field }
		found = append(slices.DeleteFunc(found, same), Candidate{Meaning: m, Score: score})
	}
	m := v.Lookup(heading)
	if m.Field != nil && v.IsLoose(heading) {
		exactly(Meaning{Field: m.Field, Unit: m.Unit}, Exact-1)
	} else if m.Field != nil {
		exactly(Meaning{Field: m.Field, Unit: m.Unit}, Exact)
	}
	if m.Key != nil {
		exactly(Meaning{Key: m.Key}, Exact)
	}
	if v.storeyColumns.Has(heading) {
		exactly(Meaning{Storey: true}, Exact-1)
	}
	slices.SortStableFunc(found, func(a, b Candidate) int { return cmp.Compare(b.Score, a.Score) })
	return found
}

// Weigh scores a phrase against every meaning that shares a word with it, and gives the likeliest first.
// A label, unlike a column's heading, may leave out a field's implied word.
func (v *Vocabulary) Weigh(p Phrase, isLabel bool) (found []Candidate) {
	v.known.once.Do(v.indexHeadings)
	slipped := v.correct(&p)
	var tried []*knownMeaning
	for _, word := range slices.Concat(p.Words, p.Letters, []string{p.Unit}) {
		for _, m := range v.known.byWord[word] {
			if slices.Contains(tried, m) {
				continue
			}
			tried = append(tried, m)
			if c := v.weighMeaning(p, m, isLabel); c.Score > 0 {
				if slipped {
					c.Score, c.Assumed, c.Misspelt = c.Score+slipInAWord, true, true
				}
				found = append(found, c)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Candidate) int { return cmp.Compare(b.Score, a.Score) })
	return found
}

// everyday words are one letter from a heading's, and are no slip for it.
var everyday = wording.SetOf(strings.Fields(`
	room flood flour black clock plant plane store county court mount label lever least share shade sheer wide ankle
	brick trace brake grade crack track ration ratio spacer sealing coating pitched weight window sample`))

// correct mends the words of a phrase that are slips for those of known headings.
func (v *Vocabulary) correct(p *Phrase) (slipped bool) {
	for i, word := range p.Words {
		if v.known.byWord[word] != nil || everyday[word] || v.Is(word, OtherThings) || v.isIdle(word) {
			continue
		}
		if at := slices.IndexFunc(v.known.words, func(known string) bool { return wording.IsSlip(word, known) }); at >= 0 {
			p.Words = slices.Clone(p.Words)
			p.Words[i], slipped = v.known.words[at], true
		}
	}
	return slipped
}

func (v *Vocabulary) weighMeaning(p Phrase, m *knownMeaning, isLabel bool) (best Candidate) {
	unit, fits := v.weighUnit(p, m.Field)
	if !fits {
		return best
	}
	try := func(known []string, score float64, assumed bool) {
		cost, passedOver := v.costOfOtherWords(p, known, m)
		if score += cost + unit; score > best.Score {
			best = Candidate{Meaning: m.Meaning, Score: min(score, Exact-0.5), Assumed: assumed || passedOver}
		}
	}
	standsIn := false
	for _, known := range m.headings {
		shared, missing := 0, 0
		for _, word := range known.Words {
			if p.Has(word) {
				shared++
			} else if !isLabel || m.Field == nil || word != m.Field.Implied {
				missing++
			}
		}
		score := eachWord * float64(shared)
		if known.Unit != "" && p.Unit == "" && !p.PerMetre {
			score += lacksUnit
		}
		if known.standsIn {
			score += lastResort
		}
		switch sharesUnit := known.Unit != "" && known.Unit == p.Unit; {
		case shared == 0 && !sharesUnit:
		case missing == 0:
			standsIn = standsIn || known.standsIn
			try(known.Words, allWords+score, known.standsIn && m.Field != nil)
		case missing == 1 && (m.Field == nil || m.Field.Type != plan.Flag && (!m.Field.Seldom || !m.Field.Own)):
			// Another word in the place of the missing one makes it another thing, as with "Site area" and "Floor area".
			if slices.ContainsFunc(p.Words, func(word string) bool { return !m.words[word] && !linkWords[word] || word == "site" }) {
				score += looksOtherwise
			}
			try(known.Words, allButOne+score, false)
		}
	}
	for _, hint := range m.hints {
		if !slices.ContainsFunc(hint.Words, func(word string) bool { return !p.Has(word) }) {
			try(hint.Words, hinted+eachWord*float64(len(hint.Words)), false)
		}
	}
	if best.StandsIn = standsIn; m.Field != nil && m.Field.Type == plan.Number {
		best.Unit = p.Unit
	}
	return best
}

// weighUnit reports whether a phrase's unit can be a field's, and how much that says.
func (v *Vocabulary) weighUnit(p Phrase, f *Field) (score float64, fits bool) {
	switch {
	case p.Unit == "" && !p.PerMetre:
		return 0, true
	case f == nil || f.Type != plan.Number:
		// A product's cell may hold its length too.
		return -sameUnit, f != nil && f == v.Products && !p.PerMetre
	case p.Unit == "":
		return sameUnit, strings.HasSuffix(f.Unit, "/m")
	}
	_, err := v.convert(1, p.Unit, f.Unit)
	if p.Unit == "%" && f.Unit != "%" {
		return 0, false
	}
	return sameUnit, err == nil
}

func (v *Vocabulary) costOfOtherWords(p Phrase, known []string, m *knownMeaning) (cost float64, passedOver bool) {
	for _, word := range p.Words {
		switch {
		case slices.Contains(known, word):
		case word == Total && m.Field == nil:
			cost += otherThingWord
		case v.isIdle(word) || m.words[word] || m.hasHint(word):
			cost += idleWord
		case v.Is(word, OtherThings) || v.Is(word, Comparisons) || v.Is(word, Factors) || v.Is(word, Limits):
			cost += otherThingWord
		case v.known.byWord[word] != nil || v.Is(word, Additions):
			cost, passedOver = cost+rivalsWord, true
		default:
			cost, passedOver = cost+unknownWord, true
		}
	}
	return cost, passedOver
}

func (m *knownMeaning) hasHint(word string) bool {
	return slices.ContainsFunc(m.hints, func(hint Phrase) bool { return hint.Has(word) })
}

// IsHeadingWord reports whether a word is one that headings are made of.
func (v *Vocabulary) IsHeadingWord(word string) bool {
	v.known.once.Do(v.indexHeadings)
	return v.known.byWord[word] != nil || v.isIdle(word) || v.Is(word, Comparisons) || word == Minimum
}

// CaseOf gives the one load case that a phrase names, or "".
func (v *Vocabulary) CaseOf(p Phrase) (found string) {
	for _, words := range [][]string{p.Words, p.Letters} {
		for _, name := range v.Layout.Cases {
			if slices.Contains(words, name) && found != "" {
				return ""
			} else if slices.Contains(words, name) {
				found = name
			}
		}
		if found != "" {
			break
		}
	}
	return found
}

// FitsUnit reports whether a phrase's unit, if it has one, can be that of a field. A key has no field.
func (v *Vocabulary) FitsUnit(p Phrase, f *Field) bool {
	_, fits := v.weighUnit(p, f)
	return fits
}

// ReadCaption reports whether a text is made only of words such as "Wind" and "Total demand", and whether it is the
// caption of a sum or a demand.
func (v *Vocabulary) ReadCaption(text string) (caption, sum bool) {
	if len(text) > longestHeading {
		return false, false
	}
	name, _, _ := SplitBracket(text)
	p := v.Parse(name)
	isSum := func(word string) bool { return word == Total || word == Required || word == Achieved }
	caption = len(p.Words) > 0 && !slices.ContainsFunc(p.Words, func(word string) bool {
		return !isSum(word) && !v.fillerWords.Has(word) && !slices.Contains(v.Layout.Cases, word) && !v.Is(word, Filler)
	})
	return caption, caption && slices.ContainsFunc(p.Words, isSum)
}
