package reports

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// disclaimer stands on every report that a person reads.
const disclaimer = "An aid to checking, not an approval. It covers only what the schedule says."

var itoa = strconv.Itoa

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return itoa(n) + " " + noun + "s"
}

// statusWord is a status as people read it. Reports never leave it to colour alone.
func statusWord(status rules.Status) string { return statusWords[status] }

var statusWords = map[rules.Status]string{rules.Pass: "Pass", rules.Fail: "FAIL", rules.Warn: "Warning", rules.Unchecked: "Not checked", rules.Waived: "Waived"}

// labelled gives nothing for blank text, so that a label never stands alone.
func labelled(label, text string) string {
	if text == "" {
		return ""
	}
	return label + text
}

func bracketed(text string) string {
	if text == "" {
		return ""
	}
	return "[" + text + "]"
}

func capitalised(word string) string {
	_, size := utf8.DecodeRuneInString(word)
	return strings.ToUpper(word[:size]) + word[size:]
}

func verdictWord(verdict engine.Verdict) string { return strings.ToUpper(string(verdict)) }

// percent shows a margin. A shortfall is never rounded to nothing.
func percent(margin *float64) string {
	if margin == nil {
		return ""
	}
	value := *margin * 100
	switch {
	case value == 0:
		return "0%"
	case value < 0 && value > -1:
		return "−" + strconv.FormatFloat(-value, 'f', max(1, -int(math.Floor(math.Log10(-value)))), 64) + "%"
	case value < 0:
		return "−" + strconv.FormatFloat(-value, 'f', 0, 64) + "%"
	}
	return "+" + strconv.FormatFloat(math.Floor(value+1e-9), 'f', 0, 64) + "%"
}

// String words a plan's results, such as "2 failed, 1 warning, 96 passed".
func (c Counts) String() string {
	var parts []string
	for _, part := range []struct {
		n    int
		text string
	}{{c.Fail, itoa(c.Fail) + " failed"}, {c.Unchecked, itoa(c.Unchecked) + " not checked"}, {c.Warn, plural(c.Warn, "warning")}, {c.Waived, itoa(c.Waived) + " waived"}, {c.Pass, itoa(c.Pass) + " passed"}} {
		if part.n > 0 {
			parts = append(parts, part.text)
		}
	}
	return strings.Join(parts, ", ")
}

// meaning says in a sentence what a plan's verdict amounts to.
func (e *Entry) meaning() string {
	switch e.Verdict {
	case engine.Error:
		return "The plan could not be read with certainty, so nothing was checked."
	case engine.Fail:
		return "The schedule does not meet " + e.pack.Edition + "."
	case engine.Incomplete:
		return "Nothing failed, but some checks could not be made. This is not a pass."
	}
	if e.Counts.Waived > 0 {
		return "The schedule meets every rule that was checked, apart from those waived."
	}
	return "The schedule meets every rule that was checked."
}

func (f *Finding) suggestion() string { return f.Fix + f.NoFix }

// statusText is the status with what a baseline or a waiver adds to it.
func (f *Finding) statusText() string {
	if f.New {
		return statusWord(f.Status) + " (new)"
	}
	return statusWord(f.Status)
}

func (f *Finding) sentence() string {
	if f.Waiver != "" {
		return f.Message + " Waived: " + f.Waiver
	}
	return f.Message
}

func (f *Finding) where() string { return where(f.cell) }

func where(cell ingest.Cell) string {
	if cell.Col == 0 {
		return ""
	}
	return cell.String()
}

// String words a plan's changes. It is "" without a baseline.
func (c *Changes) String() string {
	if c == nil {
		return ""
	}
	return itoa(c.New) + " new, " + itoa(len(c.Fixed)) + " fixed, " + itoa(c.Unchanged) + " unchanged"
}

// needed words the fields that would complete a plan.
func (e *Entry) needed() string {
	if len(e.instead) == 0 {
		return strings.Join(e.Needs, ", ")
	}
	if len(e.Needs) == 1 {
		return e.Needs[0] + " (or, to have it worked out: " + strings.Join(e.instead, ", ") + ")"
	}
	return strings.Join(e.Needs, ", ") + " (or, for what can be worked out: " + strings.Join(e.instead, ", ") + ")"
}

// inShort gives what governs a plan, and what is concluded of it.
func (e *Entry) inShort() string {
	return strings.Join(append([]string{e.headline}, e.Conclusions...), " ")
}

func (e *Entry) edition() string {
	if e.pack == nil {
		return ""
	}
	return e.pack.Edition
}

// provenance gives, as labels and values, what it takes to repeat a check.
func (e *Entry) provenance(version string) [][2]string {
	facts := [][2]string{{"File", e.File}, {"SHA-256 of the file", e.SHA256}}
	if e.pack != nil {
		facts = append(facts, [2]string{"Standard", e.pack.Edition + " (" + e.pack.Title + ")"}, [2]string{"SHA-256 of the rules", e.pack.Hash})
	}
	return append(facts, [2]string{"Checked by", "bracecheck " + version})
}

func customisedBy(pack string, files []string) string {
	const most = 8
	listed := strings.Join(files[:min(most, len(files))], ", ")
	if len(files) > most {
		listed += " and " + itoa(len(files)-most) + " more"
	}
	return "The " + pack + " rules were added to or changed by: " + listed + "."
}

// A section is a headed list of sentences.
type section struct {
	heading   string
	sentences []string
}

// caveats gives what this plan's verdict rests on or leaves out.
func (e *Entry) caveats() []section {
	var supplied, fixed []string
	for _, value := range e.Supplied {
		supplied = append(supplied, value.String())
	}
	if e.Baseline != nil {
		for _, problem := range e.Baseline.Fixed {
			fixed = append(fixed, problem.Message)
		}
	}
	return filled([]section{
		{"Fixed since the baseline", fixed}, {"Supplied, not from the plan", supplied}, {"Assumed", e.Assumed},
		{"Not checked", e.NotChecked}, {"Advice", e.Advice}, {"How the file was read", e.Reading},
	})
}

// caveats gives what holds for every plan that is checked against the standard.
func (s Standard) caveats() []section {
	cautions := s.Cautions
	if len(s.Customised) > 0 {
		cautions = append([]string{customisedBy(s.ID, s.Customised)}, cautions...)
	}
	return filled([]section{{"Not covered for " + s.Edition, s.NotCovered}, {"About the rules for " + s.Edition, cautions}})
}

func filled(sections []section) []section {
	return slices.DeleteFunc(sections, func(s section) bool { return len(s.sentences) == 0 })
}

// printable keeps a name in a plan from moving the cursor or recolouring a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return ' '
		}
		return r
	}, text)
}
