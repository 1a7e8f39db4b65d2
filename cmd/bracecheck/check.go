package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/reports"
)

var checkFormats = map[string]func() reports.Writer{
	"text": reports.NewText, "json": reports.NewJSON, "csv": reports.NewCSV, "junit": reports.NewJUnit,
}

type checkFlags struct {
	batchFlags
	dateFlag
	applications         bool
	all, fixes, repaired bool
	baseline             string
	failOn               []string
}

func checkCommand() *cobra.Command {
	var f checkFlags
	command := &cobra.Command{
		Use:   "check PATH...",
		Short: "Check plans, and write annotated workbooks",
		Long: `Check every plan in the files, folders and .zip archives named. The report folder gets
index.html, summary.xlsx, results.json, and an annotated workbook and a page for each plan.

Exit codes: 0 every plan passes; 1 some plan fails; 2 the run itself broke;
3 none fails, but some plan is incomplete or could not be read.`,
		Example: `  bracecheck check submissions/
  bracecheck check --applications inbox/*
  bracecheck check lot-12.xlsx --set "Wind zone=Very high"
  bracecheck check submissions.zip --with positions.csv
  bracecheck check library/ --baseline last-night.json --waivers waivers.csv --format junit`,
		Args: somePaths,
		RunE: f.run,
	}
	f.batchFlags.addTo(command, "text", "json", "csv", "junit")
	flags := command.Flags()
	flags.BoolVar(&f.applications, "applications", false,
		"take each folder or archive as one application, and compare its drawings with its calculation")
	flags.BoolVar(&f.all, "all", false, "list passing results in JSON and CSV, and a large batch's warnings in text")
	flags.BoolVar(&f.repaired, "repaired", false, "write each failing plan's repaired workbook too")
	f.dateFlag.addTo(command)
	flags.StringVar(&f.baseline, "baseline", "",
		"results.json `file` of an earlier run; only new problems then set the exit code")
	flags.StringSliceVar(&f.failOn, "fail-on", nil,
		"with --baseline, other `changes` that give exit code 1: any of worse, inputs, rules")
	flags.BoolVar(&f.fixes, "fixes", false, "search for a fix for each failure (default: true, unless --no-reports)")
	return command
}

func (f *checkFlags) run(command *cobra.Command, paths []string) error {
	for _, name := range f.failOn {
		if alarms[name] == nil {
			return fmt.Errorf("--fail-on %q: choose from worse, inputs, rules", name)
		} else if f.baseline == "" {
			return errors.New("--fail-on needs --baseline, to compare with")
		}
	}
	j, err := f.job(paths)
	if err != nil {
		return err
	}
	if err := f.applyTo(j); err != nil {
		return err
	}
	j.Applications = f.applications
	j.Options.Fixes = f.fixes || f.repaired || !f.noReports && !command.Flags().Changed("fixes")
	if f.baseline != "" {
		j.Baseline, j.Settings = f.baseline, append(j.Settings, f.baseline)
		if j.Options.Baseline, err = readBaseline(f.baseline); err != nil {
			return fmt.Errorf("--baseline: %w", err)
		}
	}
	out := bufio.NewWriter(command.OutOrStdout())
	detail := reports.Detail{Passes: f.all, Working: f.format == "json" || f.format == "csv"}
	run, err := j.Check(command.Context(),
		job.Output{Format: checkFormats[f.format](), To: out, Detail: detail, Repairs: f.repaired})
	if err := errors.Join(err, out.Flush()); err != nil {
		return err
	}
	if f.format == "csv" || f.format == "junit" {
		// Neither has a place for these.
		notices := run.Notices
		if run.Baseline != nil {
			notices = append(run.Baseline.Alarms(), notices...)
		}
		for _, notice := range notices {
			fmt.Fprintln(command.ErrOrStderr(), notice)
		}
	}
	if slices.ContainsFunc(f.failOn, func(name string) bool { return alarms[name](run.Baseline) }) {
		return someFail
	}
	return outcome(run)
}

// alarms are the changes since a baseline that --fail-on can name.
var alarms = map[string]func(*reports.RunChanges) bool{
	"worse":  func(c *reports.RunChanges) bool { return c.Worse > 0 },
	"inputs": func(c *reports.RunChanges) bool { return c.ChangedInputs > 0 },
	"rules":  func(c *reports.RunChanges) bool { return len(c.ChangedRules) > 0 },
}

func readBaseline(name string) (*engine.Baseline, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return engine.ReadBaseline(name, file)
}

func outcome(run *reports.Run) error {
	failures, problems := run.Summary.Fail, run.Summary.Plans-run.Summary.Pass
	if run.Baseline != nil {
		failures, problems = run.Baseline.NewFailures, run.Baseline.New
	}
	switch {
	case failures > 0:
		return someFail
	case problems > 0:
		return someUnchecked
	}
	return nil
}
