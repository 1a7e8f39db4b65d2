package decide

import (
	"slices"
	"strings"

	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// everyBlank lists the blanks that any scenario filled.
func (t *trial) everyBlank() (blanks []blank) {
	for _, w := range t.scenarios {
		for _, s := range w.supposed[min(len(t.blanks), len(w.supposed)):] {
			blanks = union(blanks, []blank{blankOf(s)})
		}
	}
	return union(t.blanks, blanks)
}

func namesOf(blanks []blank) string {
	var names []string
	for _, b := range blanks {
		if name := check.LowerFirst(b.field.Label); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return formula.Series(names)
}

// describe words a scenario's values for some blanks, as in "roof shape mono and cladding heavy".
func (w *scenario) describe(blanks []blank) string {
	var parts []string
	for _, s := range w.supposed {
		if slices.Contains(blanks, blankOf(s)) {
			parts = append(parts, check.LowerFirst(s.Fact.Field.Label)+" "+s.Fact.String()+blankOf(s).whose(blanks))
		}
	}
	return formula.Series(parts)
}

// whose names the blank's subject, where another lacks the same field.
func (b blank) whose(among []blank) string {
	if slices.ContainsFunc(among, func(other blank) bool { return other.field == b.field && other.node != b.node }) {
		return " for " + b.node.Level.Name + " " + b.node.Name
	}
	return ""
}

func (b blank) isFilledBy(s check.Supposition) bool {
	return s.Subject.Node == b.node && s.Fact.Field == b.field.Field
}

func (t *trial) remarkOn(o *check.Outcome, shown *scenario, forAll bool) string {
	blanks := t.everyBlank()
	if !forAll {
		return "That is with " + shown.describe(blanks) + ", which the plan does not give; no value fails."
	}
	remark := "That holds for any " + namesOf(blanks)
	if _, measured := o.Margin(); !measured {
		return remark + "."
	}
	if o.Status == standard.Fail {
		return remark + "; the figures are for the most favourable, " + shown.describe(blanks) + "."
	}
	return remark + "; the figures are for the least favourable, " + shown.describe(blanks) + "."
}

func needsOf(blanks []blank) (needs []formula.Need) {
	for _, b := range blanks {
		at := slices.IndexFunc(b.field.Slots, func(s *formula.Slot) bool { return s.Level == b.node.Level })
		needs = append(needs, formula.Need{Node: b.node, Field: b.field.Slots[max(at, 0)]})
	}
	return needs
}

func (t *trial) withNewProblem(example *scenario) *check.Tried {
	blanks := t.deciding(func(w *scenario) standard.Status {
		if w.newProblem != nil {
			return standard.Fail
		}
		return standard.Pass
	})
	return &check.Tried{Needs: needsOf(blanks), Remark: "Any value would pass this, but with " + example.describe(blanks) +
		" the plan would not show that " + check.LowerFirst(example.newProblem.Title) + "."}
}

// undecided says which values would pass the i-th question.
func (t *trial) undecided(i int) *check.Tried {
	outcome := func(w *scenario) standard.Status {
		if status := w.answers[i].status; status.IsProblem() {
			return status
		}
		return standard.Pass
	}
	blanks := t.deciding(outcome)
	result := &check.Tried{Needs: needsOf(blanks)}
	passing, failing := t.valuesThat(blanks, outcome, standard.Pass), t.valuesThat(blanks, outcome, standard.Fail)
	switch {
	case passing == "":
		result.Remark = "No " + namesOf(blanks) + " would let it pass."
	case failing == "":
		result.Remark = "It would pass with " + passing + "."
	default:
		result.Remark = "It would pass with " + passing + ", and fail with " + failing + "."
	}
	return result
}

// deciding leaves out the blanks that make no difference, whatever the others hold.
func (t *trial) deciding(outcome func(*scenario) standard.Status) []blank {
	if len(t.everyBlank()) > len(t.blanks) {
		return t.blanks // the rest are asked for only once these are known
	}
	// The last blank changes from each scenario to the next, and each one before it less often. So two scenarios that are
	// one stride apart differ in just one blank.
	var matter []blank
	stride := len(t.scenarios)
	for _, b := range t.blanks {
		count := len(b.field.Tried)
		stride /= count
		for at, w := range t.scenarios {
			if at/stride%count > 0 && outcome(w) != outcome(t.scenarios[at-stride]) {
				matter = append(matter, b)
				break
			}
		}
	}
	if matter == nil {
		return t.blanks
	}
	return matter
}

// valuesThat words the values that are enough for a status by themselves or, if none is, one combination that is.
func (t *trial) valuesThat(blanks []blank, outcome func(*scenario) standard.Status, wanted standard.Status) string {
	var ways []string
	for _, b := range blanks {
		var enough []string
		for _, fact := range b.field.Tried {
			holds := func(s check.Supposition) bool { return b.isFilledBy(s) && s.Fact.Text == fact.Text }
			differs := func(w *scenario) bool { return outcome(w) != wanted && slices.ContainsFunc(w.supposed, holds) }
			if !slices.ContainsFunc(t.scenarios, differs) {
				enough = append(enough, fact.String())
			}
		}
		if last := len(enough) - 1; last > 0 {
			enough = []string{strings.Join(enough[:last], ", ") + " or " + enough[last]}
		}
		if enough != nil {
			ways = append(ways, check.LowerFirst(b.field.Label)+" "+enough[0]+b.whose(blanks))
		}
	}
	if at := slices.IndexFunc(t.scenarios, func(w *scenario) bool { return outcome(w) == wanted }); ways == nil && at >= 0 {
		return t.scenarios[at].describe(union(blanks, t.everyBlank()[len(t.blanks):])) + " (for one)"
	}
	return strings.Join(ways, " or with ")
}

func (t *trial) wordImpasse(examples []*scenario, failures []check.Outcome) string {
	const most = 3
	blanks := t.everyBlank()
	message := "The plan fails for any " + namesOf(blanks) + "."
	if len(examples) > 1 {
		message = strings.TrimSuffix(message, ".") + ", though not always in the same place."
	}
	for i, w := range examples[:min(most, len(examples))] {
		message += " With " + w.describe(blanks) + ": " + failures[i].Message()
	}
	return message
}
