package digest

import (
	"cmp"
	"errors"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// A Letter is a request for information, addressed to a plan's designer.
type Letter struct {
	Title string
	// Facts are the labels and values of its title block.
	Facts             [][2]string
	Greeting, Opening string
	Requests          []Request
	Closing           string
}

// A Request is one item of a letter. It has the number of the finding that it comes from.
type Request struct {
	Number int
	// Heading says what kind of answer is wanted, and Where names the pages or cells. Where may be "".
	Heading, Where string
	Lines          []Line
}

// A Line of a request says what is wrong or, if Asks is set, what the designer is to do about it.
type Line struct {
	Text string
	Asks bool
}

// add adds a statement, and what is asked about it. Statements that one action answers are followed by one request.
func (r *Request) add(statement, ask string) {
	at := slices.Index(r.Lines, Line{ask, true})
	if at < 0 {
		if at = len(r.Lines); ask != "" {
			r.Lines = append(r.Lines, Line{ask, true})
		}
	}
	r.Lines = slices.Insert(r.Lines, at, Line{Text: statement})
}

// AsksAnything reports whether a plan's designer has anything to answer. A fault in the program is not theirs to.
func AsksAnything(report *engine.Report) bool {
	if report.Err != nil {
		return !errors.Is(report.Err, engine.ErrOwnFault)
	}
	for i := range report.Results {
		if report.Results[i].ForDesigner() {
			return true
		}
	}
	return false
}

// NewLetter drafts the request for information on a plan, or gives nil if there is nothing to ask.
func NewLetter(report *engine.Report, e *Entry) *Letter {
	if e.Whole != nil {
		return e.Whole.Letter
	} else if !AsksAnything(report) {
		return nil
	}
	d := drafter{e, &View{Report: report}}
	l := &Letter{
		Title: "Request for information: bracing", Greeting: "Dear " + cmp.Or(e.job().Designer, "designer") + ",",
		Facts:   slices.Insert(e.TitleBlock(), len(e.JobFacts()), [2]string{"File", words.PlanTitle(e.File, e.Plan)}),
		Closing: "Please quote the item numbers in your reply, and send a revised schedule if anything changes.",
	}
	if report.Err != nil {
		l.Opening, l.Requests = "We could not read the bracing schedule, so it has not been checked.", d.unread()
	} else {
		l.Opening = "We have checked the bracing schedule against " + e.Edition() + ". " + standing[e.Verdict]
	}
	for _, item := range e.Items() {
		if result := d.view.ResultOf(item.Lead()); result != nil && result.ForDesigner() {
			l.Requests = append(l.Requests, d.request(item))
		}
	}
	return l
}

var standing = map[engine.Verdict]string{
	engine.Fail:       "It does not meet that standard as it stands. Please answer the following.",
	engine.Incomplete: "We cannot complete the check without your answer to the following.",
	engine.Pass:       "Nothing that was checked fails, but please confirm the following.",
}

// Text gives the letter as plain text.
func (l *Letter) Text() string {
	var head []string
	for _, fact := range l.Facts {
		head = append(head, fact[0]+": "+fact[1])
	}
	paragraphs := []string{l.Title, strings.Join(head, "\n"), l.Greeting, l.Opening}
	for _, r := range l.Requests {
		text := r.Title()
		for _, line := range r.Lines {
			text += "\n   " + line.Text
		}
		paragraphs = append(paragraphs, text)
	}
	return words.Printable(strings.Join(append(paragraphs, l.Closing), "\n\n")) + "\n"
}

// Title gives the request's number, heading and place.
func (r Request) Title() string {
	return strconv.Itoa(r.Number) + ". " + r.Heading + words.Labelled(": ", r.Where)
}

type drafter struct {
	*Entry
	view *View
}

// unread asks for a file, or an entry in it, that can be read.
func (d drafter) unread() []Request {
	r := Request{Number: 1, Heading: "To be sent again"}
	if d.errorCell.Row == 0 {
		r.add("We found no bracing schedule that we could read in this file.", "Please send it as a spreadsheet, or as "+
			"a PDF that was printed straight from the program that made it, and is neither scanned nor locked.")
		return []Request{r}
	}
	problem := d.problem
	if place, rest, found := strings.Cut(problem, ": "); found && !strings.Contains(place, " and ") {
		problem = rest // the heading names the place
	}
	r.Heading, r.Where = "To be confirmed", d.where([]ingest.Cell{d.errorCell}, []int{d.errorPage})
	r.add("We could not read this entry: "+d.forDesigner(problem+".", d.errorCell), "Please tell us what is meant.")
	return []Request{r}
}

func (d drafter) request(item *Item) Request {
	lead := item.Lead()
	r := Request{Number: item.Number, Heading: "To be confirmed"}
	switch {
	case lead.Status == rules.Fail:
		r.Heading = "To be corrected"
	case lead.Status == rules.Unchecked && !lead.Doubt:
		r.Heading = "To be supplied"
	}
	if lead.lacks != "" {
		d.askForMissing(&r, item)
		return r
	}
	var cells []ingest.Cell
	var pages []int
	for _, point := range item.Points {
		for _, f := range point.Governing() {
			said := words.Sentences(d.forDesigner(f.Sentence(), f.cell), point.Also(len(point.Folded)))
			r.add(words.Sentences(said, cited(f.Clause)), d.remedy(point.Finding, said))
		}
		for _, f := range slices.Concat(point.Governing(), point.Alike()) {
			cells, pages = append(cells, f.Cells()...), append(pages, f.Page)
		}
	}
	r.Where = d.where(cells, pages)
	return r
}

// cited puts clauses in brackets, saying that a bare number is one.
func cited(clauses ...string) string {
	text := strings.Join(words.WithoutBlanks(clauses...), "; ")
	if text != "" && text[0] >= '0' && text[0] <= '9' && strings.Contains(strings.Fields(text)[0], ".") {
		text = "clause " + text
	}
	return words.Bracketed(text)
}

// remedy says what is asked of the designer, unless what was said has asked it already.
func (d drafter) remedy(f *Finding, said string) string {
	switch o := d.view.ResultOf(f).Outcome; {
	case o != nil && o.Rule.Remedy != "":
		return o.Rule.Remedy
	case strings.Contains(said, "?") || strings.Contains(said, ". Please "):
		return ""
	case f.Status == rules.Fail:
		return "Please correct this."
	}
	return "Please confirm or correct this."
}

// askForMissing says which checks wait, and asks for each value by name and by subject. It does not say which values
// would pass, since the designer is to say what is so.
func (d drafter) askForMissing(r *Request, item *Item) {
	var checks, clauses, reasons, subjects, instead []string
	var wanted wants
	var blanks, cells []ingest.Cell
	var pages []int
	for _, f := range item.Findings {
		o := d.view.ResultOf(f).Outcome
		checks, clauses = words.AppendNew(checks, words.Uncapitalised(f.title)), words.AppendNew(clauses, f.Clause)
		reasons, instead = words.AppendNew(reasons, o.Reasons()...), words.AppendNew(instead, f.instead...)
		if len(f.Path) > 0 && len(f.Needs) == 0 {
			subjects = words.AppendNew(subjects, f.subject)
		}
		for _, need := range o.Needs() {
			if !need.Instead {
				wanted.add(need)
				blanks = append(blanks, blankOf(need))
			}
		}
		cells, pages = append(cells, f.cell), append(pages, f.Page)
	}
	if len(wanted) > 0 {
		cells = blanks
	}
	r.Where = cmp.Or(d.where(cells, pages), "for the plan as a whole")
	const mostRepeated = 3
	if labels := wanted.labels(); len(labels) > mostRepeated {
		reasons = slices.Insert(reasons, 0, "some details are not given")
	} else if len(labels) > 0 {
		reasons = slices.Insert(reasons, 0, notGiven(labels))
	}
	ask := cmp.Or(wanted.ask(), "Please show how this is met, by a specific design if the standard does not cover it.")
	// Another way to a value is offered only where it is open, and is the same way for every subject.
	differs := func(f *Finding) bool { return len(f.instead) != len(instead) }
	if len(instead) > 0 && len(wanted) == 1 && len(reasons) == 1 && !slices.ContainsFunc(item.Findings, differs) {
		ask += " Or give " + words.List(instead) + " instead."
	}
	r.add(words.Sentences("We could not check that "+strings.Join(checks, ", or that ")+
		words.Labelled(", for ", words.Subjects(subjects))+", because "+
		cmp.Or(strings.Join(reasons, "; "), item.Lead().lacks)+".", cited(clauses...)), ask)
}

// blankOf gives the cell where a missing value would stand or, failing that, the cell of the subject that lacks it.
func blankOf(need rules.Need) ingest.Cell {
	if need.Field == nil {
		return need.Subject.Cell()
	}
	return need.Subject.Source().CellOf(need.Field.ID)
}

// wants lists the fields that are missing, each with the subjects that lack it.
type wants []*want

type want struct {
	label    string
	subjects []string
	named    map[string]bool
}

func (w *wants) add(need rules.Need) {
	at := slices.IndexFunc(*w, func(known *want) bool { return known.label == need.Label() })
	if at < 0 {
		at, *w = len(*w), append(*w, &want{label: need.Label(), named: map[string]bool{}})
	}
	field, title := (*w)[at], need.Subject.Title()
	if need.Many {
		title = "every " + need.Subject.Level() + " that lacks it"
	} else if len(need.Subject.Path()) == 0 {
		return
	}
	if !field.named[title] {
		field.named[title], field.subjects = true, append(field.subjects, title)
	}
}

func (w wants) labels() (labels []string) {
	for _, field := range w {
		labels = append(labels, field.label)
	}
	return labels
}

// ask gives a sentence for each set of fields that the same subjects lack.
func (w wants) ask() (ask string) {
	var order []string
	labels := map[string][]string{}
	for _, field := range w {
		whose := words.Subjects(field.subjects)
		order, labels[whose] = words.AppendNew(order, whose), append(labels[whose], field.label)
	}
	for _, whose := range order {
		ask = words.Sentences(ask, "Please give "+words.List(labels[whose])+words.Labelled(" for ", whose)+".")
	}
	return ask
}

// where names the pages of a PDF, the cells of a CSV file, or the sheets and cells of a workbook. It may be "".
func (d drafter) where(cells []ingest.Cell, pages []int) string {
	if d.printed {
		return words.Pages(pages)
	}
	cells = slices.DeleteFunc(slices.Clone(cells), func(cell ingest.Cell) bool { return cell.Col == 0 })
	slices.SortFunc(cells, func(a, b ingest.Cell) int {
		return cmp.Or(cmp.Compare(a.Sheet, b.Sheet), a.Col-b.Col, a.Row-b.Row)
	})
	var places []string
	for cells = slices.Compact(cells); len(cells) > 0; {
		n := 1
		for n < len(cells) && cells[n].Sheet == cells[0].Sheet {
			n++
		}
		place := words.Nouns(n, "cell") + " " + words.List(addresses(cells[:n]))
		if d.isWorkbook() {
			place += " of sheet " + cells[0].Sheet
		}
		places, cells = append(places, place), cells[n:]
	}
	return strings.Join(places, "; ")
}

// addresses names sorted cells, giving three or more that follow each other down a column as a range.
func addresses(cells []ingest.Cell) (names []string) {
	for len(cells) > 0 {
		n := 1
		for n < len(cells) && cells[n].Col == cells[0].Col && cells[n].Row == cells[0].Row+n {
			n++
		}
		if n < 3 {
			names, cells = append(names, cells[0].Ref()), cells[1:]
		} else {
			names, cells = append(names, cells[0].Ref()+" to "+cells[n-1].Ref()), cells[n:]
		}
	}
	return names
}

func (d drafter) isWorkbook() bool {
	return strings.HasPrefix(strings.ToLower(path.Ext(d.File)), ".xls")
}

// operatorsAdvice finds a sentence, or the end of one, that tells whoever runs the program what to do with it.
var operatorsAdvice = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?:\.\s+|;\s+)[^.;]*(?:\s--[a-z]|"bracecheck |annotated workbook).*$`)
})

func (d drafter) forDesigner(text string, at ingest.Cell) string {
	text = operatorsAdvice().ReplaceAllString(text, ".")
	if d.printed || d.isWorkbook() || at.Sheet == "" {
		return text
	}
	return withoutSheet(text, at.Sheet)
}
