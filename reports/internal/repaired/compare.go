package repaired

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

const compareSheet = "Before and after"

// writeComparison sets the plan as it came beside the repaired one, as a builder needs them to price a variation.
func (b *book) writeComparison() {
	b.AddSheet(compareSheet)
	before, after := b.report, b.report.Repair.Checked
	l := b.startListing(compareSheet, "before and after, for ", 44, 24, 24, 14, 10)
	l.across(xlsx.Style{Bold: true},
		"The verdict was "+words.Verdict(before.Verdict)+", and is now "+words.Verdict(after.Verdict)+".")
	l.products(before, after)
	l.walls(before, after)
	l.strengths(before, after)
}

// figures writes a label, some figures and their unit. A figure that is not known is NaN, and is left blank.
func (l *listing) figures(label, unit string, figures ...float64) {
	l.line(label, "", "", "", unit)
	for i, figure := range figures {
		if !math.IsNaN(figure) {
			number := &ingest.Field{Type: ingest.Number}
			l.put(l.at(i+2), plainLook, &ingest.Fact{Field: number, Number: math.Round(figure*1000) / 1000})
		}
	}
}

func (l *listing) products(before, after *engine.Report) {
	had, _ := before.Root.Products()
	has, unknown := after.Root.Products()
	l.heading("Product", "Before", "After", "Difference", "Unit")
	listed := map[rules.Quantity]bool{}
	for _, q := range slices.Concat(had, has) {
		amount := func(all []rules.Quantity) float64 {
			for _, other := range all {
				if other.Product == q.Product && other.Unit == q.Unit {
					return other.Amount
				}
			}
			return 0
		}
		if q.Amount = 0; !listed[q] {
			listed[q] = true
			l.figures(q.Product, cmp.Or(q.Unit, "each"), amount(had), amount(has), amount(has)-amount(had))
		}
	}
	if unknown > 0 {
		l.across(proseLook, "This leaves out "+words.Plural(unknown, "item")+" whose product or size is not given.")
	}
}

// walls lists each subject at the foot of the plan whose products differ.
func (l *listing) walls(before, after *engine.Report) {
	had := map[string]string{}
	eachLeaf(before.Root, func(s rules.Subject) { had[placeOf(s)] = productsOf(s) })
	l.heading("Where", "Before", "After")
	eachLeaf(after.Root, func(s rules.Subject) {
		if was, is := had[placeOf(s)], productsOf(s); was != is {
			l.line(placeOf(s), cmp.Or(was, "No bracing"), cmp.Or(is, "No bracing"))
		}
	})
}

func eachLeaf(s rules.Subject, visit func(rules.Subject)) {
	children := s.Children()
	if len(children) == 0 {
		visit(s)
	}
	for _, child := range children {
		eachLeaf(child, visit)
	}
}

func placeOf(s rules.Subject) string { return strings.Join(s.Path(), ", ") }

func productsOf(s rules.Subject) string {
	var parts []string
	products, _ := s.Products()
	for _, q := range products {
		parts = append(parts, engine.Quantity(q).String())
	}
	return strings.Join(parts, " and ")
}

func (l *listing) strengths(before, after *engine.Report) {
	label := func(b engine.Balance) string {
		return strings.Join(words.WithoutBlanks(placeOf(b.Subject), b.Case), ", ")
	}
	known := func(figure float64, ok bool) float64 {
		if !ok {
			return math.NaN()
		}
		return math.Round(figure*10) / 10
	}
	had := map[string]float64{}
	for _, b := range before.Balances() {
		had[label(b)] = known(b.Governing.Outcome.Actual())
	}
	l.heading("Strength", "Before", "After", "Required", "Unit")
	for _, b := range after.Balances() {
		o := b.Governing.Outcome
		was, existed := had[label(b)]
		l.figures(label(b), o.Unit(), known(was, existed), known(o.Actual()), known(o.Limit()))
	}
}
