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

	"bracecheck/ingest"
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
	// Advice marks a rule that runs only on request. Strength marks one that sets what is achieved against what is
	// required.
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
			files[name.text] = used.files["checks/"+name.text+".yaml"]
			lenders[name.text] = cmp.Or(used.spec.Edition.text, used.spec.Title)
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
		return fmt.Errorf("%s: the pack has no rules in checks/, so every plan would pass",
			b.layers[len(b.layers)-1].files["pack.yaml"].at(1))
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
			return nil, formula.At(file.at(name.line),
				fmt.Errorf("unknown case %q; the pack has: %s", name.text, strings.Join(b.Cases, ", ")))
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

// Checksums gives the start of the SHA-256 of each rule's file, by the rule's id.
func (p *Pack) Checksums() map[string]string {
	const digits = 12
	sums := make(map[string]string, len(p.Rules))
	for _, rule := range p.Rules {
		sums[rule.ID] = ingest.Checksum([]byte(rule.Source))[:digits]
	}
	return sums
}
