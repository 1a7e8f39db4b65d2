package answers

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Overriding is the source of values that the user has set for every plan. An answer gives way to them without a word.
const Overriding = "--set"

// Complete gives a plan its answers. It never replaces a value, and never adds a subject that holds bracing.
func (s *Set) Complete(file *ingest.File, plan *ingest.Plan) error {
	pack, err := s.library.Pack(plan.Standard)
	if err != nil {
		return err
	}
	c := &completion{plan: plan, pack: pack, sources: map[string]bool{}, measured: map[*ingest.Subject]string{}}
	current, revised := s.For(file, plan.Name)
	if len(revised) > 0 {
		c.note(ingest.Remark, "", "Answers that were given for another revision of this file were not used.")
	}
	for i, answer := range current {
		if !strings.EqualFold(baseOf(answer.Plan), baseOf(OwnerOf(file, plan.Name).Plan)) && answer.Checksum != "" {
			current[i].Source += ", for the same file under the name " + answer.Plan
		}
	}
	if err := c.sortMembers(plan.Root, current); err != nil {
		return err
	}
	for _, answer := range current {
		if answer.Field == "" {
			continue
		}
		if err := c.supply(answer); err != nil {
			return fmt.Errorf("%s: %w", answer.Source, err)
		}
	}
	if len(c.sources) > 0 {
		c.askOfBlanks()
	}
	if len(c.measured) > 0 && pack.Diagram != nil {
		c.checkScale(pack.Evaluate(plan, 1).Root())
	}
	return nil
}

type completion struct {
	plan *ingest.Plan
	pack *rules.Pack
	// sources are those of the answers that were used. measured has the source for each subject that was measured.
	sources  map[string]bool
	measured map[*ingest.Subject]string
}

func (c *completion) note(doubt ingest.Doubt, kind, text string) {
	c.plan.Notes = append(c.plan.Notes, ingest.Note{Doubt: doubt, Kind: kind, Text: text})
}

// find gives the subjects from the plan down to the one that the keys name, for each that they could name.
func find(chain []*ingest.Subject, keys []Key) (found [][]*ingest.Subject) {
	if len(keys) == 0 {
		return [][]*ingest.Subject{chain}
	}
	for _, child := range chain[len(chain)-1].Children {
		if child.Level == keys[0].Level && (keys[0].Name == "" || strings.EqualFold(child.Name, keys[0].Name)) {
			found = append(found, find(append(slices.Clip(chain), child), keys[1:])...)
		}
	}
	return found
}

// HasPlace reports whether a plan, as it is now read, has the subject that an answer is about.
func (a Answer) HasPlace(root *ingest.Subject) bool {
	return len(find([]*ingest.Subject{root}, a.Keys)) > 0
}

func (c *completion) supply(answer Answer) error {
	field, found := fieldOf(c.pack, answer.Field), find([]*ingest.Subject{c.plan.Root}, answer.Keys)
	q := Word(c.pack, answer)
	about := strings.TrimSuffix(q.Heading+" of "+q.About(), " of ")
	lacking := slices.DeleteFunc(slices.Clone(found), func(chain []*ingest.Subject) bool {
		return stated(chain, answer.Field) != nil
	})
	if field == nil || len(found) == 0 || len(lacking) > 1 {
		c.note(ingest.Caution, "unused-answer", fmt.Sprintf(
			"The answer for %s (%s) was not used, because the plan has no one place for it.", about, answer.Source))
		return nil
	}
	fact, err := readValue(c.pack, field.ID, answer.Value)
	if err != nil {
		return err
	}
	if len(lacking) == 0 {
		if given := stated(found[0], field.ID); given.Source != Overriding && given.String() != fact.String() {
			c.plan.Notes = append(c.plan.Notes, ingest.Note{
				Doubt: ingest.Omission, Kind: "contradicted-answer", Cell: given.Cell,
				Text: fmt.Sprintf("%s is given as %s, but the answer (%s) is %s. Which is right?",
					about, given, answer.Source, fact),
			})
		}
		return nil
	}
	subject := lacking[0][len(answer.Keys)]
	if fact.Source = answer.Source; answer.Mark.Page > 0 {
		fact.Source = fmt.Sprintf("measuring on page %d of the drawings%s", answer.Mark.Page, answer.Mark.AtScale())
		c.measured[subject] = fact.Source
	}
	c.sources[fact.Source] = true
	subject.Put(fact)
	c.plan.Supplied = append(c.plan.Supplied,
		ingest.Supplied{Path: answer.path(), Field: field.Label, Value: fact.String(), Source: fact.Source})
	return nil
}

