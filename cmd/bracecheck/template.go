package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"bracecheck/reports"
	"bracecheck/rules"
)

func templateCommand() *cobra.Command {
	var packs packFlags
	var out string
	var filled bool
	command := &cobra.Command{
		Use:               "template [STANDARD]",
		Short:             "Write a blank workbook with drop-downs and notes",
		Example:           "  bracecheck template\n  bracecheck template --example --out house.xlsx",
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: completeStandards,
		RunE: func(command *cobra.Command, args []string) error {
			library, err := rules.Load(packs.Options)
			if err != nil {
				return err
			}
			pack, err := library.Pack(strings.Join(args, ""))
			if err != nil {
				return err
			}
			var workbook bytes.Buffer
			if err := reports.WriteTemplate(&workbook, pack, filled); err != nil {
				return err
			}
			name := pack.ID + "-template.xlsx"
			if filled {
				name = pack.ID + "-example.xlsx"
			}
			if !strings.EqualFold(filepath.Ext(out), ".xlsx") {
				out = filepath.Join(cmp.Or(out, "."), name)
			}
			if err := writeNew(out, workbook.Bytes()); err != nil {
				return err
			}
			fmt.Fprintf(command.OutOrStdout(), "Wrote %s, for %s. To check it: bracecheck check %[1]s\n", out, pack.Edition)
			return nil
		},
	}
	packs.addTo(command)
	command.Flags().StringVarP(&out, "out", "o", "",
		"the .xlsx `file` to write, or its folder (default STANDARD-template.xlsx)")
	command.Flags().BoolVar(&filled, "example", false, "fill it in with a plan that passes")
	return command
}

// writeNew never replaces a file, which may be a template that someone has filled in.
func writeNew(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists already; choose another name with --out", name)
	} else if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		_ = os.Remove(name)
	}
	return err
}
