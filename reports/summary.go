package reports

import (
	"io"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/ranking"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/xlsx"
)

type summaryWriter struct {
	ranked          ranking.Ranking
	book            *xlsx.Book
	plans, findings *xlsx.Sheet
	hasPDFs         bool
}

// NewSummary returns the writer of summary.xlsx: the plans ranked by margin, all findings, and counts by rule.
func NewSummary() Writer {
	s := &summaryWriter{book: xlsx.New()}
	// The first sheet is headed by the totals, so its top is added last.
	s.plans = s.book.AddSheet(xlsx.Layout{})
	s.findings = s.book.AddSheet(table("Findings", "all findings",
		"Every result that did not pass. Cells link to the annotated copies.",
		column{"Plan", 20}, column{"Status", 12}, column{"Finding", 66}, column{"Suggestion", 34},
		column{"Actual", 10}, column{"Limit", 10}, column{"Unit", 7},
		column{"Rule", 24}, column{"Clause", 14}, column{"Cell", 16}, column{"File", 26}))
	return s
}

func (s *summaryWriter) Add(e *Entry) error {
	blank := textCell("")
	for _, f := range e.Findings() {
		place := placeCell(e.Workbook, f.At())
		if place.Text = f.Where(); e.Workbook == "" {
			place = textCell(place.Text)
		}
		s.findings.Add(textCell(e.Plan), statusCell(f.Status, f.StatusText()), textCell(f.Sentence()),
			textCell(f.Suggestion()), figureCell(f.Figures()[0]), figureCell(f.Figures()[1]), figureCell(f.Unit),
			textCell(f.Rule), textCell(f.Clause), place, textCell(e.File))
	}
	if e.Error != "" {
		s.findings.Add(textCell(e.Plan), verdictCell(e.Verdict), textCell(e.Error),
			blank, blank, blank, blank, blank, blank, blank, textCell(e.File))
	}
	s.hasPDFs = s.hasPDFs || e.MarkedPDF != ""
	return s.ranked.Add(e)
}

func linkCell(text, file string) xlsx.Cell {
	if file == "" {
		return textCell(text)
	}
	return xlsx.Cell{Text: text, File: file, Style: linkLook}
}

func (s *summaryWriter) Finish(w io.Writer, run *Run) error {
	if err := s.addPlans(run); err != nil {
		return err
	}
	counts := s.book.AddSheet(table("Rules", "counts by rule",
		"The last five columns count results, of which a plan has many.",
		column{"Rule", 28}, column{"Requirement", 58}, column{"Clause", 22},
		column{"Plans failing", 10}, column{"Plans with findings", 11},
		column{"Failed", 9}, column{"Not checked", 10}, column{"Warnings", 11}, column{"Waived", 10}, column{"Passed", 10}))
	for _, rule := range s.ranked.Rules() {
		counts.Add(textCell(rule.ID), textCell(rule.Title), textCell(rule.Clause),
			countCell(rule.PlansFailing), countCell(rule.PlansAffected), countCell(rule.Fail),
			countCell(rule.Unchecked), countCell(rule.Warn), countCell(rule.Waived), countCell(rule.Pass))
	}
	addAbout(s.book, run)
	return s.book.Write(w)
}

func addAbout(book *xlsx.Book, run *Run) {
	about := book.AddSheet(xlsx.Layout{
		Name: "About this run", Widths: []float64{26, 120},
		Top: [][]xlsx.Cell{sheetTitle("about this run"), {{Text: words.Disclaimer, Style: asideLook}}, nil},
	})
	for _, part := range run.About() {
		addLabelled(about, part.Heading, part.Sentences...)
	}
}

func (s *summaryWriter) addPlans(run *Run) error {
	columns := []column{
		{"Rank", 7}, {"Plan", 22}, {"Verdict", 13}, {"Lowest margin", 10}, {"Reserve", 24}, {"Governing rule", 24},
		{"What governs", 58}, {"Failed", 8}, {"Not checked", 10}, {"Warnings", 11},
		{"Needed to complete", 22}, {"Standard", 16}, {"Annotated copy", 26},
	}
	if run.Baseline != nil {
		columns = append(columns, column{"Since the baseline", 26})
	}
	if s.hasPDFs {
		columns = append(columns, column{"Marked PDF", 26})
	}
	layout := table("Plans", strings.TrimSuffix(run.Totals(), "."), aboutPlans(run), columns...)
	layout.Selected = true
	s.plans.Restart(layout)
	return s.ranked.Each(func(rank int, p *ranking.Standing) {
		cells := standingCells(rank, p)
		if run.Baseline != nil {
			cells = append(cells, textCell(p.Baseline))
		}
		if s.hasPDFs {
			cells = append(cells, linkCell(p.MarkedPDF, p.MarkedPDF))
		}
		s.plans.Add(cells...)
	})
}

func aboutPlans(run *Run) string {
	about := []string{run.Unopened()}
	if remarks := run.Remarks(); len(remarks) > 0 {
		about = append(about, "“About this run” has "+words.Plural(len(remarks), "remark")+" to read.")
	}
	if run.Questions != "" {
		about = append(about, run.Questions+" asks for what the incomplete plans lack.")
	}
	about = append(about, "Worst first. A plan's name links to its page.", words.Disclaimer)
	return strings.Join(words.WithoutBlanks(about...), " ")
}

func standingCells(rank int, p *ranking.Standing) []xlsx.Cell {
	reserve, count := textCell(p.Progress.Remark), countCell
	if text, look := p.Reserve(); text != "" {
		reserve = statusCell(look, text)
	}
	if p.Verdict == engine.Error {
		count = func(int) xlsx.Cell { return textCell("") } // nothing was counted, which is not a count of none
	}
	return []xlsx.Cell{
		countCell(rank), linkCell(p.Plan, p.Page), verdictCell(p.Verdict), marginCell(p.Margin), reserve,
		textCell(p.Governing), textCell(p.Headline), count(p.Counts.Fail), count(p.Counts.Unchecked), count(p.Counts.Warn),
		textCell(p.Needs), textCell(p.Standard), linkCell(p.File, p.Workbook),
	}
}

func (s *summaryWriter) Close() {
	s.book.Close()
	s.ranked.Close()
}
