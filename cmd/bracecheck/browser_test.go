package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// patience only ends a test that has hung; nothing is timed.
const patience = 3 * time.Minute

func eventually(t *testing.T, what string, happened func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !happened(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// A tab is a page in a headless browser. It has a keyboard and no mouse.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func startBrowser(t *testing.T) context.Context {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findBrowser(t)), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update",
			true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, stop := chromedp.NewExecAllocator(context.WithoutCancel(t.Context()), options...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	tab{t, ctx}.do(chromedp.Navigate("about:blank"))
	return ctx
}

func openTab(t *testing.T, address string) tab {
	t.Helper()
	return tab{t, startBrowser(t)}.newTab(address)
}

func findBrowser(t *testing.T) string {
	t.Helper()
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "chrome"} {
		if program, err := exec.LookPath(name); err == nil {
			return program
		}
	}
	t.Skip("the pages were not tested in a browser: Chromium is not installed")
	return ""
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

// value gives a JavaScript expression as text, or the error while a page is loading.
func (b tab) value(expression string) string {
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	if err != nil {
		return err.Error()
	}
	return text
}

func (b tab) expect(expression, want string) {
	b.t.Helper()
	if got := b.value(expression); got != want {
		b.t.Errorf("%s\n got: %s\nwant: %s", expression, got, want)
	}
}

// await waits for a page that shows all of the texts.
func (b tab) await(texts ...string) {
	b.t.Helper()
	for _, text := range texts {
		for shown := ""; !strings.Contains(shown, text); time.Sleep(20 * time.Millisecond) {
			now := b.value(`document.readyState == "complete" ? document.body.innerText : ""`)
			if b.ctx.Err() != nil {
				b.t.Fatalf("%q is not in:\n%.2000s", text, shown)
			}
			shown = now
		}
	}
}

// tabTo presses Tab until it reaches an element that matches the selector and holds the text,
// and then presses the keys.
func (b tab) tabTo(selector, text, keys string) {
	b.t.Helper()
	for range 500 {
		b.do(chromedp.KeyEvent(kb.Tab))
		if b.value(fmt.Sprintf("document.activeElement.matches(%q) && document.activeElement.textContent.includes(%q)",
			selector, text)) == "true" {
			b.do(chromedp.KeyEvent(keys))
			return
		}
	}
	b.t.Fatalf("the keyboard cannot reach %s %q", selector, text)
}
