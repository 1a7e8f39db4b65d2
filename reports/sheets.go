package reports

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// The titles of the sheets that an annotated copy gains. A later run knows them by these, so none may be dropped from the list.
const (
	verdictTitle  = "verdict"
	balanceTitle  = "required and achieved"
	findingsTitle = "findings"
	caveatsTitle  = "assumed and not checked"
	workingTitle  = "working"
)

var addedTitles = []string{verdictTitle, balanceTitle, findingsTitle, caveatsTitle, workingTitle}

type addedSheets struct {
	book    *xlsx.Book
	plans   []*Annotation
	version string
}

func (s addedSheets) add() {
	if len(s.plans) == 1 {
		s.addVerdict(s.plans[0].entry)
	} else {
		s.addVerdicts()
	}
	s.addBalances()
	s.addFindings()
	s.addCaveats()
	s.addWorking()
}

// each adds a table with rows from every plan. In a library, each row starts with its plan's name.
func (s addedSheets) each(name, title, about string, columns []column, rows func(plan *Annotation, add func(...xlsx.Cell))) {
	library := len(s.plans) > 1
	if library {
		columns = slices.Insert(columns, 0, column{"Plan", 18})
	}
	sheet := s.book.AddSheet(table(name, title, about, columns...))
	for _, plan := range s.plans {
		rows(plan, func(cells ...xlsx.Cell) {
			if library {
				cells = slices.Insert(cells, 0, textCell(plan.entry.Plan))
			}
			sheet.Add(cells...)
		})
	}
}

func (s addedSheets) addVerdict(e *Entry) {
	sheet := s.book.AddSheet(xlsx.Layout{Name: "Verdict", Widths: []float64{20, 88}, Top: [][]xlsx.Cell{sheetTitle(verdictTitle), {{Text: words.Disclaimer, Style: asideLook}}, nil}, Selected: true, Portrait: true})
	addLabelled(sheet, "Plan", e.Plan)
	verdict := verdictCell(e.Verdict)
	verdict.Style.Size = 20
	sheet.Add(xlsx.Cell{Text: "Verdict", Style: groupLook}, verdict)
	addLabelled(sheet, "", e.Meaning(), e.Error)
	addLabelled(sheet, "Conclusion", e.Conclusions...)
	addLabelled(sheet, "Results", e.Counts.String())
	const mostFailures = 8
	var failures []string
	for _, f := range e.Findings() {
		if f.Status == rules.Fail && len(failures) < mostFailures {
			failures = append(failures, f.Message+" "+words.Bracketed(f.Clause))
		}
	}
	if more := e.Counts.Fail - mostFailures; more > 0 {
		failures = append(failures, "The Findings sheet has "+strconv.Itoa(more)+" more.")
	}
	addLabelled(sheet, "What fails", failures...)
	addLabelled(sheet, "Needed to complete", e.Needed())
	if len(failures) == 0 && e.Error == "" {
		addLabelled(sheet, "What governs", e.Headline())
	}
	addLabelled(sheet, "Lowest margin", words.Percent(e.Margin))
	addLabelled(sheet, "Since the baseline", e.Baseline.String())
	for _, value := range e.Supplied {
		addLabelled(sheet, "Supplied", value.String())
	}
	sheet.Add()
	for _, fact := range e.Provenance(s.version) {
		addLabelled(sheet, fact[0], fact[1])
	}
	addLabelled(sheet, "In your own sheets", "A coloured cell has a note that says what was found. Columns headed"+addedHeading+" were added on the right. Nothing else was changed.")
}

func (s addedSheets) addVerdicts() {
	var run Run
	for _, plan := range s.plans {
		run.Count(plan.entry)
	}
	layout := table("Verdict", verdictTitle, run.Totals()+" "+words.Disclaimer,
		column{"Plan", 24}, column{"Verdict", 13}, column{"Lowest margin", 10}, column{"What governs", 80}, column{"Results", 28}, column{"Standard", 18})
	layout.Selected = true
	sheet := s.book.AddSheet(layout)
	for _, plan := range s.plans {
		e := plan.entry
		sheet.Add(textCell(e.Plan), verdictCell(e.Verdict), marginCell(e.Margin), textCell(e.InShort()), textCell(e.Counts.String()), textCell(e.Edition()))
	}
}

