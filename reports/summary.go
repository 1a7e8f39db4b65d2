package reports

import (
	"io"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/xlsx"
)

type summaryWriter struct {
	ranking
	book            *xlsx.Book
	plans, findings *xlsx.Sheet
}

// NewSummary returns the writer of summary.xlsx: the plans ranked by margin, all findings, and counts by rule.
func NewSummary() Writer {
	s := &summaryWriter{book: xlsx.New()}
	// The first sheet is headed by the totals, so its top is added last.
	s.plans = s.book.AddSheet(xlsx.Layout{})
	s.findings = s.book.AddSheet(table("Findings", "all findings", "Every result that did not pass. Cells link to the annotated copies.",
		column{"Plan", 20}, column{"Status", 12}, column{"Finding", 66}, column{"Suggestion", 34}, column{"Actual", 10}, column{"Limit", 10}, column{"Unit", 7},
		column{"Rule", 24}, column{"Clause", 14}, column{"Cell", 16}, column{"File", 26}))
	return s
}

func (s *summaryWriter) Add(e *Entry) error {
	blank := textCell("")
	for _, f := range e.findings() {
		place := placeCell(e.Workbook, f.cell)
		if e.Workbook == "" {
			place = textCell(place.Text)
		}
		s.findings.Add(textCell(e.Plan), statusCell(f.Status, f.statusText()), textCell(f.sentence()), textCell(f.suggestion()), figureCell(f.figures[0]), figureCell(f.figures[1]),
			figureCell(f.Unit), textCell(f.Rule), textCell(f.Clause), place, textCell(e.File))
	}
	if e.Error != "" {
		s.findings.Add(textCell(e.Plan), verdictCell(e.Verdict), textCell(e.Error), blank, blank, blank, blank, blank, blank, blank, textCell(e.File))
	}
	return s.add(e)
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
	counts := s.book.AddSheet(table("Rules", "counts by rule", "The last five columns count results, of which a plan has many.",
		column{"Rule", 28}, column{"Requirement", 58}, column{"Clause", 22}, column{"Plans failing", 10}, column{"Plans with findings", 11},
		column{"Failed", 9}, column{"Not checked", 10}, column{"Warnings", 11}, column{"Waived", 10}, column{"Passed", 10}))
	for _, rule := range s.rules() {
		counts.Add(textCell(rule.id), textCell(rule.title), textCell(rule.clause), countCell(rule.plansFailing), countCell(rule.plansAffected),
			countCell(rule.Fail), countCell(rule.Unchecked), countCell(rule.Warn), countCell(rule.Waived), countCell(rule.Pass))
	}
	addAbout(s.book, run)
	return s.book.Write(w)
}

func addAbout(book *xlsx.Book, run *Run) {
	about := book.AddSheet(xlsx.Layout{Name: "About this run", Widths: []float64{26, 120}, Top: [][]xlsx.Cell{sheetTitle("about this run"), {{Text: disclaimer, Style: asideLook}}, nil}})
	for _, part := range run.about() {
		addLabelled(about, part.heading, part.sentences...)
	}
}

func (s *summaryWriter) addPlans(run *Run) error {
	columns := []column{
		{"Rank", 7}, {"Plan", 22}, {"Verdict", 13}, {"Lowest margin", 10}, {"Reserve", 13}, {"Governing rule", 24}, {"What governs", 58}, {"Failed", 8}, {"Not checked", 10}, {"Warnings", 11},
		{"Needed to complete", 22}, {"Standard", 16}, {"Annotated copy", 26},
	}
	if run.Baseline != nil {
		columns = append(columns, column{"Since the baseline", 26})
	}
	about := "Worst first. A plan's name links to its page. "
	if remarks := run.remarks(); len(remarks) > 0 {
		about = "“About this run” has " + plural(len(remarks), "remark") + " to read. " + about
	}
	layout := table("Plans", strings.TrimSuffix(run.totals(), "."), about+disclaimer, columns...)
	layout.Selected = true
	s.plans.Restart(layout)
	return s.each(func(rank int, p *standing) {
		reserve := textCell("")
		if text, look := p.reserve(); text != "" {
			reserve = statusCell(look, text)
		}
		cells := []xlsx.Cell{
			countCell(rank), linkCell(p.Plan, p.Page), verdictCell(p.Verdict), marginCell(p.Margin), reserve, textCell(p.Governing), textCell(p.Headline),
			countCell(p.Counts.Fail), countCell(p.Counts.Unchecked), countCell(p.Counts.Warn), textCell(p.Needs), textCell(p.Standard), linkCell(p.File, p.Workbook), textCell(p.Baseline),
		}
		if p.Verdict == engine.Error {
			cells[7], cells[8], cells[9] = textCell(""), textCell(""), textCell("")
		}
		s.plans.Add(cells[:len(columns)]...)
	})
}

func (s *summaryWriter) Close() {
	s.book.Close()
	s.records.Close()
}
