package printout

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
)

// A form is the schedules that are set out alike: on drawings or not, and under the same headings.
type form struct {
	tables []*table
	pages  []int
	// braces holds each row's product and first measure, and storeys the titles that name any.
	braces, storeys []string
}

// dropSecondForm deals with a set that schedules its bracing in the calculations and again on a drawing. Added up,
// every brace would count twice. If the two agree, the fuller is read; if they nearly do, the designer must choose.
func (s *set) dropSecondForm() error {
	const fewest, mostForms = 3, 20
	forms := s.forms()
	forms = forms[:min(len(forms), mostForms)]
	for i, a := range forms {
		for _, b := range forms[:i] {
			n, fewer := shared(a.braces, b.braces), min(len(a.braces), len(b.braces))
			if n < fewest || 3*n < 2*fewer || !a.mayRepeat(b) {
				continue
			}
			if n < max(len(a.braces), len(b.braces)) {
				return fmt.Errorf("this PDF seems to schedule its bracing twice, on %s and on %s, and the two differ%s",
					listPages(b.pages), listPages(a.pages), askWhich)
			}
			kept, dropped := b, a
			if len(a.tables[0].texts()) > len(b.tables[0].texts()) {
				kept, dropped = a, b
			}
			s.warn("scheduled-twice", "The schedule on %s lists the same types and lengths as that on %s, and was "+
				"left out so as not to count them twice. Its other figures were not compared.",
				listPages(dropped.pages), listPages(kept.pages))
			dropped.drop()
		}
	}
	return nil
}

func (s *set) forms() (forms []*form) {
	byKind := map[string]*form{}
	for _, v := range filter(s.views, func(v *view) bool { return v.used }) {
		for _, t := range filter(v.tables, (*table).isSchedule) {
			kind := fmt.Sprint(v.drawing, t.texts())
			if byKind[kind] == nil {
				byKind[kind] = &form{}
				forms = append(forms, byKind[kind])
			}
			f := byKind[kind]
			f.tables, f.pages = append(f.tables, t), append(f.pages, v.page.Number)
			f.braces = append(f.braces, t.braces()...)
			for _, l := range slices.Concat(v.looseLines(), t.lead) {
				if l.phrases[0].Title == 1 {
					f.storeys = append(f.storeys, strings.Fields(strings.ToLower(l.text()))[0])
				}
			}
		}
	}
	return forms
}

func (t *table) braces() (braces []string) {
	const millimetresFrom = 100
	kind := slices.IndexFunc(t.columns, func(c *column) bool { return c.Kind })
	measure := slices.IndexFunc(t.columns, isMeasure)
	if kind < 0 || measure < 0 {
		return nil
	}
	for _, r := range t.rows {
		product, figure := r.in(t.columns[kind]), r.in(t.columns[measure])
		if r.anchor && product != nil && figure != nil {
			reading, _ := number.Parse(figure.text())
			if reading.Value >= millimetresFrom {
				reading.Value /= 1000
			}
			braces = append(braces, fmt.Sprintf("%s %.3f", strings.ToLower(product.text()), reading.Value))
		}
	}
	return braces
}

// mayRepeat rules out two forms that share a page, name different storeys, or differ by only a column or so.
func (f *form) mayRepeat(other *form) bool {
	a, b := f.tables[0], other.tables[0]
	unlike := a.view.drawing != b.view.drawing || shared(a.texts(), b.texts())+2 < max(len(a.texts()), len(b.texts()))
	apart := !slices.ContainsFunc(f.pages, func(page int) bool { return slices.Contains(other.pages, page) })
	return unlike && apart && (f.storeys == nil || other.storeys == nil || shared(f.storeys, other.storeys) > 0)
}

// drop also drops the titles on the form's pages, which would rename the storeys of the other.
func (f *form) drop() {
	for _, t := range f.tables {
		v := t.view
		v.tables = slices.DeleteFunc(v.tables, func(other *table) bool { return other == t })
		v.panels = filter(v.panels, func(p *panel) bool {
			p.lines = filter(p.lines, func(l *line) bool { return v.facts(l) > 0 })
			return p.table != t && (p.table != nil || len(p.lines) > 0)
		})
	}
	f.braces = nil
}
