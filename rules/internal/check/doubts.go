package check

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/standard"
)

// Doubt reports whether the outcome is a contradiction in the plan, which no further input would settle.
func (o *Outcome) Doubt() bool { return o.test.Doubt && o.Status == standard.Unchecked }

// doubted gives the stated values that a doubt sets against each other.
func (o *Outcome) doubted() (facts []*ingest.Fact) {
	const mostEach = 3
	for _, expr := range o.test.Cells {
		behind := expr.Facts(o.judged(), o.CaseNumber)
		for _, fact := range behind[:min(mostEach, len(behind))] {
			if !slices.Contains(facts, fact) {
				facts = append(facts, fact)
			}
		}
	}
	return facts
}

// Cells gives every cell that a doubt concerns; for any other outcome, its one Cell.
func (o *Outcome) Cells() []ingest.Cell {
	if cells := o.doubtedCells(); len(cells) > 0 {
		return cells
	}
	return []ingest.Cell{o.Cell()}
}

func (o *Outcome) doubtedCells() (cells []ingest.Cell) {
	if o.Status == standard.Pass {
		return nil
	}
	for _, fact := range o.doubted() {
		if fact.Source == "" && fact.Cell.Row > 0 && !slices.Contains(cells, fact.Cell) {
			cells = append(cells, fact.Cell)
		}
	}
	return cells
}

// question ends a doubt's message: it says where each value stands, and asks which is right.
func (o *Outcome) question() string {
	facts := o.doubted()
	sheets := map[string]bool{}
	for _, fact := range facts {
		if fact.Source == "" {
			sheets[fact.Cell.Sheet] = true
		}
	}
	var places []string
	for _, fact := range facts {
		switch label := fact.Field.Label; {
		case fact.Source != "":
			places = append(places, label+", from "+fact.Source)
		case fact.Cell.Row == 0:
			places = append(places, label)
		case len(sheets) > 1:
			places = append(places, label+", cell "+fact.Cell.String())
		default:
			places = append(places, label+", cell "+fact.Cell.Ref())
		}
	}
	asks := "Which is right?"
	if len(places) < 2 {
		asks = "Is that right?"
	}
	if asks = ". " + cmp.Or(o.test.Asks, asks); len(places) == 0 {
		return asks
	}
	return " (" + strings.Join(places, "; ") + ")" + asks
}
