package answers

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// The headings that are neither a level's nor a field's.
const (
	planHeading     = "Plan"
	hintHeading     = "Where to find it"
	pageHeading     = "Drawing page"
	pointHeading    = "Point on the page"
	standardHeading = "Standard"
	checksumHeading = "Checksum"
	// unasked stands in a cell that needs no answer. The plan format reads it as a blank.
	unasked = "-"
)

// ErrNotQuestions is returned for a file that is not a workbook of questions.
var ErrNotQuestions = errors.New("this is not a workbook of questions")

// MayBe reports whether a file is named like a workbook of questions, or a copy of one, and so is worth a look.
func MayBe(name string) bool {
	name = baseOf(name)
	return strings.HasSuffix(name, ".xlsx") && (strings.Contains(name, "question") || strings.Contains(name, "answer"))
}

// Reply is what a workbook of questions holds.
type Reply struct {
	Answers []Answer
	// Notices name what was typed and could not be used.
	Notices []string
}

// Read reads a workbook of questions, filled in wholly, partly or not at all.
func Read(name string, data []byte, library *rules.Library) (Reply, error) {
	const mostUnpacked = 1 << 30
	var reply Reply
	book, err := excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: mostUnpacked})
	if err != nil {
		return reply, ErrNotQuestions
	}
	defer func() { _ = book.Close() }()
	recognised := false
	for _, sheet := range book.GetSheetList() {
		rows, err := book.GetRows(sheet)
		if err != nil {
			return reply, fmt.Errorf("%s, sheet %s: %w", name, sheet, err)
		}
		top := slices.IndexFunc(rows, func(row []string) bool {
			return indexOf(row, planHeading) >= 0 && indexOf(row, checksumHeading) >= 0 && indexOf(row, standardHeading) >= 0
		})
		if top < 0 {
			if sheet != helpSheet && len(rows) > 0 {
				reply.notice("%s: sheet %s is not one of the tables of questions, and was not used.", name, sheet)
			}
			continue
		}
		recognised = true
		for i, cells := range rows[top+1:] {
			r := row{place: name + " " + sheet + "!", number: top + i + 2, headings: rows[top], cells: cells}
			if err := reply.add(r, library); err != nil {
				return reply, err
			}
		}
	}
	if !recognised {
		return reply, ErrNotQuestions
	}
	return reply, nil
}

func indexOf(headings []string, heading string) int {
	return slices.IndexFunc(headings, func(text string) bool { return ingest.SameName(text, heading) })
}

func (reply *Reply) notice(format, name, part string) {
	if text := fmt.Sprintf(format, name, part); !slices.Contains(reply.Notices, text) {
		reply.Notices = append(reply.Notices, text)
	}
}

type row struct {
	place           string
	number          int
	headings, cells []string
}

func (r row) at(col int) string {
	if col < 0 || col >= len(r.cells) {
		return ""
	}
	text := strings.TrimSpace(r.cells[col])
	if slices.Contains([]string{unasked, "–", "—", "n/a", "?"}, strings.ToLower(text)) {
		return ""
	}
	return text
}

func (r row) under(heading string) string { return r.at(indexOf(r.headings, heading)) }

func (r row) cell(col int) string {
	name, _ := excelize.CoordinatesToCellName(col+1, r.number) // it was read from there
	return r.place + name
}

func (reply *Reply) add(r row, library *rules.Library) error {
	if strings.TrimSpace(strings.Join(r.cells, "")) == "" {
		return nil
	}
	answer := Answer{Owner: Owner{r.under(planHeading), strings.ToLower(r.under(checksumHeading))}}
	if answer.Plan == "" {
		return fmt.Errorf("%s: the row names no plan", r.cell(indexOf(r.headings, planHeading)))
	}
	answer.Checksum = Short(answer.Checksum)
	pack, err := library.Pack(r.under(standardHeading))
	if err != nil {
		return fmt.Errorf("%s: %w", r.cell(indexOf(r.headings, standardHeading)), err)
	}
	answer.Standard = pack.ID
	answer.Mark = readMark(r.under(pageHeading), r.under(pointHeading))
	var values []int
	answer.Keys, values = r.split(pack)
	for _, col := range values {
		a, heading := answer, r.headings[col]
		a.Value, a.Source = r.at(col), r.cell(col)
		if field := fieldHeaded(pack, heading); field != nil {
			a.Field = field.ID
		} else if level := levelOf(pack, heading); level != nil {
			a.Group = level.Name
		} else {
			reply.notice("%s: “%s” is not the heading of a field, so its column was not used.",
				strings.TrimSuffix(r.place, "!"), heading)
			continue
		}
		reply.Answers = append(reply.Answers, a)
	}
	return nil
}

// split gives the row's keys, and the columns in which it has answers. Keys run down the pack's levels;
// a level's column that comes after one beneath it is a question.
func (r row) split(pack *rules.Pack) (keys []Key, values []int) {
	ours := []string{planHeading, hintHeading, pageHeading, pointHeading, standardHeading, checksumHeading}
	for col, heading := range r.headings {
		if level := levelOf(pack, heading); level != nil && level.Parent != "" {
			if steps, beneath := stepsTo(pack, level, keys); beneath {
				keys = slices.Concat(keys, steps, []Key{{level.Name, r.at(col)}})
				continue
			}
		}
		if r.at(col) != "" && indexOf(ours, heading) < 0 {
			values = append(values, col)
		}
	}
	return keys, values
}

// stepsTo gives nameless keys for the levels between the last key and a level, if the level lies beneath it.
func stepsTo(pack *rules.Pack, level *ingest.Level, keys []Key) (steps []Key, beneath bool) {
	from := pack.Schema.Levels[0].Name
	if len(keys) > 0 {
		from = keys[len(keys)-1].Level
	}
	for level.Parent != from {
		if level = levelOf(pack, level.Parent); level == nil || len(level.Choices) == 0 {
			return nil, false
		}
		steps = slices.Insert(steps, 0, Key{Level: level.Name})
	}
	return steps, true
}

// fieldHeaded takes a field's label, bare or with its own unit. Another unit is not a heading of ours.
func fieldHeaded(pack *rules.Pack, heading string) *rules.Field {
	for _, field := range pack.Fields {
		if ingest.SameName(heading, field.Label) || ingest.SameName(heading, field.Label+" ("+field.Unit+")") {
			return field
		}
	}
	return nil
}
