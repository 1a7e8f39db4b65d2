package load

import (
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Export writes a pack's files into dir/ID, to be edited and passed back through Options.Dirs. It overwrites nothing.
func (l *Library) Export(name, dir string) (written string, err error) {
	s, err := l.Find(name)
	if err != nil {
		return "", err
	}
	written = filepath.Join(dir, s.ID)
	if _, err := os.Lstat(written); err == nil {
		return "", fmt.Errorf("%s already exists; choose another folder", written)
	}
	for inner, file := range s.AsWritten() {
		if _, err := file.export(written, inner); err != nil {
			return "", err
		}
	}
	return written, nil
}

// ExportTable is Export for one table, which may be that of a pack that this one uses. It gives the file's name.
func (l *Library) ExportTable(name, table, dir string) (written string, err error) {
	s, err := l.Find(name)
	if err != nil {
		return "", err
	}
	layers, err := l.Layers(s)
	if err != nil {
		return "", err
	}
	var known []string
	for _, layer := range slices.Backward(layers) {
		for _, inner := range layer.Files.In("tables") {
			key := Stem(path.Base(inner))
			if known = append(known, key); ingest.SameName(key, strings.TrimSuffix(path.Base(table), ".csv")) {
				return layer.Files[inner].export(filepath.Join(dir, layer.ID), inner)
			}
		}
	}
	return "", fmt.Errorf("%s has no table %q; its tables are %s", s.ID, table, formula.Series(known))
}

// AsWritten gives the pack's files as they would stand in one folder.
func (s *Source) AsWritten() Files {
	files := Files{}
	maps.Copy(files, s.BuiltIn)
	maps.Copy(files, s.Users)
	return files
}

func (f *File) export(dir, inner string) (written string, err error) {
	written = filepath.Join(dir, filepath.FromSlash(Stem(inner)+path.Ext(f.Shown)))
	if err := os.MkdirAll(filepath.Dir(written), 0o755); err != nil {
		return "", err
	}
	out, err := os.OpenFile(written, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if os.IsExist(err) {
		return "", fmt.Errorf("%s already exists; choose another folder", written)
	} else if err != nil {
		return "", err
	}
	if _, err = out.Write(f.Data); err != nil {
		_ = out.Close() // the error of writing says more
		return "", err
	}
	return written, out.Close()
}
