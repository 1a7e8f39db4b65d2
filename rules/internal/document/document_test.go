package document

import (
	"reflect"
	"testing"
)

func parse(t *testing.T, text string) *Node {
	t.Helper()
	n, err := Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestTextIsKeptAsTypedAndAnchorsAreFollowed(t *testing.T) {
	type part struct {
		Clause string   `yaml:"clause"`
		Most   *float64 `yaml:"most"`
		Strict bool     `yaml:"strict"`
	}
	var got map[string]part
	text := "---\na: &base {clause: 5.10, most: 2}\nb:\n  <<: *base\n  strict: true\n  most:\n---\n# nothing more\n"
	most := 2.0
	want := map[string]part{"a": {"5.10", &most, false}, "b": {"5.10", nil, true}}
	if err := parse(t, text).Decode(&got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestMergeKeepsBothSidesChanges(t *testing.T) {
	base := "{kept: 1, mine: 1, theirs: 1, both: 1, dropped: 1, choices: [[a, x], [b]], levels: [{name: p, n: 1}]}"
	mine := "{kept: 1, mine: 2, theirs: 1, both: 2, choices: [[a, x, y], [b]], levels: [{name: p, n: 2}], own: 2}"
	theirs := "{kept: 1, mine: 1, theirs: 3, both: 3, dropped: 1, choices: [[a, x, z], [b], [c]], " +
		"levels: [{name: p, n: 1, m: 3}, {name: q}], new: 3}"
	want := "{kept: 1, mine: 2, theirs: 3, both: 2, choices: [[a, x, y, z], [b], [c]], " +
		"levels: [{name: p, n: 2, m: 3}, {name: q}], own: 2, new: 3}"
	if !same(Merge(parse(t, base), parse(t, mine), parse(t, theirs), 9), parse(t, want)) {
		t.Error("the merged document is not as expected")
	}
}
