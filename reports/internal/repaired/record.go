// Package repaired renders the repair of a plan: as a record for programs, and as a workbook in the plan format.
package repaired

import (
	"cmp"
	"slices"

	"bracecheck/engine"
	"bracecheck/rules"
)

// Record is a repair in JSON.
type Record struct {
	// Verdict is that of the repaired plan.
	Verdict engine.Verdict `json:"verdict"`
	Summary string         `json:"summary"`
	Changes []Change       `json:"changes"`
	Added   []Quantity     `json:"added"`
	Left    []Unrepaired   `json:"left"`
}

// Change is an engine.Change.
type Change struct {
	Text  string   `json:"text"`
	Level string   `json:"level"`
	Path  []string `json:"path"`
	New   bool     `json:"new,omitempty"`
	Field string   `json:"field"`
	From  string   `json:"from,omitempty"`
	To    string   `json:"to"`
	Cell  *Cell    `json:"cell,omitempty"`
}

// Cell is a place in the plan's own file.
type Cell struct {
	Sheet string `json:"sheet"`
	Ref   string `json:"ref"`
}

// Quantity is an engine.Quantity.
type Quantity struct {
	Product string  `json:"product"`
	Amount  float64 `json:"amount"`
	Unit    string  `json:"unit,omitempty"`
}

// Unrepaired is an engine.Unrepaired.
type Unrepaired struct {
	Rule string   `json:"rule"`
	Path []string `json:"path"`
	Case string   `json:"case,omitempty"`
	Why  string   `json:"why"`
}

// Of gives the record of a report's repair, or nil if it has none.
func Of(report *engine.Report) *Record { return New(report.Repair) }

// New gives the record of a repair, or nil for nil.
func New(repair *engine.Repair) *Record {
	if repair == nil {
		return nil
	}
	r := &Record{repair.Verdict, repair.Summary(), []Change{}, []Quantity{}, []Unrepaired{}}
	for _, c := range repair.Changes {
		change := Change{c.Text, c.Level, append([]string{}, c.Path...), c.New, c.Field, c.From, c.To, nil}
		if ref := c.Cell.Ref(); ref != "" {
			change.Cell = &Cell{c.Cell.Sheet, ref}
		}
		r.Changes = append(r.Changes, change)
	}
	for _, q := range repair.Added {
		r.Added = append(r.Added, Quantity(q))
	}
	for _, left := range repair.Left {
		r.Left = append(r.Left, Unrepaired{left.Rule, append([]string{}, left.Path...), left.Case, left.Why})
	}
	return r
}

// Withheld says why a repair that makes changes gets no workbook, or gives "".
func Withheld(report *engine.Report) string {
	if len(report.Repair.Doubts) == 0 {
		return ""
	}
	// A clean workbook holds only what was read, so it would pass with the rest of the plan unseen.
	return "No workbook is written, since a clean copy would hide this doubt about the file: " + report.Repair.Doubts[0]
}

// Remainder is a failure that a repair leaves, in words.
type Remainder struct{ Finding, Why string }

// Remainders lists the failures that a report's repair leaves.
// Of one subject's shortfalls in strength, it gives the worst.
func Remainders(report *engine.Report) (left []Remainder) {
	repair := report.Repair
	report = cmp.Or(repair.Start, report)
	var shown []*engine.Result
	worst := map[rules.Subject]int{}
	for i := range report.Results {
		result := &report.Results[i]
		if result.Fix == nil || len(result.Fix.Changes) > 0 {
			continue
		}
		if margin, measured := result.Margin(); measured && result.Outcome.Rule.Strength {
			if at, seen := worst[result.Outcome.Subject]; seen {
				if lowest, _ := shown[at].Margin(); margin < lowest {
					shown[at] = result
				}
				continue
			}
			worst[result.Outcome.Subject] = len(shown)
		}
		shown = append(shown, result)
	}
	for _, result := range shown {
		finding := result.Message()
		// No one sees the plan as it stood between a replacement and its repair, so its figures would only puzzle.
		for i := 0; repair.Start != nil && i < len(repair.Checked.Results); i++ {
			if after := &repair.Checked.Results[i]; after.Rule == result.Rule && after.Case == result.Case &&
				slices.Equal(after.Path, result.Path) {
				finding = after.Message()
			}
		}
		left = append(left, Remainder{finding, result.Fix.Why})
	}
	return left
}
