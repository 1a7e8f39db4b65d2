package main

import (
	"bufio"
	"bytes"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

// startServe gives the program a folder as both its home and its temporary folder.
func startServe(t *testing.T, home string, flags ...string) (server *exec.Cmd, address string) {
	t.Helper()
	server = exec.CommandContext(t.Context(), "bracecheck", append([]string{"serve", "--no-open"}, flags...)...)
	cache, _ := os.UserCacheDir() // without one, the PDF engine is compiled afresh
	server.Env = append(os.Environ(), "TMPDIR="+home, "HOME="+home, "LOCALAPPDATA="+home, "XDG_DATA_HOME=",
		"BRACECHECK_CACHE="+filepath.Join(cache, "bracecheck"))
	said, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	line, _ := bufio.NewReader(said).ReadString('\n')
	address, started := strings.CutPrefix(strings.TrimSpace(line), "bracecheck is at ")
	if !started || !strings.HasPrefix(address, "http://127.0.0.1:") {
		t.Fatalf("serve said %q", line)
	}
	return server, address
}

func fetch(t *testing.T, method, address string) (status int) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, address, nil)
	if err != nil {
		t.Fatal(err)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	_ = response.Body.Close()
	return response.StatusCode
}

func rowsOf(t *testing.T, name, sheet string) [][]string {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(readFile(t, name)))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := file.GetRows(sheet)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func theWholeJobByKeyboard(b tab) {
	t := b.t
	downloads, expected := t.TempDir(), t.TempDir()
	var plans []string
	for _, name := range []string{"testdata/plans/sound.csv", "testdata/plans/wide.csv",
		"testdata/plans/letter.pdf", "../../fixtures/plans/matai-no-wind-zone.csv"} {
		plan, err := filepath.Abs(name)
		if plans = append(plans, plan); err != nil {
			t.Fatal(err)
		}
	}
	if _, err := chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: downloads}); err != nil {
		t.Fatal(err)
	}

	// The system's file dialog is outside the page, so the test fills the input once the keyboard has reached it.
	b.tabTo("#files", "", "")
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#files"), plans))
	b.tabTo("button", "Check plans", kb.Enter)
	b.await("4 plans: 1 pass, 1 fail, 1 incomplete, 1 error.", "letter.pdf: ")

	b.tabTo("a", "matai", kb.Enter)
	b.await("INCOMPLETE", "Supply what the plan lacks")
	b.tabTo("#complete select", "VH", "VH")
	b.tabTo("button", "Check again", kb.Enter)
	b.await("FAIL", "Wind zone = VH (supplied by the form")
	b.expect(`document.querySelectorAll("svg").length`, "1")

	b.tabTo("a", "Annotated workbook", kb.Enter)
	const workbook = "matai-no-wind-zone.xlsx"
	eventually(t, "the download", func() bool {
		_, err := os.Stat(filepath.Join(downloads, workbook))
		return err == nil
	})
	checkInto(t, expected, plans[3], "--set", "Wind zone=VH")
	for _, sheet := range []string{"Findings", "Required and achieved"} {
		want := rowsOf(t, filepath.Join(expected, "plans", workbook), sheet)
		if diff := cmp.Diff(want, rowsOf(t, filepath.Join(downloads, workbook), sheet)); diff != "" || len(want) < 4 {
			t.Errorf("%s has %d rows: %s", sheet, len(want), diff)
		}
	}
}

func droppedFilesAreChecked(b tab) {
	b.expect(`((files) => {
		files.items.add(new File([`+"`"+string(readFile(b.t, "testdata/plans/wide.csv"))+"`"+`], "dropped.csv"));
		return dispatchEvent(new DragEvent("drop", {dataTransfer: files, cancelable: true}));
	})(new DataTransfer())`, "false")
	b.await("1 plan: 0 pass, 1 fail", "dropped.csv")
}
