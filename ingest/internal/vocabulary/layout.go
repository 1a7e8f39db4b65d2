package vocabulary

// Layout is what a standard's customary sheets look like, beyond their headings.
type Layout struct {
	// Titles give the words that, in a title or a sheet's name, name a subject and set its fields.
	Titles []struct {
		Words []string          `yaml:"words"`
		Level string            `yaml:"level"`
		Sets  map[string]string `yaml:"sets"`
		// Columns are the headings of columns whose values, where they differ, tell such subjects apart.
		Columns []string `yaml:"columns"`
	} `yaml:"titles"`
	// NameWords may stand in a title as part of a name; FillerWords are dropped from it.
	NameWords   []string `yaml:"name_words"`
	FillerWords []string `yaml:"filler_words"`
	// TitleLabels are labels whose value is read as a title.
	TitleLabels []string `yaml:"title_labels"`
	// TotalWords, beside "total" and "sum", begin or end the captions of rows that sum up other rows.
	TotalWords []string `yaml:"total_words"`
	// Repeated headings take their meaning from their table: Fields[i] after a column of After[i],
	// or else at their i-th appearance.
	Repeated []struct {
		Headings []string `yaml:"headings"`
		Fields   []string `yaml:"fields"`
		After    []string `yaml:"after"`
		// StandsFor, in place of Fields, names a field or a level that the headings mean only in a schedule
		// with no column for it.
		StandsFor string `yaml:"stands_for"`
	} `yaml:"repeated"`
	// Conversions relate the standard's own units to others: one From is Factor of To.
	Conversions []struct {
		From   string  `yaml:"from"`
		To     string  `yaml:"to"`
		Factor float64 `yaml:"factor"`
	} `yaml:"conversions"`
	// Banners are words that, wherever a file prints them, give values to the subjects that lack them.
	Banners []Phrases `yaml:"banners"`
	// Together lists sets of names that say something only where a plan has them all, as "ground" beside "first".
	// The first set that fits is used.
	Together [][]Phrases `yaml:"together"`
	// Status is the field that a column of statuses gives, where it has one of the field's choices.
	// A pack that lacks the field does without.
	Status string `yaml:"status"`
	// Loose headings give way where their table has another column for the same field, or holds no figures
	// beneath them.
	Loose []string `yaml:"loose"`
	// ByColumn says how labels are read where a sheet has a column of values for each of several subjects.
	ByColumn []ColumnRule `yaml:"by_column"`
	// Least gives the headings under which a legend states the least value of a field that a rating holds for.
	Least []struct {
		Headings []string `yaml:"headings"`
		Field    string   `yaml:"field"`
	} `yaml:"least"`

	// Words gives, for each word of the standard's headings, the other ways of writing it.
	Words map[string][]string `yaml:"words"`
	// Topics adds to the lists of words by which remarks and headings are told apart.
	Topics map[string][]string `yaml:"topics"`
	// Cases are the words that tell twin fields apart, in the order in which sheets usually give them.
	Cases []string `yaml:"cases"`
	// Evidence says, by field, what shows a column or a label to be that field.
	Evidence map[string]Evidence `yaml:"evidence"`
	// Results are the designer's results for each element, where the standard has no field for them.
	Results []Result `yaml:"results"`
	// Factors are the designer's factors that the rules work out for themselves.
	Factors []Factor `yaml:"factors"`
	// Switches are columns whose value on a row changes what other columns of that row mean.
	Switches []Switch `yaml:"switches"`
	// DirectionTitles begin the titles that name a direction by the rest of their words, as "Wind on" does.
	DirectionTitles []string `yaml:"direction_titles"`
	// Spans gives, for each of a direction's choices, the field that its lines span from first to last.
	Spans map[string]string `yaml:"spans"`
}

// The ways in which a value can be harder on a plan. A later choice counts as more.
const (
	More = "more"
	Less = "less"
)

// Evidence is what a pack knows of the values of one field.
type Evidence struct {
	// Hints are words that suggest the field only if the values agree, as "Size" does a length.
	Hints []string `yaml:"hints"`
	// Typical is the least and the most that everyday values come to.
	Typical []float64 `yaml:"typical"`
	// WorseWhen is More or Less.
	WorseWhen string `yaml:"worse_when"`
	// Blank and Zero are words that stand for no value, and for 0.
	Blank []string `yaml:"blank"`
	Zero  []string `yaml:"zero"`
	// FirstOfPair reads "150/300" as 150.
	FirstOfPair bool `yaml:"first_of_pair"`
	// Gap marks the distance back to the subject before, which some sheets give forward.
	Gap bool `yaml:"gap"`
	// Product lists the fields that, multiplied together, give this one on a designer's sheet.
	Product []string `yaml:"product"`
	// Covers is the demand that the sum of this field must meet.
	Covers string `yaml:"covers"`
	// MayFallShort marks a demand that the standard does not ask a plan to meet in full.
	MayFallShort bool `yaml:"may_fall_short"`
	// SetsDemand marks a fact from which the designer works out the demand, so that the stated demand is in doubt with it.
	SetsDemand bool `yaml:"sets_demand"`
	// InRemarks marks a line's field whose choices are taken from the remarks on its rows, where no column gives it.
	InRemarks bool `yaml:"in_remarks"`
	// Implied is a word that a label may leave out, as "Length" does of "Building length".
	Implied string `yaml:"implied"`
	// Short gives the headings whose values fall short of the field's, and by how much.
	Short map[string]float64 `yaml:"short"`
}

// A Result is a column of the designer's results.
type Result struct {
	Label    string   `yaml:"label"`
	Headings []string `yaml:"headings"`
	Unit     string   `yaml:"unit"`
	Evidence `yaml:",inline"`
}

// A Factor is accounted for on a row that gives any of the fields From.
type Factor struct {
	Headings []string `yaml:"headings"`
	From     []string `yaml:"from"`
}

// A Switch is a column that holds only the words On and Off. On a row that is on, fields are renamed.
type Switch struct {
	On      []string          `yaml:"when"`
	Off     []string          `yaml:"otherwise"`
	Renames map[string]string `yaml:"renames"`
}

// A ColumnRule is about the columns whose titles have the word Under.
type ColumnRule struct {
	Under string `yaml:"under"`
	// Renames gives the fields that labels mean in such a column.
	Renames map[string]string `yaml:"renames"`
	// Takes lists the fields whose value is that column's if only one column has any.
	Takes []string `yaml:"takes"`
	// Shared, in a rule with no Under, lists the fields whose value is then the whole plan's.
	Shared []string `yaml:"shared"`
}

// Phrases are ways of saying one thing, and the values that it implies.
type Phrases struct {
	Words []string          `yaml:"words"`
	Sets  map[string]string `yaml:"sets"`
}

// Fields lists the ids of the other fields that the evidence names.
func (e Evidence) Fields() []string {
	if e.Covers == "" {
		return e.Product
	}
	return append([]string{e.Covers}, e.Product...)
}
