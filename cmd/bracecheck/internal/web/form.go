package web

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/ingest"
)

const typedSource = "the form in bracecheck serve"

// A form is what was sent from a plan's page. Reading it may mark slips in the controls, which are then shown again.
type form struct {
	url.Values
	shown *controls
}

func (f form) text(name string) string { return strings.TrimSpace(f.Get(name)) }

// forms are named by their "do". Each gives the changes that it makes.
var forms = map[string]func(form) (desk.Work, error){
	"":         form.answer,
	"measure":  form.measure,
	"accept":   form.accept,
	"withdraw": form.withdraw,
	"map":      form.mapHeading,
	"reuse":    form.reuse,
	"discard":  form.discard,
}

// takeForm records one of a plan's forms, and checks again.
func (v *visit) takeForm() {
	page, do := v.r.PathValue("name"), v.r.PostFormValue("do")
	shown := v.controls(page)
	if shown.plan != nil && do == "draft" {
		v.saveDraft(shown.plan)
		return
	}
	if shown.plan != nil && do == "reading" {
		v.takeReading(shown.plan)
		return
	}
	if shown.plan == nil || forms[do] == nil {
		http.Error(v.w, "This plan has nothing to be supplied.", http.StatusBadRequest)
		return
	}
	changes, err := forms[do](form{v.r.PostForm, &shown})
	if err == nil {
		err = v.record(changes)
	}
	switch {
	case do == "measure" && len(shown.Groups) > 0 && v.keepEntries(shown.plan, err):
	case err != nil:
		shown.Open, shown.Problem, shown.Sent = do, err.Error(), v.r.PostForm
		v.servePage(page, http.StatusUnprocessableEntity, shown)
	default:
		// A change to the plan's own work needs only its file to be checked again.
		only := shown.input.Name
		if slices.ContainsFunc(changes, func(e desk.Event) bool { return e.Owner() != shown.owner }) {
			only = ""
		}
		v.checkAgain(only)
		http.Redirect(v.w, v.r, v.address(page), http.StatusSeeOther)
	}
}

// read takes the form's value for a question, and reports whether it changes the answer. A value that the user has left
// as the form showed it changes nothing, even if another tab has answered since.
func (f form) read(q *question) (changed bool) {
	name := q.Name()
	now, value := q.Value, f.text(name)
	if !f.Has(name) || f.Has("was:"+name) && value == f.text("was:"+name) {
		return false
	}
	q.Value = value
	if err := q.Validate(); err != nil {
		// The next try is still held against what this user first saw.
		if q.Problem = err.Error(); f.Has("was:" + name) {
			q.Was = f.text("was:" + name)
		}
		return true
	}
	if q.Value = q.Tidy(); q.Value != now && f.Has("was:"+name) && f.text("was:"+name) != now {
		q.Problem = fmt.Sprintf("This was changed to %s in another tab. Send the form again to replace that",
			cmp.Or(now, "a blank"))
	}
	return q.Value != now
}

func (f form) answer() (changes desk.Work, slip error) {
	sent := *f.shown.plan
	sent.Questions, f.shown.plan = slices.Clone(sent.Questions), &sent
	for _, name := range slices.Sorted(maps.Keys(f.Values)) {
		if !strings.HasPrefix(name, "was:") && f.text(name) != f.text("was:"+name) && strings.Contains(name, "field=") &&
			!slices.ContainsFunc(sent.Questions, func(q question) bool { return q.Name() == name }) {
			q, found := sent.questionNamed(name)
			if !found {
				slip = fmt.Errorf("the answer “%s” is to a question that the plan no longer has", f.text(name))
				continue
			}
			sent.Questions = append(sent.Questions, q)
		}
	}
	for i := range sent.Questions {
		if q := &sent.Questions[i]; f.read(q) {
			if q.Source, q.Mark = typedSource, (answers.Mark{}); q.Problem != "" {
				slip = errors.New("see the answers that are marked")
			}
			changes = append(changes, answered(q.Answer))
		}
	}
	return changes, slip
}

