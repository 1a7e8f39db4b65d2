package pdf

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/requests"
)

func TestTheEngineSeesNoFiles(t *testing.T) {
	name := filepath.Join(t.TempDir(), "plan.pdf")
	if err := os.WriteFile(name, []byte("%PDF-1.4"), 0o600); err != nil {
		t.Fatal(err)
	}
	instance, err := newInstance()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = instance.Close() }()
	// Had it found the file, it would complain of its format.
	name = filepath.ToSlash(name[len(filepath.VolumeName(name)):])
	if _, err := instance.OpenDocument(&requests.OpenDocument{FilePath: &name}); !errors.Is(err, pdfiumerrors.ErrFile) {
		t.Errorf("opening a file on disk gave %v, want %v", err, pdfiumerrors.ErrFile)
	}
}
