package printout

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// choose marks the pages that make up the plan, and drops the tables that are about something else.
// The rest of a consent set says "Height" and "Type" of many things that are not bracing.
func (s *set) choose() {
	var candidates []*view
	for _, v := range s.views {
		hasSchedule := slices.ContainsFunc(v.tables, (*table).isBracing)
		switch {
		case len(v.phrases) > 0 && strings.HasPrefix(v.phrases[0].whole, pdf.AddedTitle):
		case v.isWithdrawn():
			if hasSchedule {
				s.withdrawn = append(s.withdrawn, v.page.Number)
			}
		case v.isLiterature():
			if slices.ContainsFunc(v.tables, func(t *table) bool { return t.isBracing() && t.has(isKey) }) {
				s.examples = append(s.examples, v.page.Number)
			}
		default:
			candidates = append(candidates, v)
		}
	}
	var unrelated []int
	for _, v := range candidates {
		before := len(v.tables)
		if v.dropTables(); len(v.tables) < before {
			unrelated = append(unrelated, v.page.Number)
		}
		v.used = len(v.tables) > 0 || v.hasUnheadedRows()
	}
	for i, v := range candidates {
		near := func(at int) bool { return at >= 0 && at < len(candidates) && len(candidates[at].tables) > 0 }
		// In a set of drawings, a page of notes is about the schedule only if it is next to it.
		const shortDocument = 8
		beside := near(i-1) || near(i+1)
		notes := (beside || len(s.pages) <= shortDocument) && !v.drawing && v.isNotes() && len(v.panels) > 0
		v.used = v.used || v.follows(candidates[:i]) || notes || v.keepFacts(beside)
	}
	if len(unrelated) > 0 {
		s.remark("Tables on %s do not schedule this building's bracing, and were left out.", listPages(unrelated))
	}
}

// dropTables keeps the tables of bracing, and those that say more about its storeys and lines.
func (v *view) dropTables() {
	ownSchedule := slices.ContainsFunc(v.tables, (*table).isSchedule)
	keep := func(t *table) bool {
		switch {
		case t.continues != nil && t.headless:
			return slices.Contains(t.continues.view.tables, t.continues) && t.continues.view.used
		case t.has(isKind) && !t.has(isKey) && !slices.ContainsFunc(t.columns, isMeasure):
			return false // a legend that only describes the products
		case t.isBracing():
			// If nothing on the page says where its braces are, it is a table of ratings, and most likely a maker's.
			return ownSchedule || t.isAbout(ownTypes)
		case t.has(isKind):
			// Beside a schedule it may rate the plan's own products, which the reader can tell.
			return !t.isAbout(openings) &&
				(ownSchedule && !v.drawing && !t.has(isKey) ||
					t.isAbout(ownTypes) && (ownSchedule || v.mentions(bracing)))
		}
		known := count(t.headings, func(h *heading) bool { return h.Known && !h.Element })
		return (ownSchedule || v.countFacts() > 0) && !v.drawing && !t.isAbout(openings) ||
			5*known >= 3*len(t.headings) && (known > 2 || t.has(isKey) && !v.drawing || ownSchedule) ||
			t.has(isGroupKey) && t.has(func(s Sense) bool { return s.Element })
	}
	v.tables = filter(v.tables, keep)
	for _, p := range v.panels {
		if t := p.table; t != nil && !slices.Contains(v.tables, t) {
			// What is printed just above it or beneath it may yet be about the building.
			isFact := func(l *line) bool { return !l.regular && v.facts(l) > 0 }
			p.table, p.lines = nil, filter(slices.Concat(t.lead, t.body), isFact)
		}
	}
	v.panels = filter(v.panels, func(p *panel) bool { return p.table != nil || len(p.lines) > 0 })
}

func isMeasure(c *column) bool { return c.Element && !c.Key && c.figures }

func isKind(s Sense) bool { return s.Kind }

func isKey(s Sense) bool { return s.Key }

