package reconcile

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// weighNotes asks about the notes that bear on the whole plan, and that no change to it could put to the test.
func (r *reconciler) weighNotes() {
	asked := map[plan.Cell]bool{}
	for _, q := range r.queries {
		asked[q.Note.Cell] = asked[q.Note.Cell] || !q.Faint
	}
	for _, text := range r.Texts {
		if asked[text.Cell] || !r.isOurs(text.Keys) {
			continue
		}
		if why := r.whyUnaccounted(text); why != "" {
			asked[text.Cell] = true
			r.ask("remark", text.Cell, fmt.Sprintf("The note %q may mean that %s.", plan.Clip(text.Text), why),
				"Please bring the calculation into line with it, or confirm that it makes no difference.")
		}
	}
}

func (r *reconciler) whyUnaccounted(text *layout.Text) string {
	v := r.v
	if text.On != nil && v.About(text.Text, vocabulary.Substitution, vocabulary.Uncertainty, vocabulary.Changes, vocabulary.Exclusions, vocabulary.Unaccounted) {
		return "the " + text.On.Label + " is not as it is given"
	}
	if len(text.Text) < len("not updated") {
		return ""
	}
	switch words := vocabulary.LowerWords(text.Text); {
	case v.Find(words, vocabulary.Limits) == 0: // as in "If the roof changes, recalculate"
	// A stamp is in capitals, and in a title it stands above the schedule.
	case v.Find(words, vocabulary.Superseded) == 0,
		strings.Contains(text.Text, "SUPERSEDED") && len(r.Rows) > 0 && text.Cell.Sheet == r.Rows[0].Table.Sheet.Name && text.Cell.Row < r.Rows[0].Number:
		return "the calculation is no longer current"
	case v.Find(words, vocabulary.Unaccounted) >= 0 && !slices.Contains(words, "if") && !slices.Contains(words, "any"):
		return "the calculation is out of date, or leaves something out"
	case v.Find(words, vocabulary.Exclusions) >= 0 && v.Parse(text.Text).Has(vocabulary.Required):
		return "the demand leaves something out"
	case v.Find(words, vocabulary.Looks) >= 0 && (vocabulary.SaysGone(text.Text) || v.About(text.Text, vocabulary.Exclusions, vocabulary.Uncertainty, vocabulary.Gone, vocabulary.Elsewhere)):
		return "the rows so marked do not count"
	case v.About(text.Text, vocabulary.Changes, vocabulary.Additions) && r.whyLarger(text.Text) != "":
		return r.whyLarger(text.Text)
	case !r.weighed[text.Cell] && (!text.Mentions || v.About(text.Text, vocabulary.Replacing)) &&
		slices.ContainsFunc(sentenceEnd.Split(text.Text, -1), r.reportsDeparture):
		return "the building or its bracing is not as the calculation has it"
	}
	return ""
}

// reportsDeparture recognises a sentence that says that something about the structure has changed, or is lacking. A
// general note says what is to be done, or that all is well.
func (r *reconciler) reportsDeparture(sentence string) bool {
	const fewestWords = 4
	words := vocabulary.LowerWords(sentence)
	has := func(topics ...vocabulary.Topic) bool {
		return slices.ContainsFunc(topics, func(topic vocabulary.Topic) bool { return r.v.Find(words, topic) >= 0 })
	}
	if len(words) < fewestWords || !has(vocabulary.Structure) || has(vocabulary.Instructions, vocabulary.Caution) {
		return false
	}
	if denied := r.v.Find(words, vocabulary.Negation); denied >= 0 {
		return has(vocabulary.Past) && !has(vocabulary.Harmless) && r.v.Find(words[denied+1:min(len(words), denied+4)], vocabulary.Changes) < 0
	}
	return has(vocabulary.Damage, vocabulary.Substitution, vocabulary.Gone) && !has(vocabulary.Harmless) || has(vocabulary.Replacing) ||
		has(vocabulary.Growth) && !has(vocabulary.Details, vocabulary.Walls) && !slices.Contains(words, "bracing")
}

// whyLarger finds, in a note about a change, a measure that is a little more than one from which the demand is worked out.
func (r *reconciler) whyLarger(text string) string {
	const most = 1.4
	for _, q := range vocabulary.Quantities(text) {
		for _, block := range r.Root.Beneath(r.v.Block) {
			for _, held := range slices.Concat(r.Root.Facts, block.Facts) {
				f := r.v.Fields[held.Field.ID]
				if f.SetsDemand && q.Unit != "" && f.Unit == q.Unit && q.Value > 1.01*held.Number && q.Value < most*held.Number && !isFormer(q.Before) &&
					!r.isStated(block, q.Value) {
					return fmt.Sprintf("the %s is %s, and not %s", f.Label, q.Text, held)
				}
			}
		}
	}
	return ""
}

// isStated reports whether a figure is that of any fact at or beneath a subject, or of the plan.
func (r *reconciler) isStated(n *layout.Node, value float64) bool {
	return slices.ContainsFunc(slices.Concat(n.Facts, r.Root.Facts), func(f plan.Fact) bool { return isRounding(f.Number, value) }) ||
		slices.ContainsFunc(n.Nodes, func(child *layout.Node) bool { return r.isStated(child, value) })
}
