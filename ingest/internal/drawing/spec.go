// Package drawing reads bracing plans: their views, bracing lines, brace tags, schedules, scale and notes.
//
// Offices draft in many ways, so nothing here looks for one style. The calculation says which lines, marks and products
// to look for, and a sheet's own habits, such as where a tag has its length, are learnt from what most of its tags do.
//
// Distances on a sheet are in points, and distances in the building in metres.
package drawing

import (
	"regexp"
	"slices"
	"strings"
)

// Spec is what a standard's drawings say, and where that goes in a plan: a pack's drawing.yaml.
type Spec struct {
	// Levels names the plan's levels.
	Levels struct {
		Block     string `yaml:"block"`
		Direction string `yaml:"direction"`
		Line      string `yaml:"line"`
		Brace     string `yaml:"brace"`
	} `yaml:"levels"`
	// Fields names the fields that a bracing plan shows.
	Fields struct {
		Storey   string `yaml:"storey"`
		Position string `yaml:"position"`
		Spacing  string `yaml:"spacing"`
		Widest   string `yaml:"widest"`
		Type     string `yaml:"type"`
		Length   string `yaml:"length"`
		Count    string `yaml:"count"`
	} `yaml:"fields"`
	// Claims are the designer's figures for a brace, and Ratings for its product. Neither holds for another brace.
	Claims  []string `yaml:"claims"`
	Ratings []string `yaml:"ratings"`
	// Spans gives, for each direction, the block's dimension over which its lines are spread.
	Spans map[string]Fact `yaml:"spans"`
	// Offset is how far a brace may stand from its line, in metres.
	Offset float64 `yaml:"offset"`

	// PlanWords mark the title of a bracing plan.
	PlanWords []string `yaml:"plan_words"`
	// LineWords may stand before a line's name.
	LineWords []string `yaml:"line_words"`
	// Openings begin the marks of doors and windows.
	Openings []string `yaml:"openings"`
	// Abbreviations are the short names that tags give products.
	Abbreviations map[string][]string `yaml:"abbreviations"`
	// Storeys lists the words by which a title names each value of the storey field.
	Storeys map[string][]string `yaml:"storeys"`
	// Buildings are the words by which a title or a file's name tells one building from another.
	Buildings []string `yaml:"buildings"`
	Facts     []Fact   `yaml:"facts"`
}

// Fact is a field that the notes on a drawing may state.
type Fact struct {
	Field string `yaml:"field"`
	// Also lists other fields with which a statement may agree, such as the cladding of another storey.
	Also   []string `yaml:"also"`
	Labels []string `yaml:"labels"`
	// Words are further ways to write each value. With them, a value is looked for anywhere in a description.
	Words map[string][]string `yaml:"words"`
	// Hints are words that decide only if no other does.
	Hints map[string][]string `yaml:"hints"`
	// Callouts state a value with no label, as on an elevation.
	Callouts map[string][]string `yaml:"callouts"`
	// Within is the difference that is too small to mention, in the field's unit.
	Within float64 `yaml:"within"`
	// Adds is set for a quantity that a drawing may give for all blocks together. Within is then a share of it.
	Adds bool `yaml:"adds"`
	// Assumed is the number that is taken where a plan gives none, or 0.
	Assumed float64 `yaml:"-"`
	// Demands are the designer's figures that were worked out from the fact.
	Demands []string `yaml:"demands"`
}

// FieldIDs lists every field that the spec names.
func (s *Spec) FieldIDs() []string {
	f := s.Fields
	ids := slices.Concat([]string{f.Storey, f.Position, f.Spacing, f.Widest, f.Type, f.Length, f.Count}, s.Claims,
		s.Ratings)
	facts := slices.Clone(s.Facts)
	for _, span := range s.Spans {
		facts = append(facts, span)
	}
	for _, fact := range facts {
		ids = slices.Concat(ids, []string{fact.Field}, fact.Also, fact.Demands)
	}
	slices.Sort(ids)
	return slices.DeleteFunc(slices.Compact(ids), func(id string) bool { return id == "" })
}

// Block is a storey or a wing, as it was calculated.
type Block struct {
	// Name is all that the calculation and its file call it, and Storey the value of its storey field.
	Name, Storey string
	Directions   []*Direction
}

// Braces counts the block's braces.
func (b *Block) Braces() int { return len(pairsOf(b)) }

// Direction is a block's parallel lines.
type Direction struct {
	// Span is the size of the building across the lines, or 0.
	Span  float64
	Lines []*Line
}

// Line is a bracing line. It has no Name if the calculation gives none.
type Line struct {
	Name   string
	Braces []*Brace
}

// Brace is a row of the calculation, or what a drawing says of one. What is not said is zero.
type Brace struct {
	Mark, Type string
	Length     float64
	Count      int
}

// anyOf matches any of some phrases as whole words, in any case, trying the longest first.
func anyOf(phrases []string) *regexp.Regexp {
	patterns := []string{`\x00`} // so that an empty list matches nothing
	for _, phrase := range slices.SortedStableFunc(slices.Values(phrases),
		func(a, b string) int { return len(b) - len(a) }) {
		patterns = append(patterns, strings.ReplaceAll(regexp.QuoteMeta(phrase), " ", `[\s.-]*`))
	}
	return regexp.MustCompile(`(?i)\b(?:` + strings.Join(patterns, "|") + `)\b`)
}
