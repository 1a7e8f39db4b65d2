// Command bracecheck checks the bracing schedules of timber-framed buildings, in bulk.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"bracecheck/internal/pdf"
)

// version is recorded in every report.
const version = "0.1.0"

// An exitCode is an outcome that has been reported already, and needs only its code.
type exitCode int

const (
	someFail      exitCode = 1
	runBroke      exitCode = 2
	someUnchecked exitCode = 3
)

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

func main() { os.Exit(run(os.Args[1:])) }

func run(args []string) int {
	paceCollector()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	context.AfterFunc(ctx, pdf.Stop)
	defer pdf.Stop()

	cobra.MousetrapHelpText = ""
	if len(args) == 0 && mousetrap.StartedByExplorer() {
		args = []string{"serve"}
	}
	root := rootCommand()
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)
	if code, isCode := errors.AsType[exitCode](err); isCode || err == nil {
		return int(code)
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted; the batch is unfinished, so it has no summary, index or results")
	}
	fmt.Fprintln(os.Stderr, "bracecheck:", err)
	return int(runBroke)
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "bracecheck",
		Short: "Check the bracing schedules of timber-framed buildings",
		Long: `bracecheck reads bracing schedules from Excel, CSV and PDF files, checks every wall and
bracing line against a standard, and writes annotated workbooks.

It is an aid to checking, not an approval.`,
		Example: `  bracecheck check submissions/     check a folder; reports go to bracecheck-out/
  bracecheck serve                  do the same in a browser
  bracecheck template               write a blank schedule to fill in`,
		Version:       version,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %q", err, command.CommandPath()+" --help")
	})
	root.AddCommand(checkCommand(), sheetCommand(), repairCommand(), envelopeCommand(), compareCommand(),
		inspectCommand(), templateCommand(), rulesCommand(), serveCommand())
	return root
}

func somePaths(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		return fmt.Errorf("name a file, folder or .zip archive of plans; see %q", command.CommandPath()+" --help")
	}
	return nil
}
