package workbench

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/internal/project/projecttest"
)

const confirmed = "work/new.csv.en-fr/confirmed.jsonl"

func (p tab) upload(selector, name, text string) {
	folder := p.TempDir()
	projecttest.Write(p, folder, name, text)
	p.do(chromedp.SetUploadFiles(chromedp.CSS(selector), []string{filepath.Join(folder, name)}))
}

// hit is like press for keys that the page takes as commands. press would type their characters as well, whatever the page says.
func (p tab) hit(keys ...string) {
	p.Helper()
	for _, key := range keys {
		p.until(fmt.Sprintf(`[document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key: %q, bubbles: true, cancelable: true}))]`, key))
	}
}

// weeklyJob opens, edits, confirms, restarts and downloads.
func weeklyJob(v visit) {
	v.press("1")
	v.sees(".empty", "Translate a catalogue")
	v.upload("#meter input", "new.csv", "sku;en;fr\n1;Cotton shirt. Soak for 80 minutes.;\n2;Soak for 20 minutes.;\n3;Soak for 80 minutes.;\n4;A <b>wool</b> hat.;\n")
	v.sees(".box textarea", "Chemise en coton.")
	v.sees(".beside", "100% · past.tsv")
	v.sees(".sentence .doubt", "minutes")
	v.hit("Enter")

	// A changed number is asked about, and nothing is saved.
	v.sees(".desk .source", "Soak for 80")
	v.retype("Tremper 90 minutes.")
	v.hit("Enter")
	v.sees(".ask", "Not confirmed yet")
	v.sees(".findings", `"80"`)
	v.onDisk(confirmed, "Tremper", false)
	v.retype("Tremper 80 minutes.")
	v.hit("Enter")
	v.sees(".tally", "3 of 5 confirmed")
	v.onDisk(confirmed, "Tremper 80 minutes.", true)
	v.sees(".sentence", "Tremper 20 minutes.")

	// A tag goes whole or not at all, and cannot be left out.
	v.hit("Escape", "j", "j", "e")
	v.retype("Un bonnet en ‹1›laine‹/1›" + kb.Backspace)
	v.sees(".findings", "the tag ‹/1› is missing")
	v.until(`document.activeElement.value === "Un bonnet en ‹1›laine"`)

	// What was typed and what was confirmed both outlive a restart.
	v.stop()
	v.sees("#problem", "not running")
	startServer(v.T, v.dir, serve.Access{Address: strings.TrimPrefix(v.url, "http://")})
	v.do(chromedp.Reload())
	v.sees(".tally", "3 of 5 confirmed")
	v.sees(".desk .source", "Soak for 20")
	v.hit("Enter")
	v.sees(".box textarea", "Un bonnet en ‹1›laine")
	v.press("‹/1›.")
	v.hit("Enter")
	v.sees("#notice", "Every sentence is confirmed")

	v.until(`URL.createObjectURL = blob => (blob.text().then(text => { window.downloaded = text; }), "#catalogue")`)
	v.until(`HTMLAnchorElement.prototype.click = () => {}`)
	v.press(kb.Escape + "d")
	v.until(`window.downloaded === "sku;en;fr\n1;Cotton shirt. Soak for 80 minutes.;Chemise en coton. Tremper 80 minutes.\n" +
		"2;Soak for 20 minutes.;Tremper 20 minutes.\n3;Soak for 80 minutes.;Tremper 80 minutes.\n4;A <b>wool</b> hat.;Un bonnet en <b>laine</b>.\n"`)

	// What the corrections taught can be decided from here.
	v.sees(".beside", "Learned from your corrections")
	v.until(`!document.querySelector(".decision button").click()`)
	v.sees("#notice", "Approved")
}

func longCatalogue(v visit) {
	v.press("1")
	v.upload("#meter input", "new.csv", "en;fr\n"+strings.Repeat("Wool shirt.;\n", 20_000)+"Zebra print.;\n")
	v.sees(".tally", "0 of 20,001 confirmed")
	v.until(`(document.querySelector(".grid").scrollTop = 1e9) && document.querySelector(".grid").textContent.includes("20001")`)
	v.until(`document.querySelectorAll(".sentence").length < 40`)
	v.hit("Escape", "/")
	v.press("zebra")
	v.sees(".tally", "1 shown")
	v.sees(".desk .source", "Zebra print.")
}

func startAProject(v visit) {
	access := serve.Access{Address: "127.0.0.1:0"}
	handler, run := Starter(filepath.Join(v.TempDir(), "new"), "test", access, func(*review.Session) {})
	url, _ := serveUntilStopped(v.T, access, handler, run)
	p := openTab(v.browser, v.T, url, true)
	p.sees(".start", "Start a project")
	p.upload(".start [type=file]", "notes.csv", "a,b\n1,2\n")
	p.until(`!document.querySelector(".start button").click()`)
	p.sees(".start .failed", "notes.csv")
	p.upload(".start [type=file]", "past.tsv", "en\tfr\nGreen jug.\tPichet vert.\nGreen bowl.\tBol vert.\nWhite bowl.\tBol blanc.\n")
	p.until(`!document.querySelector(".start button").click()`)
	p.sees(".empty", "Translate a catalogue")
	p.sees("#direction", "English → French")
}
