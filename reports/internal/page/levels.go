package page

import (
	"slices"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// levelTables sorts a plan's subjects into a table for each level, by where on the page a reader looks for them.
type levelTables struct {
	// demand has the highest subjects that set bracing against a requirement, and whatever their demand is made up
	// from. site has the subjects above them, and schedule all the rest.
	demand, site, schedule []*levelTable
}

type levelTable struct {
	level *ingest.Level
	rows  []row
}

type row struct {
	subject rules.Subject
	// group is the subject under whose name the row is listed. within is its parent, where that is another.
	group, within rules.Subject
	// below is the worst result of anything beneath the subject.
	below rules.Status
}

func tablesOf(view *digest.View) (tables levelTables) {
	levels, byName := view.Pack.Schema.Levels, map[string]*levelTable{}
	for _, level := range levels {
		byName[level.Name] = &levelTable{level: level}
	}
	balanced := map[string]bool{}
	for _, balance := range view.AllBalances {
		balanced[balance.Subject.Level()] = true
	}
	// A total has no balanced level above it. The levels above totals describe the site and the building.
	total, aboveTotal := map[string]bool{}, map[string]bool{levels[0].Name: true}
	for name := range balanced {
		var above []string
		for level := byName[name].level; level.Parent != ""; level = byName[level.Parent].level {
			above = append(above, level.Parent)
		}
		if total[name] = !slices.ContainsFunc(above, func(name string) bool { return balanced[name] }); total[name] {
			for _, name := range above {
				aboveTotal[name] = true
			}
		}
	}
	var add func(r row) rules.Status
	add = func(r row) rules.Status {
		table := byName[r.subject.Level()]
		at := len(table.rows)
		table.rows = append(table.rows, r)
		for _, child := range r.subject.Children() {
			next := row{subject: child, group: r.subject}
			if name := table.level.Name; !total[name] && !aboveTotal[name] && r.group != view.Root {
				next.group, next.within = r.group, r.subject
			}
			table.rows[at].below = digest.Worse(table.rows[at].below, add(next))
		}
		return digest.Worse(view.Status(r.subject), table.rows[at].below)
	}
	add(row{subject: view.Root})
	for _, level := range levels {
		makesDemand := total[level.Parent] && len(view.Columns[level.Name]) > 0 && !level.Numbered &&
			!view.HasLevelsBelow[level.Name]
		switch table := byName[level.Name]; {
		case len(table.rows) == 0:
		case total[level.Name] || makesDemand:
			tables.demand = append(tables.demand, table)
		case aboveTotal[level.Name]:
			tables.site = append(tables.site, table)
		default:
			tables.schedule = append(tables.schedule, table)
		}
	}
	return tables
}

func (p *planPage) writeDemand(tables levelTables) {
	p.Put("<h2>Demand, and where it came from</h2>")
	for _, table := range tables.demand {
		p.writeTable(table, p.demandLayout(table))
	}
	p.Put(`<div class="scroll"><table class="site">`)
	for _, table := range tables.site {
		for _, r := range table.rows {
			p.writeRow(r, &layout{titled: true, site: true, hasOthers: true})
		}
	}
	p.Put("</table></div>\n")
}

func (p *planPage) writeSchedule(tables levelTables) {
	if len(tables.schedule) == 0 {
		return
	}
	p.Put(`<h2>Required and achieved</h2><p class="hint">A bar is what is achieved, and its tick what is required. ` +
		`The letter by a heading is its column in the plan.</p>`)
	for _, table := range tables.schedule {
		p.Put("<h3>$s</h3>", words.Capitalised(table.level.Name))
		p.writeTable(table, p.scheduleLayout(table))
	}
}

// A layout says which of a level's facts and figures have a column of their own. The other facts share one.
type layout struct {
	// titled rows name their subject in full, and explain their figures. The others are listed in groups.
	titled bool
	// site rows have a status only for what is wrong with the subject itself.
	site   bool
	within string
	inputs []input
	cases  []balanceColumn
	// figures have columns.
	figures   []*rules.Column
	hasOthers bool
	// formulas gathers those behind the figures of titled rows, to be named beneath the table.
	formulas []string
}

// An input is a field, and the column of the plan where it is first given.
type input struct {
	field *ingest.Field
	col   int
	given int
}

type balanceColumn struct{ kase, unit string }

func (p *planPage) demandLayout(table *levelTable) *layout {
	l := &layout{titled: true, cases: p.casesOf(table), figures: p.view.Columns[table.level.Name]}
	l.hasOthers = len(inputsOf(table)) > 0
	return l
}

func (p *planPage) scheduleLayout(table *levelTable) *layout {
	const mostInputs = 5
	l := &layout{inputs: inputsOf(table), cases: p.casesOf(table)}
	for ; len(l.inputs) > mostInputs; l.hasOthers = true {
		rarest := 0
		for i, in := range l.inputs {
			if in.given <= l.inputs[rarest].given {
				rarest = i
			}
		}
		l.inputs = slices.Delete(l.inputs, rarest, rarest+1)
	}
	for _, r := range table.rows {
		if l.hasOthers = l.hasOthers || len(r.subject.Members()) > 1; r.within != (rules.Subject{}) {
			l.within = r.within.Level()
		}
	}
	for _, column := range p.view.Columns[table.level.Name] {
		if slices.ContainsFunc(table.rows, func(r row) bool { return column.Of(r.subject).IsNumber }) {
			l.figures = append(l.figures, column)
		}
	}
	return l
}

func inputsOf(table *levelTable) (inputs []input) {
	for _, r := range table.rows {
		for _, fact := range r.subject.Source().Facts {
			at := slices.IndexFunc(inputs, func(in input) bool { return in.field == fact.Field })
			if at < 0 {
				at, inputs = len(inputs), append(inputs, input{field: fact.Field})
			}
			if inputs[at].given++; inputs[at].col == 0 && fact.Source == "" {
				inputs[at].col = fact.Cell.Col
			}
		}
	}
	return inputs
}

func (p *planPage) casesOf(table *levelTable) (cases []balanceColumn) {
	for _, r := range table.rows {
		for _, balance := range p.view.BalancesOf[r.subject] {
			if column := columnOf(balance); !slices.Contains(cases, column) {
				cases = append(cases, column)
			}
		}
	}
	return cases
}

func columnOf(balance engine.Balance) balanceColumn {
	return balanceColumn{balance.Case, balance.Governing.Outcome.Unit()}
}
