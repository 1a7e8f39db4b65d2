package page

import (
	"slices"
	"strconv"

	"bracecheck/engine"
	"bracecheck/reports/internal/html"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// working gathers a plan's arithmetic in numbered blocks, one for each row or finding. Walls that are alike share one.
type working struct {
	sheet  rules.Worksheet
	blocks [][]part
	// numbers finds a block by its text.
	numbers map[string]int
	// open is the block that is being gathered, and key its text.
	open []part
	key  []byte
	// met counts the passes of the rules that compare no figures, and so have no steps.
	met []ruleMet
}

// A part is the steps, one to a line, behind a figure or a check.
type part struct {
	class, heading, clause, steps string
}

type ruleMet struct {
	rule  *rules.Rule
	times int
}

func (w *working) add(p part) {
	w.open = append(w.open, p)
	for _, text := range []string{p.heading, p.clause, p.steps} {
		w.key = append(append(w.key, text...), 0)
	}
}

// addResult adds a result's steps to the open block: those given, or else those that its subject has not had yet.
func (w *working) addResult(result *engine.Result, steps string) {
	o := result.Outcome
	if _, measured := o.Actual(); result.Status == rules.Pass && !measured {
		at := slices.IndexFunc(w.met, func(m ruleMet) bool { return m.rule == o.Rule })
		if at < 0 {
			at, w.met = len(w.met), append(w.met, ruleMet{rule: o.Rule})
		}
		w.met[at].times++
		return
	}
	if steps == "" {
		steps = w.sheet.Outcome(o)
	}
	status, class := words.Status(result.Status), string(result.Status)
	if result.Doubt() {
		status, class = words.Doubt, "doubt"
	}
	w.add(part{class, status + words.Labelled(" for ", result.Case) + ": " + o.Rule.Title, o.Clause(), steps})
}

// cite ends the open block, and writes a link to it. The page's script turns that to show the block in place.
func (w *working) cite(p *html.Page) {
	if len(w.open) == 0 {
		return
	}
	number, known := w.numbers[string(w.key)]
	if !known {
		w.blocks = append(w.blocks, slices.Clone(w.open))
		number, w.numbers[string(w.key)] = len(w.blocks), len(w.blocks)
	}
	w.open, w.key = w.open[:0], w.key[:0]
	p.Put(`<a class="working" href="#w$">Working<i> $</i></a>`, strconv.Itoa(number), strconv.Itoa(number))
}

func (w *working) write(p *html.Page) {
	if len(w.blocks)+len(w.met) == 0 {
		return
	}
	p.Put(`<details id="working"><summary><h2>Working</h2></summary>` +
		`<p class="hint">This part prints only while it is open. Each row above then gives its number here.</p><ol>`)
	for i, block := range w.blocks {
		p.Put("\n"+`<li id="w$">`, strconv.Itoa(i+1))
		for _, part := range block {
			if part.class == "" {
				p.Put("<p><b>$</b>$", part.heading, part.steps)
			} else {
				p.Put(`<p><b class="$">$ <small>$</small></b>$`, part.class, part.heading, part.clause, part.steps)
			}
		}
	}
	if p.Put("</ol>"); len(w.met) > 0 {
		p.Put("<h3>Passed, with no figures to show</h3><ul>")
		for _, m := range w.met {
			p.Put("<li>$ <small>$ · $</small>", m.rule.Title, words.Plural(m.times, "check"), m.rule.Clause)
		}
		p.Put("</ul>")
	}
	p.Put("</details>\n")
}
