package reports_test

import (
	"bytes"
	"flag"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/rules"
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
			if out := reportOn("filled.xlsx", filled.Bytes()); out.entry.Verdict != engine.Pass ||
				out.entry.Standard != pack.ID || out.entry.Counts.Warn > 0 {
				t.Errorf("filled in: %+v", out.entry)
			} else {
				open(t, out.workbook)
			}
			if file, err := checker.Read("blank.xlsx", blank.Bytes()); err == nil &&
				checker.Check(file, 0).Verdict == engine.Pass {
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

// firstOfEach gives the first subject of each level, by its heading.
func firstOfEach(subject *ingest.Subject, found map[string]*ingest.Subject) (count int) {
	if heading := strings.ToUpper(subject.Level[:1]) + subject.Level[1:]; found[heading] == nil {
		found[heading] = subject
	}
	for _, child := range subject.Children {
		count += firstOfEach(child, found)
	}
	return count + 1
}

func TestUncommonFieldsStandApartAndJoinTheirSubjects(t *testing.T) {
	const uncommon = "Uncommon"
	checker := must(engine.New(engine.Options{Library: library()}))
	read := func(data []byte) (map[string]*ingest.Subject, int) {
		first := map[string]*ingest.Subject{}
		return first, firstOfEach(must(must(checker.Read("plan.xlsx", data)).Plan(0)).Root, first)
	}
	for _, pack := range must(library().Packs()) {
		var template bytes.Buffer
		check(reports.WriteTemplate(&template, pack, true))
		first, subjects := read(template.Bytes())
		file, given := open(t, template.Bytes()), map[string]*rules.Field{}
		for r, headings := range must(file.GetRows(uncommon)) {
			if len(headings) < 2 || first[headings[0]] == nil {
				continue
			}
			// The row names the first subjects, and gives one choice or figure to the last of them.
			row, level := make([]any, len(headings)), ""
			for c, heading := range headings {
				label, _, _ := strings.Cut(heading, " (")
				at := slices.IndexFunc(pack.Fields, func(f *rules.Field) bool {
					return f.Label == label && slices.Contains(f.Levels, strings.ToLower(level))
				})
				if subject := first[heading]; subject != nil {
					row[c], level = subject.Name, heading
				} else if at < 0 {
					given[level], row = nil, nil // the example has nothing of this level
					break
				} else if field := pack.Fields[at]; !field.Uncommon {
					t.Errorf("%s: %s is not uncommon", pack.ID, label)
				} else if given[level] == nil && len(field.Options()) > 0 {
					row[c], given[level] = slices.Min(field.Options()), field
				} else if given[level] == nil && field.Max != nil {
					row[c], given[level] = *field.Max, field
				}
			}
			check(file.SetSheetRow(uncommon, "A"+strconv.Itoa(r+10), &row))
		}
		first, after := read(must(file.WriteToBuffer()).Bytes())
		if after != subjects || len(given) == 0 {
			t.Errorf("%s: %d subjects became %d, given %v", pack.ID, subjects, after, given)
		}
		for level, field := range given {
			if field != nil && first[level].Fact(field.ID) == nil {
				t.Errorf("%s: the %s did not get its %s", pack.ID, level, field.Label)
			}
		}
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