// isGroupKey leaves out the keys of storeys, which schedules of all kinds have.
func isGroupKey(s Sense) bool { return s.Key && !s.Element && s.Depth > 1 }

// isBracing reports whether a table lists elements, and shows by its products, its keys or its title that they brace.
func (t *table) isBracing() bool {
	if !t.has(func(s Sense) bool { return s.Element && !s.Key }) {
		return false
	}
	listsProducts := slices.ContainsFunc(t.body, func(l *line) bool {
		return l.has(func(p *phrase) bool { return p.Product && p.column.Kind })
	})
	titled := slices.ContainsFunc(t.lead, isTitleLine)
	switch {
	case t.isAbout(bracing) || t.continues != nil && t.continues.isBracing():
		return true
	case t.isAbout(openings):
		return listsProducts && t.has(isGroupKey)
	case listsProducts:
		return true
	case t.has(isGroupKey):
		// Drains and insulated walls have lines and directions too.
		return titled || !t.hasOwnTitle() || count(t.headings, func(h *heading) bool { return !h.Known }) == 0
	}
	return slices.ContainsFunc(t.lead, func(l *line) bool { return isTitleLine(l) && l.phrases[0].Title > 1 })
}

// hasOwnTitle reports whether the line over a table is a few words that mean nothing to the reader.
func (t *table) hasOwnTitle() bool {
	n := len(t.lead)
	return n > 0 && len(t.lead[n-1].phrases) == 1 && !t.lead[n-1].has((*phrase).means)
}

// isSchedule reports whether a table of bracing says where its braces are.
func (t *table) isSchedule() bool {
	titled := slices.ContainsFunc(t.lead, func(l *line) bool { return l.has(isTitle) })
	return t.isBracing() && (t.has(isKey) || titled || t.continues != nil && t.continues.isSchedule())
}

// isAbout reports whether a table's title or one of its headings has certain words.
func (t *table) isAbout(words pattern) bool {
	const titleLines = 2
	return slices.ContainsFunc(t.lead[max(0, len(t.lead)-titleLines):], func(l *line) bool {
		return len(l.phrases) == 1 && len(l.text()) < longestLabel && words.MatchString(l.text())
	}) || slices.ContainsFunc(t.headings, func(h *heading) bool {
		return (h.Key || h.Kind) && words.MatchString(h.text())
	})
}

// mentions reports whether a title on the page has certain words.
func (v *view) mentions(words pattern) bool {
	const longestTitle = 50
	return slices.ContainsFunc(v.phrases, func(p *phrase) bool {
		return len(p.whole) <= longestTitle && words.MatchString(p.whole)
	})
}

func (v *view) looseLines() (lines []*line) {
	for _, p := range v.panels {
		lines = append(lines, p.lines...)
	}
	return lines
}

func (v *view) countFacts() (facts int) {
	for _, l := range v.looseLines() {
		facts += v.facts(l)
	}
	return facts
}

// keepFacts reports whether a page with no table says something of the building. Unless the page is mostly such facts,
// or is about bracing, only the labels whose values fit are kept: a specification's "Floor" is a carpet.
func (v *view) keepFacts(besideSchedule bool) bool {
	const fewest = 3
	facts := v.countFacts()
	labels := count(v.looseLines(), func(l *line) bool { return len(l.phrases) > 1 || l.has(isPair) })
	sums, mostly := v.hasSums(), 2*facts > labels
	switch {
	case facts == 0 && !sums:
		return false
	case v.mentions(bracing) && (sums || mostly), mostly && facts >= fewest:
		return true
	case besideSchedule && !v.drawing && (sums || mostly):
		return true
	}
	for _, p := range v.panels {
		p.lines = filter(p.lines, func(l *line) bool { return v.facts(l) > 0 || l.has(isFigure) && bracing.MatchString(l.text()) })
	}
	v.panels = filter(v.panels, func(p *panel) bool { return len(p.lines) > 0 })
	return facts >= fewest || facts > 0 && v.mentions(bracing)
}

