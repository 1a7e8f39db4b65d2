package workbook

import (
	"slices"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// The titles of the sheets that an annotated copy gains.
// A later run knows them by these, so none may be dropped from the list.
const (
	verdictTitle  = "verdict"
	balanceTitle  = "required and achieved"
	findingsTitle = "findings"
	caveatsTitle  = "assumed and not checked"
	workingTitle  = "working"
)

var addedTitles = []string{verdictTitle, balanceTitle, findingsTitle, caveatsTitle, workingTitle}

func (c *annotatedCopy) addSheets() {
	if len(c.plans) == 1 {
		c.addVerdict(c.plans[0])
	} else {
		c.addVerdicts()
	}
	c.addBalances()
	c.addFindings()
	c.addCaveats()
	c.addWorking()
}

// A planTable has rows from every plan. In a library, each row starts with its plan's name.
type planTable struct {
	sheet   *xlsx.Sheet
	library bool
	cells   []xlsx.Cell
}

func (c *annotatedCopy) addTable(title, about string, columns ...look.Column) *planTable {
	t := &planTable{library: len(c.plans) > 1}
	if t.library {
		columns = slices.Insert(columns, 0, look.Col("Plan", 18))
	}
	t.sheet = c.book.AddSheet(look.Table(words.Capitalised(title), title, about, columns...))
	return t
}

func (t *planTable) add(plan *Annotation, cells ...xlsx.Cell) {
	if t.cells = t.cells[:0]; t.library {
		t.cells = append(t.cells, look.Text(plan.entry.Plan))
	}
	t.cells = append(t.cells, cells...)
	t.sheet.Add(t.cells...)
}

func (c *annotatedCopy) addFindings() {
	about := "Failures and doubts come first, by subject. Suggestions are for the designer, and were tried together."
	found := func(plan *Annotation) bool { return plan.entry.Error != "" || len(plan.items) > 0 }
	if !slices.ContainsFunc(c.plans, found) {
		about = "There are none: every check passed."
	}
	table := c.addTable(findingsTitle, about, look.Col("No.", 6), look.Col("Status", 12), look.Col("Finding", 66),
		look.Col("Suggestion", 38), look.Col("Clause", 16), look.Col("Rule", 24), look.Col("Cell", 14))
	for _, plan := range c.plans {
		blank := look.Text("")
		if e := plan.entry; e.Error != "" {
			table.add(plan, look.Count(1), look.Verdict(e.Verdict), look.Text(e.Error), blank, blank, blank,
				look.Place("", e.ErrorCell()))
		}
		for _, item := range plan.items {
			suggestion := look.Text(suggestionFor(item))
			for i, point := range item.Points {
				// With no rule beneath it, the suggestion reads as one for all the subject's points.
				suggestion.Style.Ruled = i == len(item.Points)-1
				table.add(plan, look.Count(item.Number), look.Status(point.Status, point.StatusText()),
					look.Text(pointInFull(point)), suggestion, look.Text(point.Clause), look.Text(point.Rule),
					look.Place("", point.At()))
				suggestion.Text = ""
			}
		}
	}
}

// pointInFull gives a point with a shortfall's lesser results beneath it.
func pointInFull(point digest.Point) string {
	text := words.Sentences(point.Sentence(), point.Also(mostNamed), point.Advice)
	for _, f := range point.Folded {
		if point.AtFault() {
			text += "\n  – " + f.Predicate()
		}
	}
	return text
}

func (c *annotatedCopy) addCaveats() {
	table := c.addTable(caveatsTitle, "What the verdict rests on, and what it leaves out.",
		look.Col("Topic", 26), look.Col("Note", 120))
	told := map[*rules.Pack]bool{}
	for i, plan := range c.plans {
		sections := plan.entry.Caveats()
		if table.library && i == 0 {
			sections = append(sections, digest.Section{Heading: "This copy", Sentences: c.remarks})
		}
		if pack := plan.entry.Pack(); pack != nil && !told[pack] {
			told[pack], sections = true, append(sections, digest.StandardOf(pack).Caveats()...)
			if table.library {
				for _, fact := range plan.entry.Provenance(c.version) {
					sections = append(sections, digest.Section{Heading: fact[0], Sentences: fact[1:]})
				}
			}
		}
		for _, part := range sections {
			for _, sentence := range part.Sentences {
				table.add(plan, xlsx.Cell{Text: part.Heading, Style: look.Group}, look.Text(sentence))
			}
		}
	}
}
