package pdf

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"strconv"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

// An openFile is the file that a worker has open. Each gets a new instance of the engine, so that no file can harm
// the reading of another.
type openFile struct {
	*calls
	// running ends if the worker is stopped within its parent's process.
	running context.Context
	engine  pdfium.Pool
	memory  *engineMemory
	parent  *parent

	info fileInfo
	// Pdfium and reference reach the file through go-pdfium's typed functions, as calls and file do through C's.
	pdfium.Pdfium
	reference references.FPDF_DOCUMENT
	file      handle
	// form is PDFium's form filler, if the file has fields.
	form handle
	// last is the page that was parsed last.
	last *openPage
	// altered holds the indices of pages that reading has changed, in the engine's memory.
	altered   map[int]bool
	userUnits map[int]float64
}

func (f *openFile) run(r request, work func(*openFile, request) (any, error)) (out any, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			f.calls, err = nil, fmt.Errorf("%v", fault)
		}
	}()
	// The engine keeps every stream that it has read, so a long file is opened afresh now and then.
	crowded := f.memory.size > usualMemory/3 && (f.last == nil || f.last.index != r.Page-1)
	if f.file == 0 || f.info.ID != r.File.ID || crowded {
		if err := f.open(r.File); err != nil {
			return nil, err
		}
	}
	return work(f, r)
}

func (f *openFile) open(info fileInfo) (err error) {
	if f.Pdfium != nil {
		f.unload()
		if f.form != 0 {
			f.call("FPDFDOC_ExitFormFillEnvironment", f.form)
		}
		_ = f.Close() // its memory is freed whatever happens
	}
	*f = openFile{running: f.running, engine: f.engine, memory: f.memory, parent: f.parent, info: info}
	f.altered, f.userUnits = map[int]bool{}, map[int]float64{}
	if f.Pdfium, err = f.engine.GetInstanceWithContext(f.running); err != nil {
		return err
	}
	f.calls = newCalls(f.running, f.Pdfium)
	content := io.NewSectionReader(&remoteFile{parent: f.parent, size: info.Size}, 0, int64(info.Size))
	opened, err := f.OpenDocument(&requests.OpenDocument{FileReader: content, FileReaderSize: content.Size()})
	switch {
	case errors.Is(err, pdfiumerrors.ErrPassword):
		return ErrPassword
	case errors.Is(err, pdfiumerrors.ErrSecurity):
		return ErrSecurity
	case err != nil:
		return ErrDamaged
	}
	f.reference = opened.Document
	documents := reflect.ValueOf(f.GetImplementation()).Elem().FieldByName("documentRefs")
	f.file = documents.MapIndex(reflect.ValueOf(f.reference)).Elem().FieldByName("handle").Elem().Uint()
	return nil
}

// A remoteFile is a file that the parent holds. The engine reads it a few hundred bytes at a time.
type remoteFile struct {
	parent *parent
	size   int
	// block is the part that was fetched last, and start is where it starts.
	block []byte
	start int
}

func (r *remoteFile) ReadAt(into []byte, offset int64) (n int, err error) {
	const blockSize = 128 << 10
	if r.block == nil {
		r.block = make([]byte, 0, blockSize)
	}
	for at := int(offset); n < len(into) && err == nil; at = int(offset) + n {
		if at < r.start || at >= r.start+len(r.block) {
			r.start = at - at%blockSize
			r.block = r.block[:min(blockSize, r.size-r.start)]
			err = r.parent.ask(message{Kind: wantsBytes, Offset: r.start, Size: len(r.block)}, r.block)
		}
		n += copy(into[n:], r.block[at-r.start:])
	}
	return n, err
}

// An openPage is a page that the engine has parsed.
type openPage struct {
	*openFile
	page  handle
	index int
	// own is the page's bounds in its own coordinates; bounds is the same as displayed.
	own, bounds Box
	display     matrix
	// excess is set if the page has more in it than may be held outside the engine.
	excess error
}

var errDamagedPage = errors.New("the page is damaged")

// load parses a page, unless it was the last. It gives nil if the page is damaged.
func (f *openFile) load(index int) (*openPage, error) {
	if f.last != nil && f.last.index == index {
		return f.last, nil
	}
	if f.unload(); f.altered[index] {
		if err := f.open(f.info); err != nil {
			return nil, err
		}
	}
	if f.form == 0 && f.is("FPDF_GetFormType", f.file) {
		// With a form filler, fields are drawn from their values where the file asks for that. It needs no callbacks.
		const settingsSize, version = 512, 1
		settings := make([]byte, settingsSize)
		settings[0] = version
		f.form = f.call("FPDFDOC_InitFormFillEnvironment", f.file, f.store(settings))
	}
	p := &openPage{openFile: f, index: index, page: f.call("FPDF_LoadPage", f.file, handle(index))}
	if p.page == 0 {
		return nil, nil
	}
	if f.last = p; f.form != 0 {
		f.call("FORM_OnAfterLoadPage", p.page, f.form)
	}
	p.call("FPDF_GetPageBoundingBox", p.page, p.out)
	p.own = p.rectangle(matrix{a: 1, d: 1})
	p.display = display(p.own, p.count("FPDFPage_GetRotation", p.page), f.unit(index))
	p.bounds = p.display.box(p.own)
	return p, nil
}

func (f *openFile) unload() {
	if f.last == nil {
		return
	}
	if f.form != 0 {
		f.call("FORM_OnBeforeClosePage", f.last.page, f.form)
	}
	f.call("FPDF_ClosePage", f.last.page)
	f.last = nil
}

// unit gives a page's /UserUnit: the number of points to each of its own units. PDFium neither applies nor reports
// it, so it is read from a copy of the page, which PDFium saves unpacked and decrypted.
func (f *openFile) unit(index int) float64 {
	if !f.info.HasUnits || f.userUnits[index] > 0 {
		return cmp.Or(f.userUnits[index], 1)
	}
	e, saved := &editor{openFile: f}, &bytes.Buffer{}
	single := try(e, e.FPDF_CreateNewDocument, requests.FPDF_CreateNewDocument{}).Document
	try(e, e.FPDF_ImportPagesByIndex, requests.FPDF_ImportPagesByIndex{
		Source: f.reference, Destination: single, PageIndices: []int{index},
	})
	try(e, e.FPDF_SaveAsCopy, requests.FPDF_SaveAsCopy{Document: single, FileWriter: saved})
	try(e, e.FPDF_CloseDocument, requests.FPDF_CloseDocument{Document: single})
	f.userUnits[index] = unitIn(saved.Bytes())
	return f.userUnits[index]
}

func unitIn(saved []byte) float64 {
	const largest = 75000 // that the format allows
	found := regexp.MustCompile(`/UserUnit ([\d.]+)( 0 R)?`).FindSubmatch(saved)
	if found != nil && found[2] != nil {
		found = regexp.MustCompile(`\n` + string(found[1]) + ` 0 obj\s+([\d.]+)`).FindSubmatch(saved)
	}
	if found != nil {
		if unit, err := strconv.ParseFloat(string(found[1]), 64); err == nil && unit > 0 && unit <= largest {
			return unit
		}
	}
	return 1
}
