package rules

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"maps"
	"path"
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
)

// Status is how one rule came out for one subject.
type Status string

// The statuses. Waived is given by package engine, never by a rule.
const (
	Pass      Status = "pass"
	Fail      Status = "fail"
	Warn      Status = "warn"
	Unchecked Status = "unchecked"
	Waived    Status = "waived"
)

// Severity orders statuses from Pass, which is 0, up to Fail.
func (s Status) Severity() int {
	return max(0, slices.Index([]Status{Pass, Waived, Warn, Unchecked, Fail}, s))
}

// IsProblem reports whether the status stands in the way of a pass.
func (s Status) IsProblem() bool { return s == Fail || s == Unchecked }

// Rule is one requirement of a standard.
type Rule struct {
	// ID is the pack's id, a slash and the rule's name.
	ID, Title, Clause, Why string
	// Remedy is what to ask of the designer when the rule is not met.
	Remedy string
	// Levels are those whose subjects it applies to. Cases is empty for a rule without cases.
	Levels, Cases []string
	// Otherwise is the status when the rule is not met; the worst, if its tests differ.
	Otherwise Status
	// Doubts is set for a rule that looks for contradictions in a plan.
	Doubts bool
	// Advice marks a rule that runs only on request. Strength marks one that sets what is achieved against what is required.
	Advice, Strength bool
	// Requires states each of the rule's tests, in the words of its formulas.
	Requires []string
	// Source is the text of the rule's file.
	Source string

	name     string
	pack     *Pack
	file     *packFile
	borrowed bool
	cases    []int
	tests    []*test
	scope    formula.Scope
}

// A test is one condition of a rule. Where several apply to a subject, the worst gives the result.
type test struct {
	level                   *formula.Level
	when, require, warnWhen *formula.Expr
	actual, limit           *formula.Expr
	atLeast                 bool
	unit, mark              string
	says                    *formula.Sentence
	otherClauses            []otherClause
	// ifMissing is the status when an input is lacking.
	ifMissing Status
	otherwise Status
	// A doubt names its cells and asks a question.
	doubt bool
	cells []*formula.Expr
	asks  string
	// audit is a value that the test can do without, but that might fail it.
	audit *formula.Expr
}

type otherClause struct {
	clause string
	when   *formula.Expr
}

// Matches reports whether a name is the rule's id, or its id without the pack.
func (r *Rule) Matches(name string) bool { return name == r.ID || name == r.name }

func (b *packBuilder) addRules() error {
	for i, l := range b.layers {
		if l.borrowed {
			continue
		}
		files := map[string]*packFile{}
		for _, name := range l.files.in("checks") {
			files[stem(path.Base(name))] = l.files[name]
		}
		lenders := map[string]string{}
		for _, name := range l.spec.Borrows {
			where := l.files["pack.yaml"].at(name.line)
			if l.spec.Uses.text == "" || b.layers[i-1].files["checks/"+name.text+".yaml"] == nil {
				return fmt.Errorf("%s: the pack that this one uses has no rule %q", where, name.text)
			}
			if files[name.text] != nil {
				return fmt.Errorf("%s: the pack already has a rule %q", where, name.text)
			}
			used := b.layers[i-1]
			files[name.text], lenders[name.text] = used.files["checks/"+name.text+".yaml"], cmp.Or(used.spec.Edition.text, used.spec.Title)
		}
		for name, file := range sorted(files) {
			rule, err := b.compileRule(file, lenders[name] != "")
			if err != nil {
				return formula.At(file.at(1), err)
			}
			rule.ID, rule.name = l.id+"/"+name, name
			if lender := lenders[name]; lender != "" {
				rule.citeFrom(lender)
			}
			b.Rules = append(b.Rules, rule)
		}
	}
	if len(b.Rules) == 0 {
		return fmt.Errorf("%s: the pack has no rules in checks/, so every plan would pass", b.layers[len(b.layers)-1].files["pack.yaml"].at(1))
	}
	return nil
}

// citeFrom names the publication of a borrowed rule's clauses, which would otherwise read as the borrower's own.
func (r *Rule) citeFrom(publication string) {
	r.Clause = publication + ", " + r.Clause
	for _, t := range r.tests {
		for i := range t.otherClauses {
			t.otherClauses[i].clause = publication + ", " + t.otherClauses[i].clause
		}
	}
}