func (s addedSheets) addBalances() {
	columns := []column{{"Where", 34}, {"Case", 12}, {"Required", 11}, {"Achieved", 11}, {"Unit", 7}, {"Margin", 10}, {"Status", 12}, {"Governing requirement", 52}, {"Clause", 18}, {"Cell", 16}}
	s.each("Required and achieved", balanceTitle, "Required is the highest of the requirements that could be worked out.", columns, func(plan *Annotation, add func(...xlsx.Cell)) {
		for _, row := range plan.balances {
			where := textCell(row.subject)
			if row.total {
				where.Style = groupLook
			}
			add(where, textCell(row.kase), figureCell(cmp.Or(row.required, "?")), figureCell(cmp.Or(row.achieved, "?")), figureCell(row.unit), marginCell(row.margin),
				statusCell(row.status, words.Status(row.status)), textCell(row.rule.Title), textCell(row.clause), placeCell("", row.cell))
		}
	})
}

func (s addedSheets) addFindings() {
	about := "Everything that did not pass. Suggestions are for the designer; each was tried on the whole plan, on its own."
	if !slices.ContainsFunc(s.plans, func(plan *Annotation) bool { return plan.entry.Error != "" || len(plan.entry.Findings()) > 0 }) {
		about = "There are none: every check passed."
	}
	columns := []column{{"Status", 12}, {"Finding", 66}, {"Suggestion", 36}, {"Clause", 16}, {"Rule", 24}, {"Cell", 16}}
	s.each("Findings", findingsTitle, about, columns, func(plan *Annotation, add func(...xlsx.Cell)) {
		e := plan.entry
		if e.Error != "" {
			add(verdictCell(e.Verdict), textCell(e.Error), textCell(""), textCell(""), textCell(""), placeCell("", e.ErrorCell()))
		}
		for _, f := range e.Findings() {
			add(statusCell(f.Status, f.StatusText()), textCell(f.Sentence()), textCell(f.Suggestion()), textCell(f.Clause), textCell(f.Rule), placeCell("", f.At()))
		}
	})
}

func (s addedSheets) addCaveats() {
	told := map[*rules.Pack]bool{}
	s.each("Assumed and not checked", caveatsTitle, "What the verdict rests on, and what it leaves out.", []column{{"Topic", 26}, {"Note", 120}}, func(plan *Annotation, add func(...xlsx.Cell)) {
		sections := plan.entry.Caveats()
		if pack := plan.entry.Pack(); pack != nil && !told[pack] {
			told[pack], sections = true, append(sections, digest.StandardOf(pack).Caveats()...)
			if len(s.plans) > 1 {
				for _, fact := range plan.entry.Provenance(s.version) {
					sections = append(sections, digest.Section{Heading: fact[0], Sentences: fact[1:]})
				}
			}
		}
		for _, part := range sections {
			for _, sentence := range part.Sentences {
				add(xlsx.Cell{Text: part.Heading, Style: groupLook}, textCell(sentence))
			}
		}
	})
}

func (s addedSheets) addWorking() {
	s.each("Working", workingTitle, "The arithmetic behind each finding and each total. The plan's page has it for every other figure too.", []column{{"Working", 135}}, func(plan *Annotation, add func(...xlsx.Cell)) {
		show := func(heading, working string) {
			if working == "" {
				return
			}
			add(xlsx.Cell{Text: heading, Style: groupLook})
			// A row can be only so tall.
			for steps := range slices.Chunk(strings.Split(working, "\n"), 15) {
				add(textCell(strings.Join(steps, "\n")))
			}
		}
		for _, f := range plan.entry.Findings() {
			show(f.StatusText()+": "+f.Message, f.Working)
		}
		for _, figure := range plan.figures {
			show(figure.heading, figure.working)
		}
	})
}