// stated gives the value that the last subject of a chain has, or inherits.
func stated(chain []*ingest.Subject, field string) *ingest.Fact {
	for _, subject := range slices.Backward(chain) {
		if fact := subject.Fact(field); fact != nil {
			return fact
		}
	}
	return nil
}

// sortMembers shares out the members of each nameless subject, such as lines with no direction. It waits until
// all of them are answered, since a direction with only some of its lines would fail wrongly.
func (c *completion) sortMembers(parent *ingest.Subject, answers []Answer) error {
	if !slices.ContainsFunc(answers, func(a Answer) bool { return a.Group != "" }) {
		return nil
	}
	for _, child := range slices.Clone(parent.Children) {
		if !isNameless(c.pack, child) {
			if err := c.sortMembers(child, answers); err != nil {
				return err
			}
			continue
		}
		byMember := map[*ingest.Subject]Answer{}
		for _, answer := range answers {
			for _, chain := range find([]*ingest.Subject{c.plan.Root}, answer.Keys) {
				if last := len(chain) - 1; answer.Group == child.Level && last > 0 && chain[last-1] == child {
					byMember[chain[last]] = answer
				}
			}
		}
		if len(byMember) > 0 && len(byMember) == len(child.Children) {
			if err := c.shareOut(parent, child, byMember); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *completion) shareOut(parent, nameless *ingest.Subject, byMember map[*ingest.Subject]Answer) error {
	level := levelOf(c.pack, nameless.Level)
	parent.Children = slices.DeleteFunc(parent.Children, func(s *ingest.Subject) bool { return s == nameless })
	// A value beside a label is for the whole schedule, as it is in a plan that names these subjects.
	var labelled, inRows []ingest.Fact
	for _, fact := range nameless.Facts {
		if standsInRows(nameless, fact.Cell) {
			inRows = append(inRows, fact)
		} else {
			labelled = append(labelled, fact)
		}
	}
	for _, member := range nameless.Children {
		answer := byMember[member]
		at := slices.IndexFunc(level.Choices, func(spellings []string) bool {
			return slices.ContainsFunc(spellings, func(name string) bool { return ingest.SameName(name, answer.Value) })
		})
		if at < 0 {
			return fmt.Errorf("%s: %w", answer.Source, Word(c.pack, answer).notAnOption())
		}
		name := level.Choices[at][0]
		if len(find([]*ingest.Subject{parent}, []Key{{level.Name, name}})) == 0 {
			group := *nameless
			group.Name, group.Named, group.Facts, group.Children = name, true, slices.Clone(labelled), nil
			parent.Children = append(parent.Children, &group)
		}
		group := find([]*ingest.Subject{parent}, []Key{{level.Name, name}})[0][1]
		group.Children = append(group.Children, member)
		c.plan.Supplied = append(c.plan.Supplied,
			ingest.Supplied{Path: answer.path(), Field: LevelHeading(level.Name), Value: name, Source: answer.Source})
	}
	for _, fact := range inRows {
		c.plan.Notes = append(c.plan.Notes, ingest.Note{
			Doubt: ingest.Omission, Kind: "unplaced-value", Cell: fact.Cell,
			Text: fmt.Sprintf("%s (%s) was not used, because the plan does not say which %s it is for.",
				fact.Field.Label, fact, level.Name),
		})
	}
	return nil
}

func standsInRows(subject *ingest.Subject, cell ingest.Cell) bool {
	return subject.Row() == ingest.Cell{Sheet: cell.Sheet, Row: cell.Row} ||
		slices.ContainsFunc(subject.Children, func(child *ingest.Subject) bool { return standsInRows(child, cell) })
}
