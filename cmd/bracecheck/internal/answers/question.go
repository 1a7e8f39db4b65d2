package answers

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// Question is an answer with what a person needs in order to give it.
type Question struct {
	Answer
	// Heading names the field, with its unit. Hint says where to find the answer.
	Heading, Hint string
	// Options are the only values allowed if Closed is set. Otherwise they are suggestions.
	Options []string
	Closed  bool

	pack *rules.Pack
}

// Validate reports why the question's value could not be used. A blank is no answer, and no slip.
func (q Question) Validate() (err error) {
	switch {
	case q.Value == "":
	case q.Field != "":
		_, err = readValue(q.pack, q.Field, q.Value)
	case !slices.Contains(q.Options, q.Value):
		err = q.notAnOption()
	}
	return err
}

// Tidy gives the value as it should be kept and shown: a length in metres, however it was typed.
func (q Question) Tidy() string {
	fact, err := readValue(q.pack, q.Field, q.Value)
	if err != nil || fact.Field.Unit != "m" || fact.Number == 0 {
		return q.Value
	}
	if metres := strconv.FormatFloat(fact.Number, 'g', 12, 64); math.Abs(fact.Number) < millimetresFrom {
		return metres
	}
	return q.Value
}

// millimetresFrom is the least length without a unit that is taken as millimetres. Drawings are dimensioned in them,
// and no house is 100 m long.
const millimetresFrom = 100

// readValue reads an answer as the value of a field.
func readValue(pack *rules.Pack, id, text string) (ingest.Fact, error) {
	if field := fieldOf(pack, id); field != nil {
		// A drawing may write 5200 mm as "5 200".
		digits := strings.ReplaceAll(text, " ", "")
		if number, err := ingest.ParseNumber(digits); err == nil && field.Unit == "m" && math.Abs(number) >= millimetresFrom {
			text += " mm"
		} else if field.ZeroMeans != "" && ingest.SameName(text, field.ZeroMeans) {
			text = "0"
		}
	}
	return pack.Schema.ReadValue(id, text)
}

func (q Question) notAnOption() error {
	return fmt.Errorf("%q is not one of %s", q.Value, strings.Join(q.Options, ", "))
}

// About names the question's subject, or gives "" for the plan itself.
func (q Question) About() string {
	names := q.path()
	if len(names) == 0 {
		return ""
	}
	last := len(names) - 1
	about := LevelHeading(q.Keys[len(q.Keys)-1].Level) + " " + names[last]
	if last > 0 {
		about += " (" + strings.Join(names[:last], ", ") + ")"
	}
	return about
}

// Word puts an answer's question into words.
func Word(pack *rules.Pack, answer Answer) Question {
	q := Question{Answer: answer, Heading: answer.Field, pack: pack}
	if field := fieldOf(pack, answer.Field); field != nil {
		q.Heading, q.Hint, q.Options = field.Label, strings.TrimSpace(field.Note), field.Options()
		q.Closed = field.Type == ingest.Choice || field.Type == ingest.Flag
		if field.Unit != "" {
			q.Heading += " (" + field.Unit + ")"
		}
		if field.ZeroMeans != "" {
			q.Options, q.Hint = append(q.Options, field.ZeroMeans), q.Hint+" For none, answer “"+field.ZeroMeans+"”."
		}
	} else if level := levelOf(pack, answer.Group); level != nil {
		q.Heading, q.Closed = LevelHeading(level.Name), true
		q.Hint = "Read it from the bracing plan. These count once every one is given."
		for _, spellings := range level.Choices {
			q.Options = append(q.Options, spellings[0])
		}
	}
	return q
}

// Ask lists the fewest questions whose answers would complete a plan.
func Ask(owner Owner, report *engine.Report) []Question {
	questions := ask(owner, report, report.Needs())
	if !slices.ContainsFunc(report.Results, func(r engine.Result) bool {
		return r.Status == rules.Unchecked && path.Base(r.Rule) == unansweredNote
	}) {
		return questions
	}
	keys := KeysOf(report)
	for _, b := range unanswered(report.Pack, report.Root.Source(), func(f *ingest.Fact) bool { return f.Source != "" }) {
		answer := Answer{Owner: owner, Standard: report.Pack.ID, Keys: keys[b.subject], Field: b.field.ID}
		if !slices.ContainsFunc(questions, func(q Question) bool { return q.Asks() == answer.Asks() }) {
			questions = append(questions, Word(report.Pack, answer))
		}
	}
	return questions
}

// AskAll lists every question whose answer would help with a result that is unchecked.
func AskAll(owner Owner, report *engine.Report) []Question {
	var needs []rules.Need
	for _, result := range report.Results {
		if result.Status == rules.Unchecked && result.Outcome != nil {
			needs = append(needs, result.Outcome.Needs()...)
		}
	}
	return ask(owner, report, needs)
}

func ask(owner Owner, report *engine.Report, needs []rules.Need) (questions []Question) {
	if len(needs) == 0 {
		return nil
	}
	keys, asked := KeysOf(report), map[string]bool{}
	add := func(answer Answer) {
		if answer.Owner, answer.Standard = owner, report.Pack.ID; !asked[answer.Asks()] {
			asked[answer.Asks()], questions = true, append(questions, Word(report.Pack, answer))
		}
	}
	for _, need := range needs {
		subject := need.Subject.Source()
		switch path, inPlan := keys[subject]; {
		case !inPlan:
		case isNameless(report.Pack, subject):
			// Nothing can be said of it until its members have been sorted.
			for _, member := range subject.Children {
				add(Answer{Keys: keys[member], Group: subject.Level})
			}
		case need.Field != nil:
			add(Answer{Keys: path, Field: need.Field.ID})
		}
	}
	return questions
}

// KeysOf finds each subject's path as the file has it, which differs from a result's where lines were merged.
func KeysOf(report *engine.Report) map[*ingest.Subject][]Key {
	return keysIn(report.Pack, report.Root.Source())
}

func keysIn(pack *rules.Pack, root *ingest.Subject) map[*ingest.Subject][]Key {
	keys := map[*ingest.Subject][]Key{}
	var visit func(*ingest.Subject, []Key)
	visit = func(subject *ingest.Subject, path []Key) {
		keys[subject] = path
		for _, child := range subject.Children {
			key := Key{Level: child.Level, Name: child.Name}
			if isNameless(pack, child) {
				key.Name = ""
			}
			visit(child, append(slices.Clip(path), key))
		}
	}
	visit(root, nil)
	return keys
}
