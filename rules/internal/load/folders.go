package load

import (
	"bytes"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest"
)

// localPack is the prefix of the ids of rules that stand loose in a user's folder.
const localPack = "local"

type looseRule struct {
	name string
	file *File
}

// deepest bounds a walk through folders, which links could otherwise make endless.
const deepest = 12

// addFolder takes a pack, a folder of packs, or loose rules.
func (l *Library) addFolder(dir string, depth int) (found bool, err error) {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() && IsYAML(dir) {
		return true, l.addLoose(dir)
	}
	names, err := entriesOf(dir, depth)
	if err != nil {
		return false, err
	}
	if s, err := l.packAt(dir, names); err != nil {
		return false, err
	} else if s != nil {
		return true, s.addFolder(dir)
	}
	for _, name := range names {
		name, holds := filepath.Join(dir, name), true
		switch info, failed := os.Stat(name); {
		case failed != nil:
			err = fmt.Errorf("--rules: %w", failed)
		case info.IsDir():
			holds, err = l.addFolder(name, depth+1)
		case IsYAML(name):
			err = l.addLoose(name)
		case l.isList(info):
			holds = false
		case strings.EqualFold(filepath.Ext(name), ".csv") || l.namesATable(name):
			err = fmt.Errorf("%s: a table must stand in the tables folder of its pack", name)
		default:
			holds, err = false, refuseLookalike(name, false)
		}
		if found = found || holds; err != nil {
			return false, err
		}
	}
	return found, nil
}

func (l *Library) isList(info os.FileInfo) bool {
	return slices.ContainsFunc(l.listFiles, func(name string) bool {
		list, err := os.Stat(name)
		return err == nil && os.SameFile(list, info)
	})
}

// entriesOf lists a folder, less what systems and editors leave there.
func entriesOf(dir string, depth int) (names []string, err error) {
	if depth > deepest {
		return nil, fmt.Errorf("--rules: %s lies too many folders deep", dir)
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, fmt.Errorf("--rules: %w", err)
	}
	for _, entry := range entries {
		name := entry.Name()
		original := backupEnding.ReplaceAllString(name, "")
		isBackup := original != name && slices.ContainsFunc(entries, func(e os.DirEntry) bool {
			return e.Name() == original
		})
		if !isBackup && !clutter.MatchString(name) {
			names = append(names, name)
		}
	}
	return names, nil
}

var (
	clutter      = regexp.MustCompile(`(?i)^(\.|~\$|__MACOSX$|(readme|licen[cs]e|changelog)(\.(txt|md))?$)`)
	backupEnding = regexp.MustCompile(`(?i)(~|\.(bak|orig|old|tmp))$`)
	// packEnding is the ending of a pack's file with something after it, as in ".csv.txt" or ".yaml - Copy".
	packEnding = regexp.MustCompile(`(?i)\.(csv|tsv|ya?ml)\b.`)
	ruleLine   = regexp.MustCompile(`(?m)^[\s{]*"?(each|require|at_least|at_most|formula|look_up)"?:`)
	headerRow  = regexp.MustCompile(`^"?\w+"?([,;\t]"?\w+"?)+\n`)
)

func hasEnding(name string, endings ...string) bool {
	return slices.Contains(endings, strings.ToLower(path.Ext(name)))
}

// IsYAML judges a file by its name.
func IsYAML(name string) bool { return hasEnding(name, ".yaml", ".yml") }

func isTable(name string) bool { return hasEnding(name, ".csv", ".tsv", ".xlsx", ".xlsm") }

// namesATable reports whether a file is called after a built-in table, whatever its ending.
func (l *Library) namesATable(name string) bool {
	return slices.ContainsFunc(l.sources, func(s *Source) bool { return s.namesATable(name) })
}

func (s *Source) namesATable(name string) bool {
	first, _, _ := strings.Cut(filepath.Base(name), ".")
	return !isProse(name) && s.BuiltIn["tables/"+strings.ToLower(first)+".csv"] != nil
}

// isProse is true of the documents and pictures that people keep beside their rules.
func isProse(name string) bool {
	return hasEnding(name, ".md", ".pdf", ".doc", ".docx", ".html", ".png", ".jpg", ".jpeg")
}

// refuseLookalike refuses a file that will not be read but resembles a rule or a table, since its author believes
// that it is in force.
func refuseLookalike(name string, amongTables bool) error {
	if isProse(name) {
		return nil
	}
	alike := packEnding.MatchString(filepath.Base(name)) ||
		amongTables && hasEnding(name, ".xls", ".xlsb", ".ods", ".numbers")
	if info, err := os.Stat(name); !alike && err == nil && info.Mode().IsRegular() && info.Size() < 1<<20 {
		file, err := readUsersFile(name)
		if err != nil {
			return err
		}
		text := file.Text()
		alike = bytes.IndexByte(text, 0) < 0 && (ruleLine.Match(text) || amongTables && headerRow.Match(text))
	}
	if !alike {
		return nil
	}
	return unreadFile(name)
}

