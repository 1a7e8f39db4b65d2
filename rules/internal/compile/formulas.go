package compile

import (
	"bracecheck/rules/internal/document"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
)

// A formulaSpec is a line of text or a when/then list.
type formulaSpec struct {
	text     load.Scalar
	branches []branchSpec
}

type branchSpec struct {
	When      load.Scalar  `yaml:"when"`
	Then      *formulaSpec `yaml:"then"`
	Otherwise *formulaSpec `yaml:"otherwise"`
}

func (f *formulaSpec) ReadNode(node *document.Node) error {
	if node.Kind != document.List || len(node.Items) == 0 || node.Items[0].Kind != document.Map {
		return f.text.ReadNode(node)
	}
	f.branches = make([]branchSpec, len(node.Items))
	for i, entry := range node.Items {
		b := &f.branches[i]
		if err := entry.Decode(b); err != nil {
			return err
		}
		conditional := b.When.Text != "" && b.Then != nil && b.Otherwise == nil
		final := b.When.Text == "" && b.Then == nil && b.Otherwise != nil
		if last := i == len(node.Items)-1; last && !final || !last && !conditional {
			return entry.Errorf("each entry needs when and then, and the last needs otherwise alone (which may be nil)")
		}
	}
	return nil
}

func (f *formulaSpec) blank() bool { return f.text.Text == "" && f.branches == nil }

func (f *formulaSpec) source(file *load.File) formula.Source {
	if f.branches == nil {
		return f.text.Formula(file)
	}
	var source formula.Source
	for _, b := range f.branches {
		then := b.Then
		if then == nil {
			then = b.Otherwise
		}
		source.Branches = append(source.Branches, formula.Branch{When: b.When.Formula(file), Then: then.source(file)})
	}
	return source
}

// formulas is one formula, or one for each case.
type formulas struct {
	one    formulaSpec
	byCase load.Ordered[formulaSpec]
}

func (f *formulas) ReadNode(node *document.Node) error {
	if node.Kind == document.Map {
		return f.byCase.ReadNode(node)
	}
	return f.one.ReadNode(node)
}

// A lookUpSpec is a search of a table, declared by its columns.
type lookUpSpec struct {
	Table       load.Scalar               `yaml:"look_up"`
	Where       load.Ordered[load.Scalar] `yaml:"where"`
	NextUp      load.Ordered[load.Scalar] `yaml:"next_up"`
	NextDown    load.Ordered[load.Scalar] `yaml:"next_down"`
	AtLeast     load.Ordered[load.Scalar] `yaml:"at_least"`
	AtMost      load.Ordered[load.Scalar] `yaml:"at_most"`
	Interpolate load.Ordered[load.Scalar] `yaml:"interpolate"`
	Only        load.Scalar               `yaml:"only"`
	Least       string                    `yaml:"least"`
	Greatest    string                    `yaml:"greatest"`
	Gives       string                    `yaml:"gives"`
}

func (s *lookUpSpec) source(file *load.File) formula.Source {
	l := &formula.LookUp{
		Table: s.Table.Text, Only: s.Only.Formula(file), Least: s.Least, Greatest: s.Greatest, Gives: s.Gives,
	}
	for fit, columns := range []load.Ordered[load.Scalar]{
		formula.Equal: s.Where, formula.NextUp: s.NextUp, formula.NextDown: s.NextDown,
		formula.AtLeast: s.AtLeast, formula.AtMost: s.AtMost, formula.Between: s.Interpolate,
	} {
		for _, column := range columns {
			match := formula.Match{Fit: formula.Fit(fit), Column: column.Key, Value: column.Value.Formula(file)}
			l.Matches = append(l.Matches, match)
		}
	}
	return formula.Source{LookUp: l, Where: file.At(s.Table.Line)}
}
