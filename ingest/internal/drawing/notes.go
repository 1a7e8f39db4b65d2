package drawing

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// Statement is the value that a sheet's notes give for a fact.
type Statement struct {
	Sheet *Sheet
	Box   pdf.Box
	// Choice is the value of a fact that has choices. Otherwise Number and Unit are as written.
	Choice string
	Number float64
	Unit   string
}

// Notes looks for one fact.
type Notes struct {
	Fact
	label                    *regexp.Regexp
	choices, hints, callouts []spelling
}

type spelling struct {
	value   string
	pattern *regexp.Regexp
}

// NewNotes takes the fact's choices, the mildest first, each as its value followed by its other spellings.
func NewNotes(fact Fact, choices [][]string) *Notes {
	n := &Notes{Fact: fact, label: anyOf(fact.Labels)}
	for _, spellings := range choices {
		value := spellings[0]
		n.choices = append(n.choices, spelling{value, anyOf(slices.Concat(spellings, fact.Words[value]))})
		n.hints = append(n.hints, spelling{value, anyOf(fact.Hints[value])})
		n.callouts = append(n.callouts, spelling{value, anyOf(fact.Callouts[value])})
	}
	return n
}

// Mentioned reports whether a page's text may state the fact.
func (n *Notes) Mentioned(text string) bool {
	return n.label.MatchString(text) ||
		slices.ContainsFunc(n.callouts, func(s spelling) bool { return s.pattern.MatchString(text) })
}

var (
	// condition marks a standard note, or one about something other than the new building.
	condition = regexp.MustCompile(`(?i)\b(if|where|when|unless|up to|above|below|exceed\w*|except|not|no|existing|` +
		`rated|suitable|stairs?|raking|neighbour\w*|future|option\w*|alternative\w*|max\w*|min|minimum)\b`)
	// inCase begins a standard note: "In Extra High wind zones".
	inCase = regexp.MustCompile(`(?i)^\W*\d*\W*(in|for)\b`)
	// linkWords stand between a label and its value: a citation, then a sign or a verb.
	linkWords = regexp.MustCompile(
		`(?i)^\s*(?:\([^)]*\)|(?:to|per|as per|from)?\s*[A-Z/]{2,6}\s?\d[\d.:]+\d(?:,? [a-z]+ [\d.]+)?)?\s*([:=–—-]+|is\b)?\s*`)
	filler     = regexp.MustCompile(`(?i)^(?:(?:zone|class|type)\b\s*)?['"‘“(]?`)
	amount     = regexp.MustCompile(`(?i)^(\d{1,2}[ ,]\d{3}\b|\d+(?:\.\d+)?)\s?(mm|m²|m2|sqm|m|°)?`)
	lastAmount = regexp.MustCompile(`(?i)\b\d+(?:\.\d+)?\s?(?:mm|m²|m2|m|°|deg(?:rees?)?)$|\b\d{4}$`)
	nextValue  = regexp.MustCompile(`(?i)^\s*(?:[,/|☐□]|or\b|and\b|to\b|&)?\s*`)
	startsOff  = regexp.MustCompile(`(?i)(^|[.,;|•:)-]|\s\s|^\W*\w+(\s\w+)?)\s*$`)
)

// Read gives each statement of the fact on a sheet.
func (n *Notes) Read(s *Sheet) (statements []Statement) {
	for _, p := range s.phrases {
		statement, found := n.labelled(s, p)
		if !found && !condition.MatchString(p.text) && !inCase.MatchString(p.text) {
			statement.Choice, statement.Box = harshest(n.callouts, p.text), p.box()
			found = statement.Choice != ""
		}
		if statement.Sheet = s; found {
			statements = append(statements, statement)
		}
	}
	return statements
}

func (n *Notes) labelled(s *Sheet, p *phrase) (Statement, bool) {
	for _, at := range n.label.FindAllStringIndex(p.text, -1) {
		before, after := p.text[:at[0]], p.text[at[1]:]
		link := linkWords.FindStringSubmatch(after)
		rest, signed, leads := after[len(link[0]):], link[1] != "", startsOff.MatchString(before)
		// One word, such as "Wind", may as well head a column or be part of a sentence.
		isPlain := signed || strings.ContainsAny(p.text[at[0]:at[1]], " -")
		statement, found := Statement{Box: p.part(at[0], len(p.text)).box()}, false
		switch {
		case condition.MatchString(before) || !signed && inCase.MatchString(before):
			continue
		case rest != "" && (signed || isPlain && n.Words == nil):
			statement, found = n.value(rest+s.runsOn(p, rest), statement.Box)
		case rest == "" && leads:
			statement, found = n.inCell(s, p, isPlain)
		}
		if !found && !signed && !condition.MatchString(after) {
			statement, found = n.valueBefore(s.leadsIn(p)+before, isPlain)
			statement.Box = p.box()
		}
		if found {
			return statement, true
		}
	}
	return Statement{}, false
}

