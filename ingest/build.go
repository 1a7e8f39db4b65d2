package ingest

import (
	"bracecheck/ingest/internal/account"
	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/located"
	"bracecheck/ingest/internal/tree"
	"bracecheck/internal/plan"
)

// Plan parses the i-th plan and joins its rows.
func (f *File) Plan(i int) (*Plan, error) {
	name := f.PlanName(i)
	r, err := f.readingFor(name)
	if err != nil {
		return nil, err
	}
	reviewed, err := r.review(name)
	if err != nil {
		return nil, err
	}
	plan, err := f.build(r, name, reviewed.Records)
	if err != nil {
		return nil, err
	}
	plan.UnreadColumns = r.UnreadColumns
	for _, note := range reviewed.Notes {
		plan.Notes = append(plan.Notes, newNote(note))
	}
	for _, variant := range reviewed.Variants {
		read := func() (*Plan, error) { return f.buildVariant(r, name, reviewed.Records, variant) }
		plan.Alternatives = append(plan.Alternatives,
			Alternative{Note: newNote(variant.Note), Likely: variant.Likely, Read: read})
	}
	return plan, nil
}

func (r *reading) review(plan string) (*account.Plan, error) {
	draft, err := r.DraftOf(plan)
	if err != nil {
		return nil, published(err)
	}
	return r.Review(draft), nil
}

func (f *File) buildVariant(r *reading, name string, records []*layout.Record, v account.Variant) (*Plan, error) {
	if v.Columns == nil {
		return f.build(r, name, v.Apply(records))
	}
	r, err := f.reread(r.standard, r.schema, v.Columns)
	if err != nil {
		return nil, err
	}
	reviewed, err := r.review(name)
	if err != nil {
		return nil, err
	}
	return f.build(r, name, reviewed.Records)
}

func (f *File) build(r *reading, name string, records []*layout.Record) (_ *Plan, err error) {
	var supplement *tree.Supplement
	if f.options.Supplement != nil {
		if supplement, err = f.options.Supplement.forPlan(r, f.namesOf(name)); err != nil {
			return nil, err
		}
	}
	built, err := tree.Build(r.Reading, name, records, supplement)
	if err != nil {
		return nil, published(err)
	}
	p := plan.New(name, r.standard, r.schema.subject(built.Root), r.schema.settingReader(r.Words))
	for _, note := range built.PlanNotes {
		p.Notes = append(p.Notes, newNote(note))
	}
	for _, supplied := range built.Supplied {
		p.Supplied = append(p.Supplied, Supplied(supplied))
	}
	return p, nil
}

func newNote(note located.Note) Note {
	return Note{Doubt: Doubt(note.Doubt), Kind: note.Kind, Text: note.Text, Cell: Cell(note.Cell)}
}

// subject copies a tree into the published types. Each subject's children, and their facts, share one allocation.
func (s *Schema) subject(n *tree.Node) *Subject {
	root := &Subject{Facts: make([]Fact, len(n.Facts))}
	s.fill(root, n, map[*layout.Table]*plan.Table{})
	return root
}

func (s *Schema) fill(subject *Subject, n *tree.Node, tables map[*layout.Table]*plan.Table) {
	subject.Level, subject.Name, subject.Named, subject.Partial = n.Level.Name, n.Name, n.Named, n.Partial
	subject.Cell = Cell(n.Cell)
	if t := n.Table; t != nil && tables[t] == nil {
		tables[t] = &plan.Table{Sheet: t.Sheet, Turned: t.Turned, Columns: map[string]int{}}
		for _, column := range t.Columns {
			if column.Field != nil {
				tables[t].Columns[column.Field.ID] = column.Col
			}
		}
	}
	plan.Anchor(subject, tables[n.Table], n.Row)
	for i, fact := range n.Facts {
		subject.Facts[i] = s.fact(fact)
	}
	if len(n.Children) == 0 {
		return
	}
	count := 0
	for _, child := range n.Children {
		count += len(child.Facts)
	}
	children, facts := make([]Subject, len(n.Children)), make([]Fact, count)
	subject.Children = make([]*Subject, len(children))
	for i, child := range n.Children {
		own := len(child.Facts)
		subject.Children[i], children[i].Facts, facts = &children[i], facts[:own:own], facts[own:]
		s.fill(&children[i], child, tables)
	}
}
