package ingest_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"bracecheck/engine"
	"bracecheck/ingest/internal/officetest"
)

var (
	firstOffice = flag.Uint64("first-office", 1, "the seed of the first generated office")
	moreOffices = flag.Uint64("more-offices", 1, "try this many times the usual number of generated offices")
	explain     = flag.Bool("explain", false, "show the simplest sheet for each fault, and for each undecided good plan")
)

// A medium is a way in which an office sends its calculation.
type medium struct {
	name    string
	write   func(*officetest.Calculation) []byte
	offices uint64
	// floor is the least share of good plans that must pass. Raise it as the reader improves.
	floor float64
}

var media = []medium{
	{"plan.xlsx", func(c *officetest.Calculation) []byte { return must(c.Workbook()) }, 60, 0.93},
	{"plan.pdf", (*officetest.Calculation).Print, 20, 0.8},
}

func (m medium) verdict(c *officetest.Calculation) engine.Verdict {
	verdict, _ := checkFile(m.name, m.write(c), engine.Options{})
	return verdict
}

// explain gives the simplest form of a job that has a fault, and what the report says of it.
func (m medium) explain(job officetest.Job, faulty func(*officetest.Calculation) bool) string {
	simplest := job.Simplest(faulty)
	verdict, said := checkFile(m.name, m.write(simplest), engine.Options{})
	return simplest.String() + "\nverdict: " + string(verdict) + "\n" + said
}

// report fails the test for a fault.
func (m medium) report(t *testing.T, fault string, job officetest.Job, faulty func(*officetest.Calculation) bool) {
	t.Helper()
	fault = fmt.Sprint(fault, " in office ", job.Seed)
	if *explain {
		t.Errorf("%s: %s", fault, m.explain(job, faulty))
	} else {
		t.Errorf("%s, with %q; -explain shows the sheet", fault, job.Changes)
	}
}

// eachOffice runs a test for each medium, with a job for each of its offices. Their houses comply with little to spare.
func eachOffice(t *testing.T, test func(*testing.T, medium, []officetest.Job)) {
	for _, m := range media {
		t.Run(m.name, func(t *testing.T) {
			t.Parallel()
			var jobs []officetest.Job
			for i := range m.offices * *moreOffices {
				jobs = append(jobs, officetest.Job{Seed: *firstOffice + i, Ratio: 1.02 + 0.02*float64(i%4)})
			}
			test(t, m, jobs)
		})
	}
}

// someOf picks one to three names.
func someOf(names []string, random *rand.Rand) []string {
	random.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	return names[:1+random.IntN(3)]
}

// A house must be short by more than rounding could hide.
const clearlyShort = 0.99

func (m medium) falsePass(c *officetest.Calculation) bool {
	return c.Ratio < clearlyShort && m.verdict(c) == engine.Pass
}

func TestGeneratedOffices(t *testing.T) {
	eachOffice(t, func(t *testing.T, m medium, jobs []officetest.Job) {
		passed, failed := 0, 0
		for _, good := range jobs {
			switch m.verdict(good.Write()) {
			case engine.Pass:
				passed++
			case engine.Fail:
				m.report(t, "false fail", good, func(c *officetest.Calculation) bool { return m.verdict(c) == engine.Fail })
			default:
				if *explain {
					t.Logf("a good plan is undecided: %s", m.explain(good, func(c *officetest.Calculation) bool {
						return m.verdict(c) != engine.Pass
					}))
				}
			}
			bad := officetest.Job{Seed: good.Seed, Ratio: good.Ratio - 0.13}
			switch m.verdict(bad.Write()) {
			case engine.Fail:
				failed++
			case engine.Pass:
				m.report(t, "false pass", bad, m.falsePass)
			}
		}
		t.Logf("of %d offices, %d good plans pass and %d bad plans fail", len(jobs), passed, failed)
		if share := float64(passed) / float64(len(jobs)); share < m.floor {
			t.Errorf("%.2f of the good plans pass, which is below the floor of %.2f", share, m.floor)
		}
	})
}

func TestNoSlipsPass(t *testing.T) {
	eachOffice(t, func(t *testing.T, m medium, jobs []officetest.Job) {
		var tried []string
		plans := 0
		for _, job := range jobs {
			if m.verdict(job.Write()) != engine.Pass {
				continue // a slip could not show here
			}
			random := rand.New(rand.NewPCG(job.Seed, 1))
			for try := range 4 {
				job.Changes = someOf(officetest.Slips(), random)
				slipped := job.Write()
				if slipped.Ratio >= clearlyShort {
					continue
				}
				if plans, tried = plans+1, append(tried, slipped.Applied...); m.falsePass(slipped) {
					m.report(t, fmt.Sprint("slip ", try, " passes"), job, m.falsePass)
				}
			}
		}
		slices.Sort(tried)
		tried = slices.Compact(tried)
		t.Logf("%d plans were tried, with %d kinds of slip", plans, len(tried))
		if len(tried) < len(officetest.Slips())/2 {
			t.Errorf("only these slips were tried: %q", tried)
		}
	})
}

func TestHarmlessHabitsLeaveAPass(t *testing.T) {
	eachOffice(t, func(t *testing.T, m medium, jobs []officetest.Job) {
		spoilt := func(c *officetest.Calculation) bool { return m.verdict(c) != engine.Pass }
		for _, job := range jobs {
			if spoilt(job.Write()) {
				continue
			}
			if job.Changes = someOf(officetest.Harmless(), rand.New(rand.NewPCG(job.Seed, 2))); spoilt(job.Write()) {
				m.report(t, "habit refused", job, spoilt)
			}
		}
	})
}
