package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

type fixSpec struct {
	For  []scalar `yaml:"for"`
	Each scalar   `yaml:"each"`
	When scalar   `yaml:"when"`
	// Add lists new subjects, outermost first, with the formulas of their fields.
	Add ordered[ordered[scalar]] `yaml:"add"`
	// Change is the field to vary: through the list To, or by Step from above From as far as UpTo.
	Change scalar   `yaml:"change"`
	To     scalar   `yaml:"to"`
	From   scalar   `yaml:"from"`
	UpTo   scalar   `yaml:"up_to"`
	Step   float64  `yaml:"step"`
	Clears []scalar `yaml:"clears"`
	Says   scalar   `yaml:"says"`
}

// A fix is a kind of change that a pack allows to be suggested.
type fix struct {
	rules                []*Rule
	level                *formula.Level
	when, to, from, upTo *formula.Expr
	step                 float64
	additions            []addition
	field                *Field
	clears               []*Field
	says                 *formula.Sentence
}

type addition struct {
	level  *formula.Level
	fields []*Field
	values []*formula.Expr
}

func (b *packBuilder) addFixes() error {
	return eachFile(b, "fixes.yaml", false, func(_ layer, file *packFile, specs []fixSpec) error {
		for _, spec := range specs {
			compiled, err := b.compileFix(file, spec)
			if err != nil {
				return err
			}
			b.fixes = append(b.fixes, compiled)
		}
		return nil
	})
}

func (b *packBuilder) compileFix(file *packFile, spec fixSpec) (f *fix, err error) {
	f = &fix{step: spec.Step}
	if f.level, err = b.levelAt(file, spec.Each); err != nil {
		return nil, err
	}
	if (spec.To.text != "") == (spec.From.text != "" && spec.UpTo.text != "" && spec.Step > 0) {
		return nil, fmt.Errorf("%s: a fix needs to, or else from, up_to and step", file.at(spec.Each.line))
	}
	compile := func(source scalar, want formula.Kind) *formula.Expr {
		expr, failed := b.formulaAt(file, source, f.level, want)
		err = cmp.Or(err, failed)
		return expr
	}
	field := func(name scalar) *Field {
		found, failed := b.fieldAt(file, name)
		err = cmp.Or(err, failed)
		return found
	}
	f.when, f.to = compile(spec.When.or(scalar{text: "true"}), formula.Flag), compile(spec.To, formula.List)
	f.from, f.upTo, f.field = compile(spec.From, formula.Number), compile(spec.UpTo, formula.Number), field(spec.Change)
	for _, name := range spec.Clears {
		f.clears = append(f.clears, field(name))
	}
	for _, name := range spec.For {
		rule, failed := b.ruleAt(file, name)
		f.rules, err = append(f.rules, rule), cmp.Or(err, failed)
	}
	above := f.level
	for _, declared := range spec.Add {
		level, failed := b.levelAt(file, scalar{declared.key, declared.line})
		if failed != nil || level.Parent != above && (level != above || len(f.additions) > 0) {
			return nil, cmp.Or(failed, fmt.Errorf("%s: a fix can add a subject beside or directly beneath the one before", file.at(declared.line)))
		}
		added := addition{level: level}
		for _, given := range declared.value {
			expr, failed := b.program.Compile(given.value.text, f.level)
			err = cmp.Or(err, formula.At(file.at(given.line), failed))
			added.fields, added.values = append(added.fields, field(scalar{given.key, given.line})), append(added.values, expr)
		}
		f.additions, above = append(f.additions, added), level
	}
	if err != nil {
		return nil, err
	}
	f.says, err = b.sentenceAt(file, spec.Says, f.level, "to")
	return f, err
}

// Change is a family of edits to one subject, from the smallest to the largest. None is known to help until it is tried.
type Change struct {
	// Kind is the same for changes that can be compared by size; the pack prefers lower kinds.
	Kind int
	// Options is the number of edits. Step is the size of each over the last, or 0 if they are not a range.
	Options int
	Step    float64

	fix     *fix
	subject Subject
	kase    int
	first   float64
	choices []formula.Value
}

// mostSteps bounds a range, whatever a pack's formula gives.
const mostSteps = 1000

