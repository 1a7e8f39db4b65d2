package web

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/rules"
)

// A trial is a plan's file as it reads with a layout that may not be saved yet.
type trial struct {
	// file is nil if not even its cells could be found. report is nil if it has no plan, and err then says why.
	file   *ingest.File
	report *engine.Report
	err    error
	layout *ingest.SavedLayout
	pack   *rules.Pack
}

func layoutDraft(p *plan) string { return "layout " + p.input.Name }

// try reads a plan's file with a layout or, for "", as the check did.
func (v *visit) try(p *plan, content string) (t trial, err error) {
	work := v.work
	if content != "" {
		work = slices.DeleteFunc(slices.Clone(work), func(e desk.Event) bool { return e.Layout != nil })
		work = append(work, desk.Event{Layout: &desk.Layout{Name: "that is being corrected", Content: content}})
	}
	j, err := v.site.jobFor(v.Revision, work)
	if err != nil {
		return t, err
	}
	checker, err := engine.New(j.Options)
	if err != nil {
		return t, err
	}
	data, err := p.input.Load()
	if err != nil {
		return t, err
	}
	if t.pack, err = j.Options.Library.Pack(""); err != nil {
		return t, err
	}
	if t.file, t.err = checker.Read(p.input.Name, data); t.file == nil {
		return t, nil
	}
	if t.err == nil {
		named := 0
		for i := range t.file.Plans() {
			if t.file.PlanName(i) == p.name {
				named = i
			}
		}
		t.report = checker.Check(t.file, named)
		t.err, t.pack = t.report.Err, cmp.Or(t.report.Pack, t.pack)
	}
	t.layout = t.file.Layout()
	if content != "" {
		t.layout = extended(j.Options.Layouts[0], t.layout)
	} else if used := t.file.LayoutUsed(); used != nil {
		t.layout = extended(used, t.layout)
	}
	return t, nil
}

// extended adds to a layout the tables, labels and titles that reading with it has brought to light.
func extended(layout, found *ingest.SavedLayout) *ingest.SavedLayout {
	sameHeading := func(a, b ingest.SavedColumn) bool { return ingest.SameName(a.Heading, b.Heading) }
	both := *layout
	both.Tables = union(layout.Tables, found.Tables, func(a, b ingest.SavedTable) bool {
		return slices.EqualFunc(a.Columns, b.Columns, sameHeading)
	})
	both.Labels = union(layout.Labels, found.Labels, func(a, b ingest.SavedLabel) bool { return ingest.SameName(a.Label, b.Label) })
	both.Titles = union(layout.Titles, found.Titles, func(a, b ingest.SavedTitle) bool { return ingest.SameName(a.Title, b.Title) })
	return &both
}

func union[T any](first, second []T, same func(a, b T) bool) []T {
	all := slices.Clone(first)
	for _, each := range second {
		if !slices.ContainsFunc(all, func(other T) bool { return same(each, other) }) {
			all = append(all, each)
		}
	}
	return all
}

type readingPage struct {
	frame
	// Layout is nil for a file whose cells could not be found. Content is the same as a file, for the form to send back.
	Layout        *ingest.SavedLayout
	Content, Name string
	// Fields are what a heading or a label can mean, and Directions what a title can name.
	Fields, Directions []string
	// Verdict, Counts, Findings and Subjects are the plan as it now reads. Unread says why there is none.
	Verdict            engine.Verdict
	Counts, Unread     string
	Findings, Subjects []string
	Sheets             []shownSheet
	Pages              []shownPage
}

// A meaning is the part of the form for one heading or label.
type meaning struct {
	// Name begins the name of each of its boxes.
	Name, Text, Field, Unit, Values string
	Fields                          []string
}

// Meaning splits a layout's field, such as "Length (mm)", for the form.
func (page readingPage) Meaning(name, text, field, values string) meaning {
	m := meaning{Name: name, Text: text, Field: field, Values: values, Fields: page.Fields}
	if label, unit, found := strings.Cut(strings.TrimSuffix(field, ")"), " ("); found && !slices.Contains(page.Fields, field) {
		m.Field, m.Unit = label, unit
	}
	if m.Field != "" && m.Field != "ignore" && !slices.Contains(m.Fields, m.Field) {
		m.Fields = append([]string{m.Field}, m.Fields...)
	}
	return m
}

// DirectionsWith gives the directions to offer where a layout has this one, which may be in the file's own words.
func (page readingPage) DirectionsWith(direction string) []string {
	if direction == "" || slices.Contains(page.Directions, direction) {
		return page.Directions
	}
	return append([]string{direction}, page.Directions...)
}

