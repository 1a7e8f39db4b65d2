package ingest

import "bracecheck/ingest/internal/find"

// Input is a file that should hold plans.
type Input struct {
	// Name is the file's path within the folder or archive that it was found in, with forward slashes.
	// It is unique in a batch.
	Name string
	// Root is the base name of the folder or archive that was asked for, and Within the file's path inside it.
	Root, Within string
	// Path is the file on disk: for an entry of an archive, the archive.
	Path string
	// Found is set for a file met in a folder or an archive, and clear for one that was asked for by name.
	Found bool
	// Load reads the file, or says why it cannot be read.
	Load func() ([]byte, error)
}

// Passed is a file that was found and deliberately not read.
type Passed struct{ Name, Why string }

// UnopenedPDF is the reason given for each PDF that is passed over only because Finder.PDFs is not set.
const UnopenedPDF = find.UnopenedPDF

// Finder looks for plan files.
type Finder struct {
	Limits Limits
	// Exclude, if set, gives a reason to pass over a file or folder found while searching, or "".
	Exclude func(path string, folder bool) string
	// PDFs takes in the PDFs of folders and archives. Without it they are taken only if there is no other plan.
	PDFs bool
}

// Find searches files, folders and zip archives, in a fixed order, and expands wildcards. It fails only if
// a path does not exist; whatever else cannot be read becomes an Input whose Load says why.
func (f Finder) Find(paths []string) (inputs []Input, passed []Passed, err error) {
	found, left, err := find.Finder{Limits: f.Limits.orDefaults().sizes(), Exclude: f.Exclude, PDFs: f.PDFs}.Find(paths)
	for _, input := range found {
		inputs = append(inputs, Input(input))
	}
	for _, file := range left {
		passed = append(passed, Passed(file))
	}
	return inputs, passed, err
}
