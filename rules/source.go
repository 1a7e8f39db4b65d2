package rules

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

//go:embed packs
var builtIn embed.FS

// localPack is the prefix of the ids of rules that stand loose in a user's folder.
const localPack = "local"

// A packFile is one file of a pack.
type packFile struct {
	// shown is the name that messages give it.
	shown string
	data  []byte
	// users is set for a file that is not built in.
	users bool
}

func (f *packFile) at(line int) string { return f.shown + ":" + strconv.Itoa(max(line, 1)) }

// text undoes what Windows editors add.
func (f *packFile) text() []byte {
	return bytes.ReplaceAll(bytes.TrimPrefix(f.data, []byte("\uFEFF")), []byte("\r\n"), []byte("\n"))
}

// lineOf finds the first line that holds some text, for faults in values that do not carry their own line.
func (f *packFile) lineOf(text string) string {
	before, _, found := bytes.Cut(f.data, []byte(text))
	if !found {
		return f.at(1)
	}
	return f.at(1 + bytes.Count(before, []byte("\n")))
}

// A source is the files of one pack, by their paths within it.
type source struct {
	id    string
	files map[string]*packFile
	spec  packSpec
}

// in lists the files directly in one of the pack's folders.
func (s *source) in(folder string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(s.files)), func(name string) bool { return path.Dir(name) != folder })
}

var topFiles = []string{"pack.yaml", "fields.yaml", "layout.yaml", "notes.yaml", "report.yaml", "fixes.yaml", "envelope.yaml", "example.csv"}

// add reads a folder over whatever the pack already holds, file by file.
func (s *source) add(folder fs.FS, shownAs string, users bool) error {
	return fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return fmt.Errorf("%s: %w", shownAs, err)
		case name != "." && strings.HasPrefix(entry.Name(), ".") && entry.IsDir():
			return fs.SkipDir
		case entry.IsDir() || strings.HasPrefix(entry.Name(), ".") || !isYAML(name) && path.Ext(name) != ".csv":
			return nil
		}
		data, err := fs.ReadFile(folder, name)
		if err != nil {
			return fmt.Errorf("%s: %w", shownAs, err)
		}
		file := &packFile{shown: path.Join(filepath.ToSlash(shownAs), name), data: data, users: users}
		if isYAML(name) {
			name = stem(name) + ".yaml"
		}
		// A misplaced rule that was quietly ignored would be a false pass.
		dir := path.Dir(name)
		if !slices.Contains(topFiles, name) && (dir != "checks" && dir != "values" || !isYAML(name)) && (dir != "tables" || isYAML(name)) {
			return fmt.Errorf("%s: a pack has no such file; rules go in checks/, values in values/ and CSV tables in tables/", file.at(1))
		}
		if old := s.files[name]; old == nil || !bytes.Equal(old.data, data) {
			s.files[name] = file
		}
		return nil
	})
}

func isYAML(name string) bool { return path.Ext(name) == ".yaml" || path.Ext(name) == ".yml" }

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

func (l *Library) sourceFor(id string) *source {
	if at := slices.IndexFunc(l.sources, func(s *source) bool { return s.id == id }); at >= 0 {
		return l.sources[at]
	}
	l.sources = append(l.sources, &source{id: id, files: map[string]*packFile{}})
	return l.sources[len(l.sources)-1]
}

func (l *Library) addBuiltIn() error {
	entries, err := builtIn.ReadDir("packs")
	if err != nil {
		return err
	}
	for _, entry := range entries {
		folder, err := fs.Sub(builtIn, "packs/"+entry.Name())
		if err != nil {
			return err
		}
		if err := l.sourceFor(entry.Name()).add(folder, entry.Name(), false); err != nil {
			return err
		}
	}
	return nil
}

// addFolder takes a pack, a folder of packs, or loose rules.
func (l *Library) addFolder(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		if info, statErr := os.Stat(dir); statErr == nil && !info.IsDir() && isYAML(dir) {
			return l.addLoose(dir)
		}
		return fmt.Errorf("--rules: %w", err)
	}
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	if l.isPack(absolute, entries) {
		return l.sourceFor(filepath.Base(absolute)).add(os.DirFS(dir), dir, true)
	}
	found := false
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		info, err := os.Stat(name)
		switch {
		case err != nil:
		case strings.HasPrefix(entry.Name(), "."):
			continue
		case info.IsDir():
			err = l.addFolder(name)
		case isYAML(name):
			err = l.addLoose(name)
		case filepath.Ext(name) == ".csv":
			err = fmt.Errorf("%s: a table must stand in the tables folder of its pack", name)
		default:
			continue
		}
		if found = true; err != nil {
			return err
		}
	}
	if !found {
		return fmt.Errorf("--rules: %s holds no rules or packs", dir)
	}
	return nil
}

// isPack is true of a folder with a pack.yaml, or one named after a pack that holds replacements for its files.
func (l *Library) isPack(dir string, entries []fs.DirEntry) bool {
	return slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return isYAML(entry.Name()) && stem(entry.Name()) == "pack" }) ||
		slices.ContainsFunc(l.sources, func(s *source) bool { return s.id == filepath.Base(dir) })
}

func (l *Library) addLoose(name string) error {
	data, err := os.ReadFile(name)
	if err != nil {
		return fmt.Errorf("--rules: %w", err)
	}
	l.loose = append(l.loose, looseRule{name: stem(filepath.Base(name)), file: &packFile{shown: filepath.ToSlash(name), data: data, users: true}})
	return nil
}

type looseRule struct {
	name string
	file *packFile
}

// Export writes a pack's files into dir/ID, to be edited and passed back through Options.Dirs. It overwrites nothing.
func (l *Library) Export(name, dir string) (written string, err error) {
	s, err := l.find(name)
	if err != nil {
		return "", err
	}
	written = filepath.Join(dir, s.id)
	if _, err := os.Lstat(written); err == nil {
		return "", fmt.Errorf("%s already exists; choose another folder", written)
	}
	for inner, file := range s.files {
		target := filepath.Join(written, filepath.FromSlash(inner))
		if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
			return "", err
		}
		if err := os.WriteFile(target, file.data, 0o644); err != nil {
			return "", err
		}
	}
	return written, nil
}
