package repair

import (
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

const digits = "0123456789"

// nameNew names new subjects as a designer would: line Aa after line A, and wall B3 after B2 on line B.
// It gives the name of the outermost.
func (s *search) nameNew(o Offer, added *ingest.Subject) string {
	holder := o.holder()
	if holder == nil {
		return ""
	}
	// Where a name does not start with its holder's, it must differ from those of its cousins too.
	stem, family := stemUnder(holder.Name), holder.Whole()
	if holder.Level.OrderBy == nil || !holder.Source.Named {
		stem = ""
		if family.Parent != nil && o.Fix.addsBeneath() {
			family = family.Parent
		}
	}
	taken := namesWithin(family, added.Level, nil)
	s.work += len(taken)
	claim := func(name string) {
		if !slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(name, other) }) {
			added.Name = name
		}
	}
	if before := s.drawnBefore(o, added); before != nil {
		for letter := 'a'; added.Name == "" && letter <= 'z'; letter++ {
			claim(before.Own().Name + string(letter))
		}
	}
	count := 0
	for _, sibling := range holder.Children {
		if sibling.Level.Name != added.Level {
			continue
		}
		if count++; sibling.Level.OrderBy == nil && !sibling.Source.Named {
			added.Named = false // the plan leaves these to be numbered
		} else if stem == "" {
			stem = strings.TrimRight(sibling.Name, digits)
		}
	}
	if !added.Named {
		stem, taken = "", namesWithin(holder, added.Level, nil)
	}
	for number := count + 1; added.Name == ""; number++ {
		claim(stem + strconv.Itoa(number))
	}
	for above := added; len(above.Children) > 0; above = above.Children[0] {
		above.Children[0].Name = stemUnder(above.Name) + "1"
	}
	return added.Name
}

// drawnBefore gives the plan's own subject that a new sibling will follow, or nil.
func (s *search) drawnBefore(o Offer, added *ingest.Subject) (before *formula.Node) {
	order := o.Fix.Adds[0].Level.OrderBy
	for _, sibling := range o.holder().Children {
		if order == nil || sibling == o.Subject {
			break
		}
		place, at := added.Fact(order.ID), sibling.Fact(order)
		earlier := place == nil || at != nil && at.Number < place.Number
		if earlier && sibling.Level.Name == added.Level && !s.isNew(sibling) {
			before = sibling
		}
	}
	return before
}

func namesWithin(n *formula.Node, level string, names []string) []string {
	for _, child := range n.Children {
		if child.Level.Name != level {
			names = namesWithin(child, level, names)
			continue
		}
		names = append(names, child.Name)
		for _, member := range child.Members {
			names = append(names, member.Name)
		}
	}
	return names
}

// stemUnder gives the start of the names beneath a subject, such that a number can follow.
func stemUnder(name string) string {
	if strings.TrimRight(name, digits) != name {
		return name + "-"
	}
	return name
}
