package engine

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"bracecheck/rules"
)

// ResultsSchema is the version of the results format that this program writes, and the newest that it reads.
const ResultsSchema = 1

// Baseline is the problems, inputs and rules of an earlier run. It remembers which plans it has met, so one serves one run.
type Baseline struct {
	plans []*earlierPlan
	byKey map[[2]string]*earlierPlan
	// standards and skipped are the earlier run's rules.
	standards []earlierStandard
	skipped   []string

	// checker is this run's. packs are those that it has used, and dropped the rules of problems that it did not check.
	checker *Checker
	packs   map[string]*rules.Pack
	dropped map[string]bool
	mu      sync.Mutex
}

type earlierPlan struct {
	earlierFile
	Application string          `json:"application"`
	Plan        string          `json:"plan"`
	Standard    string          `json:"standard"`
	Inputs      []Inputs        `json:"inputs"`
	Verdict     Verdict         `json:"verdict"`
	Results     []earlierResult `json:"results"`
	met         bool
}

type earlierResult struct {
	Problem
	Actual *float64 `json:"actual"`
	Limit  *float64 `json:"limit"`
}

// miss gives how far a failing figure is from its limit, as a share of any limit but zero.
func miss(actual, limit float64) float64 {
	return math.Abs(actual-limit) / cmp.Or(math.Abs(limit), 1)
}

// exceededBy reports whether a failure misses its limit by more than this one did.
func (e earlierResult) exceededBy(result *Result) bool {
	if result.Status != rules.Fail || result.Outcome == nil || e.Actual == nil || e.Limit == nil {
		return false
	}
	const noise = 1e-6
	actual, hasActual := result.Outcome.Actual()
	limit, hasLimit := result.Outcome.Limit()
	if !hasActual || !hasLimit {
		return false
	}
	// A line with no bracing misses by the same share, however much more is asked of it.
	now, then := miss(actual, limit), miss(*e.Actual, *e.Limit)
	return now > then+noise || now > then-noise && math.Abs(actual-limit) > math.Abs(*e.Actual-*e.Limit)+noise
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
	// Worse counts the failures that miss their limits by more than they did. They are neither new nor unchanged.
	New, Worse, Unchanged int
	// NewFailure is set if any new problem is a failure.
	NewFailure bool
	Fixed      []Problem
	// Dropped are the earlier problems whose rule has gone or is skipped. They are out of sight, not fixed.
	Dropped []Problem
	// Inputs words each change to the plan's site data and demands.
	Inputs []string
}

func resultKey(rule string, path []string, kase string) string {
	return rule + "\x00" + kase + "\x00" + strings.Join(path, "\x00")
}

// ReadBaseline reads the results.json of an earlier run, a plan at a time.
func ReadBaseline(name string, source io.Reader) (*Baseline, error) {
	b := &Baseline{
		byKey: map[[2]string]*earlierPlan{}, packs: map[string]*rules.Pack{}, dropped: map[string]bool{},
	}
	// Windows PowerShell saves redirected output as UTF-16, and Notepad may add a byte-order mark.
	text := transform.NewReader(source, unicode.BOMOverride(transform.Nop))
	if err := b.decode(json.NewDecoder(text)); err != nil {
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
		case key == "standards":
			err = decoder.Decode(&b.standards)
		case key == "skipped_rules":
			err = decoder.Decode(&b.skipped)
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
		isSettled := func(r earlierResult) bool { return !r.Status.IsProblem() }
		plan.Results = slices.Clone(slices.DeleteFunc(plan.Results, isSettled))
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
		report.Comparison.Fixed = []Problem{{
			Rule: inputRules + "unreadable", Path: []string{}, Status: rules.Unchecked, Message: "The plan could not be read.",
		}}
	}
	report.Comparison.add(report, earlier.Results, b.checker.rulesOf(report.Pack))
	if earlier.Standard != "" {
		report.Comparison.Inputs = changedInputs(report, earlier)
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.packs[report.Pack.ID] = report.Pack
	for _, problem := range report.Comparison.Dropped {
		b.dropped[problem.Rule] = true
	}
}

func (c *Comparison) add(report *Report, earlier []earlierResult, applied []*rules.Rule) {
	// Subjects may share a name, so one key may have had several results.
	before, open := map[string][]earlierResult{}, map[string]bool{}
	for _, problem := range earlier {
		key := resultKey(problem.Rule, problem.Path, problem.Case)
		before[key] = append(before[key], problem)
	}
	for i := range report.Results {
		result := &report.Results[i]
		if !result.Status.IsProblem() && result.Status != rules.Waived {
			continue
		}
		key := resultKey(result.Rule, result.Path, result.Case)
		open[key] = true
		wasAlike := func(e earlierResult) bool { return e.Status == result.Status }
		wasAsBad := func(e earlierResult) bool { return wasAlike(e) && !e.exceededBy(result) }
		switch {
		case result.Status == rules.Waived:
		case slices.ContainsFunc(before[key], wasAsBad):
			c.Unchanged++
		case slices.ContainsFunc(before[key], wasAlike):
			result.Worse, c.Worse = true, c.Worse+1
		default:
			result.New, c.New, c.NewFailure = true, c.New+1, c.NewFailure || result.Status == rules.Fail
		}
	}
	for _, problem := range earlier {
		checked := strings.HasPrefix(problem.Rule, inputRules) || isOfApplication(problem.Rule) && report.Application != "" ||
			slices.ContainsFunc(applied, func(rule *rules.Rule) bool { return rule.ID == problem.Rule })
		switch {
		case open[resultKey(problem.Rule, problem.Path, problem.Case)]: // it stands, though it may be waived
		case checked:
			c.Fixed = append(c.Fixed, problem.Problem)
		default:
			c.Dropped = append(c.Dropped, problem.Problem)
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
