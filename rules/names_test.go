package rules_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

// earlierPrefix is what the compiler files the first release's names under.
const earlierPrefix = "first release:"

// A user's rule may name any value that the earlier packs had, and must get the same kind of thing from the same level.
func TestEveryEarlierNameKeepsItsMeaning(t *testing.T) {
	for id := range load.FirstRelease() {
		pack := packtest.Files{"ours/pack.yaml": "title: Ours\nadds_to: " + id}.Pack(t, id)
		own := formula.Scope{Prefixes: []string{"own:", "", earlierPrefix}}
		for _, level := range rules.ProgramOf(pack).Levels {
			for above := level; above != nil; above = above.Parent {
				for _, key := range slices.Sorted(maps.Keys(above.Slots)) {
					name, isEarlier := strings.CutPrefix(key, earlierPrefix)
					if !isEarlier {
						continue
					}
					then, now := level.Find(key), own.Find(level, name)
					if rules.ProgramOf(pack).Resolve(then) != nil && rules.ProgramOf(pack).OnlyCase != "" {
						continue // it needs a case that the pack never had
					}
					if err := rules.ProgramOf(pack).Resolve(now); err != nil {
						t.Fatal(err)
					}
					if was, is := describeSlot(then), describeSlot(now); was != is {
						t.Errorf("%s: for a %s, %s was %s, and is %s", id, level.Name, name, was, is)
					}
				}
			}
		}
	}
}

func describeSlot(s *formula.Slot) string {
	return fmt.Sprintf("%s of the %s (by case: %t, takes %v)", s.Type, s.Level.Name, s.PerCase, s.Takes)
}

func TestAnEarlierTableGainsTheNewColumns(t *testing.T) {
	builtIn := packtest.Load(t, rules.Options{}, "")
	pack := packtest.FirstReleaseFile(
		t,
		"nzs3604/tables/products.csv",
		"\nGS1-N,",
		"\nOurs,,,m,9,,1,1,no,no,\nGS1-N,",
	).Pack(
		t,
		"",
	)
	for _, column := range rules.ProgramOf(builtIn).Tables["products"].Columns {
		cell := func(p *rules.Pack) string {
			expr, err := rules.ProgramOf(p).Compile(`row(tables.products, {type: "Anchor pile"}).`+column.Name,
				rules.ProgramOf(p).Levels[0])
			if err != nil {
				t.Fatal(err)
			}
			return expr.Eval(nil, 0).String()
		}
		if cell(pack) != cell(builtIn) {
			t.Errorf("%s is %s, not %s", column.Name, cell(pack), cell(builtIn))
		}
	}
}
