package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"bracecheck/fixtures"
	"bracecheck/internal/ooxml/ooxmltest"
)

// TestMain puts the test binary on the PATH as "bracecheck", so that tests run the real command.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"bracecheck": main}) }

func TestScenarios(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata/scenarios",
		Setup: func(env *testscript.Env) error {
			// A script has no home, so each would compile the PDF engine afresh.
			if cache, err := os.UserCacheDir(); err == nil {
				env.Setenv("BRACECHECK_CACHE", filepath.Join(cache, "bracecheck"))
			}
			stored, err := filepath.Abs("testdata/stored") // for what a script cannot hold as text
			env.Setenv("STORED", stored)
			return errors.Join(err, os.CopyFS(filepath.Join(env.WorkDir, "examples"), fixtures.Examples()),
				os.CopyFS(filepath.Join(env.WorkDir, "inbox"), os.DirFS("../../fixtures/inbox")),
				os.CopyFS(env.WorkDir, os.DirFS("testdata/plans")))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// "exits CODE ARGS..." runs bracecheck, and expects that exit code.
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				if got := exitCodeOf(ts.Exec("bracecheck", args[1:]...)); strconv.Itoa(got) != args[0] {
					ts.Fatalf("the exit code is %d", got)
				}
				ts.Check(workbookFaults(ts.MkAbs(".")))
			},
		},
	})
}

func exitCodeOf(err error) int {
	if exit, ran := errors.AsType[*exec.ExitError](err); ran {
		return exit.ExitCode()
	} else if err != nil {
		return -1
	}
	return 0
}

// checkInto runs a check that must get as far as its verdicts.
func checkInto(t *testing.T, out string, args ...string) {
	t.Helper()
	said, err := exec.Command("bracecheck", append([]string{"check", "--out", out}, args...)...).CombinedOutput()
	if code := exitCodeOf(err); code == int(runBroke) || code < 0 {
		t.Fatalf("%v: %s", err, said)
	}
	if err := workbookFaults(out); err != nil {
		t.Error(err)
	}
}

// sound holds the checksums of the workbooks that have been found to have no fault.
var sound sync.Map

// workbookFaults looks in a folder's workbooks for what would make Excel offer a repair.
func workbookFaults(dir string) error {
	return filepath.WalkDir(dir, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() || !strings.HasSuffix(name, ".xlsx") {
			return err
		}
		data, err := os.ReadFile(name)
		// A scenario may put other text under a workbook's name, on purpose.
		if _, seen := sound.Load(sha256.Sum256(data)); seen || !bytes.HasPrefix(data, []byte("PK")) {
			return err
		}
		if faults := ooxmltest.Faults(data); len(faults) > 0 {
			return fmt.Errorf("%s: %q", name, faults)
		}
		sound.Store(sha256.Sum256(data), true)
		return nil
	})
}

func readFile(t *testing.T, name ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(name...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// writeHouses puts generated houses in a new folder, as CSV files or as workbooks.
func writeHouses(t testing.TB, count int, extension string) string {
	t.Helper()
	dir := t.TempDir()
	for n := range count {
		house := fixtures.House(uint64(n + 1))
		data, err := house.CSV(), error(nil)
		if extension == ".xlsx" {
			data, err = house.Workbook()
		}
		if err != nil {
			t.Fatal(err)
		}
		writeFile(t, filepath.Join(dir, fmt.Sprintf("house-%04d%s", n+1, extension)), data)
	}
	return dir
}

func writeFile(t testing.TB, name string, data []byte) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, data, 0o666); err != nil {
		t.Fatal(err)
	}
}
