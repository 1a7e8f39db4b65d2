package load

import (
	"bracecheck/ingest"
)

// packFormat is the version of the pack file format. A pack that states none is of format 1.
const packFormat = 1

// packSpec is pack.yaml.
type packSpec struct {
	Format  int      `yaml:"format"`
	Title   string   `yaml:"title"`
	Edition Scalar   `yaml:"edition"`
	Names   []string `yaml:"names"`
	Default bool     `yaml:"default"`
	// AddsTo makes this pack's rules part of another's. Uses starts this one from another's fields and values.
	AddsTo Scalar `yaml:"adds_to"`
	Uses   Scalar `yaml:"uses"`
	// OnlyCase keeps one of the used pack's cases, which leaves this pack with none.
	OnlyCase   Scalar             `yaml:"only_case"`
	Borrows    []Scalar           `yaml:"borrows"`
	Cases      []string           `yaml:"cases"`
	Levels     []LevelSpec        `yaml:"levels"`
	Tables     Ordered[TableSpec] `yaml:"tables"`
	Cautions   []string           `yaml:"cautions"`
	NotCovered []string           `yaml:"not_covered"`
}

// LevelSpec is one of the levels in pack.yaml.
type LevelSpec struct {
	ingest.Level `yaml:",inline"`
	Called       Scalar  `yaml:"called"`
	OrderBy      Scalar  `yaml:"order_by"`
	MergeWithin  float64 `yaml:"merge_within"`
}

// TableSpec is one of the tables in pack.yaml.
type TableSpec struct {
	Title   string              `yaml:"title"`
	Origin  string              `yaml:"origin"`
	Text    []string            `yaml:"text"`
	Choices map[string][]string `yaml:"choices"`
	Unique  []string            `yaml:"unique"`
	Valid   []struct {
		Require Scalar `yaml:"require"`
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