func (v *view) hasSums() bool {
	lines := v.looseLines()
	return slices.ContainsFunc(lines, func(l *line) bool { return l.has(isTotal) }) &&
		slices.ContainsFunc(lines, func(l *line) bool { return len(l.phrases) > 1 && l.has(isFigure) })
}

// hasUnheadedRows reports whether bracing is set out on the page under no header that is known.
func (v *view) hasUnheadedRows() bool { return slices.ContainsFunc(v.looseLines(), isPlacedBrace) }

// isPlacedBrace tells a row that gives a brace's mark or line from one of a legend, which begins with the product.
// A table on its side begins with the heading.
func isPlacedBrace(l *line) bool {
	at := slices.IndexFunc(l.phrases, isProduct)
	return at > 0 && len(l.phrases) > 2 && (l.phrases[0].Kind ||
		l.has(isFigure) && slices.ContainsFunc(l.phrases[:at], func(p *phrase) bool {
			return mark.MatchString(p.whole)
		}))
}

// usualSize gives the size of most of the page's text.
func (v *view) usualSize() float64 {
	sizes := make([]float64, len(v.phrases))
	for i, p := range v.phrases {
		sizes[i] = p.size
	}
	slices.Sort(sizes)
	return sizes[len(sizes)/2]
}

// isWithdrawn reports whether the page is stamped as superseded. The same word in small type may be about one table,
// one row or an earlier issue, and is the reader's to judge.
func (v *view) isWithdrawn() bool {
	if len(v.phrases) == 0 {
		return false
	}
	slanted := ""
	for _, word := range v.page.Words {
		if word.Turn == pdf.Slanted {
			slanted += strings.Repeat(" ", min(word.Spaces, 1)) + word.Text
		}
	}
	large := 1.5 * v.usualSize()
	return withdrawn.MatchString(slanted) || stamped.MatchString(slanted) ||
		slices.ContainsFunc(v.page.Stamps, func(s string) bool {
			return withdrawn.MatchString(s) || stamped.MatchString(s)
		}) ||
		slices.ContainsFunc(v.phrases, func(p *phrase) bool {
			alone := len(v.tables) < 2 || p.column == nil
			outside := p.column == nil && !v.drawing
			return len(p.whole) < longestLabel && (p.size >= large && alone || outside) &&
				withdrawn.MatchString(p.whole)
		})
}

// isLiterature reports whether the page is from a maker's manual or a published guide, by its titles and margins.
func (v *view) isLiterature() bool {
	if len(v.phrases) == 0 || v.drawing {
		return false
	}
	large, depth := 1.15*v.usualSize(), 0.1*v.bounds.Height()
	titles := map[*phrase]bool{}
	for _, t := range v.tables {
		for _, l := range t.lead {
			titles[l.phrases[0]] = len(l.phrases) == 1 && example.MatchString(l.text())
		}
	}
	return slices.ContainsFunc(v.phrases, func(p *phrase) bool {
		prominent := p.size >= large || p.Y() < v.bounds.Top+depth || p.Y() > v.bounds.Bottom-depth
		return titles[p] || prominent && (example.MatchString(p.whole) ||
			literature.MatchString(p.whole) && !referral.MatchString(p.whole))
	})
}

// listPages gives pages that are in order, as in "pages 2 to 5 and 9".
func listPages(pages []int) string {
	pages = slices.Compact(slices.Clone(pages))
	var runs []string
	for i := 0; i < len(pages); i++ {
		last := i
		for last+1 < len(pages) && pages[last+1] == pages[last]+1 {
			last++
		}
		run := fmt.Sprint(pages[i])
		if last > i+1 {
			run, i = fmt.Sprintf("%d to %d", pages[i], pages[last]), last
		}
		runs = append(runs, run)
	}
	if len(pages) == 1 {
		return "page " + runs[0]
	}
	if n := len(runs) - 1; n > 0 {
		return "pages " + strings.Join(runs[:n], ", ") + " and " + runs[n]
	}
	return "pages " + runs[0]
}
