package reports

import (
	"encoding/json"
	"fmt"
	"io"

	"bracecheck/engine"
	"bracecheck/reports/internal/spool"
)

// jsonList is a JSON document whose "plans" are streamed, one to a line.
type jsonList struct {
	plans spool.Spool
}

func (j *jsonList) add(plan any) error {
	separator := ",\n"
	if j.plans.Size() == 0 {
		separator = "\n"
	}
	record, err := json.Marshal(plan)
	if err == nil {
		_, err = j.plans.Write(append([]byte(separator), record...))
	}
	return err
}

// finish writes the fields of head, then the plans.
func (j *jsonList) finish(w io.Writer, head any) error {
	fields, err := json.MarshalIndent(head, "", " ")
	if err != nil {
		return err
	}
	fields = fields[1 : len(fields)-2]
	if _, err := fmt.Fprintf(w, "{\n \"schema\": %d,%s,\n \"plans\": [", engine.ResultsSchema, fields); err != nil {
		return err
	}
	if _, err := j.plans.WriteTo(w); err != nil {
		return err
	}
	_, err = io.WriteString(w, "\n]}\n")
	return err
}

func (j *jsonList) Close() { j.plans.Close() }

type jsonWriter struct{ jsonList }

// NewJSON returns the writer of results.json.
func NewJSON() Writer { return &jsonWriter{} }

func (j *jsonWriter) Add(e *Entry) error { return j.add(e) }

func (j *jsonWriter) Finish(w io.Writer, run *Run) error { return j.finish(w, run) }
