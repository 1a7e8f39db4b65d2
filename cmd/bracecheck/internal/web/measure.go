package web

import (
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/rules"
)

// A group is the parallel lines of one direction.
type group struct {
	Title string
	Lines []question
}

// measurable lists the groups in which the file itself gives no position, as measured ones need an origin of their own.
func measurable(file *ingest.File, report *engine.Report, owner answers.Owner) (groups []group) {
	pack := report.Pack
	if !pdf.Is(file.Data) || pack.Diagram == nil {
		return nil
	}
	at := slices.IndexFunc(pack.Fields, func(f *rules.Field) bool {
		return f.Label == pack.Diagram.Position.Label && slices.Contains(f.Levels, pack.Diagram.Level)
	})
	if at < 0 {
		return nil
	}
	field, keys := pack.Fields[at].ID, answers.KeysOf(report)
	var visit func(*ingest.Subject)
	visit = func(parent *ingest.Subject) {
		var g group
		stated := false
		for _, line := range parent.Children {
			if visit(line); line.Level == pack.Diagram.Level {
				fact := line.Fact(field)
				stated = stated || fact != nil && fact.Source == ""
				asked := answers.Answer{Owner: owner, Standard: pack.ID, Keys: keys[line], Field: field}
				g.Lines = append(g.Lines, question{Question: answers.Word(pack, asked)})
			}
		}
		var names []string
		for _, key := range keys[parent] {
			names = append(names, key.Name)
		}
		if g.Title = strings.Join(names, ", "); len(g.Lines) > 1 && !stated && !slices.Contains(names, "") {
			groups = append(groups, g)
		}
	}
	visit(report.Root.Source())
	return groups
}

// Line gives the name of the question's subject.
func (q question) Line() string { return q.Keys[len(q.Keys)-1].Name }

// measure takes positions, each with the point at which it was measured, unless it was typed.
func (d decision) measure() error {
	var given []answers.Answer
	for _, g := range d.shown.Groups {
		for _, q := range g.Lines {
			if !d.form.Has(q.Name()) {
				continue
			}
			q.Value, q.Source = d.text(q.Name()), typedSource
			if err := q.Validate(); err != nil {
				return fmt.Errorf("%s: %w", q.About(), err)
			}
			if json.Unmarshal([]byte(d.form.Get("mark:"+q.Name())), &q.Mark) != nil {
				q.Mark = answers.Mark{}
			}
			given = append(given, q.Answer)
		}
	}
	d.give(given)
	return nil
}

// A sheet is a page of the drawings. Its sizes are in points.
type sheet struct {
	Width, Height float64
	// Scales are those that the page states, as the N of 1:N. Paper is the size that it says they hold for.
	Scales []int
	Paper  string
	// Resized is set if the page is not of that size, so that its stated scales are wrong.
	Resized bool
}

var (
	statedScale = regexp.MustCompile(`\b1 ?: ?([1-9]\d{1,3})\b`)
	statedPaper = regexp.MustCompile(`(?i)(?:@|\bat|\bon|\(|size:?) ?A([0-4])\b`)
	planTitle   = regexp.MustCompile(`(?i)brac(?:e|ing)\s+(?:plan|layout)`)
)

func readSheet(document *pdf.Document, page int) (s sheet, likelihood int, err error) {
	if s.Width, s.Height, err = document.Size(page); err != nil {
		return s, 0, err
	}
	text, _ := document.Text(page) // a page without text can still be measured
	s.Scales = []int{}
	for _, found := range statedScale.FindAllStringSubmatch(text, -1) {
		if scale, _ := strconv.Atoi(found[1]); scale%5 == 0 && !slices.Contains(s.Scales, scale) {
			s.Scales, likelihood = append(s.Scales, scale), 1
		}
	}
	for _, found := range statedPaper.FindAllStringSubmatch(text, -1) {
		const longSideOfA0, tolerance = 3370.4, 0.02
		size := longSideOfA0 / math.Pow(math.Sqrt2, float64(found[1][0]-'0'))
		// A page that names two sizes has a scale for each, and does not say in its text which is which.
		if s.Paper == "" || s.Resized {
			s.Paper, s.Resized = "A"+found[1], math.Abs(max(s.Width, s.Height)/size-1) > tolerance
		}
	}
	if planTitle.MatchString(text) {
		likelihood += 2
	}
	if strings.Contains(strings.ToLower(text), "brac") {
		likelihood++
	}
	return s, likelihood, nil
}

type measuring struct {
	Plan   string
	Groups []group
	// Sheets is JSON for the page's script. Page is the likeliest to hold the bracing plan.
	Sheets string
	Page   int
}

// serveDrawing gives the measuring page or, for a query that names one, a picture of a page.
func (b *batch) serveDrawing(w http.ResponseWriter, r *http.Request, p *plan) error {
	data, err := p.input.Load()
	if err != nil {
		return err
	}
	document, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		return err
	}
	defer document.Close()
	if page, err := strconv.Atoi(r.FormValue("page")); err == nil {
		const fewestDots, mostDots = 200, 6000
		dots, _ := strconv.Atoi(r.FormValue("dots"))
		drawing, err := job.DrawPage(document, page, min(max(dots, fewestDots), mostDots))
		if err == nil {
			w.Header().Set("Content-Type", "image/png")
			_, _ = w.Write(drawing.PNG) // it fails only if the browser has gone
		}
		return err
	}
	shown, sheets, best := measuring{Plan: p.name, Page: 1}, make([]sheet, document.Pages()), 0
	for i := range sheets {
		var likelihood int
		if sheets[i], likelihood, err = readSheet(document, i+1); err != nil {
			return err
		}
		if likelihood > best {
			shown.Page, best = i+1, likelihood
		}
	}
	for _, g := range p.Groups {
		g.Lines = slices.Clone(g.Lines)
		for i, line := range g.Lines {
			if at := slices.IndexFunc(p.used, func(a answers.Answer) bool { return a.Asks() == line.Asks() }); at >= 0 {
				g.Lines[i].Answer = p.used[at]
			}
		}
		shown.Groups = append(shown.Groups, g)
	}
	encoded, err := json.Marshal(sheets)
	if shown.Sheets = string(encoded); err == nil {
		render(w, http.StatusOK, "measure", shown)
	}
	return err
}
