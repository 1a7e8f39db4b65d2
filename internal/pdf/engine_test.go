package pdf

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/requests"
)

var openOnDisk = newTask("open on disk", func(f *openFile, name string) (bool, error) {
	_, err := f.OpenDocument(&requests.OpenDocument{FilePath: &name})
	// Had it found the file, it would complain of its format.
	return !errors.Is(err, pdfiumerrors.ErrFile), nil
})

// blankFile has no table of its objects, which PDFium makes for itself.
const blankFile = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 300 200]>> endobj
trailer <</Root 1 0 R>>`

func TestTheEngineSeesNoFiles(t *testing.T) {
	name := filepath.Join(t.TempDir(), "plan.pdf")
	if err := os.WriteFile(name, []byte("%PDF-1.4"), 0o600); err != nil {
		t.Fatal(err)
	}
	name = filepath.ToSlash(name[len(filepath.VolumeName(name)):])
	found, err := openOnDisk.onFile(newSource([]byte(blankFile)), "", Limits{}.orDefaults(), nil, name)
	if found || err != nil {
		t.Errorf("the engine found a file on disk, or failed: %v", err)
	}
}