func (b *packBuilder) compileRule(file *packFile, borrowed bool) (*Rule, error) {
	var spec ruleSpec
	if err := file.decode(&spec); err != nil {
		return nil, err
	}
	rule := &Rule{
		Title: oneLine(spec.Title), Clause: spec.Clause.text, Why: oneLine(spec.Why), Remedy: oneLine(spec.Remedy),
		Advice: spec.Advice, Strength: spec.Strength,
		Source: string(file.text()), pack: b.Pack, file: file,
		scope: b.scopeOf(file),
	}
	switch {
	case rule.Title == "":
		return nil, errors.New("the rule has no title")
	case rule.Clause == "":
		return nil, errors.New("the rule has no clause; name the clause or publication that it comes from")
	case len(spec.Examples) == 0 && file.users:
		return nil, errors.New("the rule has no examples")
	}
	if borrowed && slices.ContainsFunc(spec.Cases, func(name scalar) bool { return name.text == b.onlyCase }) {
		spec.Cases = nil
	}
	// A borrowed rule's examples are run in its own pack, whose names and cases they use.
	if rule.borrowed = borrowed; borrowed {
		spec.Examples = nil
	}
	for _, name := range spec.Cases {
		if !slices.Contains(b.Cases, name.text) {
			return nil, formula.At(file.at(name.line), fmt.Errorf("unknown case %q; the pack has: %s", name.text, strings.Join(b.Cases, ", ")))
		}
		rule.Cases, rule.cases = append(rule.Cases, name.text), append(rule.cases, slices.Index(b.Cases, name.text))
	}
	if err := b.isInItsPlace(file, spec); err != nil {
		return nil, err
	}
	if len(spec.Tests) == 0 {
		spec.Tests = []testSpec{{}}
	}
	for _, own := range spec.Tests {
		if err := b.addTest(rule, own.under(spec.Test), spec.OtherClauses); err != nil {
			return nil, err
		}
	}
	if len(rule.cases) == 0 {
		rule.cases = []int{0}
	}
	return rule, rule.validateExamples(spec.Examples, b.program.Resolve)
}

// isInItsPlace refuses what a rule's author believes will run, but would not.
func (b *packBuilder) isInItsPlace(file *packFile, spec ruleSpec) error {
	if named := spec.Standard; named.text != "" {
		s, err := b.library.find(named.text)
		if err == nil && !slices.ContainsFunc(b.layers, func(l layer) bool { return l.source == s }) {
			err = fmt.Errorf("the rule is for %s, but stands in a pack for %s", s.id, b.ID)
		}
		if err != nil {
			return formula.At(file.at(named.line), err)
		}
	}
	whole := func(t testSpec) bool {
		return t.Require.text != "" || t.Actual.text != "" && t.AtLeast.or(t.AtMost).text != ""
	}
	partial := func(t testSpec) bool { return !whole(t) }
	if len(spec.Tests) > 0 && whole(spec.Test) && !slices.ContainsFunc(spec.Tests, partial) {
		return fmt.Errorf("%s: every one of the tests has its own requirement, so this would never run; make it a test",
			file.at(spec.Test.Require.or(spec.Test.Actual).line))
	}
	return nil
}

// under fills what a test leaves out from its rule. Both conditions apply.
func (t testSpec) under(rule testSpec) testSpec {
	if t.When.text != "" && rule.When.text != "" {
		t.When.text = "(" + rule.When.text + ") && (" + t.When.text + ")"
	}
	if t.Cells == nil {
		t.Cells = rule.Cells
	}
	return testSpec{
		Each: t.Each.or(rule.Each), When: t.When.or(rule.When), Actual: t.Actual.or(rule.Actual), AtLeast: t.AtLeast.or(rule.AtLeast),
		AtMost: t.AtMost.or(rule.AtMost), Require: t.Require.or(rule.Require), Unit: t.Unit.or(rule.Unit), Mark: t.Mark.or(rule.Mark),
		Says: t.Says.or(rule.Says), WarnWhen: t.WarnWhen.or(rule.WarnWhen), Otherwise: t.Otherwise.or(rule.Otherwise),
		Cells: t.Cells, Asks: t.Asks.or(rule.Asks), Audit: t.Audit.or(rule.Audit),
		IfMissing: t.IfMissing.or(rule.IfMissing),
	}
}

