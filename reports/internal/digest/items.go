package digest

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// An Item is one of a plan's numbered findings, as the engine grouped them. Every report gives the same list.
type Item struct {
	Number int
	// Subject is the title of the subject at fault, or "" for an item that is about no one subject.
	Subject string
	// Points are what there is to say, the gravest first. Findings has the results of them all.
	Points   []Point
	Findings []*Finding
	// Changes are the subject's own part of the plan's repair, as clauses. Unmended says why some failure has none.
	Changes  []string
	Unmended string
	// HelpedBy has the numbers of the items beneath the subject whose changes it needs too.
	HelpedBy []int
}

// A Point is a result that speaks for those folded beneath it.
type Point struct {
	*Finding
	Folded []*Finding
}

// number gives each of an entry's results its place in the report's findings.
func (e *Entry) number(report *engine.Report) {
	at := map[*engine.Result]*Finding{}
	for i := range e.Results {
		if f := &e.Results[i]; f.Status != rules.Pass {
			at[&report.Results[f.index]] = f
		}
	}
	order := 0
	for i, finding := range report.Findings() {
		for _, point := range finding.Points {
			for n, result := range slices.Concat([]*engine.Result{point.Result}, point.Folded) {
				order++
				at[result].Number, at[result].order, at[result].folded = i+1, order, n > 0
			}
		}
	}
}

// Findings gives the results that did not pass, in the order of the numbered list.
func (e *Entry) Findings() []*Finding {
	var findings []*Finding
	for i := range e.Results {
		if e.Results[i].Status != rules.Pass {
			findings = append(findings, &e.Results[i])
		}
	}
	slices.SortStableFunc(findings, func(a, b *Finding) int {
		return cmp.Or(a.Number-b.Number, a.order-b.order, b.Status.Severity()-a.Status.Severity())
	})
	return findings
}

// Items gives the numbered list. In an entry that was made by hand, a result with no number is an item of its own.
func (e *Entry) Items() (items []*Item) {
	var item *Item
	for _, f := range e.Findings() {
		if item == nil || f.Number != item.Number {
			item = &Item{Number: cmp.Or(f.Number, len(items)+1)}
			if items = append(items, item); len(f.Path) > 0 && (f.AtFault() || f.Status == rules.Waived) {
				item.Subject = f.subject
			}
		}
		if last := len(item.Points) - 1; f.folded && last >= 0 {
			item.Points[last].Folded = append(item.Points[last].Folded, f)
		} else {
			item.Points = append(item.Points, Point{Finding: f})
		}
		item.Findings = append(item.Findings, f)
		item.Changes, item.Unmended = words.AppendNew(item.Changes, f.changes...), cmp.Or(item.Unmended, f.NoFix)
	}
	shareOutChanges(items)
	return items
}

// Lead is the result that governs the item.
func (it *Item) Lead() *Finding { return it.Findings[0] }

// Label is the item's number as it is printed.
func (it *Item) Label() string { return strconv.Itoa(it.Number) }

// shareOutChanges leaves each change with the lowest subject that needs it.
func shareOutChanges(items []*Item) {
	// A change's words name its wall but not its storey, so they are its own only within one parent.
	type place struct{ parent, change string }
	below := map[place]int{}
	for _, item := range items {
		for depth := range item.Lead().Path {
			for _, change := range item.Changes {
				below[place{strings.Join(item.Lead().Path[:depth], "\x00"), change}] = item.Number
			}
		}
	}
	for _, item := range items {
		item.Changes = slices.DeleteFunc(item.Changes, func(change string) bool {
			number, found := below[place{strings.Join(item.Lead().Path, "\x00"), change}]
			if found {
				item.HelpedBy = append(item.HelpedBy, number)
			}
			return found
		})
		slices.Sort(item.HelpedBy)
		item.HelpedBy = slices.Compact(item.HelpedBy)
	}
}

