package job

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/ingest"
	"bracecheck/reports"
)

func realPath(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		return resolved
	}
	return name
}

// find lists the plan files, leaving out reports and the files that configure the run.
func (j *Job) find() ([]ingest.Input, []reports.SkippedFile, error) {
	const isReport = "a report"
	out, owned := "", func(string) bool { return false }
	if j.Out != "" {
		out = realPath(j.Out)
		owned = folder.Owned(out)
	}
	var settings []string
	for _, name := range j.Settings {
		settings = append(settings, realPath(name))
	}
	exclude := func(name string, isFolder bool) string {
		switch {
		case owned(name) || isFolder && name == out && (folder.Holds(name) || isEmpty(name)):
			return isReport
		case isFolder && folder.Holds(name):
			return "a folder of reports"
		case slices.Contains(settings, name):
			return "given as an option, not as a plan"
		}
		return ""
	}
	inputs, passed, err := ingest.Finder{Limits: j.Options.Limits, Exclude: exclude}.Find(j.Paths)
	if err != nil {
		return nil, nil, err
	}
	var skipped []reports.SkippedFile
	hasReports := false
	for _, each := range passed {
		// This run's own folder goes unlisted, so that a second run reports the same as the first.
		if hasReports = hasReports || each.Why == isReport; each.Why != isReport {
			skipped = append(skipped, reports.SkippedFile{File: each.Name, Why: each.Why})
		}
	}
	for _, input := range inputs {
		if owned(input.Path) {
			return nil, nil, fmt.Errorf("%s is a report in %s, which this run would replace; choose another --out", input.Name, j.Out)
		}
	}
	// A shell's wildcard may have swept up a waivers file or the like.
	inputs = slices.DeleteFunc(inputs, func(input ingest.Input) bool {
		if why := exclude(input.Path, false); why != "" {
			skipped = append(skipped, reports.SkippedFile{File: input.Name, Why: why})
			return true
		}
		return false
	})
	if len(inputs) == 0 {
		return nil, nil, noPlans(skipped, hasReports)
	}
	return inputs, skipped, nil
}

func isEmpty(dir string) bool {
	entries, err := os.ReadDir(dir)
	return err == nil && len(entries) == 0
}

func noPlans(skipped []reports.SkippedFile, hasReports bool) error {
	text := "no plans found: a plan is an .xlsx, .xlsm, .csv or .tsv file, loose or in a folder or .zip archive"
	if hasReports {
		text += ". Reports in the --out folder are never read back; to check annotated copies, choose another --out"
	} else if len(skipped) > 0 {
		text += fmt.Sprintf(". Files skipped: %d, such as %s (%s)", len(skipped), skipped[0].File, skipped[0].Why)
	}
	return errors.New(text)
}
