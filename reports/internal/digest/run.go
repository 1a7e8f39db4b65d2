package digest

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"bracecheck/engine"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Run is what is known about a batch as a whole. It is the rest of results.json.
type Run struct {
	Version   string     `json:"version"`
	Summary   Summary    `json:"summary"`
	Standards []Standard `json:"standards"`
	// Settings are the values given for every plan, as FIELD=VALUE.
	Settings     []string      `json:"settings,omitempty"`
	SkippedRules []string      `json:"skipped_rules,omitempty"`
	SkippedFiles []SkippedFile `json:"skipped_files,omitempty"`
	// UnopenedPDFs counts those that were found among other plans, and left alone for want of --pdf.
	UnopenedPDFs int `json:"unopened_pdfs,omitempty"`
	// Questions names the sheet of questions within the report folder, where one was written.
	Questions string `json:"questions,omitempty"`
	// Notices are about the run itself: stale waivers, unmatched supplements, reports that could not be written.
	Notices  []string    `json:"notices,omitempty"`
	Baseline *RunChanges `json:"baseline,omitempty"`
	// Applications is given for a run that took folders as applications.
	Applications []*Application `json:"applications,omitempty"`
	// Folder is where the reports were written, or "".
	Folder string `json:"-"`

	// Checked is the day of the check, or zero.
	Checked time.Time `json:"-"`

	// unread has the first few headings of figures that were not used, in any plan.
	unread []string
}

// Summary counts plans by verdict.
type Summary struct {
	Plans      int `json:"plans"`
	Pass       int `json:"pass"`
	Fail       int `json:"fail"`
	Incomplete int `json:"incomplete"`
	Error      int `json:"error"`
}

// Standard records the pack that plans were checked against.
type Standard struct {
	ID         string   `json:"id"`
	Title      string   `json:"title"`
	Edition    string   `json:"edition"`
	Hash       string   `json:"hash"`
	Customised []string `json:"customised,omitempty"`
	Cautions   []string `json:"cautions,omitempty"`
	NotCovered []string `json:"not_covered,omitempty"`
	// Rules has a checksum for each rule, by which a later run can tell which have changed.
	Rules map[string]string `json:"rules,omitempty"`
}

// SkippedFile is a file that was found and not read.
type SkippedFile struct {
	File string `json:"file"`
	Why  string `json:"why"`
}

// RunChanges counts problems against the baseline. Each vanished plan is among the new.
type RunChanges struct {
	New int `json:"new"`
	// NewFailures counts the plans that have a new failure.
	NewFailures int            `json:"plans_with_new_failures"`
	Fixed       int            `json:"fixed"`
	Unchanged   int            `json:"unchanged"`
	Worse       int            `json:"worse,omitempty"`
	Vanished    []VanishedPlan `json:"vanished"`
	// Dropped counts the earlier problems whose rule is no longer checked.
	Dropped int `json:"no_longer_checked,omitempty"`
	// ChangedInputs counts the plans whose site data or demands differ. ChangedRules says how the rules do.
	ChangedInputs int      `json:"plans_with_changed_inputs,omitempty"`
	ChangedRules  []string `json:"changed_rules,omitempty"`

	// examples words the first few plans that got worse or whose inputs changed.
	examples []string
}

// VanishedPlan is a plan of the baseline that this run did not find.
type VanishedPlan struct {
	File string `json:"file"`
	Plan string `json:"plan"`
}

func (v VanishedPlan) String() string {
	return words.PlanTitle(v.File, v.Plan) + " was in the baseline, and is missing from this run."
}

const mostUnread = 12

// Count adds a plan to the totals.
func (r *Run) Count(e *Entry) {
	r.Summary.count(e.Verdict)
	r.Note(e.pack)
	for _, heading := range e.UnreadColumns {
		if len(r.unread) <= mostUnread {
			r.unread = words.AppendNew(r.unread, "“"+heading+"”")
		}
	}
	if e.Baseline != nil && r.Baseline != nil {
		r.Baseline.count(e)
	}
}

func (s *Summary) count(verdict engine.Verdict) {
	s.Plans++
	switch verdict {
	case engine.Pass:
		s.Pass++
	case engine.Fail:
		s.Fail++
	case engine.Incomplete:
		s.Incomplete++
	case engine.Error:
		s.Error++
	}
}

// Note records that a plan was checked against a pack, which may be nil.
func (r *Run) Note(pack *rules.Pack) {
	if pack != nil && !slices.ContainsFunc(r.Standards, func(s Standard) bool { return s.ID == pack.ID }) {
		standard := StandardOf(pack)
		standard.Rules = pack.Checksums()
		r.Standards = append(r.Standards, standard)
	}
}