func unreadFile(name string) error {
	return fmt.Errorf("%s:1: this looks like a rule or a table, but would not be read; "+
		"a rule ends in .yaml, and a table in .csv or .xlsx", filepath.ToSlash(name))
}

// packAt gives the pack that a folder holds, if it has a pack.yaml or is named after a pack whose files it replaces.
func (l *Library) packAt(dir string, names []string) (*Source, error) {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	id := filepath.Base(absolute)
	if at := slices.IndexFunc(l.sources, func(s *Source) bool { return strings.EqualFold(s.ID, id) }); at >= 0 {
		return l.sources[at], nil
	}
	isSpec := func(name string) bool { return IsYAML(name) && strings.EqualFold(Stem(name), "pack") }
	if !slices.ContainsFunc(names, isSpec) {
		return nil, nil
	}
	l.sources = append(l.sources, &Source{ID: id, Users: Files{}})
	return l.sources[len(l.sources)-1], nil
}

func readUsersFile(name string) (*File, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, fmt.Errorf("--rules: %w", err)
	}
	return newFile(filepath.ToSlash(filepath.Clean(name)), data, true), nil
}

func (l *Library) addLoose(name string) error {
	file, err := readUsersFile(name)
	l.loose = append(l.loose, looseRule{name: Stem(filepath.Base(name)), file: file})
	return err
}

// addFolder reads a user's folder over whatever the pack already holds, file by file.
func (s *Source) addFolder(dir string) error {
	found := Files{}
	if err := s.walk(dir, "", found); err != nil {
		return err
	}
	for name, file := range Sorted(found) {
		if old := s.Users[name]; old != nil && !old.sameAs(file) && !s.isUnedited(name, old) {
			s.Warnings = append(s.Warnings, fmt.Sprintf("%s is not used, because %s takes its place.", old.Shown,
				file.Shown))
		}
		s.Users[name] = file
	}
	return nil
}

func (s *Source) walk(dir, inner string, found Files) error {
	names, err := entriesOf(filepath.Join(dir, inner), strings.Count(inner, "/"))
	for i := 0; i < len(names) && err == nil; i++ {
		name := path.Join(inner, names[i])
		full := filepath.Join(dir, name)
		switch info, failed := os.Stat(full); {
		case failed != nil:
			err = fmt.Errorf("--rules: %w", failed)
		case info.IsDir():
			err = s.walk(dir, name, found)
		case IsYAML(name) || hasEnding(name, ".csv") || isTable(name) && strings.EqualFold(inner, "tables"):
			err = s.addFile(full, name, found)
		case s.namesATable(name):
			err = unreadFile(full)
		default:
			err = refuseLookalike(full, strings.EqualFold(inner, "tables"))
		}
	}
	return err
}

var topFiles = []string{
	"pack.yaml", "fields.yaml", "layout.yaml", "notes.yaml", "report.yaml",
	"fixes.yaml", "envelope.yaml", "drawing.yaml", "example.csv",
}

// addFile files a user's file under the path that it stands for, whatever the case or the ending that it was saved
// with.
func (s *Source) addFile(full, name string, found Files) error {
	file, err := readUsersFile(full)
	if err != nil {
		return err
	}
	dir, ending := strings.ToLower(path.Dir(name)), ".csv"
	if IsYAML(name) {
		ending = ".yaml"
	}
	name = path.Join(dir, Stem(path.Base(name))+ending)
	if lower := strings.ToLower(name); s.BuiltIn[lower] != nil || dir == "." {
		name = lower
	}
	// A misplaced rule that was quietly ignored would be a false pass.
	if !slices.Contains(topFiles, name) && !slices.Contains([]string{"checks.yaml", "values.yaml", "tables.csv"},
		dir+ending) {
		return fmt.Errorf("%s: a pack has no such file; rules go in checks/, values in values/ and tables in tables/",
			file.At(1))
	}
	// A table that was saved as a workbook beside its export takes the place of that export.
	switch other := found[name]; {
	case other == nil || s.isUnedited(name, other):
		found[name] = file
	case !s.isUnedited(name, file):
		return fmt.Errorf("%s: %s stands for the same file; keep one of them", file.At(1), other.Shown)
	}
	return nil
}

// warnOfNamesakes says so where a user's pack goes by a name that leads to another pack, as a renamed export does.
func (l *Library) warnOfNamesakes() {
	for _, s := range l.sources {
		if s.BuiltIn != nil || !s.isStandard() {
			continue
		}
		for _, other := range l.sources[:slices.Index(l.sources, s)] {
			shared := func(name string) bool {
				return slices.ContainsFunc(other.names(), func(known string) bool {
					return ingest.SameName(known, name)
				})
			}
			if other.isStandard() && s.Spec.Uses.Text == "" && slices.ContainsFunc(s.names(), shared) {
				other.Warnings = append(other.Warnings, fmt.Sprintf(
					"Your pack %s shares a name with %s, but was not used for this plan. To replace files of %[2]s, "+
						"call the folder %[2]s.", s.ID, other.ID))
			}
		}
	}
}
