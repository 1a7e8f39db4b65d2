package reports

import (
	"encoding/json"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/spool"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// EnvelopeEntry is how one plan fares on every site. It is the plan's record in envelope.json.
type EnvelopeEntry struct {
	File     string `json:"file"`
	SHA256   string `json:"sha256,omitempty"`
	Plan     string `json:"plan"`
	Standard string `json:"standard,omitempty"`
	Error    string `json:"error,omitempty"`
	// Needs lists the fields without which no site can be judged. SetAside lists those that belong to the plan's own site.
	Needs    []string   `json:"needs,omitempty"`
	SetAside []string   `json:"set_aside,omitempty"`
	Supplied []Supplied `json:"supplied,omitempty"`
	Sites    []site     `json:"sites"`

	lacks string
	pack  *rules.Pack
}

// A site's JSON has a field for each of the pack's axes.
type site engine.Site

func (s site) MarshalJSON() ([]byte, error) {
	record := []byte("{")
	for _, fact := range s.Values {
		value, _ := json.Marshal(fact.Text) // a string always encodes
		if fact.Field.Type == ingest.Number {
			value = []byte(plainFigure(fact.Number))
		}
		record = fmt.Appendf(record, "%q:%s,", fact.Field.ID, value)
	}
	rest, err := json.Marshal(struct {
		Verdict   engine.Verdict `json:"verdict"`
		Governing string         `json:"governing,omitempty"`
		Message   string         `json:"message,omitempty"`
		Margin    *float64       `json:"margin,omitempty"`
	}{s.Verdict, s.Rule, s.Message, s.Margin})
	if err != nil {
		return nil, err
	}
	return append(record, rest[1:]...), nil
}

// NewEnvelopeEntry digests what engine.Checker.Envelope gave for a report.
func NewEnvelopeEntry(report *engine.Report, envelope *engine.Envelope, err error) *EnvelopeEntry {
	e := &EnvelopeEntry{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Sites: []site{}}
	if err != nil {
		e.Error = report.File + ": " + err.Error()
		return e
	}
	e.Standard, e.Needs, e.SetAside, e.lacks, e.pack = report.Pack.ID, envelope.Needs, envelope.SetAside, envelope.Lacks, report.Pack
	for _, supplied := range report.Supplied {
		e.Supplied = append(e.Supplied, Supplied(supplied))
	}
	for _, each := range envelope.Sites {
		e.Sites = append(e.Sites, site(each))
	}
	return e
}

// Answered reports whether every site either passes or fails.
func (e *EnvelopeEntry) Answered() bool {
	return e.Error == "" && e.lacks == "" && e.count(engine.Incomplete) == 0
}

func (e *EnvelopeEntry) count(verdict engine.Verdict) (n int) {
	for _, s := range e.Sites {
		if s.Verdict == verdict {
			n++
		}
	}
	return n
}

// sentences gives the answer, then what it rests on.
func (e *EnvelopeEntry) sentences() []string {
	title := words.PlanTitle(e.File, e.Plan)
	if e.Error != "" {
		return []string{title + ": ERROR", e.Error}
	}
	said := []string{title + ": passes on " + strconv.Itoa(e.count(engine.Pass)) + " of " + words.Plural(len(e.Sites), "site")}
	if e.lacks != "" {
		said = []string{title + ": INCOMPLETE", e.lacks}
	}
	if at := slices.IndexFunc(e.Sites, func(s site) bool { return s.Verdict == engine.Incomplete }); at >= 0 && e.lacks == "" {
		said = append(said, words.Plural(e.count(engine.Incomplete), "site")+" could not be checked in full. "+e.Sites[at].Message)
	}
	said = append(said, words.Labelled("Set aside, as belonging to the plan's own site: ", strings.Join(e.SetAside, ", ")))
	for _, value := range e.Supplied {
		said = append(said, value.String())
	}
	return words.WithoutBlanks(said...)
}

// matrix gives the rows of headings, then a row for each value of the first axis. It is empty where no site could be judged.
func (e *EnvelopeEntry) matrix() (headings [][]string, rows [][]site) {
	if len(e.Sites) == 0 || e.lacks != "" {
		return nil, nil
	}
	axes := e.pack.Envelope.Axes
	rows = slices.Collect(slices.Chunk(e.Sites, len(e.Sites)/len(axes[0].Values)))
	for i, axis := range axes[1:] {
		heading := []string{axis.Field.Label}
		for _, s := range rows[0] {
			heading = append(heading, s.Values[i+1].String())
		}
		headings = append(headings, heading)
	}
	return headings, rows
}

func (s site) rowName() string { return s.Values[0].Field.Label + " " + s.Values[0].String() }

// Envelopes gathers the envelopes of a batch, to be written in any of three forms.
type Envelopes struct {
	json            jsonList
	text            spool.Spool
	book            *xlsx.Book
	matrices, sites *xlsx.Sheet
	run             Run
}

// NewEnvelopes starts with no plans.
func NewEnvelopes() *Envelopes {
	v := &Envelopes{book: xlsx.New()}
	v.matrices = v.book.AddSheet(xlsx.Layout{
		Name: "Envelope", Selected: true, Widths: append([]float64{16}, slices.Repeat([]float64{13}, 24)...),
		Top: [][]xlsx.Cell{sheetTitle("where each plan can be built unchanged"), {{Text: "Each cell has the verdict, the lowest margin and the governing rule. " + words.Disclaimer, Style: asideLook}}},
	})
	v.sites = v.book.AddSheet(table("Sites", "every plan on every site", "Filter by site to see which plans suit it.",
		column{"Plan", 22}, column{"Site", 42}, column{"Verdict", 13}, column{"Lowest margin", 10}, column{"Governing rule", 24}, column{"What governs", 80}, column{"File", 26}))
	return v
}

// Add takes the next plan, in order.
func (v *Envelopes) Add(e *EnvelopeEntry) error {
	v.run.Note(e.pack)
	v.addToWorkbook(e)
	if _, err := io.WriteString(&v.text, words.Printable(envelopeText(e))); err != nil {
		return err
	}
	return v.json.add(e)
}

func envelopeText(e *EnvelopeEntry) string {
	var b strings.Builder
	b.WriteString(strings.Join(e.sentences(), "\n    ") + "\n")
	line := func(name string, cells []string) {
		text := fmt.Sprintf("    %-17s", name)
		for _, cell := range cells {
			text += fmt.Sprintf(" %-6s", cell)
		}
		b.WriteString(strings.TrimRight(text, " ") + "\n")
	}
	headings, rows := e.matrix()
	for _, heading := range headings {
		line(heading[0], heading[1:])
	}
	var governing []string
	for _, row := range rows {
		var cells []string
		for _, s := range row {
			word := string(engine.Pass)
			if s.Verdict != engine.Pass {
				governing = words.AppendNew(governing, s.Rule)
				word = map[engine.Verdict]string{engine.Fail: "FAIL ", engine.Incomplete: "? "}[s.Verdict] + strconv.Itoa(slices.Index(governing, s.Rule)+1)
			}
			cells = append(cells, word)
		}
		line(row[0].rowName(), cells)
	}
	for i, rule := range governing {
		fmt.Fprintf(&b, "    %d: %s\n", i+1, rule)
	}
	return b.String() + "\n"
}

func (v *Envelopes) addToWorkbook(e *EnvelopeEntry) {
	v.matrices.Add()
	for i, sentence := range e.sentences() {
		look := asideLook
		if i == 0 {
			look = xlsx.Style{Bold: true, Size: 12}
		}
		v.matrices.Add(xlsx.Cell{Text: sentence, Style: look})
	}
	headings, rows := e.matrix()
	for _, heading := range headings {
		var cells []xlsx.Cell
		for _, text := range heading {
			cell := tidyCell(text, false)
			cell.Style, cell.Style.Align = headingLook, "center"
			cells = append(cells, cell)
		}
		v.matrices.Add(cells...)
	}
	for _, row := range rows {
		cells := []xlsx.Cell{{Text: row[0].rowName(), Style: groupLook}}
		for _, s := range row {
			cell := statusCell(verdictStatus[s.Verdict], strings.TrimSpace(words.Verdict(s.Verdict)+" "+words.Percent(s.Margin))+"\n"+path.Base(s.Rule))
			cell.Style.Wrap, cell.Style.Align, cell.Style.Size = true, "center", 9
			cells = append(cells, cell)
		}
		v.matrices.Add(cells...)
	}
	for _, s := range slices.Concat(rows...) {
		var values []string
		for _, fact := range s.Values {
			values = append(values, fact.Field.Label+" "+fact.String())
		}
		v.sites.Add(textCell(e.Plan), textCell(strings.Join(values, ", ")), verdictCell(s.Verdict), marginCell(s.Margin), textCell(s.Rule), textCell(s.Message), textCell(e.File))
	}
}

func (v *Envelopes) withStandards(run Run) *Run {
	run.Standards = append([]Standard{}, v.run.Standards...)
	return &run
}

// WriteText writes a matrix for each plan, for a terminal.
func (v *Envelopes) WriteText(w io.Writer, run Run) error {
	if _, err := v.text.WriteTo(w); err != nil {
		return err
	}
	lines := append(v.withStandards(run).ClosingRemarks(), "Demand is from the tables. A site marked ? could not be checked in full.")
	if run.Folder != "" {
		lines = append(lines, "Reports, with what is not covered: "+filepath.Join(run.Folder, EnvelopeFile)+" and "+EnvelopeResultsFile)
	}
	_, err := io.WriteString(w, words.Printable(strings.Join(lines, "\n"))+"\n")
	return err
}

// WriteJSON writes envelope.json.
func (v *Envelopes) WriteJSON(w io.Writer, run Run) error {
	// A plan has no one verdict here, so there is nothing to total.
	return v.json.finish(w, struct {
		*Run
		Summary *Summary `json:"summary,omitempty"`
	}{Run: v.withStandards(run)})
}

// WriteWorkbook writes envelope.xlsx. It may be called once.
func (v *Envelopes) WriteWorkbook(w io.Writer, run Run) error {
	addAbout(v.book, v.withStandards(run))
	return v.book.Write(w)
}

// Close frees temporary storage.
func (v *Envelopes) Close() {
	v.json.Close()
	v.text.Close()
	v.book.Close()
}
