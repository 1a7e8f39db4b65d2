package ingest

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// Column maps one of the user's headings to a field.
type Column struct {
	Heading string `csv:"heading"`
	// Field is any heading of ours, with a unit if need be, or "ignore".
	Field string `csv:"field"`
	// Values renames the column's values, as in "X=across; Y=along".
	Values string `csv:"values"`
}

// ReadColumns reads a saved map of headings. Each field must be known to one of the schemas.
func ReadColumns(name string, data []byte, schemas []*Schema) ([]Column, error) {
	list, err := ReadList(name, data)
	if err != nil {
		return nil, err
	}
	var columns []Column
	if err := list.Decode(&columns, "heading", "field"); err != nil {
		return nil, err
	}
	mapped := wording.Set{}
	for i, column := range columns {
		if mapped.Has(column.Heading) {
			return nil, fmt.Errorf("%s:%d: %q is already mapped", name, list.Rows[i], column.Heading)
		}
		mapped[wording.Fold(column.Heading)] = true
		for pair := range strings.SplitSeq(column.Values, ";") {
			if _, ours, _ := strings.Cut(pair, "="); strings.TrimSpace(pair) != "" && strings.TrimSpace(ours) == "" {
				return nil, fmt.Errorf("%s:%d: %q does not rename a value; write theirs=ours, with a semicolon "+
					"between pairs", name, list.Rows[i], pair)
			}
		}
		if wording.Fold(column.Heading) == "" {
			return nil, fmt.Errorf("%s:%d: the heading is blank", name, list.Rows[i])
		}
		if !vocabulary.Column(column).Ignored() && !slices.ContainsFunc(schemas, func(s *Schema) bool {
			return s.vocabulary().Knows(column.Field)
		}) {
			return nil, fmt.Errorf("%s:%d: %q is not a field of any standard; \"bracecheck rules fields\" lists them",
				name, list.Rows[i], column.Field)
		}
	}
	return columns, nil
}
