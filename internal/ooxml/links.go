package ooxml

import (
	"bytes"
	"errors"
	"net/url"
	"path"
	"strings"

	"github.com/klauspost/compress/zip"
)

// Parts lists the files of a workbook, in the order in which they are stored.
func Parts(data []byte) ([]Part, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	parts := make([]Part, 0, len(archive.File))
	for _, file := range archive.File {
		if !strings.HasSuffix(file.Name, "/") {
			parts = append(parts, Part{file})
		}
	}
	return parts, nil
}

// PartName gives the name of a stored file in the form that the format asks for.
func PartName(stored string) string {
	return strings.TrimPrefix(strings.ReplaceAll(stored, `\`, "/"), "/")
}

// Key gives the form in which all spellings of a part's name are equal.
func Key(name string) string {
	if strings.Contains(name, "%") {
		if plain, err := url.PathUnescape(name); err == nil {
			name = plain
		}
	}
	return strings.ToLower(PartName(name))
}

// LinksOf names the part that lists a part's relationships; for "", those of the whole file.
func LinksOf(name string) string {
	folder, base := path.Split(name)
	return folder + "_rels/" + base + ".rels"
}

// A Link is a relationship of one part to another.
type Link struct {
	// Kind is the last word of the type, which Strict and ordinary workbooks share.
	ID, Kind string
	// Target is the name of a part, or "" for something outside the file.
	Target string
}

// ReadLink reads one of the relationships of the named part.
func ReadLink(from string, relationship Element) Link {
	link := Link{ID: relationship.Attr("Id"), Kind: path.Base(relationship.Attr("Type"))}
	if relationship.Attr("TargetMode") != "External" {
		target := strings.ReplaceAll(relationship.Attr("Target"), `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = "/" + path.Dir(from) + "/" + target
		}
		link.Target = path.Clean(target)[1:]
	}
	return link
}

// Links are the relationships of one part.
type Links []Link

// ByID gives the relationship with an id, or the zero Link.
func (links Links) ByID(id string) Link {
	for _, link := range links {
		if link.ID == id && id != "" {
			return link
		}
	}
	return Link{}
}

// Target gives the first part that is related in some way, or "".
func (links Links) Target(kind string) string {
	for _, link := range links {
		if link.Kind == kind {
			return link.Target
		}
	}
	return ""
}

// Locate gives the part that is related in some way. Only where there is none is its usual name tried,
// since some programs leave the relationship out. It gives "" if neither is there.
func (links Links) Locate(kind, usual string, has func(name string) bool) string {
	for _, name := range []string{links.Target(kind), usual} {
		if name != "" && has(name) {
			return name
		}
	}
	return ""
}
