// Package docx writes a request for information as a Word document, which an officer can sign, add to, and attach.
// One is written for every plan that has findings, and setting it as a PDF would take longer than the whole check.
package docx

import (
	"archive/zip"
	"encoding/xml"
	"hash/crc32"
	"io"
	"strings"

	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
)

const (
	schemas      = "http://schemas.openxmlformats.org/"
	contentTypes = `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ` +
		`ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`
	relationships = `<Relationships xmlns="` + schemas + `package/2006/relationships"><Relationship Id="rId1" ` +
		`Type="` + schemas + `officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>` +
		`</Relationships>`
	opening = `<w:document xmlns:w="` + schemas + `wordprocessingml/2006/main"><w:body>`
	// closing sets A4 paper with margins of an inch.
	closing = `<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" ` +
		`w:left="1440" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr></w:body></w:document>`
)

// A style is the markup of a paragraph and of its letters. Lengths are in twentieths of a point, and sizes in halves.
type style struct{ paragraph, letters string }

const usualSize = `<w:sz w:val="22"/>`

var (
	title     = style{`<w:spacing w:after="240"/>`, `<w:b/><w:sz w:val="32"/>`}
	fact      = style{`<w:spacing w:after="20"/><w:ind w:left="1600" w:hanging="1600"/>`, usualSize}
	body      = style{`<w:spacing w:before="240" w:after="0"/>`, usualSize}
	heading   = style{`<w:keepNext/><w:spacing w:before="240" w:after="40"/>`, `<w:b/>` + usualSize}
	statement = style{`<w:keepLines/><w:spacing w:after="60"/><w:ind w:left="300"/>`, usualSize}
	ask       = style{statement.paragraph, `<w:i/>` + usualSize}
)

type document struct{ strings.Builder }

// add adds a paragraph of texts, with a tab between each.
func (d *document) add(s style, texts ...string) {
	d.WriteString("<w:p><w:pPr>" + s.paragraph + `</w:pPr><w:r><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/>` +
		s.letters + "</w:rPr>")
	for i, text := range texts {
		if i > 0 {
			d.WriteString("<w:tab/>")
		}
		d.WriteString("<w:t>")
		_ = xml.EscapeText(d, []byte(words.Printable(text))) // a Builder takes all that it is given
		d.WriteString("</w:t>")
	}
	d.WriteString("</w:r></w:p>")
}

// WriteLetter writes the document.
func WriteLetter(w io.Writer, letter *digest.Letter) error {
	d := &document{}
	d.add(title, letter.Title)
	for _, f := range letter.Facts {
		d.add(fact, f[0]+":", f[1])
	}
	d.add(body, letter.Greeting)
	d.add(body, letter.Opening)
	for _, request := range letter.Requests {
		d.add(heading, request.Title())
		for _, line := range request.Lines {
			if line.Asks {
				d.add(ask, line.Text)
			} else {
				d.add(statement, line.Text)
			}
		}
	}
	d.add(body, letter.Closing)
	return pack(w, [][2]string{
		{"[Content_Types].xml", contentTypes}, {"_rels/.rels", relationships},
		{"word/document.xml", opening + d.String() + closing},
	})
}

// pack stores named parts uncompressed, since they are small, and with one date, so that their bytes never vary.
func pack(w io.Writer, parts [][2]string) error {
	const firstOfJanuary1980, zipVersion = 1<<5 | 1, 20
	archive := zip.NewWriter(w)
	for _, part := range parts {
		content := []byte(xml.Header + part[1])
		size := uint64(len(content))
		file, err := archive.CreateRaw(&zip.FileHeader{
			Name: part[0], CRC32: crc32.ChecksumIEEE(content), CompressedSize64: size, UncompressedSize64: size,
			CreatorVersion: zipVersion, ReaderVersion: zipVersion,
			ModifiedDate: firstOfJanuary1980, //nolint:staticcheck // CreateRaw takes the date from no other field
		})
		if err == nil {
			_, err = file.Write(content)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
