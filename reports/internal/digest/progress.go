package digest

import (
	"bracecheck/engine"
	"bracecheck/reports/internal/words"
)

// Progress is how near an incomplete plan is to a verdict. It is zero for any other.
type Progress struct {
	Reach engine.Reach
	// Answers counts the values that are asked for, the doubts, and the results that no value would complete.
	Answers int
	// Remark says it in a few words.
	Remark string
}

// Progress says how near an incomplete plan is to a verdict.
func (e *Entry) Progress() Progress { return e.progress }

var reachInWords = map[engine.Reach]string{
	engine.Nearly: "Nearly complete", engine.Partly: "Partly checked", engine.Hardly: "Could hardly be checked",
}

func progressInWords(from engine.Progress) Progress {
	p := Progress{Reach: from.Reach, Answers: len(from.Needs) + from.Doubts + from.Beyond, Remark: reachInWords[from.Reach]}
	if from.Doubts > 0 {
		p.Remark = "In doubt"
	}
	if from.Beyond == 0 && p.Answers > 0 {
		p.Remark += "; " + words.Plural(p.Answers, "answer") + " needed"
	}
	return p
}
