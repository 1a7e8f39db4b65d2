package rules

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bracecheck/ingest"
)

// files maps paths within a folder to their text.
type files map[string]string

func (f files) write(t *testing.T) (dir string) {
	t.Helper()
	dir = t.TempDir()
	for name, text := range f {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func loadPack(t *testing.T, options Options, name string) *Pack {
	t.Helper()
	library, err := Load(options)
	if err != nil {
		t.Fatal(err)
	}
	pack, err := library.Pack(name)
	if err != nil {
		t.Fatal(err)
	}
	return pack
}

// outcomesOf applies all of a pack's rules to a plan given as CSV.
func outcomesOf(t *testing.T, pack *Pack, text []byte) []Outcome {
	t.Helper()
	outcomes, _ := modelOf(t, pack, text).Check(pack.Rules)
	return outcomes
}

func modelOf(t *testing.T, pack *Pack, text []byte) *Model {
	t.Helper()
	file, err := ingest.Read("plan.csv", text, ingest.Options{
		Standards: func(string) (string, *ingest.Schema, error) { return pack.ID, pack.Schema, nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	plan, err := file.Plan(0)
	if err != nil {
		t.Fatal(err)
	}
	return pack.Evaluate(plan, 1)
}

// outcomeOf gives a rule's first outcome on a plan.
func outcomeOf(t *testing.T, pack *Pack, rule, text string) *Outcome {
	t.Helper()
	outcomes := outcomesOf(t, pack, []byte(text))
	for i := range outcomes {
		if outcomes[i].Rule.ID == rule {
			return &outcomes[i]
		}
	}
	t.Fatalf("%s gave no result", rule)
	return nil
}

func wantRefusal(t *testing.T, err error, where, why string) {
	t.Helper()
	if err == nil || !strings.Contains(filepath.ToSlash(err.Error()), where+": ") ||
		!strings.Contains(err.Error(), why) {
		t.Errorf("got %v\nwant %s: … %s", err, where, why)
	}
}
