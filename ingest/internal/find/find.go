// Package find looks for plan files in folders and archives.
package find

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// Limits bound the size of a file, and of an archive once unpacked.
type Limits struct{ FileBytes, PDFBytes, UnpackedBytes int64 }

// For gives the limits of one file. A PDF, or an archive that may hold one, can be larger than a spreadsheet.
func (l Limits) For(isPDF bool) Limits {
	if isPDF {
		l.FileBytes = max(l.FileBytes, l.PDFBytes)
	}
	return l
}

// TooLarge refuses a file that is past the limit.
func TooLarge(limits Limits) error {
	return fmt.Errorf("the file is larger than the limit of %d MB; split it, or raise --max-file-mb",
		limits.FileBytes>>20)
}

// Input is a file that should hold plans. Package ingest's types of the same names document the members.
type Input struct {
	Name         string
	Root, Within string
	Path         string
	Found        bool
	Load         func() ([]byte, error)
}

// Passed is a file that was found and deliberately not read.
type Passed struct{ Name, Why string }

// UnopenedPDF is the reason given for each PDF that is passed over only because Finder.PDFs is not set.
const UnopenedPDF = "a PDF, which is opened only with --pdf"

// Finder looks for plan files.
type Finder struct {
	Limits  Limits
	Exclude func(path string, folder bool) string
	PDFs    bool
}

type search struct {
	Finder
	inputs []Input
	passed []Passed
	// seen holds the real paths already taken, so that a file reached twice is checked once.
	seen map[string]bool
	// hasSpreadsheet is set once a file other than a PDF has been taken.
	hasSpreadsheet bool
}

// Find searches files, folders and zip archives, in a fixed order. It fails only if a path does not exist;
// whatever else cannot be read becomes an Input whose Load says why.
func (f Finder) Find(paths []string) ([]Input, []Passed, error) {
	paths, err := expand(paths)
	if err != nil {
		return nil, nil, err
	}
	s := f.search(paths)
	if !s.hasSpreadsheet && slices.ContainsFunc(s.passed, func(p Passed) bool { return p.Why == UnopenedPDF }) {
		f.PDFs = true
		s = f.search(paths)
	}
	return s.inputs, s.passed, nil
}

func (f Finder) search(paths []string) *search {
	s := &search{Finder: f, seen: map[string]bool{}}
	var roots []string
	for _, root := range paths {
		info, err := os.Stat(root)
		before, prefix := len(s.inputs), root
		switch {
		case err != nil:
			s.fail(filepath.Base(root), root, err)
		case info.IsDir():
			s.folder(root, realPath(root), "", nil)
		case kindOf(root) == archiveFile:
			s.archive(root, "")
		default:
			s.file(root, realPath(root), filepath.Base(root), false)
			prefix = filepath.Dir(root)
		}
		for range s.inputs[before:] {
			roots = append(roots, prefix)
		}
	}
	distinguish(s.inputs, roots)
	return s
}

func realPath(name string) string {
	// EvalSymlinks leaves a Windows junction as it is.
	if target, err := os.Readlink(name); err == nil && filepath.IsAbs(target) {
		name = target
	}
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		name = resolved
	}
	if absolute, err := filepath.Abs(name); err == nil {
		return absolute
	}
	return name
}

// distinguish puts the folder in front of names that two inputs share.
func distinguish(inputs []Input, roots []string) {
	uses := map[string]int{}
	for _, input := range inputs {
		uses[input.Name]++
	}
	taken, root := map[string]bool{}, ""
	for i := range inputs {
		name := inputs[i].Name
		if i == 0 || roots[i] != roots[i-1] {
			root = filepath.Base(realPath(roots[i]))
		}
		inputs[i].Root, inputs[i].Within = root, name
		if uses[name] > 1 {
			name = path.Join(root, name)
		}
		extension := path.Ext(name)
		for n, stem := 2, strings.TrimSuffix(name, extension); taken[name]; n++ {
			name = fmt.Sprintf("%s (%d)%s", stem, n, extension)
		}
		inputs[i].Name, taken[name] = name, true
	}
}

type fileKind int

const (
	otherFile fileKind = iota
	litter
	spreadsheetFile
	archiveFile
	printedFile
)

