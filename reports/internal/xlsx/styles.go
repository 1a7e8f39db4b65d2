package xlsx

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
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

// Number formats, which are Excel's built-in ones but for OneDecimal. The zero Format is General.
const (
	OneDecimal  = -1
	NoDecimals  = 1
	TwoDecimals = 2
	Percent     = 9
	FinePercent = 10
)

const ruleColour = "FFD0D5DB"

// A styleList is one of a stylesheet's numbered lists. Entries are only appended, so the user's keep their numbers.
type styleList struct {
	holder  *element
	entries []element
	numbers map[element]int
}

func (l *styleList) add(entry element) int {
	if l.numbers == nil {
		l.numbers = make(map[element]int, len(l.entries)+16)
		for n, existing := range slices.Backward(l.entries) {
			l.numbers[existing] = n
		}
	}
	n, known := l.numbers[entry]
	if !known {
		n, l.entries = len(l.entries), append(l.entries, entry)
		l.numbers[entry] = n
	}
	return n
}

func (l *styleList) at(n int) element {
	if n < 0 || n >= len(l.entries) {
		n = 0
	}
	return l.entries[n].Resolved()
}

func (l *styleList) save() {
	l.holder.Inner = ooxml.Join(l.entries...)
	*l.holder = l.holder.WithNumber("count", len(l.entries))
}

type stylesheet struct {
	*document
	fonts, fills, borders, formats styleList
	// used is searched in order, which for a few dozen styles is quicker than hashing them.
	used       []numberedStyle
	recoloured map[recolouring]int
}

type numberedStyle struct {
	Style
	number int
}

type recolouring struct {
	format int
	colour colour
}

var styleOrder = []string{
	"numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles", "colors",
	"extLst",
}

func (s *stylesheet) list(name string) *element {
	return s.need(name, styleOrder[slices.Index(styleOrder, name):]...)
}

func (b *Book) openStyles() {
	const usual, plain = "xl/styles.xml", `xf numFmtId="0" fontId="0" fillId="0" borderId="0"`
	if b.links(b.main).Target("styles") == "" && (b.has(usual) || b.main == usualMain) {
		b.relate(b.main, "styles", usual)
	}
	s := &b.styles
	s.recoloured = map[recolouring]int{}
	s.document = b.need(b.main, "styles", "styles", element{
		Tag:   `styleSheet xmlns="` + mainSpace + `"`,
		Inner: `<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>`,
	})
	// Excel gives the first entries of each list a fixed meaning, so ours must come after them.
	list := func(name string, fixed ...element) styleList {
		l := styleList{holder: s.list(name)}
		l.entries = l.holder.Children()
		l.entries = append(l.entries, fixed[min(len(fixed), len(l.entries)):]...)
		return l
	}
	named := list("cellStyleXfs", element{Tag: plain})
	named.save()
	s.fonts = list("fonts", element{Tag: "font", Inner: `<sz val="11"/><name val="Calibri"/>`})
	s.fills = list("fills", element{Tag: "fill", Inner: `<patternFill patternType="none"/>`},
		element{Tag: "fill", Inner: `<patternFill patternType="gray125"/>`})
	s.borders = list("borders", element{Tag: "border", Inner: `<left/><right/><top/><bottom/><diagonal/>`})
	s.formats = list("cellXfs", element{Tag: plain + ` xfId="0"`})
}

func (s *stylesheet) save() error {
	const mostFormats = 65_490
	if len(s.formats.entries) > mostFormats {
		return errors.New("it has as many cell formats as Excel allows")
	}
	for _, list := range []*styleList{&s.fonts, &s.fills, &s.borders, &s.formats} {
		list.save()
	}
	return nil
}

