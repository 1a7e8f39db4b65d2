package vocabulary

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/number"
	"bracecheck/ingest/internal/wording"
)

// IsCaptionText reports whether the text is made only of words such as "Wind" or "Total demand".
func (v *Vocabulary) IsCaptionText(text string) bool {
	name, _ := SplitUnit(text)
	words := wording.Words(name)
	return len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return !v.CaptionWords.Has(word) })
}

// IsSumCaption reports whether the text is a caption such as "Demand" or "Total achieved (from sheet A)".
func (v *Vocabulary) IsSumCaption(text string) bool {
	name, _, _ := SplitBracket(text)
	return v.IsCaptionText(name) && slices.ContainsFunc(wording.Words(name), v.Totals.Has)
}

// LookupCaptioned finds the field of a direction or the like that a heading and a caption name between them.
func (v *Vocabulary) LookupCaptioned(heading, caption string) (m Meaning, qualifier TitlePhrase, name string) {
	if caption == "" {
		return m, qualifier, ""
	}
	heading, headingUnit := SplitUnit(heading)
	caption, unit := SplitUnit(caption)
	caption, _, _ = SplitBracket(caption)
	// "Total bracing demand" under "Wind BU" says no more than "Wind demand".
	essence := slices.DeleteFunc(wording.Words(caption), func(word string) bool {
		return slices.Contains(TotalWords, wording.Fold(word)) || v.CaptionWords.Has(word) && !v.Totals.Has(word)
	})
	for _, top := range append([]string{heading}, wording.Words(heading)...) {
		for _, side := range []string{caption, strings.Join(essence, " ")} {
			m, qualifier = v.LookupLabel(top + " " + side)
			if side != "" && m.Field != nil && m.Field.Type == Number && m.Field.Homes[0] != v.Element &&
				!m.Field.Own && m.Field != v.Lookup(top).Field {
				m.Unit = cmp.Or(unit, headingUnit)
				return m, qualifier, top + " " + caption
			}
		}
	}
	return Meaning{}, TitlePhrase{}, ""
}

// IsMarkedTotal recognises a sum with its verdict or its percentage, such as "193 OK" or "1499 220%".
func IsMarkedTotal(text string) bool {
	sum, mark, _ := strings.Cut(text, " ")
	if mark == "" || !number.Is(sum) {
		return len(text) <= len("not ok") && strings.EqualFold(strings.TrimPrefix(strings.ToLower(text), "not "), "ok")
	}
	mark = strings.TrimPrefix(strings.Trim(mark, "()"), "BU ")
	return verdictWords.Has(mark) || mark != "%" && strings.HasSuffix(mark, "%") && number.Is(mark) ||
		strings.ContainsAny(mark, "✓✔✗✘")
}
