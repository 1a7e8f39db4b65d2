package digest

import "strings"

// InBrief gives the last formula of some working's first step, by name and by figure.
func InBrief(working string) (names, figures string) {
	first, _, _ := strings.Cut(working, "\n")
	forms := strings.Split(first, " = ")
	if n := len(forms); n > 3 && isFilledIn(forms[n-2]) {
		return forms[n-3], forms[n-2]
	}
	return "", ""
}

// isFilledIn tells a formula with its figures put in from one of names, by its having no two words together.
func isFilledIn(formula string) bool {
	isLetter, hasDigit := func(c byte) bool { return c >= 'a' && c <= 'z' }, false
	for i := range len(formula) {
		if c := formula[i]; c >= '0' && c <= '9' {
			hasDigit = true
		} else if i > 1 && isLetter(c) && formula[i-1] == ' ' && isLetter(formula[i-2]) {
			return false
		}
	}
	return hasDigit
}
