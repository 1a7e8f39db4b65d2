// Package calculation writes a plan's calculation sheet: a PDF to submit, in the order of the customary bracing sheets.
// First come the job, the site, the building and its demand; then each direction's lines and walls; then the floor plan.
//
// The sheet can be checked in its turn, to the same results. So what the plan gives stands in plain ruled tables under
// the pack's own headings, and all the rest is tagged as worked out, which the reader of PDFs passes over.
package calculation

import (
	"errors"
	"io"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/floorplan"
	"bracecheck/reports/internal/paper"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// standardLabel is the label under which any plan names its standard.
const standardLabel = "Standard"

// A sheet is a calculation sheet as it is being written.
type sheet struct {
	*paper.Document
	view  *digest.View
	entry *digest.Entry
}

// Write writes the sheet of a plan that could be read. The entry should have been made from the report.
func Write(w io.Writer, report *engine.Report, e *digest.Entry, version string) error {
	if report.Err != nil {
		return errors.New("a plan that could not be read has no calculation")
	}
	s := &sheet{view: digest.NewView(report), entry: e, Document: paper.New(paper.Frame{
		Title: "Bracing calculation", Head: e.Title(), Warning: warningOn(report, e), Date: e.Checked, HoldsPlan: true,
		Foot: "Worked out by bracecheck " + version + ". " + words.Disclaimer,
	})}
	s.writeTitleBlock()
	s.writeSchedule()
	s.writeFindings()
	s.writeFloorPlans(floorplan.Draw(s.view))
	s.writeCaveats()
	return s.Write(w)
}

// warningOn gives what every page must say of a plan that does not simply pass.
func warningOn(report *engine.Report, e *digest.Entry) string {
	switch {
	case report.Verdict == engine.Fail:
		return "THIS PLAN DOES NOT PASS. It fails the checks that are listed under Findings."
	case report.Verdict == engine.Incomplete:
		return "THIS PLAN DOES NOT PASS. Its check is incomplete, for the reasons listed under Findings."
	case e.Counts.Waived > 0:
		return "This plan passes only because failures were waived. They are listed under Findings."
	case len(report.Skipped) > 0:
		return "Some rules were left out of this check. They are listed under Basis."
	}
	return ""
}

func (s *sheet) writeTitleBlock() {
	facts := s.entry.TitleBlock()
	if !slices.ContainsFunc(facts, func(fact [2]string) bool { return fact[1] == s.entry.Title() }) {
		label := "Job name"
		if s.entry.Job != nil && s.entry.Job.Name != "" {
			label = "Design"
		}
		facts = slices.Insert(facts, 0, [2]string{label, s.entry.Title()})
	}
	s.TitleBlock(append(facts, [2]string{standardLabel, s.entry.Edition()}))
	if s.entry.Verdict == engine.Pass {
		s.Paragraph(paper.Style{Size: 10, Bold: true, Colour: paper.Green}, s.entry.Meaning())
	}
}

func (s *sheet) writeFindings() {
	table := paper.Table{Headings: []string{"No.", "Finding"}}
	for _, item := range s.entry.Items() {
		if result := s.view.ResultOf(item.Lead()); !result.ForDesigner() && result.Status != rules.Waived {
			continue
		}
		for _, point := range item.Points {
			for _, f := range point.Governing() {
				said := f.Sentence()
				if f == point.Finding {
					said = words.Sentences(point.Sentence(), point.Also(len(point.Folded)))
				}
				label := ""
				if f == item.Lead() {
					label = item.Label() + ". " + f.StatusText()
				}
				table.Rows = append(table.Rows, []paper.Cell{
					{Text: label, Bold: true, Colour: colourOf(f.Status)},
					{Text: words.Sentences(digest.WithoutPlaces(said, f.At().Sheet), words.Bracketed(f.Clause))},
				})
			}
		}
	}
	if table.Rows != nil {
		s.Heading("Findings")
		s.Table(table)
	}
}

// writeCaveats says what the calculation rests on, and what it leaves out.
func (s *sheet) writeCaveats() {
	var supplied, notChecked []string
	for _, value := range s.entry.Supplied {
		supplied = words.AppendNew(supplied, value.Field)
	}
	for _, text := range s.entry.NotChecked {
		for _, id := range s.view.Skipped {
			text = strings.Replace(text, " "+id+" (", " (", 1) // its title names it
		}
		notChecked = append(notChecked, text)
	}
	table := paper.Table{}
	for _, topic := range [][2]string{
		{"Conclusion", words.Sentences(s.entry.Conclusions...)},
		{"Given when checking", words.List(supplied)},
		{"Assumed", words.Sentences(s.entry.Assumed...)},
		{"Not checked", words.Sentences(notChecked...)},
	} {
		if topic[1] != "" {
			table.Rows = append(table.Rows, []paper.Cell{{Text: topic[0], Bold: true}, {Text: topic[1]}})
		}
	}
	if table.Rows != nil {
		s.Heading("Basis")
		s.Table(table)
	}
}
