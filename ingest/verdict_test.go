package ingest_test

import (
	"fmt"
	"strings"

	"bracecheck/engine"
	"bracecheck/rules"
)

// checkFile takes a file from bytes to verdict, and gives all that the report says of it.
func checkFile(name string, data []byte, options engine.Options) (verdict engine.Verdict, said string) {
	options.Library, options.Jobs = must(library()), 1
	checker := must(engine.New(options))
	file, err := checker.Read(name, data)
	if err != nil {
		return engine.Error, err.Error()
	}
	report := checker.Check(file, 0)
	if report.Err != nil {
		return engine.Error, report.Err.Error()
	}
	sentences := append([]string{fmt.Sprint("unread: ", report.UnreadColumns)}, report.Reading...)
	for i := range report.Results {
		if result := &report.Results[i]; result.Status != rules.Pass {
			sentences = append(sentences, fmt.Sprintf("%s %s: %s", result.Status, result.Rule, result.Message()))
		}
	}
	return report.Verdict, strings.Join(sentences, "\n")
}
