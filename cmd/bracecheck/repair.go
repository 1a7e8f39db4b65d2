package main

import (
	"bufio"
	"errors"

	"github.com/spf13/cobra"

	"bracecheck/engine"
	"bracecheck/reports"
)

func repairCommand() *cobra.Command {
	var f batchFlags
	command := &cobra.Command{
		Use:   "repair PATH...",
		Short: "Work out the changes that would make each failing plan pass",
		Long: `Find one small set of changes that clears every failure of a plan, and check it as a whole.
The report folder gets repair.json and, for each failing plan, plans/NAME.repaired.xlsx:
the plan with the changes made, marked and listed. Your own files are never changed.

Exit codes: 0 every plan passes, as it is or once repaired; 1 some failure is left;
2 the run itself broke; 3 none is left, but some plan is incomplete or could not be read.`,
		Example: `  bracecheck repair lot-12.xlsx
  bracecheck repair library/ --set "Wind zone=VH"`,
		Args: somePaths,
		RunE: func(command *cobra.Command, paths []string) error {
			j, err := f.job(paths)
			if err != nil {
				return err
			}
			out, show := bufio.NewWriter(command.OutOrStdout()), (*reports.Repairs).WriteText
			if f.format == "json" {
				show = (*reports.Repairs).WriteJSON
			}
			verdicts, err := j.Repair(command.Context(), show, out)
			switch err := errors.Join(err, out.Flush()); {
			case err != nil:
				return err
			case verdicts[engine.Fail] > 0:
				return someFail
			case verdicts[engine.Incomplete]+verdicts[engine.Error] > 0:
				return someUnchecked
			}
			return nil
		},
	}
	f.addTo(command, "text", "json")
	return command
}
