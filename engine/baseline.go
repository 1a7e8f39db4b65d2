package engine

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"bracecheck/rules"
)

// ResultsSchema is the version of the results format that this program writes, and the newest that it reads.
const ResultsSchema = 1

// Baseline is the problems of an earlier run. It remembers which plans it has met, so one serves one run.
type Baseline struct {
	plans []*earlierPlan
	byKey map[[2]string]*earlierPlan
	mu    sync.Mutex
}

type earlierPlan struct {
	File    string    `json:"file"`
	Plan    string    `json:"plan"`
	Verdict Verdict   `json:"verdict"`
	Results []Problem `json:"results"`
	met     bool
}

// Problem is a result of an earlier run that failed or was unchecked.
type Problem struct {
	Rule    string       `json:"rule"`
	Path    []string     `json:"path"`
	Case    string       `json:"case,omitempty"`
	Status  rules.Status `json:"status"`
	Message string       `json:"message"`
}

// Comparison is how a plan differs from the baseline. An unreadable plan counts as one problem.
type Comparison struct {
	New, Unchanged int
	// NewFailure is set if any new problem is a failure.
	NewFailure bool
	Fixed      []Problem
}

func resultKey(rule string, path []string, kase string) string {
	return rule + "\x00" + kase + "\x00" + strings.Join(path, "\x00")
}

// ReadBaseline reads the results.json of an earlier run, a plan at a time.
func ReadBaseline(name string, source io.Reader) (*Baseline, error) {
	b := &Baseline{byKey: map[[2]string]*earlierPlan{}}
	if err := b.decode(json.NewDecoder(source)); err != nil {
		return nil, fmt.Errorf("%s is not a whole results.json: %w", name, err)
	}
	return b, nil
}

func (b *Baseline) decode(decoder *json.Decoder) error {
	if open, err := decoder.Token(); err != nil || open != json.Delim('{') {
		return errors.New("it does not start as one")
	}
	schema, hasPlans := 0, false
	for decoder.More() {
		key, err := decoder.Token()
		switch {
		case err != nil:
		case key == "schema":
			err = decoder.Decode(&schema)
		case key == "plans":
			hasPlans, err = true, b.decodePlans(decoder)
		default:
			err = decoder.Decode(&json.RawMessage{})
		}
		if err != nil {
			return err
		}
	}
	if _, err := decoder.Token(); err != nil {
		return errors.New("it is cut short")
	}
	if schema < 1 || schema > ResultsSchema || !hasPlans {
		return fmt.Errorf("it needs plans, and a schema of at most %d", ResultsSchema)
	}
	return nil
}

func (b *Baseline) decodePlans(decoder *json.Decoder) error {
	if open, err := decoder.Token(); err != nil || open != json.Delim('[') {
		return errors.New("its plans are not a list")
	}
	for decoder.More() {
		plan := &earlierPlan{}
		if err := decoder.Decode(plan); err != nil {
			return err
		}
		if plan.Verdict == "" {
			return errors.New("a plan has no verdict")
		}
		plan.Results = slices.Clone(slices.DeleteFunc(plan.Results, func(p Problem) bool { return !p.Status.IsProblem() }))
		b.plans, b.byKey[[2]string{plan.File, plan.Plan}] = append(b.plans, plan), plan
	}
	_, err := decoder.Token()
	return err
}

func (b *Baseline) compare(report *Report) {
	if b == nil {
		return
	}
	b.mu.Lock()
	earlier := b.byKey[[2]string{report.File, report.Plan}]
	if earlier == nil {
		earlier = &earlierPlan{}
	}
	earlier.met = true
	b.mu.Unlock()

	report.Comparison = &Comparison{}
	if report.Verdict == Error {
		if earlier.Verdict == Error {
			report.Comparison.Unchanged = 1
		} else {
			report.Comparison.New = 1
		}
		return
	}
	if earlier.Verdict == Error {
		report.Comparison.Fixed = []Problem{{Rule: inputRules + "unreadable", Path: []string{}, Status: rules.Unchecked, Message: "The plan could not be read."}}
	}
	report.Comparison.add(report, earlier.Results)
}

func (c *Comparison) add(report *Report, earlier []Problem) {
	before, open := map[string]rules.Status{}, map[string]bool{}
	for _, problem := range earlier {
		before[resultKey(problem.Rule, problem.Path, problem.Case)] = problem.Status
	}
	for i := range report.Results {
		result := &report.Results[i]
		if !result.Status.IsProblem() && result.Status != rules.Waived {
			continue
		}
		key := resultKey(result.Rule, result.Path, result.Case)
		open[key] = true
		switch {
		case result.Status == rules.Waived:
		case before[key] == result.Status:
			c.Unchanged++
		default:
			result.New, c.New, c.NewFailure = true, c.New+1, c.NewFailure || result.Status == rules.Fail
		}
	}
	// A problem that was waived, or whose rule was skipped, has been put out of sight, not fixed.
	for _, problem := range earlier {
		if !open[resultKey(problem.Rule, problem.Path, problem.Case)] && !slices.Contains(report.Skipped, problem.Rule) {
			c.Fixed = append(c.Fixed, problem)
		}
	}
}

// Vanished gives, after a run, the file and name of each plan of the baseline that was not met.
func (b *Baseline) Vanished() (plans [][2]string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, plan := range b.plans {
		if !plan.met {
			plans = append(plans, [2]string{plan.File, plan.Plan})
		}
	}
	return plans
}
