package ingest

import (
	"maps"
	"regexp"
	"slices"
)

// standardField is the one field that every standard has, since it chooses between them.
var standardField = &Field{ID: "standard", Label: "Standard", Type: Text, Headings: []string{"Design standard", "Bracing standard"}}

var (
	totalWords = []string{"total", "totals", "subtotal", "subtotals", "sum"}
	// linkWords may stand in any caption.
	linkWords = []string{"grand", "sub", "for", "of", "all", "per", "this"}
	// verdictWords follow a total on a sheet that checks its own sums, as in "193 OK".
	verdictWords = foldedSet([]string{"ok", "not ok", "check", "pass", "fail", "fails", "ng", "no good", "low", "insufficient"})
	// signOffWords begin the lines of a title block or a page footer.
	signOffWords = foldedSet([]string{
		"checked", "designed", "designer", "prepared", "drawn", "approved", "signed", "signature", "date", "dated", "rev", "revision",
		"page", "printed", "exported", "generated", "source", "job", "project", "client", "address",
	})
	// referenceWords in a sheet's name mark it as a look-up list, not a schedule.
	referenceWords = []string{"products", "product", "ratings", "lookup", "lookups", "lists", "list", "legend", "key", "types", "systems", "reference", "notes", "cover"}
)

// A vocabulary is a schema indexed for recognising text.
type vocabulary struct {
	layout   Layout
	levels   []*level
	fields   map[string]*field
	headings map[string]meaning
	// element is the level that a schedule lists row by row.
	element *level
	// products is the text field, with listed names, that makes an element.
	products *field

	titlePhrases map[string]titlePhrase
	// namingColumns and standIns hold the headings whose meaning depends on the rest of their table.
	namingColumns map[string]*level
	standIns      map[string]meaning
	// labelled lists the fields and keys by their labels, for naming what a slip was meant to be.
	labelled []meaning

	nameWords, fillerWords, titleLabels, totals, references wordSet
	// captionWords are all the words that a caption such as "Total bracing for line" is made of.
	captionWords wordSet
}

// A meaning is what a heading or a label stands for. One word may be both a key and a field
// ("Roof"); the rest of its table then decides.
type meaning struct {
	key   *level
	field *field
	unit  string
	// repeated is 1 + an index into Layout.Repeated.
	repeated int
	// values renames the values of a column that the user has mapped.
	values map[string]string
	mapped bool
}

func (m meaning) known() bool { return m.key != nil || m.field != nil || m.repeated > 0 }

func (m meaning) label() string {
	if m.field != nil {
		return m.field.Label
	}
	if m.key != nil {
		return capitalise(m.key.Name)
	}
	return ""
}

func newVocabulary(schema *Schema) *vocabulary {
	v := &vocabulary{
		layout: schema.Layout, fields: map[string]*field{}, headings: map[string]meaning{},
		nameWords: foldedSet(schema.Layout.NameWords), fillerWords: foldedSet(schema.Layout.FillerWords),
		titleLabels: foldedSet(schema.Layout.TitleLabels), totals: foldedSet(slices.Concat(totalWords, schema.Layout.TotalWords)),
		references: foldedSet(referenceWords), namingColumns: map[string]*level{}, standIns: map[string]meaning{},
		captionWords: foldedSet(slices.Concat(totalWords, linkWords, schema.Layout.TotalWords, schema.Layout.FillerWords)),
	}
	for _, declared := range schema.Levels {
		v.addLevel(declared)
	}
	for _, declared := range append([]*Field{standardField}, schema.Fields...) {
		v.addField(declared)
	}
	// A field's own label outranks another field's synonym.
	for _, declared := range schema.Fields {
		v.teach([]string{declared.Label}, func(m *meaning) { m.field = v.fields[declared.ID] })
	}
	for i, repeated := range schema.Layout.Repeated {
		if repeated.StandsFor == "" {
			v.teach(repeated.Headings, func(m *meaning) { m.repeated = i + 1 })
			continue
		}
		for _, heading := range repeated.Headings {
			v.standIns[fold(heading)] = meaning{field: v.fields[repeated.StandsFor], key: v.level(repeated.StandsFor)}
		}
	}
	v.indexTitles()
	return v
}

