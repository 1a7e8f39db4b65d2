package job

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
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

const isReport = "a report"

// find lists the plan files, leaving out reports and the files that configure the run.
func (b *batch) find(ctx context.Context, command string) error {
	out, ownerOf := "", func(string) string { return "" }
	if b.Out != "" {
		out = realPath(b.Out)
		ownerOf = folder.Owners(out)
	}
	var settings []string
	for _, name := range b.Settings {
		settings = append(settings, realPath(name))
	}
	const isOption = "given as an option, not as a plan"
	exclude := func(name string, isFolder bool) string {
		switch {
		case ownerOf(name) != "" || isFolder && name == out && (folder.Holds(name) || isEmpty(name)):
			return isReport
		case isFolder && folder.Holds(name):
			return "a folder of reports"
		case slices.Contains(settings, name):
			return isOption
		}
		return ""
	}
	inputs, passed, err := b.search(ingest.Finder{Limits: b.Options.Limits, Exclude: exclude, PDFs: b.PDFs})
	if err != nil {
		return err
	}
	hasReports := false
	for _, each := range passed {
		// This run's own folder goes unlisted, so that a second run reports the same as the first.
		if hasReports = hasReports || each.Why == isReport; each.Why != isReport {
			b.skip(each.Name, each.Why)
		}
		if each.Why == ingest.UnopenedPDF {
			b.run.UnopenedPDFs++
		}
	}
	for _, input := range inputs {
		switch owner := ownerOf(input.Path); {
		case b.Omit != nil && b.Omit(input) != "":
			b.skip(input.Name, b.Omit(input))
		case slices.Contains(settings, input.Path):
			b.skip(input.Name, isOption) // a shell's wildcard has swept it up
		case owner == command || owner == folder.Kept:
			return fmt.Errorf("%s is a report in %s, which this run would replace; choose another --out", input.Name, b.Out)
		case input.Found && b.holdsQuestions(input):
			b.skip(input.Name, "a workbook of questions; to use its answers, give it to --with")
		default:
			b.inputs = append(b.inputs, input)
		}
	}
	if b.Applications {
		b.keepAdmitted()
	} else {
		b.dropLeadingEmpties(ctx)
	}
	if len(b.inputs) == 0 {
		return noPlans(b.run.SkippedFiles, hasReports)
	}
	return nil
}

func (b *batch) skip(name, why string) {
	b.run.SkippedFiles = append(b.run.SkippedFiles, reports.SkippedFile{File: name, Why: why})
}

func (b *batch) holdsQuestions(input ingest.Input) bool {
	if !answers.MayBe(input.Name) {
		return false
	}
	data, _ := input.Load() // the run says why a file cannot be read
	_, err := answers.Read(input.Name, data, b.Options.Library)
	return !errors.Is(err, answers.ErrNotQuestions)
}

func isPDF(name string) bool { return strings.EqualFold(filepath.Ext(name), ".pdf") }

func isEmpty(dir string) bool {
	entries, err := os.ReadDir(dir)
	return err == nil && len(entries) == 0
}

func noPlans(skipped []reports.SkippedFile, hasReports bool) error {
	text := "no plans found: a plan is an .xlsx, .xlsm, .csv, .tsv or .pdf file, loose or in a folder or .zip archive"
	if hasReports {
		text += ". Reports in the --out folder are never read back; to check annotated copies, choose another --out"
	} else if len(skipped) > 0 {
		text += fmt.Sprintf(". Files skipped: %d, such as %s (%s)", len(skipped), skipped[0].File, skipped[0].Why)
	}
	return errors.New(text)
}
