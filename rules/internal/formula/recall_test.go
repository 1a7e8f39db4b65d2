package formula

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestRecalledWorkingIsWhatWouldBePrintedAfresh(t *testing.T) {
	b, dice := newBench(t), rand.New(rand.NewPCG(1, 2))
	b.value(b.house, "cap", `floor == "concrete" ? 150 : 120`)
	b.value(b.wall, "rate", "length * 2", "length * height")
	b.value(b.wall, "same_rate", "rate")
	b.value(b.wall, "found", `first(next_up(tables.rates, "width", length * 4))`)
	b.wall.Slots["rate"].Lazy = true
	b.value(b.wall, "long", "length > 1")
	var exprs []*Expr
	for _, source := range []string{
		"min(same_rate, cap)", `max(for_case("wind", rate), for_case("quake", rate))`, "found.kn_per_m * height",
		`given(height) ? length : (board ?? "") == "osb" ? 1 : house.cap`,
		// These look beyond the wall's own values.
		"length + (previous.length ?? 0)", "given(next) ? 1 : length", "sum(walls, .length) - length",
		"len(earlier) + length", `(previous_with("long").length ?? 0) + length`, "own(board) ? 1 : 2", "why(length)",
	} {
		expr, err := b.Compile(source, b.wall)
		if err != nil {
			t.Fatalf("%s: %v", source, err)
		}
		exprs = append(exprs, expr)
	}
	sometimes := func(given facts) facts {
		for _, id := range []string{"height", "floor", "length", "board"} {
			if dice.IntN(4) == 0 {
				delete(given, id)
			}
		}
		return given
	}
	var kept Working
	for range 200 {
		b.root.Facts, b.root.Children = nil, nil
		b.give(b.root, sometimes(facts{"height": 2.4, "floor": []string{"timber", "concrete"}[dice.IntN(2)]}))
		for n := range 5 {
			board := []string{"osb", "ply"}[dice.IntN(2)]
			b.addWall(strconv.Itoa(n), sometimes(facts{"length": float64(1 + dice.IntN(3)), "board": board}))
		}
		for _, wall := range b.Evaluate(b.root, nil, 1).Root.Children {
			// One formula that roams is asked for after the others, since nothing after it can be recalled whole.
			asked := append(exprs[:4:4], exprs[4+dice.IntN(len(exprs)-4)], exprs[0])[dice.IntN(2):]
			got, want := workingOf(&kept, wall, asked), workingOf(&Working{forgetful: true}, wall, asked)
			if got != want {
				t.Fatalf("got:\n%s\nwant:\n%s", got, want)
			}
		}
	}
}

func workingOf(w *Working, n *Node, exprs []*Expr) string {
	var text []byte
	for _, expr := range exprs {
		for kase := range 2 {
			w.Turn(n, kase)
			text = append(text, w.Recall(expr, func() Passage {
				names, numbers := w.Show(expr)
				return Passage{Text: string(w.AppendSteps(appendAll(nil, "\n", names, ": ", numbers)))}
			}).Text...)
		}
	}
	return string(text)
}

func TestFiguresAreRoundedAsTheStandardLibraryRoundsThem(t *testing.T) {
	dice := rand.New(rand.NewPCG(3, 4))
	for range 20_000 {
		// Ten-thousandths give many ties.
		x, places := float64(10_001+dice.IntN(2_000_000))/10_000*float64(1-2*dice.IntN(2)), 1
		if size := max(x, -x); size < 10 {
			places = 3
		} else if size < 100 {
			places = 2
		}
		want := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', places, 64), "0"), ".")
		if got := Format(x); got != want {
			t.Fatalf("%v is shown as %s, not %s", x, got, want)
		}
	}
}
