package job

import (
	"bracecheck/ingest"
	"bracecheck/rules"
)

// ReadColumns reads a map of headings, each to a field of any standard in the library.
func ReadColumns(name string, data []byte, library *rules.Library) ([]ingest.Column, error) {
	schemas, err := schemasOf(library)
	if err != nil {
		return nil, err
	}
	return ingest.ReadColumns(name, data, schemas)
}

func schemasOf(library *rules.Library) (schemas []*ingest.Schema, err error) {
	packs, err := library.Packs()
	for _, pack := range packs {
		schemas = append(schemas, pack.Schema)
	}
	return schemas, err
}
