// Package page writes the HTML reports: a page for each plan, and the index of a batch.
package page

import (
	"embed"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/html"
	"bracecheck/reports/internal/words"
)

// Slot stands once near the top of every page, for the controls of a program that serves it.
const Slot = "<!--controls-->"

//go:embed assets
var assets embed.FS

var (
	planAssets  = html.NewAssets(assets, "assets/plan.js", "assets/report.css", "assets/plan.css")
	indexAssets = html.NewAssets(assets, "assets/index.js", "assets/report.css", "assets/index.css")
)

func finish(p *html.Page) error {
	p.Put("<footer>$</footer>", words.Disclaimer)
	return p.Finish()
}

func writeSections(p *html.Page, sections []digest.Section) {
	for _, part := range sections {
		p.Put("<h3>$</h3><ul>", part.Heading)
		for _, sentence := range part.Sentences {
			p.Put("<li>$</li>", sentence)
		}
		p.Put("</ul>\n")
	}
}
