package folder

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func writeAll(t *testing.T, dir, content string, names ...string) (notices string, err error) {
	t.Helper()
	f, err := Open(dir, Options{Command: Check})
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		err = errors.Join(err, f.Write(name, func(w io.Writer) error {
			_, err := io.WriteString(w, content)
			return err
		}))
	}
	return strings.Join(f.Notices, "\n"), errors.Join(err, f.Close())
}

func expectContent(t *testing.T, name, want string) {
	t.Helper()
	if got, _ := os.ReadFile(name); string(got) != want {
		t.Errorf("%s holds %q, not %q", name, got, want)
	}
}

func TestAReportThatIsOpenIsNamedAndTheRestAreWritten(t *testing.T) {
	dir := t.TempDir()
	summary, index := filepath.Join(dir, "summary.xlsx"), filepath.Join(dir, "index.html")
	if _, err := writeAll(t, dir, "first", "summary.xlsx", "index.html"); err != nil {
		t.Fatal(err)
	}

	open := true
	unlessOpen := func(name string, change func() error) error {
		if open && name == summary {
			return errors.New("it is being used by another process")
		}
		return change()
	}
	remove = func(name string) error { return unlessOpen(name, func() error { return os.Remove(name) }) }
	rename = func(from, to string) error { return unlessOpen(to, func() error { return os.Rename(from, to) }) }
	t.Cleanup(func() { remove, rename = os.Remove, os.Rename })
	notices, err := writeAll(t, dir, "second", "summary.xlsx", "index.html")
	if err == nil || !strings.Contains(err.Error(), "summary.xlsx could not be written") ||
		!strings.Contains(notices, "out of date") {
		t.Errorf("%v, with the notices %q", err, notices)
	}
	expectContent(t, summary, "first")
	expectContent(t, index, "second")

	open = false
	if _, err := writeAll(t, dir, "third", "summary.xlsx"); err != nil {
		t.Fatal(err)
	}
	expectContent(t, summary, "third")
	expectContent(t, index, "")
}

func TestAManifestCannotReachOutsideItsFolder(t *testing.T) {
	above := t.TempDir()
	dir := filepath.Join(above, "out")
	if _, err := writeAll(t, dir, "mine", "plan.csv"); err != nil {
		t.Fatal(err)
	}
	manifest := filepath.Join(dir, manifestPrefix+Check)
	listed, err := os.ReadFile(manifest)
	if err := errors.Join(err, os.Rename(filepath.Join(dir, "plan.csv"), filepath.Join(above, "plan.csv")),
		os.WriteFile(manifest, []byte(strings.Replace(string(listed), "plan.csv", "../plan.csv", 1)), 0o666)); err != nil {
		t.Fatal(err)
	}
	if _, err := writeAll(t, dir, ""); err != nil {
		t.Fatal(err)
	}
	expectContent(t, filepath.Join(above, "plan.csv"), "mine")
}

func TestASecondRunIsRefusedUntilTheFirstEnds(t *testing.T) {
	dir := t.TempDir()
	if _, err := writeAll(t, dir, "first", "index.html"); err != nil {
		t.Fatal(err)
	}
	first, err := Open(dir, Options{Command: Envelope})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Open(dir, Options{Command: Check}); err == nil || !strings.Contains(err.Error(), "another run") {
		t.Errorf("the second run got %v", err)
	}
	expectContent(t, filepath.Join(dir, "index.html"), "first")
	if err := first.Close(); err != nil {
		t.Fatal(err)
	}
	if _, err := writeAll(t, dir, "third", "index.html"); err != nil {
		t.Error(err)
	}
}

func TestAnEditedReportThatCannotBeMovedIsKept(t *testing.T) {
	dir := t.TempDir()
	summary, inTheWay := filepath.Join(dir, "summary.xlsx"), filepath.Join(dir, earlierFolder)
	_, err := writeAll(t, dir, "first", "summary.xlsx")
	err = errors.Join(err, os.WriteFile(summary, []byte("my notes"), 0o666), os.WriteFile(inTheWay, nil, 0o666))
	if err != nil {
		t.Fatal(err)
	}
	if notices, err := writeAll(t, dir, "second", "summary.xlsx"); err == nil ||
		!strings.Contains(notices, "left as it is") {
		t.Errorf("%v, with the notices %q", err, notices)
	}
	expectContent(t, summary, "my notes")

	if err := os.Remove(inTheWay); err != nil {
		t.Fatal(err)
	}
	if _, err := writeAll(t, dir, "third", "summary.xlsx"); err != nil {
		t.Fatal(err)
	}
	expectContent(t, summary, "third")
	expectContent(t, filepath.Join(inTheWay, "summary.xlsx"), "my notes")
}

func TestAReportSavedDuringTheRunIsKept(t *testing.T) {
	dir := t.TempDir()
	summary := filepath.Join(dir, "summary.xlsx")
	if _, err := writeAll(t, dir, "first", "summary.xlsx"); err != nil {
		t.Fatal(err)
	}
	// It is open when the run begins, and is saved and closed before the run ends.
	remove = func(string) error {
		return errors.Join(os.WriteFile(summary, []byte("my notes"), 0o666), errors.New("it is open"))
	}
	t.Cleanup(func() { remove = os.Remove })
	if _, err := writeAll(t, dir, "second", "summary.xlsx"); err != nil {
		t.Fatal(err)
	}
	expectContent(t, summary, "second")
	expectContent(t, filepath.Join(dir, earlierFolder, "summary.xlsx"), "my notes")
}
