package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/drawing"
	"bracecheck/internal/pdf"
	"bracecheck/internal/plan"
)

// viewing is the work on one view of a block.
type viewing struct {
	*comparing
	*Comparison
	view      *drawing.View
	statement int
}

func (v *viewing) compare() {
	calculated, found, typed, sized := 0, 0, 0, 0
	for _, pair := range v.view.Pairs {
		if pair.Brace != nil {
			calculated++
		}
		if pair.Brace == nil || pair.Tags == nil {
			continue
		}
		if found++; pair.Tags[0].Type != "" {
			typed++
		}
		if pair.Tags[0].Length > 0 || pair.Brace.Length == 0 {
			sized++
		}
	}
	hasTypes, hasLengths := 2*typed > found, 2*sized > found
	for _, pair := range v.view.Pairs {
		if pair.Brace == nil {
			v.addExtra(pair)
		} else {
			v.compareBrace(pair, hasTypes, hasLengths)
		}
	}
	where := "on "
	if v.view.Schedule {
		where = "in the schedule on "
	}
	summary := fmt.Sprintf("%s%d of %d braces found %s%s", v.about(v.view.Block), found, calculated, where,
		v.view.Sheet.Name)
	switch {
	case !hasTypes && !hasLengths:
		summary += ", by their marks alone: no types or lengths were read there"
	case !hasTypes:
		summary += "; no types were read there"
	case !hasLengths:
		summary += "; no lengths were read there"
	}
	if v.view.Schedule {
		v.Summary = append(v.Summary, summary+".")
		return
	}
	// A sheet that has only been half understood must not be what completes a pass.
	understood := hasTypes && hasLengths || !hasTypes && !v.view.NamesProducts()
	v.Summary = append(v.Summary, summary+"."+v.compareLines(understood))
}

func (v *viewing) differ(kind, about string, subject *Subject, field string, box pdf.Box) *Difference {
	d := &Difference{Kind: kind, About: about, Path: v.path(subject), Sheet: v.view.Sheet.Name, Statement: v.statement,
		Calculation: v.Comparison.source(subject.CellOf(field)), Drawing: v.comparing.source(v.view.Sheet, box)}
	if block := strings.TrimSuffix(v.about(v.view.Block), ": "); block != "" {
		d.About += " (" + block + ")"
	}
	v.Differences = append(v.Differences, d)
	return d
}

func metres(length float64) string { return plan.Show(length, "m") }

func braceText(b drawing.Brace) string {
	text := b.Type
	if b.Length > 0 {
		text += " " + metres(b.Length)
	}
	if b.Count > 1 {
		text = fmt.Sprintf("%d × %s", b.Count, text)
	}
	return strings.TrimSpace(text)
}

func braceName(mark, line string) string {
	switch {
	case mark == "" && line == "":
		return "A brace"
	case mark == "":
		return "A brace on line " + line
	case strings.Trim(mark, "0123456789") == "" && line != "" && strings.Trim(line, "0123456789") != "":
		return "Brace " + line + mark
	}
	return "Brace " + mark
}

// drawnAs gives what a brace's tags make of it. What they leave unsaid is as it was calculated.
func drawnAs(pair drawing.Pair) (drawn drawing.Brace, tag *drawing.Tag) {
	drawn, tag = *pair.Brace, pair.Tags[0]
	count := 0
	for _, each := range pair.Tags {
		count += max(each.Count, 1)
		if each.Type != "" && !drawing.SameType(each.Type, pair.Brace.Type) {
			drawn.Type, tag = each.Type, each
		}
		if each.Length > 0 && drawn.Length > 0 && !drawing.SameLength(each.Length, pair.Brace.Length) {
			drawn.Length, tag = each.Length, each
		}
	}
	// One mark may stand for a row of several.
	if isRow := len(pair.Tags) == 1 && tag.Mark != "" && tag.Count == 0; !isRow && count != max(drawn.Count, 1) {
		drawn.Count = count
	}
	return drawn, tag
}

// removal gives the edit that takes a subject out of its plan.
func (v *viewing) removal(subject *Subject) func(counterparts) {
	return func(same counterparts) {
		parent := same.of(v.parents[subject])
		parent.Children = slices.DeleteFunc(slices.Clone(parent.Children), func(s *Subject) bool { return s == same[subject] })
	}
}

