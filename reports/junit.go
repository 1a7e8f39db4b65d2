package reports

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/spool"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

type junitSuite struct {
	XMLName xml.Name `xml:"testsuite"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
	Skipped *junitProblem `xml:"skipped"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitProblem struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

type junitWriter struct {
	suites spool.Spool
	totals junitCounts
}

// NewJUnit returns a writer of a test suite for each plan and a test case for each rule.
// What could not be checked is an error, not a skip, because dashboards show skips as green.
func NewJUnit() Writer { return &junitWriter{} }

func (j *junitWriter) Add(e *Entry) error {
	suite := junitSuite{Name: words.PlanTitle(e.File, e.Plan)}
	if e.Verdict == engine.Error {
		suite.Cases = []junitCase{{Class: suite.Name, Name: "read the plan", Error: &junitProblem{Message: e.Error}}}
	}
	byRule := map[string][]*Finding{}
	for _, f := range e.Findings() {
		byRule[f.Rule] = append(byRule[f.Rule], f)
	}
	for _, rule := range e.ByRule() {
		suite.Cases = append(suite.Cases, junitCaseOf(suite.Name, rule.ID, byRule[rule.ID]))
	}
	return j.write(&j.suites, suite, &j.totals)
}

// junitCaseOf takes a rule's findings, the worst first.
func junitCaseOf(plan, rule string, findings []*Finding) junitCase {
	c := junitCase{Class: plan, Name: rule}
	if len(findings) == 0 {
		return c
	}
	var lines []string
	for _, f := range findings {
		lines = append(lines, strings.Join(words.WithoutBlanks(f.StatusText()+":", f.Sentence(), f.Where(), f.Fix),
			" "))
	}
	problem := &junitProblem{Message: findings[0].Sentence(), Text: strings.Join(lines, "\n")}
	switch findings[0].Status {
	case rules.Fail:
		c.Failure = problem
	case rules.Unchecked:
		c.Error = problem
	case rules.Waived:
		c.Skipped = problem
	default:
		c.Output = problem.Text
	}
	return c
}

func (*junitWriter) write(w io.Writer, suite junitSuite, totals *junitCounts) error {
	for _, c := range suite.Cases {
		for _, counts := range []*junitCounts{&suite.junitCounts, totals} {
			counts.Tests++
			switch {
			case c.Failure != nil:
				counts.Failures++
			case c.Error != nil:
				counts.Errors++
			case c.Skipped != nil:
				counts.Skipped++
			}
		}
	}
	text, err := xml.MarshalIndent(suite, " ", " ")
	if err == nil {
		_, err = w.Write(append(text, '\n'))
	}
	return err
}

func (j *junitWriter) Finish(w io.Writer, run *Run) error {
	totals := j.totals
	var vanished strings.Builder
	if run.Baseline != nil && len(run.Baseline.Vanished) > 0 {
		suite := junitSuite{Name: "baseline"}
		for _, plan := range run.Baseline.Vanished {
			missing := &junitProblem{Message: plan.String()}
			suite.Cases = append(suite.Cases, junitCase{Class: plan.File, Name: plan.Plan, Error: missing})
		}
		if err := j.write(&vanished, suite, &totals); err != nil {
			return err
		}
	}
	const head = xml.Header + `<testsuites name="bracecheck" tests="%d" failures="%d" errors="%d" skipped="%d">` + "\n"
	if _, err := fmt.Fprintf(w, head, totals.Tests, totals.Failures, totals.Errors, totals.Skipped); err != nil {
		return err
	}
	if _, err := j.suites.WriteTo(w); err != nil {
		return err
	}
	_, err := io.WriteString(w, vanished.String()+"</testsuites>\n")
	return err
}

func (j *junitWriter) Close() { j.suites.Close() }
