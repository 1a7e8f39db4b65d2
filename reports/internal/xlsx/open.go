package xlsx

import (
	"errors"
	"path"
	"slices"
	"strings"

	"bracecheck/internal/ooxml"
)

// Open takes the content of a workbook, which it never changes. With macros, the result must be named .xlsm.
func Open(data []byte, macros bool) (*Book, error) {
	parts, err := ooxml.Parts(data)
	if err != nil {
		return nil, err
	}
	b := newBook()
	for _, each := range parts {
		b.slot(ooxml.PartName(each.Name)).original = each
	}
	b.main = b.links("").Locate("officeDocument", usualMain, b.has)
	if b.contains(b.main, `"`+strictSpace) {
		b.convertStrict()
	}
	b.types, b.workbook = b.edit(typesPart, "Types"), b.edit(b.main, "workbook")
	if b.err == nil && (b.workbook.root.Attr("xmlns") != mainSpace || b.links("").Target("officeDocument") == "") {
		b.fail(errors.New("it is not in the form that Excel saves"))
	}
	if b.err != nil {
		return nil, b.err
	}
	for _, each := range b.types.children {
		b.declared[ooxml.Key(each.Attr("PartName"))] = true
	}
	b.workbook.root = b.workbook.root.Without("conformance")
	b.hasPartlessSheet = slices.ContainsFunc(b.tabs(), func(t tab) bool { return t.Target == "" })
	b.SetMacros(macros)
	b.unsign()
	b.openStyles()
	return b, b.err
}

const strictSpace = "http://purl.oclc.org/ooxml/"

// ordinarySpaces turns the names of Strict into the ordinary ones. A few differ in more than their start.
var ordinarySpaces = func() *strings.Replacer {
	const strict, ordinary = `"` + strictSpace, `"http://schemas.openxmlformats.org/`
	var pairs []string
	for _, words := range [][2]string{
		{"extendedProperties", "extended-properties"}, {"customProperties", "custom-properties"},
	} {
		for _, folder := range []string{"relationships/", ""} {
			pairs = append(pairs, strict+"officeDocument/"+folder+words[0],
				ordinary+"officeDocument/2006/"+folder+words[1])
		}
	}
	pairs = append(pairs, strict+"officeDocument/relationships/metadata/",
		ordinary+"package/2006/relationships/metadata/")
	for _, family := range []string{"officeDocument", "spreadsheetml", "drawingml", "schemaLibrary"} {
		pairs = append(pairs, strict+family+"/", ordinary+family+"/2006/")
	}
	return strings.NewReplacer(pairs...)
}()

// convertStrict turns a Strict workbook into the ordinary kind, since the two cannot be mixed.
func (b *Book) convertStrict() {
	for _, p := range b.parts {
		isXML := slices.Contains([]string{".xml", ".rels", ".vml"}, strings.ToLower(path.Ext(p.name)))
		if !isXML || !b.contains(p.name, strictSpace) {
			continue
		}
		xml := strings.TrimPrefix(b.text(p.name), "\uFEFF")
		if strings.HasPrefix(xml, "<?xml") {
			_, xml, _ = strings.Cut(xml, "?>") // it may name an encoding that the text no longer has
		}
		b.put(p.name, text(declaration), text(ordinarySpaces.Replace(xml)))
	}
	clear(b.linked)
}

// unsign removes digital signatures, which Excel would report as broken once any part has changed.
func (b *Book) unsign() {
	for _, link := range b.links("") {
		if link.Kind == "origin" {
			b.unrelate("", link.ID)
			b.dropWithTargets(link.Target, "signature", "certificate")
			b.Unsigned = true
		}
	}
	for _, p := range slices.Clone(b.parts) {
		// A signature that nothing lists can be known only by its folder.
		if strings.HasPrefix(ooxml.Key(p.name), "_xmlsignatures/") {
			b.drop(p.name)
			b.Unsigned = true
		}
	}
}

// Mentions reports whether the text may stand in some cell or note. It is quick, and never wrongly false.
func (b *Book) Mentions(wanted string) bool {
	if b.contains(b.links(b.main).Locate("sharedStrings", "xl/sharedStrings.xml", b.has), wanted) {
		return true
	}
	return slices.ContainsFunc(b.tabs(), func(t tab) bool {
		return t.Kind == "worksheet" &&
			(b.contains(t.Target, wanted) || b.contains(b.links(t.Target).Target("comments"), wanted))
	})
}
