package find

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/klauspost/compress/zip"
	"golang.org/x/text/encoding/charmap"
)

// reopened reads a file without holding it open, since a batch may have more archives than the system has handles.
type reopened string

func (name reopened) ReadAt(buffer []byte, offset int64) (int, error) {
	file, err := os.Open(string(name))
	if err != nil {
		return 0, err
	}
	defer func() { _ = file.Close() }()
	return file.ReadAt(buffer, offset)
}

// archive lists the entries of a zip file. Nothing is ever unpacked to disk.
func (s *search) archive(onDisk, prefix string) {
	entries, err := s.openArchive(onDisk)
	if err != nil {
		s.fail(cmp.Or(prefix, filepath.Base(onDisk)), onDisk, err)
		return
	}
	before, limits := len(s.inputs), s.Limits
	for _, entry := range entries {
		name := path.Join(prefix, entry.Name)
		switch why := s.whyPassed(entry.Name); {
		case why != "":
			s.passed = append(s.passed, Passed{Name: name, Why: why})
		case kindOf(entry.Name) == archiveFile:
			s.fail(name, onDisk, errors.New("an archive within an archive is not opened; unpack it first"))
		case entry.Flags&1 != 0:
			s.fail(name, onDisk, errors.New("the archive is password-protected; unpack it first"))
		default:
			load := func() ([]byte, error) { return loadEntry(entry, limits) }
			s.take(Input{Name: name, Path: onDisk, Found: true, Load: load})
		}
	}
	switch name := cmp.Or(prefix, filepath.Base(onDisk)); {
	case len(entries) == 0:
		s.passed = append(s.passed, Passed{Name: name, Why: "an empty archive"})
	case len(s.inputs) == before:
		s.passed = append(s.passed, Passed{Name: name, Why: "an archive with no workbook or CSV file"})
	}
}

func (s *search) openArchive(onDisk string) ([]*zip.File, error) {
	info, err := os.Stat(onDisk)
	if err != nil {
		return nil, err
	}
	if limits := s.Limits.For(true); info.Size() > limits.FileBytes {
		return nil, TooLarge(limits)
	}
	archive, err := zip.NewReader(reopened(onDisk), info.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, fmt.Errorf("the archive is damaged: %w", err)
	}
	entries := slices.DeleteFunc(archive.File, func(entry *zip.File) bool { return entry.FileInfo().IsDir() })
	var unpacked uint64
	for _, entry := range entries {
		if !utf8.ValidString(entry.Name) {
			entry.Name, _ = charmap.CodePage437.NewDecoder().String(entry.Name)
		}
		entry.Name = confine(entry.Name)
		// An entry over the limit for one file is refused on its own, unread, so it does not count against the rest.
		limit := s.Limits.For(kindOf(entry.Name) == printedFile).FileBytes
		if s.whyPassed(entry.Name) == "" && entry.UncompressedSize64 <= uint64(limit) {
			unpacked += entry.UncompressedSize64
		}
	}
	if unpacked > uint64(s.Limits.UnpackedBytes) {
		return nil, fmt.Errorf("the archive unpacks to more than the limit of %d MB; unpack it first, or raise "+
			"--max-unpacked-mb", s.Limits.UnpackedBytes>>20)
	}
	slices.SortStableFunc(entries, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	return entries, nil
}

// confine makes an entry's name a relative path that cannot lead out of a folder, on any system.
func confine(name string) string {
	if len(name) > 1 && name[1] == ':' {
		name = name[2:]
	}
	return path.Clean("/" + strings.NewReplacer(`\`, "/", ":", "_").Replace(name))[1:]
}

func loadEntry(entry *zip.File, limits Limits) ([]byte, error) {
	source, err := entry.Open()
	if err != nil {
		return nil, fmt.Errorf("it cannot be unpacked: %w", err)
	}
	defer func() { _ = source.Close() }()
	return readLimited(source, int64(entry.UncompressedSize64), limits.For(kindOf(entry.Name) == printedFile))
}
