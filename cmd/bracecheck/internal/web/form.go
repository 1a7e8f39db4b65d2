package web

import (
	"cmp"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/ingest"
)

const typedSource = "the form in bracecheck serve"

// A decision is one form's change to a review. It may mark slips in the controls that it is given.
type decision struct {
	review *review
	shown  *controls
	form   url.Values
}

func (d decision) text(name string) string { return strings.TrimSpace(d.form.Get(name)) }

// decisions are named by a form's "do". Those for a whole batch have it checked again; the rest, one file.
var decisions = map[string]struct {
	make  func(decision) error
	whole bool
}{
	"":         {make: decision.answer},
	"measure":  {make: decision.measure},
	"accept":   {make: decision.accept},
	"withdraw": {make: decision.withdraw, whole: true},
	"map":      {make: decision.mapHeading, whole: true},
	"reuse":    {make: func(d decision) error { return d.settleRevised(true) }, whole: true},
	"discard":  {make: func(d decision) error { return d.settleRevised(false) }, whole: true},
}

// decide takes one of a plan's forms, and checks again.
func (b *batch) decide(w http.ResponseWriter, r *http.Request) {
	page, do := r.PathValue("name"), r.PostFormValue("do")
	kind, known := decisions[do]
	// A second form would otherwise be applied to the review as it was before the first.
	b.deciding.Lock()
	defer b.deciding.Unlock()
	if b.isRunning() {
		http.Error(w, "The batch is being checked. Go back, and send the form again when it is done.", http.StatusConflict)
		return
	}
	shown, changed := b.controls(page), b.review
	if shown.plan == nil || !known {
		http.Error(w, "This plan has nothing to be supplied.", http.StatusBadRequest)
		return
	}
	only := shown.input.Name
	if kind.whole {
		only = ""
	}
	err := kind.make(decision{&changed, &shown, r.PostForm})
	if err == nil {
		err = b.start(changed, only)
	}
	if err != nil {
		shown.Open, shown.Problem = do, err.Error()
		b.servePage(w, page, http.StatusUnprocessableEntity, shown)
		return
	}
	http.Redirect(w, r, b.address(page), http.StatusSeeOther)
}

func (d decision) answer() error {
	sent := *d.shown.plan
	sent.Questions, d.shown.plan = slices.Clone(sent.Questions), &sent
	var given []answers.Answer
	var slip error
	for i := range sent.Questions {
		q := &sent.Questions[i]
		if value := d.text(q.Name()); d.form.Has(q.Name()) && value != q.Value {
			q.Value, q.Source, q.Mark = value, typedSource, answers.Mark{}
			if err := q.Validate(); err != nil {
				q.Problem, slip = err.Error(), errors.New("some answers could not be read")
			}
			given = append(given, q.Answer)
		}
	}
	d.give(given)
	return slip
}

// give replaces the plan's answers to the same questions. A blank one only takes the earlier away.
func (d decision) give(given []answers.Answer) {
	asked := map[string]bool{}
	for _, answer := range given {
		asked[answer.Asks()] = true
	}
	kept := slices.DeleteFunc(slices.Clone(d.review.answers), func(old answers.Answer) bool {
		return asked[old.Asks()] && slices.ContainsFunc(d.shown.used,
			func(a answers.Answer) bool { return a.Owner == old.Owner })
	})
	for _, answer := range given {
		if answer.Value != "" {
			kept = append(kept, answer)
		}
	}
	d.review.answers = kept
}

func (d decision) accept() error {
	reason, accepted := strings.Join(strings.Fields(d.text("reason")), " "), slices.Clone(d.review.waivers)
	for _, f := range d.shown.Findings {
		row := waiver{d.shown.owner.Plan, f.Rule, f.Path, f.Case, reason, "", d.shown.owner.Checksum}
		if slices.Contains(d.form["finding"], f.Name()) && !slices.Contains(accepted, row) {
			accepted = append(accepted, row)
		}
	}
	if reason == "" || len(accepted) == len(d.review.waivers) {
		return errors.New("tick at least one finding, and give a reason")
	}
	d.review.waivers = accepted
	return nil
}

// Name identifies the waiver in a form.
func (w waiver) Name() string { return finding{Rule: w.Rule, Path: w.Path, Case: w.Case}.Name() }

func (d decision) withdraw() error {
	d.review.waivers = slices.DeleteFunc(slices.Clone(d.review.waivers), func(w waiver) bool {
		return w.Name() == d.form.Get("finding") && slices.Contains(d.shown.Accepted, w)
	})
	return nil
}

func (d decision) mapHeading() error {
	if d.text("heading") == "" {
		return errors.New("type the heading as the file has it")
	}
	d.review.mapColumn(ingest.Column{Heading: d.text("heading"), Field: d.text("field"), Values: d.text("values")})
	return nil
}

// settleRevised gives the plan what was decided for another revision of its file, or else drops that.
func (d decision) settleRevised(reuse bool) error {
	owner := d.shown.owner
	d.review.answers = slices.DeleteFunc(slices.Clone(d.review.answers), func(old answers.Answer) bool {
		return slices.ContainsFunc(d.shown.revised, func(a answers.Answer) bool { return a.Owner == old.Owner })
	})
	d.review.waivers = slices.DeleteFunc(slices.Clone(d.review.waivers), func(w waiver) bool {
		return slices.Contains(d.shown.RevisedWaivers, w)
	})
	if !reuse {
		return nil
	}
	for _, answer := range d.shown.revised {
		// The drawing may have changed, so the old marks are not shown on it.
		answer.Source = cmp.Or(answer.Source, typedSource) + ", given for an earlier revision and confirmed"
		answer.Owner, answer.Mark = owner, answers.Mark{}
		if !slices.ContainsFunc(d.shown.used, func(a answers.Answer) bool { return a.Asks() == answer.Asks() }) {
			d.review.answers = append(d.review.answers, answer)
		}
	}
	for _, w := range d.shown.RevisedWaivers {
		w.Plan, w.Checksum = owner.Plan, owner.Checksum
		d.review.waivers = append(d.review.waivers, w)
	}
	return nil
}
