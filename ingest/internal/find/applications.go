package find

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// Application is a folder, an archive or a file that was named, with all that was found in it.
type Application struct {
	Name   string
	Inputs []Input
	Passed []Passed
}

// Applications takes each path as one application, and opens its PDFs. Its files are named under it, so that a name
// does not depend on what else is in the batch.
func (f Finder) Applications(paths []string) (applications []Application, passed []Passed, err error) {
	if paths, err = expand(paths); err != nil {
		return nil, nil, err
	}
	f.PDFs = true
	seen, taken := map[string]bool{}, map[string]bool{}
	for _, root := range paths {
		resolved := realPath(root)
		info, err := os.Stat(root)
		name, isFolder, why := filepath.Base(resolved), err == nil && info.IsDir(), ""
		if f.Exclude != nil {
			why = f.Exclude(resolved, isFolder)
		}
		if why == "" && !isFolder {
			why = (&search{Finder: f}).whyPassed(name)
		}
		if seen[resolved] {
			why = "the same application as one already listed"
		}
		if seen[resolved] = true; why != "" {
			passed = append(passed, Passed{name, why})
			continue
		}
		if !isFolder {
			name = strings.TrimSuffix(name, path.Ext(name))
		}
		for n, stem := 2, name; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprintf("%s (%d)", stem, n)
		}
		taken[strings.ToLower(name)] = true
		s := f.search([]string{root})
		for i := range s.inputs {
			s.inputs[i].Name = path.Join(name, s.inputs[i].Name)
		}
		applications = append(applications, Application{name, s.inputs, s.passed})
	}
	return applications, passed, nil
}
