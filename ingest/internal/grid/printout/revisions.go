package printout

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

const askWhich = "; say which is current by taking the other out of the file, or by stamping it SUPERSEDED"

// runsOn reports whether a table only carries on the one before: all that leads into it was printed above that one too.
// Its titles are then left out, since a title would part the first rows from the line that they belong to.
func (t *table) runsOn() bool {
	if t.continues == nil || t.restarts(t.origin()) {
		return false
	}
	var earlier []string
	for before := t.continues; before != nil; before = before.continues {
		for _, l := range before.lead {
			earlier = append(earlier, bare(l))
		}
		if !before.ranOn {
			break
		}
	}
	return !slices.ContainsFunc(t.lead, func(l *line) bool {
		saysSo := continued.MatchString(l.text()) && !l.has(isTitle)
		return !saysSo && bare(l) != "" && !slices.Contains(earlier, bare(l))
	})
}

// origin gives the table in which the schedule that this one may carry on began.
func (t *table) origin() *table {
	origin := t.continues
	for origin.ranOn {
		origin = origin.continues
	}
	return origin
}

// bare gives a line's text without the marks of its page and its revision.
func bare(l *line) string {
	var texts []string
	for _, p := range l.phrases {
		if !isPrintMark(p) {
			texts = append(texts, p.whole)
		}
	}
	text := continued().ReplaceAllString(revision().ReplaceAllString(strings.Join(texts, " "), " "), "")
	return strings.ToLower(strings.Trim(strings.Join(strings.Fields(text), " "), " -–,()"))
}

// contents gives the text of each row of data, in the columns that pass a test, as far as the first title.
// A blank name is filled in from the row above.
func (t *table) contents(wanted func(Sense) bool) (rows []string) {
	texts := make([]string, len(t.headings))
	for _, r := range t.rows {
		if isTitleLine(r.line) {
			break
		}
		for i, c := range t.headed() {
			if cell := r.in(c); cell != nil && wanted(c.Sense) && r.regular {
				texts[i] = cell.text()
			} else if !c.Key || c.Element {
				texts[i] = ""
			}
		}
		if r.anchor {
			rows = append(rows, strings.Join(filter(texts, func(text string) bool { return text != "" }), "|"))
		}
	}
	return rows
}

// shared counts the items of one list that another has too, each only once.
func shared(own, other []string) (n int) {
	left := map[string]int{}
	for _, item := range other {
		left[item]++
	}
	for _, item := range own {
		if left[item]--; left[item] >= 0 {
			n++
		}
	}
	return n
}

// restarts reports whether a table names much the same braces as an earlier one. Where braces have no names, one line
// in common may only have been broken by the page.
func (t *table) restarts(earlier *table) bool {
	wanted, fewest := isKey, 2
	if !t.has(isKey) {
		wanted = func(s Sense) bool { return s.Known }
	} else if t.has(func(s Sense) bool { return s.Key && s.Element }) && t.has(isGroupKey) {
		fewest = 1
	}
	own, other := slices.Compact(t.contents(wanted)), slices.Compact(earlier.contents(wanted))
	n := shared(own, other)
	return n >= fewest && 2*n >= min(len(own), len(other))
}

// revisionOf gives the revision that is named above a table, or else the last that is named on its page.
func (t *table) revisionOf() (latest string) {
	for _, l := range t.lead {
		if found := revision().FindStringSubmatch(l.text()); found != nil {
			return strings.ToUpper(found[1])
		}
	}
	v := t.view
	for _, p := range v.phrases {
		text := p.whole
		if revised.MatchString(text) {
			// A title block has the mark beneath its label, or beside it.
			near := v.free(p.Grow(4*p.size, 2.5*p.size))
			isMark := func(q *phrase) bool { return len(q.whole) <= 2 && q.Y() > p.Top }
			if at := slices.IndexFunc(near, isMark); at >= 0 {
				text += " " + near[at].whole
			}
		}
		if found := revision().FindStringSubmatch(text); found != nil && len(text) < longestLabel {
			latest = max(latest, strings.ToUpper(found[1]))
		}
	}
	return latest
}

// refuseRevisions fails where one schedule is printed twice under the same titles. Adding the two would double the
// bracing, and which is current is for the designer to say.
func (s *set) refuseRevisions() error {
	// titles holds those in force, by depth.
	titles, earlier := map[int]string{}, map[string][]*table{}
	for _, v := range s.views {
		for _, p := range v.panels {
			if !v.used {
				break
			}
			t := p.table
			if t == nil {
				noteTitles(titles, p.lines)
				continue
			}
			if t.ranOn = t.runsOn(); t.ranOn || !t.isBracing() {
				noteTitles(titles, t.body)
				continue
			}
			noteTitles(titles, t.lead)
			kind := fmt.Sprint(titles, t.texts())
			if at := slices.IndexFunc(earlier[kind], t.restarts); at >= 0 {
				if err := t.repeats(earlier[kind][at], titles[1] != ""); err != nil {
					return err
				}
			}
			const mostCompared = 50
			earlier[kind] = append(earlier[kind][:min(len(earlier[kind]), mostCompared)], t)
			noteTitles(titles, t.body)
		}
	}
	return nil
}

func noteTitles(titles map[int]string, lines []*line) {
	for _, l := range lines {
		first := l.phrases[0]
		depth := first.Title
		if first.Key && !first.Element && len(l.phrases) == 2 {
			depth = max(first.Depth, 1)
		}
		if depth > 0 && !l.regular {
			maps.DeleteFunc(titles, func(d int, _ string) bool { return d > depth })
			titles[depth] = bare(l)
		}
	}
}

// repeats judges a table that has the titles, the headings and the first names of an earlier one.
// Unless the storey is named, they may yet be two storeys, which the reader can tell.
func (t *table) repeats(earlier *table, storeyNamed bool) error {
	first, second := earlier.revisionOf(), t.revisionOf()
	where := listPages([]int{earlier.view.page.Number, t.view.page.Number})
	if first != second && first != "" && second != "" {
		return fmt.Errorf("this PDF holds two revisions of the bracing schedule, %s and %s, on %s%s", first, second,
			where, askWhich)
	}
	above, aboveEarlier := slices.Concat(t.view.heads, t.lead), slices.Concat(earlier.view.heads, earlier.lead)
	sameText := func(a, b *line) bool { return bare(a) == bare(b) }
	sameSums := len(t.lead) > 1 && slices.EqualFunc(above, aboveEarlier, sameText)
	sameLead := slices.EqualFunc(above, aboveEarlier, func(a, b *line) bool {
		return sameText(a, b) || a.has(isFigure) || a.phrases[0].pair.Known
	})
	all := func(Sense) bool { return true }
	own, other := t.contents(all), earlier.contents(all)
	alike := 2*shared(own, other) >= len(own)
	if t.view != earlier.view && (storeyNamed || alike || sameSums) && (sameLead || first != second) {
		return fmt.Errorf("this PDF holds the same bracing schedule twice, on %s, perhaps in two revisions%s", where,
			askWhich)
	}
	return nil
}
