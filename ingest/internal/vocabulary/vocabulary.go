// Package vocabulary says what a heading, a title or a value means under a schema.
package vocabulary

import (
	"maps"
	"regexp"
	"slices"

	"bracecheck/ingest/internal/wording"
)

// StandardField is the one field that every standard has, since it chooses between them.
var StandardField = &FieldSpec{Index: -1, ID: "standard", Label: "Standard", Type: Text,
	Headings: []string{"Design standard", "Bracing standard"}}

var (
	// TotalWords caption a sum under any standard.
	TotalWords = []string{"total", "totals", "subtotal", "subtotals", "sum"}
	// linkWords may stand in any caption.
	linkWords = []string{"grand", "sub", "for", "of", "all", "per", "this"}
	// verdictWords follow a total on a sheet that checks its own sums, as in "193 OK".
	verdictWords = wording.SetOf([]string{"ok", "not ok", "check", "pass", "fail", "fails", "ng", "no good", "low",
		"insufficient"})
	// SignOffWords begin the lines of a title block or a page footer.
	SignOffWords = wording.SetOf([]string{
		"checked", "designed", "designer", "prepared", "drawn", "approved", "signed", "signature", "date", "dated",
		"rev", "revision",
		"page", "printed", "exported", "generated", "source", "job", "project", "client", "address",
	})
	// referenceWords in a sheet's name mark it as a look-up list, not a schedule.
	referenceWords = []string{"products", "product", "ratings", "lookup", "lookups", "lists", "list", "legend", "key",
		"types", "systems", "reference", "notes", "cover"}
)

// A Vocabulary is a schema indexed for recognising text.
type Vocabulary struct {
	Layout   Layout
	Levels   []*Level
	Fields   map[string]*Field
	headings map[string]Meaning
	// declared holds every heading as it was written, and stems all their words, in order.
	declared []knownHeading
	stems    []string
	// OtherEdition, if set, says why a text names an edition that is not held.
	OtherEdition func(text string) string
	// Element is the level that a schedule lists row by row.
	Element *Level
	// Products is the text field, with listed names, that makes an element.
	Products *Field

	titlePhrases map[string]TitlePhrase
	// NamingColumns and standIns hold the headings whose meaning depends on the rest of their table.
	NamingColumns map[string]*Level
	StandIns      map[string]Meaning
	// Labelled lists the fields and keys by their labels, for naming what a slip was meant to be.
	Labelled []Meaning

	loose, nameWords, fillerWords, TitleLabels, Totals, References wording.Set
	// CaptionWords are all the words that a caption such as "Total bracing for line" is made of.
	CaptionWords wording.Set
}

// A Meaning is what a heading or a label stands for. One word may be both a key and a field
// ("Roof"); the rest of its table then decides.
type Meaning struct {
	Key   *Level
	Field *Field
	Unit  string
	// Repeated is 1 + an index into Layout.Repeated.
	Repeated int
	// Values renames the values of a column that the user has mapped.
	Values map[string]string
	Mapped bool
}

// Known reports whether the heading means anything.
func (m Meaning) Known() bool { return m.Key != nil || m.Field != nil || m.Repeated > 0 }

// Label gives the name by which users know the field or the key.
func (m Meaning) Label() string {
	if m.Field != nil {
		return m.Field.Label
	}
	if m.Key != nil {
		return wording.Capitalise(m.Key.Name)
	}
	return ""
}

// New indexes a schema.
func New(schema *Schema) *Vocabulary {
	v := &Vocabulary{
		OtherEdition: schema.OtherEdition,
		Layout:       schema.Layout, Fields: map[string]*Field{}, headings: map[string]Meaning{},
		nameWords: wording.SetOf(schema.Layout.NameWords), fillerWords: wording.SetOf(schema.Layout.FillerWords),
		TitleLabels: wording.SetOf(schema.Layout.TitleLabels),
		Totals:      wording.SetOf(slices.Concat(TotalWords, schema.Layout.TotalWords)),
		References:  wording.SetOf(referenceWords), NamingColumns: map[string]*Level{}, StandIns: map[string]Meaning{},
		CaptionWords: wording.SetOf(slices.Concat(TotalWords, linkWords, schema.Layout.TotalWords,
			schema.Layout.FillerWords)),
	}
	v.loose = wording.SetOf(schema.Layout.Loose)
	for _, declared := range schema.Levels {
		v.addLevel(declared)
	}
	for _, declared := range append([]*FieldSpec{StandardField}, schema.Fields...) {
		v.addField(declared)
	}
	// A field's own label outranks another field's synonym.
	for _, declared := range schema.Fields {
		v.teach([]string{declared.Label}, func(m *Meaning) { m.Field = v.Fields[declared.ID] })
	}
	for i, repeated := range schema.Layout.Repeated {
		if repeated.StandsFor == "" {
			v.teach(repeated.Headings, func(m *Meaning) { m.Repeated = i + 1 })
			continue
		}
		for _, heading := range repeated.Headings {
			v.StandIns[wording.Fold(heading)] = Meaning{Field: v.Fields[repeated.StandsFor],
				Key: v.Level(repeated.StandsFor)}
		}
	}
	for _, known := range v.declared {
		v.stems = append(v.stems, known.words...)
	}
	slices.Sort(v.stems)
	v.stems = slices.Compact(v.stems)
	v.indexTitles()
	return v
}

