package rules

import (
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/document"
)

// packFormat is the version of the pack file format. A pack that states none is of format 1.
const packFormat = 1

// A scalar is YAML text exactly as typed (so clause 5.10 is not 5.1), with its line.
type scalar struct {
	text string
	line int
}

func (s *scalar) ReadNode(node *document.Node) error {
	s.text, s.line = strings.TrimSpace(node.Text), node.Line
	return node.One()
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

func (o *ordered[T]) ReadNode(node *document.Node) error {
	if len(node.Keys) > 0 {
		*o = make(ordered[T], len(node.Keys))
	}
	for i, key := range node.Keys {
		next := &(*o)[i]
		next.key, next.line = key.Text, key.Line
		if err := node.Items[i].Decode(&next.value); err != nil {
			return err
		}
	}
	return node.Named()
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
	ThicknessIn  scalar   `yaml:"thickness_in"`
	Note         string   `yaml:"note"`
	// Rare fields are read, but left out of the template.
	Rare        bool     `yaml:"rare"`
	Uncommon    bool     `yaml:"uncommon"`
	ZeroMeans   string   `yaml:"zero_means"`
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
	IfMissing scalar   `yaml:"if_missing"`
	Audit     scalar   `yaml:"audit"`
	Nominal   scalar   `yaml:"nominal"`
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
