package printout

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// FileNotes tells of what a file holds besides its pages: other files, and a signature.
func FileNotes(document *pdf.Document) (notes []Note) {
	if opened := listOpened(document.Attachments()); opened != "" {
		notes = append(notes, Note{Kind: "attached-files", Text: "This PDF is a portfolio. The PDFs attached to it " +
			"were read as one set, and its pages are counted through them: " + opened + "."})
	}
	if unread := listUnread(document.Attachments()); unread != "" {
		notes = append(notes, Note{Kind: "attached-files", Text: fmt.Sprintf(
			"What is attached to this PDF as %s was not read. See that it holds no bracing.", unread)})
	}
	if document.Signed() {
		notes = append(notes, Note{Kind: "signed-pdf", Text: "This PDF has a digital signature, which was not " +
			"verified. It does not cover the marked copy, which a viewer will show as changed since it was signed."})
	}
	return notes
}

// WithAttachments adds to the reason why a PDF gave no plan what the files attached to it have to do with that.
func WithAttachments(err error, attachments []pdf.Attachment) error {
	if opened := listOpened(attachments); opened != "" {
		err = fmt.Errorf("%w (in this portfolio, %s)", err, opened)
	}
	refusal, refused := errors.AsType[*Refusal](err)
	if !refused {
		return err
	}
	refusal.Reason = err.Error()
	if unread := listUnread(attachments); unread != "" {
		refusal.Reason += "; what is attached as " + unread + " was not read, so save it and check that"
		refusal.NoSchedule = false
	}
	return refusal
}

func listOpened(attachments []pdf.Attachment) string {
	var opened []string
	for _, a := range attachments {
		if a.First == 0 {
			continue
		}
		var pages []int
		for page := a.First; page <= a.Last; page++ {
			pages = append(pages, page)
		}
		opened = append(opened, a.Name+" is "+listPages(pages))
	}
	return strings.Join(opened, ", ")
}

// listUnread leaves out the settings and pictures that programs attach.
func listUnread(attachments []pdf.Attachment) string {
	var unread []string
	for _, a := range attachments {
		kinds := []string{".pdf", ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".zip"}
		if a.First == 0 && slices.Contains(kinds, strings.ToLower(path.Ext(a.Name))) {
			unread = append(unread, a.Name)
		}
	}
	return strings.Join(unread, ", ")
}
