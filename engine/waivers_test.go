package engine_test

import (
	"strings"
	"testing"
	"time"

	"bracecheck/engine"
	"bracecheck/ingest"
)

const waiverHeadings = "plan,rule,path,reason,expires\n"

var today = time.Date(2027, 3, 31, 15, 0, 0, 0, time.UTC)

func TestAWaiverCoversOnlyWhatItNames(t *testing.T) {
	for row, want := range map[string]struct {
		verdict engine.Verdict
		notice  string
	}{
		"lot-1,nzs3604/line-spacing,House/across/B,Portal frame,":          {engine.Pass, ""},
		"site/lot-1.csv,line-spacing,house/Across/b,Portal frame,":         {engine.Pass, ""},
		"lot-1,line-spacing,House/across/B,Portal frame,2027-03-31":        {engine.Pass, ""},
		"lot-1,line-spacing,House/across/B,Portal frame,30/3/2027":         {engine.Fail, "expired on 2027-03-30"},
		"lot-2,line-spacing,House/across/B,Portal frame,":                  {engine.Fail, "matches nothing"},
		"lot-1,line-spacing,House/along/N,It passes anyway,":               {engine.Fail, "matches nothing"},
		"lot-1,line-spacing,House,A path is not a prefix,":                 {engine.Fail, "matches nothing"},
		"lot-1,line-spacing,,A blank path is the plan and not every line,": {engine.Fail, "matches nothing"},
		"lot-1,line-share,House/across/B,Another rule,":                    {engine.Fail, "matches nothing"},
	} {
		waivers, err := engine.ReadWaivers("waivers.csv", []byte(waiverHeadings+row), today)
		if err != nil {
			t.Fatal(err)
		}
		report := check(t, newChecker(t, engine.Options{Waivers: waivers}), "site/lot-1.csv", widePlan)
		notices := strings.Join(waivers.Notices(), "")
		if report.Verdict != want.verdict || !strings.Contains(notices, want.notice) || want.notice == "" && notices != "" {
			t.Errorf("%s: %s, with the notices %q", row, report.Verdict, notices)
		}
	}
}

func TestAWaiverNeverChangesATotal(t *testing.T) {
	waivers, err := engine.ReadWaivers("waivers.csv",
		[]byte(waiverHeadings+"lot,line-minimum,House/across/B,Accepted,"), today)
	if err != nil {
		t.Fatal(err)
	}
	report := check(t, newChecker(t, engine.Options{Waivers: waivers}), "lot.csv",
		strings.Replace(soundPlan, "B1,GS1-N,2.4", "B1,GS1-N,1.5", 1))
	// 70 × (2.4 + 1.5) = 273 BU, against 300.
	achieved, _ := report.Governing.Outcome.Actual()
	if key(report.Governing) != "nzs3604/total-demand House/across wind" || achieved != 273 {
		t.Errorf("%s: %s", report.Verdict, report.Governing.Message())
	}
}

func TestBadWaiversAreRefusedWithTheirLine(t *testing.T) {
	for text, want := range map[string]string{
		waiverHeadings + "lot,line-spacing,A,Fine,\nlot,line-spacing,A,,":  "waivers.csv:3: a waiver needs",
		waiverHeadings + "lot,line-spacing,A,Fine,1/2/2027":                "waivers.csv:2: expires",
		"plan,rule,path,reason,expiry\nlot,line-spacing,A,Fine,2020-01-01": `must be headed "expires"`,
		"plan,rule,path\nlot,line-spacing,A":                               "reason",
	} {
		if _, err := engine.ReadWaivers("waivers.csv", []byte(text), today); err == nil ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAWaiverWithAChecksumHoldsForThatFileAlone(t *testing.T) {
	rows := "plan,rule,path,reason,checksum\nsite/lot-1.csv,line-spacing,House/across/B,Portal frame," +
		ingest.Checksum([]byte(widePlan))[:16]
	for _, c := range []struct {
		file, plan, notice string
		verdict            engine.Verdict
	}{
		{"site/lot-1.csv", widePlan, "", engine.Pass},
		{"lot-1.csv", widePlan, "", engine.Pass},
		{"other-site/lot-1.csv", widePlan, "matches nothing", engine.Fail},
		{"site/lot-1.csv", widePlan + "\n", "another revision", engine.Fail},
	} {
		waivers, err := engine.ReadWaivers("waivers.csv", []byte(rows), today)
		if err != nil {
			t.Fatal(err)
		}
		report := check(t, newChecker(t, engine.Options{Waivers: waivers}), c.file, c.plan)
		if notices := strings.Join(waivers.Notices(), ""); report.Verdict != c.verdict ||
			!strings.Contains(notices, c.notice) {
			t.Errorf("%s: %s, with the notices %q", c.file, report.Verdict, notices)
		}
	}
}

func TestAWaiverLapsesWhenItsFindingGetsWorseOrChangesKind(t *testing.T) {
	const headings = "plan,rule,path,reason,accepted_status,accepted_actual,accepted_limit\n"
	// Line B stands 7 m from line A, where 6 m is allowed.
	for accepted, want := range map[string]engine.Verdict{
		"fail,7,6": engine.Pass, "fail,7.5,6": engine.Pass, "fail,,": engine.Pass,
		"fail,6.1,6": engine.Fail, "fail,13,12": engine.Fail, "unchecked,,": engine.Fail, "doubt,7,6": engine.Fail,
	} {
		row := "lot-1,line-spacing,House/across/B,Portal frame," + accepted
		waivers, err := engine.ReadWaivers("waivers.csv", []byte(headings+row), today)
		if err != nil {
			t.Fatal(err)
		}
		got := check(t, newChecker(t, engine.Options{Waivers: waivers}), "lot-1.csv", widePlan).Verdict
		if said := strings.Join(waivers.Notices(), ""); got != want || strings.Contains(said, "lapsed") != (want == engine.Fail) {
			t.Errorf("%s: %s, with the notices %q", accepted, got, said)
		}
	}
}
