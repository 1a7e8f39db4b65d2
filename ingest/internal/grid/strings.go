package grid

import (
	"strings"

	"bracecheck/internal/ooxml"
)

// A run is a stretch of a cell's text in one font.
type run struct {
	text string
	// ownFont is false for a run in the font of its cell.
	ownFont, struck bool
}

// richText has runs only if some have a font of their own.
type richText struct {
	whole string
	runs  []run
}

// isOn reads a font's switch, such as <strike/>, which is on unless it says otherwise.
func isOn(value string) bool { return value != "0" && value != "false" }

// readRichText reads a string, whose tag has just opened, leaving out its phonetic guides.
func readRichText(s *ooxml.Scanner) (text richText) {
	if s.Closes {
		return text
	}
	var current run
	for depth := s.Depth; s.Next() && s.Depth >= depth; {
		switch s.Name {
		case "rPh":
			s.Cut()
		case "r":
			current = run{}
		case "rPr":
			current.ownFont = true
		case "strike":
			current.struck = current.struck || s.Opens && isOn(s.Attr("val"))
		case "t":
			if s.Opens {
				continue
			}
			current.text = ooxml.Decode(s.Text())
			if current.ownFont && text.runs == nil {
				text.runs = []run{{text: text.whole}}
			}
			if text.runs != nil {
				text.runs = append(text.runs, current)
			}
			if text.whole += current.text; len(text.whole) > ooxml.LongestText {
				s.Err = ooxml.ErrMalformed
			}
		}
	}
	return text
}

// split parts what stands from what is struck through, in a cell whose own font is struck or not.
func (t richText) split(cellStruck bool) (standing, struck string) {
	runs := t.runs
	if runs == nil && !cellStruck {
		return t.whole, ""
	} else if runs == nil {
		runs = []run{{text: t.whole}}
	}
	for _, r := range runs {
		// A struck space withdraws nothing, and may be all that keeps two words apart.
		if (r.struck || cellStruck && !r.ownFont) && strings.TrimSpace(r.text) != "" {
			struck += r.text
		} else {
			standing += r.text
		}
	}
	if struck != "" {
		standing = strings.TrimSpace(standing)
	}
	return standing, strings.TrimSpace(struck)
}

// sharedStrings keeps runs apart, since few strings have any.
type sharedStrings struct {
	whole []string
	runs  map[int][]run
}

func (list *sharedStrings) read(s *ooxml.Scanner) {
	list.runs = map[int][]run{}
	for s.Next() {
		if s.Opens && s.Name == "si" {
			text := readRichText(s)
			if text.runs != nil {
				list.runs[len(list.whole)] = text.runs
			}
			list.whole = append(list.whole, text.whole)
		}
	}
}
