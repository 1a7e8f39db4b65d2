package ingest

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest/internal/grid"
	"bracecheck/ingest/internal/number"
)

const (
	// millimetresFrom is the least unitless length that is taken as millimetres.
	millimetresFrom = 100
	// metresBelow is the length in millimetres under which the figure must really be metres.
	metresBelow = 20
)

var errBlank = errors.New("blank")

// notation is what the rest of a file says about how to read one number.
type notation struct {
	unit   string
	commas decimalCommas
}

// decimalCommas is how far a file is known to use the comma as its decimal mark.
type decimalCommas int

const (
	commasUnlikely decimalCommas = iota
	// commasPossible is for a file with semicolons between its cells.
	commasPossible
	// commasSeen is for a file with a number such as "2,4".
	commasSeen
)

func hasDecimalComma(text string) bool {
	size := len(text)
	return size >= 3 && (text[size-2] == ',' || text[size-3] == ',') && number.Is(text)
}

// spelling finds the listed name or choice that the text is a way of writing.
func (f *field) spelling(text string) (string, bool) {
	if name, ok := findFolded(f.spellings, wholeNumber(text)); ok && text != "" {
		return name, true
	}
	if len(f.spellings) == 0 {
		return "", false
	}
	if f.Type == Text {
		for _, pattern := range f.strip {
			if !pattern.MatchString(text) {
				continue
			}
			text = pattern.ReplaceAllString(text, "")
			if name, ok := findFolded(f.spellings, text); ok {
				return name, true
			}
		}
		return "", false
	}
	// "Zone 2", "Class D" and "High (44 m/s)" say no more than "2", "D" and "High".
	text, _, _ = splitBracket(text)
	return findFolded(f.spellings, strings.Join(slices.DeleteFunc(splitWords(text), f.ownWords.has), ""))
}

// wholeNumber takes the decimals off a choice such as "1.0", as programs that hold it as a number export it.
func wholeNumber(text string) string {
	if len(text) > 2 && (text[1] == '.' || text[1] == ',') && text[0] <= '9' && strings.Trim(text[2:], "0") == "" {
		return text[:1]
	}
	return text
}

func spreadsheetError(text string) error {
	switch {
	case text == grid.Uncalculated:
		return errors.New("is a formula with no saved value that cannot be worked out; open the workbook in Excel and save it")
	case len(text) > 3 && text[0] == '#' && (strings.ContainsAny(text[len(text)-1:], "!?") || text == "#N/A" || strings.Trim(text, "#") == ""):
		return fmt.Errorf("shows the spreadsheet error %s", clip(text))
	}
	return nil
}

// read parses a cell. Its errors complete a sentence that begins with the field's label.
func (v *vocabulary) read(f *field, text string, how notation) (Fact, error) {
	fact := Fact{Field: f.Field, Text: text}
	if err := spreadsheetError(text); err != nil {
		return fact, err
	}
	if f.Type == Number {
		return v.readNumber(f, text, how)
	}
	if f.Type == Flag && strings.ContainsAny(text, "✓✔") {
		text = "yes"
	}
	name, ok := f.spelling(text)
	switch {
	case ok:
		fact.Text = name
	case f.Type == Flag:
		return fact, fmt.Errorf("%q is not yes or no", clip(text))
	case f.Type == Choice:
		return fact, fmt.Errorf("%q is not one of: %s", clip(text), listChoices(f.Choices))
	}
	if f.Type == Flag && name == "yes" {
		fact.Number = 1
	}
	return fact, nil
}

func (v *vocabulary) readNumber(f *field, text string, how notation) (Fact, error) {
	fact := Fact{Field: f.Field, Text: text}
	reading, err := number.Parse(text)
	if err != nil {
		if name, ok := f.spelling(text); ok {
			reading, err = number.Parse(name)
		} else if strings.EqualFold(text, "na") {
			return fact, errBlank
		}
	}
	if err != nil {
		return fact, fmt.Errorf("%q %w", clip(text), err)
	}
	if reading.Value == 0 && f.ZeroIsBlank {
		return fact, errBlank
	}
	if reading.Unit != "" {
		how.unit = reading.Unit
	}
	value, err := f.ungroup(reading, how)
	if err != nil {
		return fact, fmt.Errorf("%q %w", text, err)
	}
	if how.unit == "mm" && f.Unit == "m" && value != 0 && math.Abs(value) < metresBelow {
		return fact, fmt.Errorf("%q is marked as millimetres but looks like metres", text)
	}
	if fact.Number, err = v.convert(value, how.unit, f.Unit); err != nil {
		return fact, err
	}
	return fact, f.checkRange(fact.Number, how)
}