func kindOf(name string) fileKind {
	name = filepath.ToSlash(name)
	base := path.Base(name)
	if strings.HasPrefix(base, "~$") || strings.HasPrefix(base, "._") || strings.HasPrefix(base, ".~lock") ||
		strings.Contains("/"+name+"/", "/__MACOSX/") {
		return litter
	}
	switch strings.ToLower(path.Ext(base)) {
	case ".xlsx", ".xlsm", ".csv", ".tsv", ".xls", ".xlsb", ".ods":
		return spreadsheetFile
	case ".zip":
		return archiveFile
	case ".pdf":
		return printedFile
	}
	return otherFile
}

// whyPassed says why a file found by searching is not read, or "" if it is.
func (s *search) whyPassed(name string) string {
	switch kind := kindOf(name); {
	case kind == litter:
		return "a lock file or system file"
	case kind == otherFile:
		return "not a workbook or CSV file"
	case kind == printedFile && !s.PDFs:
		return UnopenedPDF
	}
	return ""
}

func (s *search) take(input Input) {
	s.inputs = append(s.inputs, input)
	s.hasSpreadsheet = s.hasSpreadsheet || kindOf(input.Name) != printedFile
}

func (s *search) fail(name, onDisk string, cause error) {
	s.inputs = append(s.inputs, Input{Name: name, Path: onDisk, Load: func() ([]byte, error) {
		return nil, unreadable(cause)
	}})
}

// unreadable drops the path from a system error, since reports name the file themselves.
func unreadable(err error) error {
	var onPath *fs.PathError
	if errors.As(err, &onPath) {
		return fmt.Errorf("it cannot be read: %w", onPath.Err)
	}
	return err
}

func (s *search) folder(dir, resolved, name string, above []fs.FileInfo) {
	self, err := os.Stat(dir)
	if err == nil && slices.ContainsFunc(above, func(outer fs.FileInfo) bool { return os.SameFile(outer, self) }) {
		s.fail(name, dir, errors.New("this link leads back to a folder that contains it"))
		return
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		s.fail(path.Join(name, "."), dir, err)
		return
	}
	for _, entry := range entries {
		onDisk, target, inner := filepath.Join(dir, entry.Name()), filepath.Join(resolved, entry.Name()),
			path.Join(name, entry.Name())
		mode := entry.Type()
		// Windows calls its junctions irregular, and also files that a cloud drive has yet to fetch.
		if mode&(fs.ModeSymlink|fs.ModeIrregular) != 0 {
			info, err := os.Stat(onDisk)
			if err != nil {
				s.fail(inner, onDisk, err)
				continue
			}
			mode, target = info.Mode()&^fs.ModeIrregular, realPath(onDisk)
		}
		why := ""
		switch {
		case mode.IsDir() && (entry.Name() == "__MACOSX" || entry.Name() == ".git"):
			why = "a system folder"
		case !mode.IsDir() && !mode.IsRegular():
			why = "not an ordinary file"
		case !mode.IsDir():
			why = s.whyPassed(entry.Name())
		}
		if s.Exclude != nil {
			if excluded := s.Exclude(target, mode.IsDir()); excluded != "" {
				why = excluded
			}
		}
		switch {
		case why != "":
			s.passed = append(s.passed, Passed{Name: inner, Why: why})
		case mode.IsDir():
			s.folder(onDisk, target, inner, append(above, self))
		case kindOf(inner) == archiveFile:
			s.archive(onDisk, inner)
		default:
			s.file(onDisk, target, inner, true)
		}
	}
}

func (s *search) file(onDisk, resolved, name string, found bool) {
	if s.seen[resolved] {
		s.passed = append(s.passed, Passed{Name: name, Why: "the same file as one already listed"})
		return
	}
	s.seen[resolved] = true
	limits := s.Limits.For(kindOf(name) == printedFile)
	s.take(Input{Name: name, Path: resolved, Found: found, Load: func() ([]byte, error) {
		source, err := os.Open(onDisk)
		if err != nil {
			return nil, unreadable(err)
		}
		defer func() { _ = source.Close() }()
		info, err := source.Stat()
		if err != nil {
			return nil, unreadable(err)
		}
		return readLimited(source, info.Size(), limits)
	}})
}

func readLimited(source io.Reader, size int64, limits Limits) ([]byte, error) {
	if size > limits.FileBytes || size < 0 {
		return nil, TooLarge(limits)
	}
	buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := buffer.ReadFrom(io.LimitReader(source, limits.FileBytes+1)); err != nil {
		return nil, unreadable(err)
	}
	return buffer.Bytes(), nil
}
