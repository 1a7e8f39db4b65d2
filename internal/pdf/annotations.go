package pdf

import "strings"

// flatten makes a page's annotations part of its content, in the engine's memory only, so that filled forms, typed
// corrections, stamps and strike-outs are read like anything else that is printed. It gives the words that AutoCAD
// draws as strokes and repeats in comments.
func (p *openPage) flatten(page *Page) (commented []Word) {
	const note, link, highlight, stamp, popup = 1, 2, 9, 13, 16
	shown := 0
	p.altered[p.index] = p.altered[p.index] || p.count("FPDFPage_GetAnnotCount", p.page) > 0
	for i := p.count("FPDFPage_GetAnnotCount", p.page) - 1; i >= 0; i-- {
		annotation := p.call("FPDFPage_GetAnnot", p.page, handle(i))
		kind, author := p.call("FPDFAnnot_GetSubtype", annotation), p.entry(annotation, "T")
		before := shown
		switch {
		case author == Author || kind == note || kind == link || kind == highlight || kind == popup:
		case author == "AutoCAD SHX Text":
			commented = append(commented, p.commentedWord(annotation))
		case kind == stamp:
			for _, key := range []string{"Name", "Subj", "Contents"} {
				page.Stamps = append(page.Stamps, p.entry(annotation, key))
			}
			shown++
		default:
			shown++
		}
		p.call("FPDFPage_CloseAnnot", annotation)
		if shown == before {
			p.call("FPDFPage_RemoveAnnot", p.page, handle(i))
		}
	}
	if shown == 0 {
		return commented
	}
	// Drawing gives an appearance to each annotation that has none.
	p.render(Box{Right: 1, Bottom: 1}, 1)
	// Flattening takes a page that inherits its size for US Letter.
	p.call("FPDFPage_SetMediaBox", p.page, float(p.own.Left), float(p.own.Top), float(p.own.Right), float(p.own.Bottom))
	p.call("FPDFPage_Flatten", p.page, 0)
	if again := p.call("FPDF_LoadPage", p.file, handle(p.index)); again != 0 {
		p.unload()
		p.page, p.last = again, p
	}
	return commented
}

func (p *openPage) commentedWord(annotation handle) Word {
	word := Word{Text: strings.Join(strings.Fields(p.entry(annotation, "Contents")), " ")}
	p.call("FPDFAnnot_GetRect", annotation, p.out)
	word.Box = p.rectangle(p.display)
	if len(word.Text) > 3 && word.Box.Height() > word.Box.Width() {
		word.Turn = 3
	}
	word.Size = word.Turn.Upright(word.Box).Height()
	return word
}