// isNextLine reports whether one phrase carries on the paragraph of another.
func isNextLine(p, next *phrase) bool {
	_, below := p.offset(next.lettering)
	return p.runsWith(next.lettering) && p.looksLike(next.lettering) && below > 0.6*p.size && below < 1.7*p.size &&
		math.Abs(p.on(p.along).from-next.on(p.along).from) < 3*p.size && !strings.HasSuffix(p.text, ".") &&
		!newItem.MatchString(next.text) && len(strings.Fields(p.text)) > 3
}

var newItem = regexp.MustCompile(`^(\d+[.)]\s|[•-]\s|[^:=]{1,24}[:=])`)

// runsOn gives the next line of a paragraph, if the rest of this one is so short that a value may be split between them.
func (s *Sheet) runsOn(p *phrase, rest string) string {
	if next := least(s.phrases, func(q *phrase) (float64, bool) { return 0, isNextLine(p, q) }); next != nil &&
		!strings.Contains(rest, " ") {
		return " " + next.text
	}
	return ""
}

// leadsIn gives the line of a paragraph that comes before a phrase, or "".
func (s *Sheet) leadsIn(p *phrase) string {
	if earlier := least(s.phrases, func(q *phrase) (float64, bool) { return 0, isNextLine(q, p) }); earlier != nil {
		return earlier.text + " "
	}
	return ""
}

// valueBefore reads "a Very High wind zone", "2.7 m stud height" and "brick veneer cladding".
func (n *Notes) valueBefore(text string, isPlain bool) (Statement, bool) {
	text = strings.TrimRight(text, ` '"’”`)
	if n.choices == nil {
		return n.value(lastAmount.FindString(text), pdf.Box{})
	}
	value, size := "", 2 // a letter or a figure alone belongs to what came before
	for _, choice := range n.choices {
		for _, at := range choice.pattern.FindAllStringIndex(text, -1) {
			if at[1] == len(text) && at[1]-at[0] > size {
				value, size = choice.value, at[1]-at[0]
			}
		}
	}
	return Statement{Choice: value}, value != "" && (isPlain || n.Words != nil) &&
		!condition.MatchString(text) && !inCase.MatchString(text)
}

// inCell reads the value beside a label or beneath it. A label that heads a run of values is part of a table of cases.
func (n *Notes) inCell(s *Sheet, label *phrase, isPlain bool) (Statement, bool) {
	beneath := func(p *phrase) *phrase {
		// Beneath a label that has no value is the next label. In a title block the value is larger, and further off.
		if next := s.beneath(p, 5); next != nil && !newItem.MatchString(next.text) {
			if sideways, gap := p.gaps(next.lettering); sideways < p.size && gap < 2.5*p.size || next.size > 1.15*p.size {
				return next
			}
		}
		return nil
	}
	for _, next := range []func(*phrase) *phrase{s.beside, beneath} {
		cell := next(label)
		if cell != nil && strings.Trim(cell.text, ":=–- ") == "" {
			cell = next(cell)
		}
		if cell == nil || !isPlain && n.Words == nil && len(atom.FindString(cell.text)) < 3 && n.choices != nil {
			continue
		}
		statement, found := n.value(strings.TrimLeft(cell.text, ":=–- "), label.box().Union(cell.box()))
		if !found {
			continue
		}
		if further := next(cell); further != nil && statement.Choice != "" && n.Words == nil {
			other, found := n.value(further.text, pdf.Box{})
			sideways, _ := cell.gaps(further.lettering)
			if found && other.Choice != statement.Choice && len(further.text) <= len(cell.text)+8 &&
				sideways < 10*cell.size {
				return Statement{}, false
			}
		}
		return statement, true
	}
	return Statement{}, false
}

func (n *Notes) value(text string, box pdf.Box) (statement Statement, found bool) {
	statement.Box = box
	switch {
	case n.Words != nil:
		text, _, _ = strings.Cut(text, ". ")
		if statement.Choice = harshest(n.choices, text); statement.Choice == "" {
			statement.Choice = harshest(n.hints, text)
		}
		return statement, statement.Choice != ""
	case n.choices != nil:
		text = text[len(filler.FindString(text)):]
		value, size := n.startOf(text)
		// A list of every choice says nothing of which is ticked.
		rest := text[size:]
		other, _ := n.startOf(rest[len(nextValue.FindString(rest)):])
		return Statement{Choice: value, Box: box}, value != "" && (other == "" || other == value) &&
			!decimals.MatchString(rest)
	}
	written := amount.FindStringSubmatch(text)
	if written == nil {
		return statement, false
	}
	statement.Number, _ = numberIn(written[1])
	statement.Unit = strings.ToLower(written[2])
	return statement, true
}

// startOf gives the choice with the longest spelling that begins a text.
func (n *Notes) startOf(text string) (value string, size int) {
	for _, choice := range n.choices {
		if at := choice.pattern.FindStringIndex(text); at != nil && at[0] == 0 && at[1] > size && text[:at[1]] != "a" {
			value, size = choice.value, at[1]
		}
	}
	return value, size
}

// harshest gives the last of the values that a text names, or "".
func harshest(spellings []spelling, text string) string {
	for _, s := range slices.Backward(spellings) {
		if s.pattern.MatchString(text) {
			return s.value
		}
	}
	return ""
}
