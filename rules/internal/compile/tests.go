package compile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

// doubt is the "otherwise" of a test whose miss means that the plan contradicts itself.
const doubt = "doubt"

// addDoubt settles which cells a doubt names.
func (b *builder) addDoubt(t *standard.Test, file *load.File, spec testSpec) error {
	t.Asks = oneLine(spec.Asks.Text)
	for _, name := range spec.Cells {
		expr, err := b.Program.CompileIn(b.scopeOf(file), name.Formula(file), t.Level)
		if err != nil {
			return err
		}
		t.Cells = append(t.Cells, expr)
	}
	if t.Cells == nil {
		t.Cells = slices.DeleteFunc([]*formula.Expr{t.Require, t.Actual, t.Limit}, func(e *formula.Expr) bool {
			return e == nil
		})
	}
	return nil
}

// under fills what a test leaves out from its rule. Both conditions apply.
func (t testSpec) under(rule testSpec) testSpec {
	if t.When.Text != "" && rule.When.Text != "" {
		t.When.Text = "(" + rule.When.Text + ") && (" + t.When.Text + ")"
	}
	if t.Cells == nil {
		t.Cells = rule.Cells
	}
	return testSpec{
		Each: t.Each.Or(rule.Each), When: t.When.Or(rule.When), Actual: t.Actual.Or(rule.Actual),
		AtLeast: t.AtLeast.Or(rule.AtLeast),
		AtMost:  t.AtMost.Or(rule.AtMost), Require: t.Require.Or(rule.Require), Unit: t.Unit.Or(rule.Unit),
		Mark: t.Mark.Or(rule.Mark),
		Says: t.Says.Or(rule.Says), WarnWhen: t.WarnWhen.Or(rule.WarnWhen), Otherwise: t.Otherwise.Or(rule.Otherwise),
		Cells: t.Cells, Asks: t.Asks.Or(rule.Asks), Audit: t.Audit.Or(rule.Audit),
		IfMissing: t.IfMissing.Or(rule.IfMissing), Nominal: t.Nominal.Or(rule.Nominal),
	}
}

func (t testSpec) requirement() (string, error) {
	text, forms := "", 0
	for form, source := range map[string]load.Scalar{"": t.Require, t.Actual.Text + " ≥ ": t.AtLeast,
		t.Actual.Text + " ≤ ": t.AtMost} {
		if source.Text != "" {
			text, forms = form+source.Text, forms+1
		}
	}
	if forms != 1 || (t.Require.Text == "") == (t.Actual.Text == "") {
		return "", errors.New("a rule needs actual with at_least or at_most, or else require")
	}
	if t.When.Text != "" {
		text += ", when " + t.When.Text
	}
	return oneLine(text), nil
}

func (b *builder) addTest(
	rule *standard.Rule,
	file *load.File,
	spec testSpec,
	otherClauses load.Ordered[load.Scalar],
) error {
	level, err := b.levelAt(file, spec.Each)
	if err != nil {
		return err
	}
	requirement, err := spec.requirement()
	if err != nil {
		return formula.At(file.At(spec.Actual.Or(spec.Each).Line), err)
	}
	t := &standard.Test{Level: level, AtLeast: spec.AtLeast.Text != "", Unit: spec.Unit.Text, Mark: spec.Mark.Text}
	compile := func(source load.Scalar, want formula.Kind) *formula.Expr {
		expr, failed := b.formulaAt(file, source, level, want)
		if failed == nil && expr != nil && expr.PerCase && len(rule.Cases) == 0 {
			failed = formula.At(file.At(source.Line),
				fmt.Errorf("the formula differs by case, so the rule needs cases: [%s]", strings.Join(b.Cases, ", ")))
		}
		err = cmp.Or(err, failed)
		return expr
	}
	t.When, t.Require, t.WarnWhen = compile(spec.When, formula.Flag), compile(spec.Require,
		formula.Flag), compile(spec.WarnWhen, formula.Flag)
	t.Actual, t.Limit = compile(spec.Actual, formula.Number), compile(spec.AtLeast.Or(spec.AtMost), formula.Number)
	t.Nominal = compile(spec.Nominal, formula.Number)
	for _, other := range otherClauses {
		t.OtherClauses = append(
			t.OtherClauses,
			standard.OtherClause{Clause: other.Key, When: compile(other.Value, formula.Flag)},
		)
	}
	if err != nil {
		return err
	}
	if err := b.addOtherwise(rule, file, t, spec); err != nil {
		return err
	}
	if spec.Audit.Text != "" {
		if t.Audit, err = b.Program.CompileIn(b.scopeOf(file), spec.Audit.Formula(file), level); err != nil {
			return err
		}
	}
	if t.Actual != nil {
		err := cmp.Or(t.Actual.CheckUnit(t.Unit), t.Limit.CheckUnit(cmp.Or(t.Unit, t.Actual.Type.Unit)))
		if err != nil {
			return formula.At(file.At(spec.Unit.Or(spec.Actual).Line), err)
		}
	}
	if t.Unit == "" && t.Actual != nil && t.Actual.Slot() != nil {
		t.Unit = t.Actual.Slot().Unit
	}
	if t.Mark != "" && b.field(t.Mark) == nil {
		return formula.At(file.At(spec.Mark.Line), fmt.Errorf("mark: unknown field %q", t.Mark))
	}
	if spec.Says.Text != "" {
		if t.Says, err = b.sentenceAt(file, spec.Says, level, "subject", "actual", "limit"); err != nil {
			return err
		}
	}
	rule.Tests, rule.Requires = append(rule.Tests, t), append(rule.Requires, requirement)
	if slices.ContainsFunc(t.Formulas(), (*formula.Expr).MindsCapitals) {
		// The worst of a rule's tests stands, so this can only make the rule stricter.
		twin := *t
		for _, expr := range []**formula.Expr{&twin.When, &twin.Require, &twin.WarnWhen, &twin.Actual, &twin.Limit} {
			*expr = (*expr).IgnoringCapitals()
		}
		rule.Tests = append(rule.Tests, &twin)
	}
	if !slices.Contains(rule.Levels, level.Name) {
		rule.Levels = append(rule.Levels, level.Name)
	}
	return nil
}

func (b *builder) addOtherwise(rule *standard.Rule, file *load.File, t *standard.Test, spec testSpec) error {
	t.Otherwise = standard.Status(cmp.Or(spec.Otherwise.Text, string(standard.Fail)))
	if t.Otherwise == doubt {
		t.Otherwise, t.Doubt, rule.Doubts = standard.Unchecked, true, true
	}
	t.IfMissing = standard.Status(cmp.Or(spec.IfMissing.Text, string(standard.Unchecked)))
	if t.IfMissing != standard.Unchecked && t.IfMissing != standard.Warn {
		return fmt.Errorf("%s: if_missing must be unchecked or warn", file.At(spec.IfMissing.Line))
	}
	if t.Otherwise.Severity() > rule.Otherwise.Severity() {
		rule.Otherwise = t.Otherwise
	}
	switch {
	case !slices.Contains([]standard.Status{standard.Fail, standard.Warn, standard.Unchecked}, t.Otherwise):
		return fmt.Errorf("%s: otherwise must be fail, warn, unchecked or doubt", file.At(spec.Otherwise.Line))
	case t.Doubt:
		return b.addDoubt(t, file, spec)
	}
	return nil
}
