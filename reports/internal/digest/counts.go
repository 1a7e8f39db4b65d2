package digest

import (
	"strconv"
	"strings"

	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Counts is the number of results of each status.
type Counts struct {
	Pass      int `json:"pass"`
	Fail      int `json:"fail"`
	Warn      int `json:"warn"`
	Unchecked int `json:"unchecked"`
	Waived    int `json:"waived"`
}

func (c *Counts) count(status rules.Status) {
	switch status {
	case rules.Pass:
		c.Pass++
	case rules.Fail:
		c.Fail++
	case rules.Warn:
		c.Warn++
	case rules.Unchecked:
		c.Unchecked++
	case rules.Waived:
		c.Waived++
	}
}

// Add adds other counts to these.
func (c *Counts) Add(other Counts) {
	c.Pass += other.Pass
	c.Fail += other.Fail
	c.Warn += other.Warn
	c.Unchecked += other.Unchecked
	c.Waived += other.Waived
}

// RuleCounts counts the results of one rule.
type RuleCounts struct {
	ID, Title, Clause string
	Counts
}

// String words a plan's results, such as "2 failed, 1 warning, 96 passed".
func (c Counts) String() string {
	var parts []string
	for _, part := range []struct {
		n    int
		text string
	}{
		{c.Fail, strconv.Itoa(c.Fail) + " failed"},
		{c.Unchecked, strconv.Itoa(c.Unchecked) + " not checked"},
		{c.Warn, words.Plural(c.Warn, "warning")},
		{c.Waived, strconv.Itoa(c.Waived) + " waived"},
		{c.Pass, strconv.Itoa(c.Pass) + " passed"},
	} {
		if part.n > 0 {
			parts = append(parts, part.text)
		}
	}
	return strings.Join(parts, ", ")
}
