package digest

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"bracecheck/engine"
)

// Meaning says in a sentence what a plan's verdict amounts to.
func (e *Entry) Meaning() string {
	switch e.Verdict {
	case engine.Error:
		return "The plan could not be read with certainty, so nothing was checked."
	case engine.Fail:
		return "The schedule does not meet " + e.pack.Edition + "."
	case engine.Incomplete:
		return "Nothing failed, but this is not a pass. " + e.progress.Remark + "."
	}
	if e.Counts.Waived > 0 {
		return "The schedule meets every rule that was checked, apart from those waived."
	}
	return "The schedule meets every rule that was checked."
}

// Needed words the fields that would complete a plan.
func (e *Entry) Needed() string {
	if len(e.instead) == 0 {
		return strings.Join(e.Needs, ", ")
	}
	if len(e.Needs) == 1 {
		return e.Needs[0] + " (or, to have it worked out: " + strings.Join(e.instead, ", ") + ")"
	}
	return strings.Join(e.Needs, ", ") + " (or, for what can be worked out: " + strings.Join(e.instead, ", ") + ")"
}

// InShort gives what governs a plan, and what is concluded of it.
func (e *Entry) InShort() string {
	return strings.Join(append([]string{e.Headline()}, e.Conclusions...), " ")
}

// Edition names the standard, or is "" for a plan that could not be read.
func (e *Entry) Edition() string {
	if e.pack == nil {
		return ""
	}
	return e.pack.Edition
}

// Provenance gives, as labels and values, what it takes to repeat a check.
func (e *Entry) Provenance(version string) [][2]string {
	facts := [][2]string{{"File", e.File}, {"SHA-256 of the file", e.SHA256}}
	if e.pack != nil {
		facts = append(facts, [2]string{"Standard", e.pack.Edition + " (" + e.pack.Title + ")"},
			[2]string{"SHA-256 of the rules", e.pack.Hash})
	}
	return append(facts, [2]string{"Checked by", "bracecheck " + version})
}

func customisedBy(pack string, files []string) string {
	const most = 8
	listed := strings.Join(files[:min(most, len(files))], ", ")
	if len(files) > most {
		listed += " and " + strconv.Itoa(len(files)-most) + " more"
	}
	return "The " + pack + " rules were added to or changed by: " + listed + "."
}

// A Section is a headed list of sentences.
type Section struct {
	Heading   string
	Sentences []string
}

// Caveats gives what this plan's verdict rests on or leaves out.
func (e *Entry) Caveats() []Section {
	var supplied []string
	for _, value := range e.Supplied {
		supplied = append(supplied, value.String())
	}
	return filled(append(e.Baseline.Sections(), []Section{
		{"Supplied, not from the plan", supplied}, {"Assumed", e.Assumed},
		{"Passed, whatever is missing", e.decided},
		{"Not checked", e.NotChecked}, {"Advice", e.Advice}, {"How the file was read", withoutRepeats(e.reading)},
	}...))
}

// placeInNote finds where a note on the reading says that it applies.
var placeInNote = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)\b(rows?|pages?|cell|table) [A-Z]*\d+((, | and | to )\d+)*|![A-Z]+\d+`)
})

// withoutRepeats gives once a note that was made of several tables.
func withoutRepeats(notes []string) (distinct []string) {
	if len(notes) < 2 {
		return notes
	}
	const elsewhere = " This applies elsewhere in the file too."
	places := map[string]int{}
	for _, note := range notes {
		gist := placeInNote().ReplaceAllString(note, "")
		if at, found := places[gist]; !found {
			places[gist], distinct = len(distinct), append(distinct, note)
		} else if distinct[at] != note && !strings.HasSuffix(distinct[at], elsewhere) {
			distinct[at] += elsewhere
		}
	}
	return distinct
}

// Caveats gives what holds for every plan that is checked against the standard.
func (s Standard) Caveats() []Section {
	cautions := s.Cautions
	if len(s.Customised) > 0 {
		cautions = append([]string{customisedBy(s.ID, s.Customised)}, cautions...)
	}
	return filled([]Section{
		{"Not covered for " + s.Edition, s.NotCovered}, {"About the rules for " + s.Edition, cautions},
	})
}

func filled(sections []Section) []Section {
	return slices.DeleteFunc(sections, func(s Section) bool { return len(s.Sentences) == 0 })
}
