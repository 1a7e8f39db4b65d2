package answers

import (
	"fmt"
	"math"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules"
)

const (
	unansweredNote = "unanswered"
	// The outer lines may each stand a metre in from the ends of a building, and a wall may run on past them.
	// A sheet that was printed one size smaller, at 71%, is still outside this.
	mostWallToSpan, wallPastSpan = 1.25, 1.0
)

type blank struct {
	subject *ingest.Subject
	field   *rules.Field
}

// unanswered lists the blanks that a rule would take for a zero, only because the subjects beside them have been given
// answers. A designer's blank among figures means "none". An officer's means "not known".
func unanswered(pack *rules.Pack, parent *ingest.Subject, isAnswer func(*ingest.Fact) bool) (blanks []blank) {
	for _, field := range pack.Fields {
		if field.ZeroMeans == "" {
			continue
		}
		var lacking []blank
		answered, stated := false, false
		for _, child := range parent.Children {
			if fact := child.Fact(field.ID); fact != nil {
				answered, stated = answered || isAnswer(fact), stated || !isAnswer(fact)
			} else if slices.Contains(field.Levels, child.Level) {
				lacking = append(lacking, blank{child, field})
			}
		}
		if answered && !stated {
			blanks = append(blanks, lacking...)
		}
	}
	for _, child := range parent.Children {
		if len(child.Children) > 0 {
			blanks = append(blanks, unanswered(pack, child, isAnswer)...)
		}
	}
	return blanks
}

func (c *completion) askOfBlanks() {
	keys := keysIn(c.pack, c.plan.Root)
	for _, b := range unanswered(c.pack, c.plan.Root, func(fact *ingest.Fact) bool { return c.sources[fact.Source] }) {
		c.plan.Notes = append(c.plan.Notes, ingest.Note{
			Doubt: ingest.Omission, Kind: unansweredNote, Cell: b.subject.Cell,
			Text: fmt.Sprintf("%s is not given for %s. What is it, or is the %s %s?", b.field.Label,
				Word(c.pack, Answer{Keys: keys[b.subject]}).About(), b.subject.Level, b.field.ZeroMeans),
		})
	}
}

// checkScale doubts measured lines that span much less than the walls which run across them. Too small a scale brings
// the lines closer together, and would pass spacing that is too wide.
func (c *completion) checkScale(storey rules.Subject) {
	diagram := c.pack.Diagram
	for _, group := range storey.Children() {
		c.checkScale(group)
		least, most, source := math.Inf(1), math.Inf(-1), ""
		for _, line := range bracingLines(diagram, group) {
			position := diagram.Position.Of(line)
			if !position.IsNumber {
				least = math.Inf(-1) // a line without a position could be anywhere
			}
			least, most = min(least, position.Number), max(most, position.Number)
			if measured := c.measured[line.Source()]; measured != "" {
				source = measured
			}
		}
		if source == "" {
			continue
		}
		if longest, what := crossingLength(diagram, storey, group); longest.Number > mostWallToSpan*(most-least)+wallPastSpan {
			c.plan.Notes = append(c.plan.Notes, ingest.Note{
				Doubt: ingest.Omission, Kind: "measured-scale", Cell: group.Cell(),
				Text: fmt.Sprintf("%s: the lines span %.4g m, by %s, but %s is %.4g m. Is the scale right?",
					group.Title(), most-least, source, what, longest.Number),
			})
		}
	}
}

func bracingLines(diagram *rules.Diagram, group rules.Subject) (lines []rules.Subject) {
	for _, child := range group.Children() {
		if child.Level() == diagram.Level {
			lines = append(lines, child.Members()...)
		}
	}
	return lines
}

// crossingLength gives the greatest length that the plan itself states across a group's lines, and says what it is.
func crossingLength(diagram *rules.Diagram, storey, group rules.Subject) (longest rules.Figure, what string) {
	if diagram.Span != nil {
		longest, what = diagram.Span.Of(group), "the building, that way,"
	}
	for _, other := range storey.Children() {
		if other == group || diagram.Length == nil {
			continue
		}
		for _, line := range bracingLines(diagram, other) {
			if length := diagram.Length.Of(line); length.IsNumber && length.Number > longest.Number {
				longest, what = length, "the wall on "+line.Level()+" "+line.Name()+", which crosses them,"
			}
		}
	}
	return longest, what
}
