package job

import (
	"bracecheck/ingest"
	"bracecheck/rules"
)

// ReadColumns reads a map of headings, each to a field of any standard in the library.
func ReadColumns(name string, data []byte, library *rules.Library) ([]ingest.Column, error) {
	packs, err := library.Packs()
	if err != nil {
		return nil, err
	}
	var schemas []*ingest.Schema
	for _, pack := range packs {
		schemas = append(schemas, pack.Schema)
	}
	return ingest.ReadColumns(name, data, schemas)
}
