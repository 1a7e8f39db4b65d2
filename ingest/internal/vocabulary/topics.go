package vocabulary

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/wording"
)

var (
	// otherSchedules are the things that a drawing office schedules beside the bracing.
	otherSchedules = wording.SetOf(strings.Fields(`
		window door joinery glazing skylight lintel beam truss rafter joist purlin bearer footing finish finishe room
		paint plumbing electrical lighting fixture appliance hardware insulation flashing cabinetry costing quote
		takeoff order material quantitie price transmittal register drawing`))
	// otherMeasures head the columns of such schedules, or stand in their Type column.
	otherMeasures = wording.SetOf(strings.Fields(`
		glazing glass sill lintel span swing leaf reveal awning casement sliding slider stacker bifold hinged louvre
		sash cavity lvl hyspan glulam pfc ub flitch sg8 msg8 sg10 mgp10 c16 c24`))
	bracingWords = wording.SetOf(strings.Fields("bracing brace braces braced racking"))
	// demandWords show that a figure is what is asked for, or what is left over, and not a sum of the rows.
	demandWords = wording.SetOf(strings.Fields(`
		demand required req reqd requirement needed minimum min maximum max limit allowed load force
		surplus margin ratio excess spare difference shortfall`))
)

// NamesOtherSchedule reports whether a sheet's name, a caption or a heading is that of a table of something else.
func (v *Vocabulary) NamesOtherSchedule(text string) bool {
	const mostWords = 6
	words := wording.Words(text)
	if len(words) > mostWords || slices.ContainsFunc(words, bracingWords.Has) || v.Lookup(text).Known() {
		return false
	}
	// The thing scheduled is named last: "Door schedule" is one, and "Door wall" is not.
	words = slices.DeleteFunc(stems(text), func(word string) bool { return listWords[word] || wording.HasDigit(word) })
	return len(words) > 0 && otherSchedules[words[len(words)-1]]
}

var listWords = wording.SetOf(strings.Fields("schedule list table sheet no id mark ref number name size type"))

// MentionsOtherMeasure reports whether a heading or a type belongs in a schedule of windows, lintels or the like.
func MentionsOtherMeasure(text string) bool {
	return slices.ContainsFunc(stems(text), otherMeasures.Has)
}

// MentionsDemand reports whether a caption or a heading is for what is required.
func MentionsDemand(text string) bool {
	return slices.ContainsFunc(wording.Words(text), demandWords.Has)
}

// BannerIn gives the values that a text implies for its whole file.
func (v *Vocabulary) BannerIn(text string) map[string]string {
	for _, banner := range v.Layout.Banners {
		for _, words := range banner.Words {
			if len(text) >= len(words) && strings.Contains(wording.Fold(text), wording.Fold(words)) {
				return banner.Sets
			}
		}
	}
	return nil
}

// BareName gives a name without the words that any such name may have: "Single Level" and "single storey" are one.
func (v *Vocabulary) BareName(name string) string {
	bare := wording.Fold(strings.Join(slices.DeleteFunc(wording.Words(name), v.nameWords.Has), ""))
	if strings.Trim(bare, "0123456789") == "" {
		return wording.Fold(name)
	}
	return bare
}

// BareKey gives a key without the name of its level or any padding: "Line A" is A, and "01" and "1.0" are 1.
func (v *Vocabulary) BareKey(l *Level, name string) string {
	for at := min(len(name)-1, longestHeading); at > 2; at-- {
		if strings.ContainsRune(" -_:", rune(name[at])) && v.Lookup(name[:at]).Key == l {
			name = name[at:]
			break
		}
	}
	name = strings.Trim(name, ` -_:()[]"*`)
	if digits := strings.TrimLeft(strings.TrimSuffix(name, ".0"), "0"); digits != "" &&
		strings.Trim(digits, "0123456789") == "" {
		return digits
	}
	return plainKey.Replace(name)
}

var plainKey = strings.NewReplacer(" ", "", "’", "'", "′", "'")

var storeyName = regexp.MustCompile(`(?i)\b(floor|flr|storey|story|level|lvl|lev|up|down|upstairs|downstairs|ground|` +
	`first|1st|second|2nd|upper|lower|top|bottom|basement|[gf]f|l ?\d|unit|dwelling|wing|building)\b`)

// NamesStorey reports whether a heading or a value is worded like a storey or another part that is braced on its own.
func NamesStorey(text string) bool {
	return len(wording.Words(text)) <= longestPhrase && storeyName.MatchString(text)
}

// IsStorey reports whether a text is one of the schema's names for a storey, and nothing more.
func (v *Vocabulary) IsStorey(text string) bool {
	t, titled := v.ReadTitle(text)
	return titled && !v.NamesChoice(t) ||
		slices.ContainsFunc(slices.Concat(v.Layout.Together...), func(names Phrases) bool {
			return v.IsOneOf(names, text)
		})
}

// IsOneOf reports whether a name is among some phrases, with or without such words as "floor".
func (v *Vocabulary) IsOneOf(phrases Phrases, name string) bool {
	bare := v.BareName(name)
	return slices.ContainsFunc(phrases.Words, func(phrase string) bool { return v.BareName(phrase) == bare })
}

// NamingHeading gives a heading for a column that names storeys within a block, or "" if the schema has none.
func (v *Vocabulary) NamingHeading() string {
	for _, title := range v.Layout.Titles {
		if at := slices.IndexFunc(title.Columns,
			func(heading string) bool { return !v.Lookup(heading).Known() }); at >= 0 {
			return title.Columns[at]
		}
	}
	return ""
}

// MentionsCost reports whether a heading is for money.
func MentionsCost(text string) bool {
	return strings.ContainsAny(text, "$£€") || slices.ContainsFunc(stems(text), func(word string) bool {
		return word == "cost" || word == "price"
	})
}

// IsLoose reports whether a heading is one that the pack lets give way to a better.
func (v *Vocabulary) IsLoose(heading string) bool {
	name, _ := SplitUnit(heading)
	return v.loose.Has(name)
}
