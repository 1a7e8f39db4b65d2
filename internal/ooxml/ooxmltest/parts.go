package ooxmltest

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"slices"
	"testing"
)

// Unpack gives a workbook's parts by name.
func Unpack(t testing.TB, workbook []byte) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string]string{}
	for _, file := range archive.File {
		content, err := fs.ReadFile(archive, file.Name)
		if err != nil {
			t.Fatal(err)
		}
		parts[file.Name] = string(content)
	}
	return parts
}

// Pack makes a workbook of some parts, leaving out any that is "".
func Pack(parts map[string]string) []byte {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		if parts[name] != "" {
			part, _ := archive.CreateHeader(&zip.FileHeader{Name: name}) // a buffer takes every write
			_, _ = part.Write([]byte(parts[name]))
		}
	}
	_ = archive.Close()
	return buffer.Bytes()
}