func (v *Vocabulary) teach(headings []string, set func(*Meaning)) {
	for _, heading := range headings {
		m, known := v.headings[wording.Fold(heading)]
		if name, _ := SplitUnit(heading); !known && name != "" {
			v.declared = append(v.declared, knownHeading{heading, stems(name)})
		}
		set(&m)
		v.headings[wording.Fold(heading)] = m
	}
}

func (v *Vocabulary) addLevel(declared *LevelSpec) {
	l := &Level{LevelSpec: declared, Index: len(v.Levels), choices: wording.IndexSpellings(declared.Choices)}
	if parent := v.Level(declared.Parent); parent != nil {
		l.Chain = append(slices.Clone(parent.Chain), l)
	}
	if declared.InChildName != "" {
		l.InChild = regexp.MustCompile(declared.InChildName)
	}
	if declared.Numbered {
		v.Element = l
	}
	v.Levels, v.Labelled = append(v.Levels, l), append(v.Labelled, Meaning{Key: l})
	name := declared.Name
	usual := []string{name, name + " name", name + " id", name + " no", name + " number", name + " label",
		name + " ref"}
	v.teach(append(usual, declared.Headings...), func(m *Meaning) { m.Key = l })
}

func (v *Vocabulary) addField(declared *FieldSpec) {
	f := &Field{FieldSpec: declared, spellings: map[string]string{}}
	for _, name := range declared.Listed {
		f.spellings[wording.Fold(name)] = name
	}
	if declared.Type == Flag {
		f.spellings = wording.IndexSpellings([][]string{{"yes", "y", "true", "1"},
			{"no", "n", "false", "0", "none", "nil", "not required", "not reqd"}})
	}
	maps.Copy(f.spellings, wording.IndexSpellings(declared.Choices))
	for _, pattern := range declared.Strip {
		f.strip = append(f.strip, regexp.MustCompile("(?i)"+pattern))
	}
	for _, l := range v.Levels {
		if slices.Contains(declared.Levels, l.Name) || declared == StandardField && l.Index == 0 {
			f.Homes = append(f.Homes, l)
		}
		if slices.Contains(l.MadeBy, declared.ID) {
			f.Makes = l
		}
	}
	if v.Products == nil && f.Makes != nil && f.Makes == v.Element && f.Type != Number && len(f.spellings) > 0 {
		v.Products = f
	}
	f.OwnWords = wording.SetOf(wording.Words(declared.Label))
	v.Fields[declared.ID], v.Labelled = f, append(v.Labelled, Meaning{Field: f})
	v.teach(append([]string{declared.ID, declared.Label}, declared.Headings...), func(m *Meaning) { m.Field = f })
}

// Level finds a level by its name, or gives nil.
func (v *Vocabulary) Level(name string) *Level {
	for _, l := range v.Levels {
		if l.Name == name {
			return l
		}
	}
	return nil
}

// WithColumns returns a copy that also knows the user's own headings.
func (v *Vocabulary) WithColumns(columns []Column) *Vocabulary {
	if len(columns) == 0 {
		return v
	}
	extended := *v
	extended.headings = maps.Clone(v.headings)
	for _, column := range columns {
		m := v.Lookup(column.Field)
		if l, _ := wording.FindFolded(v.NamingColumns, column.Field); l != nil && !m.Known() {
			extended.NamingColumns = maps.Clone(extended.NamingColumns)
			extended.NamingColumns[wording.Fold(column.Heading)] = l
		}
		if !m.Known() && !column.Ignored() {
			continue
		}
		if m.Unit == "" {
			_, m.Unit = SplitUnit(column.Heading)
		}
		m.Values, m.Mapped = column.renames(), true
		extended.headings[wording.Fold(column.Heading)] = m
	}
	return &extended
}

// IsListed reports whether the text is a listed kind of bracing just as it stands.
func (v *Vocabulary) IsListed(text string) bool {
	if v.Products == nil {
		return false
	}
	_, listed := wording.FindFolded(v.Products.spellings, text)
	return listed
}

// IsProduct reports whether the text is a listed kind of bracing. Names of a letter or two are too common to be a sign.
func (v *Vocabulary) IsProduct(text string) bool {
	if v.Products == nil || len(text) < 3 || len(text) > longestHeading {
		return false
	}
	_, listed := v.Products.Spelling(text)
	return listed
}

// Knows reports whether the text names a field or a key.
func (v *Vocabulary) Knows(text string) bool {
	m, _ := v.LookupLabel(wording.Tidy(text))
	return m.Known() || v.NamingColumns[wording.Fold(text)] != nil
}
