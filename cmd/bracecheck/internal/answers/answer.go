// Package answers asks for what plans lack, and completes them with the replies.
// The questions of a whole batch, and the replies so far, travel in one workbook.
package answers

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// FileName is the workbook's name in a report folder.
const FileName = "questions.xlsx"

// Owner is the plan that an answer is for.
type Owner struct {
	// Plan is the file's path within its input or, in a file of many plans, the plan's name.
	Plan string
	// Checksum is the start of the file's SHA-256. If it is blank, any revision of the file will do.
	Checksum string
}

// checksumLength is short enough to read, and too long for Excel to take for a number in any likely case.
const checksumLength = 24

// OwnerOf names one of a file's plans.
func OwnerOf(file *ingest.File, plan string) Owner {
	if file.Plans() == 1 {
		plan = file.Name
	}
	return Owner{Plan: plan, Checksum: Short(file.SHA256)}
}

// Short gives as much of a SHA-256 as answers record.
func Short(checksum string) string { return checksum[:min(len(checksum), checksumLength)] }

// Key is one step of the path from a plan to a subject. Name is blank where the plan names none of the level's choices.
type Key struct{ Level, Name string }

// Answer is one value for one subject. With no Value, it is still a question.
type Answer struct {
	Owner
	Standard string
	Keys     []Key
	// Field is a field's id. If it is blank, the value says which subject of the level Group the subject lies in.
	Field, Group string
	Value        string
	// Source says, in reports, where the answer came from.
	Source string
	Mark   Mark
}

// Mark is the point on a drawing at which an answer was measured, in points from the top left of a page.
// The zero Mark is none.
type Mark struct {
	Page int
	X, Y float64
	// Scale is the N of 1:N, and Axis is "x" or "y": the coordinate that was measured. Early marks have neither.
	Scale float64
	Axis  string
	// File is the start of the drawing's checksum, if that is another file of the application than the plan's own.
	File string
}

// AtScale gives words such as " at 1:100", or "" if the scale was not recorded.
func (m Mark) AtScale() string {
	if m.Scale == 0 {
		return ""
	}
	return fmt.Sprintf(" at 1:%g", math.Round(m.Scale*10)/10)
}

// pointFormat is a mark in a cell of the workbook. An early one ends after its y.
const pointFormat = "x %g y %g at 1:%g along %s in %s"

func (m Mark) point() string {
	tenths := func(points float64) float64 { return math.Round(points*10) / 10 }
	text := fmt.Sprintf(pointFormat, tenths(m.X), tenths(m.Y), m.Scale, m.Axis, m.File)
	return strings.TrimSuffix(strings.TrimSuffix(text, " in "), " at 1:0 along ")
}

func readMark(page, point string) (m Mark) {
	const pageAndPoint = 3
	read, _ := fmt.Sscanf(page+" "+point, "%d "+pointFormat, &m.Page, &m.X, &m.Y, &m.Scale, &m.Axis, &m.File)
	if read < pageAndPoint {
		return Mark{}
	}
	return m
}

// Asks gives the same text for every answer to one question about a plan.
func (a Answer) Asks() string {
	return strings.ToLower(a.Field + "|" + a.Group + "|" + a.subject())
}

func (a Answer) subject() string {
	var text strings.Builder
	for _, key := range a.Keys {
		text.WriteString(key.Level + "\x00" + key.Name + "\x00")
	}
	return text.String()
}

func (a Answer) path() (names []string) {
	for _, key := range a.Keys {
		if key.Name != "" {
			names = append(names, key.Name)
		}
	}
	return names
}

func fieldOf(pack *rules.Pack, id string) *rules.Field {
	if at := slices.IndexFunc(pack.Fields, func(f *rules.Field) bool { return f.ID == id }); at >= 0 {
		return pack.Fields[at]
	}
	return nil
}

func levelOf(pack *rules.Pack, name string) *ingest.Level {
	levels := pack.Schema.Levels
	if at := slices.IndexFunc(levels, func(l *ingest.Level) bool { return ingest.SameName(l.Name, name) }); at >= 0 {
		return levels[at]
	}
	return nil
}

// isNameless reports whether a subject should be one of its level's choices, and the plan does not say which.
func isNameless(pack *rules.Pack, subject *ingest.Subject) bool {
	return !subject.Named && len(levelOf(pack, subject.Level).Choices) > 0
}

// LevelHeading gives the heading of a level's column.
func LevelHeading(level string) string {
	return strings.ToUpper(level[:1]) + strings.ReplaceAll(level[1:], "_", " ")
}
