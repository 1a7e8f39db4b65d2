package ingest

import (
	"cmp"
	"fmt"
	"math"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"

	"bracecheck/ingest/internal/drawing"
)

var (
	revisionInName = regexp.MustCompile(`(?i)\b(?:(?:rev|revision|issue|version|ver)[ .-]*([A-Z]|\d{1,2})|[rv](\d{1,2}))\b`)
	revisionInText = regexp.MustCompile(`(?m)(?:^|[,|(–-] ?)(?i:rev|revision|issue|version)\b[ .:\n]*([A-Z]|\d{1,2})\b`)
	amendedName    = regexp.MustCompile(`(?i)\b(amended|revised|updated)\b`)
	dateInText     = regexp.MustCompile(`\b(\d{4}-\d\d-\d\d|20\d{6}|\d\d?/\d\d?/(?:\d{4}|\d\d)|\d\d? [A-Z][a-z]+ \d{4})\b`)
)

func (d *Document) spacedName() string { return strings.ReplaceAll(Stem(d.Within), "_", " ") }

// title is a file's name less what tells its revisions apart.
func (d *Document) title() string {
	name := d.spacedName()
	for _, pattern := range []*regexp.Regexp{revisionInName, amendedName, dateInText} {
		name = pattern.ReplaceAllString(name, "")
	}
	return strings.ToLower(strings.Trim(name, " -()."))
}

func lastGroup(pattern *regexp.Regexp, text string) string {
	if found := pattern.FindStringSubmatch(text); found != nil {
		return strings.ToUpper(strings.Join(found[1:], ""))
	}
	return ""
}

// compareRevisions is 0 unless both are letters or both are numbers.
func compareRevisions(a, b string) int {
	if a == "" || b == "" || (a[0] > '9') != (b[0] > '9') {
		return 0
	}
	return cmp.Or(len(strings.TrimLeft(a, "0"))-len(strings.TrimLeft(b, "0")), strings.Compare(a, b))
}

func compareDates(a, b string) int {
	var dates []time.Time
	for _, text := range []string{a, b} {
		for _, layout := range []string{time.DateOnly, "20060102", "2/1/2006", "2/1/06", "2 January 2006", "2 Jan 2006"} {
			if date, err := time.Parse(layout, dateInText.FindString(text)); err == nil {
				dates = append(dates, date)
			}
		}
	}
	if len(dates) != 2 {
		return 0
	}
	return dates[0].Compare(dates[1])
}

// compareByName is above 0 if the names say that the first file is the later.
func compareByName(a, b *Document) int {
	first, second := lastGroup(revisionInName, a.spacedName()), lastGroup(revisionInName, b.spacedName())
	// A file that names no revision is the first issue.
	isLater := func(d *Document, revision string) int {
		if amendedName.MatchString(d.spacedName()) || !slices.Contains([]string{"", "A", "0", "1", "01"}, revision) {
			return 1
		}
		return 0
	}
	return cmp.Or(compareRevisions(first, second), compareDates(a.spacedName(), b.spacedName()),
		isLater(a, first)-isLater(b, second))
}

// compareIssues is above 0 if the files say that the first is the later, and 0 if they do not say or disagree.
func compareIssues(a, b *Document) int {
	named := compareByName(a, b)
	stated := cmp.Or(compareRevisions(lastGroup(revisionInText, a.opening), lastGroup(revisionInText, b.opening)),
		compareDates(a.opening, b.opening))
	if named*stated < 0 {
		return 0
	}
	return cmp.Or(named, stated)
}

// supersedeSheets sets aside each drawing sheet of which the application has a later issue.
func (a *Application) supersedeSheets() {
	for _, d := range a.Documents {
		for _, other := range a.Documents {
			for _, s := range d.sheets {
				s.superseded = s.superseded || slices.ContainsFunc(other.sheets, func(later *sheet) bool {
					return later.Name == s.Name && (s.isNumbered() || d.title() == other.title()) &&
						cmp.Or(compareRevisions(later.Revision(), s.Revision()), compareByName(other, d)) > 0
				})
			}
		}
		if d.Part == PartDrawings && !slices.ContainsFunc(d.sheets, func(s *sheet) bool { return !s.superseded }) {
			d.Part, d.Why = PartSuperseded, "each of its sheets is stamped so, or has a later issue"
		}
	}
}

// An outline is enough of a calculation to tell whether another is of the same building.
type outline struct {
	building, storeys string
	braces            []string
	// facts are those above the level of a line, by field.
	facts map[string][]*Fact
	size  int
}

