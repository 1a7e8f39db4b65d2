//go:build !race

package pdf

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
)

// This compiles the engine afresh, which takes minutes under the race detector.
func TestAPDFIsReadWhereNoProcessCanStartAndNoCacheCanBeMade(t *testing.T) {
	blocked := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(blocked, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv(cacheVariable, filepath.Join(blocked, "cache"))
	withOwnPool(t)
	defer func(usual launcher) { launchers[0] = usual }(launchers[0])
	launchers[0] = func() (io.Writer, io.Reader, func(), error) { return nil, nil, nil, errors.ErrUnsupported }
	expectBlankOpens(t)
}

func TestOnlyAnEngineThatMatchesItsChecksumIsKept(t *testing.T) {
	sound := bytes.Repeat([]byte("engine"), 2000)
	for name, c := range map[string]struct {
		content []byte
		kept    int
	}{
		"sound":     {sound, 1},
		"cut short": {sound[:5000], 0},
		"zeroed":    {append(make([]byte, 4096), sound[4096:]...), 0},
	} {
		folder := t.TempDir()
		file := filepath.Join(folder, "version", "0123abcd")
		err := errors.Join(os.Mkdir(filepath.Dir(file), 0o700), os.WriteFile(file, sound, 0o600))
		addChecksums(folder)
		err = errors.Join(err, os.WriteFile(file, c.content, 0o600), removeDamaged(folder))
		if kept := len(compiledIn(folder)); kept != c.kept || err != nil {
			t.Errorf("%s: %d engines are kept: %v", name, kept, err)
		}
	}
}
