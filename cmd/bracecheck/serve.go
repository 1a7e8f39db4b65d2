package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/cmd/bracecheck/internal/web"
)

type serveFlags struct {
	planFlags
	addr              string
	desk              string
	noOpen, temporary bool
	uploadMB          int64
}

func serveCommand() *cobra.Command {
	var f serveFlags
	command := &cobra.Command{
		Use:   "serve",
		Short: "Check plans in a browser, on this computer",
		Long: `Start a page on this computer, and open it. Drop plans on it to check them.
Applications, their revisions and all that you enter are kept on a desk, in a folder that only
you can read. Nothing leaves the computer.`,
		Example: "  bracecheck serve\n  bracecheck serve --addr 127.0.0.1:8080 --no-open --products our-products.csv",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return f.run(command) },
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.desk, "desk", "", "`folder` in which work is kept (default: in your data folder)")
	flags.BoolVar(&f.temporary, "temporary", false, "keep nothing: delete uploads and results when the program ends")
	command.MarkFlagsMutuallyExclusive("desk", "temporary")
	flags.StringVar(&f.addr, "addr", "127.0.0.1:0", "`address` to listen on; port 0 is any that is free")
	flags.BoolVar(&f.noOpen, "no-open", false, "do not open the browser")
	flags.Int64Var(&f.uploadMB, "max-upload-mb", 500, "largest upload, with all of its files")
	f.addTo(command)
	return command
}

func (f *serveFlags) run(command *cobra.Command) error {
	if f.uploadMB < 1 || f.uploadMB > mostMB {
		return errors.New("--max-upload-mb takes a positive number")
	}
	dir, err := f.deskFolder(command)
	if err != nil {
		return err
	}
	if f.temporary {
		defer func() { _ = folder.RemoveTree(dir) }() // there is no one left to tell
	}
	kept, err := desk.Open(dir)
	if err != nil {
		return fmt.Errorf("%w. For another desk, add --desk FOLDER or --temporary", err)
	}
	defer func() { _ = kept.Close() }() // every change was saved as it was made
	listener, err := net.Listen("tcp", f.addr)
	if err != nil {
		return fmt.Errorf("--addr: %w", err)
	}
	defer func() { _ = listener.Close() }()
	bound := listener.Addr().(*net.TCPAddr)
	named, _, _ := net.SplitHostPort(f.addr) // Listen has accepted it
	newJob := func(standard string) (*job.Job, error) {
		flags := f.planFlags
		flags.Default = cmp.Or(standard, flags.Default)
		return flags.job(nil)
	}
	site, err := web.New(web.Options{
		Desk: kept, Temporary: f.temporary, UploadBytes: f.uploadMB << 20, Bound: bound.IP, Name: named, NewJob: newJob,
	})
	if err != nil {
		return err
	}
	defer site.Close()
	address := "http://" + bound.String() + site.Home()
	if bound.IP.IsUnspecified() {
		address = fmt.Sprintf("http://localhost:%d%s", bound.Port, site.Home())
	}
	if !bound.IP.IsLoopback() {
		fmt.Fprintln(command.ErrOrStderr(), "Warning: listening beyond loopback. There is no encryption, "+
			"and anyone who can reach this computer can send it plans.")
	}
	fmt.Fprintf(command.OutOrStdout(), "bracecheck is at %s\n"+
		"Leave this window open while you work. Close it, or press Ctrl-C, to stop.\n", address)
	if !f.noOpen {
		go func() {
			if browser.OpenURL(address) != nil {
				fmt.Fprintln(command.ErrOrStderr(), "No browser could be started; open the address above yourself.")
			}
		}()
	}
	server := &http.Server{Handler: site, ReadHeaderTimeout: 10 * time.Second}
	context.AfterFunc(command.Context(), func() { _ = server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func (f *serveFlags) deskFolder(command *cobra.Command) (string, error) {
	if f.desk != "" {
		return f.desk, nil
	}
	if !f.temporary {
		dir, err := desk.DefaultDir()
		if f.temporary = err != nil; !f.temporary {
			return dir, nil
		}
		fmt.Fprintf(command.ErrOrStderr(), "Warning: nothing will be kept, as there is no data folder (%v). See --desk.\n", err)
	}
	return os.MkdirTemp("", "bracecheck-serve-")
}
