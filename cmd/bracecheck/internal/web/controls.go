package web

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// controls are what the site adds to a report's page.
type controls struct {
	// Base begins every path, and Application is that of the application's own pages.
	Base, Application string
	// Results is set on a page that has no link of its own to the index.
	Zip, Next, Results string
	// Waiting counts the other plans that need an answer.
	Waiting  int
	Revision int
	// Latest is the address of a later revision, if there is one. Twin is an application that has the same file.
	Latest string
	Twin   *desk.Application
	// Decided is the last decision, if there is one, and Reopened is set if something has been changed since.
	Decided  *desk.Event
	Reopened bool
	// These say how the files were taken, and whether the other way is open, and seems better.
	AsOne, CanRearrange, LooksLikeOne bool

	*plan
	Findings                            []finding
	Accepted, Lapsed, Earlier, Unplaced []item
	Columns                             []*ingest.Column
	Fields                              []string

	// Problem is why the form named by Open was refused, and Sent is what that form held.
	Open, Problem string
	Sent          url.Values
}

// IsPlan tells a plan's page from the index.
func (c controls) IsPlan() bool { return c.plan != nil }

// InDoubt is set for a plan that only an acceptance, or a corrected reading, can complete.
func (c controls) InDoubt() bool { return c.entry.Verdict == engine.Incomplete && !c.Wanting }

// Ticked reports whether the form that was refused had a box ticked.
func (c controls) Ticked(name, value string) bool { return slices.Contains(c.Sent[name], value) }

// RepairedFile gives the repaired workbook's address, from the plan's page.
func (c controls) RepairedFile() string { return (&url.URL{Path: path.Base(c.Repaired)}).String() }

// Name identifies an answer or an acceptance in a form.
func (it item) Name() string { return fingerprint(it.Key()) }

func (p *plan) needsAnswer() bool {
	return p.entry.Verdict == engine.Incomplete || len(p.toConfirm()) > 0 || len(p.lapsed()) > 0
}

func (v *visit) controls(page string) controls {
	c := controls{
		Base: baseOf(v.r), Application: baseOf(v.r) + "/applications/" + v.Token + "/", Zip: v.address(zipName),
		Revision: v.Number, plan: v.plans[page],
	}
	var waiting []string
	for name, p := range v.plans {
		if name != page && p.needsAnswer() {
			waiting = append(waiting, name)
		}
	}
	if slices.Sort(waiting); len(waiting) > 0 {
		after, _ := slices.BinarySearch(waiting, page)
		c.Next, c.Waiting = v.address(waiting[after%len(waiting)]), len(waiting)
	}
	// A desk that cannot be read says so as soon as a form is sent.
	if revisions, _ := v.site.desk.Revisions(v.Application); len(revisions) > v.Number {
		c.Latest = c.Base + reportPath(revisions[len(revisions)-1], "")
	}
	for _, e := range v.history {
		if c.Reopened = e.Decision == nil; e.Decision != nil {
			c.Decided = &e
		}
	}
	if c.plan == nil {
		c.Twin, c.AsOne, c.CanRearrange, c.LooksLikeOne = v.twin(), v.AsOne, v.canRearrange(), v.looksLikeOne()
		return c
	}
	c.Findings, c.Lapsed, c.Earlier = c.open, v.site.words(c.lapsed()), v.site.words(c.toConfirm())
	for _, e := range c.work {
		if e.Acceptance != nil && !slices.ContainsFunc(c.Lapsed, func(it item) bool { return it.ID == e.ID }) {
			c.Accepted = append(c.Accepted, v.site.word(e))
		} else if c.isUnplaced(e) {
			c.Unplaced = append(c.Unplaced, v.site.word(e))
		}
	}
	for _, e := range v.work {
		if e.Column != nil {
			c.Columns = append(c.Columns, e.Column)
		}
	}
	c.Fields = fieldNames(cmp.Or(c.pack, v.site.packs[0]))
	return c
}

// twin finds another application with this one's first file, for an officer who has dropped it a second time.
func (v *visit) twin() *desk.Application {
	plans := v.inOrder()
	if baseOf(v.r) == "" || len(plans) == 0 || plans[0].owner.Checksum == "" || v.history.Last().Received == "" {
		return nil
	}
	applications, _ := v.site.desk.Applications() // the first page says why they cannot be listed
	for _, other := range applications {
		if other.Application != v.Application && strings.Contains(other.Words, plans[0].owner.Checksum) {
			return &other
		}
	}
	return nil
}

// fieldNames lists what a heading can be mapped to.
func fieldNames(pack *rules.Pack) (names []string) {
	for _, level := range pack.Schema.Levels {
		names = append(names, answers.LevelHeading(level.Name))
	}
	for _, field := range pack.Fields {
		names = append(names, field.Label)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
