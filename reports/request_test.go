package reports_test

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/ingest"
	"bracecheck/reports"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// ownTypes has two products that are not listed. One of them is used three times.
const ownTypes = `Floor,concrete
Block,Direction,Wind demand,Earthquake demand,Line,Position,External length,Element,Type,Length,Height,Wind rating,Earthquake rating
Ground,Across,900,400,A,0,5,A1,Ply 1,2.4,2.4,100,100
,,,,B,5,5,B1,Steel strap,2.4,2.4,100,100
,Along,400,400,M,0,5,M1,Ply 1,3.6,2.4,100,100
,,,,N,5,5,N1,Ply 1,3.6,2.4,100,100
`

func TestARequestNamesTheJobAndSaysWhatIsWrongWhereAndWhatIsAsked(t *testing.T) {
	out := reportOn("lot 4.csv", []byte(ownTypes))
	out.entry.Job = &reports.Job{Name: "Smith house", Designer: "Tāne & Co <Ltd>"}
	text := reports.RequestText(out.report, out.entry)
	expectIn(t, text, "Job name: Smith house\n", "File: lot 4.csv\n", "Dear Tāne & Co <Ltd>,",
		"1. To be corrected: cell C3\n   Ground, across has 480 BU of wind bracing against a demand of 900 BU (420 BU short).",
		"\n   Please add bracing in this direction",
		"own rating is used. This is also true of Elements M1 and N1 (Ground, along).",
		"“Steel strap” is not in the product list, so the plan's own rating is used. [")

	var file bytes.Buffer
	check(reports.WriteRequest(&file, out.report, out.entry))
	var document struct {
		Texts []string `xml:"body>p>r>t"`
	}
	archive := must(zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len())))
	check(xml.Unmarshal(must(fs.ReadFile(archive, "word/document.xml")), &document))
	if got := strings.Fields(strings.Join(document.Texts, " ")); !slices.Equal(got, strings.Fields(text)) {
		t.Errorf("the Word document says:\n%s", got)
	}
}

func TestARequestListsEveryLineThatLacksAValue(t *testing.T) {
	plan := "Block,Direction,Wind demand,Earthquake demand,Line,External length,Type,Length,Height\n"
	for _, line := range "ABCDEFG" {
		plan += "House,Across,200,200," + string(line) + ",4,GS1-N,2.4,2.4\n"
	}
	out := reportOn("plan.csv", []byte(plan))
	expectIn(t, reports.RequestText(out.report, out.entry), "Please give Position for Lines A, B, C, D, E, F and G (House, across).")
}

func TestAFaultOfTheProgramIsNotSentToTheDesigner(t *testing.T) {
	report := &engine.Report{File: "plan.csv", Verdict: engine.Error, Err: fmt.Errorf("%w (nil map)", engine.ErrOwnFault)}
	if text := reports.RequestText(report, reports.NewEntry(report, reports.Detail{})); text != "" || reports.HasRequest(report) {
		t.Error(text)
	}
}

// plansToAskAbout gives every plan under fixtures, or under the folder named by BRACECHECK_PLANS, and each pack's
// example and some generated houses with one cell after another blanked or made a tenth of its size.
func plansToAskAbout() map[string][]byte {
	plans := map[string][]byte{"own-types.csv": []byte(ownTypes)}
	check(filepath.WalkDir(cmp.Or(os.Getenv("BRACECHECK_PLANS"), "../fixtures"), func(name string, _ fs.DirEntry, err error) error {
		if slices.Contains([]string{".csv", ".xlsx", ".pdf"}, filepath.Ext(name)) {
			plans[name] = must(os.ReadFile(name))
		}
		return err
	}))
	sound := [][]byte{fixtures.House(1).CSV()}
	for _, pack := range must(library().Packs()) {
		sound = append(sound, pack.Example)
	}
	const slipsToAPlan = 20
	for n, data := range sound {
		figures := regexp.MustCompile(`,\d+(\.\d+)?`).FindAllIndex(data, -1)
		for i := range slipsToAPlan {
			at, slip := figures[i*len(figures)/slipsToAPlan], ","
			if i%2 == 0 {
				slip += fmt.Sprintf("%.2f", must(strconv.ParseFloat(string(data[at[0]+1:at[1]]), 64))/10)
			}
			plans[fmt.Sprintf("slip-%d-%d.csv", n, i)] = slices.Concat(data[:at[0]], []byte(slip), data[at[1]:])
		}
	}
	return plans
}

