package pdf

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Kinds of annotation.
const (
	stickyNote, link, freeText, stamp, popup, widget = 1, 2, 3, 13, 16, 20
)

// shxAuthor is on the comments in which AutoCAD repeats the words that it draws as strokes.
const shxAuthor = "AutoCAD SHX Text"

// eachAnnotation goes through a page's annotations from the last, and removes those that are not kept.
func (p *openPage) eachAnnotation(keep func(annotation, kind handle) bool) {
	for i := p.count("FPDFPage_GetAnnotCount", p.page) - 1; i >= 0; i-- {
		annotation := p.call("FPDFPage_GetAnnot", p.page, handle(i))
		kept := keep(annotation, p.call("FPDFAnnot_GetSubtype", annotation))
		if p.call("FPDFPage_CloseAnnot", annotation); !kept {
			p.call("FPDFPage_RemoveAnnot", p.page, handle(i))
			p.altered[p.index] = true
		}
	}
}

// isPrinted reports whether an annotation is drawn as part of the page. The icon of a note can be moved aside.
func (p *openPage) isPrinted(annotation, kind handle) bool {
	const hidden, noView = 2, 32
	return kind != stickyNote && kind != link && kind != popup && p.entry(annotation, "T") != Author &&
		p.call("FPDFAnnot_GetFlags", annotation)&(hidden|noView) == 0
}

// annotationText gives the comments of a page's annotations, and whether they show more text than a stamp would.
func (p *openPage) annotationText() (text string, lettered bool) {
	const mostInStamp = 12
	var comments strings.Builder
	p.eachAnnotation(func(annotation, kind handle) bool {
		if !p.isPrinted(annotation, kind) {
			return true
		}
		comments.WriteString("\n" + p.entry(annotation, "Contents"))
		texts := 0
		for i := range p.count("FPDFAnnot_GetObjectCount", annotation) {
			p.eachWithin(p.call("FPDFAnnot_GetObject", annotation, handle(i)), 0, func(_, kind handle) bool {
				if kind == textObject {
					texts++
				}
				return texts <= mostInStamp
			})
		}
		lettered = lettered || kind == freeText || kind == widget || texts > mostInStamp
		return true
	})
	return comments.String(), lettered
}

// A field is a form's box for text, and the value that it holds.
type field struct {
	box   Box
	value string
}

// takeAnnotations notes what the annotations say, and removes those that are not drawn. It reports whether any is left.
func (d *drawing) takeAnnotations() (left bool) {
	const textField = 6
	d.eachAnnotation(func(annotation, kind handle) bool {
		if kind == stickyNote && !strings.HasPrefix(d.entry(annotation, "T"), Author) {
			note := Word{Text: d.entry(annotation, "Contents"), Box: d.boxOf(annotation)}
			d.content.Notes = append(d.content.Notes, note)
		}
		if !d.isPrinted(annotation, kind) {
			return false
		}
		// PDFium draws an annotation whether or not its layer is switched on.
		if d.info.HidesLayers && d.hasKey(annotation, "OC") && d.entry(annotation, "T") != shxAuthor {
			d.uncertain = append(d.uncertain, d.boxOf(annotation))
		}
		switch {
		case d.entry(annotation, "T") == shxAuthor:
			d.addComment(annotation)
			return false
		case kind == stamp:
			for _, key := range []string{"Name", "Subj", "Contents"} {
				d.content.Stamps = append(d.content.Stamps, d.entry(annotation, key))
			}
		case kind == widget && d.count("FPDFAnnot_GetFormFieldType", d.form, annotation) == textField:
			value := d.string("FPDFAnnot_GetFormFieldValue", d.form, annotation)
			d.fields = append(d.fields, field{d.boxOf(annotation), value})
		}
		left = true
		return true
	})
	slices.Reverse(d.comments)
	return left
}

func (p *openPage) boxOf(annotation handle) Box {
	p.call("FPDFAnnot_GetRect", annotation, p.out)
	return p.rectangle(p.display)
}

// flatten makes a page's annotations part of its content, in the engine's memory only, so that filled forms, typed
// corrections, stamps and strike-outs are read like anything else that is printed.
func (d *drawing) flatten() {
	if !d.takeAnnotations() {
		return
	}
	// Drawing gives an appearance to most kinds of annotation that have none. Other viewers draw the rest too.
	d.render(Box{Right: 1, Bottom: 1}, 1)
	d.eachAnnotation(func(annotation, kind handle) bool {
		if kind != widget && !d.hasKey(annotation, "AP") {
			d.uncertain = append(d.uncertain, d.placesOf(annotation)...)
			if kind == freeText {
				d.addComment(annotation).typed = true
			}
		}
		return true
	})
	// Flattening takes a page that inherits its size for US Letter.
	d.call("FPDFPage_SetMediaBox", d.page, float(d.own.Left), float(d.own.Top), float(d.own.Right), float(d.own.Bottom))
	d.call("FPDFPage_Flatten", d.page, 0)
	d.altered[d.index] = true
	d.unload()
	if d.page, d.last = d.call("FPDF_LoadPage", d.file, handle(d.index)), d.openPage; d.page == 0 {
		d.err = errDamagedPage
	}
}

// placesOf gives the bounds of each side of a hollow figure, or else those of the whole annotation.
func (p *openPage) placesOf(annotation handle) (places []Box) {
	const most = outBytes / 8
	count := p.count("FPDFAnnot_GetVertices", annotation, 0, 0)
	if count < 2 || count > most || p.hasKey(annotation, "IC") {
		return []Box{p.boxOf(annotation)}
	}
	p.call("FPDFAnnot_GetVertices", annotation, p.out, most)
	for i := range count {
		next := (i + 1) % count
		side := Box{p.float(2 * i), p.float(2*i + 1), p.float(2 * next), p.float(2*next + 1)}
		places = append(places, p.display.box(side))
	}
	return places
}

// compareFields doubts the words of a field that holds another value. Viewers differ on which of the two they show.
func (d *drawing) compareFields() {
	for _, f := range d.fields {
		var words []*Word
		shown := ""
		for i := range d.content.Words {
			if word := &d.content.Words[i]; f.box.Holds(word.Box) {
				words, shown = append(words, word), shown+word.Text
			}
		}
		for _, word := range words {
			word.Obscured = word.Obscured || !mayShow(shown, f.value)
		}
	}
}

// mayShow reports whether some text may be a value as a form sets it out: rounded, or with commas or a unit.
func mayShow(shown, value string) bool {
	bare := func(text string) string {
		return strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '.' {
				return unicode.ToLower(r)
			}
			return -1
		}, text)
	}
	shown, value = bare(shown), bare(value)
	held, err := strconv.ParseFloat(value, 64)
	if err != nil {
		return strings.Contains(shown, value) || strings.HasPrefix(value, shown)
	}
	return slices.ContainsFunc(regexp.MustCompile(`\d*\.?\d+`).FindAllString(shown, -1), func(figure string) bool {
		printed, _ := strconv.ParseFloat(figure, 64)
		_, decimals, _ := strings.Cut(figure, ".")
		return math.Abs(printed-held) <= 0.501*math.Pow(10, -float64(len(decimals)))
	})
}
