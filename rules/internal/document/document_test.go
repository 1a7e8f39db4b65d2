package document

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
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
	if !same(Merge(parse(t, base), parse(t, mine), parse(t, theirs)), parse(t, want)) {
		t.Error("the merged document is not as expected")
	}
}

// differs describes the first difference between two trees, their lines included.
func differs(a, b *Node) string {
	if a.Kind != b.Kind || a.Text != b.Text || len(a.Items) != len(b.Items) || a.Kind == Scalar && a.Line != b.Line {
		return fmt.Sprintf("line %d, %q, against line %d, %q", a.Line, a.Text, b.Line, b.Text)
	}
	others := slices.Concat(b.Keys, b.Items)
	for i, child := range slices.Concat(a.Keys, a.Items) {
		if found := differs(child, others[i]); found != "" {
			return found
		}
	}
	return ""
}

func TestThePlainReaderAgreesWithTheLibraryOnEveryBuiltInFile(t *testing.T) {
	names, _ := filepath.Glob("../../packs/*/*.yaml")
	deeper, _ := filepath.Glob("../../packs/*/*/*.yaml")
	all, plain := 0, 0
	for _, name := range append(names, deeper...) {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		head, _, _ := strings.Cut(string(data), "\nexamples:")
		head += "\n"
		all += len(head)
		if got := readPlain(head); got == nil {
			t.Logf("%s is left to the library", name)
		} else if plain += len(head); differs(got, parse(t, head)) != "" {
			t.Errorf("%s: %s", name, differs(got, parse(t, head)))
		}
	}
	if plain <= all*3/4 {
		t.Errorf("only %d of %d bytes are plain, so every run starts more slowly", plain, all)
	}
}

func TestThePlainReaderLeavesTheRestToTheLibrary(t *testing.T) {
	for _, text := range []string{
		"a: !b c\n", "a: 1\na: 2\n", "a: 1\n---\nb: 2\n", "a: [b\n", "a: b: c\n", "a: 'b\n c'\n", "a: >\n  b\n\n  c\n",
		"a: &x\n  b: 1\n", "a:\n    b: 1\n  c: 2\n", "a: \"b\" c\n", "a: null\n", "a: {b}\n", "a: b\n  c: d\n",
	} {
		if readPlain(text) != nil {
			t.Errorf("%q was taken as plain", text)
		}
	}
}