// Suggestion words up to most of the item's changes, and any others that it relies on. It is "" if there are none.
func (it *Item) Suggestion(most int) string {
	shown := it.Changes
	if len(shown) > most+1 {
		shown = append(shown[:most:most], words.Plural(len(shown)-most, "more change")+", which the plan's page lists")
	}
	if len(shown) == 0 {
		return it.Reliance()
	}
	return words.Sentences(words.Capitalised(strings.Join(shown, "; and "))+".", it.Reliance())
}

// Reliance says which other items' changes are needed to clear this one, or is "".
func (it *Item) Reliance() string {
	var numbers []string
	for _, number := range it.HelpedBy {
		numbers = append(numbers, strconv.Itoa(number))
	}
	others := words.Nouns(len(numbers), "finding") + " " + words.List(numbers)
	switch {
	case len(numbers) == 0:
		return ""
	case len(it.Changes) == 0:
		return "What is suggested for " + others + " clears this too."
	}
	return "That is in addition to what is suggested for " + others + "."
}

// Sentence words the point. Where a check that only warns lacks different values in different places, it names them all.
func (p Point) Sentence() string {
	if p.Status != rules.Warn || len(p.Needs) == 0 {
		return p.Finding.Sentence()
	}
	needs := slices.Clone(p.Needs)
	for _, f := range p.Folded {
		needs = words.AppendNew(needs, f.Needs...)
	}
	return "Could not confirm that " + words.Uncapitalised(p.title) + ", because " + notGiven(needs) + "."
}

func notGiven(labels []string) string {
	if len(labels) == 1 {
		return labels[0] + " is not given"
	}
	return words.List(labels) + " are not given"
}

// Governing gives the point's own result and, for a failure or a doubt, the worst of each other case.
func (p Point) Governing() []*Finding {
	governing := []*Finding{p.Finding}
	for _, f := range p.Folded {
		sameCase := func(other *Finding) bool { return other.Case == f.Case }
		if f.AtFault() && !slices.ContainsFunc(governing, sameCase) {
			governing = append(governing, f)
		}
	}
	return governing
}

// Alike gives one result for each other subject of which the point is true.
func (p Point) Alike() (alike []*Finding) {
	if p.Status == rules.Warn && len(p.Needs) > 0 {
		return nil // its sentence names no subject
	}
	// Of the many checks that wait on one subject's missing value, the first is enough.
	about := func(f *Finding) string {
		if len(f.Needs) > 0 {
			return f.lackedBy
		}
		return f.subject
	}
	named := map[string]bool{about(p.Finding): true}
	for _, f := range p.Folded {
		if !named[about(f)] {
			named[about(f)], alike = true, append(alike, f)
		}
	}
	return alike
}

// Also names the other subjects of which the point is true or, if there are more than most, counts them. It may be "".
func (p Point) Also(most int) string {
	alike := p.Alike()
	if len(alike) == 0 {
		return ""
	}
	const opening = "This is also true of "
	var titles []string
	noun := alike[0].level
	for _, f := range alike {
		if titles = append(titles, f.subject); f.level != noun {
			noun = "place"
		}
	}
	if len(alike) > most {
		return opening + words.Plural(len(alike), "other "+noun) + "."
	}
	return opening + words.Subjects(titles) + "."
}

// Faults splits the numbered list into the failures and doubts, and the leading results of the rest.
//
// Deprecated: use Items.
func (e *Entry) Faults() (faults []*Item, rest []*Finding) {
	for _, item := range e.Items() {
		if item.Lead().AtFault() {
			faults = append(faults, item)
			continue
		}
		for _, point := range item.Points {
			rest = append(rest, point.Finding)
		}
	}
	return faults, rest
}

// DistinctFindings gives the results that did not pass, less those that are folded beneath another.
//
// Deprecated: use Items.
func (e *Entry) DistinctFindings() []*Finding {
	return slices.DeleteFunc(e.Findings(), func(f *Finding) bool { return f.folded && !f.AtFault() })
}
