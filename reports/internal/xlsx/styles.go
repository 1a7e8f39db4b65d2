package xlsx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Style is the look of a cell. Colours are RRGGBB.
type Style struct {
	Colour, Fill string
	// Size is in points; 10 if zero.
	Size int
	// Align is "left", "center" or "right", or "" for Excel's choice.
	Align                        string
	Bold, Underline, Wrap, Ruled bool
	Format                       int
}

// Two of Excel's built-in number formats. The zero Format is General.
const (
	Percent     = 9
	FinePercent = 10
)

// A styleList is one of a stylesheet's numbered lists. Entries are only ever appended, so the user's keep their numbers.
type styleList struct {
	holder  *element
	entries []element
	numbers map[element]int
}

func (l *styleList) add(entry element) int {
	if l.numbers == nil {
		l.numbers = make(map[element]int, len(l.entries))
		for n, existing := range slices.Backward(l.entries) {
			l.numbers[existing] = n
		}
	}
	if _, known := l.numbers[entry]; !known {
		l.numbers[entry], l.entries = len(l.entries), append(l.entries, entry)
	}
	return l.numbers[entry]
}

func (l *styleList) at(n int) element {
	if n < 0 || n >= len(l.entries) {
		n = 0
	}
	return l.entries[n]
}

type stylesheet struct {
	fonts, fills, borders, formats styleList
	numbers                        map[Style]int
}

var styleOrder = []string{"fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles", "colors", "extLst"}

const (
	plainFormat = `xf numFmtId="0" fontId="0" fillId="0" borderId="0"`
	noFill      = `<fill><patternFill patternType="none"/></fill>`
)

func (b *Book) openStyles() *stylesheet {
	name := b.related(workbookPart, "styles")
	if name == "" {
		name = "xl/styles.xml"
		b.relate(workbookPart, "styles", name)
	}
	if !b.has(name) {
		b.put(name, `<styleSheet xmlns="`+mainSpace+`"><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`)
		b.declare(name, typePrefix+"spreadsheetml.styles+xml")
	}
	sheet := b.edit(name, "styleSheet")
	// Excel gives the first entries of each list a fixed meaning, so ours must come after them.
	list := func(name, first string) styleList {
		l := styleList{holder: sheet.need(name, styleOrder[slices.Index(styleOrder, name):]...)}
		l.entries = l.holder.children()
		if fixed := (element{inner: first}).children(); len(l.entries) < len(fixed) {
			l.entries = append(l.entries, fixed[len(l.entries):]...)
		}
		return l
	}
	named := list("cellStyleXfs", "<"+plainFormat+"/>")
	named.save()
	return &stylesheet{
		fonts:   list("fonts", `<font><sz val="11"/><name val="Calibri"/></font>`),
		fills:   list("fills", noFill+`<fill><patternFill patternType="gray125"/></fill>`),
		borders: list("borders", `<border><left/><right/><top/><bottom/><diagonal/></border>`),
		formats: list("cellXfs", "<"+plainFormat+` xfId="0"/>`),
		numbers: map[Style]int{},
	}
}

func (l *styleList) save() {
	l.holder.inner = join(l.entries...)
	*l.holder = l.holder.withNumber("count", len(l.entries))
}

func (s *stylesheet) save() {
	for _, list := range []*styleList{&s.fonts, &s.fills, &s.borders, &s.formats} {
		list.save()
	}
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func (s *stylesheet) number(style Style) int {
	if n, known := s.numbers[style]; known {
		return n
	}
	font := s.fonts.add(element{"font", when(style.Bold, "<b/>") + when(style.Underline, "<u/>") +
		`<sz val="` + strconv.Itoa(cmp.Or(style.Size, 10)) + `"/><color rgb="FF` + cmp.Or(style.Colour, "000000") + `"/><name val="Calibri"/><family val="2"/>`})
	border := s.borders.add(element{"border", "<left/><right/><top/>" + cmp.Or(when(style.Ruled, `<bottom style="thin"><color rgb="FFD0D5DB"/></bottom>`), "<bottom/>") + "<diagonal/>"})
	s.numbers[style] = s.formats.add(element{
		`xf numFmtId="` + strconv.Itoa(style.Format) + `" fontId="` + strconv.Itoa(font) + `" fillId="` + strconv.Itoa(s.fill(rgb(style.Fill))) + `" borderId="` + strconv.Itoa(border) +
			`" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"`,
		`<alignment` + when(style.Align != "", ` horizontal="`+style.Align+`"`) + ` vertical="top"` + when(style.Wrap, ` wrapText="1"`) + `/>`,
	})
	return s.numbers[style]
}

// A colour is written as the words of its attributes, such as "rgb FFFFFF00" or "theme 4 tint 0.6", so that a note can carry it.
type colour string

var colourAttributes = []string{"rgb", "theme", "indexed", "tint"}

func rgb(hex string) colour { return colour(when(hex != "", "rgb FF"+hex)) }

func (s *stylesheet) fill(c colour) int {
	foreground, words := element{tag: "fgColor"}, strings.Fields(string(c))
	for ; len(words) > 1 && slices.Contains(colourAttributes, words[0]); words = words[2:] {
		foreground = foreground.with(words[0], words[1])
	}
	if foreground.tag == "fgColor" {
		return 0
	}
	return s.fills.add(element{"fill", `<patternFill patternType="solid">` + foreground.String() + `<bgColor indexed="64"/></patternFill>`})
}

// colourOf gives the background of a format, or "" if it has none.
func (s *stylesheet) colourOf(format int) colour {
	pattern := s.fills.at(s.formats.at(format).number("fillId")).child("patternFill")
	var words []string
	for _, name := range colourAttributes {
		if value := pattern.child("fgColor").attr(name); value != "" && pattern.attr("patternType") == "solid" {
			words = append(words, name, value)
		}
	}
	return colour(strings.Join(words, " "))
}

// recolour derives a format that differs from the user's in its background alone.
func (s *stylesheet) recolour(format int, c colour) int {
	return s.formats.add(s.formats.at(format).withNumber("fillId", s.fill(c)).with("applyFill", "1"))
}
