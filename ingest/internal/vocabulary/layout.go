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
