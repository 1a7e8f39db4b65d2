package digest

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A requestItem gathers the findings that one action by the designer would answer.
type requestItem struct {
	sentences, clauses []string
	// others are the subjects of sentences that were not repeated. waiting are those whose checks lack something.
	others, waiting []string
	said            map[string]bool
	ask             string
}

// Request drafts a request for information: corrections first, then doubts, then missing data, then things to confirm.
func Request(report *engine.Report, e *Entry) []string {
	if report.Err != nil {
		return []string{"The bracing schedule could not be read (" + e.Error + "). " +
			"Please correct it and send it again, as an Excel workbook, a CSV file or a PDF with text."}
	}
	var items []*requestItem
	byCause := map[string]*requestItem{}
	for _, f := range e.Findings() {
		// What is said of the run's own settings and rules is for whoever ran it, not for the designer.
		if f.Status == rules.Waived || f.Status == rules.Warn && aboutTheRun(f.Rule) {
			continue
		}
		cause, sentence, ask := question(report.Pack, f)
		if byCause[cause] == nil {
			byCause[cause] = &requestItem{ask: ask, said: map[string]bool{}}
			items = append(items, byCause[cause])
		}
		byCause[cause].add(f, sentence)
	}
	var texts []string
	for _, item := range items {
		texts = append(texts, item.text(report.Pack.Edition))
	}
	return texts
}

func aboutTheRun(rule string) bool {
	return strings.HasPrefix(rule, "pack/") || rule == "input/idle-setting"
}

// question gives what to say of a finding and what to ask. Findings with one cause share an item.
func question(pack *rules.Pack, f *Finding) (cause, sentence, ask string) {
	rule := &rules.Rule{}
	if at := slices.IndexFunc(pack.Rules, func(rule *rules.Rule) bool { return rule.ID == f.Rule }); at >= 0 {
		rule = pack.Rules[at]
	}
	// The values that would pass are left out of what is asked: the designer is to say what is so.
	lacking := "The check could not be completed, because " + f.lacks + "."
	switch {
	case f.Doubt && strings.HasSuffix(f.Message, "?"):
		return f.Message, f.Message, ""
	case f.Doubt:
		return f.Message, f.Message, "Please confirm or correct this."
	case f.lacks != "" && f.Status == rules.Warn:
		return "lacks " + f.Rule, "This could not be confirmed from the schedule: " + rule.Title + ".",
			"Please show how it is met."
	case f.lacks != "" && len(f.Needs) == 0:
		return f.lacks, lacking, "Please supply what is missing, or show another way in which the requirement is met."
	case f.lacks != "":
		return f.lacks, lacking, "Please supply this."
	}
	return f.Rule, f.Message, cmp.Or(rule.Remedy, "Please correct or explain this.")
}

func (item *requestItem) add(f *Finding, sentence string) {
	// A warning that differs only in what it is about is worded once.
	if gist := strings.TrimPrefix(sentence, f.subject); !item.said[gist] || f.Status == rules.Fail {
		item.said[gist], item.sentences = true, append(item.sentences, sentence)
	} else if f.lacks == "" && f.subject != "" {
		item.others = append(item.others, f.subject)
	}
	if f.lacks != "" && f.Status == rules.Unchecked && !f.Doubt {
		item.waiting = append(item.waiting, f.subject)
	}
	item.clauses = words.AppendNew(item.clauses, words.WithoutBlanks(f.Clause)...)
}

func (item *requestItem) text(edition string) string {
	const most = 4
	parts := item.sentences
	if waiting := slices.Compact(item.waiting); len(waiting) > 0 {
		if len(waiting) > most+1 {
			waiting = append(waiting[:most], "and "+strconv.Itoa(len(waiting)-most)+" more")
		}
		parts = append(parts, "This bears on: "+strings.Join(waiting, "; ")+".")
	}
	if len(item.others) > 0 {
		parts = append(parts, "The same goes for: "+strings.Join(slices.Compact(item.others), "; ")+".")
	}
	if parts = append(parts, item.ask); len(item.clauses) > 0 {
		parts = append(parts, "("+edition+": "+strings.Join(item.clauses, "; ")+")")
	}
	return strings.Join(words.WithoutBlanks(parts...), " ")
}
