package main

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// An office is a folder in which the command is run, as a user would run it.
type office struct {
	*testing.T
	dir string
}

func newOffice(t *testing.T, plans map[string]string) office {
	t.Helper()
	o := office{t, t.TempDir()}
	for name, plan := range plans {
		o.save(name, plan)
	}
	return o
}

func (o office) save(name, plan string) {
	writeFile(o, filepath.Join(o.dir, "plans", name), []byte(plan))
}

// check runs a check of the plans into out, and expects it to say some things.
func (o office) check(flags string, says ...string) {
	o.Helper()
	command := exec.Command("bracecheck", append([]string{"check", "plans", "--out", "out"}, strings.Fields(flags)...)...)
	command.Dir = o.dir
	said, _ := command.CombinedOutput() // what it says tells more than its code
	if err := workbookFaults(o.dir); err != nil {
		o.Error(err)
	}
	for _, text := range says {
		if !bytes.Contains(said, []byte(text)) {
			o.Fatalf("with %q, %q is not in:\n%s", flags, text, said)
		}
	}
}

const withAnswers = "--with out/questions.xlsx"

// fill types a value under a heading, in each row of the questions that holds all of the keys.
func (o office) fill(heading, value string, keys ...string) {
	o.Helper()
	book, err := excelize.OpenFile(filepath.Join(o.dir, "out", "questions.xlsx"))
	if err != nil {
		o.Fatal(err)
	}
	filled := false
	for _, sheet := range book.GetSheetList() {
		rows, _ := book.GetRows(sheet)
		col := slices.IndexFunc(rows[0], func(text string) bool { return strings.HasPrefix(text, heading) })
		for i, row := range rows[1:] {
			if col >= 0 && !slices.ContainsFunc(keys, func(key string) bool { return !slices.Contains(row, key) }) {
				cell, _ := excelize.CoordinatesToCellName(col+1, i+2)
				filled = book.SetCellStr(sheet, cell, value) == nil
			}
		}
	}
	if err := book.Save(); err != nil || !filled {
		o.Fatalf("%s is not asked of %q (%v)", heading, keys, err)
	}
}

// unspaced passes but for its spacing: each line has 2.4 m of GS1-N,
// which gives 168 BU for wind and 144 for earthquake.
const unspaced = `Floor,concrete
Block,Direction,Wind demand,Earthquake demand,Line,External length,Element,Type,Length,Height
House,Across,300,200,A,5,A1,GS1-N,2.4,2.4
,,,,B,5,B1,GS1-N,2.4,2.4
,Along,300,200,M,5,M1,GS1-N,2.4,2.4
,,,,N,5,N1,GS1-N,2.4,2.4
`

func TestQuestionsAreAnsweredALittleAtATime(t *testing.T) {
	o := newOffice(t, map[string]string{"east/lot.csv": unspaced, "west/lot.csv": unspaced})
	o.check("", "2 incomplete", "questions.xlsx")
	o.fill("Greatest spacing", "5", "east/lot.csv")
	o.check(withAnswers, "1 pass, 0 fail, 1 incomplete")

	// A run that is not given the answers does not use them, and does not lose them.
	o.check("", "2 incomplete", "holds answers that this run was not given")
	o.fill("Greatest spacing", "8 m", "west/lot.csv", "across")
	o.check(withAnswers, "1 pass, 1 fail")
	o.check(withAnswers, "1 pass, 1 fail")

	o.save("east/lot.csv", unspaced+"\n")
	o.check(withAnswers, "0 pass, 1 fail, 1 incomplete", "east/lot.csv were given for another revision")
	o.fill("Checksum", "", "east/lot.csv")
	o.check(withAnswers, "1 pass, 1 fail")

	o.fill("Greatest spacing", "wide", "west/lot.csv", "across")
	o.check(withAnswers, "1 error", "questions.xlsx Directions!D", `"wide" is not a number`)
}

func TestAnAnswerNeverOverridesThePlan(t *testing.T) {
	o := newOffice(t, map[string]string{"lot.csv": unspaced})
	o.check("", "1 incomplete")
	o.fill("Greatest spacing", "5")
	o.fill("Checksum", "")
	o.save("lot.csv", "Greatest spacing,5.5\n"+unspaced)
	o.check(withAnswers, "1 incomplete", "Which is right?")
}

func TestTheDirectionsOfLinesCanBeAnswered(t *testing.T) {
	o := newOffice(t, map[string]string{"lot.csv": `Floor,concrete
Wind demand,300
Earthquake demand,200
Line,Position,External length,Element,Type,Length,Height
A,0,5,A1,GS1-N,2.4,2.4
B,5,5,B1,GS1-N,2.4,2.4
M,0,5,M1,GS1-N,2.4,2.4
N,5,5,N1,GS1-N,2.4,2.4
`})
	o.check("", "1 incomplete")
	o.fill("Direction", "across", "A")
	o.fill("Direction", "along", "M")
	o.check(withAnswers, "1 incomplete")
	o.fill("Direction", "Across", "B")
	o.fill("Direction", "along", "N")
	o.check(withAnswers, "1 pass")
}

func TestQuestionsTellThePlansOfOneFileApart(t *testing.T) {
	_, table, _ := strings.Cut(unspaced, "\n")
	headings, rows, _ := strings.Cut(table, "\n")
	rows = strings.ReplaceAll(rows, "\n,", "\n,,")
	o := newOffice(t, map[string]string{
		"library.csv": "Floor,concrete\nPlan," + headings + "\nKea," + rows + "Tui," + rows,
	})
	o.check("", "2 incomplete")
	o.fill("Greatest spacing", "5", "Tui")
	o.check(withAnswers, "1 pass, 0 fail, 1 incomplete")
}

func TestTheEzyBracePrintPassesAfterTwoAnswers(t *testing.T) {
	o := newOffice(t, map[string]string{"print.pdf": string(readFile(t, "testdata/ezybrace.pdf"))})
	o.check("", "1 incomplete")
	o.fill("Greatest spacing", "6", "across")
	o.fill("Greatest spacing", "4.5", "along")
	o.check(withAnswers, "1 pass")
}

func TestQuestionsAreTheSameBytesEveryTime(t *testing.T) {
	var first []byte
	for range 4 {
		out := t.TempDir()
		checkInto(t, out, top+"/fixtures/layouts", top+"/fixtures/plans/matai-no-wind-zone.csv")
		if written := readFile(t, out, "questions.xlsx"); first == nil {
			first = written
		} else if !bytes.Equal(first, written) {
			t.Fatal("two runs differ")
		}
	}
}
