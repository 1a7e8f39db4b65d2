package reconcile

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// topics is what a remark is about. People write anything, so no sentence is understood: the remark is only searched
// for the products, measures and kinds of event by which a wall could earn less.
type topics struct {
	// values are those that it gives for a wall's fields.
	values []layout.Statement
	// products counts those of them that are types.
	products int
	// lengths are the measures that it does not say the field of.
	lengths []float64
	// doubts is set if it withdraws or doubts the wall outright. changes is set if it says that something has changed,
	// and shape if it says that the wall is not a plain rectangle on its line.
	doubts, changes, shape bool
	// unknown is set for a note that names a wall and is about nothing routine.
	unknown bool
	// direction is the one that it says a wall runs in.
	direction string
}

// longestPlace is the most words of a remark, such as "Bed 2 window wall", that only says where a wall is.
const longestPlace = 6

// leftOff matches the words by which a part of a wall is missing.
var leftOff = regexp.MustCompile(`(?i)\bleft (?:the|its|both) \w+(?: \w+)? (?:off|out)\b`)

// typeLetter matches a type that is named by a letter alone.
var typeLetter = regexp.MustCompile(`(?i)\btype \(?([a-z])\b`)

// inAWall matches the words by which something is put in a wall.
var inAWall = regexp.MustCompile(`(?i)\b(?:in|into|through|within) (?:the )?(?:brace|wall|panel|element)\b`)

func (r *reconciler) topicsOf(remark *remark) (t topics) {
	v, text := r.v, remark.Text
	words := vocabulary.LowerWords(text)
	if r.headingSpeaks(remark, &t) {
		return t
	}
	for _, name := range v.ProductsWithin(text) {
		if remark.apart && strings.Contains(strings.ToLower(text), strings.ToLower(name)+" wall") && v.About(text, vocabulary.Substitution) {
			continue // it says which walls are meant, and not what they now are
		}
		if at := strings.Index(strings.ToUpper(text), strings.ToUpper(name[:2])); at < 0 || !isFormer(text[:max(at, strings.Index(text, name))]) {
			t.values = append(t.values, layout.Statement{Field: v.Products, Fact: plan.Fact{Field: v.Products.Field, Text: name}})
		}
	}
	if found := typeLetter.FindStringSubmatch(text); found != nil && t.values == nil {
		if name, listed := v.Products.Spelling(found[1]); listed {
			t.values = append(t.values, layout.Statement{Field: v.Products, Fact: plan.Fact{Field: v.Products.Field, Text: name}})
		}
	}
	t.products = len(t.values)
	r.findMeasures(text, &t)
	flagged := r.findFlags(words, &t)
	detail := v.Find(words, vocabulary.Details) >= 0 && v.Find(words, vocabulary.Walls) < 0 || flagged
	denied := v.Find(words, vocabulary.Negation)
	reassures := denied >= 0 && slices.ContainsFunc([]vocabulary.Topic{vocabulary.Openings, vocabulary.Changes, vocabulary.Harmless, vocabulary.Shapes},
		func(topic vocabulary.Topic) bool {
			// "No window" reassures, and "not there, doorway" does not.
			return v.Find(words[denied+1:min(len(words), denied+5)], topic) >= 0 && (topic != vocabulary.Openings || words[denied] != "not")
		})
	damage := v.Find(words, vocabulary.Damage)
	if strings.Contains(strings.ToLower(text), "clear of") && denied < 0 && t.values == nil && t.lengths == nil && !v.About(text, vocabulary.Gone, vocabulary.Damage) {
		return t
	}
	if leftOff.MatchString(text) || damage >= 0 && (denied < 0 || denied > damage) && !v.About(text, vocabulary.Instructions) && t.values == nil && t.lengths == nil && !flagged {
		t.doubts = true
		return t
	}
	if reassures && !strings.Contains(strings.ToLower(text), "count") {
		return t
	}
	opening := v.Find(words, vocabulary.Openings)
	beside := opening >= 0 && v.Find(words[max(0, opening-3):opening], vocabulary.Places) >= 0
	t.doubts = remark.apart && (vocabulary.SaysGone(text) && opening < 0 || vocabulary.CommentRemarks.StandingOf(text) != vocabulary.Live) ||
		denied >= 0 && !flagged && len(words) > 1 && (!detail || !v.About(text, vocabulary.Harmless)) ||
		remark.apart && !detail && v.Find(words, vocabulary.Details) < 0 && inAWall.MatchString(text) && !v.About(text, vocabulary.Harmless) ||
		v.Find(words, vocabulary.Elsewhere) >= 0 && !flagged && v.Find(words, vocabulary.Places) < 0 ||
		v.Find(words, vocabulary.Uncertainty) >= 0 && !detail && !v.About(text, vocabulary.Harmless) ||
		opening >= 0 && !beside && !vocabulary.SaysGone(strings.Join(words[opening:min(len(words), opening+2)], " ")) && (v.Find(words, vocabulary.Containing) >= 0 || t.lengths != nil || len(words) > longestPlace)
	t.changes = (v.Find(words, vocabulary.Changes) >= 0 && !detail || v.Find(words, vocabulary.Substitution) >= 0 && !flagged && opening < 0 && !vocabulary.SaysGone(text)) &&
		!v.About(text, vocabulary.Harmless) || v.Find(words, vocabulary.Gone) >= 0 && opening < 0
	t.shape = v.Find(words, vocabulary.Shapes) >= 0 && (!v.Parse(text).Has("average") || t.lengths != nil)
	t.unknown = remark.apart && !remark.follows && len(words) > 3 && !flagged && !v.About(text, vocabulary.Routine, vocabulary.Details, vocabulary.Harmless) && !beside
	if at := slices.IndexFunc(words, func(word string) bool { return strings.HasPrefix(word, "run") || strings.HasPrefix(word, "orient") }); at >= 0 {
		t.direction = v.ReadTitle(strings.Join(words[at:], " ")).Direction
	}
	if beside {
		t.lengths = nil
	}
	return t
}

