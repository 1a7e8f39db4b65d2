package digest

import (
	"cmp"
	"slices"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A requestItem gathers the findings that one action by the designer would answer.
type requestItem struct {
	sentences, others, clauses []string
	said                       map[string]bool
	ask                        string
}

// Request drafts a request for information: corrections first, then doubts, then missing data,
// then things to confirm.
func Request(report *engine.Report, e *Entry) []string {
	if report.Err != nil {
		return []string{"The bracing schedule could not be read (" + e.Error + "). " +
			"Please correct it and send it again, as an Excel workbook, a CSV file or a PDF with text."}
	}
	var items []*requestItem
	byCause := map[string]*requestItem{}
	for _, f := range e.Findings() {
		if f.Status == rules.Waived {
			continue
		}
		cause, sentence, ask := f.Rule, f.Message, "Please correct or explain this."
		if at := slices.IndexFunc(report.Pack.Rules, func(rule *rules.Rule) bool { return rule.ID == f.Rule }); at >= 0 {
			ask = cmp.Or(report.Pack.Rules[at].Remedy, ask)
		}
		if f.Doubt {
			// A doubt ends with its own question, and each is an item, since each has its own answer.
			cause, ask = f.Message, "Please confirm or correct this."
		} else if f.lacks != "" {
			cause, sentence, ask = f.lacks, "The check could not be completed, because "+f.lacks+".", "Please supply this."
			if len(f.Needs) == 0 {
				ask = "Please supply what is missing, or show another way in which the requirement is met."
			}
		}
		if byCause[cause] == nil {
			byCause[cause] = &requestItem{ask: ask, said: map[string]bool{}}
			items = append(items, byCause[cause])
		}
		item := byCause[cause]
		// A warning that differs only in what it is about is worded once.
		if gist := strings.TrimPrefix(sentence, f.subject); !item.said[gist] || f.Status == rules.Fail {
			item.said[gist], item.sentences = true, append(item.sentences, sentence)
		} else if f.lacks == "" {
			item.others = append(item.others, f.subject)
		}
		item.clauses = words.AppendNew(item.clauses, words.WithoutBlanks(f.Clause)...)
	}
	var texts []string
	for _, item := range items {
		if len(item.others) > 0 {
			item.sentences = append(item.sentences, "The same goes for: "+strings.Join(item.others, "; ")+".")
		}
		text := strings.Join(item.sentences, " ") + " " + item.ask
		if len(item.clauses) > 0 {
			text += " (" + report.Pack.Edition + ": " + strings.Join(item.clauses, "; ") + ")"
		}
		texts = append(texts, text)
	}
	return texts
}
