package compile

import (
	"cmp"
	"fmt"

	"bracecheck/ingest"
	"bracecheck/rules/internal/document"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/repair"
	"bracecheck/rules/internal/standard"
)

// fixesSpec is fixes.yaml. The file may also be the list of changes alone.
type fixesSpec struct {
	// Values serve the changes' formulas. Those that are AsDrawn keep the value that they had before any change.
	Values   load.Ordered[load.Ordered[valueSpec]] `yaml:"values"`
	AsDrawn  load.Ordered[load.Ordered[valueSpec]] `yaml:"as_drawn"`
	Products []tallySpec                           `yaml:"products"`
	Changes  []fixSpec                             `yaml:"changes"`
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
	Each    load.Scalar `yaml:"each"`
	When    load.Scalar `yaml:"when"`
	Product load.Scalar `yaml:"product"`
	Amount  load.Scalar `yaml:"amount"`
	Unit    load.Scalar `yaml:"unit"`
}

type reasonSpec struct {
	For  []load.Scalar `yaml:"for"`
	Each load.Scalar   `yaml:"each"`
	When load.Scalar   `yaml:"when"`
	Says load.Scalar   `yaml:"says"`
}

type fixSpec struct {
	For  []load.Scalar `yaml:"for"`
	Each load.Scalar   `yaml:"each"`
	When load.Scalar   `yaml:"when"`
	// Add lists new subjects, outermost first, with the formulas of their fields.
	Add load.Ordered[load.Ordered[load.Scalar]] `yaml:"add"`
	// Change is the field to vary: through the list To, or by Step from above From as far as UpTo.
	Change     load.Scalar               `yaml:"change"`
	To         load.Scalar               `yaml:"to"`
	From       load.Scalar               `yaml:"from"`
	UpTo       load.Scalar               `yaml:"up_to"`
	Step       float64                   `yaml:"step"`
	Sets       load.Ordered[load.Scalar] `yaml:"sets"`
	Also       load.Ordered[load.Scalar] `yaml:"also"`
	Clears     []load.Scalar             `yaml:"clears"`
	MayWarn    []load.Scalar             `yaml:"may_warn"`
	Says       load.Scalar               `yaml:"says"`
	Holds      load.Scalar               `yaml:"holds"`
	Spread     load.Scalar               `yaml:"spread"`
	Beside     bool                      `yaml:"beside"`
	Repeats    bool                      `yaml:"repeats"`
	LastResort bool                      `yaml:"last_resort"`
}

func (b *builder) addFixes() error {
	return eachFile(b, "fixes.yaml", false, func(l load.Layer, file *load.File, spec fixesSpec) error {
		c := &fixCompiler{builder: b, file: file}
		c.declare(l, spec.Values, true) // so that a plan that needs no repair does not pay for them
		asDrawn := c.declare(l, spec.AsDrawn, false)
		b.repairs.AsDrawn = append(b.repairs.AsDrawn, asDrawn...)
		for _, tally := range spec.Products {
			b.repairs.Tallies = append(b.repairs.Tallies, c.tally(tally))
		}
		for _, change := range spec.Changes {
			b.repairs.Fixes = append(b.repairs.Fixes, c.fix(change))
		}
		for _, change := range spec.Replace {
			b.repairs.Replacing = append(b.repairs.Replacing, c.fix(change))
		}
		for _, change := range spec.FreeWalls {
			b.repairs.Freeing = append(b.repairs.Freeing, c.fix(change))
		}
		for _, left := range spec.Left {
			b.repairs.Reasons = append(b.repairs.Reasons, c.reason(left))
		}
		return c.err
	})
}

// A fixCompiler compiles one fixes.yaml. It keeps the first fault, and does nothing more after it.
type fixCompiler struct {
	*builder
	file *load.File
	// level is the one whose subjects the formulas at hand are about.
	level *formula.Level
	err   error
}

// declare adds values that are no part of the standard, and so are left out of its reference.
func (c *fixCompiler) declare(
	l load.Layer,
	groups load.Ordered[load.Ordered[valueSpec]],
	lazy bool,
) (slots []*formula.Slot) {
	defer func(listed int) { c.values = c.values[:listed] }(len(c.values))
	for _, group := range groups {
		for _, declared := range group.Value {
			if !c.enter(load.Scalar{Text: group.Key, Line: group.Line}) {
				return nil
			}
			declared.Value.Lazy = lazy
			if err := c.addValue(l, c.file, c.level, declared, c.values...); err != nil {
				c.err = formula.At(c.file.At(declared.Line), err)
				return nil
			}
			slots = append(slots, c.values[len(c.values)-1].slot)
		}
	}
	return slots
}

