package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"bracecheck/engine"
	"bracecheck/reports/internal/html"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// working gathers a plan's arithmetic, so that each step is printed once however many figures rest on it.
//
// Steps that share a formula are listed under it, and numbered by the formula and their place: 7.3 is the third use of
// the seventh formula. A figure or a check cites its leading step, which cites the steps that it rests on.
type working struct {
	sheet    rules.Worksheet
	formulas []*formula
	topics   map[topic]*steps
	// plain holds the steps that lead nothing.
	plain *steps
	// met counts the passes of the rules that compare no figures, and so have no steps.
	met []ruleMet

	// A house has some hundreds of steps, which are made from these a batch at a time.
	spare   []step
	cited   []*step
	numbers strings.Builder
}

type ruleMet struct {
	rule  *rules.Rule
	times int
}

// A topic is what a leading step works out: a column's figure, or a rule's result.
type topic struct {
	column       *rules.Column
	rule         *rules.Rule
	kase, clause string
	status       rules.Status
	doubt        bool
}

// steps finds those of one topic by their text, and their formulas by theirs.
type steps struct {
	topic
	byText    map[string]*step
	byFormula map[string]*formula
}

type formula struct {
	topic
	number, text string
	uses         []*step
}

type step struct {
	number, figures string
	restsOn         []*step
	linked          bool
}

// workings pass from one page to the next, with the steps that their sheets remember and the room in their maps.
var workings = sync.Pool{New: func() any { return &working{topics: map[topic]*steps{}, plain: newSteps(topic{})} }}

func newWorking() *working { return workings.Get().(*working) }

// release ends the working, which must not be used again.
func (w *working) release() {
	// A huge plan's maps would be slow to clear for each plan after it.
	const mostKept = 1 << 12
	if len(w.plain.byText) > mostKept || len(w.topics) > mostKept/16 {
		return
	}
	w.sheet.Reset()
	w.plain.forget()
	for _, among := range w.topics {
		among.forget()
	}
	w.formulas, w.met, w.spare, w.cited = nil, w.met[:0], nil, make([]*step, 0, len(w.cited))
	w.numbers.Reset()
	workings.Put(w)
}

func newSteps(about topic) *steps { return &steps{about, map[string]*step{}, map[string]*formula{}} }

func (s *steps) forget() {
	clear(s.byText)
	clear(s.byFormula)
}

// ofResult gives the step that leads to a result, or nil for a pass that has no figures.
// A finding is read alone, so its working is whole; pass it as full if it is at hand.
func (w *working) ofResult(result *engine.Result, full string) *step {
	o, text := result.Outcome, full
	switch _, measured := o.Actual(); {
	case result.Status == rules.Pass && measured:
		text = w.sheet.Outcome(o)
	case result.Status == rules.Pass:
		at := slices.IndexFunc(w.met, func(m ruleMet) bool { return m.rule == o.Rule })
		if at < 0 {
			at, w.met = len(w.met), append(w.met, ruleMet{rule: o.Rule})
		}
		w.met[at].times++
		return nil
	case text == "":
		text = o.Working()
	}
	about := topic{rule: o.Rule, kase: result.Case, clause: o.Clause(), status: result.Status, doubt: result.Doubt()}
	return w.lead(about, text)
}

// lead files some working, a step to a line, and gives its first step.
func (w *working) lead(about topic, text string) *step {
	among := w.topics[about]
	if among == nil {
		among = newSteps(about)
		w.topics[about] = among
	}
	if known := among.byText[text]; known != nil {
		return known
	}
	first, rest, more := strings.Cut(text, "\n")
	led := w.add(among, first)
	among.byText[text] = led
	start := len(w.cited)
	for line := ""; more; {
		line, rest, more = strings.Cut(rest, "\n")
		under := w.plain.byText[line]
		if under == nil {
			under = w.add(w.plain, line)
			w.plain.byText[line] = under
		}
		w.cited = append(w.cited, under)
	}
	led.restsOn = w.cited[start:]
	return led
}

