package workbook

import (
	"slices"

	"bracecheck/engine"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// Annotation is what one plan adds to the annotated copy of its file. It holds no part of the plan's report.
type Annotation struct {
	entry *digest.Entry
	items []*digest.Item
	// repair sums up the changes that the findings suggest.
	repair string
	rows   []annotatedRow
	// rowTexts holds, for each row, its status in words and then the figure for each of its columns.
	rowTexts, balances, working packed
}

// An annotatedRow is what goes beside a row of the user's that lists a piece of bracing.
type annotatedRow struct {
	*rowKind
	// firstText is its place among the plan's rowTexts.
	row, col, firstText int32
}

// A rowKind is what runs of rows share.
type rowKind struct {
	sheet   string
	columns []*rules.Column
	status  rules.Status
	// narrow marks a failure by so little that rounding the figures could hide it.
	narrow bool
}

// An annotator visits a plan's subjects, and gathers what goes beside their rows.
type annotator struct {
	*digest.View
	working *working
	rows    []annotatedRow
	kinds   []*rowKind
	texts   *packer
	counted int
}

// NewAnnotation digests a report. The entry should have been made from it, with its working.
func NewAnnotation(report *engine.Report, entry *digest.Entry) *Annotation {
	a := &Annotation{entry: entry}
	if report.Err != nil {
		return a
	}
	if a.items = entry.Items(); report.Repair != nil {
		a.repair = report.Repair.Summary()
	}
	w := &annotator{View: digest.NewView(report), working: newWorking(), texts: newPacker()}
	for _, item := range a.items {
		for _, point := range item.Points {
			w.working.addFindings(point.Governing())
		}
	}
	w.visit(report.Root, worstResult{})
	a.rows, a.rowTexts = slices.Clone(w.rows), w.texts.pack()
	a.balances, a.working = packBalances(w.View), w.working.pack()
	return a
}

// A worstResult is the worst of a subject's own results. Its status is "" if there are none.
type worstResult struct {
	subject rules.Subject
	status  rules.Status
	doubt   bool
	narrow  bool
}

func (w *annotator) worstOf(subject rules.Subject) worstResult {
	s := worstResult{subject: subject}
	for _, result := range w.ResultsOf[subject] {
		s.status = digest.Worse(s.status, result.Status)
		s.doubt = s.doubt || result.Doubt()
		s.narrow = s.narrow || failsNarrowly(result)
	}
	return s
}

func (s worstResult) word() string {
	if s.status == rules.Unchecked && s.doubt {
		return words.Doubt
	}
	return words.Status(s.status)
}

func (w *annotator) visit(subject rules.Subject, above worstResult) {
	own, children, columns := w.worstOf(subject), subject.Children(), w.Columns[subject.Level()]
	if w.HasLevelsBelow[subject.Level()] {
		w.working.addFigures(subject, columns)
		columns = nil
	}
	if len(children) == 0 {
		w.addRow(own, above, columns)
	}
	if subject == w.Root {
		own = worstResult{}
	}
	for _, child := range children {
		w.visit(child, own)
	}
}

func (w *annotator) addRow(own, above worstResult, columns []*rules.Column) {
	at, text := own.subject.Source().Row(), own.word()
	kind := rowKind{sheet: at.Sheet, columns: columns, status: own.status, narrow: own.narrow || above.narrow}
	// A wall that breaks no rule of its own must not read as a pass on a line that fails.
	if above.status != "" && (own.status == "" || above.status.Severity() > own.status.Severity()) {
		if kind.status, text = above.status, above.word(); above.status != rules.Pass {
			text += ": " + above.subject.Level() + " " + above.subject.Name()
		}
	}
	if at.Row == 0 || kind.status == "" {
		return
	}
	at.Col = own.subject.Cell().Col
	w.rows = append(w.rows, annotatedRow{w.shared(kind), int32(at.Row), int32(at.Col), int32(w.counted)})
	w.texts.add(text)
	for _, column := range columns {
		w.texts.add(column.Of(own.subject).Text)
	}
	w.counted += 1 + len(columns)
}

func (w *annotator) shared(kind rowKind) *rowKind {
	for _, known := range w.kinds {
		if known.status == kind.status && known.narrow == kind.narrow && known.sheet == kind.sheet &&
			slices.Equal(known.columns, kind.columns) {
			return known
		}
	}
	w.kinds = append(w.kinds, new(kind))
	return w.kinds[len(w.kinds)-1]
}

func failsNarrowly(result *engine.Result) bool {
	if result.Status != rules.Fail {
		return false
	}
	margin, measured := result.Outcome.Margin()
	return measured && margin > -0.01
}
