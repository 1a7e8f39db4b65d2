package marked

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/internal/pdf"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
)

// An A4 page, in points.
const (
	pageWidth, pageHeight = 595.28, 841.89
	margin                = 54
	// indent leaves room for an item's number.
	indent  = 26
	leading = 1.38
)

var (
	body    = pdf.Text{Size: 9.5, Colour: black}
	strong  = pdf.Text{Size: 9.5, Colour: black, Bold: true}
	small   = pdf.Text{Size: 8, Colour: grey}
	heading = pdf.Text{Size: 12, Colour: black, Bold: true}
)

// pages sets paragraphs down as many pages as they need.
type pages struct {
	done []pdf.AddedPage
	// title heads each page, and y is the top of the next line.
	title string
	y     float64
}

func (p *pages) writeVerdict(e *digest.Entry, faults, others []item, version string) {
	p.title = pdf.AddedTitle + words.Verdict(e.Verdict) + ", " + words.PlanTitle(e.File, e.Plan)
	p.turn()
	p.banner(e.Verdict)
	for _, fact := range e.TitleBlock() {
		p.write(body, 0, fact[0]+": "+fact[1])
	}
	p.y += 4
	p.write(pdf.Text{Size: 11, Colour: black}, 0, e.Meaning())
	for _, conclusion := range e.Conclusions {
		p.write(body, 0, conclusion)
	}
	if e.Error == "" {
		p.write(small, 0, "Checks: "+e.Counts.String()+".")
	}
	if len(faults)+len(others) > 0 {
		p.write(small, 0, "Where a finding has a figure, that is highlighted on the page named, with its number beside it.")
	}
	p.writeItems("To be put right", faults)
	if e.Verdict == engine.Incomplete && len(e.Needs) > 0 {
		p.writeHeading("Needed to finish the check")
		p.write(body, 0, e.Needed()+".")
	}
	if len(faults) > 0 {
		p.writeItems("Also found", others)
	} else {
		p.writeItems("Findings", others)
	}
	sections := e.Caveats()
	if e.Pack() != nil {
		sections = append(sections, digest.StandardOf(e.Pack()).Caveats()...)
	}
	for _, section := range sections {
		p.room(40)
		p.y += 8
		p.write(strong, 0, section.Heading)
		for _, sentence := range section.Sentences {
			p.room(small.Size * leading)
			p.put(small, margin, p.y+small.Size, "•")
			p.write(small, 9, sentence)
		}
	}
	p.y += 10
	for _, fact := range e.Provenance(version) {
		p.write(small, 0, fact[0]+": "+fact[1])
	}
}

func (p *pages) banner(verdict engine.Verdict) {
	const height = 38
	colours := map[engine.Verdict]color.RGBA{
		engine.Pass: green, engine.Fail: red, engine.Incomplete: blue, engine.Error: grey,
	}
	p.fill(pdf.Box{Left: margin, Top: p.y, Right: pageWidth - margin, Bottom: p.y + height}, colours[verdict])
	p.put(pdf.Text{Size: 18, Bold: true, Colour: white}, margin+12, p.y+25.5, "Bracing check: "+words.Verdict(verdict))
	p.y += height + 12
}

func (p *pages) writeHeading(text string) {
	p.room(70)
	p.y += 12
	p.write(heading, 0, text)
}

func (p *pages) writeItems(title string, items []item) {
	if len(items) > 0 {
		p.writeHeading(title)
	}
	for _, it := range items {
		p.room(48)
		p.y += 4
		tag := pdf.Box{Left: margin, Top: p.y, Right: margin + indent - 6, Bottom: p.y + 12.5}
		number := pdf.Text{Text: it.label, Size: 8.5, Bold: true, Colour: white}
		p.fill(tag, it.colour)
		p.put(number, tag.X()-number.Width()/2, tag.Bottom-3.2, number.Text)
		if it.heading != "" {
			p.write(strong, indent, it.heading)
		}
		for _, r := range it.remarks {
			source := strings.Join(words.WithoutBlanks(r.clause, words.Pages(r.pages)), "; ")
			p.write(body, indent, words.Sentences(r.text, words.Bracketed(source)))
		}
		p.write(pdf.Text{Size: body.Size, Colour: green}, indent, it.change)
	}
}

// write sets a paragraph.
func (p *pages) write(style pdf.Text, inset float64, text string) {
	for _, line := range wrap(style, text, pageWidth-2*margin-inset) {
		p.room(style.Size * leading)
		p.put(style, margin+inset, p.y+style.Size, line)
		p.y += style.Size * leading
	}
	p.y += 1.5
}

// wrap breaks text at spaces, and within a word that is longer than a line.
func wrap(style pdf.Text, text string, width float64) (lines []string) {
	measure := func(text string) float64 {
		style.Text = text
		return style.Width()
	}
	used := width
	for word := range strings.FieldsSeq(text) {
		if longer := used + measure(" "+word); longer <= width {
			lines[len(lines)-1], used = lines[len(lines)-1]+" "+word, longer
			continue
		}
		lines, used = append(lines, ""), 0
		for _, r := range word {
			if used += measure(string(r)); used > width {
				lines, used = append(lines, ""), measure(string(r))
			}
			lines[len(lines)-1] += string(r)
		}
	}
	return lines
}

func (p *pages) room(height float64) {
	if p.y+height > pageHeight-margin {
		p.turn()
	}
}

func (p *pages) turn() {
	p.done = append(p.done, pdf.AddedPage{Width: pageWidth, Height: pageHeight})
	p.put(small, margin, margin-14, wrap(small, p.title, pageWidth-2*margin)[0])
	p.y = margin
}

func (p *pages) put(style pdf.Text, x, y float64, text string) {
	style.X, style.Y, style.Text = x, y, text
	page := &p.done[len(p.done)-1]
	page.Texts = append(page.Texts, style)
}

func (p *pages) fill(box pdf.Box, colour color.RGBA) {
	page := &p.done[len(p.done)-1]
	page.Fills = append(page.Fills, pdf.Fill{Box: box, Colour: colour})
}

// finish gives each page its foot.
func (p *pages) finish() []pdf.AddedPage {
	done := slices.Clone(p.done)
	for i := range done {
		foot, number := small, small
		foot.X, foot.Y, foot.Text = margin, pageHeight-margin+24, words.Disclaimer
		number.Text = fmt.Sprintf("Added page %d of %d", i+1, len(done))
		number.X, number.Y = pageWidth-margin-number.Width(), foot.Y
		done[i].Texts = append(done[i].Texts, foot, number)
	}
	return done
}
