package calculation

import (
	"slices"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/paper"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A row is one subject as the plan gives it.
type row struct {
	// lineage runs from beneath the plan down to the subject.
	lineage []*ingest.Subject
	// worked is the subject as it was checked. Lines that count as one share it, and all but the first are joined.
	worked rules.Subject
	joined bool
}

func (r row) own() *ingest.Subject { return r.lineage[len(r.lineage)-1] }

// isBare reports whether the subject would be lost without a row of its own, having nothing beneath it to name it.
func (r row) isBare() bool { return len(r.own().Children) == 0 }

// rowsOf lists a plan's subjects by level, in the plan's own order.
func rowsOf(root rules.Subject) map[string][]row {
	worked := map[*ingest.Subject]row{}
	for due := []rules.Subject{root}; len(due) > 0; due = append(due[1:], due[0].Children()...) {
		for i, member := range due[0].Members() {
			worked[member.Source()] = row{worked: due[0], joined: i > 0}
		}
	}
	rows := map[string][]row{}
	var visit func(parent *ingest.Subject, lineage []*ingest.Subject)
	visit = func(parent *ingest.Subject, lineage []*ingest.Subject) {
		for _, child := range parent.Children {
			r := worked[child]
			r.lineage = append(slices.Clip(lineage), child)
			rows[child.Level] = append(rows[child.Level], r)
			visit(child, r.lineage)
		}
	}
	visit(root.Source(), nil)
	return rows
}

// writeSchedule sets each level of the plan as a table. The lines and walls come last, a direction at a time.
func (s *sheet) writeSchedule() {
	var site [][2]string
	for _, fact := range inPackOrder(s.view.Pack, s.view.Root.Source().Facts) {
		if fact.Field.Label != standardLabel {
			site = append(site, [2]string{headingOf(fact.Field), valueOf(&fact)})
		}
	}
	if site != nil {
		s.Heading("Site and construction")
		s.TitleBlock(site)
	}
	rows := rowsOf(s.view.Root)
	total, bracing := s.bracingLevels()
	var partsOfWalls []string
	for _, level := range s.view.Pack.Schema.Levels[1:] {
		switch name := level.Name; {
		case slices.Contains(bracing, name) || rows[name] == nil:
		case name == total:
			s.writeTable("Demand", rows[name], s.ownFacts(rows[name]), s.figuresOf(rows[name], true))
			s.writeFormulas(rows[name])
		case slices.Contains(s.above(total), name):
			s.writeTable(words.Capitalised(name)+"s", rows[name], s.ownFacts(rows[name]), s.figuresOf(rows[name], false))
		case slices.Contains(bracing, level.Parent):
			partsOfWalls = append(partsOfWalls, name)
		default:
			s.writeLevel(name, rows[name])
		}
	}
	if totals := rows[total]; totals != nil {
		s.Heading("Totals")
		s.writePart(nil, s.namesOf(totals), nil, s.balancesOf(totals))
	}
	for _, direction := range rows[total] {
		s.writeDirection(direction, rows, bracing)
	}
	for _, name := range partsOfWalls {
		s.writeLevel(name, rows[name])
	}
}

func (s *sheet) writeLevel(name string, rows []row) {
	s.writeTable(words.Capitalised(name)+"s", rows, s.ownFacts(rows), s.resultsOf(rows))
}

// writeDirection sets a direction's walls, with what the plan gives of each line beside its first wall. Then it sets
// what is required of the lines. The levels are those from beneath the direction down to the walls.
func (s *sheet) writeDirection(direction row, all map[string][]row, levels []string) {
	within := func(parent row, level string) []row {
		return slices.DeleteFunc(slices.Clone(all[level]), func(r row) bool { return !slices.Contains(r.lineage, parent.own()) })
	}
	var walls, unbraced []row
	var visit func(parent row, levels []string)
	visit = func(parent row, levels []string) {
		for _, r := range within(parent, levels[0]) {
			switch {
			case len(levels) == 1:
				walls = append(walls, r)
			case r.isBare():
				unbraced = append(unbraced, r)
			default:
				visit(r, levels[1:])
			}
		}
	}
	if visit(direction, levels); walls != nil {
		s.writeTable(direction.worked.Title(), walls, s.factsOf(walls, len(direction.lineage)), s.resultsOf(walls))
	}
	if unbraced != nil {
		s.writeTable(direction.worked.Title()+": with no bracing", unbraced, s.ownFacts(unbraced), nil)
	}
	for _, level := range slices.Backward(levels[:len(levels)-1]) {
		if lines := within(direction, level); len(lines) > 0 {
			s.writePart(nil, s.namesOf(lines), nil, slices.DeleteFunc(s.resultsOf(lines), column.isBlank))
		}
	}
}

// writeFormulas says in words what the arithmetic of some rows' figures is.
func (s *sheet) writeFormulas(rows []row) {
	var formulas []string
	for _, r := range rows {
		for _, c := range s.view.Columns[r.own().Level] {
			if names, _ := digest.InBrief(c.Working(r.worked)); names != "" && c.Of(r.worked).IsNumber {
				formulas = words.AppendNew(formulas, c.Label+" = "+names+".")
			}
		}
	}
	s.Paragraph(paper.Small, words.Sentences(formulas...))
}

// above lists the levels over one, from its parent up to the plan.
func (s *sheet) above(name string) (names []string) {
	for _, level := range slices.Backward(s.view.Pack.Schema.Levels) {
		if level.Name == name && level.Parent != "" {
			name, names = level.Parent, append(names, level.Parent)
		}
	}
	return names
}

// bracingLevels finds the level whose totals meet the demand, and those from beneath it down to the walls.
func (s *sheet) bracingLevels() (total string, bracing []string) {
	levels := s.view.Pack.Schema.Levels
	walls := levels[max(0, slices.IndexFunc(levels, func(l *ingest.Level) bool { return l.Numbered }))].Name
	chain := append([]string{walls}, s.above(walls)...)
	for i := len(chain) - 2; i > 0; i-- {
		for _, rule := range s.view.Pack.Rules {
			if rule.Strength && slices.Contains(rule.Levels, chain[i]) {
				slices.Reverse(chain[:i])
				return chain[i], chain[:i]
			}
		}
	}
	return "", nil
}

// A column is a heading, and a cell for each row of its table.
type column struct {
	heading string
	cells   []paper.Cell
}

func newColumn(heading string, rows []row, cellOf func(row) paper.Cell) column {
	c := column{heading: heading}
	for _, r := range rows {
		c.cells = append(c.cells, cellOf(r))
	}
	return c
}

func (c column) isBlank() bool {
	return !slices.ContainsFunc(c.cells, func(cell paper.Cell) bool { return cell.Text != "" })
}

// mostColumns is as many as can be read across a page. A wider table is set in parts, each with the names again.
const mostColumns = 15

// writeTable sets some rows: their names, what the plan gives for them, and then what was worked out.
func (s *sheet) writeTable(heading string, rows []row, facts, worked []column) {
	names := s.namesOf(rows)
	facts, worked = slices.DeleteFunc(facts, column.isBlank), slices.DeleteFunc(worked, column.isBlank)
	given := len(facts) > 0 || slices.ContainsFunc(rows, row.isBare)
	if !given && len(worked) == 0 {
		return
	}
	s.Heading(heading)
	if len(names)+len(facts)+len(worked) <= mostColumns {
		s.writePart(rows, names, facts, worked)
		return
	}
	// A wall's row is never split, since one with no mark could not be matched with its other part.
	parts := 1
	if room := max(1, mostColumns-len(names)); !s.level(rows[0].own().Level).Numbered {
		parts = max(1, (len(facts)+room-1)/room)
	}
	for part := 0; part < parts && given; part++ {
		s.writePart(rows, names, facts[part*len(facts)/parts:(part+1)*len(facts)/parts], nil)
	}
	if len(worked) > 0 {
		s.writePart(nil, names, nil, worked)
	}
}

// writePart sets one table. Given its rows, it marks their names and facts as part of the plan.
func (s *sheet) writePart(given []row, names, facts, worked []column) {
	var table paper.Table
	for n, c := range slices.Concat(names, facts, worked) {
		if table.Headings = append(table.Headings, c.heading); n == 0 {
			table.Rows = make([][]paper.Cell, len(c.cells))
		}
		for i, cell := range c.cells {
			// A row of names alone would be read as a heading, so it is left out unless it is all that the plan has.
			says := func(fact column) bool { return fact.cells[i].Text != "" }
			cell.Given = given != nil && n < len(names)+len(facts) && (given[i].isBare() || slices.ContainsFunc(facts, says))
			table.Rows[i] = append(table.Rows[i], cell)
		}
	}
	s.Table(table)
}

func (s *sheet) level(name string) *ingest.Level {
	levels := s.view.Pack.Schema.Levels
	return levels[slices.IndexFunc(levels, func(l *ingest.Level) bool { return l.Name == name })]
}

// namesOf gives a column for each level down to the rows' own.
func (s *sheet) namesOf(rows []row) (columns []column) {
	for depth, subject := range rows[0].lineage {
		level := s.level(subject.Level)
		columns = append(columns, newColumn(words.Capitalised(level.Name), rows, func(r row) paper.Cell {
			switch named := r.lineage[depth]; {
			// A name that was made up is left out where a rule may ask whether one was given.
			case !named.Named && (level.Slot || level.Numbered || level.MadeBy != nil):
				return paper.Cell{}
			case named == r.own():
				return paper.Cell{Text: named.Name, Bold: true}
			default:
				return paper.Cell{Text: named.Name, Colour: paper.Grey}
			}
		}))
	}
	return slices.DeleteFunc(columns, column.isBlank)
}

func (s *sheet) ownFacts(rows []row) []column { return s.factsOf(rows, len(rows[0].lineage)-1) }

// factsOf gives what the plan gives for some rows, and for the subjects above them as far up as a depth.
func (s *sheet) factsOf(rows []row, depth int) (columns []column) {
	for _, field := range s.view.Pack.Schema.Fields {
		var last *ingest.Subject
		columns = append(columns, newColumn(headingOf(field), rows, func(r row) paper.Cell {
			ofField := func(subject *ingest.Subject) bool { return slices.Contains(field.Levels, subject.Level) }
			for at, holder := range slices.Backward(r.lineage) {
				fact := holder.Fact(field.ID)
				if fact == nil {
					continue
				}
				// A line's own value stands beside its first wall. One that is given for the parts stands beside each.
				shown := ofField(holder) && at >= depth && holder != last ||
					!ofField(holder) && slices.ContainsFunc(r.lineage[max(at, depth):], ofField)
				if last = holder; shown {
					return paper.Cell{Text: valueOf(fact), Right: field.Type == ingest.Number}
				}
				break
			}
			return paper.Cell{}
		}))
	}
	return columns
}

func inPackOrder(pack *rules.Pack, facts []ingest.Fact) []ingest.Fact {
	return slices.SortedStableFunc(slices.Values(facts), func(a, b ingest.Fact) int {
		return slices.Index(pack.Schema.Fields, a.Field) - slices.Index(pack.Schema.Fields, b.Field)
	})
}

func headingOf(field *ingest.Field) string {
	if field.Unit == "" {
		return field.Label
	}
	return field.Label + " (" + field.Unit + ")"
}

// valueOf gives a number in full, short of the last digits that a conversion of units leaves behind.
func valueOf(fact *ingest.Fact) string {
	switch {
	case fact == nil:
		return ""
	case fact.Field.Type != ingest.Number:
		return fact.Text
	}
	number, _ := strconv.ParseFloat(strconv.FormatFloat(fact.Number, 'g', 12, 64), 64)
	return strconv.FormatFloat(number, 'f', -1, 64)
}
