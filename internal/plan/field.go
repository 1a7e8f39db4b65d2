package plan

// Level is one tier of a plan's tree, such as a block or a line.
type Level struct {
	Name   string `yaml:"name"`
	Parent string `yaml:"parent"`
	// Headings are other names for the level's key column.
	Headings []string `yaml:"headings"`
	// Choices, if any, are the only names allowed: each is a name followed by its other spellings.
	Choices [][]string `yaml:"choices"`
	// MadeBy lists the fields that show a row to hold such a subject even without a key.
	MadeBy []string `yaml:"made_by"`
	// Numbered levels do not continue a blank key from the row above.
	Numbered bool `yaml:"numbered"`
	// Repeats keeps rows with the same name apart instead of joining them.
	Repeats bool `yaml:"repeats"`
	// Slot drops a subject that has a name and nothing else, as on a printed form.
	Slot bool `yaml:"slot"`
	// InChildName is a pattern whose first group finds this level's name in its child's label.
	InChildName string `yaml:"in_child_name"`
}

// FieldType is the kind of value that a field holds.
type FieldType string

// The field types.
const (
	Number FieldType = "number"
	Text   FieldType = "text"
	Choice FieldType = "choice"
	Flag   FieldType = "flag"
)

// Field is one input that a plan can give.
type Field struct {
	ID    string `yaml:"-"`
	Label string `yaml:"label"`
	// Levels are the levels that the field belongs to; nearly always one.
	Levels   []string   `yaml:"-"`
	Type     FieldType  `yaml:"type"`
	Unit     string     `yaml:"unit"`
	Headings []string   `yaml:"headings"`
	Choices  [][]string `yaml:"choices"`
	Min      *float64   `yaml:"min"`
	Max      *float64   `yaml:"max"`
	Whole    bool       `yaml:"whole"`
	// Large values run to thousands, so "1,176" is not a little over one.
	Large bool `yaml:"large"`
	// Running distances, such as positions, may pass 100 m without being millimetres.
	Running bool `yaml:"running"`
	// ZeroIsBlank reads 0 as not given, as on a blank form.
	ZeroIsBlank bool `yaml:"zero_is_blank"`
	// Own fields are never inherited: they must stand on their subject's row.
	Own bool `yaml:"own"`
	// Seldom marks a field that few plans give.
	// Where its heading stands over nothing readable, it means something else.
	Seldom bool `yaml:"-"`
	// Strip holds patterns removed from a text value that is not listed as typed.
	Strip []string `yaml:"strip"`
	// Thicknesses gives, for a listed name, the millimetres that it is made in. With another, it is not that name.
	Thicknesses map[string][]float64 `yaml:"-"`
	// Listed holds the known names of a text field. Spelling variants are read as these.
	Listed []string `yaml:"-"`
}
