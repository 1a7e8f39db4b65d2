package ingest

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/parser"

	"bracecheck/ingest/internal/vocabulary"
)

// savedFormat is the version of the file that a saved layout is kept in.
const savedFormat = 1

const savedPreface = `# A layout for bracecheck: what one office's headings, labels and titles mean.
# It starts as the reader's own guess, so look over every line. Then put it in a folder, and name that with --layouts.
# It is used for each file that has a table with these headings, wherever that stands.
#
#   field: Length (mm)          any that "bracecheck rules fields" lists, with a unit if need be
#   field: Wind demand across   a label's field may end in a direction
#   field: Block                for a column or a label that names a storey or a wing; likewise Direction and Line
#   field: ignore               for what has no bearing; "" leaves it to the reader
#   values: X=across; Y=along   beneath a field, to rename what the cells say
#   direction: across           beneath a title, for the rows that it heads; likewise block
`

// Bytes gives the layout as a file that a person can edit.
func (s *SavedLayout) Bytes() ([]byte, error) {
	body, err := yaml.MarshalWithOptions(s, yaml.IndentSequence(true))
	return append([]byte(savedPreface), body...), err
}

// ReadLayout reads a saved layout. Each field that it names must be known to one of the schemas.
func ReadLayout(name string, data []byte, schemas []*Schema) (*SavedLayout, error) {
	s := &SavedLayout{}
	err := yaml.UnmarshalWithOptions(data, s, yaml.Strict())
	if fault, placed := errors.AsType[yaml.Error](err); placed && fault.GetToken() != nil {
		return nil, fmt.Errorf("%s:%d: %s; check this line's spelling and indent, and put any text that has a colon in quotes",
			name, fault.GetToken().Position.Line, fault.GetMessage())
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	s.Name = name
	if path, problem := s.firstFault(schemas); problem != "" {
		return nil, fmt.Errorf("%s:%d: %s", name, lineOf(data, path), problem)
	}
	return s, nil
}

// firstFault says what is wrong with a layout, if anything, and gives the YAML path of the place.
func (s *SavedLayout) firstFault(schemas []*Schema) (path, problem string) {
	if s.Format != savedFormat {
		return "$.format", fmt.Sprintf("this is not a layout of format %d, which is the one that this version reads", savedFormat)
	}
	if len(s.Tables) == 0 {
		return "$.tables", "a layout needs a table, by whose headings to know its files"
	}
	for i, t := range s.Tables {
		if path = fmt.Sprintf("$.tables[%d]", i); len(t.Columns) < 2 {
			return path, "a table needs at least two columns"
		} else if slices.ContainsFunc(s.Tables[:i], t.hasSameHeadings) {
			return path, "an earlier table has the same headings, so this one would never be used"
		}
		for j, c := range t.Columns {
			if key, problem := meaningFault(c.meaning(), schemas); problem != "" {
				return fmt.Sprintf("%s.columns[%d].%s", path, j, key), problem
			}
		}
	}
	for i, label := range s.Labels {
		if key, problem := meaningFault(label.meaning(), schemas); problem != "" {
			return fmt.Sprintf("$.labels[%d].%s", i, key), problem
		}
	}
	return "", ""
}

func meaningFault(c vocabulary.Column, schemas []*Schema) (key, problem string) {
	for pair := range strings.SplitSeq(c.Values, ";") {
		if _, ours, _ := strings.Cut(pair, "="); strings.TrimSpace(pair) != "" && strings.TrimSpace(ours) == "" {
			return "values", fmt.Sprintf("%q does not rename a value; write theirs=ours, with a semicolon between pairs", pair)
		}
	}
	if c.Field != "" && !slices.ContainsFunc(schemas, func(schema *Schema) bool {
		_, understood := schema.vocabulary().Resolve(c)
		return understood
	}) {
		return "field", fmt.Sprintf("%q, given for %q, is not a field of any standard; \"bracecheck rules fields\" lists them",
			c.Field, c.Heading)
	}
	return "", ""
}

// lineOf gives the line on which a YAML path leads to a value, or else the first.
func lineOf(data []byte, path string) int {
	file, unparsed := parser.ParseBytes(data, 0)
	steps, err := yaml.PathString(path)
	if unparsed != nil || err != nil {
		return 1
	}
	if node, _ := steps.FilterFile(file); node != nil {
		return node.GetToken().Position.Line
	}
	return 1
}

func (c SavedColumn) meaning() vocabulary.Column {
	return vocabulary.Column{Heading: c.Heading, Field: c.Field, Values: c.Values}
}

func (l SavedLabel) meaning() vocabulary.Column {
	return vocabulary.Column{Heading: l.Label, Field: l.Field, Values: l.Values}
}
