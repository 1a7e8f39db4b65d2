package vocabulary

import (
	"cmp"
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/goccy/go-yaml"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

//go:embed words.yaml
var englishFile []byte

// The words of words.yaml that the code refers to.
const (
	Required = "required"
	Achieved = "achieved"
	Total    = "total"
	Minimum  = "minimum"
	ID       = "id"
	Next     = "next"
)

// A Topic is one of the lists in words.yaml.
type Topic string

// The topics. words.yaml says what each is for.
const (
	Filler         Topic = "filler"
	OtherThings    Topic = "other things"
	OtherSchedules Topic = "other schedules"
	OtherMeasures  Topic = "other measures"
	Money          Topic = "money"
	Parts          Topic = "parts"
	Storeys        Topic = "storeys"
	Continued      Topic = "continued"
	Comparisons    Topic = "comparisons"
	Verdicts       Topic = "verdicts"
	Limits         Topic = "limits"
	Additions      Topic = "additions"
	Factors        Topic = "factors"
	Inclusion      Topic = "inclusion"
	Changes        Topic = "changes"
	Uncertainty    Topic = "uncertainty"
	Negation       Topic = "negation"
	Openings       Topic = "openings"
	Shapes         Topic = "shapes"
	Places         Topic = "places"
	Details        Topic = "details"
	Comments       Topic = "remarks"
	Statuses       Topic = "statuses"
	Locations      Topic = "locations"
	SignOff        Topic = "sign-off"
	Legends        Topic = "legends"
	TitleWords     Topic = "title words"
	Substitution   Topic = "substitution"
	Walls          Topic = "walls"
	Harmless       Topic = "harmless"
	Containing     Topic = "containing"
	Conditions     Topic = "conditions"
	References     Topic = "references"
	Unaccounted    Topic = "unaccounted"
	Exclusions     Topic = "exclusions"
	Novelty        Topic = "novelty"
	Looks          Topic = "looks"
	Elsewhere      Topic = "elsewhere"
	Clear          Topic = "clear"
	Routine        Topic = "routine"
	Gone           Topic = "gone"
	// Unsuitable is for a pack's own words: the places where bracing may not count.
	Unsuitable   Topic = "unsuitable"
	Replacing    Topic = "replacing"
	Superseded   Topic = "superseded"
	Sides        Topic = "sides"
	Loads        Topic = "loads"
	Construction Topic = "construction"
	Damage       Topic = "damage"
	Structure    Topic = "structure"
	Growth       Topic = "growth"
	Instructions Topic = "instructions"
	Caution      Topic = "caution"
	Past         Topic = "past"
)

// A lexicon knows which words mean the same, and what each is about. Phrases are kept in lower case, with one space
// between their words.
type lexicon struct {
	usual  map[string]string
	topics map[Topic]map[string]bool
	// longUnits are the phrases that stand for a unit, the longest first.
	longUnits []string
	parsed    *memo[Phrase]
}

var english = sync.OnceValue(func() (words Layout) {
	if err := yaml.Unmarshal(englishFile, &words); err != nil {
		panic(err) // the file is part of the program
	}
	return words
})

func newLexicon(pack Layout) lexicon {
	l := lexicon{usual: map[string]string{}, topics: map[Topic]map[string]bool{}, parsed: &memo[Phrase]{}}
	for _, source := range []Layout{english(), pack} {
		for _, word := range slices.Sorted(maps.Keys(source.Words)) {
			for _, other := range source.Words[word] {
				l.usual[plainWords(other)] = word
			}
		}
		for name, phrases := range source.Topics {
			if l.topics[Topic(name)] == nil {
				l.topics[Topic(name)] = map[string]bool{}
			}
			for _, phrase := range phrases {
				l.topics[Topic(name)][plainWords(phrase)] = true
			}
		}
	}
	for phrase, word := range l.usual {
		if strings.Contains(phrase, " ") && number.Unit(word) != "" {
			l.longUnits = append(l.longUnits, phrase)
		}
	}
	slices.SortFunc(l.longUnits, func(a, b string) int { return cmp.Or(len(b)-len(a), cmp.Compare(a, b)) })
	return l
}

// plainWords gives a text in lower case with one space between its words, for matching.
func plainWords(text string) string { return strings.ToLower(strings.Join(wording.Words(text), " ")) }

func singular(word string) string {
	if len(word) > 3 && word[len(word)-1] == 's' && word[len(word)-2] != 's' && word[len(word)-2] != 'u' {
		return word[:len(word)-1]
	}
	return word
}

// longestPhrase is the most words that a synonym, a choice or a title's phrase is looked for in.
const longestPhrase = 3

// usualAt gives the usual word for the longest phrase that some lower-case words begin with.
func (l lexicon) usualAt(words []string) (word string, size int) {
	for size = min(longestPhrase, len(words)); size > 0; size-- {
		phrase := strings.Join(words[:size], " ")
		if usual, found := l.usual[phrase]; found {
			return usual, size
		} else if usual, found := l.usual[singular(phrase)]; found {
			return usual, size
		}
	}
	return singular(words[0]), 1
}

// Is reports whether a word, as typed or in its usual form, is about a topic.
func (l lexicon) Is(word string, topic Topic) bool {
	about := l.topics[topic]
	return about[word] || about[singular(word)] || about[l.usual[word]]
}

// Find gives the place, among some lower-case words, of the first word or phrase about a topic, or -1.
func (l lexicon) Find(words []string, topic Topic) int {
	for i, word := range words {
		if l.Is(word, topic) {
			return i
		}
		for size := 2; size <= longestPhrase && i+size <= len(words); size++ {
			if word += " " + words[i+size-1]; l.topics[topic][word] {
				return i
			}
		}
	}
	return -1
}

// About reports whether a text has a word about any of the topics.
func (l lexicon) About(text string, topics ...Topic) bool {
	words := LowerWords(text)
	return slices.ContainsFunc(topics, func(topic Topic) bool { return l.Find(words, topic) >= 0 })
}

// Names reports whether a whole text is one of a topic's phrases.
func (l lexicon) Names(text string, topic Topic) bool { return l.topics[topic][plainWords(text)] }

// LowerWords splits a text into words in lower case.
func LowerWords(text string) []string { return wording.Words(strings.ToLower(text)) }

// A Phrase is a heading or a caption, reduced to its usual words and its unit.
type Phrase struct {
	Words []string
	// Letters holds what lone letters may stand for. They may as well be symbols, so they never count against a match.
	Letters []string
	Unit    string
	// PerMetre is set by "per m" with no unit before it.
	PerMetre bool
}

// Has reports whether the phrase has a word, or a letter for it.
func (p Phrase) Has(word string) bool {
	return slices.Contains(p.Words, word) || slices.Contains(p.Letters, word)
}

// With adds the words of a phrase that stands over this one or beside it.
func (p Phrase) With(other Phrase) Phrase {
	p.Words, p.Letters = slices.Clip(p.Words), slices.Concat(p.Letters, other.Letters)
	for _, word := range other.Words {
		if !slices.Contains(p.Words, word) {
			p.Words = append(p.Words, word)
		}
	}
	if p.PerMetre = p.PerMetre || other.PerMetre && p.Unit == ""; p.Unit == "" {
		p.Unit = other.Unit
	}
	return p.settled()
}

func (p Phrase) settled() Phrase {
	if unit := number.Unit(p.Unit + "/m"); p.PerMetre && unit != "" {
		p.Unit = unit
	}
	return p
}

var (
	perMetre = strings.NewReplacer(" per metre", "/m", " per meter", "/m", " per lm", "/m", " per m", "/m", " / m", "/m",
		"/lm", "/m", "/metre", "/m", "#", " no ", "’", "'")
	isUnitSeparator = func(r rune) bool { return strings.ContainsRune(" ()[],_:=*-", r) }
)

// Parse reduces a text to a phrase.
func (l lexicon) Parse(text string) Phrase {
	p := l.parsed.get(text, l.parse)
	p.Words, p.Letters = slices.Clone(p.Words), slices.Clone(p.Letters)
	return p
}

func (l lexicon) parse(text string) (p Phrase) {
	text = perMetre.Replace(" " + strings.ReplaceAll(strings.ToLower(splitCamelCase(dropFormula(text))), "_per_", " per "))
	for _, long := range l.longUnits {
		if strings.Contains(text, long) {
			text = strings.ReplaceAll(text, long, strings.ToLower(l.usual[long]))
		}
	}
	var words []string
	for _, token := range strings.FieldsFunc(text, isUnitSeparator) {
		name, rate := strings.CutSuffix(token, "/m")
		switch unit := number.Unit(token); {
		case token != "in" && token != "n" && unit != "":
			p.Unit = unit
		case rate:
			p.PerMetre, words = true, append(words, wording.Words(name)...)
		default:
			words = append(words, wording.Words(token)...)
		}
	}
	for len(words) > 0 {
		word, size := l.usualAt(words)
		switch lone := size == 1 && len(words[0]) == 1; {
		case lone && word != words[0]:
			p.Letters = append(p.Letters, word)
		case !lone && !unicode.IsDigit(rune(word[0])) && !slices.Contains(p.Words, word):
			p.Words = append(p.Words, word)
		}
		words = words[size:]
	}
	return p.settled()
}

// dropFormula takes out a bracket that shows how a column is worked, as "(BU/m x L)" does, or where it is from.
func dropFormula(text string) string {
	open, end := strings.IndexByte(text, '('), strings.IndexByte(text, ')')
	if open > 0 && end > open && (strings.Contains(text[open:end], " x ") || strings.ContainsAny(text[open:end], "×*") || end > open+2 && isHint(text[open+1:end]) && !strings.HasPrefix(text[open+1:], "from")) {
		return text[:open] + text[end+1:]
	}
	return text
}

// splitCamelCase parts the words of a name such as "WallLength", as CAD programs export them.
func splitCamelCase(text string) string {
	for i := len(text) - 2; i > 2; i-- {
		if text[i] >= 'A' && text[i] <= 'Z' && text[i-1] >= 'a' && text[i-1] <= 'z' && text[i-2] != ' ' &&
			text[i-2] != '(' && text[i-2] != '[' {
			text = text[:i] + " " + text[i:]
		}
	}
	return text
}
