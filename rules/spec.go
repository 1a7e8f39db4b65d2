package rules

import (
	"errors"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// packFormat is the version of the pack file format. A pack that states none is of format 1.
const packFormat = 1

// A scalar is YAML text exactly as typed (so clause 5.10 is not 5.1), with its line.
type scalar struct {
	text string
	line int
}

func (s *scalar) UnmarshalYAML(node ast.Node) error {
	s.line = node.GetToken().Position.Line
	switch n := node.(type) {
	case *ast.NullNode:
	case *ast.StringNode:
		s.text = n.Value
	case *ast.LiteralNode:
		s.text = n.Value.Value
	case ast.ScalarNode:
		s.text = n.GetToken().Value
	default:
		return &yaml.SyntaxError{Message: "one value is needed here; put a formula in quotes if it starts with a bracket or holds a colon", Token: node.GetToken()}
	}
	s.text = strings.TrimSpace(s.text)
	return nil
}

func (s scalar) or(other scalar) scalar {
	if s.text == "" {
		return other
	}
	return s
}

// ordered is a YAML mapping that keeps its order and its lines.
type ordered[T any] []item[T]

type item[T any] struct {
	key   string
	line  int
	value T
}

func (o *ordered[T]) UnmarshalYAML(node ast.Node) error {
	mapping, ok := node.(ast.MapNode)
	if !ok {
		return &yaml.SyntaxError{Message: "names, each with a colon, are needed here", Token: node.GetToken()}
	}
	for pairs := mapping.MapRange(); pairs.Next(); {
		key := pairs.Key().GetToken()
		next := item[T]{key: key.Value, line: key.Position.Line}
		if err := yaml.NodeToValue(pairs.Value(), &next.value, yaml.Strict()); err != nil {
			return err
		}
		*o = append(*o, next)
	}
	return nil
}

func (f *packFile) decode(into any) error {
	err := yaml.UnmarshalWithOptions(f.text(), into, yaml.Strict())
	var placed yaml.Error
	if errors.As(err, &placed) && placed.GetToken() != nil {
		return formula.At(f.at(placed.GetToken().Position.Line), errors.New(strings.Replace(placed.GetMessage(), "unknown field", "unknown key", 1)))
	}
	return formula.At(f.at(1), err)
}

type packSpec struct {
	Format  int      `yaml:"format"`
	Title   string   `yaml:"title"`
	Edition scalar   `yaml:"edition"`
	Names   []string `yaml:"names"`
	Default bool     `yaml:"default"`
	// AddsTo makes this pack's rules part of another's. Uses starts this one from another's fields and values.
	AddsTo scalar `yaml:"adds_to"`
	Uses   scalar `yaml:"uses"`
	// OnlyCase keeps one of the used pack's cases, which leaves this pack with none.
	OnlyCase   scalar             `yaml:"only_case"`
	Borrows    []scalar           `yaml:"borrows"`
	Cases      []string           `yaml:"cases"`
	Levels     []levelSpec        `yaml:"levels"`
	Tables     ordered[tableSpec] `yaml:"tables"`
	Cautions   []string           `yaml:"cautions"`
	NotCovered []string           `yaml:"not_covered"`
}

type levelSpec struct {
	ingest.Level `yaml:",inline"`
	Called       scalar  `yaml:"called"`
	OrderBy      scalar  `yaml:"order_by"`
	MergeWithin  float64 `yaml:"merge_within"`
}

type tableSpec struct {
	Title   string              `yaml:"title"`
	Origin  string              `yaml:"origin"`
	Text    []string            `yaml:"text"`
	Choices map[string][]string `yaml:"choices"`
	Unique  []string            `yaml:"unique"`
	Valid   []struct {
		Require scalar `yaml:"require"`
		Says    string `yaml:"says"`
	} `yaml:"valid"`
	UserList *struct {
		Name     string            `yaml:"name"`
		Required []string          `yaml:"required"`
		Defaults map[string]string `yaml:"defaults"`
		// Keeps are the columns in which a blank takes the value of the row that is replaced.
		Keeps []string `yaml:"keeps"`
	} `yaml:"user_list"`
}

type fieldSpec struct {
	ingest.Field `yaml:",inline"`
	AlsoOn       []string `yaml:"also_on"`
	Assume       scalar   `yaml:"assume"`
	Adds         bool     `yaml:"adds"`
	ListedIn     []scalar `yaml:"listed_in"`
	Note         string   `yaml:"note"`
	// Rare fields are read, but left out of the template.
	Rare        bool     `yaml:"rare"`
	Uncommon    bool     `yaml:"uncommon"`
	Ordered     bool     `yaml:"ordered"`
	BeyondScope []scalar `yaml:"beyond_scope"`
}

type testSpec struct {
	Each      scalar   `yaml:"each"`
	When      scalar   `yaml:"when"`
	Actual    scalar   `yaml:"actual"`
	AtLeast   scalar   `yaml:"at_least"`
	AtMost    scalar   `yaml:"at_most"`
	Require   scalar   `yaml:"require"`
	Unit      scalar   `yaml:"unit"`
	Mark      scalar   `yaml:"mark"`
	Says      scalar   `yaml:"says"`
	WarnWhen  scalar   `yaml:"warn_when"`
	Otherwise scalar   `yaml:"otherwise"`
	Cells     []scalar `yaml:"cells"`
	Asks      scalar   `yaml:"asks"`
	Audit     scalar   `yaml:"audit"`
}

type ruleSpec struct {
	Standard     scalar          `yaml:"standard"`
	Title        string          `yaml:"title"`
	Clause       scalar          `yaml:"clause"`
	OtherClauses ordered[scalar] `yaml:"other_clauses"`
	Why          string          `yaml:"why"`
	Remedy       string          `yaml:"remedy"`
	Cases        []scalar        `yaml:"cases"`
	Advice       bool            `yaml:"advice"`
	Strength     bool            `yaml:"strength"`
	Test         testSpec        `yaml:",inline"`
	Tests        []testSpec      `yaml:"tests"`
	Examples     []exampleSpec   `yaml:"examples"`
}

type exampleSpec struct {
	Given  ordered[scalar] `yaml:"given"`
	Plan   scalar          `yaml:"plan"`
	Expect scalar          `yaml:"expect"`
	Actual *float64        `yaml:"actual"`
	Limit  *float64        `yaml:"limit"`
}

type noteSpec struct {
	Each scalar `yaml:"each"`
	When scalar `yaml:"when"`
	Says scalar `yaml:"says"`
	// Unchecked lists the note under what was not checked, rather than under what was assumed.
	Unchecked bool `yaml:"unchecked"`
	Advice    bool `yaml:"advice"`
	Finding   bool `yaml:"finding"`
}
