package guess

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/region"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
	"bracecheck/internal/plan"
)

// readProse finds the values within one cell's text. Those written as labels are taken as stated, if the text may
// hold labels; the rest are only mentioned, and count in the cautious reading.
func (w *walker) readProse(cell *region.Cell, mayState bool) {
	text, place := cell.Text, w.sheet.PlaceOf(cell)
	// A footnote speaks of the rows that point to it, and is no label.
	mayState = mayState && !strings.HasPrefix(text, "*") && !strings.HasPrefix(text, "†") && !strings.HasPrefix(text, "(")
	if sets := w.v.BannerIn(text); sets != nil {
		w.imply(sets, cell, false)
	}
	if name, value, found := strings.Cut(text, ": "); found && mayState && w.readNamed(cell, name, value) {
		return
	}
	before := len(w.labels)
	for _, m := range w.v.Mentions(text) {
		label := &layout.Label{Meaning: vocabulary.Meaning{Field: m.Field}, Caption: m.Caption, Text: m.Text, Cell: place, Score: vocabulary.Exact - 1}
		if !m.Labelled || !mayState {
			label.Weight, label.Caption = layout.Mentioned, text
		}
		if m.Labelled || len(m.Text) < len(text) || cell.Col > 1 {
			w.place(label, vocabulary.Title{})
		}
	}
	for _, q := range vocabulary.Quantities(text) {
		w.readQuantity(q, text, place, mayState)
	}
	if slices.ContainsFunc(w.labels[before:], func(l *placedLabel) bool { return l.Weight == layout.Stated }) {
		cell.State = plan.Used
	}
	if w.stamp == nil && (cell.State != plan.Used || len(w.labels) == before && len(w.unknownIn(text)) > 0) {
		near := w.table != nil && w.table.lists && !w.interrupted
		w.Texts = append(w.Texts, &layout.Text{Name: layout.Name{Text: text, Cell: place}, Keys: w.currentKeys(), Near: near, Source: cell,
			Mentions: len(w.labels) > before && !strings.Contains(strings.TrimLeft(text, "0123456789. "), ". ")})
	}
	if cell.State == plan.Unexplained && w.v.Find(vocabulary.LowerWords(text), vocabulary.SignOff) == 0 {
		cell.State = plan.Aside
	}
}

// readNamed takes a text such as "Job: Smith house" or "Standard: AS 1684.2", whose value may be any words.
func (w *walker) readNamed(cell *region.Cell, name, value string) bool {
	m := w.v.Lookup(name)
	r := &rowReader{walker: w}
	switch {
	case strings.Contains(value, ": "):
		return false
	case strings.Count(value, " ") < 5 && w.readJob(name, value):
		cell.State = plan.Aside
	case m.Field != nil && !m.Field.Own && m.Field != w.v.Products && (m.Field.Type == plan.Text || w.v.Accepts(m, value) && !strings.ContainsAny(value, ",;") ||
		!m.Field.Seldom && !strings.ContainsAny(value, ",;(") && len(wording.Words(value)) <= 2):
		m.Key, cell.State = nil, plan.Used
		w.place(&layout.Label{Meaning: m, Caption: name, Text: value, Cell: w.sheet.PlaceOf(cell), Score: vocabulary.Exact}, vocabulary.Title{})
	case (m.Key != nil && len(wording.Words(value)) <= 3 || w.v.IsTitleLabel(name)) && r.readKey(name, &region.Cell{Text: value, Row: cell.Row, Col: cell.Col}):
		cell.State = plan.Used
	default:
		return false
	}
	return true
}

// readQuantity weighs the words about a figure as a label's would be.
func (w *walker) readQuantity(q vocabulary.Quantity, text string, place plan.Cell, mayState bool) {
	const reach = 5 // words
	before, after := strings.Fields(q.Before), strings.Fields(q.After)
	near := strings.Join(before[max(0, len(before)-reach):], " ")
	var best vocabulary.Candidate
	var gatheredBest gathered
	for i, caption := range []string{near, strings.Join(after[:min(len(after), 3)], " "), near + " " + q.After} {
		var g gathered
		g.add(w, caption, true)
		// Words that mean nothing here are the sentence's own.
		plain := !slices.ContainsFunc(g.Words, func(word string) bool { return !w.v.IsHeadingWord(word) }) && len(before) <= reach
		g.Words = slices.DeleteFunc(g.Words, func(word string) bool {
			return !w.v.IsHeadingWord(word) && !w.v.Is(word, vocabulary.OtherThings) && !w.v.Is(word, vocabulary.Limits)
		})
		g.add(w, q.Before, false)
		g.add(w, q.Earlier, false)
		if g.Unit = cmp.Or(q.Unit, g.Unit); caption == near {
			gatheredBest = g
		}
		for _, c := range w.v.Weigh(g.Phrase, false) {
			c.Assumed = c.Assumed || !plain || i == 1 && near != "" || w.v.About(q.Earlier+q.Before, vocabulary.Comments)
			if c.Score = w.weighLabel(c, q.Text, g.title); c.Score > best.Score && c.Field.Type == plan.Number && len(c.Field.Choices) == 0 {
				best, gatheredBest = c, g
			}
		}
	}
	label := &layout.Label{Meaning: best.Meaning, Caption: text, Text: q.Text, Cell: place, Score: best.Score - 1}
	clause := q.Before + " " + q.After
	switch isLabel := mayState && !best.Assumed && (near != "" || q.After == ""); {
	case w.v.IsDemandUnit(q.Unit) && w.v.About(clause, vocabulary.Additions):
		w.doubtDemand(gatheredBest, text, q.Text, q.Unit, place)
	case best.Score >= vocabulary.Enough && isLabel && (q.Unit != "" || best.Score > vocabulary.Enough+1):
		label.Caption = strings.Trim(near, " :=")
		w.place(label, gatheredBest.title)
	case w.v.About(clause, vocabulary.Limits), q.Unit == "" && best.Score < vocabulary.Enough+2:
	case best.Score >= vocabulary.Enough && best.Field.WorseWhen != "" && !best.Field.Own:
		label.Weight = layout.Mentioned
		w.place(label, gatheredBest.title)
	case w.v.IsDemandUnit(q.Unit) && gatheredBest.title.Line == "":
		w.doubtDemand(gatheredBest, text, q.Text, q.Unit, place)
	}
}

