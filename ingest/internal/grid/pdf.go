package grid

import "errors"

// Print says where a PDF's cells stand on its pages.
type Print struct{}

func openPDF([]byte, Limits) (*Book, error) {
	return nil, errors.New("this is a PDF, which has no cells; open the schedule that it was printed from" + saveAs)
}