func (s *stylesheet) number(style Style) int {
	for i := range s.used {
		if s.used[i].Style == style {
			return s.used[i].number
		}
	}
	font := s.fonts.add(element{Tag: "font", Inner: when(style.Bold, "<b/>") + when(style.Underline, "<u/>") +
		`<sz val="` + strconv.Itoa(cmp.Or(style.Size, 10)) + `"/><color rgb="FF` + cmp.Or(style.Colour, "000000") +
		`"/><name val="Calibri"/><family val="2"/>`})
	bottom := cmp.Or(when(style.Ruled, `<bottom style="thin"><color rgb="`+ruleColour+`"/></bottom>`), "<bottom/>")
	border := s.borders.add(element{Tag: "border", Inner: "<left/><right/><top/>" + bottom + "<diagonal/>"})
	format := style.Format
	if format == OneDecimal {
		format = s.numberFormat("0.0")
	}
	number := s.formats.add(element{
		Tag: `xf numFmtId="` + strconv.Itoa(format) + `" fontId="` + strconv.Itoa(font) +
			`" fillId="` + strconv.Itoa(s.fill(rgb(style.Fill))) + `" borderId="` + strconv.Itoa(border) +
			`" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"`,
		Inner: `<alignment` + when(style.Align != "", ` horizontal="`+style.Align+`"`) + ` vertical="top"` +
			when(style.Wrap, ` wrapText="1"`) + when(style.Align == "right", ` indent="1"`) + `/>`,
	})
	s.used = append(s.used, numberedStyle{style, number})
	return number
}

func (s *stylesheet) numberFormat(code string) int {
	const lastBuiltIn = 163
	codes, last := styleList{holder: s.list("numFmts")}, lastBuiltIn
	codes.entries = codes.holder.Children()
	for _, entry := range codes.entries {
		if entry.Attr("formatCode") == code {
			return entry.Number("numFmtId")
		}
		last = max(last, entry.Resolved().Number("numFmtId"))
	}
	// Conditional formats number their own codes from the same range.
	for dxf := range ooxml.Elements(s.look("dxfs").Inner) {
		last = max(last, dxf.Child("numFmt").Number("numFmtId"))
	}
	codes.add(element{Tag: "numFmt"}.WithNumber("numFmtId", last+1).With("formatCode", code))
	codes.save()
	return last + 1
}

// isOurs reports whether a format has the look that every Style gives, as any program saves it again.
func (s *stylesheet) isOurs(format int) bool {
	xf := s.formats.at(format)
	return xf.Child("alignment").Attr("vertical") == "top" &&
		s.fonts.at(xf.Number("fontId")).Child("name").Attr("val") == "Calibri"
}

// A colour is the words of its attributes, such as "rgb FFFFFF00" or "theme 4 tint 0.6", so that a note can carry it.
type colour string

var colourAttributes = []string{"rgb", "theme", "indexed", "tint"}

func rgb(hex string) colour { return colour(when(hex != "", "rgb FF"+hex)) }

func (s *stylesheet) fill(c colour) int {
	if c == "" {
		return 0
	}
	foreground, words := element{Tag: "fgColor"}, strings.Fields(string(c))
	for ; len(words) > 1; words = words[2:] {
		foreground = foreground.With(words[0], words[1])
	}
	return s.fills.add(element{
		Tag:   "fill",
		Inner: `<patternFill patternType="solid">` + foreground.String() + `<bgColor indexed="64"/></patternFill>`,
	})
}

// colourOf gives the background of a format, or "". It is not plain if it is a pattern or a gradient.
func (s *stylesheet) colourOf(format int) (c colour, plain bool) {
	fill := s.fills.at(s.formats.at(format).Number("fillId"))
	pattern := fill.Child("patternFill")
	if kind := pattern.Attr("patternType"); kind != "solid" {
		return "", (kind == "" || kind == "none") && fill.Child("gradientFill").Tag == ""
	}
	var words []string
	for _, name := range colourAttributes {
		if value := pattern.Child("fgColor").Attr(name); value != "" {
			words = append(words, name, value)
		}
	}
	return colour(strings.Join(words, " ")), true
}

// recolour derives a format that differs from the user's in its background alone.
func (s *stylesheet) recolour(format int, c colour) int {
	number, known := s.recoloured[recolouring{format, c}]
	if !known {
		number = s.formats.add(s.formats.at(format).WithNumber("fillId", s.fill(c)).With("applyFill", "1"))
		s.recoloured[recolouring{format, c}] = number
	}
	return number
}
