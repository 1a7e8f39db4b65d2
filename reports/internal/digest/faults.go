package digest

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A Fault is one subject that fails or is in doubt, with all that was found about it.
type Fault struct {
	// Subject is "" for what was found about the file as a whole.
	Subject string
	// Findings has the worst first.
	Findings []*Finding
	// Changes are the subject's part of the plan's repair, as clauses. Unmended says why some failure has none.
	Changes  []string
	Unmended string
}

// Faults groups what a reader must act on by subject: failures, then doubts. The other findings come back as rest.
func (e *Entry) Faults() (faults []*Fault, rest []*Finding) {
	bySubject := map[string]*Fault{}
	for _, f := range e.Findings() {
		key := f.subject + "\x00" + strings.Join(f.Path, "\x00")
		if bySubject[key] == nil && f.atFault() {
			bySubject[key] = &Fault{Subject: f.subject}
			faults = append(faults, bySubject[key])
		}
		// What is merely missing is said once for the plan, not under each subject that it touches.
		fault := bySubject[key]
		if fault == nil || f.Status == rules.Unchecked && !f.Doubt {
			rest = append(rest, f)
			continue
		}
		fault.Findings = append(fault.Findings, f)
		fault.Changes = words.AppendNew(fault.Changes, f.changes...)
		fault.Unmended = cmp.Or(fault.Unmended, f.NoFix)
	}
	shareOutChanges(faults)
	return faults, fold(rest)
}

func (f *Finding) atFault() bool { return f.Status == rules.Fail || f.Doubt }

// shareOutChanges words each change under the lowest subject that needs it. A total that is made up by mending its
// lines points to them.
func shareOutChanges(faults []*Fault) {
	// A change's words name its wall but not its storey, so they are its own only within one parent.
	type place struct{ parent, change string }
	below := map[place]string{}
	for _, fault := range faults {
		first := fault.Findings[0]
		for depth := range first.Path {
			for _, change := range fault.Changes {
				below[place{strings.Join(first.Path[:depth], "\x00"), change}] = first.name
			}
		}
	}
	for _, fault := range faults {
		var own, others []string
		for _, change := range fault.Changes {
			if name := below[place{strings.Join(fault.Findings[0].Path, "\x00"), change}]; name != "" {
				others = words.AppendNew(others, name)
			} else {
				own = append(own, change)
			}
		}
		if elsewhere := len(fault.Changes) - len(own); elsewhere > 0 {
			own = append(own, "make the "+words.Nouns(elsewhere, "change")+" for "+words.List(others))
		}
		fault.Changes = own
	}
}

// Suggestion words up to most of the fault's changes as one sentence, or is "".
func (f *Fault) Suggestion(most int) string {
	if len(f.Changes) == 0 {
		return ""
	}
	shown := f.Changes
	if len(shown) > most+1 {
		shown = append(shown[:most:most], words.Plural(len(shown)-most, "more change")+", which the plan's page lists")
	}
	return words.Capitalised(strings.Join(shown, "; and ")) + "."
}

// Predicate is a finding's sentence as it reads under a heading that names its subject.
func (f *Finding) Predicate() string {
	rest, named := strings.CutPrefix(f.Sentence(), f.subject)
	if rest = strings.TrimPrefix(rest, ":"); f.subject == "" || !named || !strings.HasPrefix(rest, " ") {
		return f.Sentence()
	}
	// A name as typed, or a symbol such as kN, keeps its case.
	if word, _, _ := strings.Cut(rest[1:], " "); word != strings.ToLower(word) {
		return rest[1:]
	}
	return words.Capitalised(rest[1:])
}

// Findings gives the results that did not pass, the worst first, and doubts next after failures.
func (e *Entry) Findings() []*Finding {
	var findings []*Finding
	for i := range e.Results {
		if e.Results[i].Status != rules.Pass {
			findings = append(findings, &e.Results[i])
		}
	}
	gravity := func(f *Finding) int {
		if f.Doubt {
			return 2*f.Status.Severity() + 1
		}
		return 2 * f.Status.Severity()
	}
	slices.SortStableFunc(findings, func(a, b *Finding) int { return gravity(b) - gravity(a) })
	return findings
}

// DistinctFindings gives the findings for a person to read through, with repeats folded.
func (e *Entry) DistinctFindings() []*Finding { return fold(e.Findings()) }

// fold says each thing once. One missing field leaves many results unchecked, and one unlisted product draws a warning
// wherever it is used. Failures and doubts are never folded.
func fold(findings []*Finding) (distinct []*Finding) {
	repeats, first := map[*Finding]int{}, map[string]*Finding{}
	for _, f := range findings {
		cause := string(f.Status) + f.lacks + f.remark
		if f.lacks == "" {
			cause += f.Rule + strings.TrimPrefix(f.Message, f.subject)
		} else if f.Status == rules.Warn {
			cause = f.Rule // a check that the verdict does not wait for is mentioned once, whatever it lacks
		}
		if first[cause] != nil && !f.atFault() && f.Status != rules.Waived && !f.New {
			repeats[first[cause]]++
			continue
		}
		first[cause], distinct = f, append(distinct, f)
	}
	for i, f := range distinct {
		if repeats[f] > 0 {
			folded := *f
			folded.Message += " The same goes for " + words.Plural(repeats[f], "other check") + "."
			distinct[i] = &folded
		}
	}
	return distinct
}
