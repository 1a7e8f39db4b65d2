package compile

import (
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

func (b *builder) addNotes() error {
	return eachFile(b, "notes.yaml", false, func(_ load.Layer, file *load.File, specs []noteSpec) error {
		for _, spec := range specs {
			n := &standard.Note{Unchecked: spec.Unchecked, Advice: spec.Advice, Finding: spec.Finding}
			var err error
			if n.Level, err = b.levelAt(file, spec.Each); err != nil {
				return err
			}
			if n.When, err = b.formulaAt(file, spec.When.Or(load.Scalar{Text: "true"}), n.Level, formula.Flag); err != nil {
				return err
			}
			if n.Says, err = b.sentenceAt(file, spec.Says, n.Level, "subject"); err != nil {
				return err
			}
			b.Notes = append(b.Notes, n)
		}
		return nil
	})
}