func (c *fixCompiler) enter(level load.Scalar) bool {
	if c.err == nil {
		c.level, c.err = c.levelAt(c.file, level)
	}
	return c.err == nil
}

func (c *fixCompiler) formula(source load.Scalar, want formula.Kind) (expr *formula.Expr) {
	if c.err == nil {
		expr, c.err = c.formulaAt(c.file, source, c.level, want)
	}
	return expr
}

func (c *fixCompiler) condition(source load.Scalar) *formula.Expr {
	return c.formula(source.Or(load.Scalar{Text: "true"}), formula.Flag)
}

func (c *fixCompiler) input(name load.Scalar) *ingest.Field {
	field, err := c.fieldAt(c.file, name)
	if c.err = cmp.Or(c.err, err); err != nil {
		return nil
	}
	return field.Field
}

func (c *fixCompiler) named(names []load.Scalar) (rules []*standard.Rule) {
	for _, name := range names {
		rule, err := c.ruleAt(c.file, name)
		rules, c.err = append(rules, rule), cmp.Or(c.err, err)
	}
	return rules
}

func (c *fixCompiler) assignments(specs load.Ordered[load.Scalar]) (all []repair.Assignment) {
	for _, given := range specs {
		a := repair.Assignment{Field: c.input(load.Scalar{Text: given.Key, Line: given.Line})}
		if c.err == nil {
			a.Value, c.err = c.Program.CompileIn(c.scopeOf(c.file), given.Value.Formula(c.file), c.level)
			c.err = formula.At(c.file.At(given.Line), c.err)
		}
		all = append(all, a)
	}
	return all
}

func (c *fixCompiler) tally(spec tallySpec) repair.Tally {
	if c.enter(spec.Each) && (spec.Product.Text == "" || spec.Amount.Text == "") {
		c.err = fmt.Errorf("%s: each of the products needs product and amount", c.file.At(spec.Each.Line))
	}
	return repair.Tally{
		Level: c.level, When: c.condition(spec.When), Unit: spec.Unit.Text,
		Product: c.formula(spec.Product, formula.Text), Amount: c.formula(spec.Amount, formula.Number),
	}
}

func (c *fixCompiler) reason(spec reasonSpec) repair.Reason {
	r := repair.Reason{Rules: c.named(spec.For)}
	c.level = c.Program.Levels[0]
	if (spec.Each.Text != "" || spec.When.Text != "") && c.enter(load.Scalar{Text: spec.Each.Text, Line: spec.Says.Line}) {
		r.Level, r.When = c.level, c.condition(spec.When)
	}
	if c.err == nil {
		r.Says, c.err = c.sentenceAt(c.file, spec.Says, c.level)
	}
	return r
}

func (c *fixCompiler) fix(spec fixSpec) *repair.Fix {
	if !c.enter(spec.Each) {
		return nil
	}
	if (spec.To.Text != "") == (spec.From.Text != "" && spec.UpTo.Text != "" && spec.Step > 0) {
		c.err = fmt.Errorf("%s: a fix needs to, or else from, up_to and step", c.file.At(spec.Each.Line))
	}
	f := &repair.Fix{
		Level: c.level, When: c.condition(spec.When), Field: c.input(spec.Change), To: c.formula(spec.To, formula.List),
		From: c.formula(spec.From, formula.Number), UpTo: c.formula(spec.UpTo, formula.Number),
		Sets: c.assignments(spec.Sets), Adds: c.additions(spec.Add), Spread: c.formula(spec.Spread, formula.Number),
		Holds: c.formula(spec.Holds, formula.List),
		Also:  c.assignments(spec.Also), Beside: spec.Beside, Repeats: spec.Repeats, LastResort: spec.LastResort,
	}
	if f.To == nil {
		f.Step = spec.Step
	}
	for _, name := range spec.Clears {
		f.Clears = append(f.Clears, c.input(name))
	}
	if f.For, f.MayWarn = c.named(spec.For), c.named(spec.MayWarn); c.err == nil {
		f.Says, c.err = c.sentenceAt(c.file, spec.Says, c.level, "to", "new", "chosen")
	}
	return f
}

func (c *fixCompiler) additions(specs load.Ordered[load.Ordered[load.Scalar]]) (all []repair.Addition) {
	above := c.level
	for _, declared := range specs {
		level, err := c.levelAt(c.file, load.Scalar{Text: declared.Key, Line: declared.Line})
		if err == nil && level.Parent != above && (level != above || len(all) > 0) {
			err = fmt.Errorf("%s: a fix can add a subject beside or directly beneath the one before",
				c.file.At(declared.Line))
		}
		if c.err = cmp.Or(c.err, err); c.err != nil {
			return nil
		}
		all, above = append(all, repair.Addition{Level: level, Sets: c.assignments(declared.Value)}), level
	}
	return all
}
