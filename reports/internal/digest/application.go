package digest

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Application is what reports say of an application as a whole. It is its record in results.json.
type Application struct {
	Name    string         `json:"name"`
	Verdict engine.Verdict `json:"verdict"`
	// Compared is set if every plan's braces were held against a bracing plan. Drawing says what was, or why not.
	Compared    bool              `json:"compared"`
	Drawing     []string          `json:"drawing"`
	Files       []ApplicationFile `json:"files"`
	Plans       []ApplicationPlan `json:"plans"`
	Differences []Difference      `json:"differences"`
	Measured    []Measured        `json:"measured,omitempty"`
	// Page and Request are relative to the report folder, where they were written.
	Page    string `json:"page,omitempty"`
	Request string `json:"request,omitempty"`

	// Letter is nil if there is nothing to ask.
	Letter *Letter `json:"-"`
}

// ApplicationFile is a file of an application, with its part.
type ApplicationFile struct {
	File      string      `json:"file"`
	SHA256    string      `json:"sha256,omitempty"`
	Part      ingest.Part `json:"part"`
	Why       string      `json:"why,omitempty"`
	MarkedPDF string      `json:"marked_pdf,omitempty"`
}

// ApplicationPlan names one of the run's plans.
type ApplicationPlan struct {
	File    string         `json:"file"`
	Plan    string         `json:"plan"`
	Verdict engine.Verdict `json:"verdict"`
	Page    string         `json:"page,omitempty"`
}

// Difference is one thing on which a drawing and a calculation disagree.
type Difference struct {
	Plan   string       `json:"plan"`
	Rule   string       `json:"rule"`
	About  string       `json:"about"`
	Status rules.Status `json:"status"`
	// Consequence says whether it matters, and why.
	Consequence string    `json:"consequence"`
	Calculation Statement `json:"calculation"`
	Drawing     Statement `json:"drawing"`

	// Label is the number of its finding, and Message that finding in full.
	Label   string `json:"-"`
	Message string `json:"-"`
}

// Statement is what one document says, and where.
type Statement struct {
	Says string `json:"says"`
	Source
	// Where is the place in words. Picture, a PNG, shows it in a PDF, and Row gives its row in a spreadsheet.
	Where   string   `json:"-"`
	Picture []byte   `json:"-"`
	Row     []string `json:"-"`
}

// Source is a place in one of an application's files.
type Source struct {
	File string      `json:"file,omitempty"`
	Cell *Cell       `json:"cell,omitempty"`
	Page int         `json:"page,omitempty"`
	Box  *[4]float64 `json:"box,omitempty"`

	At plan.Source `json:"-"`
}

func sourceOf(at plan.Source) Source {
	s := Source{File: at.File, At: at}
	if at.Place.Page > 0 {
		s.Page, s.Box = at.Place.Page, new(at.Place.Box)
		for side, points := range s.Box {
			s.Box[side] = float64(int(points*10)) / 10
		}
	} else if at.Cell.Col > 0 {
		s.Cell = &Cell{Sheet: at.Cell.Sheet, Ref: at.Cell.Ref()}
	}
	return s
}

// nameFiles says in which of an application's files a result stands.
func (f *Finding) nameFiles(report *engine.Report, result *engine.Result) {
	if f.File = report.File; result.Difference != nil {
		f.Drawing = new(sourceOf(result.Difference.Drawing))
		f.File = cmp.Or(result.Difference.Calculation.File, f.Drawing.File)
	}
}

// Measured is a bracing plan on which lines were found.
type Measured struct {
	Source
	Sheet string `json:"sheet"`
	Title string `json:"title,omitempty"`
	// Scale is 100 for 1:100. Basis lists what agrees on it, and Doubt says why it was not relied on.
	Scale float64 `json:"scale,omitempty"`
	Basis string  `json:"basis,omitempty"`
	Doubt string  `json:"doubt,omitempty"`
	// Used is set if the plan took its positions from here.
	Used bool `json:"used"`

	Lines   []ingest.DrawnLine `json:"-"`
	Picture Drawing            `json:"-"`
}

// Caption says what was measured, and what came of it.
func (m *Measured) Caption() string {
	where := words.Capitalised(m.Sheet) + words.Labelled(", ", m.Title) + "."
	scale := "The scale is 1:" + strconv.FormatFloat(m.Scale, 'f', 0, 64) + ", on which " + m.Basis + " agree."
	switch {
	case m.Doubt != "":
		return where + " These lines were found, but their positions were not used: " + m.Doubt + "."
	case m.Used:
		return where + " The check used these positions. " + scale
	}
	return where + " These positions were held against the calculation's. " + scale
}

// NewApplication digests an application. It takes an entry for each of its reports.
func NewApplication(report *engine.ApplicationReport, entries []*Entry) *Application {
	a := &Application{Name: report.Name, Verdict: report.Verdict, Compared: true, Drawing: []string{},
		Differences: []Difference{}}
	for _, d := range report.Documents {
		a.Files = append(a.Files, ApplicationFile{File: d.Name, SHA256: d.SHA256, Part: d.Part, Why: d.Why})
	}
	for i, r := range report.Reports {
		a.Plans = append(a.Plans, ApplicationPlan{File: r.File, Plan: r.Plan, Verdict: r.Verdict, Page: entries[i].Page})
		if a.Compared = a.Compared && r.Drawing != nil && r.Drawing.Compared; r.Drawing != nil {
			a.addComparison(r, len(report.Reports) > 1)
		}
	}
	a.Page = entries[slices.Index(report.Reports, report.Governing())].Page
	a.Letter = a.letter(report, entries)
	return a
}