func (t testSpec) requirement() (string, error) {
	text, forms := "", 0
	for form, source := range map[string]scalar{"": t.Require, t.Actual.text + " ≥ ": t.AtLeast, t.Actual.text + " ≤ ": t.AtMost} {
		if source.text != "" {
			text, forms = form+source.text, forms+1
		}
	}
	if forms != 1 || (t.Require.text == "") == (t.Actual.text == "") {
		return "", errors.New("a rule needs actual with at_least or at_most, or else require")
	}
	if t.When.text != "" {
		text += ", when " + t.When.text
	}
	return oneLine(text), nil
}

func (b *packBuilder) addTest(rule *Rule, spec testSpec, otherClauses ordered[scalar]) error {
	file := rule.file
	level, err := b.levelAt(file, spec.Each)
	if err != nil {
		return err
	}
	requirement, err := spec.requirement()
	if err != nil {
		return formula.At(file.at(spec.Actual.or(spec.Each).line), err)
	}
	t := &test{level: level, atLeast: spec.AtLeast.text != "", unit: spec.Unit.text, mark: spec.Mark.text}
	compile := func(source scalar, want formula.Kind) *formula.Expr {
		expr, failed := b.formulaAt(file, source, level, want)
		if failed == nil && expr != nil && expr.PerCase && len(rule.Cases) == 0 {
			failed = formula.At(file.at(source.line), fmt.Errorf("the formula differs by case, so the rule needs cases: [%s]", strings.Join(b.Cases, ", ")))
		}
		err = cmp.Or(err, failed)
		return expr
	}
	t.when, t.require, t.warnWhen = compile(spec.When, formula.Flag), compile(spec.Require, formula.Flag), compile(spec.WarnWhen, formula.Flag)
	t.actual, t.limit = compile(spec.Actual, formula.Number), compile(spec.AtLeast.or(spec.AtMost), formula.Number)
	for _, other := range otherClauses {
		t.otherClauses = append(t.otherClauses, otherClause{other.key, compile(other.value, formula.Flag)})
	}
	if err != nil {
		return err
	}
	if err := b.addOtherwise(rule, t, spec); err != nil {
		return err
	}
	if spec.Audit.text != "" {
		if t.audit, err = b.program.CompileIn(b.scopeOf(file), spec.Audit.source(file), level); err != nil {
			return err
		}
	}
	if t.actual != nil {
		err := cmp.Or(t.actual.CheckUnit(t.unit), t.limit.CheckUnit(cmp.Or(t.unit, t.actual.Type.Unit)))
		if err != nil {
			return formula.At(file.at(spec.Unit.or(spec.Actual).line), err)
		}
	}
	if t.unit == "" && t.actual != nil && t.actual.Slot() != nil {
		t.unit = t.actual.Slot().Unit
	}
	if t.mark != "" && b.field(t.mark) == nil {
		return formula.At(file.at(spec.Mark.line), fmt.Errorf("mark: unknown field %q", t.mark))
	}
	if spec.Says.text != "" {
		if t.says, err = b.sentenceAt(file, spec.Says, level, "subject", "actual", "limit"); err != nil {
			return err
		}
	}
	rule.tests, rule.Requires = append(rule.tests, t), append(rule.Requires, requirement)
	if !slices.Contains(rule.Levels, level.Name) {
		rule.Levels = append(rule.Levels, level.Name)
	}
	return nil
}

func (b *packBuilder) addOtherwise(rule *Rule, t *test, spec testSpec) error {
	t.otherwise = Status(cmp.Or(spec.Otherwise.text, string(Fail)))
	if t.otherwise == doubt {
		t.otherwise, t.doubt, rule.Doubts = Unchecked, true, true
	}
	if t.ifMissing = Status(cmp.Or(spec.IfMissing.text, string(Unchecked))); t.ifMissing != Unchecked && t.ifMissing != Warn {
		return fmt.Errorf("%s: if_missing must be unchecked or warn", rule.file.at(spec.IfMissing.line))
	}
	if t.otherwise.Severity() > rule.Otherwise.Severity() {
		rule.Otherwise = t.otherwise
	}
	switch {
	case !slices.Contains([]Status{Fail, Warn, Unchecked}, t.otherwise):
		return fmt.Errorf("%s: otherwise must be fail, warn, unchecked or doubt", rule.file.at(spec.Otherwise.line))
	case t.doubt:
		return b.addDoubt(t, rule.file, spec)
	}
	return nil
}

// sorted yields a map in the order of its keys.
func sorted[V any](items map[string]V) iter.Seq2[string, V] {
	return func(yield func(string, V) bool) {
		for _, key := range slices.Sorted(maps.Keys(items)) {
			if !yield(key, items[key]) {
				return
			}
		}
	}
}