// restate reads a remark on a label for another value of the label's own field.
func (w *walker) restate(on *placedLabel, remark layout.Name) {
	var texts []string
	if f := on.Field; len(f.Choices) > 0 && f.Type != plan.Text && f.Type != plan.Flag && f.WorseWhen != "" {
		// Beside its label, "zone 3" needs no more of the field's name.
		words, name := vocabulary.LowerWords(remark.Text), vocabulary.LowerWords(f.Label)
		for i := 1; i < len(words); i++ {
			if words[i-1] == name[len(name)-1] && f.IsSpelling(words[i]) && (i < 2 || w.v.Find(words[i-2:i-1], vocabulary.Negation) < 0) && len(words[i]) == 1 {
				texts = append(texts, words[i])
			}
		}
		for _, m := range w.v.Mentions(f.Label + " " + remark.Text) {
			if m.Field == f && len(m.Text) > 1 {
				texts = append(texts, m.Text)
			}
		}
	} else if f.WorseWhen != "" && w.v.About(remark.Text, vocabulary.Changes, vocabulary.Additions) {
		for _, q := range vocabulary.Quantities(remark.Text) {
			if value, ok := w.v.Estimate(f, q.Text, ""); ok && f.IsTypical(value) {
				texts = append(texts, q.Text)
			}
		}
	}
	if held, ok := w.v.Estimate(on.Field, on.Text, on.Unit); ok && texts == nil && w.v.IsDemand(on.Field) {
		for _, q := range w.rivalsTo(held, remark.Text) {
			texts = append(texts, q.Text)
		}
	}
	if texts == nil && on.Field.WorseWhen != "" {
		w.Texts = append(w.Texts, &layout.Text{Name: remark, Keys: on.keys, On: on.Field, Source: &region.Cell{}})
	}
	for _, text := range texts {
		again := *on
		again.Label = &layout.Label{Meaning: vocabulary.Meaning{Field: on.Field}, Weight: layout.Mentioned, Caption: remark.Text, Text: text, Cell: remark.Cell}
		if w.v.IsDemand(on.Field) && w.v.About(remark.Text, vocabulary.Additions) {
			again.Weight = layout.Added
		}
		if w.labels = append(w.labels, &again); on.next == nil {
			w.waiting = append(w.waiting, &again)
		}
	}
}

// rivalsTo gives the figures in a remark on a demand that may be a higher one. A figure of another size is more likely a
// date or a clause.
func (g *guesser) rivalsTo(demand float64, remark string) []vocabulary.Quantity {
	if g.v.Parse(remark).Has(vocabulary.Achieved) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(vocabulary.Quantities(remark)), func(q vocabulary.Quantity) bool {
		return q.Value <= demand || q.Value >= 2*demand || q.Unit != "" && !g.v.IsDemandUnit(q.Unit) || g.v.About(q.Before, vocabulary.References, vocabulary.Limits)
	})
}

// imply keeps the values that a banner or a storey's name stands for.
func (w *walker) imply(sets map[string]string, cell *region.Cell, scoped bool) {
	for _, id := range slices.Sorted(maps.Keys(sets)) {
		label := &layout.Label{Meaning: vocabulary.Meaning{Field: w.v.Fields[id]}, Weight: layout.Implied, Text: sets[id],
			Caption: fmt.Sprintf("%q", plan.Clip(cell.Text)), Cell: w.sheet.PlaceOf(cell)}
		w.place(label, vocabulary.Title{}).everywhere = !scoped
	}
	cell.State = plan.Used
}

// jobField gives the detail of the job that a caption names, or nil.
func (g *guesser) jobField(caption string) *string {
	for topic, detail := range map[vocabulary.Topic]*string{
		"job name": &g.Job.Name, "job address": &g.Job.Address, "job number": &g.Job.Number,
		"job designer": &g.Job.Designer, "job revision": &g.Job.Revision, "job date": &g.Job.Date,
	} {
		if g.v.Names(caption, topic) {
			return detail
		}
	}
	const mostWords = 3
	if words := vocabulary.LowerWords(caption); len(words) <= mostWords && g.v.Find(words, vocabulary.SignOff) == 0 && !wording.HasDigit(caption) {
		return new(string) // a detail that reports do not use
	}
	return nil
}

func (w *walker) readJob(caption, value string) bool {
	detail := w.jobField(caption)
	if detail == nil || w.v.Lookup(caption).Field != nil || strings.HasSuffix(value, ":") || w.v.Lookup(value).Field != nil {
		return false
	}
	if *detail == "" && w.stamp == nil {
		*detail = value
	}
	return true
}
