package digest

import (
	"cmp"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
)

// Job is what a plan says of the job that it is for. Each part is as it was typed.
type Job struct {
	Name     string `json:"name,omitempty"`
	Address  string `json:"address,omitempty"`
	Number   string `json:"number,omitempty"`
	Designer string `json:"designer,omitempty"`
	Revision string `json:"revision,omitempty"`
	Date     string `json:"date,omitempty"`
}

func jobOf(report *engine.Report) *Job {
	if job := Job(report.Job); job != (Job{}) {
		return &job
	}
	return nil
}

func (e *Entry) job() Job { return *cmp.Or(e.Job, &Job{}) }

// Title is what a report calls the plan: its own name where its file gives it one, or else the job's.
func (e *Entry) Title() string {
	if e.Plan != ingest.Stem(e.File) {
		return e.Plan
	}
	job := e.job()
	return cmp.Or(job.Name, job.Address, words.Labelled("Job ", job.Number), e.Plan)
}

// JobInBrief tells the job from others in one line, leaving out whatever is the same as a title beside it.
func (e *Entry) JobInBrief(title string) string {
	var parts []string
	job := e.job()
	for _, part := range []string{
		job.Name, job.Address, words.Labelled("Job ", job.Number), words.Labelled("Revision ", job.Revision),
	} {
		if part != "" && part != title {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, " · ")
}

// JobFacts gives the job as the labels and values of a title block.
func (e *Entry) JobFacts() (facts [][2]string) {
	job := e.job()
	for _, fact := range [][2]string{
		{"Job name", job.Name}, {"Address", job.Address}, {"Job number", job.Number}, {"Designer", job.Designer},
		{"Revision", job.Revision}, {"Date", job.Date},
	} {
		if fact[1] != "" {
			facts = append(facts, fact)
		}
	}
	return facts
}

// CheckedOn gives the day of the check, or "".
func (e *Entry) CheckedOn() string { return words.Day(e.Checked) }

// TitleBlock gives the job, and the day of the check, as they head a report.
func (e *Entry) TitleBlock() [][2]string {
	if e.Checked.IsZero() {
		return e.JobFacts()
	}
	return append(e.JobFacts(), [2]string{"Checked on", e.CheckedOn()})
}
