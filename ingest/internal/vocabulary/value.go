package vocabulary

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

const (
	// MillimetresFrom is the least unitless length that is taken as millimetres.
	MillimetresFrom = 100
	// metresBelow is the length in millimetres under which the figure must really be metres.
	metresBelow = 20
)

// ErrBlank is returned for a cell that stands for no value, such as the 0 of an unfilled form.
var ErrBlank = errors.New("blank")

// Notation is what the rest of a file says about how to read one number.
type Notation struct {
	Unit   string
	Commas DecimalCommas
}

// DecimalCommas is how far a file is known to use the comma as its decimal mark.
type DecimalCommas int

const (
	// CommasUnlikely is for a file that gives no sign of them.
	CommasUnlikely DecimalCommas = iota
	// CommasPossible is for a file with semicolons between its cells.
	CommasPossible
	// CommasSeen is for a file with a number such as "2,4".
	CommasSeen
)

// HasDecimalComma recognises a number such as "2,4", whose comma cannot group thousands.
func HasDecimalComma(text string) bool {
	size := len(text)
	return size >= 3 && (text[size-2] == ',' || text[size-3] == ',') && number.Is(text)
}

// Spelling finds the listed name or choice that the text is a way of writing.
func (f *Field) Spelling(text string) (string, bool) {
	if name, ok := wording.FindFolded(f.spellings, wholeNumber(text)); ok && text != "" {
		return name, true
	}
	if len(f.spellings) == 0 {
		return "", false
	}
	name := f.spelt.get(text, func(text string) string { name, _ := f.looseSpelling(text); return name })
	return name, name != ""
}

// looseSpelling finds the name or choice in a text that has other words too.
func (f *Field) looseSpelling(text string) (string, bool) {
	if f.Type == plan.Text {
		// Revit names a type after its family.
		if _, own, found := strings.Cut(text, ": "); found && f.Makes != nil {
			return f.Spelling(own)
		}
		typed := text
		for _, pattern := range f.strip {
			if !pattern.MatchString(text) {
				continue
			}
			text = pattern.ReplaceAllString(text, "")
			if name, ok := wording.FindFolded(f.spellings, text); ok && f.isMadeAs(name, typed) {
				return name, true
			}
		}
		return "", false
	}
	// "Zone 2", "H - High (44 m/s)" and "100 mm concrete slab" say no more than the one choice that each holds.
	if found := f.ChoicesWithin(text); len(found) == 1 && f.Type != plan.Flag {
		return found[0], true
	}
	if name, _, bracketed := SplitBracket(text); bracketed && f.Type == plan.Flag {
		return f.Spelling(name)
	}
	return "", false
}

// ChoicesWithin gives the different choices that a short text names, or none if it denies any.
func (f *Field) ChoicesWithin(text string) (found []string) {
	const mostWords, longestChoice = 10, 6
	words := wording.Words(text)
	if len(words) > mostWords {
		return nil
	}
	for i := 0; i < len(words); i++ {
		name, size := f.choiceAt(words[i:min(len(words), i+longestChoice)])
		// A letter or a digit among other words is a choice only where it leads, or follows the field's own word.
		lone := size == 1 && len(words[i]) == 1 && i > 0 && !f.ownWords.Has(words[i-1])
		switch {
		case size == 0 && denials.Has(words[i]):
			return nil
		case size == 0 || lone:
		case f.Type == plan.Number && i+1 < len(words) && wording.HasDigit(words[i]) && wording.HasDigit(words[i+1]):
			return nil // part of a longer number
		case !slices.Contains(found, name):
			found = append(found, name)
		}
		i += max(size, 1) - 1
	}
	return found
}

var denials = wording.SetOf(strings.Fields("not no non or tbc tba above over exceeds"))

// choiceAt gives the choice that the most of some words begin with.
func (f *Field) choiceAt(words []string) (name string, size int) {
	for size = len(words); size > 0; size-- {
		if name, found := wording.FindFolded(f.spellings, strings.Join(words[:size], "")); found {
			return name, size
		}
	}
	return "", 0
}

// wholeNumber takes the decimals off a choice such as "1.0", as programs that hold it as a number export it.
func wholeNumber(text string) string {
	if len(text) > 2 && (text[1] == '.' || text[1] == ',') && text[0] <= '9' && strings.Trim(text[2:], "0") == "" {
		return text[:1]
	}
	return text
}

