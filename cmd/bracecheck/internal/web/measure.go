package web

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/rules"
)

// A group is the parallel lines of one direction.
type group struct {
	Title string
	// Storey is the same for groups whose lines cross.
	Storey string
	Lines  []question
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
			g.Storey = strings.Join(names[:max(len(names)-1, 0)], ", ")
			groups = append(groups, g)
		}
	}
	visit(report.Root.Source())
	return groups
}

// Line gives the name of the question's subject.
func (q question) Line() string { return q.Keys[len(q.Keys)-1].Name }

// withAnswers gives the plan's groups, each line with its position so far.
func (p *plan) withAnswers() (groups []group) {
	for _, g := range p.Groups {
		g.Lines = slices.Clone(g.Lines)
		for i, line := range g.Lines {
			if at := slices.IndexFunc(p.used, func(a answers.Answer) bool { return a.Asks() == line.Asks() }); at >= 0 {
				g.Lines[i].Answer, g.Lines[i].Was = p.used[at], p.used[at].Value
			}
		}
		groups = append(groups, g)
	}
	return groups
}

// measure takes positions, each with the point at which it was measured, unless it was typed.
func (f form) measure() (changes desk.Work, slip error) {
	for _, g := range f.shown.withAnswers() {
		for _, q := range g.Lines {
			was, mark := q.Answer, answers.Mark{}
			if json.Unmarshal([]byte(f.Get("mark:"+q.Name())), &mark) != nil {
				mark = answers.Mark{}
			}
			// A line may have been clicked again, and have come out the same.
			if !f.read(&q) && (mark == was.Mark || f.text(q.Name()) != was.Value || was.Value == "") {
				continue
			}
			if q.Source, q.Mark = typedSource, mark; q.Problem != "" {
				slip = cmp.Or(slip, fmt.Errorf("%s: %s", q.About(), q.Problem))
			}
			changes = append(changes, answered(q.Answer))
		}
	}
	return changes, slip
}

func draftName(p *plan) string { return "measure " + p.entry.Page }

// saveDraft keeps the measuring page as it stands, for a reload, a closed tab or a restart.
func (v *visit) saveDraft(p *plan) {
	if err := v.site.desk.SaveDraft(v.Revision, draftName(p), v.r.PostFormValue("draft")); err != nil {
		http.Error(v.w, err.Error(), http.StatusInternalServerError)
	}
}

// keepEntries shows the measuring page again if its form was refused, and otherwise drops its draft.
func (v *visit) keepEntries(p *plan, refusal error) (shown bool) {
	if refusal == nil {
		_ = v.site.desk.SaveDraft(v.Revision, draftName(p), "") // a draft that stays holds what was saved
		return false
	}
	err := v.site.desk.SaveDraft(v.Revision, draftName(p), v.r.PostFormValue("draft"))
	v.serveDrawing(p, http.StatusUnprocessableEntity, errors.Join(refusal, err).Error())
	return true
}

// A sheet is a page of the drawings. Its sizes are in points.
type sheet struct {
	Width, Height float64
	// Scales are those that the page states, as the N of 1:N. Paper is the size that it says they hold for.
	Scales []int
	Paper  string
	// Resized is set if the page is not of that size, so that its stated scales are wrong.
	Resized bool

	// likelihood scores the signs that it is the bracing plan.
	likelihood int
}

var (
	statedScale = regexp.MustCompile(`\b1 ?: ?([1-9]\d{1,3})\b`)
	statedPaper = regexp.MustCompile(`(?i)(?:@|\bat|\bon|\(|size:?) ?A([0-4])\b`)
	planTitle   = regexp.MustCompile(`(?i)brac(?:e|ing)\s+(?:plan|layout)`)
)

