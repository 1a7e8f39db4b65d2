package workbook

import (
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// mostQuoted bounds the unexplained cells that stand beside a verdict.
const mostQuoted = 8

func (c *annotatedCopy) addVerdict(plan *Annotation) {
	e := plan.entry
	sheet := c.book.AddSheet(xlsx.Layout{
		Name: "Verdict", Widths: []float64{20, 88}, Selected: true, Portrait: true,
		Top: [][]xlsx.Cell{look.SheetTitle(verdictTitle), {{Text: words.Disclaimer, Style: look.Aside}}, nil},
	})
	look.AddLabelled(sheet, "Plan", e.Plan)
	for _, fact := range e.TitleBlock() {
		look.AddLabelled(sheet, fact[0], fact[1])
	}
	verdict := look.Verdict(e.Verdict)
	verdict.Style.Size = 20
	sheet.Add(xlsx.Cell{Text: "Verdict", Style: look.Group}, verdict)
	look.AddLabelled(sheet, "", e.Meaning(), e.Error)
	look.AddLabelled(sheet, digest.NotUnderstood, strings.Join(e.UnexplainedInBrief(mostQuoted), "\n"))
	look.AddLabelled(sheet, "Conclusion", e.Conclusions...)
	look.AddLabelled(sheet, "Results", e.Counts.String())
	failures, doubts := faultsInShort(plan.items)
	look.AddLabelled(sheet, "What fails", failures...)
	look.AddLabelled(sheet, "What is in doubt", doubts...)
	look.AddLabelled(sheet, "Repair", plan.repair)
	look.AddLabelled(sheet, "Needed to complete", e.Needed())
	if len(failures)+len(doubts) == 0 && e.Error == "" {
		look.AddLabelled(sheet, "What governs", e.Headline())
	}
	look.AddLabelled(sheet, "Lowest margin", words.Percent(e.Margin))
	look.AddLabelled(sheet, "Since the baseline", e.Baseline.String())
	for _, value := range e.Supplied {
		look.AddLabelled(sheet, "Supplied", value.String())
	}
	sheet.Add()
	for _, fact := range e.Provenance(c.version) {
		look.AddLabelled(sheet, fact[0], fact[1])
	}
	look.AddLabelled(sheet, "In your own sheets", "A coloured cell has a note that says what was found. Columns headed"+
		addedMark+" were added on the right.")
	look.AddLabelled(sheet, "This copy", c.remarks...)
}

// faultsInShort gives what governs each finding that is a failure or a doubt, and a failure's one change.
func faultsInShort(items []*digest.Item) (failures, doubts []string) {
	for _, item := range items {
		lead, said := item.Lead(), item.Label()+"."
		for _, point := range item.Points {
			if point.AtFault() {
				said = words.Sentences(said, point.Sentence(), words.Bracketed(point.Clause))
			}
		}
		if lead.Doubt {
			doubts = append(doubts, said)
		} else if lead.Status == rules.Fail {
			failures = append(failures, said+words.Labelled("\n→ ", suggestionFor(item)))
		}
	}
	return firstOf(failures), firstOf(doubts)
}

func firstOf(entries []string) []string {
	const most = 10
	if len(entries) <= most+1 {
		return entries
	}
	return append(entries[:most], "The Findings sheet has "+words.Plural(len(entries)-most, "other")+".")
}

func (c *annotatedCopy) addVerdicts() {
	var run digest.Run
	for _, plan := range c.plans {
		run.Count(plan.entry)
	}
	about := strings.Join(append(append([]string{run.Totals()}, c.remarks...), words.Disclaimer), " ")
	layout := look.Table("Verdict", verdictTitle, about, look.Col("Plan", 24), look.Col("Verdict", 13),
		look.Col("Lowest margin", 10), look.Col("What governs", 80), look.Col("Results", 28), look.Col("Standard", 18))
	layout.Selected = true
	sheet := c.book.AddSheet(layout)
	for _, plan := range c.plans {
		e := plan.entry
		said := e.InShort() + words.Labelled("\n"+digest.NotUnderstood+": ", strings.Join(e.UnexplainedInBrief(mostQuoted), "; "))
		sheet.Add(look.Text(e.Plan), look.Verdict(e.Verdict), look.Margin(e.Margin), look.Text(said),
			look.Text(e.Counts.String()), look.Text(e.Edition()))
	}
}
