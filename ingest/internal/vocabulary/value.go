package vocabulary

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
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
	if f.Type == Text {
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
	if code, name, both := strings.Cut(text, " - "); both {
		first, known := f.Spelling(code)
		if second, _ := f.Spelling(name); known && first == second {
			return first, true
		}
	}
	// "Zone 2", "Class D" and "High (44 m/s)" say no more than "2", "D" and "High".
	text, _, _ = SplitBracket(text)
	return wording.FindFolded(f.spellings, strings.Join(slices.DeleteFunc(wording.Words(text), f.OwnWords.Has), ""))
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
func (v *Vocabulary) Read(f *Field, text string, how Notation) (Fact, error) {
	fact := Fact{Field: f.FieldSpec, Text: text}
	if err := SpreadsheetError(text); err != nil {
		return fact, err
	}
	if f.Type == Number {
		return v.readNumber(f, text, how)
	}
	if f.Type == Flag && strings.ContainsAny(text, "✓✔") {
		text = "yes"
	}
	name, ok := f.Spelling(text)
	switch {
	case ok:
		fact.Text = name
	case f.Type == Flag:
		return fact, fmt.Errorf("%q is not yes or no", wording.Clip(text))
	case f.Type == Choice:
		return fact, fmt.Errorf("%q is not one of: %s", wording.Clip(text), wording.ListChoices(f.Choices))
	}
	if f.Type == Flag && name == "yes" {
		fact.Number = 1
	}
	return fact, nil
}

func (v *Vocabulary) readNumber(f *Field, text string, how Notation) (Fact, error) {
	fact := Fact{Field: f.FieldSpec, Text: text}
	reading, err := number.Parse(text)
	if err != nil {
		if name, ok := f.Spelling(text); ok {
			reading, err = number.Parse(name)
		} else if strings.EqualFold(text, "na") {
			return fact, ErrBlank
		}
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
		problem = "is below the least allowed, " + Show(*f.Min, f.Unit)
	case f.Max != nil && value > *f.Max:
		problem = "is above the most allowed, " + Show(*f.Max, f.Unit)
	case f.Whole && value != math.Trunc(value):
		problem = "is not a whole number"
	default:
		return nil
	}
	if how.Unit != "" && how.Unit != f.Unit {
		problem += " (it was read in " + how.Unit + ")"
	}
	return fmt.Errorf("%s %s", Show(value, f.Unit), problem)
}

// ReadKey gives the name that a key cell stands for.
func (l *Level) ReadKey(text string) (string, error) {
	if err := SpreadsheetError(text); err != nil {
		return "", err
	}
	if len(l.Choices) == 0 {
		return text, nil
	}
	if name, ok := wording.FindFolded(l.choices, wholeNumber(text)); ok {
		return name, nil
	}
	return "", fmt.Errorf("%q is not one of: %s", wording.Clip(text), wording.ListChoices(l.Choices))
}

// Accepts reports whether the text could be a value under this heading.
// Ranges are left for later, when the unit is known.
func (m Meaning) Accepts(text string) bool {
	if _, renamed := wording.FindFolded(m.Values, text); renamed {
		return true
	}
	switch {
	case m.Field == nil && m.Key != nil:
		_, err := m.Key.ReadKey(text)
		return err == nil
	case m.Field == nil:
		return number.Is(text)
	case m.Field.Type == Text, m.Field.Type == Number && number.Is(text):
		return true
	}
	_, ok := m.Field.Spelling(text)
	return ok
}

// NearlyAccepts reports whether the text is a slip for one of the heading's choices.
func (m Meaning) NearlyAccepts(text string) bool {
	var spellings map[string]string
	if m.Field != nil {
		spellings = m.Field.spellings
	} else if m.Key != nil {
		spellings = m.Key.choices
	}
	typed := wording.Fold(text)
	for known := range spellings {
		if wording.Nearly(typed, known) {
			return true
		}
	}
	return SpreadsheetError(text) != nil
}

// Estimate reads a number on its own, without the rest of its column to settle its unit. It gives 0 if it cannot.
func (v *Vocabulary) Estimate(f *Field, text, unit string) float64 {
	if reading, _ := number.Parse(text); unit == "" && f.Unit == "m" && reading.Value >= MillimetresFrom {
		unit = "mm"
	}
	fact, _ := v.Read(f, text, Notation{Unit: unit})
	return fact.Number
}
