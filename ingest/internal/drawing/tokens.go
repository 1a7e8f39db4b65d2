package drawing

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// A token is part of a phrase that may belong in a brace's tag. A figure such as 1.1 may be a mark or a length.
type token struct {
	lettering
	text   string
	phrase *phrase
	// product is as the product list spells it, and mark is folded.
	product, mark string
	length        float64
	count         int
	// weak is set for a bare whole number, which is a length or a mark only if nothing else is.
	weak bool
	used bool
}

var (
	atom = regexp.MustCompile(`\d+|\pL+`)
	// figure is a number, and any unit or sign that says what it measures.
	figure = regexp.MustCompile(
		`^(\d{1,2}[ ,]\d{3}|\d+[.,]\d+|\d+)(\d*)\s?(?i:(mm|m²|m2|m|bus?|kn|kpa|crs|no|off)\b|(°|%)|(x|×))?`)
	markShape = regexp.MustCompile(`^[A-Z]{1,3}(?:[-.][A-Z]{1,2})?[-./]?\d{1,3}[a-z]?\b`)
	// productShape is a maker's code that is not in the product list.
	productShape = regexp.MustCompile(`^[A-Z]{2,4}\d?-[A-Z]{1,3}\b`)
	decimals     = regexp.MustCompile(`^[.,]\d`)
	notALength   = regexp.MustCompile(`(?i)(\b(h|ht|height|w|e|eq|wind|bu)\s?[=:]?|[x×:])\s?$`)
)

// fold reduces a name to its capitals and digits, keeping apart numbers that were apart.
func fold(text string) string {
	folded := ""
	for _, part := range atom.FindAllString(text, -1) {
		folded = joinFolded(folded, part)
	}
	return folded
}

func joinFolded(folded, part string) string {
	if folded != "" && isDigit(folded[len(folded)-1]) && isDigit(part[0]) {
		folded += "."
	}
	return folded + strings.ToUpper(part)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// known finds the longest of some folded names with which a text begins. Its parts may be joined by the characters given.
func known(text string, names map[string]string, joiners string) (name string, size int) {
	const mostParts = 6
	folded, end := "", 0
	parts := atom.FindAllStringIndex(text, mostParts)
	for i, part := range parts {
		if between := text[end:part[0]]; len(between) > 5 || strings.Trim(between, joiners) != "" {
			break
		}
		folded, end = joinFolded(folded, text[part[0]:part[1]]), part[1]
		runsOn := i+1 < len(parts) && parts[i+1][0] == end && !strings.ContainsAny(text[end:end+1], "xX")
		if names[folded] != "" && !runsOn && (!isDigit(text[end-1]) || !decimals.MatchString(text[end:])) {
			name, size = names[folded], end
		}
	}
	return name, size
}

// tokensOf cuts a phrase into tokens. Those of a sentence are no part of a tag.
func (r *Reader) tokensOf(p *phrase) (tokens []*token, isSentence bool) {
	const mostOtherWords = 4
	others, next := 0, 0
	for _, part := range atom.FindAllStringIndex(p.text, -1) {
		if part[0] < next {
			continue
		}
		t, size := r.tokenAt(p.text[:part[0]], p.text[part[0]:], len(tokens) > 0 && tokens[len(tokens)-1].isLength())
		if next = part[0] + size; size == 0 && part[1]-part[0] > 1 {
			others++
		} else if t != nil {
			t.lettering, t.phrase, t.text = p.part(part[0], next), p, strings.TrimSpace(p.text[part[0]:next])
			tokens = append(tokens, t)
		}
	}
	return tokens, others > mostOtherWords
}

func (t *token) isLength() bool { return t.length > 0 && !t.weak }

func (r *Reader) tokenAt(before, text string, afterLength bool) (*token, int) {
	if product, size := known(text, r.products, " -–_./()"); size > 0 {
		// A product named by one small letter is not the line that has the capital.
		if size > 1 || text[:1] == product || strings.HasSuffix(strings.ToLower(before), "type ") {
			return &token{product: product}, size
		}
	}
	mark, size := known(text, r.marks, "-–_./")
	if isDigit(text[0]) {
		t, end := figureAt(before, text, afterLength)
		switch {
		case size > end && strings.Trim(mark, "0123456789") != "":
			return &token{mark: mark}, size
		case size == end && t != nil && !t.weak:
			t.mark = mark
		case size == end && t == nil:
			t = &token{mark: mark}
		}
		return t, end
	}
	if size > 0 && unicode.IsUpper(rune(text[0])) {
		return &token{mark: mark}, size
	}
	if code := productShape.FindString(text); len(code) > len(markShape.FindString(text)) {
		return &token{product: code, weak: true}, len(code)
	}
	// L900 is a length.
	if mark := markShape.FindString(text); mark != "" && !decimals.MatchString(text[len(mark):]) &&
		(mark[0] != 'L' || len(mark) != 4 || !isDigit(mark[1])) {
		return &token{mark: fold(mark)}, len(mark)
	}
	return nil, 0
}

// figureAt reads a number. It gives no token for one that can be no part of a tag, such as a height or a rating.
func figureAt(before, text string, afterLength bool) (*token, int) {
	const shortest, longest = 0.2, 20
	found := figure.FindStringSubmatch(text)
	size, unit, times := len(strings.TrimRight(found[0], "xX× ")), strings.ToLower(found[3]), found[5] != ""
	value, whole := numberIn(found[1])
	length := value
	if unit == "mm" || unit == "" && value >= 100 {
		length /= 1000
	}
	switch small := whole && value < 10 && unit != "m"; {
	case found[2] != "" || found[4] != "":
	case small && (unit == "no" || unit == "off" || times && !strings.HasSuffix(before, " ") || times && !afterLength):
		return &token{count: int(value)}, size
	case unit != "" && unit != "m" && unit != "mm":
	case afterLength && notALength.MatchString(before):
		if small && strings.ContainsAny(before[max(0, len(before)-3):], "xX×") {
			return &token{count: int(value)}, size
		}
	case whole && unit == "" && value < 100:
		return &token{mark: strconv.Itoa(int(value)), length: value, weak: true}, size
	case length >= shortest && length < longest && !isHeight.MatchString(before):
		return &token{length: length}, size
	}
	return nil, size
}

var isHeight = regexp.MustCompile(`(?i)(^|[\s,(])(h[=:]\s?|h|ht\.?\s?[=:]?\s?|height\s?[=:]?\s?|1\s?:\s?)$`)

// numberIn reads digits in which a space, or a comma before three more, parts the thousands.
func numberIn(digits string) (value float64, whole bool) {
	if at := strings.IndexAny(digits, " ,"); at > 0 && len(digits)-at == 4 && digits[0] != '0' {
		digits = digits[:at] + digits[at+1:]
	}
	digits = strings.NewReplacer(",", ".", " ", "").Replace(digits)
	value, _ = strconv.ParseFloat(digits, 64) // too many digits give infinity, which is no length
	return value, !strings.Contains(digits, ".")
}
