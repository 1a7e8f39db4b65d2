package web

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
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
const waiversFile, columnsFile, layoutsFolder = "waivers.csv", "columns.csv", "layouts"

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

// inUse leaves out the layouts that fit none of the batch's files.
func (b *batch) inUse() desk.Work {
	used := map[string]bool{}
	for _, p := range b.plans {
		used[p.layout] = true
	}
	return slices.DeleteFunc(slices.Clone(b.work), func(e desk.Event) bool { return e.Layout != nil && !used[e.Layout.Name] })
}

// saveReview puts the waivers, the column map and the layouts among the reports.
func (b *batch) saveReview() error {
	files := reviewFiles(b.work)
	for _, e := range b.inUse() {
		if e.Layout != nil {
			files[filepath.Join(layoutsFolder, e.Layout.Name+".yaml")] = []byte(e.Layout.Content)
		}
	}
	err := folder.RemoveTree(filepath.Join(b.out, layoutsFolder))
	for name, data := range files {
		if name = filepath.Join(b.out, name); data == nil {
			err = errors.Join(err, folder.RemoveTree(name))
		} else {
			err = errors.Join(err, os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, data, 0o600))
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
	settings := revision.Standard + "\x00" + string(files[columnsFile])
	for _, e := range work {
		if e.Layout == nil {
			continue
		}
		layout, err := job.ReadLayout(e.Layout.Name, []byte(e.Layout.Content), o.Library)
		if err != nil {
			return nil, err
		}
		// Of two that fit as well as each other, the first is used, so the latest goes first.
		o.Layouts, settings = append([]*ingest.SavedLayout{layout}, o.Layouts...), settings+"\x00"+e.Layout.Name+e.Layout.Content
	}
	if files[waiversFile] != nil {
		if o.Waivers, err = engine.ReadWaivers(waiversFile, files[waiversFile], time.Now()); err != nil {
			return nil, err
		}
	}
	if o.Columns = nil; files[columnsFile] != nil {
		o.Columns, err = job.ReadColumns(columnsFile, files[columnsFile], o.Library)
	}
	s.cache.Serve(o, settings)
	return j, err
}
