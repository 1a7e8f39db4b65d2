package guess

import (
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/internal/plan"
)

func (g *guesser) newDirection(text string, cell plan.Cell) *layout.Name {
	name := &layout.Name{Text: text, Cell: cell}
	g.directions = append(g.directions, name)
	return name
}

// settleDirections gives the file's own names for directions, such as X and Y, those that its standard allows.
// Where the file does not say which is which, they are taken in order, and the other way round is a doubt.
func (g *guesser) settleDirections() {
	l := g.v.Direction
	var own []*layout.Name
	free := make([]string, len(l.Choices))
	for i, spellings := range l.Choices {
		free[i] = spellings[0]
	}
	scheduled := func(name *layout.Name) bool {
		return slices.ContainsFunc(g.runs, func(r *run) bool { return sameName(r.keys[l.Index], name) })
	}
	for _, name := range g.directions {
		if said := g.axes[name.Text]; said != "" && (len(l.Choices) > 0 || !scheduled(name)) {
			name.Text = said
		}
	}
	if len(l.Choices) == 0 {
		return
	}
	for _, name := range g.directions {
		if !l.IsChoice(name.Text) && !slices.ContainsFunc(own, func(old *layout.Name) bool { return sameName(old, name) }) {
			own = append(own, name)
		}
	}
	for _, r := range g.runs {
		if name := r.keys[l.Index]; name != nil && len(own) > 0 && r.keys[0] == nil {
			free = slices.DeleteFunc(free, func(choice string) bool { return choice == name.Text })
		}
	}
	slices.SortStableFunc(own, func(a, b *layout.Name) int { return rank(scheduled(b)) - rank(scheduled(a)) })
	takenAs := map[string]string{}
	for i, name := range own {
		if i < len(free) {
			takenAs[strings.ToLower(name.Text)] = free[i]
			g.Axes = append(g.Axes, layout.Axis{Name: *name, TakenAs: free[i]})
		} else if len(g.runs) == 0 || g.runs[0].keys[0] == nil {
			g.Partial = true
			g.note(plan.Omission, "unread-value", name.Cell, "%q is not one of the directions %s. Which is it?", plan.Clip(name.Text),
				strings.Join(choiceNames(l.Choices), " and "))
		}
	}
	for _, name := range g.directions {
		if choice := takenAs[strings.ToLower(name.Text)]; choice != "" {
			name.Text, name.Assumed = choice, true
		}
	}
}

func rank(is bool) int {
	if is {
		return 1
	}
	return 0
}

func choiceNames(choices [][]string) (names []string) {
	for _, spellings := range choices {
		names = append(names, spellings[0])
	}
	return names
}
