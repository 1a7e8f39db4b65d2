package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// mostMB keeps a size in bytes from overflowing.
const mostMB = 1 << 30

// packFlags choose the rules.
type packFlags struct{ rules.Options }

func (f *packFlags) addTo(command *cobra.Command) {
	flags := command.PersistentFlags()
	flags.StringArrayVar(&f.Dirs, "rules", nil, "`folder` of your own packs, rules or tables; repeatable")
	flags.StringArrayVar(&f.Products, "products", nil, "CSV `file` of your own product ratings; repeatable")
}

func completeStandards(*cobra.Command, []string, string) (ids []string, _ cobra.ShellCompDirective) {
	if library, err := rules.Load(rules.Options{}); err == nil {
		packs, _ := library.Packs() // there is nowhere to show an error while completing
		for _, pack := range packs {
			ids = append(ids, pack.ID+"\t"+pack.Edition)
		}
	}
	return ids, cobra.ShellCompDirectiveNoFileComp
}

// planFlags say how plans are read and checked.
type planFlags struct {
	packFlags
	set, skip, with    []string
	columns, layouts   string
	advice             bool
	jobs               int
	limits             ingest.Limits
	fileMB, unpackedMB int64
}

func (f *planFlags) addTo(command *cobra.Command) {
	f.packFlags.addTo(command)
	flags := command.Flags()
	flags.StringVar(&f.Default, "standard", "", "`id` of the standard for plans that name none")
	flags.StringArrayVar(&f.set, "set", nil, "supply or override a field in every plan, as `\"FIELD=VALUE\"`; repeatable")
	flags.StringArrayVar(&f.with, "with", nil,
		"`file` of values that the plans lack: your own, or questions.xlsx, or both")
	flags.StringVar(&f.columns, "columns", "", "CSV `file` that maps your headings to fields")
	flags.StringVar(&f.layouts, "layouts", "", "`folder` of saved layouts, each used for the files that it fits")
	flags.StringSliceVar(&f.skip, "skip", nil, "leave a `rule` out, which reports then say; repeatable")
	flags.BoolVar(&f.advice, "advice", false, "add the advisory rules")
	flags.IntVar(&f.jobs, "jobs", 0, "how many plans to check at once (default: one for each processor)")
	flags.Int64Var(&f.fileMB, "max-file-mb", 0, "largest file (default 100, or 500 for a PDF or an archive)")
	flags.Int64Var(&f.unpackedMB, "max-unpacked-mb", 0, "most that a workbook or archive may unpack to (default 1024)")
	flags.IntVar(&f.limits.Rows, "max-rows", 0, "most rows in a file (default 2000000)")
	flags.IntVar(&f.limits.Elements, "max-elements", 0, "most elements in a plan (default 20000)")
	_ = command.RegisterFlagCompletionFunc("standard", completeStandards) // the flag exists
}

// readOption reads the file that a flag names, and hands it on under its base name.
func readOption[T any](flag, name string, read func(name string, data []byte) (T, error)) (value T, err error) {
	if name == "" {
		return value, nil
	}
	data, err := os.ReadFile(name)
	if err == nil {
		value, err = read(filepath.Base(name), data)
	}
	if err != nil {
		return value, fmt.Errorf("--%s: %w", flag, err)
	}
	return value, nil
}