func readSheet(document *pdf.Document, page int) (s sheet, err error) {
	if s.Width, s.Height, err = document.Size(page); err != nil {
		return s, err
	}
	text, _ := document.Text(page) // a page without text can still be measured
	s.Scales = []int{}
	for _, found := range statedScale.FindAllStringSubmatch(text, -1) {
		if scale, _ := strconv.Atoi(found[1]); scale%5 == 0 && !slices.Contains(s.Scales, scale) {
			s.Scales, s.likelihood = append(s.Scales, scale), 1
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
		s.likelihood += 2
	}
	if strings.Contains(strings.ToLower(text), "brac") {
		s.likelihood++
	}
	return s, nil
}

type measuring struct {
	frame
	Groups []group
	// Sheets and Draft are JSON for the page's script. Page is the likeliest to hold the bracing plan.
	Sheets, Draft string
	Page          int
}

// serveDrawing gives the measuring page or, for a query that names a page of the PDF, its picture or its lines' names.
func (v *visit) serveDrawing(p *plan, status int, problem string) {
	data, err := p.input.Load()
	page, _ := strconv.Atoi(v.r.URL.Query().Get("page"))
	switch {
	case err != nil:
	case page == 0:
		err = v.serveMeasuring(p, data, status, problem)
	case v.r.URL.Query().Has("names"):
		v.release()
		err = sendNames(v.w, data, page, p.Groups)
	default:
		v.release()
		dots, _ := strconv.Atoi(v.r.FormValue("dots"))
		err = sendPicture(v.w, data, page, dots)
	}
	if err != nil {
		http.Error(v.w, "The drawing cannot be shown: "+err.Error()+".", http.StatusUnprocessableEntity)
	}
}

func readSheets(data []byte) ([]sheet, error) {
	document, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		return nil, err
	}
	defer document.Close()
	sheets := make([]sheet, document.Pages())
	for i := range sheets {
		if sheets[i], err = readSheet(document, i+1); err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

func (v *visit) serveMeasuring(p *plan, data []byte, status int, problem string) (err error) {
	if v.sheets[p.input.Name] == nil {
		if v.sheets[p.input.Name], err = readSheets(data); err != nil {
			return err
		}
	}
	sheets := v.sheets[p.input.Name]
	shown := measuring{frame: v.site.frame(v.r, p.name), Groups: p.withAnswers(), Page: 1}
	for i, s := range sheets {
		if s.likelihood > sheets[shown.Page-1].likelihood {
			shown.Page = i + 1
		}
	}
	if shown.Draft, err = v.site.desk.Draft(v.Revision, draftName(p)); err != nil {
		return err
	}
	encoded, err := json.Marshal(sheets)
	if shown.Sheets, shown.Problem = string(encoded), problem; err == nil {
		render(v.w, status, "measure", shown)
	}
	return err
}

func sendPicture(w http.ResponseWriter, data []byte, page, dots int) error {
	const fewestDots, mostDots = 200, 6000
	document, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		return err
	}
	defer document.Close()
	drawing, err := job.DrawPage(document, page, min(max(dots, fewestDots), mostDots))
	if err == nil {
		w.Header().Set("Content-Type", "image/png")
		_, _ = w.Write(drawing.PNG) // it fails only if the browser has gone
	}
	return err
}

// sendNames says where a page prints the name of each line.
func sendNames(w http.ResponseWriter, data []byte, page int, groups []group) error {
	type point struct{ X, Y float64 }
	places := map[string][]point{}
	for _, g := range groups {
		for _, line := range g.Lines {
			places[line.Line()] = []point{}
		}
	}
	words, err := wordsOn(data, page)
	if err != nil {
		return err
	}
	for _, word := range words {
		if found, isName := places[word.Text]; isName {
			places[word.Text] = append(found, point{word.Box.X(), word.Box.Y()})
		}
	}
	w.Header().Set("Content-Type", "application/json")
	return json.NewEncoder(w).Encode(places)
}

func wordsOn(data []byte, page int) ([]pdf.Word, error) {
	document, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		return nil, err
	}
	defer document.Close()
	read, err := document.Page(page)
	if err != nil {
		return nil, err
	}
	return read.Words, nil
}
