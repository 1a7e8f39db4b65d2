package formula

import "testing"

// Each formula reads only values that are alike for all walls, or does so for the first wall.
func TestRunningOnceForAllGivesWhatRunningForEachWould(t *testing.T) {
	for _, source := range []string{
		"first(walls) == wall", `"" + wall`, "given(previous)", "len(earlier)", "given(load) ? 0 : length",
		"length ?? height", "why(board)", "given(board) || height > 2", "own(length)", "board", "idle",
	} {
		b := newBench(t)
		b.addWall("A", nil)
		b.addWall("B", facts{"length": 2.0})
		b.value(b.wall, "idle", "given(length)")
		b.value(b.wall, "tried", source)
		b.wall.Slots["idle"].Lazy = true
		slot := b.wall.Slots["tried"]
		if err := b.Resolve(slot); err != nil {
			t.Fatal(err)
		}
		for _, wall := range b.Evaluate(b.root, nil, 1).Root.Children {
			if got, want := wall.Get(slot, 0), slot.expr(0).Eval(wall, 0); !same(got, want) {
				t.Errorf("%s of wall %s is %s, not %s", source, wall.Name, got, want)
			}
		}
	}
}
