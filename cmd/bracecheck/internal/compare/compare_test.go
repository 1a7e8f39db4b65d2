package compare

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/rules"
)

var library = sync.OnceValues(func() (*rules.Library, error) { return rules.Load(rules.Options{}) })

// GS1-N gives 70 BU/m for wind and 60 for earthquake, so each line has 168 and 144 BU. The plan passes.
const sound = `Floor,concrete
Block,Direction,Wind demand,Earthquake demand,Line,Position,External length,Element,Type,Length,Height
House,Across,300,200,A,0,5,A1,GS1-N,2.4,2.4
,,,,B,5,5,B1,GS1-N,2.4,2.4
,Along,300,200,M,0,5,M1,GS1-N,2.4,2.4
,,,,N,5,5,N1,GS1-N,2.4,2.4
`

func edited(edits ...string) string { return strings.NewReplacer(edits...).Replace(sound) }

// revision checks some plans, in files whose names say nothing.
func revision(t *testing.T, plans ...string) []job.Checked {
	t.Helper()
	dir := t.TempDir()
	for i, plan := range plans {
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("%s-%d.csv", filepath.Base(dir), i)), []byte(plan), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	packs, err := library()
	if err != nil {
		t.Fatal(err)
	}
	// These plans give no site, so each would have a warning that its demand is not confirmed.
	options := engine.Options{Library: packs, Skip: []string{"demand-stated"}}
	checked, err := (&job.Job{Paths: []string{dir}, Options: options}).Plans(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return checked
}

func states(p *Plan) (all []string) {
	for _, it := range p.Items {
		state := fmt.Sprint(it.Number, " ", it.State)
		for _, change := range it.ClosedBy {
			state += " by " + change.Field
		}
		all = append(all, state)
	}
	return all
}

func TestWallsAreKnownByMarkOrByLineTypeAndOrder(t *testing.T) {
	unmarked := strings.NewReplacer("A1", "", "B1", "", "M1", "", "N1", "")
	for name, c := range map[string]struct {
		old, revised string
		want         []string
	}{
		"rows in another order": {sound, edited(",,,,B,5,5,B1,GS1-N,2.4,2.4\n", "") + "House,Across,,,B,5,5,B1,GS1-N,2.4,2.4\n", nil},
		"a wall added": {sound, sound + ",,,,,,,N2,BL1-H,0.6,2.4\n",
			[]string{"Element N2 (House, along, N) was added: Type BL1-H, Length 0.6 m, Height 2.4 m."}},
		"a wall moved": {sound + ",,,,,,,X,BL1-H,0.6,2.4\n", edited("M1,GS1-N,2.4,2.4\n", "M1,GS1-N,2.4,2.4\n,,,,,,,X,BL1-H,0.6,2.4\n"),
			[]string{"Element X (House, along, M): Line went from N to M."}},
		"a line renamed": {sound, edited(",B,", ",C,"), []string{"Line C (House, across): Name went from B to C."}},
	} {
		got := Revisions(revision(t, c.old), revision(t, c.revised)).Plans[0]
		if diff := cmp.Diff(c.want, sentences(got.Walls)); diff != "" || len(got.Site) > 0 {
			t.Errorf("%s: %s%v", name, diff, got.Site)
		}
	}
	// With no marks, a wall put in above another must not be taken for a change to it.
	inserted := unmarked.Replace(edited("N1,GS1-N,2.4,2.4", ",BL1-H,0.6,2.4\n,,,,,,,,GS1-N,1.8,2.4"))
	walls := Revisions(revision(t, unmarked.Replace(sound)), revision(t, inserted)).Plans[0].Walls
	if len(walls) != 2 || walls[0].Kind != "added" || walls[1].Old != "2.4 m" || walls[1].New != "1.8 m" {
		t.Errorf("%+v", walls)
	}
}

func TestItemsKeepTheirFirstNumbers(t *testing.T) {
	const wideB, wideN, shortM = "B,7,", "N,6.5,", "M1,GS1-N,1.5"
	first := revision(t, edited("B,5,", wideB, "N,5,", wideN))
	second := revision(t, edited("N,5,", wideN, "B1,GS1-N,2.4", "B1,GS1-N,3", "Along,300,200", "Along,200,150", "M1,GS1-N,2.4", shortM))
	third := revision(t, edited("B1,GS1-N,2.4", "B1,GS1-N,3", "Along,300,200", "Along,200,150", "M1,GS1-N,2.4", shortM))
	if diff := cmp.Diff([]string{"1 closed", "2 open", "3 new"}, states(Revisions(first, second).Plans[0])); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]string{"2 closed", "3 open"}, states(Revisions(first, second, third).Plans[0])); diff != "" {
		t.Error(diff)
	}
}

func TestWhatIsNotMendedIsNotSimplyClosed(t *testing.T) {
	for name, c := range map[string]struct {
		old, revised string
		want         []string
	}{
		// The two lines have 336 BU for wind.
		"a lower demand":   {edited("Across,300", "Across,400"), sound, []string{"1 closed by Wind demand"}},
		"more bracing":     {edited("Across,300", "Across,400"), edited("A1,GS1-N,2.4", "A1,GS1-N,3.6"), []string{"1 closed"}},
		"a shorter wall":   {edited("B,5,5", "B,5,10"), sound, []string{"1 closed by External length"}},
		"a value left out": {edited("B,5,", "B,7,"), edited("B,5,", "B,,"), []string{"1 open"}},
		"no plan to read":  {edited("B,5,", "B,7,"), "Dear officer", []string{"1 open"}},
	} {
		if diff := cmp.Diff(c.want, states(Revisions(revision(t, c.old), revision(t, c.revised)).Plans[0])); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
	// Here nothing failed before: the demand was lowered, and a wall shortened to suit.
	masked := Revisions(revision(t, sound), revision(t, edited("Across,300", "Across,250", "A1,GS1-N,2.4", "A1,GS1-N,1.8"))).Plans[0].Masked
	if len(masked) != 1 || !strings.Contains(masked[0], "294 BU") {
		t.Errorf("%q", masked)
	}
}

func TestPlansArePairedByWhatTheyHold(t *testing.T) {
	garage := strings.ReplaceAll(sound, "GS1-N,2.4", "BL1-H,1.2")
	c := Revisions(revision(t, sound, garage), revision(t, garage, edited("A1,GS1-N,2.4", "A1,GS1-N,3")))
	if len(c.Plans) != 2 || len(c.Plans[0].Walls) != 0 || len(c.Plans[1].Walls) != 1 {
		t.Errorf("%+v", c.Plans)
	}
}
