package rules

import (
	"fmt"
	"strconv"

	"bracecheck/ingest"
)

// addDrawing takes what to look for on a bracing plan. A pack that uses another has drawings of its own kind.
func (b *packBuilder) addDrawing() error {
	return eachFile(b, "drawing.yaml", false, func(_ layer, file *packFile, spec ingest.DrawingSpec) error {
		var problem error
		levels := spec.Levels
		for _, name := range []string{levels.Block, levels.Direction, levels.Line, levels.Brace} {
			if b.program.Level(name) == nil {
				problem = fmt.Errorf("%s: unknown level %q", file.lineOf("levels:"), name)
			}
		}
		for _, id := range append(spec.FieldIDs(), spec.Fields.Type, spec.Fields.Length, spec.Fields.Position) {
			if b.field(id) == nil {
				problem = fmt.Errorf("%s: unknown name %q", file.lineOf(id), id)
			}
		}
		switch {
		case problem != nil && file.users:
			return problem
		case problem != nil:
			return nil // the user's own fields have replaced those that the built-in file names
		}
		for i, fact := range spec.Facts {
			spec.Facts[i].Assumed, _ = strconv.ParseFloat(b.field(fact.Field).Assumed, 64) // 0 if it is no number
		}
		b.Schema.Drawing = &spec
		return nil
	})
}