// headingSpeaks deals with a cell that means nothing without its column's heading, such as a figure or a "yes".
func (r *reconciler) headingSpeaks(remark *remark, t *topics) bool {
	v, heading := r.v, remark.heading
	reading, err := number.Parse(remark.Text)
	saysYes := err == nil && reading.Value > 0 || strings.EqualFold(remark.Text, "yes") || strings.EqualFold(remark.Text, "y")
	switch {
	case heading == "" || v.About(heading, vocabulary.Comments, vocabulary.Statuses) && err != nil:
		return err == nil
	case v.About(heading, vocabulary.Openings) && !v.Parse(heading).Has("height") && !v.About(heading, vocabulary.Places, vocabulary.Limits):
		// A standard that has its own account of openings asks for them by name.
		t.doubts = saysYes || err != nil && !vocabulary.SaysNo(remark.Text) && wording.HasDigit(remark.Text)
	case vocabulary.SaysNo(remark.Text) && err != nil:
		t.doubts = v.About(heading, vocabulary.Conditions)
	case err == nil || saysYes:
		t.doubts = saysYes && v.About(heading, vocabulary.Unsuitable, vocabulary.Shapes)
	default:
		// Under another thing's heading, the words are about that thing.
		return v.About(heading, vocabulary.OtherThings, vocabulary.SignOff) && (strings.Count(remark.Text, " ") < 3 || !v.About(remark.Text, vocabulary.Negation, vocabulary.Changes)) && !v.About(heading, vocabulary.Locations) && v.ProductsWithin(remark.Text) == nil && !typeLetter.MatchString(remark.Text)
	}
	return true
}

// findMeasures gives each figure of a remark to the field that the words about it name, or keeps it as a length.
func (r *reconciler) findMeasures(text string, t *topics) {
	for _, q := range vocabulary.Quantities(text) {
		before, after := strings.Fields(q.Before), strings.Fields(q.After)
		around := strings.Join(slices.Concat(before[max(0, len(before)-3):], after[:min(2, len(after))]), " ")
		bare := q.Unit == "" && !strings.Contains(q.Text, ".") && q.Value < 300
		if isFormer(q.Before) || bare || r.v.About(around, vocabulary.Details, vocabulary.Limits, vocabulary.References) && !r.v.About(around, vocabulary.Changes) {
			continue
		}
		p := r.v.Parse(around)
		p.Words, p.Unit = slices.DeleteFunc(p.Words, func(word string) bool { return !r.v.IsHeadingWord(word) || word == "wall" || word == r.v.Element.Name }), q.Unit
		named := false
		for _, c := range r.v.Weigh(p, false) {
			f := c.Field
			if named || f == nil || f.Homes[0] != r.v.Element || f.WorseWhen == "" || f.Type != plan.Number || c.Score < vocabulary.Possible+1 {
				continue
			}
			if value, ok := r.v.Estimate(f, q.Text, ""); ok && f.IsTypical(value) {
				named, t.values = true, append(t.values, layout.Statement{Field: f, Fact: plan.Fact{Field: f.Field, Number: value, Text: q.Text}})
			}
		}
		if named {
			continue
		}
		if value, ok := r.v.Estimate(r.v.Size, q.Text, ""); ok && r.v.Size.IsTypical(value) {
			t.lengths = append(t.lengths, value)
		} else if q.Unit == "°" && q.Value > 0 {
			t.values = append(t.values, r.onlyFieldIn(q)...)
		}
	}
}

