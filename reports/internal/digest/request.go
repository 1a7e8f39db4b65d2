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
	// Statements say what is wrong, and Asks what the designer is to do.
	Statements, Asks []string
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
	if !AsksAnything(report) {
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
		lines := slices.Concat([]string{r.Title()}, r.Statements, []string{words.Sentences(r.Asks...)})
		paragraphs = append(paragraphs, strings.Join(words.WithoutBlanks(lines...), "\n   "))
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
		r.Statements = []string{"We found no bracing schedule that we could read in this file."}
		r.Asks = []string{"Please send it as a spreadsheet, or as a PDF that was printed straight from the program " +
			"that made it, and is neither scanned nor locked."}
		return []Request{r}
	}
	_, problem, _ := strings.Cut(d.problem, ": ")
	r.Heading, r.Where = "To be confirmed", d.where([]*Finding{{cell: d.errorCell, Page: d.errorPage}})
	r.Statements = []string{"We could not read this entry: " + d.forDesigner(cmp.Or(problem, d.problem)+".", d.errorCell)}
	r.Asks = []string{"Please tell us what is meant."}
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
	var cited []*Finding
	for _, point := range item.Points {
		for _, f := range point.Governing() {
			said := words.Sentences(d.forDesigner(f.Sentence(), f.cell), point.Also(len(point.Folded)))
			r.Statements = words.AppendNew(r.Statements, words.Sentences(said, words.Bracketed(f.Clause)))
			if cited = append(cited, f); f == point.Finding {
				r.Asks = words.AppendNew(r.Asks, words.WithoutBlanks(d.remedy(f, said))...)
			}
		}
		cited = append(cited, point.Alike()...)
	}
	r.Where = d.where(cited)
	return r
}

// remedy says what is asked of the designer, unless what was said has asked it already.
func (d drafter) remedy(f *Finding, said string) string {
	switch o := d.view.ResultOf(f).Outcome; {
	case o != nil && o.Rule.Remedy != "":
		return o.Rule.Remedy
	case strings.HasSuffix(said, "?"):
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
	var blanks []*Finding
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
			}
		}
		// A value that has no blank to fill has no place either, and the subject's own cell would mislead.
		if len(f.Needs) == 0 || f.cell != o.Subject.Cell() || f.Page > 0 {
			blanks = append(blanks, f)
		}
	}
	causes := reasons
	if len(wanted) > 0 {
		causes = append([]string{notGiven(wanted.labels())}, reasons...)
	}
	r.Where = d.where(blanks)
	r.Statements = []string{words.Sentences("We could not check that "+strings.Join(checks, ", or that ")+
		words.Labelled(", for ", words.Subjects(subjects))+", because "+
		cmp.Or(strings.Join(causes, "; "), item.Lead().lacks)+".", words.Bracketed(strings.Join(clauses, "; ")))}
	if r.Asks = wanted.asks(); len(wanted) == 0 {
		r.Asks = []string{"Please show how this is met, by a specific design if the standard does not cover it."}
	}
	// Another way to the values is offered only where it is open, and is the same way for all of them.
	sameWay := !slices.ContainsFunc(item.Findings, func(f *Finding) bool { return len(f.instead) != len(instead) })
	if len(instead) > 0 && len(reasons) == 0 && sameWay && len(wanted) == 1 {
		r.Asks = append(r.Asks, "Or give "+words.List(instead)+" instead.")
	}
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

// asks gives a sentence for each set of fields that the same subjects lack.
func (w wants) asks() (asks []string) {
	var order []string
	labels := map[string][]string{}
	for _, field := range w {
		whose := words.Subjects(field.subjects)
		order, labels[whose] = words.AppendNew(order, whose), append(labels[whose], field.label)
	}
	for _, whose := range order {
		asks = append(asks, "Please give "+words.List(labels[whose])+words.Labelled(" for ", whose)+".")
	}
	return asks
}

// where names the pages of a PDF, the cells of a CSV file, or the sheets and cells of a workbook.
func (d drafter) where(findings []*Finding) string {
	var sheets []string
	places, named := map[string][]string{}, map[[2]string]bool{}
	add := func(sheet, place string) {
		if !named[[2]string{sheet, place}] {
			named[[2]string{sheet, place}] = true
			sheets, places[sheet] = words.AppendNew(sheets, sheet), append(places[sheet], place)
		}
	}
	noun := "cell"
	for _, f := range findings {
		if d.printed && f.Page > 0 {
			noun = "page"
			add("", strconv.Itoa(f.Page))
		}
		for _, cell := range f.Cells() {
			if !d.printed && cell.Col > 0 {
				add(cell.Sheet, cell.Ref())
			}
		}
	}
	for i, sheet := range sheets {
		sheets[i] = words.Nouns(len(places[sheet]), noun) + " " + words.List(places[sheet])
		if !d.printed && d.isWorkbook() {
			sheets[i] += " of sheet " + sheet
		}
	}
	return strings.Join(sheets, "; ")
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
