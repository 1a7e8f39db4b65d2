package web

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gocarina/gocsv"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/folder"
	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// The review's own files. The job writes the answers.
const waiversFile, columnsFile = "waivers.csv", "columns.csv"

// A review is what an officer has decided about a batch. Its slices are replaced, never changed.
type review struct {
	answers []answers.Answer
	waivers []waiver
	columns []ingest.Column
	// reused names the files of an earlier review that came with the plans. Notices are about them.
	reused, notices []string
}

// A waiver is a row of the file that --waivers takes.
type waiver struct {
	Plan     string `csv:"plan"`
	Rule     string `csv:"rule"`
	Path     string `csv:"path"`
	Case     string `csv:"case"`
	Reason   string `csv:"reason"`
	Expires  string `csv:"expires"`
	Checksum string `csv:"checksum"`
}

// asText keeps a spreadsheet from running a cell as a formula. The space is dropped on reading.
func asText(texts ...*string) {
	for _, text := range texts {
		if strings.IndexAny(*text, "=+-@") == 0 {
			*text = " " + *text
		}
	}
}

// asCSV starts with a byte-order mark, without which Excel garbles macrons.
func asCSV[T any](rows []T) []byte {
	data := bytes.NewBufferString("\uFEFF")
	_ = gocsv.Marshal(rows, data) // rows of strings go to memory
	return data.Bytes()
}

func (r *review) waiversCSV() []byte {
	rows := slices.Clone(r.waivers)
	for i := range rows {
		asText(&rows[i].Plan, &rows[i].Path, &rows[i].Reason)
	}
	return asCSV(rows)
}

func (r *review) columnsCSV() []byte {
	rows := slices.Clone(r.columns)
	for i := range rows {
		asText(&rows[i].Heading, &rows[i].Values)
	}
	return asCSV(rows)
}

// options adds the review to a job's options, by way of the very files that the command line would be given.
func (r *review) options(o engine.Options) (_ engine.Options, err error) {
	if len(r.waivers) > 0 {
		if o.Waivers, err = engine.ReadWaivers(waiversFile, r.waiversCSV(), time.Now()); err != nil {
			return o, err
		}
	}
	if o.Columns = nil; len(r.columns) > 0 {
		o.Columns, err = job.ReadColumns(columnsFile, r.columnsCSV(), o.Library)
	}
	return o, err
}

// save puts the waivers and the column map among the reports.
func (r *review) save(dir string) error {
	put := func(name string, rows int, data []byte) error {
		if rows == 0 {
			return folder.RemoveTree(filepath.Join(dir, name))
		}
		return os.WriteFile(filepath.Join(dir, name), data, 0o600)
	}
	return errors.Join(os.MkdirAll(dir, 0o700),
		put(waiversFile, len(r.waivers), r.waiversCSV()), put(columnsFile, len(r.columns), r.columnsCSV()))
}

// said gives what the reports must say of the review as a whole. Each plan's page has its own answers and waivers.
func (r *review) said() []string {
	said := slices.Clone(r.notices)
	if len(r.reused) > 0 {
		said = append(said, "Used again from an earlier review: "+strings.Join(r.reused, ", ")+".")
	}
	for _, column := range r.columns {
		said = append(said, fmt.Sprintf("In every plan, the heading “%s” is mapped to: %s.", column.Heading, column.Field))
	}
	return said
}

func (r *review) mapColumn(column ingest.Column) {
	isSame := func(other ingest.Column) bool { return ingest.SameName(other.Heading, column.Heading) }
	if r.columns = slices.DeleteFunc(slices.Clone(r.columns), isSame); column.Field != "" {
		r.columns = append(r.columns, column)
	}
}

// take adds a file of an earlier review, and reports whether it was one.
func (r *review) take(input ingest.Input, library *rules.Library) (taken bool, err error) {
	name := path.Base(input.Name)
	mayBe := func(file string) bool { return strings.HasPrefix(strings.ToLower(name), ingest.Stem(file)) }
	if !answers.MayBe(name) && !mayBe(waiversFile) && !mayBe(columnsFile) {
		return false, nil
	}
	data, _ := input.Load() // the run says why a file cannot be read
	list, _ := ingest.ReadList(name, data)
	switch reply, unread := answers.Read(name, data, library); {
	case !errors.Is(unread, answers.ErrNotQuestions):
		r.answers, r.notices, err = append(r.answers, reply.Answers...), append(r.notices, reply.Notices...), unread
		if len(reply.Answers) == 0 {
			return true, err
		}
	case list != nil && list.Has("rule") && list.Has("reason"):
		var rows []waiver
		if _, err = engine.ReadWaivers(name, data, time.Now()); err == nil {
			err = list.Decode(&rows)
		}
		r.waivers = append(r.waivers, slices.DeleteFunc(rows,
			func(w waiver) bool { return slices.Contains(r.waivers, w) })...)
	case list != nil && list.Has("heading") && list.Has("field"):
		var columns []ingest.Column
		columns, err = job.ReadColumns(name, data, library)
		for _, column := range columns {
			r.mapColumn(column)
		}
	default:
		return false, nil
	}
	if !slices.Contains(r.reused, name) {
		r.reused = append(r.reused, name)
	}
	return true, err
}