func (a *Application) outlineOf(d *Document) *outline {
	p, schema := a.planOf(d)
	if p == nil || d.File.Plans() > 1 {
		return nil
	}
	spec := cmp.Or(schema.Drawing, &DrawingSpec{})
	o := &outline{building: drawing.NewReader(spec, nil, nil).BuildingIn(path.Join(path.Dir(d.Within), d.spacedName())),
		facts: map[string][]*Fact{}}
	walk(p.Root, func(s *Subject) {
		o.size += len(s.Facts)
		for i := range s.Facts {
			if fact := &s.Facts[i]; len(s.Children) > 0 {
				o.facts[fact.Field.ID] = append(o.facts[fact.Field.ID], fact)
			}
		}
		for _, child := range s.Children {
			if len(child.Children) > 0 {
				continue
			}
			brace := s.Name
			for _, fact := range child.Facts {
				if id := fact.Field.ID; schema.Drawing == nil || id == spec.Fields.Type || id == spec.Fields.Length {
					brace += " " + id + "=" + fact.String()
				}
			}
			o.braces = append(o.braces, strings.Join(slices.Sorted(strings.FieldsSeq(brace)), " "))
		}
	})
	for _, storey := range o.facts[spec.Fields.Storey] {
		o.storeys += storey.Text
	}
	return o
}

// overlap gives the share of the longer schedule's braces that the other has too.
func (o *outline) overlap(other *outline) float64 {
	left, shared := slices.Clone(other.braces), 0
	for _, brace := range o.braces {
		if at := slices.Index(left, brace); at >= 0 {
			left, shared = slices.Delete(left, at, at+1), shared+1
		}
	}
	return float64(shared) / float64(max(len(o.braces), len(other.braces), 1))
}

// contradicts allows for a print, which rounds its figures.
func (o *outline) contradicts(other *outline) bool {
	for field, facts := range o.facts {
		if others := other.facts[field]; others != nil && slices.ContainsFunc(facts, func(f *Fact) bool {
			return !slices.ContainsFunc(others, func(g *Fact) bool {
				return f.String() == g.String() || f.Field.Type == Number && math.Abs(f.Number-g.Number) <= 0.005*f.Number
			})
		}) {
			return true
		}
	}
	return false
}

// chooseRevisions leaves one calculation of each building, where the files say which.
func (a *Application) chooseRevisions() {
	outlines := map[*Document]*outline{}
	for _, d := range a.Documents {
		outlines[d] = a.outlineOf(d)
	}
	var rivals [][2]*Document
	for i, first := range a.Documents {
		for _, second := range a.Documents[i+1:] {
			if first.IsCalculation() && second.IsCalculation() &&
				a.areRivals(first, second, outlines[first], outlines[second]) {
				rivals = append(rivals, [2]*Document{first, second})
			}
		}
	}
	for _, pair := range rivals {
		if pair[0].IsCalculation() && pair[1].IsCalculation() {
			pair[0].Undecided, pair[1].Undecided = true, true
			a.Notes = append(a.Notes, Note{Doubt: Omission, Kind: "revision", Text: fmt.Sprintf(
				"%s and %s are calculations of the same bracing, and they differ. Which is current?",
				pair[0].Within, pair[1].Within)})
		}
	}
}

// areRivals sets aside the earlier of two calculations of one building, or a copy. It is true if neither can be.
func (a *Application) areRivals(first, second *Document, one, other *outline) bool {
	order, overlap := compareIssues(first, second), 0.0
	if one != nil && other != nil {
		if one.building != other.building || one.storeys != "" && other.storeys != "" && one.storeys != other.storeys {
			return false
		}
		overlap = one.overlap(other)
	}
	switch {
	case overlap <= 0.5 && (order == 0 || first.title() != second.title()):
	case order != 0:
		if order < 0 {
			first, second = second, first
		}
		second.setAside(PartSuperseded, first.Within+" is the later revision")
		a.Notes = append(a.Notes, Note{Doubt: Caution, Kind: "revision", Text: fmt.Sprintf(
			"The application has two revisions of the calculation. The later, %s, was checked, and %s was not.",
			first.Within, second.Within)})
	case overlap == 1 && !one.contradicts(other):
		if one.size < other.size {
			first, second = second, first
		}
		second.setAside(PartCopy, "it has the same bracing as "+first.Within)
	default:
		return true
	}
	return false
}
