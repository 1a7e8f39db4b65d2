package job

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// ReadLayouts reads the saved layouts in a folder, or the one that a path names. An empty path gives none.
func ReadLayouts(path string, library *rules.Library) (layouts []*ingest.SavedLayout, err error) {
	if path == "" {
		return nil, nil
	}
	names := []string{path}
	if entries, err := os.ReadDir(path); err == nil {
		names = nil
		for _, entry := range entries {
			if isLayoutName(entry.Name()) {
				names = append(names, filepath.Join(path, entry.Name()))
			}
		}
	}
	if names == nil {
		return nil, fmt.Errorf("%s holds no layout; their names end in .yaml", path)
	}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		layout, err := ReadLayout(filepath.Base(name), data, library)
		if err != nil {
			return nil, err
		}
		layouts = append(layouts, layout)
	}
	return layouts, nil
}

func isLayoutName(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".yaml" || extension == ".yml"
}

// ReadLayout reads one saved layout, whose fields may be those of any standard in the library.
func ReadLayout(name string, data []byte, library *rules.Library) (*ingest.SavedLayout, error) {
	schemas, err := schemasOf(library)
	if err != nil {
		return nil, err
	}
	layout, err := ingest.ReadLayout(name, data, schemas)
	if err != nil {
		return nil, err
	}
	if _, _, err := library.Schema(layout.Standard); err != nil {
		above, _, _ := strings.Cut("\n"+string(data), "\nstandard:")
		return nil, fmt.Errorf("%s:%d: %w", name, strings.Count(above, "\n")+1, err)
	}
	return layout, nil
}

// SaveLayout writes how one file is read. It never writes over a layout, which may have been edited.
func (j *Job) SaveLayout(path, to string) error {
	if !isLayoutName(to) {
		return fmt.Errorf("--save-layout: the name %s must end in .yaml, or --layouts would pass it over", to)
	}
	checker, err := engine.New(j.Options)
	if err != nil {
		return err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	// A file in which no schedule was found is the one that most needs teaching.
	file, err := checker.Read(filepath.Base(path), data)
	if file == nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	layout := file.Layout()
	if len(layout.Tables) == 0 {
		return fmt.Errorf("%s has no row of headings with figures beneath it, so there is no layout to save", path)
	}
	text, err := layout.Bytes()
	if err == nil {
		err = os.MkdirAll(filepath.Dir(to), 0o777)
	}
	if err != nil {
		return err
	}
	out, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, os.ErrExist) {
		return fmt.Errorf("%s exists already; delete it, or save the layout under another name", to)
	} else if err != nil {
		return err
	}
	_, err = out.Write(text)
	return errors.Join(err, out.Close())
}