func (w *working) add(among *steps, line string) *step {
	at := figuresAt(line, among.rule != nil)
	f := among.byFormula[line[:at]]
	if f == nil {
		f = &formula{topic: among.topic, number: strconv.Itoa(len(w.formulas) + 1), text: line[:at]}
		among.byFormula[f.text], w.formulas = f, append(w.formulas, f)
	}
	if len(w.spare) == 0 {
		w.spare = make([]step, 128)
	}
	s, start := &w.spare[0], w.numbers.Len()
	w.numbers.WriteString(f.number)
	w.numbers.WriteByte('.')
	w.numbers.WriteString(strconv.Itoa(len(f.uses) + 1))
	s.number, s.figures, w.spare = w.numbers.String()[start:], line[at:], w.spare[1:]
	f.uses = append(f.uses, s)
	return s
}

// figuresAt finds where a step turns from names to figures. Wherever it is cut, the two parts make the step again.
func figuresAt(line string, check bool) int {
	if check {
		if at := strings.Index(line, ": "); at >= 0 {
			return at + len(": ")
		}
	}
	if strings.HasSuffix(line, "]") {
		return max(0, strings.IndexByte(line, '[')) // a row of a table
	}
	result := strings.LastIndexByte(line, '=')
	if result < 0 {
		return 0
	}
	if filled := strings.LastIndexByte(line[:result], '='); filled >= 0 && isFilledIn(line[filled:result]) {
		result = filled
	}
	return len(line) - len(strings.TrimPrefix(line[result+1:], " "))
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

// cite writes the numbers of steps. The first is a link, which the page's script turns to show them all in place.
func (*working) cite(p *html.Page, steps []*step) {
	for i, s := range steps {
		if i == 0 {
			s.linked = true
			p.Put(`<a href="#$">$</a>`, s.number, s.number)
		} else {
			p.Put(" $", s.number)
		}
	}
}

// size estimates, a little high, the bytes that the steps would take if each were written out.
func (w *working) size() int {
	const perFormula, perRule, perUse, perCitation = 40, 200, 9, 6
	size := perCitation*len(w.cited) + perRule*len(w.met)
	for _, f := range w.formulas {
		if size += perFormula + len(f.text); f.rule != nil {
			size += perRule / 2 // about half of them name their rule
		}
		for _, s := range f.uses {
			size += perUse + len(s.figures)
		}
	}
	return size
}

// write prints the steps. No more can be added.
func (w *working) write(p *html.Page) {
	defer w.release()
	if len(w.formulas)+len(w.met) == 0 {
		return
	}
	p.Put(`<details id="working" open><summary><h2>Working</h2></summary><p class="hint">Each formula is given once, ` +
		`and then each use of it. The numbers after a step are those that it rests on. ` +
		`Fold this away to print without it.</p><ol id="steps">`)
	var last topic
	crowded := p.Size()+w.size() >= mostBytes
	for _, f := range w.formulas {
		p.Put("\n<li><p>")
		f.writeTopic(p, last)
		last = cmp.Or(f.topic, last)
		p.Put("$", f.text)
		var shared *pattern
		if crowded {
			shared = patternOf(f.uses)
		}
		if shared != nil {
			shared.write(p)
		}
		p.Put("</p><ol>")
		for _, s := range f.uses {
			if s.linked {
				p.Put(`<li id="$">`, s.number)
			} else {
				p.Put("<li>")
			}
			if shared.writeUse(p, s.figures); len(s.restsOn) > 0 {
				p.Put("<i>")
				for _, under := range s.restsOn {
					p.Put(" $", under.number)
				}
				p.Put("</i>")
			}
		}
		p.Put("</ol>")
	}
	if p.Put("</ol>"); len(w.met) > 0 {
		p.Put("<h3>Passed, with no figures to show</h3><ul>")
		for _, m := range w.met {
			p.Put("<li>$ <small>$ · $ · $</small>", m.rule.Title, words.Plural(m.times, "check"), m.rule.Clause,
				m.rule.ID)
		}
		p.Put("</ul>")
	}
	p.Put("</details>\n")
}

// writeTopic heads a formula. A rule's cases tend to follow each other, and then it is named only once.
func (t topic) writeTopic(p *html.Page, last topic) {
	if t.column != nil {
		p.Put("<b>$</b>", t.column.Label)
	}
	if t.rule == nil {
		return
	}
	status, class := words.Status(t.status), string(t.status)
	if t.doubt {
		status, class = words.Doubt, "doubt"
	}
	p.Put(`<b class="$">$`, class, status+words.Labelled(" for ", t.kase))
	if t.rule == last.rule && t.clause == last.clause {
		p.Put("</b>")
	} else {
		p.Put(`: $ <small>$ · $</small></b>`, t.rule.Title, t.clause, t.rule.ID)
	}
}
