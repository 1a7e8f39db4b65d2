package rules

import (
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
)

// tried is what came of trying the choices that an outcome lacks.
type tried struct {
	// node is the subject in the world whose figures the outcome has taken, if it has.
	node *formula.Node
	// hardest is the most demanding combination, for an outcome that was settled.
	hardest []Supposition
	// needs are the blanks that decide an outcome that was not.
	needs []formula.Need
	// remark follows the outcome's message.
	remark string
	// goesDeeper is set where the choices would only lead on to other questions.
	goesDeeper bool
}

// at gives the subject that the outcome's figures come from.
func (o *Outcome) at() *formula.Node {
	if o.tried != nil && o.tried.node != nil {
		return o.tried.node
	}
	return o.Subject.node
}

// Supposed gives the most demanding of the values tried, for an outcome that holds for all of them; otherwise nil.
func (o *Outcome) Supposed() []Supposition {
	if o.tried == nil {
		return nil
	}
	return o.tried.hardest
}

// Remark says what trying the missing choices showed, in a sentence or two that Message ends with. It may be "".
func (o *Outcome) Remark() string {
	if o.tried == nil {
		return ""
	}
	return o.tried.remark
}

// everyBlank lists the blanks that any world filled.
func (t *trial) everyBlank() (blanks []blank) {
	for _, w := range t.worlds {
		for _, s := range w.supposed[min(len(t.blanks), len(w.supposed)):] {
			blanks = union(blanks, []blank{s.blank()})
		}
	}
	return union(t.blanks, blanks)
}

func namesOf(blanks []blank) string {
	var names []string
	for _, b := range blanks {
		if name := lowerFirst(b.field.Label); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return formula.Series(names)
}

// describe words a world's values for some blanks, as in "roof shape mono and cladding heavy".
func (w *world) describe(blanks []blank) string {
	var parts []string
	for _, s := range w.supposed {
		if slices.ContainsFunc(blanks, s.fills) {
			parts = append(parts, lowerFirst(s.Fact.Field.Label)+" "+s.Fact.String()+s.blank().whose(blanks))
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

func (s Supposition) fills(b blank) bool {
	return s.Subject.node == b.node && s.Fact.Field == b.field.Field
}

func (t *trial) remarkOn(o *Outcome, shown *world, forAll bool) string {
	blanks := t.everyBlank()
	if !forAll {
		return "That is with " + shown.describe(blanks) + ", which the plan does not give; no value fails."
	}
	remark := "That holds for any " + namesOf(blanks)
	if _, measured := o.Margin(); !measured {
		return remark + "."
	}
	if o.Status == Fail {
		return remark + "; the figures are for the most favourable, " + shown.describe(blanks) + "."
	}
	return remark + "; the figures are for the least favourable, " + shown.describe(blanks) + "."
}

func needsOf(blanks []blank) (needs []formula.Need) {
	for _, b := range blanks {
		at := slices.IndexFunc(b.field.slots, func(s *formula.Slot) bool { return s.Level == b.node.Level })
		needs = append(needs, formula.Need{Node: b.node, Field: b.field.slots[max(at, 0)]})
	}
	return needs
}

func (t *trial) spoilt(example *world) *tried {
	blanks := t.deciding(func(w *world) Status {
		if w.spoiler != nil {
			return Fail
		}
		return Pass
	})
	return &tried{needs: needsOf(blanks), remark: "Any value would pass this, but with " + example.describe(blanks) +
		" the plan would not show that " + lowerFirst(example.spoiler.Title) + "."}
}

// undecided says which values would pass the i-th question.
func (t *trial) undecided(i int) *tried {
	outcome := func(w *world) Status {
		if status := w.answers[i].status; status.IsProblem() {
			return status
		}
		return Pass
	}
	blanks := t.deciding(outcome)
	result := &tried{needs: needsOf(blanks)}
	passing, failing := t.valuesThat(blanks, outcome, Pass), t.valuesThat(blanks, outcome, Fail)
	switch {
	case passing == "":
		result.remark = "No " + namesOf(blanks) + " would let it pass."
	case failing == "":
		result.remark = "It would pass with " + passing + "."
	default:
		result.remark = "It would pass with " + passing + ", and fail with " + failing + "."
	}
	return result
}

// deciding leaves out the blanks that make no difference, whatever the others hold.
func (t *trial) deciding(outcome func(*world) Status) []blank {
	if len(t.everyBlank()) > len(t.blanks) {
		return t.blanks // the rest are asked for only once these are known
	}
	// The worlds are in the order of an odometer, whose last wheel is the last blank.
	var matter []blank
	stride := len(t.worlds)
	for _, b := range t.blanks {
		count := len(b.field.values)
		stride /= count
		for at, w := range t.worlds {
			if at/stride%count > 0 && outcome(w) != outcome(t.worlds[at-stride]) {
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
func (t *trial) valuesThat(blanks []blank, outcome func(*world) Status, wanted Status) string {
	var ways []string
	for _, b := range blanks {
		var enough []string
		for _, fact := range b.field.values {
			holds := func(s Supposition) bool { return s.fills(b) && s.Fact.Text == fact.Text }
			differs := func(w *world) bool { return outcome(w) != wanted && slices.ContainsFunc(w.supposed, holds) }
			if !slices.ContainsFunc(t.worlds, differs) {
				enough = append(enough, fact.String())
			}
		}
		if last := len(enough) - 1; last > 0 {
			enough = []string{strings.Join(enough[:last], ", ") + " or " + enough[last]}
		}
		if enough != nil {
			ways = append(ways, lowerFirst(b.field.Label)+" "+enough[0]+b.whose(blanks))
		}
	}
	if at := slices.IndexFunc(t.worlds, func(w *world) bool { return outcome(w) == wanted }); ways == nil && at >= 0 {
		return t.worlds[at].describe(union(blanks, t.everyBlank()[len(t.blanks):])) + " (for one)"
	}
	return strings.Join(ways, " or with ")
}

func (t *trial) wordImpasse(examples []*world, failures []Outcome) string {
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

// FewestNeeds lists, once each, few fields that would settle all of some unchecked outcomes of one plan.
func FewestNeeds(outcomes []*Outcome) (needs []Need) {
	if len(outcomes) == 0 {
		return nil
	}
	pack := outcomes[0].Rule.pack
	var found []formula.Need
	var open []formula.Value
	anyway := map[formula.Need]bool{}
	for _, o := range outcomes {
		switch {
		case !o.lacksInput():
		case o.tried != nil && o.tried.needs != nil:
			found = append(found, o.tried.needs...)
		case o.tried != nil && o.tried.goesDeeper:
			found = append(found, pack.program.FirstWay(o.gap())...)
		default:
			open = append(open, o.gap())
		}
	}
	for _, need := range found {
		anyway[need] = true
	}
	seen := map[Need]bool{}
	for _, need := range pack.needsFor(append(found, pack.program.FewestNeeds(open, anyway)...)) {
		if !seen[need] {
			seen[need], needs = true, append(needs, need)
		}
	}
	return needs
}