func (v *visit) serveReading(p *plan) {
	if page, err := strconv.Atoi(v.r.URL.Query().Get("page")); err == nil {
		const dots = 1800
		v.release()
		if err := sendPicture(v.w, job.PDF{Input: p.input}, page, dots); err != nil {
			http.NotFound(v.w, v.r)
		}
		return
	}
	draft, err := v.site.desk.Draft(v.Revision, layoutDraft(p))
	if err != nil {
		v.site.fail(v.w, v.r, err)
		return
	}
	v.showReading(p, draft, nil)
}

func (v *visit) showReading(p *plan, content string, refusal error) {
	page, status := readingPage{frame: v.site.frame(v.r, p.name)}, http.StatusOK
	t, err := v.try(p, content)
	if err != nil && content != "" {
		refusal = cmp.Or(refusal, err)
		t, err = v.try(p, "")
	}
	if err != nil {
		v.site.fail(v.w, v.r, err)
		return
	}
	if refusal != nil {
		page.Problem, status = "That was not saved: "+refusal.Error()+".", http.StatusUnprocessableEntity
	}
	if t.err != nil {
		page.Unread = t.err.Error()
	} else {
		page.describe(t.report)
	}
	if t.file != nil {
		encoded, _ := t.layout.Bytes() // a layout holds only text and numbers
		page.Layout, page.Content = t.layout, string(encoded)
		page.Name = cmp.Or(v.r.PostFormValue("name"), p.layout, cmp.Or(p.entry.Job, &reports.Job{}).Designer, ingest.Stem(p.input.Name))
		page.Fields = fieldNames(t.pack)
		page.offerDirections(t.pack)
		page.Sheets, page.Pages = showCells(t.file, t.layout)
	}
	render(v.w, status, "reading", page)
}

// offerDirections adds what can be said of one direction, as "Wind demand across" is.
func (page *readingPage) offerDirections(pack *rules.Pack) {
	for _, level := range pack.Schema.Levels {
		for _, spellings := range level.Choices {
			page.Directions = append(page.Directions, spellings[0])
			for _, field := range pack.Fields {
				if field.Levels[0] == level.Name {
					page.Fields = append(page.Fields, field.Label+" "+spellings[0])
				}
			}
		}
	}
	slices.Sort(page.Fields)
}

func (page *readingPage) describe(report *engine.Report) {
	const mostFindings, mostSubjects = 6, 300
	page.Verdict = report.Verdict
	for _, finding := range report.Findings() {
		if len(page.Findings) < mostFindings {
			page.Findings = append(page.Findings, finding.Points[0].Result.Message())
		}
	}
	counts := map[string]int{}
	var visit func(s *ingest.Subject, path []string)
	visit = func(s *ingest.Subject, path []string) {
		var facts []string
		for _, fact := range s.Facts {
			facts = append(facts, fact.Field.Label+" "+fact.String())
		}
		if counts[s.Level]++; len(facts) > 0 && len(page.Subjects) < mostSubjects {
			page.Subjects = append(page.Subjects, cmp.Or(strings.Join(path, ", "), "Site")+": "+strings.Join(facts, "; "))
		}
		for _, child := range s.Children {
			visit(child, append(slices.Clip(path), child.Name))
		}
	}
	visit(report.Root.Source(), nil)
	var counted []string
	for _, level := range report.Pack.Schema.Levels[1:] {
		if count := counts[level.Name]; count > 0 {
			counted = append(counted, fmt.Sprint(count, " ", level.Name, strings.Repeat("s", min(count-1, 1))))
		}
	}
	page.Counts = strings.Join(counted, ", ")
}

// takeReading takes the form of the reading page: as a draft to look at, or to save.
func (v *visit) takeReading(p *plan) {
	sent, content := form{Values: v.r.PostForm}, ""
	var err error
	if !sent.Has("reset") {
		content, err = v.corrected(p, sent)
	}
	if err == nil {
		err = v.site.desk.SaveDraft(v.Revision, layoutDraft(p), content)
	}
	if err == nil && sent.Has("save") {
		err = v.saveLayout(p, desk.Layout{Name: sent.text("name"), Content: content}, sent.Has("office"))
	}
	switch address := v.address(v.r.PathValue("name")); {
	case err != nil:
		v.showReading(p, cmp.Or(content, sent.Get("layout")), err)
	case sent.Has("save"):
		v.checkAgain("")
		http.Redirect(v.w, v.r, address, http.StatusSeeOther)
	default:
		http.Redirect(v.w, v.r, address+"?reading", http.StatusSeeOther)
	}
}

