package ingest_test

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"bracecheck/ingest"
)

// zipped packs names and contents, given in turn.
func zipped(entries ...string) []byte {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for entry := range slices.Chunk(entries, 2) {
		must(must(archive.Create(entry[0])).Write([]byte(entry[1])))
	}
	check(archive.Close())
	return buffer.Bytes()
}

// folderOf writes names and contents, given in turn.
func folderOf(t *testing.T, files ...string) string {
	t.Helper()
	folder := t.TempDir()
	for file := range slices.Chunk(files, 2) {
		name := filepath.Join(folder, file[0])
		check(os.MkdirAll(filepath.Dir(name), 0o755))
		check(os.WriteFile(name, []byte(file[1]), 0o644))
	}
	return folder
}

// expectFound compares each input's content or error, then each file passed over, with the start of a line.
func expectFound(t *testing.T, finder ingest.Finder, paths []string, want string) {
	t.Helper()
	inputs, passed, err := finder.Find(paths)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, input := range inputs {
		if data, err := input.Load(); err != nil {
			got = append(got, input.Name+" fails: "+err.Error())
		} else {
			got = append(got, input.Name+" holds "+string(data))
		}
	}
	for _, file := range passed {
		got = append(got, file.Name+" is passed: "+file.Why)
	}
	starts := lines(want)
	for i := range min(len(got), len(starts)) {
		if strings.HasPrefix(got[i], starts[i]) {
			got[i] = starts[i]
		}
	}
	if diff := cmp.Diff(starts, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestFolders(t *testing.T) {
	folder := folderOf(t, "b.CSV", "b", "a/one.xlsx", "one", "a/old.xls", "old", "a/~$one.xlsx", "", "a/drawings.pdf",
		"", "c/only.pdf", "pdf",
		"notes.txt", "", "._b.csv", "", "__MACOSX/b.csv", "", "out/b.xlsx", "")
	finder := ingest.Finder{Exclude: func(path string, isFolder bool) string {
		return map[bool]string{true: "the reports"}[isFolder && filepath.Base(path) == "out"]
	}}
	expectFound(t, finder, []string{folder}, `
		a/old.xls holds old
		a/one.xlsx holds one
		b.CSV holds b
		._b.csv is passed: a lock file or system file
		__MACOSX is passed: a system folder
		a/drawings.pdf is passed: a PDF
		a/~$one.xlsx is passed: a lock file
		c/only.pdf is passed: a PDF
		notes.txt is passed: not a workbook
		out is passed: the reports`)
}

func TestPathsGivenByName(t *testing.T) {
	folder := folderOf(t, "x/plan.csv", "x", "y/plan.csv", "y", "export.txt", "text")
	in := func(name string) string { return filepath.Join(folder, name) }
	expectFound(t, ingest.Finder{}, []string{in("x"), in("y/plan.csv"), in("export.txt"), in("x/plan.csv")}, `
		x/plan.csv holds x
		y/plan.csv holds y
		export.txt holds text
		plan.csv is passed: the same file`)
	_, _, err := ingest.Finder{}.Find([]string{in("missing")})
	expectError(t, err, "missing: no such file or folder")
}

func TestLinks(t *testing.T) {
	folder := folderOf(t, "a/plan.csv", "plan")
	for _, link := range [][2]string{{"..", "a/up"}, {"a/plan.csv", "copy.csv"}, {"gone.csv", "dangling.csv"},
		{"self.csv", "self.csv"}} {
		if err := os.Symlink(link[0], filepath.Join(folder, link[1])); err != nil {
			t.Skip("symbolic links cannot be made here:", err)
		}
	}
	expectFound(t, ingest.Finder{}, []string{folder}, `
		a/plan.csv holds plan
		a/up fails: this link leads back
		dangling.csv fails: it cannot be read
		self.csv fails: it cannot be read
		copy.csv is passed: the same file`)
}

func TestUnreadableFiles(t *testing.T) {
	folder := folderOf(t, "a.csv", "a", "b.csv", "b")
	check(os.Chmod(filepath.Join(folder, "a.csv"), 0))
	check(os.Mkdir(filepath.Join(folder, "locked"), 0))
	if _, err := os.ReadFile(filepath.Join(folder, "a.csv")); err == nil {
		t.Skip("this user can read files whatever their permissions")
	}
	expectFound(t, ingest.Finder{}, []string{folder},
		"a.csv fails: it cannot be read\nb.csv holds b\nlocked fails: it cannot be read")
}

func TestAFileThatVanishes(t *testing.T) {
	name := filepath.Join(folderOf(t, "a.csv", "a"), "a.csv")
	inputs, _, _ := ingest.Finder{}.Find([]string{name})
	check(os.Remove(name))
	_, err := inputs[0].Load()
	expectError(t, err, "it cannot be read")
}

func TestArchives(t *testing.T) {
	batch := zipped("lots/", "", "lots/b.csv", "b", `lots\a.csv`, "a", "../../up.csv", "up", "/root.csv", "root",
		`C:\drive.csv`, "drive", "caf\x82.csv", "cafe",
		"twice.csv", "1", "twice.csv", "2", "lots/~$b.xlsx", "", "__MACOSX/lots/._b.csv", "", "inner.zip",
		string(zipped("deep.csv", "deep")), "read me.txt", "")
	expectFound(t, ingest.Finder{}, []string{filepath.Join(folderOf(t, "batch.zip", string(batch)), "batch.zip")}, `
		café.csv holds cafe
		drive.csv holds drive
		inner.zip fails: an archive within an archive
		lots/a.csv holds a
		lots/b.csv holds b
		root.csv holds root
		batch.zip/twice.csv holds 1
		batch.zip/twice (2).csv holds 2
		up.csv holds up
		__MACOSX/lots/._b.csv is passed: a lock file or system file
		lots/~$b.xlsx is passed: a lock file
		read me.txt is passed: not a workbook`)
}

func TestArchivesInAFolder(t *testing.T) {
	var locked bytes.Buffer
	archive := zip.NewWriter(&locked)
	must(archive.CreateHeader(&zip.FileHeader{Name: "a.csv", Flags: 1}))
	check(archive.Close())
	good := string(zipped("a.csv", "a"))
	folder := folderOf(t, "broken.zip", good[:len(good)/2], "good.zip", good, "locked.zip", locked.String(),
		"photos.zip", string(zipped("a.jpg", "")))
	expectFound(t, ingest.Finder{}, []string{folder}, `
		broken.zip fails: the archive is damaged
		good.zip/a.csv holds a
		locked.zip/a.csv fails: the archive is password-protected
		photos.zip/a.jpg is passed: not a workbook
		photos.zip is passed: an archive with no workbook`)
}

func TestWhichPDFsAreOpened(t *testing.T) {
	folder := folderOf(t, "a.csv", "a", "sets/b.pdf", "b", "sets/c.zip", string(zipped("d.pdf", "d")))
	in := func(name string) string { return filepath.Join(folder, name) }
	expectFound(t, ingest.Finder{PDFs: true}, []string{folder},
		"a.csv holds a\nsets/b.pdf holds b\nsets/c.zip/d.pdf holds d")
	expectFound(t, ingest.Finder{}, []string{in("sets")}, "b.pdf holds b\nc.zip/d.pdf holds d")
	expectFound(t, ingest.Finder{}, []string{in("a.csv"), in("sets/b.pdf")}, "a.csv holds a\nb.pdf holds b")
	inputs, _, _ := ingest.Finder{}.Find([]string{in("sets/b.pdf"), in("sets/c.zip")})
	if len(inputs) != 2 || inputs[0].Found || !inputs[1].Found {
		t.Errorf("want one PDF named and one found: %+v", inputs)
	}
}

func TestAnEmptyArchiveIsNamed(t *testing.T) {
	name := filepath.Join(folderOf(t, "none.zip", string(zipped())), "none.zip")
	expectFound(t, ingest.Finder{}, []string{name}, "none.zip is passed: an empty archive")
}

func TestWildcards(t *testing.T) {
	folder := folderOf(t, "lot [1]/a.csv", "a", "lot [1]/B.CSV", "b", "lot [1]/~$a.csv", "", "lot [1]/c.xlsx", "c")
	expectFound(t, ingest.Finder{}, []string{filepath.Join(folder, "lot [1]", "*.csv")}, "B.CSV holds b\na.csv holds a")
	_, _, err := ingest.Finder{}.Find([]string{filepath.Join(folder, "*.tsv")})
	expectError(t, err, "*.tsv", "nothing matches")
}
