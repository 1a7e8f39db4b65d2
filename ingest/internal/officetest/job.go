package officetest

import (
	"fmt"
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
)

// A Job says which calculation to write. The same Job always gives the same sheets.
type Job struct {
	// Seed settles the house and each of the office's habits.
	Seed uint64
	// Ratio is about how much bracing the scheduled house has, as a share of its demand.
	Ratio float64
	// Changes are the names of some Slips or Harmless additions.
	Changes []string
	// plain are habits that keep their first and plainest form, whatever the seed.
	plain []string
}

// A Calculation is a job as its office wrote it.
type Calculation struct {
	// Ratio is the least of what the true house has over what it needs, so it complies at 1 or more.
	Ratio float64
	// Applied are the job's Changes that suit this office's layout.
	Applied []string

	job Job
	// shown is the house as its schedule has it, and built is the truth.
	shown, built *house
	// habits are the forms that were chosen, where they are not the plainest.
	habits map[string]string
	additions
	sheets []sheet
}

// Write lays the job out.
func (j Job) Write() *Calculation {
	c := &Calculation{job: j, habits: map[string]string{}}
	c.shown = newHouse(c.random("house"), j.Ratio)
	c.built = c.shown.clone()
	for _, name := range j.Changes {
		change := slips[name]
		if change == nil {
			change = harmless[name]
		}
		if change(c, c.random(name)) {
			c.Applied = append(c.Applied, name)
		}
	}
	c.Ratio = c.built.ratio()
	c.layOut()
	return c
}

// Simplest drops each change and habit that a fault does not depend on, so that a person can see its cause.
func (j Job) Simplest(faulty func(*Calculation) bool) *Calculation {
	for _, name := range j.Changes {
		simpler := j
		simpler.Changes = slices.DeleteFunc(slices.Clone(j.Changes), func(other string) bool { return other == name })
		if faulty(simpler.Write()) {
			j = simpler
		}
	}
	// Dropping one habit may bring others into view, so this goes round until none can be dropped.
	for dropped := -1; dropped < len(j.plain); {
		dropped = len(j.plain)
		c := j.Write()
		faulty(c) // writing the file settles the habits of its medium
		for _, name := range slices.Sorted(maps.Keys(c.habits)) {
			simpler := j
			if simpler.plain = append(slices.Clip(j.plain), name); faulty(simpler.Write()) {
				j = simpler
			}
		}
	}
	return j.Write()
}

// random gives each name a stream of its own, so that habits are independent, and a new one disturbs no other.
func (c *Calculation) random(name string) *rand.Rand {
	hash := fnv.New64a()
	fmt.Fprint(hash, name, c.job.Seed)
	return rand.New(rand.NewPCG(hash.Sum64(), c.job.Seed))
}

// habit gives the form that this office has for something. The first form is the plainest.
func habit[T comparable](c *Calculation, name string, forms ...T) T {
	chosen := c.random(name).IntN(len(forms))
	if forms[chosen] == forms[0] || slices.Contains(c.job.plain, name) {
		return forms[0]
	}
	c.habits[name] = fmt.Sprint(forms[chosen])
	return forms[chosen]
}

// Habits describes the job in a line.
func (c *Calculation) Habits() string {
	return fmt.Sprintf("seed %d, ratio %.2f, changes %q, habits %q", c.job.Seed, c.Ratio, c.Applied, c.habits)
}

// String gives the habits, and then the sheets as text.
func (c *Calculation) String() string {
	lines := []string{c.Habits()}
	for _, s := range c.sheets {
		lines = append(lines, "== "+s.name)
		for _, r := range s.grid() {
			var texts []string
			for _, cell := range r {
				if cell.struck {
					cell.text = "~" + cell.text
				}
				texts = append(texts, cell.text)
			}
			lines = append(lines, strings.Join(texts, ","))
		}
	}
	return strings.Join(lines, "\n")
}
