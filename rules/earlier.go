package rules

import (
	"archive/zip"
	"bytes"
	_ "embed"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"bracecheck/rules/internal/document"
)

// earlierArchive is what "rules export" wrote in the first release. Users keep such folders, whole or in part, and
// their formulas name values that have since been renamed or removed. Those files therefore run on the values of their
// own day, beside the rules that have been added.
//
//go:embed earlier.zip
var earlierArchive []byte

var earlierFiles = sync.OnceValue(func() map[string]packFiles {
	archive, err := zip.NewReader(bytes.NewReader(earlierArchive), int64(len(earlierArchive)))
	if err != nil {
		panic(err) // the archive is part of the program
	}
	packs, err := readPacks(archive)
	if err != nil {
		panic(err)
	}
	for _, files := range packs {
		for _, file := range files {
			file.earlier = true
		}
	}
	return packs
})

// earlier gives the files that a built-in pack used to have.
func (s *source) earlier() packFiles {
	if s.builtIn == nil {
		return nil
	}
	return earlierFiles()[s.id]
}

func (s *source) isUnedited(name string, file *packFile) bool {
	return file.sameAs(s.builtIn[name]) || file.sameAs(s.earlier()[name])
}

// mergedFiles declare what new rules depend on, so a user's earlier copy is merged with today's, not put in its place.
var mergedFiles = []string{"pack.yaml", "fields.yaml", "layout.yaml"}

// settle lays the user's files over the built-in ones.
func (s *source) settle() error {
	if s.builtIn == nil {
		s.files = s.users
		return nil
	}
	s.files, s.earlierValues = maps.Clone(s.builtIn), packFiles{}
	maps.DeleteFunc(s.users, func(name string, file *packFile) bool { return file.sameAs(s.builtIn[name]) })
	for name, file := range sorted(s.users) {
		today, before := s.builtIn[name], s.earlier()[name]
		isValues := path.Dir(name) == "values"
		file.own, file.unedited = today == nil && before == nil, file.sameAs(before)
		file.earlier = before != nil && !before.sameAs(today) && sharedLines(file, before) > sharedLines(file, today)
		switch {
		case file.earlier && slices.Contains(mergedFiles, name):
			if err := s.merge(name, file); err != nil {
				return err
			}
		case file.earlier && isValues:
			s.earlierValues[name] = file
		case isValues && before == nil && today != nil && !declaresMostOf(file, today):
			// The user's own file had this name before the pack had.
			file.own, s.files[stem(name)+" (own).yaml"] = true, file
		case isValues && before != nil && before.sameAs(today):
			twin := *file
			twin.earlier = true
			s.files[name], s.earlierValues[name] = file, &twin
		default:
			s.files[name] = file
		}
	}
	return nil
}

// sharedLines counts the lines of a user's file that another has, less those of the other that it lacks.
func sharedLines(file, other *packFile) (count int) {
	if other == nil {
		return -len(file.data) << 8
	}
	lines := map[string]bool{}
	for line := range strings.Lines(string(file.text())) {
		lines[strings.TrimSpace(line)] = true
	}
	for line := range strings.Lines(string(other.text())) {
		if lines[strings.TrimSpace(line)] {
			count++
		} else {
			count--
		}
	}
	return count
}

func declaresMostOf(file, other *packFile) bool {
	mine, theirs := declarations(file), declarations(other)
	shared := slices.DeleteFunc(slices.Clone(theirs), func(d declaration) bool { return !slices.Contains(mine, d) })
	return 2*len(shared) > len(theirs)
}

// merge carries the user's changes to an earlier file over to today's.
func (s *source) merge(name string, file *packFile) error {
	var trees [3]*document.Node
	for i, version := range []*packFile{s.earlier()[name], file, s.builtIn[name]} {
		var err error
		if version == nil {
			continue
		}
		if trees[i], err = version.tree(); err != nil {
			return version.placed(err)
		}
	}
	before, mine, today := trees[0], trees[1], trees[2]
	if name == "fields.yaml" && mine.Kind == document.Map {
		var added *document.Node
		mine, added = splitFields(before, mine)
		s.addedFields = file.withTree(added)
		s.addedFields.own = true
	}
	s.files[name] = file.withTree(document.Merge(before, mine, today))
	return nil
}

func (f *packFile) withTree(tree *document.Node) *packFile {
	copied := *f
	if tree == nil {
		tree = &document.Node{}
	}
	copied.earlier, copied.tree = false, func() (*document.Node, error) { return tree, nil }
	return &copied
}

// splitFields parts the fields that the earlier file had from those that the user added, whose names today's may use.
func splitFields(before, mine *document.Node) (kept, added *document.Node) {
	kept, added = &document.Node{Kind: document.Map, Keys: mine.Keys}, &document.Node{Kind: document.Map,
		Keys: mine.Keys}
	for _, level := range mine.Items {
		old, fresh := &document.Node{Kind: level.Kind, Line: level.Line}, &document.Node{Kind: document.Map}
		for at, key := range level.Keys {
			part := fresh
			if slices.ContainsFunc(before.Items,
				func(fields *document.Node) bool { return fields.Get(key.Text) != nil }) {
				part = old
			}
			part.Keys, part.Items = append(part.Keys, key), append(part.Items, level.Items[at])
		}
		kept.Items, added.Items = append(kept.Items, old), append(added.Items, fresh)
	}
	return kept, added
}

// withEarlierRules gives a pack's files with the earlier version of each that reads values, so that a user's changes
// to the earlier values take effect.
func (s *source) withEarlierRules() packFiles {
	files := maps.Clone(s.files)
	for name, file := range s.earlier() {
		readsValues := path.Dir(name) == "checks" ||
			slices.Contains([]string{"notes.yaml", "report.yaml", "fixes.yaml"}, name)
		if mine := files[name]; readsValues && (mine == nil || !mine.users) {
			files[name] = file
		} else if readsValues && file.sameAs(s.builtIn[name]) {
			twin := *mine
			twin.earlier = true
			files[name] = &twin
		}
	}
	return files
}
