package vocabulary

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// A Quantity is a figure within a text, with the words on either side of it in its clause.
type Quantity struct {
	// Text is the figure and its unit, as typed.
	Text string
	number.Reading
	Before, After string
	// Earlier is all that comes before its clause.
	Earlier string
}

var (
	figure    = regexp.MustCompile(`\d+(?:,\d{3})*(?:\.\d+)?`)
	unitAfter = regexp.MustCompile(`^ ?[^\s,;:()]+`)
	// citation matches what comes before the number of a standard, a table or the like.
	citation  = regexp.MustCompile(`(?:\d:|\b(?:[A-Z]{2,4}S|AS|BS|EN|DP|(?i:table|fig\.?|figure|clause|section|box|step|page|sheet|rev|lot|note|job|no\.?|rfi|item|level|stage|unit|report)) ?)$`)
	clauseEnd = regexp.MustCompile(` [-–—|/] |[,;()]|\. `)
)

// longestCitation is more than the length of anything that citation matches.
const longestCitation = 12

// Quantities finds the figures in a text. Those that are part of a name, a date or a reference are left out.
func Quantities(text string) (found []Quantity) {
	last := 0
	for _, at := range figure.FindAllStringIndex(text, -1) {
		start, end := at[0], at[1]
		if start < last || start > 0 && !strings.ContainsRune(" =:(@+", rune(text[start-1])) {
			continue
		}
		unit := strings.TrimRight(unitAfter.FindString(text[end:]), ".")
		if name := strings.TrimSpace(unit); number.Unit(name) != "" && name != "in" {
			end += len(unit)
		} else if unit != "" && unit[0] != ' ' {
			continue
		}
		reading, err := number.Parse(text[start:end])
		if err != nil || reading.Unit == "" && citation.MatchString(text[max(0, start-longestCitation):start]) {
			continue
		}
		if reading.Separator == ',' {
			reading.Value *= 1000
		}
		clauses := clauseEnd.Split(text[last:start], -1)
		q := Quantity{Text: text[start:end], Reading: reading, Before: strings.TrimSpace(clauses[len(clauses)-1])}
		q.Earlier = text[:start-len(clauses[len(clauses)-1])]
		q.After = strings.TrimSpace(clauseEnd.Split(text[end:], 2)[0])
		if next := figure.FindStringIndex(q.After); next != nil {
			q.After = q.After[:next[0]]
		}
		found, last = append(found, q), end
	}
	return found
}

// A Mention is a choice that a text gives for a field.
type Mention struct {
	Field *Field
	// Caption and Text are the field's name and the choice, as typed.
	Caption, Text string
	// Labelled is set where the field's name stands straight before the choice and begins its clause, as in a label.
	Labelled bool
}

// Mentions finds the choices in a text: those beside their field's name, and those that can mean only one thing.
func (v *Vocabulary) Mentions(text string) (found []Mention) {
	for _, clause := range clauseEnd.Split(text, -1) {
		words, start := wording.Words(clause), 0
		for i := 0; i < len(words); i++ {
			m, size := v.mentionAt(words, start, i)
			if size == 0 {
				continue
			}
			// Nothing but the next label may follow the value of one that has no colon.
			if i += size - 1; i+1 < len(words) && !strings.ContainsAny(clause, ":=") {
				m.Labelled = false
			}
			if v.Find(LowerWords(strings.Join(words[start:i], " ")), Negation) < 0 || m.Labelled {
				found = append(found, m)
			}
			start = i + 1
		}
		if len(words) > 3 && v.About(text, Additions, Changes, Unaccounted, Novelty) {
			found = append(found, v.flagsIn(LowerWords(clause))...)
		}
	}
	return found
}

