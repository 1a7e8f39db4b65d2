package check

import (
	"slices"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// LacksInput reports whether a figure that the test needs is missing.
func (o *Outcome) LacksInput() bool {
	return o.actualValue.Missing() || o.test.Require == nil && o.limitValue.Missing()
}

// Causes lists the blank fields and other reasons that left a figure missing.
func (o *Outcome) Causes() []formula.Need {
	if !o.LacksInput() {
		return nil
	}
	if o.Tried != nil && o.Tried.Needs != nil {
		return o.Tried.Needs
	}
	return o.Rule.Pack.Program.Needs(o.Gap())
}

// Gap joins the causes of what the outcome lacks.
func (o *Outcome) Gap() formula.Value { return formula.Both(o.actualValue, o.limitValue) }

// Need is a field that a subject must give before a rule can be checked.
type Need struct {
	Subject Subject
	// Field is nil where it is the subject's own name that is missing.
	Field *standard.Field
	// Instead marks a field that is only one of the ways to what is needed.
	Instead bool
	// Many is set where the subject stands for hundreds that lack the field.
	Many bool
}

// Needs lists the fields whose absence left the outcome unchecked. Where hundreds of subjects lack one field, the first
// stands for the rest; FewestNeeds lists each.
func (o *Outcome) Needs() []Need { return needsFor(o.Rule.Pack, o.Causes()) }

func needsFor(p *standard.Pack, causes []formula.Need) (needs []Need) {
	for _, need := range causes {
		if need.Field != nil {
			needs = append(needs, Need{Subject: Subject{p, need.Node}, Field: p.FieldOfSlot(need.Field),
				Instead: need.Instead, Many: need.Many()})
		}
	}
	return needs
}

// Reasons gives, as clauses, what left the outcome unchecked besides the fields that it needs.
func (o *Outcome) Reasons() (reasons []string) {
	for _, need := range o.Causes() {
		if need.Field == nil && !slices.Contains(reasons, need.Reason) {
			reasons = append(reasons, need.Reason)
		}
	}
	return reasons
}

// Lacks says what left the outcome unchecked, or gives "" if nothing is missing.
func (o *Outcome) Lacks() string {
	if !o.LacksInput() {
		return ""
	}
	return formula.Explain(o.Causes(), o.Subject.Node)
}

// FewestNeeds lists, once each, few fields that would settle all of some unchecked outcomes of one plan.
func FewestNeeds(outcomes []*Outcome) (needs []Need) {
	pack := outcomes[0].Rule.Pack
	var found []formula.Need
	var open []formula.Value
	anyway := map[formula.Need]bool{}
	for _, o := range outcomes {
		switch {
		case !o.LacksInput():
		case o.Tried != nil && o.Tried.Needs != nil:
			found = append(found, o.Tried.Needs...)
		case o.Tried != nil && o.Tried.LeadsToMore:
			found = append(found, pack.Program.FirstWay(o.Gap())...)
		default:
			open = append(open, o.Gap())
		}
	}
	for _, need := range found {
		anyway[need] = true
	}
	seen := map[Need]bool{}
	for _, need := range needsFor(pack, append(found, pack.Program.FewestNeeds(open, anyway)...)) {
		if !seen[need] {
			seen[need], needs = true, append(needs, need)
		}
	}
	return needs
}
