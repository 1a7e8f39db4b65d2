package load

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
	firstArchive []byte
	// The second release's values all still exist, so its files need only gain what has been added since.
	//
	//go:embed releases/second.zip
	secondArchive []byte
)

// FirstRelease and SecondRelease give the exported packs, by id.
var (
	FirstRelease  = sync.OnceValue(func() map[string]Files { return unpack(firstArchive, true) })
	SecondRelease = sync.OnceValue(func() map[string]Files { return unpack(secondArchive, false) })
)

func unpack(data []byte, first bool) map[string]Files {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		panic(err) // the archive is part of the program
	}
	packs, err := ReadPacks(archive)
	if err != nil {
		panic(err)
	}
	for _, files := range packs {
		for _, file := range files {
			file.FirstRelease = first
		}
	}
	return packs
}

// FirstRelease gives the files that the first release exported for a built-in pack.
func (s *Source) FirstRelease() Files {
	if s.BuiltIn == nil {
		return nil
	}
	return FirstRelease()[s.ID]
}

// isCurrent reports whether a file is an unedited export that today's built-in file can stand in for.
func (s *Source) isCurrent(name string, file *File) bool {
	return file.sameAs(s.BuiltIn[name]) || s.BuiltIn != nil && file.sameAs(SecondRelease()[s.ID][name])
}

func (s *Source) isUnedited(name string, file *File) bool {
	return s.isCurrent(name, file) || file.sameAs(s.FirstRelease()[name])
}

// MergedFiles declare what new rules depend on, so a user's older copy is merged with today's, not put in its place.
var MergedFiles = []string{"pack.yaml", "fields.yaml", "layout.yaml"}

// layOverBuiltIn lays the user's files over the built-in ones.
func (s *Source) layOverBuiltIn() error {
	if s.BuiltIn == nil {
		s.files = s.Users
		return nil
	}
	s.files, s.FirstReleaseValues = maps.Clone(s.BuiltIn), Files{}
	maps.DeleteFunc(s.Users, s.isCurrent)
	for name, file := range Sorted(s.Users) {
		if err := s.layOver(name, file); err != nil {
			return err
		}
	}
	return nil
}

// layOver puts one of the user's files in force, allowing for the release that it was exported from.
func (s *Source) layOver(name string, file *File) (err error) {
	first, later := s.FirstRelease()[name], s.BuiltIn[name]
	if second := SecondRelease()[s.ID][name]; second != nil && !second.sameAs(later) &&
		sharedLines(file, second) >= sharedLines(file, later) {
		later = second
	}
	isValues, isMerged := path.Dir(name) == "values", slices.Contains(MergedFiles, name)
	file.Own, file.Unedited = later == nil && first == nil, file.sameAs(first)
	file.FirstRelease = first != nil && !first.sameAs(later) && sharedLines(file, first) > sharedLines(file, later)
	switch {
	case file.FirstRelease && isMerged:
		s.files[name], err = s.merge(name, first, file)
	case file.FirstRelease && isValues:
		s.FirstReleaseValues[name] = file
	case isValues && first == nil && later != nil && !declaresMostOf(file, later):
		// The user's own file had this name before the pack had.
		file.Own, s.files[Stem(name)+" (own).yaml"] = true, file
	case later != s.BuiltIn[name] && (isMerged || isValues):
		s.files[name], err = s.merge(name, later, file)
	default:
		s.files[name] = file
	}
	if isValues && first != nil && first.sameAs(later) {
		// The file could be from either release, so it serves the formulas of both.
		twin := *file
		twin.FirstRelease, s.FirstReleaseValues[name] = true, &twin
	}
	return err
}

// sharedLines measures how much a user's file resembles another, to tell which release it was exported from.
// It counts the other's lines that the user's file has, less those that it lacks.
func sharedLines(file, other *File) (count int) {
	if other == nil {
		return -len(file.Data) << 8
	}
	lines := map[string]bool{}
	for line := range strings.Lines(string(file.Text())) {
		lines[strings.TrimSpace(line)] = true
	}
	for line := range strings.Lines(string(other.Text())) {
		if lines[strings.TrimSpace(line)] {
			count++
		} else {
			count--
		}
	}
	return count
}

func declaresMostOf(file, other *File) bool {
	mine, theirs := Declarations(file), Declarations(other)
	shared := slices.DeleteFunc(slices.Clone(theirs), func(d Declaration) bool { return !slices.Contains(mine, d) })
	return 2*len(shared) > len(theirs)
}

// merge carries the user's changes to an exported file over to today's version of it.
func (s *Source) merge(name string, exported, file *File) (*File, error) {
	var trees [3]*document.Node
	for i, version := range []*File{exported, file, s.BuiltIn[name]} {
		var err error
		if version == nil {
			continue
		}
		if trees[i], err = version.Tree(); err != nil {
			return nil, version.withLine(err)
		}
	}
	before, mine, today := trees[0], trees[1], trees[2]
	if name == "fields.yaml" && mine.Kind == document.Map {
		var added *document.Node
		mine, added = splitFields(before, mine)
		s.AddedFields = file.withTree(added)
		s.AddedFields.Own = true
	}
	depth := math.MaxInt
	if path.Dir(name) == "values" {
		depth = 2 // a level, then a value: two edits of one formula cannot be mixed
	}
	return file.withTree(document.Merge(before, mine, today, depth)), nil
}

func (f *File) withTree(tree *document.Node) *File {
	copied := *f
	if tree == nil {
		tree = &document.Node{}
	}
	copied.FirstRelease, copied.Tree = false, func() (*document.Node, error) { return tree, nil }
	return &copied
}

// splitFields separates the fields that were exported from those that the user added. Today's pack may have taken the
// name of one of the user's, and the two must not then be merged.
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

// WithFirstReleaseRules gives a pack's files with the first release's version of each that reads values. A user's
// changes to that release's values would otherwise have no effect.
func (s *Source) WithFirstReleaseRules() Files {
	files := maps.Clone(s.files)
	for name, file := range s.FirstRelease() {
		readsValues := path.Dir(name) == "checks" ||
			slices.Contains([]string{"notes.yaml", "report.yaml", "fixes.yaml"}, name)
		if mine := files[name]; readsValues && (mine == nil || !mine.Users) {
			files[name] = file
		} else if readsValues && s.isCurrent(name, file) {
			twin := *mine
			twin.FirstRelease = true
			files[name] = &twin
		}
	}
	return files
}
