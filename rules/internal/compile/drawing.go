package compile

import (
	"fmt"
	"strconv"

	"bracecheck/ingest"
	"bracecheck/rules/internal/load"
)

// addDrawing takes what to look for on a bracing plan. A pack that uses another has drawings of its own kind.
func (b *builder) addDrawing() error {
	return eachFile(b, "drawing.yaml", false, func(_ load.Layer, file *load.File, spec ingest.DrawingSpec) error {
		var problem error
		levels := spec.Levels
		for _, name := range []string{levels.Block, levels.Direction, levels.Line, levels.Brace} {
			if b.Program.Level(name) == nil {
				problem = fmt.Errorf("%s: unknown level %q", file.LineOf("levels:"), name)
			}
		}
		for _, id := range append(spec.FieldIDs(), spec.Fields.Type, spec.Fields.Length, spec.Fields.Position) {
			if b.field(id) == nil {
				problem = fmt.Errorf("%s: unknown name %q", file.LineOf(id), id)
			}
		}
		if problem != nil && file.Users {
			return problem
		}
		if problem != nil {
			return nil //nolint:nilerr // the user's own fields have replaced those that the built-in file names
		}
		for i, fact := range spec.Facts {
			spec.Facts[i].Assumed, _ = strconv.ParseFloat(b.field(fact.Field).Assumed, 64) // 0 if it is no number
		}
		b.Schema.Drawing = &spec
		return nil
	})
}
