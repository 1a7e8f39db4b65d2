package compile

import (
	"bracecheck/ingest"
	"bracecheck/rules/internal/load"
)

type fieldSpec struct {
	ingest.Field `yaml:",inline"`
	AlsoOn       []string      `yaml:"also_on"`
	Assume       load.Scalar   `yaml:"assume"`
	Adds         bool          `yaml:"adds"`
	ListedIn     []load.Scalar `yaml:"listed_in"`
	ThicknessIn  load.Scalar   `yaml:"thickness_in"`
	Note         string        `yaml:"note"`
	// Rare fields are read, but left out of the template.
	Rare        bool          `yaml:"rare"`
	Uncommon    bool          `yaml:"uncommon"`
	ZeroMeans   string        `yaml:"zero_means"`
	Ordered     bool          `yaml:"ordered"`
	BeyondScope []load.Scalar `yaml:"beyond_scope"`
}

type testSpec struct {
	Each      load.Scalar   `yaml:"each"`
	When      load.Scalar   `yaml:"when"`
	Actual    load.Scalar   `yaml:"actual"`
	AtLeast   load.Scalar   `yaml:"at_least"`
	AtMost    load.Scalar   `yaml:"at_most"`
	Require   load.Scalar   `yaml:"require"`
	Unit      load.Scalar   `yaml:"unit"`
	Mark      load.Scalar   `yaml:"mark"`
	Says      load.Scalar   `yaml:"says"`
	WarnWhen  load.Scalar   `yaml:"warn_when"`
	Otherwise load.Scalar   `yaml:"otherwise"`
	Cells     []load.Scalar `yaml:"cells"`
	Asks      load.Scalar   `yaml:"asks"`
	IfMissing load.Scalar   `yaml:"if_missing"`
	Audit     load.Scalar   `yaml:"audit"`
	Nominal   load.Scalar   `yaml:"nominal"`
}

type ruleSpec struct {
	Standard     load.Scalar               `yaml:"standard"`
	Title        string                    `yaml:"title"`
	Clause       load.Scalar               `yaml:"clause"`
	OtherClauses load.Ordered[load.Scalar] `yaml:"other_clauses"`
	Why          string                    `yaml:"why"`
	Remedy       string                    `yaml:"remedy"`
	Cases        []load.Scalar             `yaml:"cases"`
	Advice       bool                      `yaml:"advice"`
	Strength     bool                      `yaml:"strength"`
	Test         testSpec                  `yaml:",inline"`
	Tests        []testSpec                `yaml:"tests"`
	Examples     []exampleSpec             `yaml:"examples"`
}

type exampleSpec struct {
	Given  load.Ordered[load.Scalar] `yaml:"given"`
	Plan   load.Scalar               `yaml:"plan"`
	Expect load.Scalar               `yaml:"expect"`
	Actual *float64                  `yaml:"actual"`
	Limit  *float64                  `yaml:"limit"`
}

type noteSpec struct {
	Each load.Scalar `yaml:"each"`
	When load.Scalar `yaml:"when"`
	Says load.Scalar `yaml:"says"`
	// Unchecked lists the note under what was not checked, rather than under what was assumed.
	Unchecked bool `yaml:"unchecked"`
	Advice    bool `yaml:"advice"`
	Finding   bool `yaml:"finding"`
}
