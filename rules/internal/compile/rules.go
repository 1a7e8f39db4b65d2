package compile

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

func (b *builder) addRules() error {
	for i, l := range b.layers {
		if l.Borrowed {
			continue
		}
		files := map[string]*load.File{}
		for _, name := range l.Files.In("checks") {
			files[load.Stem(path.Base(name))] = l.Files[name]
		}
		lenders := map[string]string{}
		for _, name := range l.Spec.Borrows {
			where := l.Files["pack.yaml"].At(name.Line)
			if l.Spec.Uses.Text == "" || b.layers[i-1].Files["checks/"+name.Text+".yaml"] == nil {
				return fmt.Errorf("%s: the pack that this one uses has no rule %q", where, name.Text)
			}
			if files[name.Text] != nil {
				return fmt.Errorf("%s: the pack already has a rule %q", where, name.Text)
			}
			used := b.layers[i-1]
			files[name.Text] = used.Files["checks/"+name.Text+".yaml"]
			lenders[name.Text] = cmp.Or(used.Spec.Edition.Text, used.Spec.Title)
		}
		for name, file := range load.Sorted(files) {
			rule, err := b.compileRule(file, lenders[name] != "")
			if err != nil {
				return formula.At(file.At(1), err)
			}
			rule.ID, rule.Name = l.ID+"/"+name, name
			if lender := lenders[name]; lender != "" {
				citeFrom(rule, lender)
			}
			b.Rules = append(b.Rules, rule)
		}
	}
	if len(b.Rules) == 0 {
		return fmt.Errorf("%s: the pack has no rules in checks/, so every plan would pass",
			b.layers[len(b.layers)-1].Files["pack.yaml"].At(1))
	}
	return nil
}

// citeFrom names the publication of a borrowed rule's clauses, which would otherwise read as the borrower's own.
func citeFrom(r *standard.Rule, publication string) {
	r.Clause = publication + ", " + r.Clause
	for _, t := range r.Tests {
		for i := range t.OtherClauses {
			t.OtherClauses[i].Clause = publication + ", " + t.OtherClauses[i].Clause
		}
	}
}

func (b *builder) compileRule(file *load.File, borrowed bool) (*standard.Rule, error) {
	var spec ruleSpec
	if err := file.Decode(&spec); err != nil {
		return nil, err
	}
	rule := &standard.Rule{
		Title: oneLine(spec.Title), Clause: spec.Clause.Text, Why: oneLine(spec.Why), Remedy: oneLine(spec.Remedy),
		Advice: spec.Advice, Strength: spec.Strength,
		Source: string(file.Text()), Where: file.At(1), Own: file.Own, Borrowed: borrowed,
		Pack: b.Pack, Index: len(b.Rules),
	}
	switch {
	case rule.Title == "":
		return nil, errors.New("the rule has no title")
	case rule.Clause == "":
		return nil, errors.New("the rule has no clause; name the clause or publication that it comes from")
	case len(spec.Examples) == 0 && file.Users:
		return nil, errors.New("the rule has no examples")
	}
	if borrowed && slices.ContainsFunc(spec.Cases, func(name load.Scalar) bool { return name.Text == b.onlyCase }) {
		spec.Cases = nil
	}
	// A borrowed rule's examples are run in its own pack, whose names and cases they use.
	if borrowed {
		spec.Examples = nil
	}
	for _, name := range spec.Cases {
		if !slices.Contains(b.Cases, name.Text) {
			return nil, formula.At(file.At(name.Line),
				fmt.Errorf("unknown case %q; the pack has: %s", name.Text, strings.Join(b.Cases, ", ")))
		}
		rule.Cases, rule.CaseNumbers = append(rule.Cases, name.Text), append(rule.CaseNumbers, slices.Index(b.Cases, name.Text))
	}
	if err := b.checkPlacement(file, spec); err != nil {
		return nil, err
	}
	if len(spec.Tests) == 0 {
		spec.Tests = []testSpec{{}}
	}
	for _, own := range spec.Tests {
		if err := b.addTest(rule, file, own.under(spec.Test), spec.OtherClauses); err != nil {
			return nil, err
		}
	}
	if len(rule.CaseNumbers) == 0 {
		rule.CaseNumbers = []int{0}
	}
	reader := exampleReader{rule, file, b.scopeOf(file)}
	rule.Examples = func() ([]standard.Example, error) { return reader.read(spec.Examples, false) }
	if !file.Users {
		return rule, nil
	}
	if !file.Unedited {
		b.usersRules = append(b.usersRules, rule)
	}
	_, err := reader.read(spec.Examples, true)
	return rule, err
}

// checkPlacement refuses what a rule's author believes will run, but would not.
func (b *builder) checkPlacement(file *load.File, spec ruleSpec) error {
	if named := spec.Standard; named.Text != "" {
		s, err := b.library.Find(named.Text)
		if err == nil && !slices.ContainsFunc(b.layers, func(l load.Layer) bool { return l.Source == s }) {
			err = fmt.Errorf("the rule is for %s, but stands in a pack for %s", s.ID, b.ID)
		}
		if err != nil {
			return formula.At(file.At(named.Line), err)
		}
	}
	whole := func(t testSpec) bool {
		return t.Require.Text != "" || t.Actual.Text != "" && t.AtLeast.Or(t.AtMost).Text != ""
	}
	partial := func(t testSpec) bool { return !whole(t) }
	if len(spec.Tests) > 0 && whole(spec.Test) && !slices.ContainsFunc(spec.Tests, partial) {
		return fmt.Errorf("%s: every one of the tests has its own requirement, so this would never run; make it a test",
			file.At(spec.Test.Require.Or(spec.Test.Actual).Line))
	}
	return nil
}
