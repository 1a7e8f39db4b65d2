package pdf

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// Attachment is a file within a PDF. If its pages are among the Document's, they run from First to Last.
type Attachment struct {
	Name        string
	First, Last int

	file *source
}

// Attachments lists the files within a PDF. Those of a portfolio are its content, so the pages of its PDFs are the
// Document's first, one file after another, and its own cover is the last.
func (d *Document) Attachments() []Attachment { return d.attachments }

// isPortfolio reports whether a file says that it is one, or has nothing of its own but a cover.
func (d *Document) isPortfolio() bool {
	const mostOnCover = 60
	if len(d.attachments) == 0 || d.file.holds("/Collection") {
		return len(d.attachments) > 0
	}
	if second, _ := d.Text(2); d.pages > 1 && !strings.HasPrefix(second, AddedTitle) {
		return false
	}
	cover, err := d.Text(1)
	return err == nil && len(strings.Fields(cover)) <= mostOnCover
}

func (d *Document) openAttachments() error {
	const mostBytes = 500 << 20
	room, pages := mostBytes, 0
	for i := range d.attachments {
		a := &d.attachments[i]
		if extension := strings.ToLower(path.Ext(a.Name)); extension != ".pdf" && extension != "" {
			continue
		}
		var data bytes.Buffer
		if _, err := extract.onFile(d.file, "the unpacking of this PDF", d.limits, &data, [2]int{i, room}); err != nil {
			return err
		}
		if room -= data.Len(); a.Name == "" && !Is(data.Bytes()) {
			continue
		}
		a.file = newSource(data.Bytes())
		found, err := describe(a.file, d.limits)
		if err != nil {
			return fmt.Errorf("%s, in this portfolio: %w", a.Name, err)
		}
		a.First, a.Last, pages = pages+1, pages+found.Pages, pages+found.Pages
		d.signed = d.signed || found.Signed
	}
	d.pages += pages
	return nil
}

// locate gives the file that holds a page, or nil, and the page's number there.
func (d *Document) locate(page int) (*source, int) {
	if page < 1 || page > d.pages {
		return nil, 0
	}
	before := 0
	for _, a := range d.attachments {
		if page <= a.Last {
			return a.file, page - a.First + 1
		}
		before = max(before, a.Last)
	}
	return d.file, page - before
}

// extract saves the attachment with an index, if it has no more than so many bytes.
var extract = newTask("extract", func(f *openFile, indexAndRoom [2]int) (none, error) {
	attachment := f.call("FPDFDoc_GetAttachment", f.file, handle(indexAndRoom[0]))
	if !f.is("FPDFAttachment_GetFile", attachment, 0, 0, f.out) {
		return none{}, nil
	}
	size := int(f.integer(0))
	if size > indexAndRoom[1] {
		return none{}, errors.New("the files attached to this PDF are too large; save them, and check them")
	}
	buffer := f.allocate(size)
	defer f.call("free", buffer)
	f.call("FPDFAttachment_GetFile", attachment, buffer, handle(size), f.out)
	_, err := f.parent.Write(f.view(buffer, size))
	return none{}, err
})

// writeMarked marks each PDF of a portfolio, and puts it back. If there is only one, the copy is of that.
func (d *Document) writeMarked(w io.Writer, markup Markup) error {
	marks := map[*source][]Mark{}
	for _, mark := range markup.Marks {
		file, page := d.locate(mark.Page)
		mark.Page = page
		marks[file] = append(marks[file], mark)
	}
	write := func(w io.Writer, file *source, m marking) error {
		m.Marks, m.Again = marks[file], slices.ContainsFunc(signsOfMarking, file.mayHold)
		return m.write(w, file, d.signed, Limits{PageTime: d.limits.Time})
	}
	whole := marking{Markup: markup, Attachments: map[int][]byte{}}
	for i, a := range d.attachments {
		if a.file == nil {
			continue
		}
		if len(d.attachments) == 1 && marks[d.file] == nil {
			return write(w, a.file, whole)
		}
		var marked bytes.Buffer
		if marks[a.file] != nil || slices.ContainsFunc(signsOfMarking, a.file.mayHold) {
			if err := write(&marked, a.file, marking{}); err != nil {
				return err
			}
			whole.Attachments[i] = marked.Bytes()
		}
	}
	return write(w, d.file, whole)
}