func (v *vocabulary) teach(headings []string, set func(*meaning)) {
	for _, heading := range headings {
		m := v.headings[fold(heading)]
		set(&m)
		v.headings[fold(heading)] = m
	}
}

func (v *vocabulary) addLevel(declared *Level) {
	l := &level{Level: declared, index: len(v.levels), choices: indexSpellings(declared.Choices)}
	if parent := v.level(declared.Parent); parent != nil {
		l.chain = append(slices.Clone(parent.chain), l)
	}
	if declared.InChildName != "" {
		l.inChild = regexp.MustCompile(declared.InChildName)
	}
	if declared.Numbered {
		v.element = l
	}
	v.levels, v.labelled = append(v.levels, l), append(v.labelled, meaning{key: l})
	name := declared.Name
	usual := []string{name, name + " name", name + " id", name + " no", name + " number", name + " label", name + " ref"}
	v.teach(append(usual, declared.Headings...), func(m *meaning) { m.key = l })
}

func (v *vocabulary) addField(declared *Field) {
	f := &field{Field: declared, spellings: map[string]string{}}
	for _, name := range declared.Listed {
		f.spellings[fold(name)] = name
	}
	if declared.Type == Flag {
		f.spellings = indexSpellings([][]string{{"yes", "y", "true", "1"}, {"no", "n", "false", "0", "none", "nil"}})
	}
	maps.Copy(f.spellings, indexSpellings(declared.Choices))
	for _, pattern := range declared.Strip {
		f.strip = append(f.strip, regexp.MustCompile("(?i)"+pattern))
	}
	for _, l := range v.levels {
		if slices.Contains(declared.Levels, l.Name) || declared == standardField && l.index == 0 {
			f.homes = append(f.homes, l)
		}
		if slices.Contains(l.MadeBy, declared.ID) {
			f.makes = l
		}
	}
	if v.products == nil && f.makes != nil && f.makes == v.element && f.Type != Number && len(f.spellings) > 0 {
		v.products = f
	}
	f.ownWords = foldedSet(splitWords(declared.Label))
	v.fields[declared.ID], v.labelled = f, append(v.labelled, meaning{field: f})
	v.teach(append([]string{declared.ID, declared.Label}, declared.Headings...), func(m *meaning) { m.field = f })
}

func (v *vocabulary) level(name string) *level {
	for _, l := range v.levels {
		if l.Name == name {
			return l
		}
	}
	return nil
}

// withColumns returns a copy that also knows the user's own headings.
func (v *vocabulary) withColumns(columns []Column) *vocabulary {
	if len(columns) == 0 {
		return v
	}
	extended := *v
	extended.headings = maps.Clone(v.headings)
	for _, column := range columns {
		m := v.lookup(column.Field)
		if !m.known() && !column.ignored() {
			continue
		}
		if m.unit == "" {
			_, m.unit = splitUnit(column.Heading)
		}
		m.values, m.mapped = column.renames(), true
		extended.headings[fold(column.Heading)] = m
	}
	return &extended
}

// isListed reports whether the text is a listed kind of bracing just as it stands.
func (v *vocabulary) isListed(text string) bool {
	if v.products == nil {
		return false
	}
	_, listed := findFolded(v.products.spellings, text)
	return listed
}

// isProduct reports whether the text is a listed kind of bracing. Names of a letter or two are too common to be a sign.
func (v *vocabulary) isProduct(text string) bool {
	if v.products == nil || len(text) < 3 || len(text) > 40 {
		return false
	}
	_, listed := v.products.spelling(text)
	return listed
}

// knows reports whether a heading names a field or a key of the schema.
func (s *Schema) knows(heading string) bool {
	m, _ := s.vocabulary().lookupLabel(tidy(heading))
	return m.known()
}