// answered gives the event for an answer. A blank one takes the earlier away.
func answered(answer answers.Answer) desk.Event {
	return desk.Event{Answer: &answer, Withdrawn: answer.Value == ""}
}

func (f form) accept() (changes desk.Work, err error) {
	reason := strings.Join(strings.Fields(f.text("reason")), " ")
	if reason == "" || len(f.Values["finding"]) == 0 {
		return nil, errors.New("tick at least one finding, and give a reason")
	}
	for _, ticked := range f.Values["finding"] {
		isTicked := func(found finding) bool { return ticked == found.Seen() || ticked == found.Name() }
		before := len(changes)
		for _, found := range f.shown.open {
			if !isTicked(found) {
				continue
			}
			for _, lapsed := range f.shown.lapsed() {
				if found.isAbout(lapsed.Acceptance) {
					changes = slices.Insert(changes, 0, lapsed.Withdrawal())
				}
			}
			found.Reason = reason
			changes = append(changes, desk.Event{Acceptance: &found.Acceptance}.For(f.shown.owner))
		}
		// A form that is sent twice has nothing to add.
		if len(changes) == before && !slices.ContainsFunc(f.shown.waived, func(found finding) bool {
			return isTicked(found) && found.Reason == reason
		}) {
			return nil, errors.New("a finding that you ticked was changed or accepted in another tab")
		}
	}
	return changes, nil
}

func (f form) withdraw() (changes desk.Work, _ error) {
	for _, e := range f.shown.work {
		if slices.Contains(f.Values["item"], item{Event: e}.Name()) ||
			e.Acceptance != nil && f.Get("finding") == (finding{Acceptance: *e.Acceptance}).Name() {
			changes = append(changes, e.Withdrawal())
		}
	}
	return changes, nil
}

func (f form) mapHeading() (changes desk.Work, _ error) {
	column := ingest.Column{Heading: f.text("heading"), Field: f.text("field"), Values: f.text("values")}
	if column.Heading == "" {
		return nil, errors.New("type the heading as the file has it")
	}
	for _, old := range f.shown.Columns {
		if ingest.SameName(old.Heading, column.Heading) {
			changes = append(changes, desk.Event{Column: old}.Withdrawal())
		}
	}
	if column.Field != "" {
		changes = append(changes, desk.Event{Column: &column})
	}
	return changes, nil
}

// discard drops the work that waited to be confirmed. The history still has it.
func (f form) discard() (changes desk.Work, _ error) {
	for _, e := range f.shown.earlier {
		changes = append(changes, e.Withdrawal())
	}
	return changes, nil
}

// reuse gives the plan the earlier work that is ticked, and drops the rest.
func (f form) reuse() (desk.Work, error) {
	changes, _ := f.discard()
	given := map[string]string{}
	for _, earlier := range f.shown.Earlier {
		if f.Has("ticked") && !slices.Contains(f.Values["item"], earlier.Name()) {
			continue
		}
		e := earlier.For(f.shown.owner)
		e.At, e.Carried, e.SetAside = time.Time{}, false, ""
		if a := e.Answer; a != nil {
			if other, twice := given[a.Asks()]; twice && other != a.Value && f.Has("ticked") {
				return nil, errors.New("tick only one of the answers for " + earlier.What)
			}
			sameDrawing := slices.ContainsFunc(f.shown.pdfs, func(file job.PDF) bool { return file.Mark == a.Mark.File })
			if given[a.Asks()] = a.Value; earlier.Owner().Checksum != a.Checksum || a.Mark.Page > 0 && !sameDrawing {
				// The drawing may have changed, so the old marks are not shown on it.
				const confirmed = ", given for an earlier revision and confirmed"
				a.Source, a.Mark = strings.TrimSuffix(cmp.Or(a.Source, typedSource), confirmed)+confirmed, answers.Mark{}
			}
		}
		changes = append(changes, e)
	}
	return changes, nil
}
