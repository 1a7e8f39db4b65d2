package main

import (
	"bufio"
	"errors"

	"github.com/spf13/cobra"
)

func sheetCommand() *cobra.Command {
	var f batchFlags
	var date dateFlag
	command := &cobra.Command{
		Use:   "sheet PATH...",
		Short: "Write each plan's calculation sheet, as a PDF to submit",
		Long: `Check each plan, and write plans/NAME.calculation.pdf in the report folder: the job, the site and
its demand, each direction's lines and walls with what is required and achieved, and the floor plan.
The sheet of a plan that does not pass says so on every page.

Exit codes are those of check.`,
		Example: `  bracecheck sheet lot-12.xlsx
  bracecheck sheet kowhai.xlsx --set "Wind zone=VH" --out lot-12`,
		Args: somePaths,
		RunE: func(command *cobra.Command, paths []string) error {
			if f.noReports {
				return errors.New("--no-reports leaves sheet nothing to do; use check")
			}
			j, err := f.job(paths)
			if err == nil {
				err = date.applyTo(j)
			}
			if err != nil {
				return err
			}
			out := bufio.NewWriter(command.OutOrStdout())
			run, err := j.Sheets(command.Context(), out)
			if err := errors.Join(err, out.Flush()); err != nil {
				return err
			}
			return outcome(run)
		},
	}
	f.addTo(command, "text")
	date.addTo(command)
	_ = command.Flags().MarkHidden("no-reports") // the flag exists
	return command
}
