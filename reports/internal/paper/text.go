package paper

import (
	"bytes"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

const family = "Go"

// A typeface is one weight of the Go font, with the width of each letter that it has, in ems.
type typeface struct {
	*sfnt.Font
	widths map[rune]float64
}

var (
	regular = sync.OnceValue(func() typeface { return load(goregular.TTF) })
	bold    = sync.OnceValue(func() typeface { return load(gobold.TTF) })
)

// em is the size at which letters are measured: large, so that rounding is lost in it.
const em = 2048

func load(ttf []byte) typeface {
	parsed, err := sfnt.Parse(ttf)
	if err != nil {
		panic(err) // the font is built into the program
	}
	face, buffer := typeface{parsed, map[rune]float64{}}, &sfnt.Buffer{}
	// The font has Latin, Greek and Cyrillic letters, and signs, all of which come before the East Asian scripts.
	for r := ' '; r < '\u2e80'; r++ {
		if glyph, _ := parsed.GlyphIndex(buffer, r); glyph != 0 {
			advance, _ := parsed.GlyphAdvance(buffer, glyph, fixed.I(em), font.HintingNone)
			face.widths[r] = float64(advance.Round()) / em
		}
	}
	return face
}

func (s Style) face() typeface {
	if s.Bold {
		return bold()
	}
	return regular()
}

func (d *Document) addFonts() {
	// The library writes into the bytes that it is given, and documents are set concurrently.
	d.pdf.AddUTF8FontFromBytes(family, "", bytes.Clone(goregular.TTF))
	d.pdf.AddUTF8FontFromBytes(family, "B", bytes.Clone(gobold.TTF))
}

// printable puts a question mark for each letter that the font lacks, so that none is silently dropped.
func printable(text string) string {
	widths := regular().widths
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsControl(r) {
			return ' '
		}
		if _, has := widths[r]; !has {
			return '?'
		}
		return r
	}, norm.NFC.String(text))
}

// Width measures one line of text.
func (s Style) Width(text string) (width float64) {
	widths := s.face().widths
	for _, r := range printable(text) {
		width += widths[r]
	}
	return width * s.Size
}

// wrap breaks text at spaces, and within a word that is longer than a line. It gives at least one line.
func wrap(style Style, text string, width float64) []string {
	lines, used, space := []string{""}, 0.0, style.Width(" ")
	for word := range strings.FieldsSeq(printable(text)) {
		if used > 0 && used+space+style.Width(word) > width {
			lines, used = append(lines, ""), 0
		} else if used > 0 {
			word = " " + word
		}
		for _, r := range word {
			letter := style.face().widths[r] * style.Size
			if used > 0 && used+letter > width+0.01 {
				lines, used = append(lines, ""), 0
			}
			lines[len(lines)-1] += string(r)
			used += letter
		}
	}
	return lines
}

// put sets one line, given its baseline.
func (d *Document) put(style Style, x, y float64, text string) {
	if text == "" {
		return
	}
	weight := ""
	if style.Bold {
		weight = "B"
	}
	d.pdf.SetFont(family, weight, style.Size)
	// Letters are painted in the colour of the last fill.
	d.pdf.SetFillColor(int(style.Colour.R), int(style.Colour.G), int(style.Colour.B))
	d.pdf.SetTextColor(int(style.Colour.R), int(style.Colour.G), int(style.Colour.B))
	d.pdf.Text(x, y, printable(text))
}

// putLines sets lines downward from a top edge.
func (d *Document) putLines(style Style, x, top float64, lines []string) {
	for i, line := range lines {
		d.put(style, x, top+style.Size*(1+leading*float64(i)), line)
	}
}