func (v *Vocabulary) mentionAt(words []string, start, at int) (m Mention, size int) {
	const reach = 7
	for size = min(longestPhrase, len(words)-at); size > 0; size-- {
		value := strings.Join(words[at:at+size], " ")
		fields, _ := wording.FindFolded(v.choices, value)
		before, after := words[max(start, at-reach):at], words[at+size:min(len(words), at+size+longestPhrase)]
		for _, f := range fields {
			m = Mention{Field: f, Text: value}
			for from := range before {
				if m.Caption = strings.Join(before[from:], " "); v.Lookup(m.Caption).Field == f {
					m.Labelled = at-len(before)+from == start
					return m, size
				}
			}
			m.Caption = f.Label
			// In a sentence, a lone "a" is the article, and a lone digit may count anything.
			plain := len(value) == 1 && (len(before) == 0 || !f.ownWords.Has(before[len(before)-1]))
			if f.WorseWhen != "" && !plain && v.isNamedIn(f, slices.Concat(before, words[at:at+size], after)) {
				return m, size
			}
		}
		// In a sentence about a change, a word that is a choice of one field needs no name beside it.
		if at := slices.IndexFunc(fields, func(f *Field) bool { return f.WorseWhen != "" }); at >= 0 && len(fields) <= 2 && len(value) > 3 && !isGrade(value) &&
			v.Find(LowerWords(strings.Join(words, " ")), Substitution) >= 0 {
			return Mention{Field: fields[at], Caption: fields[at].Label, Text: value}, size
		}
		isCode := len(value) == 2 && value == strings.ToUpper(value) && value[0] > '9' && len(words) > 2
		if len(fields) == 1 && (size > 1 || isCode) && fields[0].SetsDemand && fields[0].Type == plan.Choice {
			return Mention{Field: fields[0], Caption: fields[0].Label, Text: value}, size
		}
		// Several fields may share a choice, as the claddings of each storey do. The first is the usual one.
		if size > 1 && len(fields) > 1 && fields[0].SetsDemand && !slices.ContainsFunc(fields, func(f *Field) bool {
			return !f.SetsDemand
		}) {
			return Mention{Field: fields[0], Caption: fields[0].Label, Text: value}, size
		}
	}
	return Mention{}, 0
}

// isGrade recognises a word such as "high", which may be said of anything.
func isGrade(word string) bool { return grades.Has(word) }

var grades = wording.SetOf(strings.Fields("high medium light heavy deep soft rock flat open level four three"))

// flagsIn finds the yes-or-no fields of a plan or a block that some words name, as "the new brick chimney" does.
func (v *Vocabulary) flagsIn(words []string) (found []Mention) {
	for i := range words {
		for size := 1; size <= longestPhrase && i+size <= len(words) && v.Find(words[max(0, i-3):i], Negation) < 0; size++ {
			phrase := strings.Join(words[i:i+size], " ")
			f := v.Lookup(phrase).Field
			if at := slices.IndexFunc(v.flags, func(f *Field) bool { return slices.Contains(f.Hints, phrase) }); at >= 0 {
				f = v.flags[at]
			}
			if slices.Contains(v.flags, f) && v.Find(words[i+size:min(len(words), i+size+2)], Negation) < 0 {
				found = append(found, Mention{Field: f, Caption: f.Label, Text: "yes"})
			}
		}
	}
	return found
}

// isNamedIn reports whether some words hold all those of one of a field's headings.
func (v *Vocabulary) isNamedIn(f *Field, words []string) bool {
	p := v.Parse(strings.Join(words, " "))
	v.known.once.Do(v.indexHeadings)
	at := slices.IndexFunc(v.known.meanings, func(m *knownMeaning) bool { return m.Field == f })
	return slices.ContainsFunc(v.known.meanings[at].headings, func(known knownHeading) bool {
		return len(known.Words) > 0 && !slices.ContainsFunc(known.Words, func(word string) bool { return !p.hasWord(word) })
	})
}

// ProductsWithin finds the listed products that a text names by their codes, as "GS1-N both sides" does.
func (v *Vocabulary) ProductsWithin(text string) (found []string) {
	words := wording.Words(text)
	for i := 0; i < len(words); i++ {
		name, size := v.Products.choiceAt(words[i:min(len(words), i+longestPhrase)])
		if size == 0 && i+1 < len(words) {
			name, size = v.Products.choiceAt([]string{words[i], singular(words[i+1])})
		}
		// A plain word such as "plywood" is as likely a description as a product's code.
		isCode := len(strings.Join(words[i:i+size], "")) > 2 && strings.ContainsAny(name, "0123456789-") &&
			!strings.Contains(name, " ")
		if (isCode || size > 1 && strings.Contains(name, " ") && !wording.HasDigit(name)) && !slices.Contains(found, name) {
			found = append(found, name)
		}
		i += max(size, 1) - 1
	}
	return found
}
