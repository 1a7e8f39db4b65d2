package engine

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/xuri/excelize/v2"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Waivers are accepted exceptions. They remember what they matched, so one set serves one run.
type Waivers struct {
	file   string
	all    []*waiver
	byName map[string][]*waiver
	mu     sync.Mutex
}

type waiverRow struct {
	Plan    string `csv:"plan"`
	Rule    string `csv:"rule"`
	Path    string `csv:"path"`
	Case    string `csv:"case"`
	Reason  string `csv:"reason"`
	Expires string `csv:"expires"`
	// Checksum, if given, ties the waiver to one revision of the file. Its first characters are enough.
	Checksum string `csv:"checksum"`
	// These, if given, say what was accepted. The waiver then lapses when the result gets worse or changes kind.
	AcceptedStatus  string `csv:"accepted_status"`
	AcceptedActual  string `csv:"accepted_actual"`
	AcceptedLimit   string `csv:"accepted_limit"`
	AcceptedMessage string `csv:"accepted_message"`
}

type waiver struct {
	waiverRow
	row     int
	expired bool
	// revised is set once it has met its plan in a file with another checksum.
	revised bool
	// lapsed is set once it has met a problem that is not the one that was accepted.
	lapsed, hasFigures bool
	actual, limit      float64
	// files holds the files in which it matched a problem.
	files map[string]bool
}

// ReadWaivers reads a CSV of plan, rule, path, reason and optionally case, expires and checksum.
// A waiver holds through the day on which it expires.
func ReadWaivers(name string, data []byte, today time.Time) (*Waivers, error) {
	list, err := ingest.ReadList(name, data)
	if err != nil {
		return nil, err
	}
	var rows []waiverRow
	if err := list.Decode(&rows, "plan", "rule", "path", "reason"); err != nil {
		return nil, err
	}
	// A misspelt expiry column, passed over, would make every waiver last for ever.
	for _, heading := range list.Header {
		if strings.HasPrefix(strings.ToLower(heading), "exp") && !list.Has("expires") {
			return nil, fmt.Errorf("%s:1: the column %q must be headed \"expires\"", name, heading)
		}
	}
	w := &Waivers{file: name, byName: map[string][]*waiver{}}
	for i, row := range rows {
		next := &waiver{waiverRow: row, row: list.Rows[i], files: map[string]bool{}}
		if row.Plan == "" || row.Rule == "" || row.Reason == "" {
			return nil, fmt.Errorf("%s:%d: a waiver needs a plan, a rule and a reason", name, next.row)
		}
		if err := next.readFigures(); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", name, next.row, err)
		}
		if row.Expires != "" {
			last, err := readDate(row.Expires)
			if err != nil {
				return nil, fmt.Errorf("%s:%d: expires %q must be a date written year first, such as 2027-03-31",
					name, next.row, row.Expires)
			}
			next.Expires = last.Format(time.DateOnly)
			next.expired = next.Expires < today.Format(time.DateOnly)
		}
		key := indexName(row.Plan)
		next.Checksum = strings.ToLower(row.Checksum)
		w.all, w.byName[key] = append(w.all, next), append(w.byName[key], next)
	}
	return w, nil
}

// readDate takes a date written year first, a workbook's date,
// or a day-first date that cannot be read month first.
func readDate(text string) (time.Time, error) {
	if serial, err := ingest.ParseNumber(text); err == nil && serial > 30000 && serial < 100000 {
		return excelize.ExcelDateToTime(serial, false)
	}
	if date, err := time.Parse("2/1/2006", text); err == nil && (date.Day() > 12 || date.Day() == int(date.Month())) {
		return date, nil
	}
	return time.Parse("2006-1-2", strings.ReplaceAll(text, "/", "-"))
}

func (w *waiver) matches(result *Result) bool {
	return (w.Rule == result.Rule || w.Rule == path.Base(result.Rule)) &&
		strings.EqualFold(w.Path, strings.Join(result.Path, "/")) &&
		(w.Case == "" || strings.EqualFold(w.Case, result.Case))
}

func indexName(plan string) string { return path.Base(strings.ToLower(plan)) }

// names reports whether the waiver is for this plan. With a checksum it follows the file when the
// folder above it is checked, or the file alone.
func (w *waiver) names(report *Report) bool {
	named, file := "/"+strings.ToLower(w.Plan), "/"+strings.ToLower(report.File)
	return named == file || strings.EqualFold(w.Plan, report.Plan) || strings.EqualFold(w.Plan, report.Application) ||
		w.Checksum != "" && (strings.HasSuffix(file, named) || strings.HasSuffix(named, file))
}

func (w *Waivers) apply(report *Report) {
	if w == nil {
		return
	}
	candidates := slices.Concat(w.byName[indexName(report.Plan)], w.byName[indexName(report.File)])
	if report.Application != "" && report.Application != report.Plan {
		candidates = append(candidates, w.byName[indexName(report.Application)]...)
	}
	for _, candidate := range candidates {
		if !candidate.names(report) {
			continue
		}
		if !strings.HasPrefix(report.SHA256, candidate.Checksum) {
			w.mu.Lock()
			candidate.revised = true
			w.mu.Unlock()
			continue
		}
		for i := range report.Results {
			result := &report.Results[i]
			if !result.Status.IsProblem() && result.Status != rules.Waived || !candidate.matches(result) {
				continue
			}
			covered := candidate.covers(result)
			w.mu.Lock()
			if candidate.lapsed = candidate.lapsed || !covered; covered {
				candidate.files[report.File] = true
			}
			w.mu.Unlock()
			if covered && !candidate.expired {
				result.Status, result.Waiver = rules.Waived, candidate.Reason
				if candidate.Expires != "" {
					result.Waiver += " (until " + candidate.Expires + ")"
				}
			}
		}
	}
}

// Notices reports, after a run, the waivers that have expired, that matched nothing,
// or that matched in several files.
func (w *Waivers) Notices() []string {
	if w == nil {
		return nil
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	var notices []string
	for _, each := range w.all {
		about := fmt.Sprintf("%s:%d: the waiver of %s for %s",
			w.file, each.row, each.Rule, strings.TrimSpace(each.Plan+" "+each.Path))
		switch {
		case each.expired:
			notices = append(notices, about+" expired on "+each.Expires+", and was not applied.")
		case len(each.files) == 0 && each.lapsed:
			notices = append(notices, about+" has lapsed: the finding is worse than the one accepted, or of another kind.")
		case len(each.files) == 0 && each.revised:
			notices = append(notices, about+" was given for another revision of the file, and was not applied. "+
				"If it still holds, clear its checksum.")
		case len(each.files) == 0:
			notices = append(notices, about+" matches nothing that failed or was unchecked.")
		case len(each.files) > 1:
			notices = append(notices, fmt.Sprintf(
				"%s matched plans of that name in %d files; give the file's path as the plan to choose one.", about, len(each.files)))
		}
	}
	return notices
}