// SpreadsheetError explains a cell such as "#REF!", and gives nil for any other.
func SpreadsheetError(text string) error {
	switch {
	case text == grid.Uncalculated:
		return errors.New("is a formula with no saved value that cannot be worked out; open the workbook in Excel " +
			"and save it")
	case len(text) > 3 && text[0] == '#' &&
		(strings.ContainsAny(text[len(text)-1:], "!?") || text == "#N/A" || strings.Trim(text, "#") == ""):
		return fmt.Errorf("shows the spreadsheet error %s", wording.Clip(text))
	}
	return nil
}

// Read parses a cell. Its errors complete a sentence that begins with the field's label.
func (v *Vocabulary) Read(f *Field, text string, how Notation) (plan.Fact, error) {
	fact := plan.Fact{Field: f.Field, Text: text}
	if err := SpreadsheetError(text); err != nil {
		return fact, err
	}
	if f.Type == plan.Number {
		return v.readNumber(f, text, how)
	}
	// A count of such things says whether there are any.
	if count, err := number.Parse(text); f.Type == plan.Flag && (strings.ContainsAny(text, "✓✔") || err == nil && count.Value > 1) {
		text = "yes"
	}
	name, ok := f.Spelling(text)
	if !ok && f.Type == plan.Flag {
		// "Brackets each end" says yes as well as "brackets" does.
		if found := f.ChoicesWithin(text); len(found) == 1 && found[0] == "yes" && !v.About(text, Changes, Uncertainty, Damage, Substitution) && !strings.Contains(strings.ToLower(text), "one ") {
			name, ok = found[0], true
		}
	}
	switch {
	case ok:
		fact.Text = name
	case f.Type == plan.Flag:
		return fact, fmt.Errorf("%q is not yes or no", wording.Clip(text))
	case f.Type == plan.Choice:
		return fact, fmt.Errorf("%q is not one of: %s", wording.Clip(text), wording.ListChoices(f.Choices))
	}
	if f.Type == plan.Flag && name == "yes" {
		fact.Number = 1
	}
	return fact, nil
}

func (v *Vocabulary) readNumber(f *Field, text string, how Notation) (plan.Fact, error) {
	fact := plan.Fact{Field: f.Field, Text: text}
	reading, err := number.Parse(text)
	if err != nil {
		if f.IsBlank(text) {
			return fact, ErrBlank
		}
		reading, err = number.Parse(f.figureIn(text))
	}
	if err != nil {
		return fact, fmt.Errorf("%q %w", wording.Clip(text), err)
	}
	if reading.Value == 0 && f.ZeroIsBlank {
		return fact, ErrBlank
	}
	if reading.Unit != "" {
		how.Unit = reading.Unit
	}
	value, err := f.ungroup(reading, how)
	if err != nil {
		return fact, fmt.Errorf("%q %w", text, err)
	}
	if how.Unit == "mm" && f.Unit == "m" && value != 0 && math.Abs(value) < metresBelow {
		return fact, fmt.Errorf("%q is marked as millimetres but looks like metres", text)
	}
	if fact.Number, err = v.convert(value, how.Unit, f.Unit); err != nil {
		return fact, err
	}
	return fact, f.checkRange(fact.Number, how)
}

// IsBlank reports whether a word stands for no value of the field.
func (f *Field) IsBlank(text string) bool {
	return strings.EqualFold(text, "na") || slices.ContainsFunc(f.Blank, func(word string) bool {
		return wording.Fold(word) == wording.Fold(text)
	})
}

var (
	rangeOfFigures = regexp.MustCompile(`(?i)^(?:(\d[\d.]*)\D{0,3}? ?(?:-|–|to) ?|(?:up to|<=?|≤|max\.?) ?)(\d.*)$`)
	pairOfFigures  = regexp.MustCompile(`^(\d+) ?(?:mm)? ?/ ?\d+ ?(?:mm)?$`)
)

// figureIn gives the figure that a text stands for: that of a choice, the harder end of a range, or the first of a pair.
func (f *Field) figureIn(text string) string {
	if slices.ContainsFunc(f.Zero, func(word string) bool { return wording.Fold(word) == wording.Fold(text) }) {
		return "0"
	}
	if name, ok := wording.FindFolded(f.spellings, text); ok {
		return name
	}
	if ends := rangeOfFigures.FindStringSubmatch(text); ends != nil && f.WorseWhen == More {
		return ends[2]
	}
	if pair := pairOfFigures.FindStringSubmatch(text); pair != nil && f.FirstOfPair {
		return pair[1]
	}
	name, _ := f.Spelling(text)
	return name
}

