package ingest_test

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gocarina/gocsv"

	"bracecheck/engine"
	"bracecheck/ingest"
)

var updateScores = flag.Bool("update-scores", false, "record new and improved scores in "+scoresFile)

const (
	corpus     = "testdata/corpus"
	scoresFile = corpus + "/scores.csv"
)

// scores run from worst to best. A file that has just been added has none.
var scores = []string{"", "false pass", "wrong", "right"}

// A corpusFile is a row of the table of scores.
type corpusFile struct {
	Name string `csv:"file"`
	// Verdicts are those that a correct reading may give, separated by "|".
	Verdicts string `csv:"verdicts"`
	// Set is a value that the user supplies, written as for --set.
	Set   string `csv:"set"`
	Score string `csv:"score"`
}

func (f *corpusFile) scoreOf(verdict engine.Verdict) string {
	switch {
	case slices.Contains(strings.Split(f.Verdicts, "|"), string(verdict)):
		return "right"
	case verdict == engine.Pass:
		return "false pass"
	}
	return "wrong"
}

func corpusFiles() (files []*corpusFile) {
	check(gocsv.UnmarshalBytes(must(os.ReadFile(scoresFile)), &files))
	return files
}

func TestNoScoreInTheCorpusFalls(t *testing.T) {
	files := corpusFiles()
	t.Cleanup(func() {
		if *updateScores {
			check(os.WriteFile(scoresFile, must(gocsv.MarshalBytes(files)), 0o644))
		}
	})
	for _, file := range files {
		t.Run(file.Name, func(t *testing.T) {
			t.Parallel()
			var options engine.Options
			if field, value, given := strings.Cut(file.Set, "="); given {
				options.Settings = []ingest.Setting{{Field: field, Value: value, Source: "--set"}}
			}
			verdict, said := checkFile(filepath.Base(file.Name), must(os.ReadFile(filepath.Join(corpus, file.Name))), options)
			switch score := file.scoreOf(verdict); {
			case score == file.Score:
			case slices.Index(scores, score) < slices.Index(scores, file.Score):
				t.Errorf("the score fell from %q to %q: got %s, want %s\n%s", file.Score, score, verdict, file.Verdicts, said)
			case *updateScores:
				file.Score = score
			case file.Score == "":
				t.Error("the file has no score; record it with -update-scores")
			default:
				t.Logf("the score rose from %q to %q; record it with -update-scores", file.Score, score)
			}
		})
	}
}

func TestEveryFileOfTheCorpusIsScored(t *testing.T) {
	files := corpusFiles()
	for _, name := range must(fs.Glob(os.DirFS(corpus), "*/*")) {
		if !slices.ContainsFunc(files, func(f *corpusFile) bool { return f.Name == name }) {
			t.Errorf("%s has no row in %s", name, scoresFile)
		}
	}
}
