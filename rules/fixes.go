package rules

import (
	"cmp"
	"fmt"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/document"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/repair"
)

// fixesSpec is fixes.yaml. The file may also be the list of changes alone.
type fixesSpec struct {
	// Values serve the changes' formulas. Those that are AsDrawn keep the value that they had before any change.
	Values   ordered[ordered[valueSpec]] `yaml:"values"`
	AsDrawn  ordered[ordered[valueSpec]] `yaml:"as_drawn"`
	Products []tallySpec                 `yaml:"products"`
	Changes  []fixSpec                   `yaml:"changes"`
	// Replace says how a withdrawn product is replaced, and FreeWalls how a wall with no product is made ready to brace.
	Replace   []fixSpec    `yaml:"replace"`
	FreeWalls []fixSpec    `yaml:"free_walls"`
	Left      []reasonSpec `yaml:"left"`
}

func (s *fixesSpec) ReadNode(node *document.Node) error {
	if node.Kind == document.List {
		return node.Decode(&s.Changes)
	}
	type keys fixesSpec
	return node.Decode((*keys)(s))
}

type tallySpec struct {
	Each    scalar `yaml:"each"`
	When    scalar `yaml:"when"`
	Product scalar `yaml:"product"`
	Amount  scalar `yaml:"amount"`
	Unit    scalar `yaml:"unit"`
}

type reasonSpec struct {
	For  []scalar `yaml:"for"`
	Each scalar   `yaml:"each"`
	When scalar   `yaml:"when"`
	Says scalar   `yaml:"says"`
}

// A reason is the pack's account of why some failures are left. With no level, it holds for any subject.
type reason struct {
	rules []*Rule
	level *formula.Level
	when  *formula.Expr
	says  *formula.Sentence
}

type fixSpec struct {
	For  []scalar `yaml:"for"`
	Each scalar   `yaml:"each"`
	When scalar   `yaml:"when"`
	// Add lists new subjects, outermost first, with the formulas of their fields.
	Add ordered[ordered[scalar]] `yaml:"add"`
	// Change is the field to vary: through the list To, or by Step from above From as far as UpTo.
	Change     scalar          `yaml:"change"`
	To         scalar          `yaml:"to"`
	From       scalar          `yaml:"from"`
	UpTo       scalar          `yaml:"up_to"`
	Step       float64         `yaml:"step"`
	Sets       ordered[scalar] `yaml:"sets"`
	Also       ordered[scalar] `yaml:"also"`
	Clears     []scalar        `yaml:"clears"`
	MayWarn    []scalar        `yaml:"may_warn"`
	Says       scalar          `yaml:"says"`
	Holds      scalar          `yaml:"holds"`
	Spread     scalar          `yaml:"spread"`
	Beside     bool            `yaml:"beside"`
	Repeats    bool            `yaml:"repeats"`
	LastResort bool            `yaml:"last_resort"`
}

// A fix is a kind of change, and the rules that it may be made for; with none, it is for all.
type fix struct {
	*repair.Fix
	rules, mayWarn []*Rule
}

func (f *fix) serves(rule *Rule) bool { return len(f.rules) == 0 || slices.Contains(f.rules, rule) }

func (b *packBuilder) addFixes() error {
	return eachFile(b, "fixes.yaml", false, func(l layer, file *packFile, spec fixesSpec) error {
		c := &fixCompiler{packBuilder: b, file: file}
		c.declare(l, spec.Values, true) // so that a plan that needs no repair does not pay for them
		asDrawn := c.declare(l, spec.AsDrawn, false)
		b.repairs.asDrawn = append(b.repairs.asDrawn, asDrawn...)
		for _, tally := range spec.Products {
			b.repairs.tallies = append(b.repairs.tallies, c.tally(tally))
		}
		for _, change := range spec.Changes {
			b.repairs.fixes = append(b.repairs.fixes, c.fix(change))
		}
		for _, change := range spec.Replace {
			b.repairs.replacing = append(b.repairs.replacing, c.fix(change).Fix)
		}
		for _, change := range spec.FreeWalls {
			b.repairs.freeing = append(b.repairs.freeing, c.fix(change).Fix)
		}
		for _, left := range spec.Left {
			b.repairs.reasons = append(b.repairs.reasons, c.reason(left))
		}
		return c.err
	})
}

// A fixCompiler compiles one fixes.yaml. It keeps the first fault, and does nothing more after it.
type fixCompiler struct {
	*packBuilder
	file *packFile
	// level is the one whose subjects the formulas at hand are about.
	level *formula.Level
	err   error
}

// declare adds values that are no part of the standard, and so are left out of its reference.
func (c *fixCompiler) declare(l layer, groups ordered[ordered[valueSpec]], lazy bool) (slots []*formula.Slot) {
	defer func(listed int) { c.Values = c.Values[:listed] }(len(c.Values))
	for _, group := range groups {
		for _, declared := range group.value {
			if !c.enter(scalar{text: group.key, line: group.line}) {
				return nil
			}
			declared.value.Lazy = lazy
			if err := c.addValue(l, c.file, c.level, declared, c.Values...); err != nil {
				c.err = formula.At(c.file.at(declared.line), err)
				return nil
			}
			slots = append(slots, c.Values[len(c.Values)-1].slot)
		}
	}
	return slots
}

