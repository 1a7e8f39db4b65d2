package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"bracecheck/fixtures"
	"bracecheck/reports"
)

const top = "../.."

var (
	// A block's language may be followed by the name that the reader is told to save it under.
	codeBlock  = regexp.MustCompile("(?s)```(\\w+) ?(\\S*)\n(.*?)```")
	link       = regexp.MustCompile(`\]\(([^):#]+)[#)]`)
	statedExit = regexp.MustCompile(`#.*\bexits (\d)\b`)
	taskName   = regexp.MustCompile("`task (\\w+)")
)

func manualPages(t *testing.T) map[string]string {
	t.Helper()
	names, _ := filepath.Glob(top + "/docs/*.md") // the pattern is valid
	pages := map[string]string{}
	for _, name := range append(names, top+"/README.md") {
		pages[name] = string(readFile(t, name))
	}
	return pages
}

func TestTheManualsCommandsRun(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("sh is not installed")
	}
	// The test binary stands in for a build, and the test command is already running.
	asInstalled := strings.NewReplacer("go run ./cmd/bracecheck", "bracecheck", "go tool gotestsum", ":")
	for name, page := range manualPages(t) {
		t.Run(filepath.Base(name), func(t *testing.T) {
			dir := t.TempDir()
			err := errors.Join(os.CopyFS(filepath.Join(dir, "plans"), fixtures.Examples()),
				os.CopyFS(filepath.Join(dir, "fixtures"), os.DirFS(top+"/fixtures")))
			if err != nil {
				t.Fatal(err)
			}
			for _, block := range codeBlock.FindAllStringSubmatch(page, -1) {
				if language, file, text := block[1], block[2], block[3]; file != "" {
					writeFile(t, filepath.Join(dir, file), []byte(text))
				} else if language == "sh" {
					for _, command := range commandsIn(asInstalled.Replace(text)) {
						runFromManual(t, dir, command)
					}
				}
			}
		})
	}
}

// commandsIn gives a script whole, and any other block a line at a time.
func commandsIn(block string) []string {
	if strings.HasPrefix(block, "#!") {
		return []string{block}
	}
	return strings.Split(strings.TrimSpace(strings.ReplaceAll(block, "\\\n", "")), "\n")
}

// runFromManual holds a command to the exit code that its comment gives, or else to 0.
func runFromManual(t *testing.T, dir, command string) {
	t.Helper()
	want := "0"
	if found := statedExit.FindStringSubmatch(command); found != nil {
		want = found[1]
	}
	var complaints bytes.Buffer
	shell := exec.Command("sh", "-c", command)
	shell.Dir, shell.Stderr = dir, &complaints
	if code := exitCodeOf(shell.Run()); strconv.Itoa(code) != want || complaints.Len() > 0 {
		t.Errorf("exit code %d, not %s, from\n%s\n%s", code, want, command, &complaints)
	}
}

func TestTheManualsLinksAndTasksExist(t *testing.T) {
	tasks := string(readFile(t, top, "Taskfile.yml"))
	for name, page := range manualPages(t) {
		for _, found := range link.FindAllStringSubmatch(page, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(name), found[1])); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
		for _, found := range taskName.FindAllStringSubmatch(page, -1) {
			if !strings.Contains(tasks, "\n  "+found[1]+":") {
				t.Errorf("%s: there is no task %s", name, found[1])
			}
		}
	}
}

func TestTheManualNamesEveryJSONField(t *testing.T) {
	page := string(readFile(t, top, "docs/json.md"))
	var visit func(reflect.Type)
	visit = func(of reflect.Type) {
		for of.Kind() == reflect.Pointer || of.Kind() == reflect.Slice {
			of = of.Elem()
		}
		for i := 0; of.Kind() == reflect.Struct && i < of.NumField(); i++ {
			if name, _, _ := strings.Cut(of.Field(i).Tag.Get("json"), ","); name != "" && name != "-" {
				if visit(of.Field(i).Type); !strings.Contains(page, "`"+name+"`") {
					t.Errorf("%s's %s is not described", of, name)
				}
			}
		}
	}
	visit(reflect.TypeFor[reports.Run]())
	visit(reflect.TypeFor[reports.Entry]())
	visit(reflect.TypeFor[reports.EnvelopeEntry]())
	visit(reflect.TypeFor[reports.RepairEntry]())
}
