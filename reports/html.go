package reports

import (
	"bufio"
	"crypto/sha256"
	_ "embed" // the pages' style and script
	"encoding/base64"
	"io"
	"net/url"
	"strings"
)

var (
	//go:embed assets/report.css
	pageStyle string
	//go:embed assets/index.js
	indexScript string
	//go:embed assets/plan.js
	planScript string
)

// PageSlot stands once near the top of every page. A program that serves the pages may put its own controls there.
const PageSlot = "<!--controls-->"

// markup is HTML of our own. Text from a plan is a string, and cannot become markup without a conversion.
type markup string

// A page is written directly, because html/template took longer over one than everything else that is done for a plan.
type page struct{ *bufio.Writer }

var htmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;", "\x00", "\uFFFD")

// put writes the markup with each $ replaced by the next text, escaped. In a tag, a $ must be within quotes.
func (p page) put(format markup, texts ...string) {
	rest := string(format)
	for _, text := range texts {
		before, after, _ := strings.Cut(rest, "$")
		p.WriteString(before)
		_, _ = htmlEscapes.WriteString(p.Writer, text) // Flush reports any error
		rest = after
	}
	p.WriteString(rest)
}

// startPage allows the page its own script and nothing else, so that it works offline and text could not run even if it were not escaped.
func startPage(w io.Writer, title, script string) page {
	p, hash := page{bufio.NewWriterSize(w, 32<<10)}, sha256.Sum256([]byte(script))
	p.put(`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">`+
		`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-$'">`+
		`<link rel="icon" href="data:,"><title>$</title><style>`, base64.StdEncoding.EncodeToString(hash[:]), title)
	p.WriteString(pageStyle + "</style></head><body><main>\n")
	return p
}

func (p page) finish(script string) error {
	p.put("<footer>$</footer></main><script>", disclaimer)
	p.WriteString(script + "</script></body></html>\n")
	return p.Flush()
}

func (p page) sections(sections []section) {
	for _, part := range sections {
		p.put("<h3>$</h3><ul>", part.heading)
		for _, sentence := range part.sentences {
			p.put("<li>$</li>", sentence)
		}
		p.put("</ul>\n")
	}
}

// href gives a relative address that cannot be taken for a scheme, whatever the file is called.
func href(file string) string { return (&url.URL{Path: file}).String() }
