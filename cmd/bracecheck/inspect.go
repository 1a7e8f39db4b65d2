package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
)

func inspectCommand() *cobra.Command {
	var f planFlags
	var saveTo string
	command := &cobra.Command{
		Use:   "inspect FILE...",
		Short: "Show how a file was understood",
		Long: `Show each heading's field and unit, what became of every cell, and what is still needed for a
full verdict. It writes no file unless asked to save the layout. It exits with 3 if a plan could not be read.`,
		Example: "  bracecheck inspect lot-12.xlsx\n  bracecheck inspect export.csv --save-layout layouts/our-export.yaml",
		Args:    somePaths,
		RunE: func(command *cobra.Command, paths []string) error {
			j, err := f.job(paths)
			if err != nil {
				return err
			}
			if saveTo != "" && len(paths) > 1 {
				return errors.New("--save-layout takes the layout of one file")
			} else if saveTo != "" {
				if err := j.SaveLayout(paths[0], saveTo); err != nil {
					return err
				}
				defer fmt.Fprintf(command.OutOrStdout(), "The layout is saved in %s. Correct it in a text editor, and name its folder with --layouts.\n", saveTo)
			}
			if allRead, err := j.Inspect(command.Context(), command.OutOrStdout()); err != nil || allRead {
				return err
			}
			return someUnchecked
		},
	}
	f.addTo(command)
	command.Flags().StringVar(&saveTo, "save-layout", "", "write how the file was read to this new `file`, to edit and use with --layouts")
	return command
}
