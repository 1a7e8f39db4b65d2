package web

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"net/http"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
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
func measurable(seen job.Plan, owner answers.Owner) (groups []group) {
	report, pack := seen.Report, seen.Report.Pack
	if len(seen.PDFs) == 0 || pack.Diagram == nil {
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
				asked.Mark = foundAt(seen, keys[line])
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

// foundAt gives the point at which the check found a line on a drawing, if it did and the line is square to the page.
// It is for the officer to confirm, where the check could not be sure of the scale.
func foundAt(seen job.Plan, keys []answers.Key) answers.Mark {
	if seen.Report.Drawing == nil {
		return answers.Mark{}
	}
	for _, view := range seen.Report.Drawing.Views {
		file := slices.IndexFunc(seen.PDFs, func(file job.PDF) bool { return file.Name == view.File })
		at := slices.IndexFunc(view.Lines, func(line ingest.DrawnLine) bool {
			return strings.Join(line.Path, "/") == pathOf(keys)
		})
		if file < 0 || at < 0 {
			continue
		}
		const mostSlant = 1 // points, from end to end
		ends := view.Lines[at].Ends
		mark := answers.Mark{
			File: seen.PDFs[file].Mark, Page: view.Place.Page, Scale: view.Scale,
			X: ends[2], Y: ends[3],
		}
		for i, axis := range []string{"x", "y"} {
			if mark.Axis = axis; math.Abs(ends[i]-ends[i+2]) < mostSlant {
				return mark
			}
		}
	}
	return answers.Mark{}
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
	// File is as a mark names it, and Page counts within that file. Title is for the list of pages.
	File, Title   string
	Page          int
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
	// Sheets and Draft are JSON for the page's script. Page, among all the sheets, is the likeliest to hold the bracing plan.
	Sheets, Draft string
	Page          int
}

// serveDrawing gives the measuring page or, for a query that names a page of a PDF, its picture or its lines' names.
func (v *visit) serveDrawing(p *plan, status int, problem string) {
	query := v.r.URL.Query()
	page, _ := strconv.Atoi(query.Get("page"))
	file := p.pdfs[max(0, slices.IndexFunc(p.pdfs, func(file job.PDF) bool { return file.Mark == query.Get("file") }))]
	var err error
	switch {
	case page == 0:
		err = v.serveMeasuring(p, status, problem)
	case query.Has("names"):
		v.release()
		err = sendNames(v.w, file, page, p.Groups)
	default:
		v.release()
		dots, _ := strconv.Atoi(query.Get("dots"))
		err = sendPicture(v.w, file, page, dots)
	}
	if err != nil {
		http.Error(v.w, "The drawing cannot be shown: "+err.Error()+".", http.StatusUnprocessableEntity)
	}
}

// sheetsOf gives the pages of a PDF, which are read only once.
func (b *batch) sheetsOf(file job.PDF) ([]sheet, error) {
	if b.sheets[file.Name] != nil {
		return b.sheets[file.Name], nil
	}
	document, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer document.Close()
	sheets := make([]sheet, document.Pages())
	for i := range sheets {
		if sheets[i], err = readSheet(document, i+1); err != nil {
			return nil, err
		}
		sheets[i].Page, sheets[i].Title = i+1, fmt.Sprintf("page %d of %s", i+1, path.Base(file.Name))
	}
	b.sheets[file.Name] = sheets
	return sheets, nil
}

func (v *visit) serveMeasuring(p *plan, status int, problem string) (err error) {
	var sheets []sheet
	shown := measuring{frame: v.site.frame(v.r, p.name), Groups: p.withAnswers(), Page: 1}
	for _, file := range p.pdfs {
		more, unread := v.sheetsOf(file)
		for _, s := range more {
			s.File = file.Mark
			if sheets = append(sheets, s); s.likelihood > sheets[shown.Page-1].likelihood {
				shown.Page = len(sheets)
			}
		}
		err = cmp.Or(err, unread)
	}
	if len(sheets) == 0 {
		return cmp.Or(err, errors.New("it has no pages"))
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

func sendPicture(w http.ResponseWriter, file job.PDF, page, dots int) error {
	const fewestDots, mostDots = 200, 6000
	drawing, err := file.Draw(page, min(max(dots, fewestDots), mostDots))
	if err == nil {
		w.Header().Set("Content-Type", "image/png")
		_, _ = w.Write(drawing.PNG) // it fails only if the browser has gone
	}
	return err
}

// sendNames says where a page prints the name of each line.
func sendNames(w http.ResponseWriter, file job.PDF, number int, groups []group) error {
	type point struct{ X, Y float64 }
	places := map[string][]point{}
	for _, g := range groups {
		for _, line := range g.Lines {
			places[line.Line()] = []point{}
		}
	}
	document, err := file.Open()
	if err != nil {
		return err
	}
	defer document.Close()
	page, err := document.Page(number)
	if err != nil {
		return err
	}
	for _, word := range page.Words {
		if found, isName := places[word.Text]; isName {
			places[word.Text] = append(found, point{word.Box.X(), word.Box.Y()})
		}
	}
	w.Header().Set("Content-Type", "application/json")
	return json.NewEncoder(w).Encode(places)
}
