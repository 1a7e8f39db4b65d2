// Package html writes pages in which a user's text cannot become markup.
//
// Markup is of an unexported string type, so another package can pass only a constant for it, and a Page hides its
// writer. Everything worked out at run time therefore goes through the escaping here. The pages are written directly
// because html/template took longer over one than everything else that is done for a plan.
package html

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"io"
	"net/url"
	"strings"
	"sync"
)

type markup string

// Assets are a page's style and script.
type Assets struct{ style, script, scriptHash string }

// NewAssets takes a script and styles from files that were built into the program. Every page carries them, so their
// indents, and comments that have a line to themselves, are dropped.
func NewAssets(files embed.FS, script string, styles ...string) *Assets {
	a := &Assets{script: strings.Join(codeIn(files, script), "\n")}
	tight := strings.NewReplacer(" { ", "{", " {", "{", "; }", "}", ";}", "}", "; ", ";", ": ", ":")
	for _, style := range styles {
		a.style += tight.Replace(strings.Join(codeIn(files, style), ""))
	}
	hash := sha256.Sum256([]byte(a.script))
	a.scriptHash = base64.StdEncoding.EncodeToString(hash[:])
	return a
}

func codeIn(files embed.FS, name string) (lines []string) {
	text, err := files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "/*") && !strings.HasPrefix(line,
			"//") {
			lines = append(lines, line)
		}
	}
	return lines
}

// A Page is a document being written.
type Page struct {
	out     io.Writer
	err     error
	text    []byte
	assets  *Assets
	flushed int
}

// flushAt is how much text is held. A house's page is less, and so takes one write.
const flushAt = 128 << 10

var pages = sync.Pool{New: func() any { return &Page{text: make([]byte, 0, flushAt+flushAt/8)} }}

// Start begins a page. It is allowed its own script and nothing else, so it works offline.
func Start(w io.Writer, title string, assets *Assets) *Page {
	p := pages.Get().(*Page)
	p.out, p.err, p.assets, p.flushed = w, nil, assets, 0
	p.Put(`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">`+
		`<meta name="viewport" content="width=device-width, initial-scale=1">`+
		`<meta http-equiv="Content-Security-Policy" `+
		`content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-$'">`+
		`<link rel="icon" href="data:,"><title>$</title><style>`, assets.scriptHash, title)
	p.text = append(p.text, assets.style...)
	p.Put("</style></head><body><main>\n")
	return p
}

// Finish ends the page, and reports any error in writing it. The Page must not be used again.
func (p *Page) Finish() error {
	p.Put("</main><script>")
	p.text = append(p.text, p.assets.script...)
	p.Put("</script></body></html>\n")
	p.flush()
	defer pages.Put(p)
	p.out = nil
	return p.err
}

func (p *Page) flush() {
	if p.err == nil {
		_, p.err = p.out.Write(p.text)
	}
	p.flushed, p.text = p.flushed+len(p.text), p.text[:0]
}

// Size gives the bytes of the page so far, with the script that will end it.
func (p *Page) Size() int { return p.flushed + len(p.text) + len(p.assets.script) }

// Put writes the markup with each $ replaced by the next text, escaped. In a tag, a $ must be within double quotes.
// Text that starts an href is taken as the path of a file, so that it cannot name a scheme or a host.
func (p *Page) Put(format markup, texts ...string) {
	rest, out := string(format), p.text
	for _, text := range texts {
		at := strings.IndexByte(rest, '$')
		if out = append(out, rest[:at]...); strings.HasSuffix(rest[:at], `href="`) {
			text = (&url.URL{Path: strings.TrimLeft(text, "/")}).String()
		}
		out, rest = appendEscaped(out, text), rest[at+1:]
	}
	out = append(out, rest...)
	if p.text = out; len(out) >= flushAt {
		p.flush()
	}
}

var escapes = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&#34;", 0: "\uFFFD"}

var escaped = func() (is [256]bool) {
	for c, escape := range escapes {
		is[c] = escape != ""
	}
	return is
}()

func appendEscaped(out []byte, text string) []byte {
	from := 0
	for i := range len(text) {
		if escaped[text[i]] {
			out, from = append(append(out, text[from:i]...), escapes[text[i]]...), i+1
		}
	}
	return append(out, text[from:]...)
}

// Picture writes a PNG into the page itself.
func (p *Page) Picture(png []byte, description string) {
	p.Put(`<img alt="$" src="data:image/png;base64,`, description)
	p.text = base64.StdEncoding.AppendEncode(p.text, png)
	p.Put(`">`)
}