var (
	notForDesigners = regexp.MustCompile(` --[a-z]|bracecheck|\d more\b|same goes|annotated|ask for |nzs3604/`)
	cellsOfAPDF     = regexp.MustCompile(`![A-Z]+\d|[Cc]ells? [A-Z]+\d|[Ss]heet \w+, row`)
	itemHeading     = regexp.MustCompile(`^(\d+)\. To be [a-z ]+(: .+)?$`)
	placeInSentence = regexp.MustCompile(`(?i)(cell |sheet \w+(, )?|\w+!|pages? |rows? )+[A-Z]{0,2}\d*((, | and | to )\d+)*|the (file|schedule)`)
	clauseAtEnd     = regexp.MustCompile(` \[(?:clause )?([^\[]*)\]$`)
)

func TestEverySentenceOfARequestComesFromItsResults(t *testing.T) {
	checker, items := must(engine.New(engine.Options{Library: library()})), 0
	for name, data := range plansToAskAbout() {
		report := &engine.Report{File: name, Verdict: engine.Error}
		file, err := checker.Read(name, data)
		if report.Err = err; err == nil {
			report = checker.Check(file, 0)
		}
		entry := reports.NewEntry(report, reports.Detail{})
		reports.Locate(file, entry)
		text := reports.RequestText(report, entry)
		_, body, _ := strings.Cut(text, "\nDear ")
		if found := notForDesigners.FindString(body); found != "" || entry.IsPDF() && cellsOfAPDF.MatchString(body) {
			t.Errorf("%s: the designer cannot use %q in:\n%s", name, cmp.Or(found, cellsOfAPDF.FindString(body)), text)
		}
		asked := map[int][]string{}
		for paragraph := range strings.SplitSeq(body, "\n\n") {
			lines := strings.Split(paragraph, "\n   ")
			if found := itemHeading.FindStringSubmatch(lines[0]); found != nil {
				asked[must(strconv.Atoi(found[1]))] = lines
			}
		}
		for i, finding := range report.Findings() {
			var results []*engine.Result
			for _, point := range finding.Points {
				results = append(append(results, point.Result), point.Folded...)
			}
			if lines := asked[i+1]; (lines != nil) != results[0].ForDesigner() {
				t.Errorf("%s: finding %d is wrongly in or out of:\n%s", name, i+1, text)
			} else if lines != nil {
				if items++; audit(lines, results) != "" {
					t.Errorf("%s: %s, in:\n%s", name, audit(lines, results), strings.Join(lines, "\n"))
				}
			}
		}
		if report.Verdict != engine.Pass && len(asked) == 0 {
			t.Errorf("%s does not pass, and nothing is asked", name)
		}
	}
	if items < 100 {
		t.Errorf("only %d items were tried", items)
	}
}

// audit says how the lines of one item depart from its results, or gives "".
func audit(lines []string, results []*engine.Result) string {
	last := clauseAtEnd.ReplaceAllString(lines[len(lines)-1], "")
	switch {
	case !strings.Contains(lines[0], ": ") && slices.ContainsFunc(results, func(r *engine.Result) bool { return r.Cell() != ingest.Cell{} }):
		return "no place is named"
	case !strings.Contains(last, "Please ") && !strings.Contains(last, "?"):
		return "nothing is asked"
	case results[0].Outcome != nil && results[0].Outcome.Lacks() != "":
		return auditMissing(strings.Join(lines[1:], " "), results)
	}
	var stated []*engine.Result
	for _, line := range lines[1:] {
		if strings.HasPrefix(line, "Please ") {
			asks := func(r *engine.Result) bool { return r.Outcome != nil && r.Outcome.Rule.Remedy == line }
			if !slices.ContainsFunc(results, asks) && !strings.HasSuffix(line, "correct this.") {
				return "no rule asks " + line
			}
			continue
		}
		sentence, others, _ := strings.Cut(clauseAtEnd.ReplaceAllString(line, ""), " This is also true of ")
		at := slices.IndexFunc(results, func(r *engine.Result) bool { return isSaidOf(sentence, r) })
		if at < 0 {
			return "no result says " + sentence
		}
		alike, titles := resultsAlike(results[at], results)
		if want := words.Subjects(titles); strings.TrimSuffix(others, ".") != want {
			return "it is also true of " + cmp.Or(want, "nothing")
		}
		if o := results[at].Outcome; o != nil && !strings.HasSuffix(line, o.Clause()+"]") {
			return "the clause is " + o.Clause()
		}
		stated = append(stated, alike...)
	}
	for _, r := range results {
		if !slices.ContainsFunc(stated, func(s *engine.Result) bool { return speaksFor(s, r) }) {
			return "nothing speaks for " + r.Message()
		}
	}
	return ""
}

