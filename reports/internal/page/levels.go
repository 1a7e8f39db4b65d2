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
	below worst
}

// worst is the gravest status among some subjects, and the level of the highest that has it.
type worst struct {
	status rules.Status
	level  string
}

func (w worst) or(other worst) worst {
	if other.status.Severity() > w.status.Severity() {
		return other
	}
	return w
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
	var add func(r row) worst
	add = func(r row) worst {
		table := byName[r.subject.Level()]
		at := len(table.rows)
		table.rows = append(table.rows, r)
		for _, child := range r.subject.Children() {
			next := row{subject: child, group: r.subject}
			if name := table.level.Name; !total[name] && !aboveTotal[name] && r.group != view.Root {
				next.group, next.within = r.group, r.subject
			}
			table.rows[at].below = table.rows[at].below.or(add(next))
		}
		return worst{view.Status(r.subject), table.level.Name}.or(table.rows[at].below)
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
	p.Put(`<h2>Demand, and where it came from</h2>` +
		`<p class="hint">A bar is what is achieved, and its tick what is required.</p>`)
	for _, table := range tables.demand {
		p.writeTable(table, p.demandLayout(table))
	}
	p.Put(`<div class="scroll"><table class="site">`)
	for _, table := range tables.site {
		for _, r := range table.rows {
			if p.hasAnythingToShow(r.subject) {
				p.writeRow(r, &layout{titled: true, site: true})
			} else {
				p.addResults(r.subject) // to count its passes
			}
		}
	}
	p.Put("</table></div>\n")
}

func (p *planPage) hasAnythingToShow(subject rules.Subject) bool {
	return len(subject.Source().Facts)+len(p.view.Columns[subject.Level()]) > 0 ||
		slices.ContainsFunc(p.view.ResultsOf[subject], func(result *engine.Result) bool {
			_, measured := result.Outcome.Actual()
			return measured || result.Status != rules.Pass
		})
}

func (p *planPage) writeSchedule(tables levelTables) {
	if len(tables.schedule) == 0 {
		return
	}
	if p.Put("<h2>Required and achieved</h2>"); !p.entry.IsPDF() {
		p.Put(`<p class="hint">The letter by a heading is its column in the plan.</p>`)
	}
	for _, table := range tables.schedule {
		p.Put("<h3>$s</h3>", words.Capitalised(table.level.Name))
		p.writeTable(table, p.scheduleLayout(table))
	}
}
