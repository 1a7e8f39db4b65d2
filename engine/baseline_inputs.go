package engine

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Inputs is what one part of a plan states besides its bracing: its site, its size and weights, or its demands.
type Inputs struct {
	// Path is empty for the plan itself.
	Path []string `json:"path,omitempty"`
	// Values are by the id of their field, as reports show them.
	Values map[string]string `json:"values"`
}

// Inputs gives all that a plan's bracing is judged against, which a later run can compare with its own.
// A value is listed for each subject that it applies to, wherever in the file it stands.
func (r *Report) Inputs() (all []Inputs) {
	if r.plan == nil {
		return nil
	}
	// The bracing is the numbered level, with the level that a diagram draws it on.
	isBracing := map[string]bool{}
	for _, level := range r.Pack.Schema.Levels {
		isBracing[level.Name] = level.Numbered || r.Pack.Diagram != nil && r.Pack.Diagram.Level == level.Name
	}
	var visit func(s *ingest.Subject, path []string, inherited []ingest.Fact)
	visit = func(s *ingest.Subject, path []string, inherited []ingest.Fact) {
		facts, values := slices.Concat(inherited, s.Facts), map[string]string{}
		for _, fact := range facts {
			if slices.Contains(fact.Field.Levels, s.Level) {
				values[fact.Field.ID] = fact.String()
			}
		}
		if len(values) > 0 || path == nil {
			all = append(all, Inputs{path, values})
		}
		facts = slices.DeleteFunc(facts, func(fact ingest.Fact) bool { return fact.Field.Own })
		for _, child := range s.Children {
			if !isBracing[child.Level] {
				visit(child, append(slices.Clip(path), child.Name), facts)
			}
		}
	}
	visit(r.plan.Root, nil, nil)
	return all
}

// changedInputs words each difference between a plan's inputs and those that the baseline has for it.
func changedInputs(report *Report, earlier *earlierPlan) (changes []string) {
	if earlier.Standard != report.Pack.ID {
		return []string{"The standard was " + earlier.Standard + ", and is now " + report.Pack.ID + "."}
	}
	if earlier.Inputs == nil {
		return nil
	}
	then, now := byPath(earlier.Inputs), byPath(report.Inputs())
	for _, path := range keysOfBoth(then, now) {
		of := ""
		if path != "" {
			of = " of " + path
		}
		for _, id := range keysOfBoth(then[path], now[path]) {
			if was, is := then[path][id], now[path][id]; was != is {
				changes = append(changes, labelOf(report.Pack, id)+of+" was "+cmp.Or(was, "not given")+", and is now "+
					cmp.Or(is, "not given")+".")
			}
		}
	}
	return changes
}

func byPath(all []Inputs) map[string]map[string]string {
	values := map[string]map[string]string{}
	for _, inputs := range all {
		path := strings.Join(inputs.Path, ", ")
		if values[path] == nil {
			values[path] = map[string]string{}
		}
		maps.Copy(values[path], inputs.Values)
	}
	return values
}

func keysOfBoth[V any](a, b map[string]V) []string {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(keys)
	return slices.Compact(keys)
}

func labelOf(pack *rules.Pack, id string) string {
	for _, field := range pack.Schema.Fields {
		if field.ID == id {
			return field.Label
		}
	}
	return id
}
