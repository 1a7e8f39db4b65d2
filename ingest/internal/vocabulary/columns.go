package vocabulary

import (
	"strings"

	"bracecheck/ingest/internal/wording"
)

// Column maps one of the user's headings to a field.
type Column struct {
	Heading string
	// Field is any heading of ours, with a unit if need be, or "ignore".
	Field string
	// Values renames the column's values, as in "X=across; Y=along".
	Values string
}

// Ignored reports whether the user has said that the heading means nothing.
func (c Column) Ignored() bool { return wording.Fold(c.Field) == "ignore" }

func (c Column) renames() map[string]string {
	if c.Values == "" {
		return nil
	}
	renames := map[string]string{}
	for pair := range strings.SplitSeq(c.Values, ";") {
		theirs, ours, _ := strings.Cut(pair, "=")
		renames[wording.Fold(theirs)] = strings.TrimSpace(ours)
	}
	return renames
}
