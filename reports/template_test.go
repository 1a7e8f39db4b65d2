package reports_test

import (
	"bytes"
	"flag"
	"io/fs"
	"os"
	"testing"

	"bracecheck/engine"
	"bracecheck/reports"
)

var update = flag.Bool("update", false, "write docs/reference again from the packs")

func filesIn(folder string) map[string][]byte {
	files := map[string][]byte{}
	for _, entry := range must(os.ReadDir(folder)) {
		files[entry.Name()] = must(fs.ReadFile(os.DirFS(folder), entry.Name()))
	}
	return files
}

func TestATemplatePassesFilledAndNeverBlank(t *testing.T) {
	checker := must(engine.New(engine.Options{Library: library()}))
	for _, pack := range must(library().Packs()) {
		t.Run(pack.ID, func(t *testing.T) {
			var blank, filled bytes.Buffer
			check(reports.WriteTemplate(&blank, pack, false))
			check(reports.WriteTemplate(&filled, pack, true))
			if out := reportOn("filled.xlsx", filled.Bytes()); out.entry.Verdict != engine.Pass || out.entry.Standard != pack.ID || out.entry.Counts.Warn > 0 {
				t.Errorf("filled in: %+v", out.entry)
			} else {
				open(t, out.workbook)
			}
			if file, err := checker.Read("blank.xlsx", blank.Bytes()); err == nil && checker.Check(file, 0).Verdict == engine.Pass {
				t.Error("it passes blank")
			}
			file, lists, notes := open(t, blank.Bytes()), 0, 0
			for _, name := range file.GetSheetList() {
				for _, validation := range must(file.GetDataValidations(name)) {
					if validation.Type == "list" {
						lists++
					}
				}
				notes += len(notesOf(file, name))
			}
			if lists == 0 || notes == 0 {
				t.Errorf("it has %d drop-downs and %d notes", lists, notes)
			}
		})
	}
}

func TestTheReferenceIsUpToDate(t *testing.T) {
	for _, pack := range must(library().Packs()) {
		var fresh bytes.Buffer
		check(reports.WriteReference(&fresh, pack))
		name := "../docs/reference/" + pack.ID + ".md"
		if *update {
			check(os.WriteFile(name, fresh.Bytes(), 0o666))
		}
		if kept, _ := os.ReadFile(name); !bytes.Equal(kept, fresh.Bytes()) {
			t.Errorf(`%s is stale; run "task reference"`, name)
		}
	}
}
