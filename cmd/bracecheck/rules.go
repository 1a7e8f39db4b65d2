package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"bracecheck/reports"
	"bracecheck/rules"
)

func rulesCommand() *cobra.Command {
	var packs packFlags
	command := &cobra.Command{
		Use:   "rules",
		Short: "List, explain, test and export the rules",
		Example: `  bracecheck rules list
  bracecheck rules explain line-spacing
  bracecheck rules test --rules my-rules`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	packs.addTo(command)
	add := func(use, short string, args cobra.PositionalArgs,
		run func(io.Writer, *rules.Library, []string) error) *cobra.Command {
		sub := &cobra.Command{Use: use, Short: short, Args: args, ValidArgsFunction: completeStandards,
			RunE: func(command *cobra.Command, args []string) error {
				library, err := rules.Load(packs.Options)
				if err != nil {
					return err
				}
				return run(command.OutOrStdout(), library, args)
			}}
		command.AddCommand(sub)
		return sub
	}
	add("list [STANDARD...]", "List the standards and their rules", cobra.ArbitraryArgs, eachPack(listRules))
	add("fields [STANDARD...]", "List the fields that a plan can give", cobra.ArbitraryArgs, eachPack(listFields))
	add("reference [STANDARD...]", "Print a standard's rules, fields, values and tables as Markdown",
		cobra.ArbitraryArgs, eachPack(reports.WriteReference))
	add("explain RULE", "Show a rule's clause, reason, formulas and examples", cobra.ExactArgs(1),
		explainRule).ValidArgsFunction = cobra.NoFileCompletions
	add("test [STANDARD|RULE...]", "Run the examples in each rule", cobra.ArbitraryArgs, testRules)
	var to export
	flags := add("export [STANDARD] [FOLDER]",
		"Copy a standard's files, or one table, to edit and pass back with --rules",
		cobra.MaximumNArgs(2), to.run).Flags()
	flags.StringVar(&to.out, "out", "my-rules", "`folder` to write into")
	flags.StringVar(&to.table, "table", "", "write only the table of this `name`, such as products")
	return command
}

type export struct{ out, table string }

func (e *export) run(w io.Writer, library *rules.Library, args []string) error {
	args = append(args, "", "")
	// A table may also be named by its path, as in "standard/tables/products.csv".
	standard, table, _ := strings.Cut(args[0], "/")
	if _, err := library.Pack(standard); err != nil || table == "" {
		standard, table = args[0], e.table
	}
	dir, advice := cmp.Or(args[1], e.out), "Edit it"
	var written string
	var err error
	if table != "" {
		written, err = library.ExportTable(standard, table, dir)
	} else {
		advice = "Edit what you need, delete the rest"
		written, err = library.Export(standard, dir)
	}
	if err == nil {
		fmt.Fprintf(w, "Wrote %s. %s, and check with --rules %s\n", written, advice, dir)
	}
	return err
}

func ifNotMet(rule *rules.Rule) string {
	if rule.Doubts && rule.Otherwise == rules.Unchecked {
		return "doubt"
	}
	return string(rule.Otherwise)
}

func eachPack(show func(io.Writer, *rules.Pack) error) func(io.Writer, *rules.Library, []string) error {
	return func(w io.Writer, library *rules.Library, names []string) error {
		packs, err := library.Packs()
		if len(names) > 0 {
			packs = make([]*rules.Pack, len(names))
		}
		for i := 0; i < len(names) && err == nil; i++ {
			packs[i], err = library.Pack(names[i])
		}
		for i := 0; i < len(packs) && err == nil; i++ {
			if i > 0 {
				fmt.Fprintln(w)
			}
			err = show(w, packs[i])
		}
		return err
	}
}

func packTable(w io.Writer, pack *rules.Pack) *tabwriter.Writer {
	fmt.Fprintf(w, "%s: %s (%s)\n", pack.ID, pack.Title, pack.Edition)
	return tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
}

func listRules(w io.Writer, pack *rules.Pack) error {
	table := packTable(w, pack)
	for _, rule := range pack.Rules {
		otherwise := ifNotMet(rule)
		if rule.Advice {
			otherwise += ", with --advice"
		}
		fmt.Fprintf(table, "  %s\t%s\t%s [%s]\n", rule.ID, otherwise, rule.Title, rule.Clause)
	}
	return table.Flush()
}

func listFields(w io.Writer, pack *rules.Pack) error {
	table := packTable(w, pack)
	for _, field := range pack.Fields {
		fmt.Fprintf(table, "  %s\t%s\t%s\n", strings.Join(field.Levels, ", "), field.Label, field.Accepts())
	}
	return table.Flush()
}

func explainRule(w io.Writer, library *rules.Library, args []string) error {
	rule, err := library.Rule(args[0])
	if err != nil {
		return err
	}
	fmt.Fprintf(w, "%s: %s\n\nClause:    %s\nWhy:       %s\nFor each:  %s\n", rule.ID, rule.Title, rule.Clause,
		strings.TrimSpace(rule.Why), strings.Join(slices.Concat(rule.Levels, rule.Cases), ", "))
	fmt.Fprintf(w, "Requires:  %s\nIf not:    %s\n\n", strings.Join(rule.Requires, "\n           "), ifNotMet(rule))
	_, err = fmt.Fprintf(w, "As it is written (\"bracecheck rules reference\" defines the names):\n\n%s", rule.Source)
	return err
}

func testRules(w io.Writer, library *rules.Library, names []string) error {
	var chosen []*rules.Rule
	gather := eachPack(func(_ io.Writer, pack *rules.Pack) error { chosen = append(chosen, pack.Rules...); return nil })
	if len(names) == 0 {
		if err := gather(io.Discard, library, nil); err != nil {
			return err
		}
	}
	for _, name := range names {
		if gather(io.Discard, library, []string{name}) != nil {
			rule, err := library.Rule(name)
			if err != nil {
				return err
			}
			chosen = append(chosen, rule)
		}
	}
	examples, wrong := 0, 0
	for _, rule := range chosen {
		for _, trial := range rule.Test() {
			if examples++; trial.Err != nil {
				wrong++
				fmt.Fprintf(w, "%s: %s: %v\n", trial.Where, rule.ID, trial.Err)
			}
		}
	}
	packs, err := library.Packs()
	if err != nil {
		return err
	}
	var warned []string
	for _, pack := range packs {
		for _, warning := range pack.Warnings {
			if !slices.Contains(warned, warning) {
				warned = append(warned, warning)
				fmt.Fprintln(w, "Warning:", warning)
			}
		}
	}
	fmt.Fprintf(w, "Rules: %d. Examples: %d, of which %d agree and %d do not.\n", len(chosen), examples, examples-wrong,
		wrong)
	if wrong > 0 {
		return someFail
	}
	return nil
}