// ungroup decides whether "1,200" is 1.2 or 1200, and refuses where neither the field nor the file can tell.
func (f *Field) ungroup(reading number.Reading, how Notation) (float64, error) {
	grouped := math.Round(reading.Value * 1000)
	switch {
	case reading.Separator == 0, reading.Separator == '.' && how.Commas == CommasUnlikely:
		return reading.Value, nil
	case how.Unit == "mm" && f.Unit == "m" && math.Abs(reading.Value) < MillimetresFrom:
		return grouped, nil
	case f.Unit == "m", f.Max != nil && grouped > *f.Max, !f.Large && how.Commas != CommasUnlikely:
		return reading.Value, nil
	case f.Large && reading.Separator == ',' &&
		(how.Commas == CommasUnlikely || how.Commas == CommasPossible && reading.Value < 10):
		return grouped, nil
	}
	return 0, fmt.Errorf("could be %s or %s; write it without a thousands separator", wording.Plain(reading.Value),
		wording.Plain(grouped))
}

func (v *Vocabulary) convert(value float64, from, to string) (float64, error) {
	if from == "" {
		return value, nil
	}
	if converted, ok := number.Convert(value, from, to); ok {
		return converted, nil
	}
	for _, conversion := range v.Layout.Conversions {
		if conversion.From == from && conversion.To == to {
			return value * conversion.Factor, nil
		}
		if conversion.From == to && conversion.To == from {
			return value / conversion.Factor, nil
		}
	}
	if to == "" {
		return 0, fmt.Errorf("is given in %s, but has no unit", from)
	}
	return 0, fmt.Errorf("is given in %s, but is measured in %s", from, to)
}

func (f *Field) checkRange(value float64, how Notation) error {
	problem := ""
	switch {
	case f.Min != nil && value < *f.Min:
		problem = "is below the least allowed, " + plan.Show(*f.Min, f.Unit)
	case f.Max != nil && value > *f.Max:
		problem = "is above the most allowed, " + plan.Show(*f.Max, f.Unit)
	case f.Whole && value != math.Trunc(value):
		problem = "is not a whole number"
	default:
		return nil
	}
	if how.Unit != "" && how.Unit != f.Unit {
		problem += " (it was read in " + how.Unit + ")"
	}
	return fmt.Errorf("%s %s", plan.Show(value, f.Unit), problem)
}

// Estimate reads a number on its own, without the rest of its column to settle its unit.
func (v *Vocabulary) Estimate(f *Field, text, unit string) (value float64, ok bool) {
	if reading, _ := number.Parse(text); unit == "" && f.Unit == "m" && reading.Value >= MillimetresFrom {
		unit = "mm"
	}
	fact, err := v.Read(f, text, Notation{Unit: unit})
	return fact.Number, err == nil
}

// Extremes gives the values of a field that are hardest and easiest on a plan, if the pack says which way that is.
func (v *Vocabulary) Extremes(f *Field) (hardest, easiest plan.Fact, known bool) {
	const far = 1e6
	least, most := plan.Fact{Field: f.Field}, plan.Fact{Field: f.Field, Number: far}
	switch f.Type {
	case plan.Flag:
		least.Text, most.Text, most.Number = "no", "yes", 1
	case plan.Choice:
		least.Text, most.Text, most.Number = f.Choices[0][0], f.Choices[len(f.Choices)-1][0], 0
	default:
		if f.Min != nil {
			least.Number = *f.Min
		}
		if f.Max != nil {
			most.Number = *f.Max
		}
		least.Text, most.Text = wording.Plain(least.Number), wording.Plain(most.Number)
	}
	if f.WorseWhen == Less {
		return least, most, true
	}
	return most, least, f.WorseWhen == More || f.Type == plan.Flag
}

// IsFigure reports whether a text is a figure, or stands for one or for none.
func (f *Field) IsFigure(text string) bool {
	return number.Is(text) || f.IsBlank(text) || number.Is(f.figureIn(text))
}

// Accepts reports whether a text could be a value under a heading. Ranges are left for when the unit is known.
func (v *Vocabulary) Accepts(m Meaning, text string) bool {
	if text = m.Renamed(text); m.Field.Type == plan.Number && number.Is(text) {
		return true
	}
	return m.Field.accepted.get(text, func(text string) bool {
		if m.Field.Type == plan.Number {
			return m.Field.IsFigure(text)
		}
		_, err := v.Read(m.Field, text, Notation{})
		return err == nil
	})
}

// IsSpelling reports whether a whole text is one of the field's choices.
func (f *Field) IsSpelling(text string) bool {
	_, found := wording.FindFolded(f.spellings, text)
	return found
}
