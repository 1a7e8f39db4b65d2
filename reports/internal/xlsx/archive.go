package xlsx

import (
	"bytes"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
)

const (
	mainSpace     = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSpace  = "http://schemas.openxmlformats.org/package/2006/"
	typePrefix    = "application/vnd.openxmlformats-officedocument."
	typesPart     = "[Content_Types].xml"
	noRelations   = `<Relationships xmlns="` + packageSpace + `relationships"></Relationships>`
)

// An archive is the zip file of a workbook. Parts that are not changed are copied without being unpacked.
type archive struct {
	parts  []*part
	byName map[string]*part
	// err is the first failure. Later steps run on harmlessly, and Write reports it.
	err error
}

// A part's content is the first of these that is set.
type part struct {
	name     string
	write    func(io.Writer) error
	edited   *document
	original *zip.File
}

func partKey(name string) string { return strings.ToLower(strings.ReplaceAll(name, `\`, "/")) }

func (a *archive) load(data []byte) error {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return err
	}
	for _, file := range reader.File {
		if !strings.HasSuffix(file.Name, "/") {
			a.slot(strings.ReplaceAll(file.Name, `\`, "/")).original = file
		}
	}
	return nil
}

func (a *archive) fail(err error) {
	if a.err == nil {
		a.err = err
	}
}

func (a *archive) has(name string) bool { return a.byName[partKey(name)] != nil }

func (a *archive) slot(name string) *part {
	if !a.has(name) {
		a.parts = append(a.parts, &part{name: name})
		a.byName[partKey(name)] = a.parts[len(a.parts)-1]
	}
	return a.byName[partKey(name)]
}

func (a *archive) put(name, content string) {
	a.slot(name).write = func(w io.Writer) error {
		_, err := io.WriteString(w, content)
		return err
	}
}

func (a *archive) text(name string) string {
	var content strings.Builder
	if found := a.byName[partKey(name)]; found != nil {
		if found.original != nil {
			// The size is only the archive's word, so it is trusted no further than a large library needs.
			content.Grow(int(min(found.original.UncompressedSize64, 256<<20)))
		}
		a.fail(found.unpack(&content))
	}
	return content.String()
}

func (p *part) unpack(w io.Writer) error {
	if p.write != nil {
		return p.write(w)
	}
	if p.edited != nil {
		return p.edited.writeTo(w)
	}
	source, err := p.original.Open()
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }()
	_, err = io.CopyBuffer(w, source, make([]byte, min(32<<10, p.original.UncompressedSize64+1)))
	return err
}

// edit gives a part as a document, whose changes are saved with the archive.
func (a *archive) edit(name, root string) *document {
	if found := a.byName[partKey(name)]; found != nil && found.edited != nil {
		return found.edited
	}
	edited := parse(a.text(name), root)
	if edited == nil {
		a.fail(fmt.Errorf("its part %s is missing or cannot be understood", name))
		return &document{}
	}
	*a.slot(name) = part{name: a.slot(name).name, edited: edited}
	return edited
}

// create adds an empty part under the first free name of the form stem, number, extension.
func (a *archive) create(stem, extension, contentType string) string {
	for n := 1; ; n++ {
		if name := stem + strconv.Itoa(n) + extension; !a.has(name) {
			a.put(name, "")
			a.declare(name, contentType)
			return name
		}
	}
}

// declare sets a part's content type; with "", it removes it.
func (a *archive) declare(name, contentType string) {
	types := a.edit(typesPart, "Types")
	types.remove(func(e *element) bool { return strings.EqualFold(e.attr("PartName"), "/"+name) })
	if contentType != "" {
		types.add(element{tag: "Override"}.with("PartName", "/"+name).with("ContentType", contentType))
	}
}

func (a *archive) drop(name string) {
	for _, each := range []string{name, relationsOf(name)} {
		a.parts = slices.DeleteFunc(a.parts, func(p *part) bool { return p == a.byName[partKey(each)] })
		delete(a.byName, partKey(each))
	}
	a.declare(name, "")
}

func relationsOf(name string) string {
	return path.Join(path.Dir(name), "_rels", path.Base(name)+".rels")
}

func (a *archive) relations(from string) *document {
	if !a.has(relationsOf(from)) {
		a.put(relationsOf(from), noRelations)
	}
	return a.edit(relationsOf(from), "Relationships")
}

// related gives the part that another refers to by an id, or by a kind of relationship; "" if there is none.
func (a *archive) related(from, idOrKind string) string {
	if !a.has(relationsOf(from)) || idOrKind == "" {
		return ""
	}
	for _, relation := range a.relations(from).parts {
		if relation.attr("Id") == idOrKind || relation.attr("Type") == relationSpace+"/"+idOrKind {
			target, absolute := strings.CutPrefix(strings.ReplaceAll(relation.attr("Target"), `\`, "/"), "/")
			if !absolute {
				target = path.Join(path.Dir(from), target)
			}
			return target
		}
	}
	return ""
}

func (a *archive) relate(from, kind, to string) (id string) {
	relations := a.relations(from)
	for n := len(relations.parts) + 1; id == "" || a.related(from, id) != ""; n++ {
		id = "rId" + strconv.Itoa(n)
	}
	// Some readers follow only relative targets, in the form that Excel writes.
	target := "/" + to
	if inner, within := strings.CutPrefix(to, path.Dir(from)+"/"); within {
		target = inner
	} else if inner, within := strings.CutPrefix(to, path.Dir(path.Dir(from))+"/"); within {
		target = "../" + inner
	}
	relations.add(element{tag: "Relationship"}.with("Id", id).with("Type", relationSpace+"/"+kind).with("Target", target))
	return id
}

// compressors are pooled because making one costs more than compressing a house's workbook.
var compressors = sync.Pool{New: func() any {
	compressor, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid
	return compressor
}}

func (a *archive) save(w io.Writer) error {
	if a.err != nil {
		return a.err
	}
	compressor := compressors.Get().(*flate.Writer)
	defer compressors.Put(compressor)
	out := zip.NewWriter(w)
	out.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		compressor.Reset(w)
		return compressor, nil
	})
	for _, p := range a.parts {
		if err := p.pack(out); err != nil {
			return err
		}
	}
	return out.Close()
}

func (p *part) pack(out *zip.Writer) error {
	if p.write == nil && p.edited == nil && p.original.Name == p.name {
		return out.Copy(p.original)
	}
	// A fixed date keeps the bytes the same from run to run.
	const firstOf1980 = 1<<5 | 1
	content, err := out.CreateHeader(&zip.FileHeader{Name: p.name, Method: zip.Deflate, ModifiedDate: firstOf1980}) //nolint:staticcheck // Modified would add a field that old readers refuse
	if err != nil {
		return err
	}
	return p.unpack(content)
}
