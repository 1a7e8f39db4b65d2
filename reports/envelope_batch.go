package reports

import (
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"bracecheck/engine"
	"bracecheck/reports/internal/spool"
	"bracecheck/reports/internal/words"
	"bracecheck/reports/internal/workbook/look"
	"bracecheck/reports/internal/xlsx"
	"bracecheck/rules"
)

// Envelopes gathers the envelopes of a batch, to be written in any of three forms.
type Envelopes struct {
	json     jsonList
	text     spool.Spool
	book     *xlsx.Book
	matrices *xlsx.Sheet
	tables   envelopeTables
	run      Run
}

// NewEnvelopes starts with no plans.
func NewEnvelopes() *Envelopes {
	const key = "Each cell has the verdict, the lowest margin and the governing rule. " +
		"The first failure in each column has the metres of bracing that would clear it. "
	v := &Envelopes{book: xlsx.New()}
	v.matrices = v.book.AddSheet(xlsx.Layout{
		Name: "Envelope", Selected: true, Widths: append([]float64{18}, slices.Repeat([]float64{13}, 24)...),
		Top: [][]xlsx.Cell{
			look.SheetTitle("where each plan can be built unchanged"),
			{{Text: key + words.Disclaimer, Style: look.Aside}},
		},
	})
	v.tables = envelopeTables{book: v.book, byPack: map[*rules.Pack]*packTables{}}
	return v
}

// Add takes the next plan, in order.
func (v *Envelopes) Add(e *EnvelopeEntry) error {
	v.run.Note(e.pack)
	v.addToWorkbook(e)
	if _, err := io.WriteString(&v.text, words.Printable(envelopeText(e))); err != nil {
		return err
	}
	return v.json.add(e)
}

func envelopeText(e *EnvelopeEntry) string {
	var b strings.Builder
	b.WriteString(strings.Join(e.sentences(), "\n    ") + "\n")
	line := func(name string, cells []string) {
		text := fmt.Sprintf("    %-17s", name)
		for _, cell := range cells {
			text += fmt.Sprintf(" %-6s", cell)
		}
		b.WriteString(strings.TrimRight(text, " ") + "\n")
	}
	headings, rows := e.matrix()
	for _, heading := range headings {
		line(heading[0], heading[1:])
	}
	var governing []string
	for _, row := range rows {
		var cells []string
		for _, s := range row {
			word := string(engine.Pass)
			if s.Verdict != engine.Pass {
				governing = words.AppendNew(governing, s.Rule)
				word = map[engine.Verdict]string{engine.Fail: "FAIL ", engine.Incomplete: "? "}[s.Verdict]
				word += strconv.Itoa(slices.Index(governing, s.Rule) + 1)
			}
			cells = append(cells, word)
		}
		line(row[0].rowName(), cells)
	}
	if cells := firstRepairs(rows); cells != nil {
		line("Metres to repair", cells)
	}
	for i, rule := range governing {
		fmt.Fprintf(&b, "    %d: %s\n", i+1, rule)
	}
	return b.String() + "\n"
}

// firstRepairs gives the metres that would clear the first failure in each column, or nil if nothing fails.
func firstRepairs(rows [][]site) (cells []string) {
	for _, row := range rows {
		for i, s := range row {
			if s.Repair == nil {
				continue
			}
			if cells == nil {
				cells = make([]string, len(row))
			}
			if cells[i] = "-"; s.metres() != nil {
				cells[i] = strconv.FormatFloat(*s.metres(), 'f', -1, 64)
			}
		}
	}
	return cells
}

func (v *Envelopes) addToWorkbook(e *EnvelopeEntry) {
	v.matrices.Add()
	for i, sentence := range e.sentences() {
		style := look.Aside
		if i == 0 {
			style = xlsx.Style{Bold: true, Size: 12}
		}
		v.matrices.Add(xlsx.Cell{Text: sentence, Style: style})
	}
	headings, rows := e.matrix()
	for _, heading := range headings {
		var cells []xlsx.Cell
		for _, text := range heading {
			cell := look.AsTyped(text, false)
			cell.Style, cell.Style.Align = look.Heading, "center"
			cells = append(cells, cell)
		}
		v.matrices.Add(cells...)
	}
	for _, row := range rows {
		cells := []xlsx.Cell{{Text: row[0].rowName(), Style: look.Group}}
		for _, s := range row {
			cells = append(cells, s.cell())
		}
		v.matrices.Add(cells...)
	}
	v.tables.add(e, rows)
}

func (s site) cell() xlsx.Cell {
	text := strings.TrimSpace(words.Verdict(s.Verdict)+" "+words.Percent(s.Margin)) + "\n" + path.Base(s.Rule)
	if metres := s.metres(); metres != nil {
		text += "\n+" + metresText(*metres)
	}
	cell := look.Status(look.StatusOf[s.Verdict], text)
	cell.Style.Wrap, cell.Style.Align, cell.Style.Size = true, "center", 9
	return cell
}

// WriteText writes a matrix for each plan, for a terminal.
func (v *Envelopes) WriteText(w io.Writer, run Run) error {
	if _, err := v.text.WriteTo(w); err != nil {
		return err
	}
	lines := append(withStandards(run, &v.run).ClosingRemarks(),
		"Demand is from the tables. A site marked ? could not be checked in full.",
		"Metres to repair are for the first failure in each column; - means that no repair clears it.")
	if run.Folder != "" {
		lines = append(lines,
			"Reports, with what is not covered: "+filepath.Join(run.Folder, EnvelopeFile)+" and "+EnvelopeResultsFile)
	}
	_, err := io.WriteString(w, words.Printable(strings.Join(lines, "\n"))+"\n")
	return err
}

// WriteJSON writes envelope.json.
func (v *Envelopes) WriteJSON(w io.Writer, run Run) error {
	return finishUntotalled(&v.json, w, withStandards(run, &v.run))
}

// WriteWorkbook writes envelope.xlsx. It may be called once.
func (v *Envelopes) WriteWorkbook(w io.Writer, run Run) error {
	v.tables.finish()
	addAbout(v.book, withStandards(run, &v.run))
	return v.book.Write(w)
}

// Close frees temporary storage.
func (v *Envelopes) Close() {
	v.json.Close()
	v.text.Close()
	v.book.Close()
}
