package load

import (
	"bytes"
	"errors"
	"io/fs"
	"iter"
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

// Files are the files of one pack, by their paths within it.
type Files map[string]*File

// A File is one file of a pack. Those of the built-in packs are shared by all libraries, and never change.
type File struct {
	// Shown is the name that messages give it.
	Shown string
	Data  []byte
	// Users is set for a file that is not built in, and Own for such a file that replaces none.
	Users, Own bool
	// FirstRelease is set for a file that the first release exported, or a user's edit of one.
	// Unedited is set where the user's copy is exact.
	FirstRelease, Unedited bool

	// Tree gives the parsed file.
	Tree func() (*document.Node, error)
}

func newFile(shown string, data []byte, users bool) *File {
	f := &File{Shown: shown, Data: data, Users: users, Own: users}
	f.Tree = sync.OnceValues(func() (*document.Node, error) { return document.Parse(f.Text()) })
	return f
}

// At gives the file and a line, as an error message begins.
func (f *File) At(line int) string { return f.Shown + ":" + strconv.Itoa(max(line, 1)) }

// Text undoes what Windows editors do: other encodings, a byte-order mark and their line ends.
func (f *File) Text() []byte {
	var from encoding.Encoding
	switch data := f.Data; {
	case len(data) < 2:
	case data[0] == 0xFF && data[1] == 0xFE || data[1] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case data[0] == 0xFE && data[1] == 0xFF || data[0] == 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case !utf8.Valid(data):
		from = charmap.Windows1252
	}
	text := f.Data
	if from != nil {
		text, _ = from.NewDecoder().Bytes(text) // these decoders mark what they cannot read, and do not fail
	}
	if text = bytes.TrimPrefix(text, []byte("\uFEFF")); bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
}

func (f *File) sameAs(other *File) bool {
	return other != nil && bytes.Equal(bytes.TrimSpace(f.Text()), bytes.TrimSpace(other.Text()))
}

// LineOf finds the first line that holds some text, for faults in values that do not carry their own line.
func (f *File) LineOf(text string) string {
	before, _, found := bytes.Cut(f.Text(), []byte(text))
	if !found {
		return f.At(1)
	}
	return f.At(1 + bytes.Count(before, []byte("\n")))
}

// Decode fills a struct from the file. An error names its line.
func (f *File) Decode(into any) error {
	tree, err := f.Tree()
	if err == nil {
		err = tree.Decode(into)
	}
	return f.withLine(err)
}

func (f *File) withLine(err error) error {
	if fault, ok := errors.AsType[*document.Error](err); ok {
		return formula.At(f.At(fault.Line), err)
	}
	return formula.At(f.At(1), err)
}

// In lists the files directly in one of the pack's folders.
func (p Files) In(folder string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(p)), func(name string) bool { return path.Dir(name) != folder })
}

// A Source is one pack before it is compiled.
type Source struct {
	ID string
	// files are those in force: the built-in ones, if any, with the user's laid over them.
	files Files
	// BuiltIn is nil for a user's own pack.
	BuiltIn, Users Files
	// FirstReleaseValues are the user's copies of the first release's values files.
	FirstReleaseValues Files
	// AddedFields holds the fields that the user added to an exported fields.yaml.
	AddedFields *File
	Spec        packSpec
	// Warnings say what of the user's has less effect than they may think.
	Warnings []string
}

// Stem gives a name without its ending.
func Stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

// ReadPacks reads packs that come with the program, by id.
func ReadPacks(folder fs.FS) (map[string]Files, error) {
	packs := map[string]Files{}
	return packs, fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		id, inner, _ := strings.Cut(name, "/")
		if packs[id] == nil {
			packs[id] = Files{}
		}
		data, err := fs.ReadFile(folder, name)
		packs[id][inner] = newFile(name, data, false)
		return err
	})
}

// A Declaration is a field or a value of a level.
type Declaration struct{ Level, Name string }

// Declarations lists what a fields or values file declares. A fault in the file is reported when it is decoded.
func Declarations(file *File) []Declaration {
	tree, _ := file.Tree()
	return DeclarationsIn(tree)
}

// DeclarationsIn is Declarations for a part of a file, which may be nil.
func DeclarationsIn(levels *document.Node) (found []Declaration) {
	for i := 0; levels != nil && i < len(levels.Keys); i++ {
		for _, key := range levels.Items[i].Keys {
			found = append(found, Declaration{levels.Keys[i].Text, key.Text})
		}
	}
	return found
}

// Sorted yields a map in the order of its keys.
func Sorted[V any](items map[string]V) iter.Seq2[string, V] {
	return func(yield func(string, V) bool) {
		for _, key := range slices.Sorted(maps.Keys(items)) {
			if !yield(key, items[key]) {
				return
			}
		}
	}
}
