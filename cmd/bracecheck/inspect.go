package main

import (
	"errors"

	"github.com/spf13/cobra"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
)

func inspectCommand() *cobra.Command {
	var f planFlags
	command := &cobra.Command{
		Use:   "inspect FILE...",
		Short: "Show how a file was understood",
		Long: `Show each heading's field and unit, the rows that were skipped and why, and what is still
needed for a full verdict. It writes no files. It exits with 3 if a plan could not be read.`,
		Example: "  bracecheck inspect lot-12.xlsx\n  bracecheck inspect export.csv --columns our-headings.csv",
		Args:    somePaths,
		RunE: func(command *cobra.Command, paths []string) error {
			j, err := f.job(paths)
			if err != nil {
				return err
			}
			checker, err := engine.New(j.Options)
			if err != nil {
				return err
			}
			inputs, _, err := ingest.Finder{Limits: j.Options.Limits}.Find(paths)
			if err != nil {
				return err
			}
			if len(inputs) == 0 {
				return errors.New("no plans found")
			}
			var outcome error
			for _, input := range inputs {
				read, err := reports.WriteInspection(command.OutOrStdout(), checker, input)
				if err != nil {
					return err
				} else if !read {
					outcome = someUnchecked
				}
			}
			return outcome
		},
	}
	f.addTo(command)
	return command
}