// onlyFieldIn gives a figure to the field of an element that is measured in its unit.
func (r *reconciler) onlyFieldIn(q vocabulary.Quantity) (found []layout.Statement) {
	for _, f := range r.v.Fields {
		if f.Unit == q.Unit && f.Homes[0] == r.v.Element && f.WorseWhen != "" {
			found = append(found, layout.Statement{Field: f, Fact: plan.Fact{Field: f.Field, Number: q.Value, Text: q.Text}})
		}
	}
	return found[:min(1, len(found))]
}

// findFlags finds the yes-or-no fields of an element that a remark names, as "no hold-downs" and "behind shower" do.
func (r *reconciler) findFlags(words []string, t *topics) (found bool) {
	for i := range words {
		for size := 1; size <= 3 && i+size <= len(words); size++ {
			phrase := strings.Join(words[i:i+size], " ")
			f := r.v.Lookup(phrase).Field
			if f == nil && r.v.Names(phrase, vocabulary.Unsuitable) {
				f = r.v.FlagFor(phrase)
			}
			if f == nil || f.Type != plan.Flag || f.Homes[0] != r.v.Element || f.WorseWhen == "" {
				continue
			}
			answer := "yes"
			if r.v.Find(words, vocabulary.Negation) >= 0 || vocabulary.SaysGone(strings.Join(words, " ")) ||
				f.WorseWhen == vocabulary.More && r.v.Find(words[max(0, i-3):i], vocabulary.Clear) >= 0 {
				answer = "no"
			}
			value, _ := r.v.Read(f, answer, vocabulary.Notation{}) // every flag reads both
			if hardest, _, _ := r.v.Extremes(f); value.Text == hardest.Text {
				t.values = append(t.values, layout.Statement{Field: f, Fact: value})
			}
			found = true
		}
	}
	return found
}

// changesTo gives the changes by which a remark goes against one wall. One that agrees with the wall gives none.
func (r *reconciler) changesTo(wall *layout.Node, t topics) (changes []plan.Change) {
	if own := wall.Above(r.v.Direction); t.doubts || t.direction != "" && r.v.Direction.IsChoice(t.direction) && len(r.v.Direction.Choices) > 0 && own.Name != t.direction {
		return noCredit(wall)
	}
	agreed := false
	for _, s := range t.values {
		switch held := wall.Inherited(s.Field.ID); {
		case held != nil && plan.Agree(*held, s.Fact):
			agreed = true
		case s.Field == r.v.Products && t.products > 1:
			return noCredit(wall) // which replaces which is not known, and the stronger must not help the plan
		case held == nil || s.Field.Worse(s.Fact, *held) >= 0:
			changes = append(changes, r.harder(wall, s.Field, s.Fact))
		}
	}
	for _, length := range t.lengths {
		switch size := r.sizeOf(wall); {
		case r.states(wall, length):
			agreed = true
		case length < size:
			changes = append(changes, r.harder(wall, r.v.Size, plan.Fact{Field: r.v.Size.Field, Number: length}))
		case t.shape:
			for _, own := range wall.Facts {
				if f := r.v.Fields[own.Field.ID]; f.WorseWhen == vocabulary.More && f.Unit == r.v.Size.Unit && f.IsTypical(length) && length > own.Number {
					changes = append(changes, r.harder(wall, f, plan.Fact{Field: f.Field, Number: length}))
				}
			}
		}
	}
	if changes == nil && !agreed && (t.changes || t.unknown || t.shape && !r.standsOut(wall)) {
		return noCredit(wall)
	}
	return changes
}

// states reports whether a length is one that the plan gives for a wall or its line.
func (r *reconciler) states(wall *layout.Node, length float64) bool {
	return slices.ContainsFunc(slices.Concat(wall.Facts, wall.Parent.Facts), func(f plan.Fact) bool {
		return f.Field.Unit == r.v.Size.Unit && math.Abs(f.Number-length) < 0.005 && (f.Field == r.v.Size.Field || f.Field.Running || length > r.sizeOf(wall))
	})
}

// standsOut reports whether a wall has a harder height, angle or the like than some other in its block, which shows
// that the designer has allowed for its shape.
func (r *reconciler) standsOut(wall *layout.Node) bool {
	others := wall.Above(r.v.Block).Beneath(r.v.Element)
	return slices.ContainsFunc(wall.Facts, func(own plan.Fact) bool {
		f := r.v.Fields[own.Field.ID]
		return f.WorseWhen == vocabulary.More && own.Number > 0 && slices.ContainsFunc(others, func(other *layout.Node) bool {
			held := other.Inherited(f.ID)
			return held == nil || f.Worse(own, *held) > 0
		})
	})
}
