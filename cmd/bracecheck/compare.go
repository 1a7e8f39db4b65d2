package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bracecheck/cmd/bracecheck/internal/compare"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
)

type compareFlags struct {
	batchFlags
	applications bool
}

func compareCommand() *cobra.Command {
	var f compareFlags
	command := &cobra.Command{
		Use:   "compare OLD NEW",
		Short: "Say what a revision changed, and which request items it closed",
		Long: `Compare two revisions, each a file, or the folder or .zip archive of an application. It lists the
changes to the site data and the demand, then the walls added, removed and changed, then each item
of the request for information as open, closed or new. Plans are paired by what they hold, not by
their files' names. For two libraries of plans, add --applications=false.
The report folder gets compare.html and compare.json.

Exit codes are those that check gives for NEW.`,
		Example: `  bracecheck compare calculation.pdf calculation-rev-b.pdf
  bracecheck compare lodged/ revised/ --format json`,
		Args: func(command *cobra.Command, args []string) error {
			if len(args) != 2 {
				return fmt.Errorf("name the old revision and then the new one; see %q", command.CommandPath()+" --help")
			}
			return nil
		},
		RunE: f.run,
	}
	f.addTo(command, "text", "json", "html")
	command.Flags().BoolVar(&f.applications, "applications", false,
		"take each as one application, with its drawings (default: true, if either is a folder or an archive)")
	return command
}

func (f *compareFlags) run(command *cobra.Command, paths []string) error {
	// One job serves both, since values can be put back only in a plan of the very same pack.
	j, err := f.job(nil)
	if err != nil {
		return err
	}
	j.Applications = f.applications || !command.Flags().Changed("applications") && slices.ContainsFunc(paths, holdsFiles)
	var revisions [2][]job.Checked
	for i, path := range paths {
		j.Paths, j.PDFs = []string{path}, true
		if revisions[i], err = j.Plans(command.Context()); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	c := compare.Revisions(revisions[:]...)
	write := map[string]func(io.Writer) error{"text": c.WriteText, "json": c.WriteJSON, "html": c.WritePage}[f.format]
	if err := write(command.OutOrStdout()); err != nil {
		return err
	}
	if j.Out != "" {
		out, err := folder.Open(j.Out, folder.Options{Command: folder.Compare})
		if err != nil {
			return err
		}
		err = errors.Join(out.Write(compare.PageFile, c.WritePage), out.Write(compare.ResultsFile, c.WriteJSON))
		if err := cmp.Or(err, out.Close()); err != nil {
			return err
		}
	}
	var worst error
	for _, plan := range revisions[1] {
		if plan.Report.Verdict == engine.Fail {
			return someFail
		} else if plan.Report.Verdict != engine.Pass {
			worst = someUnchecked
		}
	}
	return worst
}

func holdsFiles(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() || strings.EqualFold(filepath.Ext(path), ".zip")
}
