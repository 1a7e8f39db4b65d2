//go:build unix

package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// wholeReports lists the files that a user would see in a report folder, and fails if any is cut short.
func wholeReports(t *testing.T, out string) (names []string) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(out), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(name, ".") {
			return err
		}
		data := readFile(t, out, name)
		if _, notZip := zip.NewReader(bytes.NewReader(data), int64(len(data))); notZip != nil &&
			!json.Valid(data) && !bytes.HasSuffix(data, []byte("</html>\n")) {
			t.Errorf("%s is not whole", name)
		}
		names = append(names, name)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func TestAStoppedRunLeavesNothingThatLooksWhole(t *testing.T) {
	plans := writeHouses(t, 1500, ".csv")
	for _, signal := range []os.Signal{os.Interrupt, os.Kill} {
		t.Run(signal.String(), func(t *testing.T) {
			out := t.TempDir()
			checkInto(t, out, "testdata/plans/sound.csv")
			var said bytes.Buffer
			run := exec.Command("bracecheck", "check", plans, "--out", out)
			run.Stdout, run.Stderr = &said, &said
			if err := run.Start(); err != nil {
				t.Fatal(err)
			}
			eventually(t, "a first report", func() bool {
				_, err := os.Stat(filepath.Join(out, "plans", "house-0003.xlsx"))
				return err == nil
			})
			if err := run.Process.Signal(signal); err != nil {
				t.Fatal(err)
			}
			if code := exitCodeOf(run.Wait()); signal == os.Interrupt &&
				(code != int(runBroke) || !strings.HasPrefix(said.String(), "bracecheck: interrupted")) {
				t.Errorf("exit code %d: %s", code, &said)
			}
			for _, name := range wholeReports(t, out) {
				if !strings.HasPrefix(name, "plans/house-") {
					t.Errorf("%s could be taken for a report on this run", name)
				}
			}

			checkInto(t, out, "testdata/plans/sound.csv")
			if got := strings.Join(wholeReports(t, out),
				" "); got != "index.html plans/sound.html plans/sound.request.docx plans/sound.xlsx results.json "+
				"summary.xlsx" {
				t.Errorf("the next run leaves %s", got)
			}
		})
	}
}

func TestAFullDiskLeavesNothingThatLooksWhole(t *testing.T) {
	// A limit on the size of a file fails a write part of the way through, as a full disk does.
	// It lies between a workbook's size and a page's.
	out := t.TempDir()
	said, err := exec.Command("sh", "-c", `ulimit -f 120; exec bracecheck check "$0" --out "$1"`,
		writeHouses(t, 2, ".csv"), out).CombinedOutput()
	if exitCodeOf(err) != int(runBroke) || !bytes.Contains(said, []byte("house-0001.html could not be written")) {
		t.Errorf("%v: %s", err, said)
	}
	if got := strings.Join(wholeReports(t, out),
		" "); got != "index.html plans/house-0001.request.docx plans/house-0001.xlsx plans/house-0002.xlsx "+
		"results.json summary.xlsx" {
		t.Errorf("it leaves %s", got)
	}
	if bytes.Contains(readFile(t, out, "index.html"), []byte(`href="plans/house-0001.html"`)) {
		t.Error("the index links to a page that is not there")
	}
}

func TestATemporaryDeskIsRemovedWhenServeStops(t *testing.T) {
	temporary := t.TempDir()
	server, address := startServe(t, temporary, "--temporary")
	if status := fetch(t, "POST", address+"batches/examples"); status != 200 && status != 202 {
		t.Fatalf("status %d", status)
	}
	_ = server.Process.Signal(os.Interrupt) // Wait tells how it ended
	if err := server.Wait(); err != nil {
		t.Error(err)
	}
	if left, err := os.ReadDir(temporary); err != nil || len(left) > 0 {
		t.Errorf("%v is left (%v)", left, err)
	}
}
