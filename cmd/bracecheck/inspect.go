package main

import "github.com/spf13/cobra"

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
			if allRead, err := j.Inspect(command.Context(), command.OutOrStdout()); err != nil || allRead {
				return err
			}
			return someUnchecked
		},
	}
	f.addTo(command)
	return command
}
