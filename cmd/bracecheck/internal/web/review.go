package web

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gocarina/gocsv"

	"bracecheck/cmd/bracecheck/internal/desk"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
)

// The review's own files among the reports. The job writes the answers.
const waiversFile, columnsFile = "waivers.csv", "columns.csv"

// asText keeps a spreadsheet from running a cell as a formula. The space is dropped on reading.
func asText(texts ...*string) {
	for _, text := range texts {
		if strings.IndexAny(*text, "=+-@") == 0 {
			*text = " " + *text
		}
	}
}

// asCSV starts with a byte-order mark, without which Excel garbles macrons. It gives nil for no rows.
func asCSV[T any](rows []T) []byte {
	if len(rows) == 0 {
		return nil
	}
	data := bytes.NewBufferString("\uFEFF")
	_ = gocsv.Marshal(rows, data) // rows of strings go to memory
	return data.Bytes()
}

// reviewFiles gives the work that stands as the files that the command line would be given.
func reviewFiles(work desk.Work) map[string][]byte {
	var waivers []desk.Acceptance
	var columns []ingest.Column
	for _, e := range work {
		switch {
		case e.Acceptance != nil && e.SetAside == "":
			row := *e.Acceptance
			asText(&row.Plan, &row.Path, &row.Reason, &row.Message, &row.Finding)
			waivers = append(waivers, row)
		case e.Column != nil:
			row := *e.Column
			asText(&row.Heading, &row.Values)
			columns = append(columns, row)
		}
	}
	return map[string][]byte{waiversFile: asCSV(waivers), columnsFile: asCSV(columns)}
}

// saveReview puts the waivers and the column map among the reports.
func saveReview(work desk.Work, dir string) error {
	err := os.MkdirAll(dir, 0o700)
	for name, data := range reviewFiles(work) {
		if name = filepath.Join(dir, name); data == nil {
			err = errors.Join(err, folder.RemoveTree(name))
		} else {
			err = errors.Join(err, os.WriteFile(name, data, 0o600))
		}
	}
	return err
}

// jobFor gives the job that checks a revision with the work that stands. It writes no reports.
func (s *Site) jobFor(revision desk.Revision, work desk.Work) (*job.Job, error) {
	j, err := s.blankJob(revision.Standard)
	if err != nil {
		return nil, err
	}
	j.Paths, j.Applications, j.PDFs, j.Answers = pathsIn(s.desk.Files(revision)), revision.AsOne, true, nil
	j.Tentative = func(input ingest.Input) bool { return strings.EqualFold(filepath.Ext(input.Name), ".txt") }
	j.Notices = append([]string(nil), j.Notices...)
	for _, e := range work {
		switch {
		case e.Answer != nil && e.SetAside == "":
			j.Answers = append(j.Answers, *e.Answer)
		case e.Column != nil:
			j.Notices = append(j.Notices,
				fmt.Sprintf("In every plan, the heading “%s” is mapped to: %s.", e.Column.Heading, e.Column.Field))
		case e.Note != "":
			j.Notices = append(j.Notices, e.Note)
		}
	}
	files, o := reviewFiles(work), &j.Options
	if files[waiversFile] != nil {
		if o.Waivers, err = engine.ReadWaivers(waiversFile, files[waiversFile], time.Now()); err != nil {
			return nil, err
		}
	}
	if o.Columns = nil; files[columnsFile] != nil {
		o.Columns, err = job.ReadColumns(columnsFile, files[columnsFile], o.Library)
	}
	s.cache.Serve(o, revision.Standard+"\x00"+string(files[columnsFile]))
	return j, err
}