func (v *viewing) compareBrace(pair drawing.Pair, hasTypes, hasLengths bool) {
	fields, brace := v.spec.Fields, v.subjects[pair.Brace]
	about, calculated := braceName(pair.Brace.Mark, pair.Line.Name), braceText(*pair.Brace)
	remove := v.removal(brace)
	if pair.Remark != "" {
		d := v.differ("brace", about, brace, fields.Type, pair.RemarkBox)
		d.Calculated, d.Drawn, d.edit = calculated, "the note “"+plan.Clip(pair.Remark)+"”", remove
		return
	}
	if pair.Tags == nil {
		d := v.differ("brace", about, brace, fields.Type, v.view.BoxOf(pair.Line))
		d.Calculated, d.Drawn, d.edit = calculated, "no such brace", remove
		return
	}
	drawn, tag := drawnAs(pair)
	unsaid := ""
	switch {
	case tag.Undrawn && !pair.Moved:
		unsaid = "its tag, with no brace drawn beside it"
	case hasTypes && tag.Type == "":
		unsaid = "no type that could be read"
	case hasLengths && tag.Length == 0 && pair.Brace.Length > 0:
		unsaid = "no length that could be read"
	}
	if drawn == *pair.Brace && !pair.Moved && unsaid == "" {
		return
	}
	field := fields.Length
	if drawn.Type != pair.Brace.Type {
		field = fields.Type
	}
	d := v.differ("brace", about, brace, field, tag.Box)
	if row := tag.Row; row != nil && !pair.Moved && !tag.Measured && !tag.Undrawn {
		d.Drawing, d.Sheet = v.comparing.source(row.Sheet, row.Box), row.Sheet.Name
	}
	d.Calculated, d.Drawn = calculated, braceText(drawn)
	if tag.Measured && tag.Stated > 0 {
		d.Drawn += " as it is drawn, though it is labelled " + metres(tag.Stated)
	} else if tag.Measured {
		d.Drawn += " as it is drawn"
	}
	if pair.Moved {
		d.Calculated += " on line " + pair.Line.Name
	}
	switch {
	case unsaid != "":
		d.Drawn, d.edit = unsaid, remove
	case pair.Moved && pair.On == nil:
		d.Drawn, d.edit = d.Drawn+", more than "+metres(v.spec.Offset)+" from any line", remove
	case pair.Moved:
		d.Drawn += " on line " + pair.On.Name
		d.edit = func(same counterparts) {
			remove(same)
			if moved := same[brace]; moved != nil {
				v.redraw(moved, *pair.Brace, drawn)
				v.place(moved, pair.On, same)
			}
		}
	default:
		d.edit = func(same counterparts) { v.redraw(same.of(brace), *pair.Brace, drawn) }
	}
}

func (v *viewing) put(s *Subject, field string, number float64, text string) {
	s.Put(Fact{Field: v.field(field), Number: number, Text: cmp.Or(text, plan.Show(number, "")), Source: v.view.Sheet.Name})
}

// redraw changes a brace to what is drawn. The designer's figures for it shrink with it, or go with its product.
func (v *viewing) redraw(s *Subject, calculated, drawn drawing.Brace) {
	fields := v.spec.Fields
	if drawn.Type != calculated.Type {
		v.put(s, fields.Type, 0, drawn.Type)
		for _, id := range slices.Concat(v.spec.Claims, v.spec.Ratings) {
			s.Remove(id)
		}
	}
	share := 1.0
	if drawn.Length != calculated.Length {
		v.put(s, fields.Length, drawn.Length, "")
		share = drawn.Length / calculated.Length
	}
	if drawn.Count != calculated.Count && fields.Count != "" {
		v.put(s, fields.Count, float64(drawn.Count), "")
		share *= float64(drawn.Count) / float64(max(calculated.Count, 1))
	}
	for _, id := range v.spec.Claims {
		if claim := s.Fact(id); claim != nil && share < 1 {
			v.put(s, id, claim.Number*share, "")
		}
	}
}

// place puts a brace on a line. On a line that was not calculated it earns nothing.
func (v *viewing) place(brace *Subject, on *drawing.DrawnLine, same counterparts) {
	if on != nil && on.Line != nil {
		line := same.of(v.subjects[on.Line])
		line.Children = append(slices.Clip(line.Children), brace)
	}
}

// addExtra lists a brace that was not calculated. It is credited like a calculated brace of its product on that block,
// since that has the height and the fixings that a tag does not give.
func (v *viewing) addExtra(pair drawing.Pair) {
	tag, subject, line := pair.Tags[0], v.subjects[v.view.Block], ""
	if pair.On != nil {
		line, subject = pair.On.Name, cmp.Or(v.subjects[pair.On.Line], subject)
	}
	d := v.differ("brace", braceName(tag.Mark, line), subject, "", tag.Box)
	d.Calculated, d.Drawn = "no such brace", braceText(tag.Brace)
	at := slices.IndexFunc(v.view.Pairs, func(p drawing.Pair) bool {
		return p.Brace != nil && p.Brace.Length > 0 && drawing.SameType(p.Brace.Type, tag.Type)
	})
	if at < 0 || tag.Length == 0 {
		return
	}
	like := v.view.Pairs[at].Brace
	d.edit = func(same counterparts) {
		extra := v.subjects[like].Clone()
		extra.Name, extra.Named = cmp.Or(tag.Mark, "as drawn"), false
		v.redraw(extra, *like, drawing.Brace{Type: like.Type, Length: tag.Length,
			Count: max(tag.Count, min(like.Count, 1))})
		v.place(extra, pair.On, same)
	}
}
