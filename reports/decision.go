package reports

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"bracecheck/reports/internal/paper"
	"bracecheck/reports/internal/words"
)

// A Decision is what an officer concluded about an application, and what that rested on.
type Decision struct {
	Application string
	Revision    int
	// Outcome and Remarks are the officer's own.
	Officer, Outcome, Remarks string
	At                        time.Time
	// Files are the name and the SHA-256 of each file that was received.
	Files [][2]string
	Run   *Run
	Plans []DecidedPlan
	// Readings are the corrections to how the files were read.
	Readings []Act
}

// A DecidedPlan is a plan's results, and the officer's work on it.
type DecidedPlan struct {
	Entry *Entry
	Work  []Act
}

// An Act is something that an officer did. Kind is a word such as "Accepted", and Detail the value or the reason.
type Act struct {
	Kind, What, Detail, Who string
	At                      time.Time
}

// WriteDecision writes the record of a decision, as a PDF.
func WriteDecision(w io.Writer, decision Decision) error {
	d := paper.New(paper.Frame{
		Title: "Record of decision: bracing", Head: decision.Application, Date: decision.At,
		Foot: "The decision is the officer's. bracecheck is an aid to checking, and approves nothing.",
	})
	facts := [][2]string{{"Application", decision.Application}}
	if len(decision.Plans) > 0 && !slices.ContainsFunc(decision.Plans, func(p DecidedPlan) bool {
		return !slices.Equal(p.Entry.JobFacts(), decision.Plans[0].Entry.JobFacts())
	}) {
		facts = append(facts, decision.Plans[0].Entry.JobFacts()...)
	}
	d.TitleBlock(append(facts, [2]string{"Submission", "Number " + strconv.Itoa(decision.Revision)}))

	d.Heading("Decision")
	d.Paragraph(paper.Strong, decision.Outcome+".")
	for line := range strings.Lines(decision.Remarks) {
		d.Paragraph(paper.Body, strings.TrimSpace(line))
	}
	d.Paragraph(paper.Body, "Decided by "+decision.Officer+" on "+words.Day(decision.At)+".")

	for _, plan := range decision.Plans {
		writeDecidedPlan(d, plan)
	}
	writeActs(d, "Corrections to the reading", decision.Readings)

	d.Heading("Files received")
	files := paper.Table{Headings: []string{"File", "SHA-256"}}
	for _, file := range decision.Files {
		files.Rows = append(files.Rows, []paper.Cell{{Text: file[0]}, {Text: file[1]}})
	}
	d.Table(files)

	d.Heading("Rules")
	for _, standard := range decision.Run.Standards {
		d.Paragraph(paper.Body, fmt.Sprintf("%s (%s), as held by bracecheck %s.",
			standard.Edition, standard.Title, decision.Run.Version))
		d.Paragraph(paper.Small, "SHA-256 of the rules: "+standard.Hash)
		d.Paragraph(paper.Small, words.Labelled("With these files of the user's own: ", strings.Join(standard.Customised, ", ")))
		d.Paragraph(paper.Small, words.Labelled("Not covered: ", strings.Join(standard.NotCovered, " ")))
	}
	d.Paragraph(paper.Body, words.Labelled("Set for every plan: ", strings.Join(decision.Run.Settings, "; ")))
	d.Paragraph(paper.Body, words.Labelled("Rules that were skipped: ", strings.Join(decision.Run.SkippedRules, ", ")))
	return d.Write(w)
}

func writeDecidedPlan(d *paper.Document, plan DecidedPlan) {
	e := plan.Entry
	d.Heading("The check of " + e.Title())
	d.Paragraph(paper.Strong, words.Verdict(e.Verdict)+". "+e.Meaning())
	d.Paragraph(paper.Body, words.Sentences(append([]string{e.Error}, e.Conclusions...)...))
	d.Paragraph(paper.Small, strings.Join(words.WithoutBlanks(e.File, e.JobInBrief(e.Title()), e.Counts.String()), " · "))
	for _, item := range e.Items() {
		if item.Lead().Waiver != "" {
			continue // it is listed with its reason
		}
		for i, point := range item.Points {
			if text := words.Sentences(point.Sentence(), point.Also(len(point.Folded))); i == 0 {
				d.Item(item.Label()+".", paper.Body, text)
			} else {
				d.Indented(paper.Body, text)
			}
		}
	}
	d.Paragraph(paper.Small, words.Labelled("Assumed: ", strings.Join(e.Assumed, " ")))
	d.Paragraph(paper.Small, words.Labelled("Not checked: ", strings.Join(e.NotChecked, " ")))
	if writeActs(d, "Answered, measured and accepted", plan.Work); len(plan.Work) == 0 {
		d.Paragraph(paper.Body, "Nothing was answered, measured or accepted.")
	}
}

func writeActs(d *paper.Document, heading string, acts []Act) {
	if len(acts) == 0 {
		return
	}
	d.Heading(heading)
	table := paper.Table{Headings: []string{"Action", "What", "Value or reason", "By"}}
	for _, act := range acts {
		table.Rows = append(table.Rows,
			[]paper.Cell{{Text: act.Kind}, {Text: act.What}, {Text: act.Detail}, {Text: act.Who + ", " + words.Day(act.At)}})
	}
	d.Table(table)
}