func (c *fixCompiler) enter(level scalar) bool {
	if c.err == nil {
		c.level, c.err = c.levelAt(c.file, level)
	}
	return c.err == nil
}

func (c *fixCompiler) formula(source scalar, want formula.Kind) (expr *formula.Expr) {
	if c.err == nil {
		expr, c.err = c.formulaAt(c.file, source, c.level, want)
	}
	return expr
}

func (c *fixCompiler) condition(source scalar) *formula.Expr {
	return c.formula(source.or(scalar{text: "true"}), formula.Flag)
}

func (c *fixCompiler) input(name scalar) *ingest.Field {
	field, err := c.fieldAt(c.file, name)
	if c.err = cmp.Or(c.err, err); err != nil {
		return nil
	}
	return field.Field
}

func (c *fixCompiler) named(names []scalar) (rules []*Rule) {
	for _, name := range names {
		rule, err := c.ruleAt(c.file, name)
		rules, c.err = append(rules, rule), cmp.Or(c.err, err)
	}
	return rules
}

func (c *fixCompiler) assignments(specs ordered[scalar]) (all []repair.Assignment) {
	for _, given := range specs {
		a := repair.Assignment{Field: c.input(scalar{text: given.key, line: given.line})}
		if c.err == nil {
			a.Value, c.err = c.program.CompileIn(c.scopeOf(c.file), given.value.source(c.file), c.level)
			c.err = formula.At(c.file.at(given.line), c.err)
		}
		all = append(all, a)
	}
	return all
}

func (c *fixCompiler) tally(spec tallySpec) repair.Tally {
	if c.enter(spec.Each) && (spec.Product.text == "" || spec.Amount.text == "") {
		c.err = fmt.Errorf("%s: each of the products needs product and amount", c.file.at(spec.Each.line))
	}
	return repair.Tally{
		Level: c.level, When: c.condition(spec.When), Unit: spec.Unit.text,
		Product: c.formula(spec.Product, formula.Text), Amount: c.formula(spec.Amount, formula.Number),
	}
}

func (c *fixCompiler) reason(spec reasonSpec) reason {
	r := reason{rules: c.named(spec.For)}
	c.level = c.program.Levels[0]
	if (spec.Each.text != "" || spec.When.text != "") && c.enter(scalar{text: spec.Each.text, line: spec.Says.line}) {
		r.level, r.when = c.level, c.condition(spec.When)
	}
	if c.err == nil {
		r.says, c.err = c.sentenceAt(c.file, spec.Says, c.level)
	}
	return r
}

func (c *fixCompiler) fix(spec fixSpec) *fix {
	if !c.enter(spec.Each) {
		return &fix{}
	}
	if (spec.To.text != "") == (spec.From.text != "" && spec.UpTo.text != "" && spec.Step > 0) {
		c.err = fmt.Errorf("%s: a fix needs to, or else from, up_to and step", c.file.at(spec.Each.line))
	}
	f := &fix{Fix: &repair.Fix{
		Level: c.level, When: c.condition(spec.When), Field: c.input(spec.Change), To: c.formula(spec.To, formula.List),
		From: c.formula(spec.From, formula.Number), UpTo: c.formula(spec.UpTo, formula.Number),
		Sets: c.assignments(spec.Sets), Adds: c.additions(spec.Add), Spread: c.formula(spec.Spread, formula.Number),
		Holds: c.formula(spec.Holds, formula.List),
		Also:  c.assignments(spec.Also), Beside: spec.Beside, Repeats: spec.Repeats, LastResort: spec.LastResort,
	}}
	if f.To == nil {
		f.Step = spec.Step
	}
	for _, name := range spec.Clears {
		f.Clears = append(f.Clears, c.input(name))
	}
	if f.rules, f.mayWarn = c.named(spec.For), c.named(spec.MayWarn); c.err == nil {
		f.Says, c.err = c.sentenceAt(c.file, spec.Says, c.level, "to", "new", "chosen")
	}
	return f
}

func (c *fixCompiler) additions(specs ordered[ordered[scalar]]) (all []repair.Addition) {
	above := c.level
	for _, declared := range specs {
		level, err := c.levelAt(c.file, scalar{text: declared.key, line: declared.line})
		if err == nil && level.Parent != above && (level != above || len(all) > 0) {
			err = fmt.Errorf("%s: a fix can add a subject beside or directly beneath the one before",
				c.file.at(declared.line))
		}
		if c.err = cmp.Or(c.err, err); c.err != nil {
			return nil
		}
		all, above = append(all, repair.Addition{Level: level, Sets: c.assignments(declared.value)}), level
	}
	return all
}
