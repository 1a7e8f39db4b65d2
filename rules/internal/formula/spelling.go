package formula

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
)

// A test on a text that no plan could meet would make a rule quietly never apply. Free text may hold anything, so of
// that only a slip for a known name is refused.

// bare drops what the reader of plans passes over when it puts a name in its listed spelling.
func bare(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

// known gives the names that a text is known to take, as a formula sees them.
func (t Type) known() []string {
	names := slices.Concat(t.names(), t.spellings)
	for i := 0; t.Lower && i < len(names); i++ {
		names[i] = strings.ToLower(names[i])
	}
	return names
}

// canMeet refuses a test that no known name meets, if there can be no other names or if it is a slip for one.
func (c *compiler) canMeet(holder Type, written string, meets, isSlipFor func(name string) bool) error {
	if c.scope.Trusted {
		return nil
	}
	names := holder.known()
	if slices.ContainsFunc(names, meets) {
		return nil
	}
	if at := slices.IndexFunc(names, isSlipFor); at >= 0 {
		return fmt.Errorf("%q fits no listed name as it is spelt; did you mean %s?", written, names[at])
	}
	if len(holder.Choices) > 1 {
		return fmt.Errorf("%q fits none of: %s", written, strings.Join(names, ", "))
	}
	return nil
}

func (c *compiler) canEqual(holder Type, written string) error {
	const shortestWord = 4
	return c.canMeet(holder, written, func(name string) bool { return name == written }, func(name string) bool {
		// Products and editions differ by one character on purpose; words seldom do.
		isWord := !holder.Lower && len(written) >= shortestWord && !hasDigit(written)
		return bare(name) == bare(written) || isWord && levenshtein.ComputeDistance(bare(name), bare(written)) == 1
	})
}

func (c *compiler) canContain(holder Type, part *term) error {
	if err := c.canHold(Type{Lower: holder.Lower}, part.typ); err != nil || part.constant == nil {
		return err
	}
	written := part.constant.String()
	return c.canMeet(holder, written, func(name string) bool { return strings.Contains(name, written) },
		func(name string) bool {
			return bare(name) == bare(written) || hasDigit(written) && strings.HasPrefix(bare(name), bare(written))
		})
}

// warnOfImpossibleNumber catches a test for a number that a field cannot hold. Like a misspelt name, it would make a
// rule quietly never apply. It is not refused, since packs that earlier releases loaded must go on loading.
func (c *compiler) warnOfImpossibleNumber(name, number *term) {
	if name.slot == nil || name.slot.Field == nil || number.constant == nil || !c.scope.Users {
		return
	}
	field := name.slot.Field
	for _, v := range append([]Value{*number.constant}, number.constant.Items()...) {
		x := v.Number()
		if v.kind != Number || (field.Min == nil || x >= *field.Min) && (field.Max == nil || x <= *field.Max) &&
			(!field.Whole || x == math.Trunc(x)) {
			continue
		}
		warning := fmt.Sprintf("In %s, %s is compared with %s, which no plan can give it.", c.where, name.slot.Name, v)
		if !slices.Contains(c.Warnings, warning) {
			c.Warnings = append(c.Warnings, warning)
		}
	}
}
