package compile

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
)

// warnOfUsersFiles says what of the user's is older than the pack, or seems not to do what it was meant to.
func (b *builder) warnOfUsersFiles() error {
	var older []string
	b.Warnings = append(b.Warnings, b.Program.Warnings...)
	for _, l := range b.layers {
		b.Warnings = append(b.Warnings, l.Warnings...)
		for name, file := range load.Sorted(l.Users) {
			if load.IsYAML(name) && !file.Unedited {
				b.warnOfIdleAnchors(file)
			}
			if file.FirstRelease && !slices.Contains(load.MergedFiles, name) && (!l.Borrowed || path.Dir(name) != "checks") {
				older = append(older, l.ID+"/"+name)
			}
		}
		b.warnOfIdleValues(l)
	}
	if len(older) > 0 {
		const shown = 3
		if len(older) > shown+1 {
			older = append(older[:shown], fmt.Sprint(len(older)-shown, " more"))
		}
		b.Cautions = append(b.Cautions, "Your rules include files from an earlier release ("+formula.Series(older)+
			"), so they lack its later corrections. Export the pack again, and repeat your changes.")
	} else if b.onFirstReleaseValues {
		b.Cautions = append(b.Cautions, "Your pack restates a value that only an earlier release had, so it runs on "+
			"that release's values, which lack later corrections.")
	}
	b.cautionOnNearProducts()
	for _, rule := range b.usersRules {
		disagrees := func(trial check.Trial) bool { return trial.Err != nil }
		if slices.ContainsFunc(check.RunExamples(rule), disagrees) {
			b.Cautions = append(b.Cautions, "Your rule "+rule.ID+" disagrees with its own examples; "+
				`"bracecheck rules test" shows how.`)
		}
	}
	return nil
}

// warnOfIdleAnchors catches a formula or a sentence that begins with &, whose first word YAML takes as a label for it.
func (b *builder) warnOfIdleAnchors(file *load.File) {
	tree, err := file.Tree()
	if err != nil {
		return // it is reported where the file is read
	}
	for _, node := range tree.IdleAnchors() {
		b.Warnings = append(b.Warnings, fmt.Sprintf("In %s, YAML drops “&%s” as an anchor, which leaves “%s”. "+
			"Put text that starts with & in quotes.", file.At(node.Line), node.Anchor, oneLine(node.Text)))
	}
}

// warnOfIdleValues catches a misspelt restatement, which would leave the value that it was meant to replace in force.
func (b *builder) warnOfIdleValues(l load.Layer) {
	for _, name := range l.Users.In("values") {
		for _, d := range load.Declarations(l.Users[name]) {
			if !l.Users[name].Own || l.Spec.Uses.Text == "" || b.today[d] || b.firstRelease[d] || l.Mentions(d.Name) {
				continue
			}
			var others []string
			for _, value := range b.values {
				if value.ID != d.Name {
					others = append(others, value.ID)
				}
			}
			if near := formula.Nearest(d.Name, others); len(near) > 0 {
				b.warn(l.Users[name], "nothing uses the value %s. Is it meant to replace %s?", d.Name,
					strings.Join(near, " or "))
			}
		}
	}
}

// cautionOnNearProducts catches a listed product under a longer name, such as with its maker's in front. Its ratings
// would not replace the listed ones.
func (b *builder) cautionOnNearProducts() {
	for _, field := range b.Fields {
		for i := 0; i < len(field.Strip) && len(b.library.Lists) > 0; i++ {
			pattern := regexp.MustCompile("(?i)" + field.Strip[i]) // validated with its field
			for at, name := range field.Listed {
				short := pattern.ReplaceAllString(name, "")
				isShort := func(listed string) bool { return ingest.SameName(listed, short) }
				if meant := slices.IndexFunc(field.Listed[:at], isShort); meant >= 0 && b.isOnUsersList(name) {
					b.Cautions = append(b.Cautions, fmt.Sprintf("Your product “%s” does not replace “%s”, which keeps "+
						"its listed ratings. To replace them, use that name.", name, field.Listed[meant]))
				}
			}
		}
	}
}

func (b *builder) isOnUsersList(name string) bool {
	return slices.ContainsFunc(b.tables, func(t *compiledTable) bool { return slices.Contains(t.usersNames, name) })
}
