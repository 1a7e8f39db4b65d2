//go:build !race

package pdf

import (
	"os"
	"path/filepath"
	"testing"
)

// This compiles the engine afresh, which takes minutes under the race detector.
func TestTheEngineStartsWhereNoCacheCanBeMade(t *testing.T) {
	blocked := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(blocked, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	pool, err := startEngine(t.Context(), filepath.Join(blocked, "cache"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = pool.Close() }()
	if _, err := pool.GetInstanceWithContext(t.Context()); err != nil {
		t.Error(err)
	}
}