func (v *visit) saveLayout(p *plan, layout desk.Layout, forOffice bool) error {
	layout.Name = strings.ReplaceAll(job.SafePath(layout.Name), "/", " ")
	if t, err := v.try(p, layout.Content); err != nil {
		return err
	} else if t.file == nil || t.file.LayoutUsed() == nil {
		return errors.New("this file does not have all of the layout's headings")
	}
	var changes desk.Work
	for _, e := range v.work {
		if e.Layout != nil && e.Layout.Name == p.layout && p.layout != layout.Name {
			changes = append(changes, e.Withdrawal())
		}
	}
	err := v.record(append(changes, desk.Event{Layout: &layout}))
	// A layout for the office changes how later plans are read, so only the officer may keep one.
	if err == nil && forOffice && baseOf(v.r) != "" {
		err = v.site.desk.SaveLayout(layout)
	}
	if err != nil {
		return err
	}
	return v.site.desk.SaveDraft(v.Revision, layoutDraft(p), "")
}

// corrected gives the layout that the form showed, with the form's changes.
func (v *visit) corrected(p *plan, sent form) (string, error) {
	layout := &ingest.SavedLayout{}
	if err := yaml.Unmarshal([]byte(sent.Get("layout")), layout); err != nil {
		return "", err
	}
	field := func(name string) string {
		if field, unit := sent.text(name), sent.text(name+"-unit"); field != "" && field != "ignore" && unit != "" {
			return field + " (" + unit + ")"
		}
		return sent.text(name)
	}
	for t, table := range layout.Tables {
		for c := range table.Columns {
			column, name := &table.Columns[c], fmt.Sprintf("t%dc%d", t, c)
			if field(name) != column.Field {
				column.ToNext, column.WithLength = false, false
			}
			column.Field, column.Values = field(name), sent.text(name+"-values")
			column.Type, column.Direction = sent.text(name+"-type"), sent.text(name+"-direction")
		}
	}
	for i := range layout.Labels {
		name := fmt.Sprint("label", i)
		layout.Labels[i].Field, layout.Labels[i].Values = field(name), sent.text(name+"-values")
	}
	for i := range layout.Titles {
		name := fmt.Sprint("title", i)
		layout.Titles[i].Block, layout.Titles[i].Direction = sent.text(name), sent.text(name+"-direction")
	}
	switch text := sent.text("text"); {
	case !sent.Has("add"):
	case text == "":
		return "", errors.New("click a cell first")
	case sent.Get("add") == "label":
		for i, title := range layout.Titles {
			if ingest.SameName(title.Title, text) {
				layout.Titles[i] = ingest.SavedTitle{Title: title.Title} // it then names nothing
			}
		}
		layout = extended(layout, &ingest.SavedLayout{Labels: []ingest.SavedLabel{{Label: text}}})
	case sent.Get("add") == "title":
		layout.Labels = slices.DeleteFunc(layout.Labels, func(l ingest.SavedLabel) bool { return ingest.SameName(l.Label, text) })
		layout = extended(layout, &ingest.SavedLayout{Titles: []ingest.SavedTitle{{Title: text}}})
	default:
		t, err := v.try(p, "")
		if t.file == nil {
			return "", cmp.Or(err, t.err)
		}
		layout = extended(layout, &ingest.SavedLayout{Tables: []ingest.SavedTable{headingsBeside(t.file, text)}})
	}
	content, err := layout.Bytes()
	return string(content), err
}

// headingsBeside gives, as a table, the first row that has a text among at least two.
func headingsBeside(file *ingest.File, text string) (table ingest.SavedTable) {
	var row ingest.Cell
	found := false
	for cell := range file.States() {
		if at := (ingest.Cell{Sheet: cell.Cell.Sheet, Row: cell.Cell.Row}); at != row {
			if found && len(table.Columns) > 1 {
				break
			}
			row, found, table.Columns = at, false, nil
		}
		found, table.Columns = found || ingest.SameName(cell.Text, text), append(table.Columns, ingest.SavedColumn{Heading: cell.Text})
	}
	if !found {
		return ingest.SavedTable{}
	}
	return table
}

func (s *Site) removeLayout(w http.ResponseWriter, r *http.Request) {
	if baseOf(r) == "" {
		s.home(w, r, http.StatusForbidden, "To remove a layout, use the address that bracecheck opened.")
	} else if err := s.desk.SaveLayout(desk.Layout{Name: r.PostFormValue("name")}); err != nil {
		s.fail(w, r, err)
	} else {
		http.Redirect(w, r, baseOf(r)+"/", http.StatusSeeOther)
	}
}