func (f *planFlags) job(paths []string) (*job.Job, error) {
	if min(f.jobs, f.limits.Rows, f.limits.Elements) < 0 || min(f.fileMB, f.unpackedMB) < 0 ||
		max(f.fileMB, f.unpackedMB) > mostMB {
		return nil, errors.New("--jobs and the --max flags take a positive number")
	}
	library, err := rules.Load(f.Options)
	if err != nil {
		return nil, err
	}
	o := engine.Options{Library: library, Skip: f.skip, Advice: f.advice, Jobs: f.jobs, Limits: f.limits}
	o.Limits.FileBytes, o.Limits.UnpackedBytes = f.fileMB<<20, f.unpackedMB<<20
	for _, text := range f.set {
		field, value, found := strings.Cut(text, "=")
		if !found {
			return nil, fmt.Errorf("--set %q: write it as \"FIELD=VALUE\"", text)
		}
		o.Settings = append(o.Settings,
			ingest.Setting{Field: strings.TrimSpace(field), Value: strings.TrimSpace(value), Source: answers.Overriding})
	}
	o.Columns, err = readOption("columns", f.columns, func(name string, data []byte) ([]ingest.Column, error) {
		return job.ReadColumns(name, data, library)
	})
	if err != nil {
		return nil, err
	}
	if o.Layouts, err = job.ReadLayouts(f.layouts, library); err != nil {
		return nil, fmt.Errorf("--layouts: %w", err)
	}
	j := &job.Job{Paths: paths, Options: o, Version: version}
	j.Settings = slices.Concat(f.Dirs, f.Products, f.with, given(f.columns), given(f.layouts))
	for _, name := range f.with {
		if _, err := readOption("with", name, func(name string, data []byte) (*job.Job, error) {
			return j, supply(j, name, data)
		}); err != nil {
			return nil, err
		}
	}
	return j, nil
}

// supply gives a job a workbook of questions, or else a supplement.
func supply(j *job.Job, name string, data []byte) error {
	o := &j.Options
	reply, err := answers.Read(name, data, o.Library)
	if !errors.Is(err, answers.ErrNotQuestions) {
		j.Answers, j.Notices = append(j.Answers, reply.Answers...), append(j.Notices, reply.Notices...)
		return err
	}
	if o.Supplement != nil {
		j.Notices = append(j.Notices, "--with takes one file besides workbooks of questions, so only "+name+" was used.")
	}
	o.Supplement, err = ingest.ReadSupplement(name, data,
		ingest.Options{Standards: o.Library.Schema, Columns: o.Columns, Limits: o.Limits})
	return err
}

func given(names ...string) []string {
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// batchFlags are those of the commands that write a report folder.
type batchFlags struct {
	planFlags
	out, format, waivers string
	formats              []string
	noReports, pdfs      bool
	exitZero             bool
}

func (f *batchFlags) addTo(command *cobra.Command, formats ...string) {
	flags := command.Flags()
	flags.SortFlags, f.formats = false, formats
	flags.StringVar(&f.out, "out", "bracecheck-out", "`folder` for the reports")
	flags.BoolVar(&f.noReports, "no-reports", false, "write no files")
	flags.BoolVar(&f.pdfs, "pdf", false, "open the PDFs in folders and archives, even beside other plans")
	flags.BoolVar(&f.exitZero, "exit-zero", false, "exit with 0 whatever the verdicts; a run that broke still gives 2")
	run := command.RunE
	command.RunE = func(command *cobra.Command, args []string) error {
		err := run(command, args)
		if _, isVerdict := errors.AsType[exitCode](err); isVerdict && f.exitZero {
			return nil
		}
		return err
	}
	flags.StringVar(&f.format, "format", formats[0], "what standard output gets: "+strings.Join(formats, ", "))
	flags.StringVar(&f.waivers, "waivers", "", "CSV `file` of accepted exceptions: plan, rule, path, reason, expires")
	completeFormats := cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp)
	_ = command.RegisterFlagCompletionFunc("format", completeFormats) // the flag exists
	f.planFlags.addTo(command)
}

func (f *batchFlags) job(paths []string) (*job.Job, error) {
	if !slices.Contains(f.formats, f.format) {
		return nil, fmt.Errorf("--format %q: choose from %s", f.format, strings.Join(f.formats, ", "))
	}
	if f.out == "" {
		return nil, errors.New("--out needs a folder; for no reports, use --no-reports")
	}
	j, err := f.planFlags.job(paths)
	if err != nil {
		return nil, err
	}
	j.PDFs, j.Progress, j.Settings = f.pdfs, progressBar(os.Stderr), append(j.Settings, given(f.waivers)...)
	if !f.noReports {
		j.Out = f.out
	}
	j.Options.Waivers, err = readOption("waivers", f.waivers, func(name string, data []byte) (*engine.Waivers, error) {
		return engine.ReadWaivers(name, data, time.Now())
	})
	return j, err
}
