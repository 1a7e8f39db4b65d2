package job

import (
	"io"
	"os"
	"path/filepath"
	"slices"

	"bracecheck/cmd/bracecheck/internal/answers"
)

// writeQuestions writes what is still to be asked, with every answer so far: those given to this run,
// and those in the folder's workbook, given or not.
func (c *check) writeQuestions() {
	name := filepath.Join(c.Out, answers.FileName)
	var standing answers.Reply
	if data, err := os.ReadFile(name); err == nil && c.Memory == nil {
		standing, _ = answers.Read(answers.FileName, data, c.Options.Library) // if it was edited, the folder keeps it
	}
	type identity struct {
		answers.Owner
		asks string
	}
	var questions []answers.Question
	held, carried := map[identity]bool{}, false
	for i, answer := range slices.Concat(c.Answers, standing.Answers) {
		pack, err := c.Options.Library.Pack(answer.Standard)
		if id := (identity{answer.Owner, answer.Asks()}); err == nil && !held[id] {
			held[id], carried = true, carried || i >= len(c.Answers)
			questions = append(questions, answers.Word(pack, answer))
		}
	}
	if carried {
		c.run.Notices = append(c.run.Notices,
			answers.FileName+" holds answers that this run was not given. They are kept; to use them, add --with "+name+".")
	}
	if len(c.questions) == 0 && len(standing.Answers) == len(questions) && len(questions) > 0 {
		return // there is nothing to add, and it may well be open in Excel
	}
	if questions = append(questions, c.questions...); len(questions) == 0 {
		c.folder.Withdraw(answers.FileName)
		return
	}
	if c.folder.Taken(answers.FileName) {
		c.run.Notices = append(c.run.Notices, answers.FileName+" is not a report of bracecheck's, and was left alone. "+
			"For this run's questions, move it or choose another --out.")
		return
	}
	if c.write(answers.FileName, func(w io.Writer) error { return answers.Write(w, questions) }) && len(c.questions) > 0 {
		c.run.Questions = answers.FileName
	}
}
