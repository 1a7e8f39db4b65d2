package main

import (
	"bufio"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"bracecheck/engine"
	"bracecheck/reports"
	"bracecheck/rules"
)

func repairCommand() *cobra.Command {
	var f batchFlags
	var replace, without []string
	command := &cobra.Command{
		Use:   "repair PATH...",
		Short: "Make failing plans pass, replace a product, or brace a list of walls",
		Long: `Find one small set of changes that clears every failure of a plan, and check it as a whole.
A wall that is listed with a Wall length and no Type is free to be braced. With --replace or
--without, a product is first taken out of every plan that holds it, even one that passes.

The report folder gets repair.json and, for each plan that is changed, plans/NAME.repaired.xlsx:
the plan with the changes made, marked and listed. Your own files are never changed.

Exit codes: 0 every plan passes, as it is or once repaired; 1 some failure is left;
2 the run itself broke; 3 none is left, but some plan is incomplete or could not be read.`,
		Example: `  bracecheck repair lot-12.xlsx
  bracecheck repair library/ --set "Wind zone=VH"
  bracecheck repair library/ --replace "BL1-H=EP1"`,
		Args: somePaths,
		RunE: func(command *cobra.Command, paths []string) error {
			j, err := f.job(paths)
			if err != nil {
				return err
			}
			if j.Options.Withdrawn, err = withdrawals(replace, without); err != nil {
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
	flags := command.Flags()
	flags.StringArrayVar(&replace, "replace", nil, "put one product in place of another, as `\"OLD=NEW\"`; repeatable")
	flags.StringArrayVar(&without, "without", nil, "take a `product` out, and choose what replaces it; repeatable")
	return command
}

func withdrawals(replace, without []string) (all []rules.Withdrawal, err error) {
	for _, text := range replace {
		old, replacement, _ := strings.Cut(text, "=")
		w := rules.Withdrawal{Product: strings.TrimSpace(old), Replacement: strings.TrimSpace(replacement)}
		if w.Product == "" || w.Replacement == "" {
			return nil, fmt.Errorf("--replace %q: write it as \"OLD=NEW\", or use --without to have NEW chosen", text)
		}
		all = append(all, w)
	}
	for _, product := range without {
		all = append(all, rules.Withdrawal{Product: strings.TrimSpace(product)})
	}
	return all, nil
}
