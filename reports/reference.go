package reports

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"bracecheck/reports/internal/words"
	"bracecheck/rules"
)

// WriteReference describes a pack in Markdown: its limits, rules, fields, values and tables.
func WriteReference(w io.Writer, pack *rules.Pack) error {
	var b strings.Builder
	flat := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	row := func(cells ...string) {
		for _, cell := range cells {
			b.WriteString("| " + strings.ReplaceAll(flat(cell), "|", `\|`) + " ")
		}
		b.WriteString("|\n")
	}
	heading := func(title, about string, columns ...string) {
		fmt.Fprintf(&b, "\n## %s\n\n%s\n\n", title, about)
		row(columns...)
		b.WriteString(strings.Repeat("|---", len(columns)) + "|\n")
	}
	code := func(formulas []string) string { return "`" + strings.Join(formulas, "`<br>`") + "`" }

	fmt.Fprintf(&b, "# `%s`: %s\n\nEdition: %s. "+
		"This page is made from the pack by `bracecheck rules reference %[1]s`.\n",
		pack.ID, pack.Title, pack.Edition)
	for _, caution := range pack.Cautions {
		b.WriteString("\n" + flat(caution) + "\n")
	}
	b.WriteString("\n## Not covered\n\n")
	for _, gap := range pack.NotCovered {
		b.WriteString("- " + flat(gap) + "\n")
	}
	heading("Rules", "`bracecheck rules explain RULE` shows a rule's examples.",
		"Rule", "Clause", "For each", "Requires", "If not", "Why")
	for _, rule := range pack.Rules {
		otherwise := string(rule.Otherwise)
		if rule.Doubts && rule.Otherwise == rules.Unchecked {
			otherwise += ", as a doubt"
		}
		if rule.Advice {
			otherwise += ", with `--advice`"
		}
		each := strings.Join(rule.Levels, ", ") + words.Labelled("; ", strings.Join(rule.Cases, " and "))
		row("`"+rule.ID+"`", rule.Clause, each, rule.Title+": "+code(rule.Requires), otherwise, rule.Why)
	}
	var levels []string
	for _, level := range pack.Schema.Levels[1:] {
		levels = append(levels, words.Capitalised(level.Name)+" (under "+level.Parent+")")
	}
	heading("Fields", "The key columns are "+strings.Join(levels, ", ")+".",
		"Level", "Field", "Takes", "If blank", "Other headings", "Note")
	for _, field := range pack.Fields {
		row(strings.Join(field.Levels, ", "), field.Label, field.Accepts(), field.Assumed,
			strings.Join(field.Headings, "; "), field.Note)
	}
	heading("Values", "What the pack works out. Where there are several formulas, there is one for each case: "+
		cmp.Or(strings.Join(pack.Cases, ", "), "this pack has none")+".",
		"Level", "Value", "Formula", "Unit", "Clause", "Note")
	for _, value := range pack.Values {
		name := value.ID
		if value.Takes != nil {
			name += "(" + strings.Join(value.Takes, ", ") + ")"
		}
		row(value.Level, "`"+name+"`", code(value.Formulas), value.Unit, value.Clause, value.Note)
	}
	heading("Tables", "Any of them can be replaced: export the pack, edit the file, and pass it back with `--rules`.",
		"File", "Holds", "Rows", "Origin")
	for _, t := range pack.Tables {
		row("`"+t.File+"`", t.Title, strconv.Itoa(t.Rows), t.Origin)
	}
	_, err := io.WriteString(w, b.String())
	return err
}
