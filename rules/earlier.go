package rules

import (
	"archive/zip"
	"bytes"
	_ "embed"
	"maps"
	"math"
	"path"
	"slices"
	"strings"
	"sync"

	"bracecheck/rules/internal/document"
)

// These archives are what "rules export" wrote in each release. Users keep such folders, whole or in part.
var (
	// The first release's formulas name values that have since been renamed or removed. Its files therefore run on the
	// values of their own day, beside the rules that have been added.
	//
	//go:embed releases/first.zip
	firstRelease []byte
	// The second release's values all still exist, so its files need only gain what has been added since.
	//
	//go:embed releases/second.zip
	secondRelease []byte
)

var (
	earlierFiles = sync.OnceValue(func() map[string]packFiles { return unpack(firstRelease, true) })
	secondFiles  = sync.OnceValue(func() map[string]packFiles { return unpack(secondRelease, false) })
)

func unpack(data []byte, earlier bool) map[string]packFiles {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		panic(err) // the archive is part of the program
	}
	packs, err := readPacks(archive)
	if err != nil {
		panic(err)
	}
	for _, files := range packs {
		for _, file := range files {
			file.earlier = earlier
		}
	}
	return packs
}

// earlier gives the files that a built-in pack used to have.
func (s *source) earlier() packFiles {
	if s.builtIn == nil {
		return nil
	}
	return earlierFiles()[s.id]
}

// isCurrent reports whether a file is an unedited export that today's built-in file can stand in for.
func (s *source) isCurrent(name string, file *packFile) bool {
	return file.sameAs(s.builtIn[name]) || s.builtIn != nil && file.sameAs(secondFiles()[s.id][name])
}

func (s *source) isUnedited(name string, file *packFile) bool {
	return s.isCurrent(name, file) || file.sameAs(s.earlier()[name])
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
	maps.DeleteFunc(s.users, s.isCurrent)
	for name, file := range sorted(s.users) {
		if err := s.layOver(name, file); err != nil {
			return err
		}
	}
	return nil
}

// layOver puts one of the user's files in force, allowing for the release that it was exported from.
func (s *source) layOver(name string, file *packFile) (err error) {
	first, later := s.earlier()[name], s.builtIn[name]
	if second := secondFiles()[s.id][name]; second != nil && !second.sameAs(later) &&
		sharedLines(file, second) >= sharedLines(file, later) {
		later = second
	}
	isValues, isMerged := path.Dir(name) == "values", slices.Contains(mergedFiles, name)
	file.own, file.unedited = later == nil && first == nil, file.sameAs(first)
	file.earlier = first != nil && !first.sameAs(later) && sharedLines(file, first) > sharedLines(file, later)
	switch {
	case file.earlier && isMerged:
		s.files[name], err = s.merge(name, first, file)
	case file.earlier && isValues:
		s.earlierValues[name] = file
	case isValues && first == nil && later != nil && !declaresMostOf(file, later):
		// The user's own file had this name before the pack had.
		file.own, s.files[stem(name)+" (own).yaml"] = true, file
	case later != s.builtIn[name] && (isMerged || isValues):
		s.files[name], err = s.merge(name, later, file)
	default:
		s.files[name] = file
	}
	if isValues && first != nil && first.sameAs(later) {
		// The file could be from either release, so it serves the formulas of both.
		twin := *file
		twin.earlier, s.earlierValues[name] = true, &twin
	}
	return err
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

// merge carries the user's changes to an exported file over to today's version of it.
func (s *source) merge(name string, exported, file *packFile) (*packFile, error) {
	var trees [3]*document.Node
	for i, version := range []*packFile{exported, file, s.builtIn[name]} {
		var err error
		if version == nil {
			continue
		}
		if trees[i], err = version.tree(); err != nil {
			return nil, version.placed(err)
		}
	}
	before, mine, today := trees[0], trees[1], trees[2]
	if name == "fields.yaml" && mine.Kind == document.Map {
		var added *document.Node
		mine, added = splitFields(before, mine)
		s.addedFields = file.withTree(added)
		s.addedFields.own = true
	}
	depth := math.MaxInt
	if path.Dir(name) == "values" {
		depth = 2 // a level, then a value: two edits of one formula cannot be mixed
	}
	return file.withTree(document.Merge(before, mine, today, depth)), nil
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
		} else if readsValues && s.isCurrent(name, file) {
			twin := *mine
			twin.earlier = true
			files[name] = &twin
		}
	}
	return files
}