func (a *Application) addComparison(r *engine.Report, several bool) {
	for _, sentence := range r.Drawing.Summary {
		if several {
			sentence = r.Plan + ": " + sentence
		}
		a.Drawing = append(a.Drawing, sentence)
	}
	for _, view := range r.Drawing.Views {
		a.Measured = append(a.Measured, Measured{Source: sourceOf(view.Source), Sheet: view.Sheet, Title: view.Title,
			Scale: float64(int(view.Scale*100+0.5)) / 100, Basis: view.Basis, Doubt: view.Doubt, Used: view.Used,
			Lines: view.Lines})
	}
	for n, finding := range r.Findings() {
		for _, point := range finding.Points {
			for _, result := range append([]*engine.Result{point.Result}, point.Folded...) {
				if d := result.Difference; d != nil {
					a.Differences = append(a.Differences, Difference{
						Plan: r.Plan, Rule: result.Rule, About: d.About, Status: result.Status, Label: strconv.Itoa(n + 1),
						Message:     result.Message(),
						Consequence: cmp.Or(words.Labelled("Waived: ", result.Waiver), result.Consequence),
						Calculation: a.statement(d.Calculated, d.Calculation, ""),
						Drawing:     a.statement(d.Drawn, d.Drawing, d.Sheet),
					})
				}
			}
		}
	}
}

// Within gives a file's path inside the application.
func (a *Application) Within(file string) string { return strings.TrimPrefix(file, a.Name+"/") }

func (a *Application) statement(says string, at plan.Source, sheet string) Statement {
	if sheet == "" && at.Place.Page > 0 {
		sheet = "page " + strconv.Itoa(at.Place.Page)
	}
	where := words.WithoutBlanks(a.Within(at.File), cmp.Or(sheet, words.Cell(at.Cell)))
	return Statement{Says: says, Source: sourceOf(at), Where: strings.Join(where, ", ")}
}

// letter joins the requests on each plan into one.
func (a *Application) letter(report *engine.ApplicationReport, entries []*Entry) (whole *Letter) {
	for i, r := range report.Reports {
		letter := NewLetter(r, entries[i])
		if letter == nil {
			continue
		}
		requests := letter.Requests
		if whole == nil {
			whole, letter.Requests = letter, nil
			for n, fact := range whole.Facts {
				if fact[0] == "File" {
					whole.Facts[n] = [2]string{"Application", a.Name}
				}
			}
			whole.Closing = "Please quote the item numbers in your reply, and send revised documents if anything changes."
		}
		if r == report.Governing() {
			whole.Opening = strings.Replace(letter.Opening, "bracing schedule", "bracing", 1)
		}
		for _, request := range requests {
			// A question about the application as a whole may stand in several of its plans.
			if request.Where == "" && slices.ContainsFunc(whole.Requests, func(asked Request) bool {
				return slices.Equal(asked.Lines, request.Lines)
			}) {
				continue
			}
			if request.Where != "" || len(report.Reports) > 1 {
				request.Where = a.Within(r.File) + words.Labelled(", ", request.Where)
			}
			if len(report.Reports) > 1 {
				request.Number = len(whole.Requests) + 1
			}
			whole.Requests = append(whole.Requests, request)
		}
	}
	return whole
}

// Row gives the entry that stands for the application in the index, from that of the plan that governs.
func (a *Application) Row(entries []*Entry) *Entry {
	row := *entries[slices.IndexFunc(entries, func(e *Entry) bool { return e.Verdict == a.Verdict })]
	row.Plan, row.File, row.Conclusions, row.byRule = a.Name, words.Plural(len(a.Files), "file"), a.Drawing,
		slices.Clone(row.byRule)
	for _, file := range a.Files {
		if file.Part == ingest.PartDrawings {
			row.MarkedPDF = cmp.Or(file.MarkedPDF, row.MarkedPDF)
		}
	}
	for _, e := range entries {
		for _, counts := range e.byRule {
			if !slices.Contains(row.byRule, counts) && counts.Counts != (Counts{Pass: counts.Pass}) {
				row.byRule = append(row.byRule, counts)
			}
		}
	}
	return &row
}

// ApplicationSummary counts a run's applications by verdict, as Summary does its plans.
func (r *Run) ApplicationSummary() (s Summary) {
	for _, a := range r.Applications {
		s.count(a.Verdict)
	}
	return s
}

// Marks reports whether any difference is on a file's drawings.
func (a *Application) Marks(file string) bool {
	return slices.ContainsFunc(a.Differences, func(d Difference) bool { return d.Drawing.File == file })
}

// Forget drops the pictures and the letter, once they are written, so that a batch's memory does not grow with them.
func (a *Application) Forget() {
	for i := range a.Differences {
		a.Differences[i].Calculation.Picture, a.Differences[i].Drawing.Picture = nil, nil
	}
	for i := range a.Measured {
		a.Measured[i].Picture = Drawing{}
	}
	a.Letter = nil
}
