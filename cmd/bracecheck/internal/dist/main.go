// Command dist builds the archives of a release. Run it from the top of a clone.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/fixtures"
)

const program = "./cmd/bracecheck"

func main() {
	out := flag.String("out", "dist", "the `folder` for the archives")
	flag.Parse()
	log.SetFlags(0)
	targets := flag.Args()
	if len(targets) == 0 {
		targets = []string{"windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64"}
	}
	if err := release(*out, targets); err != nil {
		log.Fatal(err)
	}
}

func release(out string, targets []string) error {
	said, err := goCommand(nil, "run", program, "--version")
	if err := errors.Join(err, os.MkdirAll(out, 0o777)); err != nil {
		return err
	}
	version := strings.TrimSpace(said[strings.LastIndex(said, " "):])
	var sums bytes.Buffer
	for _, target := range targets {
		system, processor, _ := strings.Cut(target, "/")
		name, archive, err := pack(fmt.Sprintf("bracecheck-%s-%s-%s", version,
			strings.Replace(system, "darwin", "macos", 1), processor), system, processor)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums.Bytes(), 0o666)
}

func goCommand(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	said, err := command.Output()
	return string(said), err
}

// pack gives the archive of a folder that holds all that one kind of computer needs.
func pack(folder, system, processor string) (name string, archive []byte, err error) {
	above, err := os.MkdirTemp("", "bracecheck-dist-")
	if err != nil {
		return "", nil, err
	}
	defer func() { _ = os.RemoveAll(above) }()
	if err := fill(filepath.Join(above, folder),
		[]string{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0"}); err != nil {
		return "", nil, err
	}
	var packed bytes.Buffer
	if system == "windows" {
		files := zip.NewWriter(&packed)
		err = errors.Join(files.AddFS(os.DirFS(above)), files.Close())
		return folder + ".zip", packed.Bytes(), err
	}
	compressor := gzip.NewWriter(&packed)
	files := tar.NewWriter(compressor)
	err = errors.Join(files.AddFS(os.DirFS(above)), files.Close(), compressor.Close())
	return folder + ".tar.gz", packed.Bytes(), err
}

func fill(dir string, env []string) error {
	if err := errors.Join(os.CopyFS(filepath.Join(dir, "examples"), fixtures.Examples()),
		os.CopyFS(filepath.Join(dir, "docs"), os.DirFS("docs"))); err != nil {
		return err
	}
	for _, name := range []string{"README.md", "LICENSE"} {
		text, err := os.ReadFile(name)
		if err := errors.Join(err, os.WriteFile(filepath.Join(dir, name), text, 0o666)); err != nil {
			return err
		}
	}
	if _, err := goCommand(env, "build", "-trimpath", "-ldflags=-s -w", "-o", dir, program); err != nil {
		return err
	}
	notices, err := licences(env)
	return errors.Join(err, os.WriteFile(filepath.Join(dir, "THIRD-PARTY-LICENSES.txt"), notices, 0o666))
}

// licences gathers those of the libraries in the program, which ask to go wherever it does.
func licences(env []string) (notices []byte, err error) {
	said, err := goCommand(env, "list", "-deps", "-f",
		`{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{else}}Go {{.Root}}{{end}}`, program)
	if err != nil {
		return nil, err
	}
	for _, library := range slices.Compact(slices.Sorted(strings.Lines(said))) {
		name, dir, _ := strings.Cut(strings.TrimSpace(library), " ")
		files, _ := filepath.Glob(filepath.Join(dir, "[Ll][Ii][Cc][Ee][Nn]*")) // the pattern is valid
		for _, file := range files {
			text, err := os.ReadFile(file)
			if err != nil {
				return nil, err
			}
			notices = fmt.Appendf(notices, "==== %s ====\n\n%s\n", name, text)
		}
	}
	return notices, nil
}
