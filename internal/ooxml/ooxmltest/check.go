// Package ooxmltest searches a workbook for the known causes of Excel's offer to repair it.
// It shares no code with what it checks.
package ooxmltest

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"maps"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Check fails the test for each fault of a workbook.
func Check(t testing.TB, workbook []byte) {
	t.Helper()
	for _, fault := range Faults(workbook) {
		t.Errorf("the workbook is faulty: %s", fault)
	}
}

// Faults lists what is wrong with a workbook.
func Faults(workbook []byte) []string {
	c := &checker{parts: map[string]*node{}, blocks: map[int]string{}, shapes: map[int]bool{}}
	if c.load(workbook); len(c.faults) == 0 {
		c.checkPackage()
		c.checkWorkbook(c.target("", "officeDocument"))
	}
	slices.Sort(c.faults)
	return slices.Compact(c.faults)
}

type checker struct {
	// parts has an empty node for a part that is not XML. Names are in lower case.
	parts  map[string]*node
	faults []string
	// blocks and shapes hold the numbers that the drawings so far have taken.
	blocks map[int]string
	shapes map[int]bool
}

func (c *checker) require(holds bool, format string, args ...any) {
	if !holds {
		c.faults = append(c.faults, fmt.Sprintf(format, args...))
	}
}

// unique gives a function that reports any key that it is given twice.
func (c *checker) unique(what string) func(key string) {
	seen := map[string]bool{}
	return func(key string) {
		c.require(!seen[strings.ToLower(key)], "%s %s is repeated", what, key)
		seen[strings.ToLower(key)] = true
	}
}

type node struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []*node    `xml:",any"`
	Text       string     `xml:",chardata"`
}

func (n *node) attr(name string) string {
	for _, a := range n.Attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (n *node) number(name string) int {
	value, _ := strconv.Atoi(n.attr(name))
	return value
}

// all gives the elements of a name at any depth. A nil node has none.
func (n *node) all(name string) (found []*node) {
	if n == nil {
		return nil
	}
	for _, child := range n.Children {
		if child.XMLName.Local == name {
			found = append(found, child)
		}
		found = append(found, child.all(name)...)
	}
	return found
}

// resolved gives the children as a reader takes them, with one branch of any alternative content.
func (n *node) resolved() (children []*node) {
	for _, child := range n.Children {
		if child.XMLName.Local == "AlternateContent" && len(child.Children) > 0 {
			children = append(children, child.Children[len(child.Children)-1].Children...)
		} else {
			children = append(children, child)
		}
	}
	return children
}

func (c *checker) load(workbook []byte) {
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if c.require(err == nil, "%v", err); err != nil {
		return
	}
	once := c.unique("part")
	for _, file := range archive.File {
		name, root := strings.ToLower(file.Name), &node{}
		once(name)
		c.parts[name] = root
		if slices.Contains([]string{".xml", ".rels", ".vml"}, path.Ext(name)) {
			err := decode(file, root)
			c.require(err == nil, "%s: %v", name, err)
		}
	}
}

func decode(file *zip.File, root *node) error {
	source, err := file.Open()
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }()
	decoder := xml.NewDecoder(transform.NewReader(source, unicode.BOMOverride(transform.Nop)))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder.Decode(root)
}

type link struct{ id, kind, target string }

func (c *checker) links(from string) (links []link) {
	folder, name := path.Split(from)
	for _, r := range c.parts[folder+"_rels/"+name+".rels"].all("Relationship") {
		target, _ := url.PathUnescape(r.attr("Target"))
		if !path.IsAbs(target) {
			target = "/" + folder + target
		}
		if target = strings.ToLower(path.Clean(target)[1:]); r.attr("TargetMode") == "External" {
			target = ""
		}
		links = append(links, link{r.attr("Id"), path.Base(r.attr("Type")), target})
		c.require(!strings.Contains(r.attr("Type"), "purl.oclc.org"), "%s is still linked as Strict", target)
	}
	return links
}

// target gives the part that another refers to by an id or a kind of relationship.
func (c *checker) target(from, idOrKind string) string {
	for _, l := range c.links(from) {
		if l.id == idOrKind || l.kind == idOrKind {
			return l.target
		}
	}
	return ""
}

func (c *checker) checkPackage() {
	types, typed, once := c.parts["[content_types].xml"], map[string]string{}, c.unique("content type of")
	for _, entry := range append(types.all("Default"), types.all("Override")...) {
		key := strings.ToLower(entry.attr("PartName") + entry.attr("Extension"))
		once(key)
		typed[key] = entry.attr("ContentType")
		c.require(entry.attr("PartName") == "" || c.parts[key[1:]] != nil, "%s has a content type but is missing", key)
	}
	for _, name := range append(slices.Collect(maps.Keys(c.parts)), "") {
		id := c.unique("in the relationships of " + name + ",")
		for _, l := range c.links(name) {
			id(l.id)
			c.require(l.target == "" || c.parts[l.target] != nil, "%s is linked but missing", l.target)
			c.require(l.kind != "origin" && l.kind != "signature", "a signature is kept")
		}
		if name != "" && name != "[content_types].xml" {
			c.require(typed["/"+name]+typed[strings.TrimPrefix(path.Ext(name), ".")] != "", "%s has no content type",
				name)
			space := c.parts[name].XMLName.Space
			c.require(!strings.Contains(space, "purl.oclc.org") && !strings.HasSuffix(space, "2006/customProperties"),
				"%s is in the namespace %s", name, space)
		}
	}
}
