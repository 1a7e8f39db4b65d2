package compare

import (
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/plan"
	"bracecheck/rules"
)

const notGiven = "not given"

// An undo puts one value of the new plan back as the old plan had it. A nil fact removes it.
type undo struct {
	level, field string
	path         []string
	fact         *ingest.Fact
}

func (u *undo) apply(p *ingest.Plan) {
	if subject := p.Find(u.level, u.path); subject != nil && u.fact != nil {
		subject.Put(*u.fact)
	} else if subject != nil {
		subject.Remove(u.field)
	}
}

// isWall reports whether a level is that of the pack's lines, or lies beneath them. For a pack that draws no lines, it is
// any level with none beneath it.
func isWall(pack *rules.Pack, name string) bool {
	levels := pack.Schema.Levels
	if pack.Diagram == nil {
		return !slices.ContainsFunc(levels, func(l *ingest.Level) bool { return l.Parent == name })
	}
	at := slices.IndexFunc(levels, func(l *ingest.Level) bool { return l.Name == name })
	return name == pack.Diagram.Level || at >= 0 && isWall(pack, levels[at].Parent)
}

func (t *tree) title(s *ingest.Subject) string {
	path := t.path(s)
	if !isWall(t.report.Pack, s.Level) {
		return strings.Join(path, ", ")
	}
	return answers.LevelHeading(s.Level) + " " + s.Name + " (" + strings.Join(path[:len(path)-1], ", ") + ")"
}

func (p *Plan) add(pack *rules.Pack, s *ingest.Subject, changes ...Change) {
	if isWall(pack, s.Level) {
		p.Walls = append(p.Walls, changes...)
	} else {
		p.Site = append(p.Site, changes...)
	}
}

func (p *Plan) listChanges(m *matching) {
	old, revised := m.old.report, m.revised.report
	if old.Pack != revised.Pack {
		p.Site = append(p.Site, Change{Kind: "changed", Field: "Standard", Old: old.Pack.Edition, New: revised.Pack.Edition})
	}
	for _, s := range m.revised.all {
		if m.predecessor[s] == nil {
			p.add(revised.Pack, s, Change{Kind: "added", Subject: m.revised.title(s), New: describe(s, false)})
		}
	}
	for _, s := range m.old.all {
		if m.successor[s] == nil {
			p.add(old.Pack, s, Change{Kind: "removed", Subject: m.old.title(s), Old: describe(s, false)})
		}
	}
	for _, s := range m.revised.all {
		if before := m.predecessor[s]; before != nil {
			p.add(revised.Pack, s, m.changesTo(before, s)...)
		}
	}
	stated := p.Site
	for _, demand := range m.demandChanges() {
		if !slices.ContainsFunc(stated, func(c Change) bool {
			return c.Subject == demand.Subject && c.Old == demand.Old && c.New == demand.New
		}) {
			p.Site = append(p.Site, demand)
		}
	}
}

func (m *matching) changesTo(before, after *ingest.Subject) (changes []Change) {
	changed := func(field, old, revised string) *Change {
		changes = append(changes, Change{Kind: "changed", Subject: m.revised.title(after), Field: field, Old: old, New: revised})
		return &changes[len(changes)-1]
	}
	from, to := m.old.parents[before], m.revised.parents[after]
	if from != nil && before.Named && after.Named && !sameName(before, after) {
		changed("Name", before.Name, after.Name)
	}
	if from != nil && m.successor[from] != to {
		changed(answers.LevelHeading(to.Level), from.Name, to.Name)
	}
	pack, seen := m.revised.report.Pack, map[string]bool{}
	for _, fact := range slices.Concat(after.Facts, before.Facts) {
		id := fact.Field.ID
		was, is := m.old.fact(before, id), m.revised.fact(after, id)
		// What the officer has answered is not the designer's change.
		byDesigner := was != nil && was.Source == "" || is != nil && is.Source == ""
		if seen[id] || !byDesigner || was != nil && is != nil && plan.Agree(*was, *is) {
			continue
		}
		seen[id] = true
		change := changed(fact.Field.Label, show(was), show(is))
		// A wall that is longer, or a line that has moved, is a change to the building. The rest is how it is described.
		isMove := pack.Diagram != nil && fact.Field.Label == pack.Diagram.Position.Label
		if !isWall(pack, after.Level) || len(after.Children) > 0 && !isMove {
			change.undo = &undo{after.Level, id, m.revised.path(after), was}
		}
	}
	return changes
}

// show gives a value, and spells out a choice that goes by a code.
func show(fact *ingest.Fact) string {
	if fact == nil {
		return notGiven
	}
	const longestCode = 3
	text := fact.String()
	for _, spellings := range fact.Field.Choices {
		isCode := len(text) <= longestCode && text != strings.ToLower(text)
		hasName := len(spellings) > 1 && len(spellings[1]) >= longestCode
		if fact.Field.Type == ingest.Choice && spellings[0] == text && isCode && hasName {
			text = strings.ToUpper(spellings[1][:1]) + spellings[1][1:] + " (" + text + ")"
		}
	}
	if fact.Source != "" {
		text += ", as answered"
	}
	return text
}

// demandChanges compares what is required of each total, whether it was stated or worked out.
func (m *matching) demandChanges() (changes []Change) {
	type total struct {
		subject *ingest.Subject
		kase    string
	}
	required := func(b engine.Balance) string {
		if _, limit := b.Governing.Outcome.Figures(); limit != "" {
			return strings.TrimSpace(limit + " " + b.Governing.Outcome.Unit())
		}
		return "not known"
	}
	before := map[total]string{}
	for _, b := range m.old.report.Balances() {
		before[total{m.successor[b.Subject.Source()], b.Case}] = required(b)
	}
	for _, b := range m.revised.report.Balances() {
		s := b.Subject.Source()
		if was, found := before[total{s, b.Case}]; found && was != required(b) && !isWall(m.revised.report.Pack, s.Level) {
			field := strings.TrimSuffix("The governing demand for "+b.Case, " for ")
			changes = append(changes,
				Change{Kind: "changed", Subject: m.revised.title(s), Field: field, Old: was, New: required(b)})
		}
	}
	return changes
}
