package web

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/rules"
)

// mostQuestions keeps a form short enough to fill in. The rest are asked once these are answered.
const mostQuestions = 200

// A form asks for what one plan lacks. It is replaced, never changed, so it can be shown without a lock.
type form struct {
	file, plan string
	schema     *ingest.Schema
	Questions  []question
}

type question struct {
	ingest.Setting
	// Name stays the same from one run to the next, so that a form left open in a tab cannot answer the wrong question.
	Name, Label, Subject, Hint, Problem string
	// Options are a choice; Suggestions only help.
	Options, Suggestions []string
	// Instead marks one of several ways to what is needed.
	Instead bool
}

func (b *batch) form(page string) *form {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.forms[page]
}

// ask notes a plan's questions: those answered so far, which can still be changed, and those now open.
func (b *batch) ask(report *engine.Report, entry *reports.Entry) {
	if report.Err != nil {
		return
	}
	f := &form{file: report.File, plan: report.Plan, schema: report.Pack.Schema}
	if earlier := b.form(entry.Page); earlier != nil {
		f.Questions = slices.DeleteFunc(slices.Clone(earlier.Questions), func(q question) bool { return q.Value == "" })
	}
	needs, limit := report.Needs(), len(f.Questions)+mostQuestions
	paths := map[*ingest.Subject][]string{}
	if len(needs) > 0 {
		notePaths(paths, report.Root.Source(), nil)
	}
	// What a figure can be worked out from is asked after the figures themselves.
	isInstead := func(need rules.Need) bool { return need.Instead }
	isDirect := func(need rules.Need) bool { return !need.Instead }
	for _, need := range append(slices.DeleteFunc(slices.Clone(needs), isInstead), slices.DeleteFunc(needs, isDirect)...) {
		if path, inPlan := paths[need.Subject.Source()]; inPlan && need.Field != nil && len(f.Questions) < limit {
			if q := newQuestion(need, path); !slices.ContainsFunc(f.Questions, func(asked question) bool { return asked.Name == q.Name }) {
				f.Questions = append(f.Questions, q)
			}
		}
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if delete(b.forms, entry.Page); len(f.Questions) > 0 {
		b.forms[entry.Page] = f
	}
}

// notePaths finds each subject's path as the file has it, which differs from a result's where lines were merged.
func notePaths(paths map[*ingest.Subject][]string, subject *ingest.Subject, path []string) {
	paths[subject] = path
	for _, child := range subject.Children {
		notePaths(paths, child, append(slices.Clip(path), child.Name))
	}
}

func newQuestion(need rules.Need, path []string) question {
	field := need.Field
	q := question{
		Setting: ingest.Setting{Field: field.ID, Level: need.Subject.Level(), Path: path, Source: "the form in bracecheck serve"},
		Label:   field.Label, Hint: field.Note, Instead: need.Instead,
	}
	q.Name = url.Values{"field": {field.ID}, q.Level: path}.Encode()
	if field.Unit != "" {
		q.Label += " (" + field.Unit + ")"
	}
	if len(path) > 0 {
		q.Subject = need.Subject.Title()
	}
	if field.Type == ingest.Choice || field.Type == ingest.Flag {
		q.Options = field.Options()
	} else {
		q.Suggestions = field.Options()
	}
	return q
}

// answers gives what has been supplied for each plan. The caller holds the lock.
func (b *batch) answers() func(file, plan string) []ingest.Setting {
	supplied := map[[2]string][]ingest.Setting{}
	for _, f := range b.forms {
		for _, q := range f.Questions {
			if key := [2]string{f.file, f.plan}; q.Value != "" {
				supplied[key] = append(supplied[key], q.Setting)
			}
		}
	}
	return func(file, plan string) []ingest.Setting { return supplied[[2]string{file, plan}] }
}

// complete takes a plan's answers, and checks the batch again.
func (b *batch) complete(w http.ResponseWriter, r *http.Request) {
	page := r.PathValue("name")
	asked := b.form(page)
	if asked == nil || r.ParseForm() != nil {
		http.Error(w, "This plan has nothing to be supplied.", http.StatusBadRequest)
		return
	}
	sent, valid := *asked, true
	sent.Questions = slices.Clone(asked.Questions)
	for i := range sent.Questions {
		if q := &sent.Questions[i]; r.PostForm.Has(q.Name) {
			q.Value = strings.TrimSpace(r.PostForm.Get(q.Name))
			if err := sent.schema.Validate(q.Setting); err != nil {
				q.Problem, valid = err.Error(), false
			}
		}
	}
	if !valid {
		b.servePage(w, page, http.StatusUnprocessableEntity, &sent)
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	select {
	case <-b.finished:
		b.forms[page] = &sent
		b.start()
		http.Redirect(w, r, b.address(page), http.StatusSeeOther)
	default:
		http.Error(w, "The batch is being checked. Go back, and send the form again when it is done.", http.StatusConflict)
	}
}
