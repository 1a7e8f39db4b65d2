package reports

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/repaired"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// EnvelopeEntry is how one plan fares on every site. It is the plan's record in envelope.json.
type EnvelopeEntry struct {
	File     string `json:"file"`
	SHA256   string `json:"sha256,omitempty"`
	Plan     string `json:"plan"`
	Standard string `json:"standard,omitempty"`
	Error    string `json:"error,omitempty"`
	// Needs lists the fields without which no site can be judged.
	// SetAside lists those that belong to the plan's own site.
	Needs    []string   `json:"needs,omitempty"`
	SetAside []string   `json:"set_aside,omitempty"`
	Supplied []Supplied `json:"supplied,omitempty"`
	Next     *nextSite  `json:"next,omitempty"`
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
			value = strconv.AppendFloat(nil, fact.Number, 'f', -1, 64)
		}
		record = fmt.Appendf(record, "%q:%s,", fact.Field.ID, value)
	}
	rest, err := json.Marshal(struct {
		Verdict   engine.Verdict `json:"verdict"`
		Governing string         `json:"governing,omitempty"`
		Message   string         `json:"message,omitempty"`
		Margin    *float64       `json:"margin,omitempty"`
		Metres    *float64       `json:"metres,omitempty"`
		Takes     string         `json:"takes,omitempty"`
	}{s.Verdict, s.Rule, s.Message, s.Margin, s.metres(), s.takes()})
	if err != nil {
		return nil, err
	}
	return append(record, rest[1:]...), nil
}

// metres is nil unless a repair clears every failure on the site.
func (s site) metres() *float64 {
	if s.Repair == nil || len(s.Repair.Left) > 0 {
		return nil
	}
	return new(s.Repair.Metres())
}

func (s site) takes() string {
	if s.Repair == nil {
		return ""
	}
	return s.Repair.Summary()
}

func (s site) rowName() string { return s.Values[0].Field.Label + " " + s.Values[0].String() }

func metresText(metres float64) string { return strconv.FormatFloat(metres, 'f', -1, 64) + " m" }

// A nextSite is the plan's own site, a step further along the first axis.
type nextSite struct {
	Field   string           `json:"field"`
	Value   string           `json:"value"`
	Verdict engine.Verdict   `json:"verdict"`
	Metres  *float64         `json:"metres,omitempty"`
	Says    string           `json:"says"`
	Repair  *repaired.Record `json:"repair,omitempty"`
}

func newNextSite(s site) *nextSite {
	field := s.Values[0].Field
	next := &nextSite{field.ID, s.Values[0].Text, s.Verdict, s.metres(), "", repaired.New(s.Repair)}
	next.Says = "The next " + strings.ToLower(field.Label) + ", " + s.Values[0].String() + ", "
	switch {
	case s.Verdict == engine.Pass:
		next.Metres = new(0.0)
		next.Says += "would take no more bracing."
	case s.Verdict != engine.Fail:
		next.Says += "fails nothing, but could not be checked in full."
	case next.Metres == nil:
		next.Says += "would take more than a repair can find. " + s.Repair.Left[0].Why
	case *next.Metres == 0:
		next.Says += "would take no more metres of bracing. " + s.takes()
	default:
		next.Says += "would take " + metresText(*next.Metres) + " of new bracing. " + s.takes()
	}
	return next
}

// NewEnvelopeEntry digests what engine.Checker.Envelope gave for a report.
func NewEnvelopeEntry(report *engine.Report, envelope *engine.Envelope, err error) *EnvelopeEntry {
	e := &EnvelopeEntry{File: report.File, SHA256: report.SHA256, Plan: report.Plan, Sites: []site{}}
	if err != nil {
		e.Error = report.File + ": " + err.Error()
		return e
	}
	e.Standard, e.pack = report.Pack.ID, report.Pack
	e.Needs, e.SetAside, e.lacks = envelope.Needs, envelope.SetAside, envelope.Lacks
	for _, supplied := range report.Supplied {
		e.Supplied = append(e.Supplied, Supplied(supplied))
	}
	for _, each := range envelope.Sites {
		e.Sites = append(e.Sites, site(each))
	}
	if envelope.Next != nil {
		e.Next = newNextSite(site(*envelope.Next))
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
	passes := strconv.Itoa(e.count(engine.Pass)) + " of " + words.Plural(len(e.Sites), "site")
	said := []string{title + ": passes on " + passes}
	if e.Next != nil {
		said = append(said, e.Next.Says)
	}
	if e.lacks != "" {
		said = []string{title + ": INCOMPLETE", e.lacks}
	} else if at := slices.IndexFunc(e.Sites, func(s site) bool { return s.Verdict == engine.Incomplete }); at >= 0 {
		said = append(said,
			words.Plural(e.count(engine.Incomplete), "site")+" could not be checked in full. "+e.Sites[at].Message)
	}
	said = append(said,
		words.Labelled("Set aside, as belonging to the plan's own site: ", strings.Join(e.SetAside, ", ")))
	for _, value := range e.Supplied {
		said = append(said, value.String())
	}
	return words.WithoutBlanks(said...)
}

// matrix gives the rows of headings, then a row for each value of the first axis.
// It is empty where no site could be judged.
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
