// Package words has the turns of phrase that all reports share.
package words

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// Disclaimer stands on every report that a person reads.
const Disclaimer = "An aid to checking, not an approval. It covers only what the schedule says."

// Plural counts a noun that takes an s.
func Plural(n int, noun string) string {
	return strconv.Itoa(n) + " " + Nouns(n, noun)
}

// Nouns gives a noun in the form for n of it.
func Nouns(n int, noun string) string {
	if n == 1 {
		return noun
	}
	return noun + "s"
}

// One puts "a" or "an" before a noun.
func One(noun string) string {
	if strings.IndexAny(noun, "aeio") == 0 {
		return "an " + noun
	}
	return "a " + noun
}

// List joins items with commas and a last "and".
func List(items []string) string {
	if n := len(items) - 1; n > 0 {
		return strings.Join(items[:n], ", ") + " and " + items[n]
	}
	return strings.Join(items, "")
}

// Doubt stands for the status of a result that is unchecked because the plan is in doubt.
const Doubt = "Doubt"

// Status is a status as people read it. Reports never leave it to colour alone.
func Status(status rules.Status) string { return statusWords[status] }

var statusWords = map[rules.Status]string{
	rules.Pass: "Pass", rules.Fail: "FAIL", rules.Warn: "Warning",
	rules.Unchecked: "Not checked", rules.Waived: "Waived",
}

// Labelled gives nothing for blank text, so that a label never stands alone.
func Labelled(label, text string) string {
	if text == "" {
		return ""
	}
	return label + text
}

// Bracketed puts text in square brackets, unless it is blank.
func Bracketed(text string) string {
	if text == "" {
		return ""
	}
	return "[" + text + "]"
}

// Capitalised starts a word with a capital.
func Capitalised(word string) string {
	_, size := utf8.DecodeRuneInString(word)
	return strings.ToUpper(word[:size]) + word[size:]
}

// Uncapitalised lets a title stand within a sentence. A word in capitals, such as a product's name, keeps them.
func Uncapitalised(title string) string {
	if len(title) > 1 && (title[1] >= 'a' || title[1] == ' ') {
		return strings.ToLower(title[:1]) + title[1:]
	}
	return title
}

// Sentences joins those that are not blank.
func Sentences(texts ...string) string { return strings.Join(WithoutBlanks(texts...), " ") }

// Subjects lists subjects by their titles, giving once the bracketed place that neighbours share:
// "Lines A and B (House, across); and Line M (House, along)".
func Subjects(titles []string) string {
	var groups, names []string
	titles = slices.Clone(titles)
	for i := 0; i < len(titles) && len(titles) > 1; i++ {
		titles[i] = withoutImpliedParent(titles[i])
	}
	for i, title := range titles {
		name, place, _ := strings.Cut(title, " (")
		if names = append(names, name); i+1 == len(titles) || kindOf(titles[i+1]) != kindOf(title) {
			groups, names = append(groups, sharingNoun(names)+Labelled(" (", place)), nil
		}
	}
	ambiguous := func(group string) bool {
		names, _, _ := strings.Cut(group, " (")
		return strings.Contains(names, ",") || strings.Contains(names, " and ")
	}
	if n := len(groups) - 1; n > 0 && slices.ContainsFunc(groups, ambiguous) {
		return strings.Join(groups[:n], "; ") + "; and " + groups[n]
	}
	return List(groups)
}

// withoutImpliedParent shortens "Element B2 (House, across, B)" to "Element B2 (House, across)", where the name
// itself says whose part it is.
func withoutImpliedParent(title string) string {
	name, place, _ := strings.Cut(strings.TrimSuffix(title, ")"), " (")
	_, own, _ := strings.Cut(name, " ")
	at := strings.LastIndex(place, ", ")
	if at < 0 {
		return title
	}
	parent := place[at+len(", "):]
	if number, named := strings.CutPrefix(own, parent); !named || number == "" || strings.Trim(number, "0123456789") != "" ||
		strings.ContainsAny(parent, "0123456789") {
		return title
	}
	return name + " (" + place[:at] + ")"
}

// kindOf gives what titles must have in common to be listed under one noun: the noun, and the place in brackets.
func kindOf(title string) string {
	name, place, _ := strings.Cut(title, " (")
	noun, _, named := strings.Cut(name, " ")
	if !named || strings.Contains(name, ",") {
		return title
	}
	return noun + " (" + place
}

// sharingNoun lists "Line A" and "Line B" as "Lines A and B".
func sharingNoun(names []string) string {
	if len(names) == 1 {
		return names[0]
	}
	var noun string
	for i, name := range names {
		noun, names[i], _ = strings.Cut(name, " ")
	}
	return noun + "s " + List(names)
}

// Pages names the pages of a PDF, in order and once each, or gives "" for none. Page 0 is nowhere.
func Pages(pages []int) string {
	var numbers []string
	for _, page := range slices.Compact(slices.Sorted(slices.Values(pages))) {
		if page > 0 {
			numbers = append(numbers, strconv.Itoa(page))
		}
	}
	return Labelled(Nouns(len(numbers), "page")+" ", List(numbers))
}

// Day gives a date as people write it, or "" for the zero time.
func Day(date time.Time) string {
	if date.IsZero() {
		return ""
	}
	return date.Format("2 January 2006")
}

// Verdict is a verdict as people read it.
func Verdict(verdict engine.Verdict) string { return strings.ToUpper(string(verdict)) }

// Percent shows a margin. A shortfall is never rounded to nothing.
func Percent(margin *float64) string {
	if margin == nil {
		return ""
	}
	value := *margin * 100
	switch {
	case value == 0:
		return "0%"
	case value < 0 && value > -1:
		return "−" + strconv.FormatFloat(-value, 'f', max(1, -int(math.Floor(math.Log10(-value)))), 64) + "%"
	case value < 0:
		return "−" + strconv.FormatFloat(-value, 'f', 0, 64) + "%"
	}
	return "+" + strconv.FormatFloat(math.Floor(value+1e-9), 'f', 0, 64) + "%"
}

// Cell names a cell, or gives "" for none.
func Cell(cell ingest.Cell) string {
	if cell.Col == 0 {
		return ""
	}
	return cell.String()
}

// Printable keeps a name in a plan from moving the cursor or recolouring a terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return ' '
		}
		return r
	}, text)
}

// PlanTitle names a plan, with its file where the name alone would not lead to it.
func PlanTitle(file, plan string) string {
	if plan == ingest.Stem(file) {
		return file
	}
	return plan + " (in " + file + ")"
}

// AppendNew appends the items that the list lacks.
func AppendNew(list []string, items ...string) []string {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// WithoutBlanks leaves out the texts that are blank.
func WithoutBlanks(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}