// isSaidOf allows a place to be reworded, and advice to the operator to be left off the end.
func isSaidOf(sentence string, r *engine.Result) bool {
	plain := func(text string) string { return placeInSentence.ReplaceAllString(strings.TrimSuffix(text, "."), "") }
	return plain(sentence) == plain(r.Message()) || r.Outcome == nil && strings.HasPrefix(plain(r.Message()), plain(sentence))
}

// resultsAlike gives the results whose words differ from one only in their subject, and the other subjects.
func resultsAlike(to *engine.Result, results []*engine.Result) (alike []*engine.Result, titles []string) {
	gist := func(r *engine.Result) string {
		if r.Outcome == nil {
			return r.Message()
		}
		return strings.TrimPrefix(r.Message(), r.Outcome.Subject.Title())
	}
	for _, r := range results {
		if gist(r) != gist(to) {
			continue
		}
		if alike = append(alike, r); r.Outcome != nil && r.Outcome.Subject.Title() != to.Outcome.Subject.Title() {
			titles = words.AppendNew(titles, r.Outcome.Subject.Title())
		}
	}
	return alike, titles
}

// speaksFor reports whether to answer one result is to answer another: the same figure, missing a limit by no less.
func speaksFor(stated, r *engine.Result) bool {
	if stated == r || !stated.AtFault() || stated.Case != r.Case || !slices.Equal(stated.Path, r.Path) {
		return stated == r
	}
	if stated.Outcome == nil || r.Outcome == nil {
		return stated.Outcome == r.Outcome
	}
	own, _ := stated.Outcome.Actual()
	other, _ := r.Outcome.Actual()
	worst, _ := stated.Margin()
	margin, _ := r.Margin()
	return own == other && (worst <= margin || r.Status == rules.Warn)
}

var askedFor = regexp.MustCompile(`(?:Please|Or) give (.+?)(?: for [A-Z0-9e]| instead\.|\.( |$))`)

func auditMissing(text string, results []*engine.Result) string {
	var labels []string
	for _, r := range results {
		wanted := append(r.Outcome.Reasons(), r.Outcome.Rule.Title[1:], r.Outcome.Clause())
		for _, need := range r.Outcome.Needs() {
			if labels = append(labels, need.Label()); !need.Instead {
				wanted = append(wanted, need.Label())
			}
			if !need.Instead && !need.Many && len(need.Subject.Path()) > 0 && need.Subject.Source().Named {
				wanted = append(wanted, need.Subject.Name())
			}
		}
		if at := slices.IndexFunc(wanted, func(want string) bool { return !strings.Contains(text, want) }); at >= 0 {
			return "it leaves out " + wanted[at]
		}
	}
	// The longest go first, since one label may hold another.
	slices.SortFunc(labels, func(a, b string) int { return len(b) - len(a) })
	for _, found := range askedFor.FindAllStringSubmatch(text, -1) {
		rest := found[1]
		for _, label := range slices.Concat(labels, []string{" and ", ", "}) {
			rest = strings.ReplaceAll(rest, label, "")
		}
		if rest != "" {
			return "no result needs " + rest
		}
	}
	return ""
}
