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
	found := func(plan *Annotation) bool { return plan.entry.Error != "" || len(plan.faults)+len(plan.others) > 0 }
	if !slices.ContainsFunc(c.plans, found) {
		about = "There are none: every check passed."
	}
	table := c.addTable(findingsTitle, about, look.Col("Status", 12), look.Col("Finding", 66),
		look.Col("Suggestion", 38), look.Col("Clause", 16), look.Col("Rule", 24), look.Col("Cell", 14))
	for _, plan := range c.plans {
		add := func(f *digest.Finding, suggestion xlsx.Cell) {
			table.add(plan, look.Status(f.Status, f.StatusText()), look.Text(f.Sentence()), suggestion,
				look.Text(f.Clause), look.Text(f.Rule), look.Place("", f.At()))
		}
		blank := look.Text("")
		if e := plan.entry; e.Error != "" {
			table.add(plan, look.Verdict(e.Verdict), look.Text(e.Error), blank, blank, blank,
				look.Place("", e.ErrorCell()))
		}
		for _, fault := range plan.faults {
			suggestion := look.Text(suggestionFor(fault))
			for i, f := range fault.Findings {
				// With no rule beneath it, the suggestion reads as one for all the subject's findings.
				suggestion.Style.Ruled = i == len(fault.Findings)-1
				add(f, suggestion)
				suggestion.Text = ""
			}
		}
		for _, f := range plan.others {
			add(f, look.Text(f.Suggestion()))
		}
	}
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
