package job

import (
	"context"
	"io"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/reports"
)

// Inspect shows how each file was understood, and reports whether all of them could be read.
func (j *Job) Inspect(ctx context.Context, to io.Writer) (allRead bool, err error) {
	b, err := j.begin(ctx, folder.Check, nil)
	if err != nil {
		return false, err
	}
	defer b.close()
	allRead = true
	for _, input := range b.inputs {
		read, err := reports.WriteInspection(to, b.checker, input)
		if err != nil {
			return false, err
		}
		allRead = allRead && read
	}
	return allRead, nil
}