// ungroup decides whether "1,200" is 1.2 or 1200, and refuses where neither the field nor the file can tell.
func (f *field) ungroup(reading number.Reading, how notation) (float64, error) {
	grouped := math.Round(reading.Value * 1000)
	switch {
	case reading.Separator == 0, reading.Separator == '.' && how.commas == commasUnlikely:
		return reading.Value, nil
	case how.unit == "mm" && f.Unit == "m" && math.Abs(reading.Value) < millimetresFrom:
		return grouped, nil
	case f.Unit == "m", f.Max != nil && grouped > *f.Max, !f.Large && how.commas != commasUnlikely:
		return reading.Value, nil
	case f.Large && reading.Separator == ',' && (how.commas == commasUnlikely || how.commas == commasPossible && reading.Value < 10):
		return grouped, nil
	}
	return 0, fmt.Errorf("could be %s or %s; write it without a thousands separator", plain(reading.Value), plain(grouped))
}

func (v *vocabulary) convert(value float64, from, to string) (float64, error) {
	if from == "" {
		return value, nil
	}
	if converted, ok := number.Convert(value, from, to); ok {
		return converted, nil
	}
	for _, conversion := range v.layout.Conversions {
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

func (f *field) checkRange(value float64, how notation) error {
	problem := ""
	switch {
	case f.Min != nil && value < *f.Min:
		problem = "is below the least allowed, " + f.show(*f.Min)
	case f.Max != nil && value > *f.Max:
		problem = "is above the most allowed, " + f.show(*f.Max)
	case f.Whole && value != math.Trunc(value):
		problem = "is not a whole number"
	default:
		return nil
	}
	if how.unit != "" && how.unit != f.Unit {
		problem += " (it was read in " + how.unit + ")"
	}
	return fmt.Errorf("%s %s", f.show(value), problem)
}

func (f *Field) show(value float64) string {
	if f.Unit == "" || f.Unit == "°" || f.Unit == "%" {
		return plain(value) + f.Unit
	}
	return plain(value) + " " + f.Unit
}

func plain(value float64) string { return strconv.FormatFloat(value, 'g', 12, 64) }

// String gives the value as a report shows it, with its unit.
func (f Fact) String() string {
	if f.Field.Type == Number {
		return f.Field.show(f.Number)
	}
	return f.Text
}

func (f Fact) agreesWith(other Fact) bool {
	if f.Field.Type == Number {
		return math.Abs(f.Number-other.Number) <= 1e-9*math.Abs(f.Number)
	}
	return strings.EqualFold(f.Text, other.Text)
}

// readKey gives the name that a key cell stands for.
func (l *level) readKey(text string) (string, error) {
	if err := spreadsheetError(text); err != nil {
		return "", err
	}
	if len(l.Choices) == 0 {
		return text, nil
	}
	if name, ok := findFolded(l.choices, wholeNumber(text)); ok {
		return name, nil
	}
	return "", fmt.Errorf("%q is not one of: %s", clip(text), listChoices(l.Choices))
}

// accepts reports whether the text could be a value under this heading. Ranges are left for later, when the unit is known.
func (m meaning) accepts(text string) bool {
	if _, renamed := findFolded(m.values, text); renamed {
		return true
	}
	switch {
	case m.field == nil && m.key != nil:
		_, err := m.key.readKey(text)
		return err == nil
	case m.field == nil:
		return number.Is(text)
	case m.field.Type == Text, m.field.Type == Number && number.Is(text):
		return true
	}
	_, ok := m.field.spelling(text)
	return ok
}

// nearlyAccepts reports whether the text is a slip for one of the heading's choices.
func (m meaning) nearlyAccepts(text string) bool {
	var spellings map[string]string
	if m.field != nil {
		spellings = m.field.spellings
	} else if m.key != nil {
		spellings = m.key.choices
	}
	typed := fold(text)
	for known := range spellings {
		if nearly(typed, known) {
			return true
		}
	}
	return spreadsheetError(text) != nil
}

// ReadValue parses text as the value of the field with this id, as if it stood in a cell.
func (s *Schema) ReadValue(id, text string) (Fact, error) {
	words := s.vocabulary()
	f := words.fields[id]
	if f == nil {
		return Fact{}, fmt.Errorf("there is no field %q", id)
	}
	fact, err := words.read(f, tidy(text), notation{})
	if err != nil {
		return fact, fmt.Errorf("%s %w", f.Label, err)
	}
	return fact, nil
}
