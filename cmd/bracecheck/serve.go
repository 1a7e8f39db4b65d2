package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/cmd/bracecheck/internal/web"
)

type serveFlags struct {
	planFlags
	addr     string
	noOpen   bool
	uploadMB int64
}

func serveCommand() *cobra.Command {
	var f serveFlags
	command := &cobra.Command{
		Use:   "serve",
		Short: "Check plans in a browser, on this computer",
		Long: `Start a page on this computer, and open it. Drop plans on it to check them.
Nothing leaves the computer, and uploads and results are deleted when the program ends.`,
		Example: "  bracecheck serve\n  bracecheck serve --addr 127.0.0.1:8080 --no-open --products our-products.csv",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return f.run(command) },
	}
	flags := command.Flags()
	flags.SortFlags = false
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
	site, err := web.New(web.Options{UploadBytes: f.uploadMB << 20, Bound: bound.IP, Name: named, NewJob: newJob})
	if err != nil {
		return err
	}
	defer site.Close()
	address := "http://" + bound.String() + "/"
	if bound.IP.IsUnspecified() {
		address = fmt.Sprintf("http://localhost:%d/", bound.Port)
	}
	if !bound.IP.IsLoopback() {
		fmt.Fprintln(command.ErrOrStderr(), "Warning: listening beyond loopback. There is no password and no encryption, "+
			"so anyone who can reach this computer can use the page.")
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
