package desk

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"bracecheck/cmd/bracecheck/internal/answers"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, dir string) *Desk {
	t.Helper()
	d, err := Open(dir)
	must(t, err)
	t.Cleanup(func() { _ = d.Close() })
	return d
}

func add(t *testing.T, d *Desk, application int64, events ...Event) Revision {
	t.Helper()
	files := filepath.Join(d.Scratch(), "upload")
	must(t, os.Mkdir(files, 0o700))
	must(t, os.WriteFile(filepath.Join(files, "lot.csv"), []byte("a plan"), 0o600))
	r, err := d.Add(Revision{Application: application}, files, events)
	must(t, err)
	return r
}

func answer(field, value string) Event {
	return Event{Answer: &answers.Answer{Owner: answers.Owner{Plan: "lot.csv"}, Field: field, Value: value}}
}

func TestWorkOutlivesTheProgram(t *testing.T) {
	// The name has what a database's address would take for its own punctuation.
	dir := filepath.Join(t.TempDir(), "100% #1 desk")
	d := open(t, dir)
	r := add(t, d, 0, answer("wind_zone", "H"), answer("soil_class", "C"))
	must(t, d.Record(r, []Event{answer("wind_zone", "VH"), answer("soil_class", "C").Withdrawal()}))
	must(t, d.Close())

	d = open(t, dir)
	found, err := d.Find(r.Token)
	must(t, err)
	work, err := d.Work(found)
	must(t, err)
	standing := work.Standing()
	if len(work) != 4 || len(standing) != 1 || standing[0].Answer.Value != "VH" {
		t.Fatalf("%d events, of which these stand: %+v", len(work), standing)
	}
	if e := standing[0]; e.Who == "" || time.Since(e.At).Abs() > time.Hour {
		t.Errorf("it was done by %q at %s", e.Who, e.At)
	}
	if second := add(t, d, found.Application); second.Number != 2 {
		t.Errorf("the next revision is number %d", second.Number)
	}
}

func TestDeletingLeavesNoTrace(t *testing.T) {
	d := open(t, t.TempDir())
	gone, kept := add(t, d, 0, answer("wind_zone", "a private remark")), add(t, d, 0, answer("wind_zone", "H"))
	must(t, d.Delete(gone.Application))
	left, err := d.Applications()
	must(t, err)
	database, err := os.ReadFile(filepath.Join(d.Dir, databaseFile))
	must(t, err)
	_, missing := os.Stat(d.Files(gone))
	if len(left) != 1 || left[0].Token != kept.Token || missing == nil || strings.Contains(string(database), "private remark") {
		t.Errorf("left: %+v; its files: %v", left, missing)
	}
}

func TestADeskIsRefusedWhileInUseOrInALaterFormat(t *testing.T) {
	d := open(t, t.TempDir())
	if _, err := Open(d.Dir); err == nil || !strings.Contains(err.Error(), "another bracecheck is serving it") {
		t.Errorf("a second opening gives %v", err)
	}
	_, err := d.db.Exec("PRAGMA user_version = 2")
	must(t, err)
	must(t, d.Close())
	if _, err := Open(d.Dir); err == nil || !strings.Contains(err.Error(), "a later bracecheck wrote it") {
		t.Errorf("a later format gives %v", err)
	}
}

func TestOnlyTheUserCanReadADesk(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no modes")
	}
	shared := t.TempDir()
	must(t, os.Chmod(shared, 0o755))
	must(t, os.WriteFile(filepath.Join(shared, "minutes.txt"), nil, 0o644))
	d := open(t, shared)
	add(t, d, 0, answer("wind_zone", "H"))
	must(t, filepath.Walk(d.Dir, func(name string, info fs.FileInfo, err error) error {
		if err == nil && info.Mode().Perm()&0o077 != 0 {
			t.Errorf("%s has the mode %s", name, info.Mode())
		}
		return err
	}))
	if info, _ := os.Stat(shared); info.Mode().Perm() != 0o755 {
		t.Errorf("a folder that holds other things was given the mode %s", info.Mode())
	}
}

const eventsPerChange = 40

// A second copy of this test writes without a pause, and says what it has finished, until it is killed.
func TestAKillInMidWriteLosesNothingThatWasAcknowledged(t *testing.T) {
	if dir := os.Getenv("DESK_TO_WRITE"); dir != "" {
		writeForEver(t, open(t, dir))
	}
	dir, acknowledged := t.TempDir(), 0
	for round := range 4 {
		writer := exec.CommandContext(t.Context(), os.Args[0], "-test.run", t.Name())
		writer.Env = append(os.Environ(), "DESK_TO_WRITE="+dir)
		said, err := writer.StdoutPipe()
		must(t, err)
		must(t, writer.Start())
		for lines, count := bufio.NewScanner(said), 0; lines.Scan(); count++ {
			if acknowledged++; count == round {
				time.AfterFunc(time.Duration(round)*1700*time.Microsecond, func() { _ = writer.Process.Kill() })
			}
		}
		_ = writer.Wait() // it was killed
	}
	d := open(t, dir)
	applications, err := d.Applications()
	must(t, err)
	changes := 0
	for _, application := range applications {
		work, err := d.Work(application.Revision)
		must(t, err)
		if data, _ := os.ReadFile(filepath.Join(d.Files(application.Revision), "lot.csv")); len(work)%eventsPerChange != 0 ||
			string(data) != "a plan" {
			t.Errorf("an application is torn: it has %d events, and its file holds %q", len(work), data)
		}
		changes += len(work) / eventsPerChange
	}
	folders, err := os.ReadDir(filepath.Join(d.Dir, originalsFolder))
	must(t, err)
	if changes < acknowledged || acknowledged < 10 || len(folders) != len(applications) {
		t.Errorf("%d of %d changes are there, and %d folders for %d applications",
			changes, acknowledged, len(folders), len(applications))
	}
}

func writeForEver(t *testing.T, d *Desk) {
	var events []Event
	for i := range eventsPerChange {
		events = append(events, answer("field "+strconv.Itoa(i), strings.Repeat("long ", 200)))
	}
	for {
		r := add(t, d, 0, events...)
		fmt.Println("added")
		must(t, d.Record(r, events))
		fmt.Println("recorded")
	}
}

// This is how format 1 holds a measurement. A desk that was written so must always open.
func TestAStoredEventKeepsItsMeaning(t *testing.T) {
	const stored = `{"answer":{"Plan":"lot.pdf","Checksum":"ab12","Standard":"nzs3604","Keys":[{"Level":"line","Name":"B"}],` +
		`"Field":"position","Group":"","Value":"5.2","Source":"a form","Mark":{"Page":2,"X":1,"Y":3,"Scale":100,"Axis":"x","File":"cd"}}}`
	var e Event
	must(t, json.Unmarshal([]byte(stored), &e))
	want := answers.Answer{
		Owner: answers.Owner{Plan: "lot.pdf", Checksum: "ab12"}, Standard: "nzs3604", Keys: []answers.Key{{Level: "line", Name: "B"}},
		Field: "position", Value: "5.2", Source: "a form", Mark: answers.Mark{Page: 2, X: 1, Y: 3, Scale: 100, Axis: "x", File: "cd"},
	}
	if !reflect.DeepEqual(e.Answer, &want) {
		t.Errorf("%+v", e.Answer)
	}
}