// Changes lists what the pack allows to be tried for an outcome: on its subject, above it and beneath it.
func (o *Outcome) Changes() []Change {
	var changes []Change
	for kind, f := range o.Rule.pack.fixes {
		if len(f.rules) > 0 && !slices.Contains(f.rules, o.Rule) {
			continue
		}
		for _, node := range related(o.Subject.node, f.level) {
			c := Change{Kind: kind, Step: f.step, fix: f, subject: Subject{o.Rule.pack, node}, kase: o.kase}
			if !f.when.Eval(node, o.kase).Yes() {
				continue
			}
			if f.to != nil {
				c.choices = distinct(f.to.Eval(node, o.kase).Items())
				c.Options = len(c.choices)
			} else if from, upTo := f.from.Eval(node, o.kase), f.upTo.Eval(node, o.kase); !from.Missing() && !upTo.Missing() {
				const slack = 1e-6
				c.first = math.Floor(from.Number()/f.step+slack) + 1
				c.Options = int(min(mostSteps, math.Floor(upTo.Number()/f.step+slack)-c.first+1))
			}
			if c.Options > 0 {
				changes = append(changes, c)
			}
		}
	}
	return changes
}

func distinct(values []formula.Value) (kept []formula.Value) {
	for _, v := range values {
		if !v.Missing() && !slices.ContainsFunc(kept, func(earlier formula.Value) bool { return earlier.String() == v.String() }) {
			kept = append(kept, v)
		}
	}
	return kept
}

func related(n *formula.Node, level *formula.Level) (found []*formula.Node) {
	for above := n; above != nil; above = above.Parent {
		if above.Level == level {
			return []*formula.Node{above}
		}
	}
	for stack := []*formula.Node{n}; len(stack) > 0; stack = stack[1:] {
		if stack[0].Level == level {
			found = append(found, stack[0])
		} else {
			stack = append(stack, stack[0].Children...)
		}
	}
	return found
}

func (c Change) value(option int) formula.Value {
	if c.choices != nil {
		return c.choices[option]
	}
	return formula.NumberOf(math.Round((c.first+float64(option))*c.Step*1e6) / 1e6)
}

// Say words one of the edits.
func (c Change) Say(option int) string {
	return c.fix.says.Say(c.subject.node, c.kase, func(string) string {
		if v := c.value(option); v.Kind() != formula.Number {
			return v.String()
		}
		return formula.WithUnit(c.value(option).String(), c.fix.field.Unit)
	})
}

// Apply returns the plan with one of the edits made. The plan must be the one that the outcome came from; it is not changed.
func (c Change) Apply(plan *ingest.Plan, option int) (*ingest.Plan, error) {
	lineage := c.subject.node.Lineage()
	for i, original := range lineage {
		copied := *original
		copied.Children, lineage[i] = slices.Clone(original.Children), &copied
		if i > 0 {
			siblings := lineage[i-1].Children
			siblings[slices.Index(siblings, original)] = &copied
		}
	}
	target := lineage[len(lineage)-1]
	for _, added := range c.fix.additions {
		if added.level.Name == target.Level {
			target = lineage[len(lineage)-2]
		}
		child := &ingest.Subject{Level: added.level.Name, Name: "new " + strconv.Itoa(len(target.Children)+1), Named: true}
		target.Children, target = append(target.Children, child), child
		for i, field := range added.fields {
			if err := c.put(child, field, added.values[i].Eval(c.subject.node, c.kase)); err != nil {
				return nil, err
			}
		}
	}
	for _, field := range c.fix.clears {
		target.Remove(field.ID)
	}
	changed := *plan
	changed.Root = lineage[0]
	return &changed, c.put(target, c.fix.field, c.value(option))
}

func (c Change) put(subject *ingest.Subject, field *Field, v formula.Value) error {
	if v.Missing() {
		return nil
	}
	text := v.String()
	if v.Kind() == formula.Number {
		text = strconv.FormatFloat(v.Number(), 'f', -1, 64)
	}
	fact, err := c.subject.pack.Schema.ReadValue(field.ID, text)
	if err == nil {
		subject.Put(fact)
	}
	return err
}
