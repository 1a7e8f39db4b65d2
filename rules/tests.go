package rules

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
)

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
	// nominal, if set, is the limit before a tolerance was allowed. A miss is measured from it.
	nominal *formula.Expr
}

type otherClause struct {
	clause string
	when   *formula.Expr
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
		Each: t.Each.or(rule.Each), When: t.When.or(rule.When), Actual: t.Actual.or(rule.Actual),
		AtLeast: t.AtLeast.or(rule.AtLeast),
		AtMost:  t.AtMost.or(rule.AtMost), Require: t.Require.or(rule.Require), Unit: t.Unit.or(rule.Unit),
		Mark: t.Mark.or(rule.Mark),
		Says: t.Says.or(rule.Says), WarnWhen: t.WarnWhen.or(rule.WarnWhen), Otherwise: t.Otherwise.or(rule.Otherwise),
		Cells: t.Cells, Asks: t.Asks.or(rule.Asks), Audit: t.Audit.or(rule.Audit),
		IfMissing: t.IfMissing.or(rule.IfMissing), Nominal: t.Nominal.or(rule.Nominal),
	}
}

func (t testSpec) requirement() (string, error) {
	text, forms := "", 0
	for form, source := range map[string]scalar{"": t.Require, t.Actual.text + " ≥ ": t.AtLeast,
		t.Actual.text + " ≤ ": t.AtMost} {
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
			failed = formula.At(file.at(source.line),
				fmt.Errorf("the formula differs by case, so the rule needs cases: [%s]", strings.Join(b.Cases, ", ")))
		}
		err = cmp.Or(err, failed)
		return expr
	}
	t.when, t.require, t.warnWhen = compile(spec.When, formula.Flag), compile(spec.Require,
		formula.Flag), compile(spec.WarnWhen, formula.Flag)
	t.actual, t.limit = compile(spec.Actual, formula.Number), compile(spec.AtLeast.or(spec.AtMost), formula.Number)
	t.nominal = compile(spec.Nominal, formula.Number)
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
	if slices.ContainsFunc([]*formula.Expr{t.when, t.require, t.warnWhen, t.actual, t.limit}, (*formula.Expr).MindsCapitals) {
		twin := *t
		for _, expr := range []**formula.Expr{&twin.when, &twin.require, &twin.warnWhen, &twin.actual, &twin.limit} {
			*expr = (*expr).IgnoringCapitals()
		}
		rule.tests = append(rule.tests, &twin)
	}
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
	if t.ifMissing = Status(cmp.Or(spec.IfMissing.text, string(Unchecked))); t.ifMissing != Unchecked &&
		t.ifMissing != Warn {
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
