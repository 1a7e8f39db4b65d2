package xlsx

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

const (
	mainSpace     = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSpace  = "http://schemas.openxmlformats.org/package/2006/"
	typePrefix    = "application/vnd.openxmlformats-officedocument."
	typesPart     = "[Content_Types].xml"
	linksType     = "application/vnd.openxmlformats-package.relationships+xml"
	linksRoot     = `Relationships xmlns="` + packageSpace + `relationships"`
)

// declare sets a part's content type; with "", it removes it.
func (b *Book) declare(name, contentType string) {
	key := ooxml.Key(name)
	b.types.remove(func(e *element) bool { return ooxml.Key(e.Attr("PartName")) == key })
	if contentType != "" {
		b.override(name, contentType)
	}
}

func (b *Book) override(name, contentType string) {
	b.types.add(element{Tag: `Override PartName="/` + ooxml.Escape(name) + `" ContentType="` + contentType + `"`})
}

// create adds an empty part beside the workbook's, under the first free name of the form stem, number, extension.
func (b *Book) create(stem, extension, contentType string) string {
	for n := 1; ; n++ {
		name := path.Join(path.Dir(b.main), stem+strconv.Itoa(n)+extension)
		if !b.has(name) && !b.has(ooxml.LinksOf(name)) && !b.declared[ooxml.Key(name)] {
			b.put(name, text(""))
			b.override(name, contentType)
			return name
		}
	}
}

// drop removes a part, with its list of relationships.
func (b *Book) drop(name string) {
	for _, each := range []string{name, ooxml.LinksOf(name)} {
		b.discard(each)
		b.declare(each, "")
		delete(b.declared, ooxml.Key(each))
	}
	delete(b.linked, name)
}

// dropWithTargets also removes the parts that belong to a part in some ways.
func (b *Book) dropWithTargets(name string, kinds ...string) {
	links := b.links(name)
	b.drop(name)
	for _, link := range links {
		if b.has(link.Target) && slices.Contains(kinds, link.Kind) && !b.sharedBySheets(link.Target, name) {
			b.dropWithTargets(link.Target, kinds...)
		}
	}
}

func (b *Book) sharedBySheets(target, besides string) bool {
	return slices.ContainsFunc(b.tabs(), func(t tab) bool {
		return t.Target != besides &&
			slices.ContainsFunc(b.links(t.Target), func(link ooxml.Link) bool { return link.Target == target })
	})
}

// startLinks sees to it that a list of relationships that is about to be added has a content type.
func (b *Book) startLinks(from string) (name string) {
	name = ooxml.LinksOf(from)
	byDefault := func(e *element) bool {
		return strings.EqualFold(e.Attr("Extension"), "rels") && e.Attr("ContentType") == linksType
	}
	if !slices.ContainsFunc(b.types.children, byDefault) {
		b.declare(name, linksType)
	}
	return name
}

// links gives a part's relationships.
func (b *Book) links(from string) ooxml.Links {
	links, known := b.linked[from]
	if known || !b.has(ooxml.LinksOf(from)) {
		return links
	}
	for _, child := range b.read(ooxml.LinksOf(from), "Relationships").children {
		links = append(links, ooxml.ReadLink(from, *child))
	}
	b.linked[from] = links
	return links
}

func (b *Book) relate(from, kind, to string) (id string) {
	links := b.links(from)
	for n := len(links) + 1; id == "" || links.ByID(id).ID != ""; n++ {
		id = "rId" + strconv.Itoa(n)
	}
	// Some readers follow only relative targets, in the form that Excel writes.
	target := "/" + to
	if inner, within := strings.CutPrefix(to, path.Dir(from)+"/"); within {
		target = inner
	} else if inner, within := strings.CutPrefix(to, path.Dir(path.Dir(from))+"/"); within {
		target = "../" + inner
	} else if from == "" {
		target = to
	}
	if !b.has(ooxml.LinksOf(from)) {
		b.putDocument(b.startLinks(from), &document{root: element{Tag: linksRoot}})
	}
	b.edit(ooxml.LinksOf(from), "Relationships").add(element{
		Tag: `Relationship Id="` + id + `" Type="` + relationSpace + "/" + kind + `" Target="` + ooxml.Escape(target) +
			`"`,
	})
	b.linked[from] = append(links, ooxml.Link{ID: id, Kind: kind, Target: to})
	return id
}

func (b *Book) unrelate(from, id string) {
	b.edit(ooxml.LinksOf(from), "Relationships").remove(func(e *element) bool { return e.Attr("Id") == id })
	delete(b.linked, from)
}

// need gives the part that is related to another in some way, after making it if it is not there.
func (b *Book) need(from, kind, stem string, empty element) *document {
	name, contentType := b.links(from).Target(kind), typePrefix+"spreadsheetml."+kind+"+xml"
	switch {
	case b.has(name):
		return b.edit(name, empty.Name())
	case name == "":
		name = b.create(stem, ".xml", contentType)
		b.relate(from, kind, name)
	default:
		b.declare(name, contentType)
	}
	return b.putDocument(name, readDocument(ooxml.Scan(empty.String()), nil))
}
