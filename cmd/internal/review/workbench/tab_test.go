package workbench

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/internal/project/projecttest"
)

// patience is for a machine that is very busy. No test that passes waits for it.
const patience = time.Minute

// startBrowser returns the context of a new Chromium, or skips the test if there is none.
func startBrowser(t *testing.T) context.Context {
	path := os.Getenv("CHROMIUM")
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path == "" {
			path, _ = exec.LookPath(name)
		}
	}
	if path == "" {
		fmt.Fprintln(os.Stderr, "The browser tests are skipped: put chromium on the PATH, or name it in $CHROMIUM.")
		t.SkipNow()
	}
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(path), chromedp.Headless, chromedp.DisableGPU, chromedp.NoFirstRun, chromedp.WindowSize(1280, 800), chromedp.WSURLReadTimeout(patience),
	}
	for _, flag := range []string{"quic", "background-networking", "component-update", "sync", "background-timer-throttling", "renderer-backgrounding"} {
		options = append(options, chromedp.Flag("disable-"+flag, true))
	}
	if os.Geteuid() == 0 { // it will not start as root otherwise
		options = append(options, chromedp.NoSandbox)
	}
	allocator, free := chromedp.NewExecAllocator(context.WithoutCancel(t.Context()), options...)
	t.Cleanup(free)
	browser, quit := chromedp.NewContext(allocator)
	t.Cleanup(quit)
	projecttest.Check(t, chromedp.Do(browser))
	return browser
}

// startServer runs a workbench until stop is called or the test ends.
func startServer(t *testing.T, dir string, access serve.Access) (url string, stop func()) {
	sess, err := review.Open(dir, "", "", "test")
	projecttest.Check(t, err)
	sess.ResumeCatalogue(t.Context())
	return serveUntilStopped(t, access, Handler(sess, access), sess.Run)
}

func serveUntilStopped(t *testing.T, access serve.Access, handler http.Handler, work func(context.Context)) (url string, stop func()) {
	ctx, cancel := context.WithCancel(t.Context())
	t.Cleanup(cancel)
	listener, err := access.Listen(ctx)
	projecttest.Check(t, err)
	var running sync.WaitGroup
	running.Go(func() { work(ctx) })
	running.Go(func() {
		if err := serve.Run(ctx, listener, handler); err != nil {
			t.Error(err)
		}
	})
	stop = func() {
		cancel()
		running.Wait()
	}
	t.Cleanup(stop)
	return serve.URL(listener), stop
}

// tab is a page that a test works by keyboard. An exception or a breach of the content security policy fails the test.
type tab struct {
	*testing.T
	ctx context.Context
}

// openTab opens a page. A new port is a new site, which greets its visitor.
func openTab(browser context.Context, t *testing.T, url string, greeted bool) tab {
	ctx, closeTab := chromedp.NewContext(browser)
	messages := chromedp.Console(ctx)
	var listening sync.WaitGroup
	listening.Go(func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			if m.IsException() || m.Source == "security" {
				t.Errorf("the console says: %v", m)
			}
		}
	})
	t.Cleanup(func() {
		closeTab()
		listening.Wait()
	})
	p := tab{t, ctx}
	p.do(chromedp.Navigate(url))
	if greeted {
		p.sees("#help[open]", "How reviewing works")
		p.press("\r")
		p.until(`localStorage.welcomed`)
	}
	return p
}

func (p tab) do(actions ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	projecttest.Check(p, chromedp.Do(p.ctx, actions...))
}

func (p tab) press(keys string) {
	p.Helper()
	p.do(chromedp.KeyEvent(keys))
}

// until waits for an expression to be true.
func (p tab) until(expression string) {
	p.Helper()
	for start := time.Now(); time.Since(start) < patience; time.Sleep(10 * time.Millisecond) {
		if holds, err := chromedp.Run(p.ctx, chromedp.Evaluate[bool]("!!("+expression+")")); err == nil && holds {
			return
		}
	}
	page, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("document.body.innerText"))
	p.Fatalf("never true: %s\n%s\n%v", expression, page, err)
}

// sees waits for an element to show a text.
func (p tab) sees(selector, text string) {
	p.Helper()
	p.until(fmt.Sprintf(`[...document.querySelectorAll(%q)].some(e => e.checkVisibility() && (e.value || e.textContent).includes(%q))`, selector, text))
}

// retype replaces the text of the field that has the focus.
func (p tab) retype(text string) {
	p.Helper()
	p.until(`document.activeElement.select && !document.activeElement.select()`)
	p.press(text)
}
