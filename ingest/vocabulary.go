package ingest

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
)

// standardField is the one field that every standard has, since it chooses between them.
var standardField = &Field{ID: "standard", Label: "Standard", Type: Text, Headings: []string{"Design standard", "Bracing standard"}}

var (
	totalWords = []string{"total", "totals", "subtotal", "subtotals", "sum"}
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

	titlePhrases                                            map[string]titlePhrase
	nameWords, fillerWords, titleLabels, totals, references map[string]bool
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
		references: foldedSet(referenceWords),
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
		v.teach(repeated.Headings, func(m *meaning) { m.repeated = i + 1 })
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
	v.levels = append(v.levels, l)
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
	v.fields[declared.ID] = f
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
		m.values = column.renames()
		extended.headings[fold(column.Heading)] = m
	}
	return &extended
}

var bracketed = regexp.MustCompile(`^(.*\S)\s*[(\[]([^()\[\]]+)[)\]][\s:*]*$`)

// splitUnit takes a unit, bracketed or not, off the end of a heading.
func splitUnit(heading string) (name, unit string) {
	if strings.ContainsAny(heading, ")]") {
		if parts := bracketed.FindStringSubmatch(heading); parts != nil {
			if unit = number.Unit(strings.TrimPrefix(strings.ToLower(parts[2]), "in ")); unit != "" {
				return parts[1], unit
			}
		}
	}
	heading = strings.TrimRight(heading, ": *")
	for _, separators := range []string{" _,-", "/"} {
		if at := strings.LastIndexAny(heading, separators); at > 0 {
			if unit = number.Unit(heading[at+1:]); unit != "" && unit != "N" && unit != "in" {
				return strings.TrimSuffix(heading[:at], " in"), unit
			}
		}
	}
	for _, joined := range []string{"mm", "m"} {
		if name, found := strings.CutSuffix(strings.ToLower(heading), joined); found && len(name) > 3 {
			return name, joined
		}
	}
	return heading, ""
}

// lookup recognises a heading or a label, whatever its case, spacing, punctuation or unit.
func (v *vocabulary) lookup(text string) meaning {
	if len(text) > 80 || text == "" {
		return meaning{}
	}
	m, found := v.headings[fold(text)]
	if found && !strings.ContainsAny(text, "%°") {
		return m
	}
	name, unit := splitUnit(text)
	if unit == "" {
		if parts := bracketed.FindStringSubmatch(text); !found && parts != nil && isHint(parts[2]) {
			return v.lookup(parts[1])
		}
		return m
	}
	m = v.headings[fold(name)]
	if m.field != nil && m.field.Type == Number {
		m.key, m.unit = nil, unit
		return m
	}
	if m.repeated > 0 {
		return m
	}
	return meaning{}
}

// isHint recognises bracketed text that guides whoever fills a form in without changing what the heading means.
func isHint(text string) bool {
	switch fold(text) {
	case "optional", "ifany", "ifknown", "yn", "yesno", "no":
		return true
	}
	return len(text) == 1 || strings.HasPrefix(strings.ToLower(text), "table ")
}

// slipFor names the heading that an unknown one is probably a misspelling of, or is with an unknown unit.
func (v *vocabulary) slipFor(text string) string {
	name, _ := splitUnit(text)
	if parts := bracketed.FindStringSubmatch(text); parts != nil {
		name = parts[1]
	}
	typed, best := fold(name), ""
	for known, m := range v.headings {
		if label := m.label(); label != "" && known == fold(label) && nearly(typed, known) && (best == "" || label < best) {
			best = label
		}
	}
	return best
}

// isProduct reports whether the text is a listed kind of bracing. Names of a letter or two are too common to be a sign.
func (v *vocabulary) isProduct(text string) bool {
	if v.products == nil || len(text) < 3 || len(text) > 40 {
		return false
	}
	_, listed := v.products.spelling(text)
	return listed
}

// Knows reports whether a heading names a field or a key of the schema.
func (s *Schema) Knows(heading string) bool {
	m, _ := s.vocabulary().lookupLabel(tidy(heading))
	return m.known()
}
