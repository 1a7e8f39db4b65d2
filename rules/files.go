package rules

import (
	"bytes"
	"embed"
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"bracecheck/rules/internal/document"
	"bracecheck/rules/internal/formula"
)

//go:embed packs/*/*.yaml packs/*/*.csv packs/*/checks packs/*/values packs/*/tables
var builtIn embed.FS

// packFiles are the files of one pack, by their paths within it.
type packFiles map[string]*packFile

// A packFile is one file of a pack. Those of the built-in packs are shared by all libraries, and never change.
type packFile struct {
	// shown is the name that messages give it.
	shown string
	data  []byte
	// users is set for a file that is not built in, and own for such a file that replaces none.
	users, own bool
	// earlier is set for a file of the earlier packs or a user's copy of one, and unedited for such a copy that is
	// exact.
	earlier, unedited bool

	// tree gives the parsed file. That of a built-in rule stops short of its examples.
	tree func() (*document.Node, error)
}

func newPackFile(shown string, data []byte, users bool) *packFile {
	f := &packFile{shown: shown, data: data, users: users, own: users}
	f.tree = sync.OnceValues(func() (*document.Node, error) {
		if users {
			return document.Parse(f.text())
		}
		return document.Parse(f.withoutExamples())
	})
	return f
}

// withoutExamples cuts a built-in rule at its examples. They are a third of a pack's text, and a check needs none.
func (f *packFile) withoutExamples() []byte {
	text := f.text()
	head, examples, found := bytes.Cut(text, []byte("\nexamples:"))
	for line := range bytes.Lines(examples) {
		found = found && (line[0] < 'a' || line[0] > 'z')
	}
	if !found {
		return text
	}
	return text[:len(head)+1]
}

func (f *packFile) at(line int) string { return f.shown + ":" + strconv.Itoa(max(line, 1)) }

// text undoes what Windows editors do: other encodings, a byte-order mark and their line ends.
func (f *packFile) text() []byte {
	var from encoding.Encoding
	switch data := f.data; {
	case len(data) < 2:
	case data[0] == 0xFF && data[1] == 0xFE || data[1] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case data[0] == 0xFE && data[1] == 0xFF || data[0] == 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case !utf8.Valid(data):
		from = charmap.Windows1252
	}
	text := f.data
	if from != nil {
		text, _ = from.NewDecoder().Bytes(text) // these decoders mark what they cannot read, and do not fail
	}
	if text = bytes.TrimPrefix(text, []byte("\uFEFF")); bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
}

func (f *packFile) sameAs(other *packFile) bool {
	return other != nil && bytes.Equal(bytes.TrimSpace(f.text()), bytes.TrimSpace(other.text()))
}

// lineOf finds the first line that holds some text, for faults in values that do not carry their own line.
func (f *packFile) lineOf(text string) string {
	before, _, found := bytes.Cut(f.text(), []byte(text))
	if !found {
		return f.at(1)
	}
	return f.at(1 + bytes.Count(before, []byte("\n")))
}

func (f *packFile) decode(into any) error {
	tree, err := f.tree()
	if err == nil {
		err = tree.Decode(into)
	}
	return f.placed(err)
}

func (f *packFile) placed(err error) error {
	if fault, ok := errors.AsType[*document.Error](err); ok {
		return formula.At(f.at(fault.Line), err)
	}
	return formula.At(f.at(1), err)
}

// in lists the files directly in one of the pack's folders.
func (p packFiles) in(folder string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(p)), func(name string) bool { return path.Dir(name) != folder })
}

// A source is one pack before it is compiled.
type source struct {
	id string
	// files are those in force: the built-in ones, if any, with the user's laid over them.
	files packFiles
	// builtIn is nil for a user's own pack.
	builtIn, users packFiles
	// earlierValues are the user's copies of the earlier pack's values files.
	earlierValues packFiles
	// addedFields holds the fields that the user added to a copy of the earlier pack's.
	addedFields *packFile
	spec        packSpec
	// warnings say what of the user's has less effect than they may think.
	warnings []string
}

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

var builtInFiles = sync.OnceValues(readBuiltIn)

func readBuiltIn() (map[string]packFiles, error) {
	folder, err := fs.Sub(builtIn, "packs")
	if err != nil {
		return nil, err
	}
	return readPacks(folder)
}

// readPacks reads packs that come with the program, by id.
func readPacks(folder fs.FS) (map[string]packFiles, error) {
	packs := map[string]packFiles{}
	return packs, fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		id, inner, _ := strings.Cut(name, "/")
		if packs[id] == nil {
			packs[id] = packFiles{}
		}
		data, err := fs.ReadFile(folder, name)
		packs[id][inner] = newPackFile(name, data, false)
		return err
	})
}