// StandardOf records a pack.
func StandardOf(pack *rules.Pack) Standard {
	return Standard{
		pack.ID, pack.Title, pack.Edition, pack.Hash, pack.Customised, pack.Cautions, pack.NotCovered, nil,
	}
}

// About gives all that a reader of the batch should know besides its results.
func (r *Run) About() []Section {
	var skipped, versions []string
	for _, file := range r.SkippedFiles {
		skipped = append(skipped, file.File+": "+file.Why+".")
	}
	remarks := words.WithoutBlanks(append(r.Remarks(), r.Unopened())...)
	sections := []Section{{"Remarks", remarks}, {"Files skipped", skipped}}
	if r.Baseline != nil {
		sections = append(sections, Section{"Baseline", []string{r.Baseline.String()}})
	}
	for _, standard := range r.Standards {
		sections = append(sections, standard.Caveats()...)
		versions = append(versions, standard.Edition+", rules "+standard.ID+" with SHA-256 "+standard.Hash)
	}
	return filled(append(sections, Section{"Checked by", append([]string{"bracecheck " + r.Version}, versions...)}))
}

// Remarks gives, as sentences, all that bears on the run as a whole, short of listing skipped files.
func (r *Run) Remarks() []string {
	var remarks []string
	if r.Baseline != nil {
		for _, plan := range r.Baseline.Vanished {
			remarks = append(remarks, plan.String())
		}
		remarks = append(remarks, r.Baseline.Alarms()...)
	}
	if len(r.Settings) > 0 {
		remarks = append(remarks, "Set for every plan: "+strings.Join(r.Settings, "; ")+".")
	}
	if len(r.SkippedRules) > 0 {
		remarks = append(remarks, "Rules skipped on request: "+strings.Join(r.SkippedRules, ", ")+".")
	}
	for _, standard := range r.Standards {
		if len(standard.Customised) > 0 {
			remarks = append(remarks, customisedBy(standard.ID, standard.Customised))
		}
	}
	if unread := slices.Clone(r.unread); len(unread) > 0 {
		if len(unread) > mostUnread {
			unread[mostUnread] = "others"
		}
		remarks = append(remarks, "Figures were not read under "+words.List(unread)+
			". If any is a field that bracecheck knows, map it with --columns.")
	}
	return append(remarks, r.Notices...)
}

// Unopened says how many PDFs were left alone and how to open them, or is "".
func (r *Run) Unopened() string {
	switch r.UnopenedPDFs {
	case 0:
		return ""
	case 1:
		return "1 PDF was not opened. To check it too, add --pdf."
	}
	return strconv.Itoa(r.UnopenedPDFs) + " PDFs were not opened. To check them too, add --pdf."
}

// Totals counts the plans by verdict, in a sentence.
func (r *Run) Totals() string {
	s, noun := r.Summary, "plan"
	if r.Applications != nil {
		s, noun = r.ApplicationSummary(), "application"
	}
	return fmt.Sprintf("%s: %d pass, %d fail, %d incomplete, %d error.",
		words.Plural(s.Plans, noun), s.Pass, s.Fail, s.Incomplete, s.Error)
}

// ClosingRemarks gives the remarks on a run, the first few files that it skipped, and any unopened PDFs.
func (r *Run) ClosingRemarks() []string {
	const most = 10
	lines := r.Remarks()
	if skipped := r.SkippedFiles; len(skipped) > 0 {
		lines = append(lines, words.Plural(len(skipped), "file")+" skipped:")
		for _, file := range skipped[:min(len(skipped), most)] {
			lines = append(lines, "    "+file.File+": "+file.Why)
		}
		if more := len(skipped) - most; more > 0 {
			lines = append(lines, "    ...and "+strconv.Itoa(more)+" more, which the JSON lists")
		}
	}
	return words.WithoutBlanks(append(lines, r.Unopened())...)
}

// VerdictOrder lists the verdicts as reports do, the worst first.
var VerdictOrder = []engine.Verdict{engine.Fail, engine.Error, engine.Incomplete, engine.Pass}

// The names of the batch's reports within their folder. They link to each other by these.
const (
	IndexFile   = "index.html"
	SummaryFile = "summary.xlsx"
	ResultsFile = "results.json"

	EnvelopeFile        = "envelope.xlsx"
	EnvelopeResultsFile = "envelope.json"
)
