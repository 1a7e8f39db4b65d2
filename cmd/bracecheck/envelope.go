package main

import (
	"bufio"
	"errors"

	"github.com/spf13/cobra"

	"bracecheck/reports"
)

func envelopeCommand() *cobra.Command {
	var f batchFlags
	command := &cobra.Command{
		Use:   "envelope PATH...",
		Short: "Find the sites on which each plan complies",
		Long: `Check each plan on every site that its standard describes, with demand from the tables,
and say how many metres of bracing the next zone up would take.
The report folder gets envelope.xlsx and envelope.json.

Exit codes: 0 every site got a pass or a fail; 2 the run itself broke;
3 some plan or site could not be checked in full.`,
		Example: "  bracecheck envelope library/\n  bracecheck envelope kowhai.xlsx --format json --no-reports",
		Args:    somePaths,
		RunE: func(command *cobra.Command, paths []string) error {
			j, err := f.job(paths)
			if err != nil {
				return err
			}
			out, show := bufio.NewWriter(command.OutOrStdout()), (*reports.Envelopes).WriteText
			if f.format == "json" {
				show = (*reports.Envelopes).WriteJSON
			}
			answered, err := j.Envelope(command.Context(), show, out)
			if err := errors.Join(err, out.Flush()); err != nil || answered {
				return err
			}
			return someUnchecked
		},
	}
	f.addTo(command, "text", "json")
	return command
}
