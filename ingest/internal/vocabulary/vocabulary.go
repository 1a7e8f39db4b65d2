// Package vocabulary says what a heading, a title, a value or a sentence may mean under a schema.
package vocabulary

import (
	"maps"
	"regexp"
	"slices"

	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// StandardField is the one field that every standard has, since it chooses between them.
var StandardField = &plan.Field{ID: "standard", Label: "Standard", Type: plan.Text,
	Headings: []string{"Design standard", "Bracing standard"}}

// A Vocabulary is a schema indexed for recognising text. It is safe for concurrent use.
type Vocabulary struct {
	Layout Layout
	Levels []*Level
	Fields map[string]*Field
	// OtherEdition, if set, says why a text names an edition that is not held.
	OtherEdition func(text string) string
	// Element is the level that a schedule lists row by row. Block, Direction and Line are those above it, from the
	// top down. Line is nil in a standard that has none.
	Element, Block, Direction, Line *Level
	// Keys is the length of a slice that any of them can index.
	Keys int
	// Products is the text field, with listed names, that makes an element. Size is the number that does.
	Products, Size *Field
	// Results are the fields of the designer's working.
	Results []*Field
	// InRemarks are the fields that a remark may give.
	InRemarks []*Field

	lexicon
	// headings finds a whole heading, and known lists each by its words.
	headings map[string]Meaning
	known    *knownHeadings
	// choices finds the fields that a spelling is a choice of.
	choices map[string][]*Field
	// flags are the yes-or-no fields of a plan or a block that are harder when they are yes.
	flags        []*Field
	titlePhrases map[string]titlePhrase
	titlesRead   *memo[Title]
	// storeyColumns are the headings of columns that tell blocks apart without being their key.
	storeyColumns, loose, nameWords, fillerWords, titleLabels wording.Set
	// mapped holds the user's own headings, and titles the user's own titles.
	mapped map[string]Meaning
	titles map[string]Title
}

// A Meaning is what a heading or a label stands for. One word may be both a key and a field
// ("Roof"); the rest of its table then decides.
type Meaning struct {
	Key   *Level
	Field *Field
	// Storey is set where each different value is a block.
	Storey bool
	Unit   string
	// Direction is the one that the heading names, or that the user has said it is for.
	Direction string
	// Values renames the values of a column that the user has mapped.
	Values map[string]string
}

// Known reports whether the heading means anything.
func (m Meaning) Known() bool { return m.Key != nil || m.Field != nil || m.Storey }

// Label gives the name by which users know the field or the key.
func (m Meaning) Label() string {
	switch {
	case m.Field != nil:
		return m.Field.Label
	case m.Key != nil:
		return wording.Capitalise(m.Key.Name)
	case m.Storey:
		return storeyLabel
	}
	return ""
}

const storeyLabel = "Storey"

// New indexes a schema.
func New(schema *Schema) *Vocabulary {
	v := &Vocabulary{
		OtherEdition: schema.OtherEdition, Layout: schema.Layout, lexicon: newLexicon(schema.Layout),
		Fields: map[string]*Field{}, headings: map[string]Meaning{}, choices: map[string][]*Field{},
		nameWords: wording.SetOf(schema.Layout.NameWords), fillerWords: wording.SetOf(schema.Layout.FillerWords),
		titleLabels: wording.SetOf(schema.Layout.TitleLabels), loose: wording.SetOf(schema.Layout.Loose),
		known: &knownHeadings{}, titlesRead: &memo[Title]{},
	}
	for _, declared := range schema.Levels {
		v.addLevel(declared)
	}
	for _, declared := range append([]*plan.Field{StandardField}, schema.Fields...) {
		v.addField(declared)
	}
	v.fillRoles()
	// A field's own label outranks another field's synonym.
	for _, declared := range schema.Fields {
		v.teachExactly(declared.Label, Meaning{Field: v.Fields[declared.ID]})
	}
	for _, result := range schema.Layout.Results {
		f := &Field{Evidence: result.Evidence, Homes: []*Level{v.Element}, Working: true, Unchecked: true,
			Field: &plan.Field{ID: result.Label, Label: result.Label, Type: plan.Number, Unit: result.Unit, Own: true}}
		v.Results = append(v.Results, f)
		v.known.add(Meaning{Field: f}, append([]string{result.Label}, result.Headings...), false)
	}
	for _, repeated := range schema.Layout.Repeated {
		for _, id := range repeated.Fields {
			v.known.add(Meaning{Field: v.Fields[id]}, repeated.Headings, false)
		}
		if m := (Meaning{Field: v.Fields[repeated.StandsFor], Key: v.Level(repeated.StandsFor)}); m.Known() {
			v.known.add(m, repeated.Headings, true)
		}
	}
	v.indexTitles()
	return v
}

// fillRoles gives each role that the standard has no level or field for one that nothing names, so that no stage need
// ask whether it exists.
func (v *Vocabulary) fillRoles() {
	v.Keys = len(v.Levels)
	for _, role := range []**Level{&v.Element, &v.Block, &v.Direction} {
		if *role == nil {
			*role = &Level{Level: &plan.Level{}, Index: v.Keys}
			(*role).Chain, v.Keys = []*Level{*role}, v.Keys+1
		}
	}
	for _, role := range []**Field{&v.Products, &v.Size} {
		if *role == nil {
			*role = &Field{Field: &plan.Field{Type: plan.Number}, Homes: []*Level{v.Element}}
		}
	}
}

func (v *Vocabulary) teach(m Meaning, headings []string) {
	for _, heading := range headings {
		v.teachExactly(heading, m)
	}
	v.known.add(m, headings, false)
}

func (v *Vocabulary) teachExactly(heading string, m Meaning) {
	folded := wording.Fold(heading)
	if held := v.headings[folded]; m.Field != nil {
		m.Key = held.Key
	}
	v.headings[folded] = m
}

func (v *Vocabulary) addLevel(declared *plan.Level) {
	l := &Level{Level: declared, Index: len(v.Levels), choices: wording.IndexSpellings(declared.Choices)}
	if parent := v.Level(declared.Parent); parent != nil {
		l.Chain = append(slices.Clone(parent.Chain), l)
	}
	if declared.InChildName != "" {
		l.InChild = regexp.MustCompile(declared.InChildName)
	}
	if declared.Numbered {
		above := append(slices.Clone(l.Chain[:len(l.Chain)-1]), nil, nil, nil)
		v.Element, v.Block, v.Direction, v.Line = l, above[0], above[1], above[2]
	}
	v.Levels = append(v.Levels, l)
	name := declared.Name
	usual := []string{name, name + " name", name + " id", name + " no", name + " number", name + " label",
		name + " ref"}
	v.teach(Meaning{Key: l}, append(usual, declared.Headings...))
}

func (v *Vocabulary) addField(declared *plan.Field) {
	f := &Field{Field: declared, Evidence: v.Layout.Evidence[declared.ID], spellings: map[string]string{}}
	for _, name := range declared.Listed {
		f.spellings[wording.Fold(name)] = name
	}
	if declared.Type == plan.Flag {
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
	f.ownWords = wording.SetOf(wording.Words(declared.Label))
	if at := slices.IndexFunc(v.Layout.Cases, f.ownWords.Has); at >= 0 {
		f.Case = v.Layout.Cases[at]
	}
	if v.noteRole(f); f.InRemarks && len(f.Choices) > 0 {
		v.InRemarks = append(v.InRemarks, f)
	}
	v.Fields[declared.ID] = f
	v.teach(Meaning{Field: f}, append([]string{declared.ID, declared.Label}, declared.Headings...))
}

// noteRole finds the fields that the reader treats specially, by what the pack says of them.
func (v *Vocabulary) noteRole(f *Field) {
	switch makesElement := f.Makes != nil && f.Makes == v.Element; {
	case makesElement && f.Type != plan.Number && v.Products == nil:
		v.Products = f
	case makesElement && f.Type == plan.Number && f.Own && v.Size == nil:
		v.Size = f
	case f.Own && f.Large && f.Homes[0] == v.Element:
		f.Working, v.Results = true, append(v.Results, f)
	case f.Type == plan.Flag && f.WorseWhen == More && f.Homes[0] != v.Element:
		v.flags = append(v.flags, f)
	case len(f.Choices) > 0 && (f.Type == plan.Choice || f.Type == plan.Number) && f.Homes[0] != v.Element:
		for spelling := range f.spellings {
			v.choices[spelling] = append(v.choices[spelling], f)
		}
	}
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

// IsListed reports whether the text is a listed kind of bracing just as it stands.
func (v *Vocabulary) IsListed(text string) bool {
	_, listed := wording.FindFolded(v.Products.spellings, text)
	return listed
}

// IsProduct reports whether the text is a listed kind of bracing. Names of a letter or two are too common to be a sign.
func (v *Vocabulary) IsProduct(text string) bool {
	if len(text) < 3 || len(text) > longestHeading {
		return false
	}
	_, listed := v.Products.Spelling(text)
	return listed
}

// IsDemand reports whether a field is one that the designer's results must meet.
func (v *Vocabulary) IsDemand(f *Field) bool {
	return f != nil && slices.ContainsFunc(v.Results, func(result *Field) bool { return result.Covers == f.ID })
}

// IsLoose reports whether a heading is one that the pack lets give way to a better.
func (v *Vocabulary) IsLoose(heading string) bool {
	name, _ := SplitUnit(heading)
	return v.loose.Has(name)
}

// BannerIn gives the values that a text implies for its whole file.
func (v *Vocabulary) BannerIn(text string) map[string]string {
	for _, banner := range v.Layout.Banners {
		for _, words := range banner.Words {
			if len(text) >= len(words) && wording.Contains(text, words) {
				return banner.Sets
			}
		}
	}
	return nil
}

// IsDemandUnit reports whether a unit is that of the demands.
func (v *Vocabulary) IsDemandUnit(unit string) bool {
	return unit != "" && slices.ContainsFunc(v.Results, func(result *Field) bool { return result.Unit == unit })
}

// FlagFor gives the yes-or-no field of an element that a word is a way of saying yes to, or nil.
func (v *Vocabulary) FlagFor(word string) *Field {
	for _, m := range v.known.meanings {
		if f := m.Field; f != nil && f.Type == plan.Flag && f.Homes[0] == v.Element && f.spellings[wording.Fold(word)] == "yes" {
			return f
		}
	}
	return nil
}
