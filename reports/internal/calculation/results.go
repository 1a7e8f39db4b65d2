package calculation

import (
	"cmp"
	"image/color"
	"slices"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/paper"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// resultsOf gives what is required of some rows and what they achieve or, where nothing is required, their figures.
func (s *sheet) resultsOf(rows []row) []column {
	if slices.ContainsFunc(rows, func(r row) bool { return s.view.BalancesOf[r.worked] != nil }) {
		return s.balancesOf(rows)
	}
	return append(s.figuresOf(rows, false), s.statusOf(rows))
}

// figuresOf gives the pack's figures for some rows. In full, they come with their arithmetic and their source.
func (s *sheet) figuresOf(rows []row, inFull bool) (columns []column) {
	for _, c := range s.view.Columns[rows[0].own().Level] {
		heading := c.Heading()
		// A figure that the plan also states stands beside the stated one.
		stated := func(fact ingest.Fact) bool { return fact.Field.Label == c.Label }
		if slices.ContainsFunc(rows, func(r row) bool { return slices.ContainsFunc(r.own().Facts, stated) }) {
			heading = c.Label + " used" + words.Labelled(", ", c.Unit)
		}
		columns = append(columns, newColumn(heading, rows, func(r row) paper.Cell {
			if r.joined {
				return paper.Cell{}
			}
			figure := c.Of(r.worked)
			if !inFull && !figure.IsNumber {
				return paper.Cell{}
			}
			if inFull && figure.IsNumber {
				if _, sum := digest.InBrief(c.Working(r.worked)); sum != "" {
					return paper.Cell{Text: sum + " = " + figure.Text, Right: true}
				}
			}
			return paper.Cell{Text: figure.Text, Right: figure.IsNumber}
		}))
	}
	return columns
}

func (s *sheet) balancesOf(rows []row) (columns []column) {
	var kinds [][2]string
	kindOf := func(b engine.Balance) [2]string { return [2]string{b.Case, b.Governing.Outcome.Unit()} }
	for _, r := range rows {
		for _, b := range s.view.BalancesOf[r.worked] {
			if !slices.Contains(kinds, kindOf(b)) {
				kinds = append(kinds, kindOf(b))
			}
		}
	}
	for _, kind := range kinds {
		for side, label := range []string{"required", "achieved"} {
			heading := words.Capitalised(words.Sentences(kind[0], label)) + words.Labelled(", ", kind[1])
			columns = append(columns, newColumn(heading, rows, func(r row) paper.Cell {
				balances := s.view.BalancesOf[r.worked]
				at := slices.IndexFunc(balances, func(b engine.Balance) bool { return kindOf(b) == kind })
				if at < 0 || r.joined {
					return paper.Cell{}
				}
				achieved, required := balances[at].Governing.Outcome.Figures()
				status := balances[at].Status
				if status == rules.Unchecked {
					required = "" // the requirement that could not be worked out may be the highest
				}
				text := cmp.Or([]string{required, achieved}[side], "not known")
				return paper.Cell{Text: text, Right: true, Bold: status == rules.Fail, Colour: colourOf(status)}
			}))
		}
	}
	return append(columns, s.statusOf(rows))
}

func (s *sheet) statusOf(rows []row) column {
	return newColumn("Result", rows, func(r row) paper.Cell {
		if r.joined {
			return paper.Cell{Text: "Counts with " + r.worked.Members()[0].Name()}
		}
		// A check that only warns is among the findings, and does not stand in the way of a pass.
		status := s.view.Status(r.worked)
		if status == rules.Warn {
			status = rules.Pass
		}
		return paper.Cell{Text: words.Status(status), Bold: status.IsProblem(), Colour: colourOf(status)}
	})
}

func colourOf(status rules.Status) color.RGBA {
	return cmp.Or(map[rules.Status]color.RGBA{
		rules.Fail: paper.Red, rules.Warn: paper.Amber, rules.Unchecked: paper.Blue,
	}[status], paper.Black)
}
