package reports

import (
	"errors"
	"io"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/ranking"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
)

type summaryWriter struct {
	ranked           ranking.Ranking
	book             *xlsx.Book
	plans, findings  *xlsx.Sheet
	products         productsSheet
	hasPDFs, hasJobs bool
}

// NewSummary returns the writer of summary.xlsx: the plans ranked by margin, all findings, counts by rule, and
// where each product is used.
func NewSummary() Writer {
	s := &summaryWriter{book: xlsx.New()}
	// The first sheet is headed by the totals, so its top is added last.
	s.plans = s.book.AddSheet(xlsx.Layout{})
	s.findings = s.book.AddSheet(look.Table("Findings", "all findings",
		"Every result that did not pass. Cells link to the annotated copies.",
		look.Col("Plan", 20), look.Col("Status", 12), look.Col("Finding", 66), look.Col("Suggestion", 34),
		look.Col("Actual", 10), look.Col("Limit", 10), look.Col("Unit", 7),
		look.Col("Rule", 24), look.Col("Clause", 14), look.Col("Cell", 16), look.Col("File", 26),
		look.Col("Finding no.", 9)))
	return s
}

func (s *summaryWriter) Add(e *Entry) error {
	blank := look.Text("")
	for _, f := range e.Findings() {
		place := look.Place(e.Workbook, f.At())
		if place.Text = f.Where(); e.Workbook == "" {
			place = look.Text(place.Text)
		}
		s.findings.Add(look.Text(e.Plan), look.Status(f.Status, f.StatusText()), look.Text(f.Sentence()),
			look.Text(f.Suggestion()), look.Figure(f.Figures()[0]), look.Figure(f.Figures()[1]), look.Figure(f.Unit),
			look.Text(f.Rule), look.Text(f.Clause), place, look.Text(e.File), look.Count(f.Number))
	}
	if e.Error != "" {
		s.findings.Add(look.Text(e.Plan), look.Verdict(e.Verdict), look.Text(e.Error),
			blank, blank, blank, blank, blank, blank, blank, look.Text(e.File))
	}
	s.hasPDFs, s.hasJobs = s.hasPDFs || e.MarkedPDF != "", s.hasJobs || e.Job != nil
	return errors.Join(s.products.add(e), s.ranked.Add(e))
}

func linkCell(text, file string) xlsx.Cell {
	if file == "" {
		return look.Text(text)
	}
	return xlsx.Cell{Text: text, File: file, Style: look.Link}
}

func (s *summaryWriter) Finish(w io.Writer, run *Run) error {
	if err := s.addPlans(run); err != nil {
		return err
	}
	counts := s.book.AddSheet(look.Table("Rules", "counts by rule",
		"The last five columns count results, of which a plan has many.",
		look.Col("Rule", 28), look.Col("Requirement", 58), look.Col("Clause", 22),
		look.Col("Plans failing", 10), look.Col("Plans with findings", 11),
		look.Col("Failed", 9), look.Col("Not checked", 10), look.Col("Warnings", 11),
		look.Col("Waived", 10), look.Col("Passed", 10)))
	for _, rule := range s.ranked.Rules() {
		counts.Add(look.Text(rule.ID), look.Text(rule.Title), look.Text(rule.Clause),
			look.Count(rule.PlansFailing), look.Count(rule.PlansAffected), look.Count(rule.Fail),
			look.Count(rule.Unchecked), look.Count(rule.Warn), look.Count(rule.Waived), look.Count(rule.Pass))
	}
	if err := s.products.write(s.book); err != nil {
		return err
	}
	addAbout(s.book, run)
	return s.book.Write(w)
}

func addAbout(book *xlsx.Book, run *Run) {
	about := book.AddSheet(xlsx.Layout{
		Name: "About this run", Widths: []float64{26, 120},
		Top: [][]xlsx.Cell{look.SheetTitle("about this run"), {{Text: words.Disclaimer, Style: look.Aside}}, nil},
	})
	for _, part := range run.About() {
		look.AddLabelled(about, part.Heading, part.Sentences...)
	}
}

func (s *summaryWriter) addPlans(run *Run) error {
	columns := []look.Column{
		look.Col("Rank", 7), look.Col("Plan", 22), look.Col("Verdict", 13), look.Col("Lowest margin", 10),
		look.Col("Reserve", 24), look.Col("Governing rule", 24),
		look.Col("What governs", 58), look.Col("Failed", 8), look.Col("Not checked", 10), look.Col("Warnings", 11),
		look.Col("Needed to complete", 22), look.Col("Standard", 16), look.Col("Annotated copy", 26),
	}
	if run.Baseline != nil {
		columns = append(columns, look.Col("Since the baseline", 26))
	}
	if s.hasPDFs {
		columns = append(columns, look.Col("Marked PDF", 26))
	}
	if s.hasJobs {
		columns = append(columns, look.Col("Job", 40))
	}
	layout := look.Table("Plans", strings.TrimSuffix(run.Totals(), "."), aboutPlans(run), columns...)
	layout.Selected = true
	s.plans.Restart(layout)
	return s.ranked.Each(func(rank int, p *ranking.Standing) {
		cells := standingCells(rank, p)
		if run.Baseline != nil {
			cells = append(cells, look.Text(p.Baseline))
		}
		if s.hasPDFs {
			cells = append(cells, linkCell(p.MarkedPDF, p.MarkedPDF))
		}
		if s.hasJobs {
			cells = append(cells, look.Text(p.WholeJob))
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
	reserve, count := look.Text(p.Progress.Remark), look.Count
	if text, status := p.Reserve(); text != "" {
		reserve = look.Status(status, text)
	}
	if p.Verdict == engine.Error {
		count = func(int) xlsx.Cell { return look.Text("") } // nothing was counted, which is not a count of none
	}
	return []xlsx.Cell{
		look.Count(rank), linkCell(p.Plan, p.Page), look.Verdict(p.Verdict), look.Margin(p.Margin), reserve,
		look.Text(p.Governing), look.Text(p.Headline),
		count(p.Counts.Fail), count(p.Counts.Unchecked), count(p.Counts.Warn),
		look.Text(p.Needs), look.Text(p.Standard), linkCell(p.File, p.Workbook),
	}
}

func (s *summaryWriter) Close() {
	s.book.Close()
	s.ranked.Close()
	s.products.rows.Close()
}
