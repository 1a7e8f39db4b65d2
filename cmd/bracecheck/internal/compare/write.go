package compare

import (
	_ "embed"
	"encoding/json"
	"fmt"
	htmltemplate "html/template"
	"io"
	"slices"
	"strings"
	"sync"
	"text/template"

	"bracecheck/reports"
)

// The names of a comparison's reports within their folder.
const (
	PageFile    = "compare.html"
	ResultsFile = "compare.json"
)

var (
	//go:embed compare.html
	pageSource string
	//go:embed compare.txt
	textSource string

	page = sync.OnceValue(func() *htmltemplate.Template {
		slot := func() htmltemplate.HTML { return reports.PageSlot }
		return htmltemplate.Must(htmltemplate.New("").Funcs(htmltemplate.FuncMap{"slot": slot}).Parse(pageSource))
	})
	text = sync.OnceValue(func() *template.Template {
		return template.Must(template.New("").Funcs(template.FuncMap{"sentences": sentences}).Parse(textSource))
	})
)

// WriteText writes the comparison for a terminal.
func (c *Comparison) WriteText(w io.Writer) error { return text().Execute(w, c) }

// WritePage writes a page that needs no other file.
func (c *Comparison) WritePage(w io.Writer) error { return page().Execute(w, c) }

// WriteJSON writes the comparison for a program.
func (c *Comparison) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(c)
}

// Shown leaves out, from several plans, those in which nothing has changed and nothing is open.
func (c *Comparison) Shown() []*Plan {
	return slices.DeleteFunc(slices.Clone(c.Plans), func(p *Plan) bool {
		return len(c.Plans) > 1 && p.Compared() && p.Old.Verdict == p.New.Verdict && len(p.Site)+len(p.Walls)+len(p.Items) == 0
	})
}

// Rest accounts for the plans that are not shown, or is "".
func (c *Comparison) Rest() string {
	if rest := len(c.Plans) - len(c.Shown()); rest > 0 {
		return fmt.Sprintf("Plans with no change and no open item: %d.", rest)
	}
	return ""
}

// Compared is false unless both revisions have the plan, and it could be read in both.
func (p *Plan) Compared() bool {
	return p.Old != nil && p.New != nil && p.Old.Error == "" && p.New.Error == ""
}

// Label names a side of the comparison.
func (s *Side) Label() string {
	if s.Revision != "" {
		return s.File + ", revision " + s.Revision
	}
	return s.File
}

// Tally counts the items by their state.
func (p *Plan) Tally() string {
	counts, byData := map[string]int{}, 0
	for _, it := range p.Items {
		if counts[it.State]++; it.ClosedBy != nil {
			byData++
		}
	}
	tally := fmt.Sprintf("%d open, %d closed", counts[stateOpen], counts[stateClosed])
	if byData > 0 {
		tally += fmt.Sprintf(" (%d only by a change of data)", byData)
	}
	if counts[stateAccepted] > 0 {
		tally += fmt.Sprintf(", %d accepted", counts[stateAccepted])
	}
	return fmt.Sprintf("%s, %d new", tally, counts[stateNew])
}

// sentences words changes, with those to one subject together.
func sentences(changes []Change) (lines []string) {
	for i, c := range changes {
		switch {
		case c.Field == "":
			lines = append(lines, strings.TrimSuffix(c.Subject+" was "+c.Kind+": "+c.Old+c.New, ": ")+".")
		case i > 0 && c.Subject != "" && c.Subject == changes[i-1].Subject && changes[i-1].Field != "":
			lines[len(lines)-1] += " " + c.clause() + "."
		default:
			lines = append(lines, strings.TrimPrefix(c.Subject+": "+c.clause()+".", ": "))
		}
	}
	return lines
}

// Unchanged reports whether the item reads as it did.
func (it Item) Unchanged() bool { return slices.Equal(it.Was, it.Now) }

func (c Change) clause() string { return c.Field + " went from " + c.Old + " to " + c.New }

// Caution says that only a change of data closed the item, or is "".
func (it Item) Caution() string {
	if it.ClosedBy == nil {
		return ""
	}
	outcome := map[bool]string{true: "fail", false: "be in doubt"}[it.wouldFail]
	if it.jointly {
		return "Closed only by the changes of data, taken together. With the old data it would still " +
			outcome + ": " + it.Otherwise
	}
	change := it.ClosedBy[0]
	condition := "At " + change.Old
	if change.Old == notGiven {
		condition = "Without that,"
	}
	return fmt.Sprintf("Closed only because %s. %s it would still %s: %s", change.clause(), condition, outcome, it.Otherwise)
}
