// Package formula compiles and runs the formulas of a pack.
//
// Formulas are written in expr-lang's syntax and parsed by its parser. They are type-checked and run
// here rather than on its virtual machine, because two things must be woven through every operator:
// a missing value flows on and remembers what it lacks, and the working that users read is printed
// from the very terms that ran.
package formula

import (
	"bytes"
	"math"
	"strconv"
	"strings"
)

// Kind is the kind of a value, or of a type.
type Kind uint8

// The kinds. As a type, Missing is that of nil, which fits anywhere.
const (
	Missing Kind = iota
	Number
	Flag
	Text
	TableRow
	Subject
	List
)

// Value is the result of a formula. The zero Value is missing, for no stated reason.
// Where a missing value's ref is a subject, num identifies the field that it lacks.
type Value struct {
	// The compiler keeps a struct in registers only if it has at most four fields, which makes formulas twice as fast.
	num float64
	ref any
	// assumed has a bit for each assumed field that the value rests on.
	assumed uint32
	kind    Kind
}

// NumberOf makes a number. What is not finite is missing, so that it can never be compared and pass.
func NumberOf(x float64) Value {
	if x-x != 0 {
		return because("the formula has no finite result, as when it divides by zero")
	}
	return Value{kind: Number, num: x}
}

// FlagOf makes a yes or a no.
func FlagOf(yes bool) Value {
	if yes {
		return Value{kind: Flag, num: 1}
	}
	return Value{kind: Flag}
}

// TextOf makes text.
func TextOf(text string) Value { return Value{kind: Text, ref: &text} }

func listOf(items []Value) Value { return Value{kind: List, ref: &items} }

func subjectOf(n *Node) Value {
	if n == nil {
		return Value{}
	}
	return Value{kind: Subject, ref: n}
}

// Kind gives the value's kind.
func (v Value) Kind() Kind { return v.kind }

// Missing reports whether there is no value.
func (v Value) Missing() bool { return v.kind == Missing }

// Number gives a number.
func (v Value) Number() float64 { return v.num }

// Yes reports whether the value is a flag that is set.
func (v Value) Yes() bool { return v.kind == Flag && v.num != 0 }

// Assumed has a bit set for each of Program.Assumed that the value rests on.
func (v Value) Assumed() uint32 { return v.assumed }

// Items gives the items of a list.
func (v Value) Items() []Value {
	if items, ok := v.ref.(*[]Value); ok && items != nil {
		return *items
	}
	return nil
}

func (v Value) text() string { return *v.ref.(*string) }
func (v Value) node() *Node  { return v.ref.(*Node) }
func (v Value) row() *Row    { return v.ref.(*Row) }

func (v Value) String() string {
	switch v.kind {
	case Number:
		return Format(v.num)
	case Flag:
		if v.Yes() {
			return "yes"
		}
		return "no"
	case Text:
		return v.text()
	case TableRow:
		return v.row().String()
	case Subject:
		return v.node().Name
	case List:
		return joinValues(v.Items(), ", ")
	}
	return "?"
}

func joinValues(items []Value, separator string) string {
	const most = 16
	texts := make([]string, 0, most+1)
	for _, item := range items[:min(most, len(items))] {
		texts = append(texts, item.String())
	}
	if len(items) > most {
		texts = append(texts, strconv.Itoa(len(items)-most)+" more")
	}
	return strings.Join(texts, separator)
}

// noise is the relative difference that floating-point arithmetic may introduce, and that comparisons forgive.
const noise = 1e-9

// Compare orders two numbers, taking those that differ by noise alone as equal.
func Compare(a, b float64) int {
	switch {
	case math.Abs(a-b) <= noise*max(math.Abs(a), math.Abs(b)):
		return 0
	case a < b:
		return -1
	}
	return 1
}

func equal(a, b Value) bool {
	switch a.kind {
	case Number, Flag:
		return Compare(a.num, b.num) == 0
	case Text:
		return a.text() == b.text()
	}
	return a.ref == b.ref
}

// Format shows a number to the precision that a checker would write down.
func Format(x float64) string { return FormatFiner(x, 0) }

// FormatFiner is Format with more decimal places.
func FormatFiner(x float64, extra int) string {
	return string(appendNumber(make([]byte, 0, 24), x, extra))
}

func (v Value) appendTo(text []byte) []byte {
	if v.kind == Number {
		return appendNumber(text, v.num, 0)
	}
	return append(text, v.String()...)
}

func appendNumber(text []byte, x float64, extra int) []byte {
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		return strconv.AppendInt(text, int64(x), 10)
	}
	places := 1
	switch size := math.Abs(x); {
	case size < 1:
		places = min(12, 2-int(math.Floor(math.Log10(size))))
	case size < 10:
		places = 3
	case size < 100:
		places = 2
	}
	start := len(text)
	text = bytes.TrimSuffix(bytes.TrimRight(strconv.AppendFloat(text, x, 'f', places+extra, 64), "0"), []byte("."))
	if string(text[start:]) == "-0" {
		return append(text[:start], '0')
	}
	return text
}

// WithUnit appends a unit to a figure.
func WithUnit(figure, unit string) string { return figure + spaceBefore(unit) + unit }

func spaceBefore(unit string) string {
	if unit == "" || unit == "°" || unit[0] == '%' {
		return ""
	}
	return " "
}
