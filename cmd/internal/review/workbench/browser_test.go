package workbench

import (
	"context"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/internal/project/projecttest"
)

const templates, words = "grammar/learned/templates.ale", "lexicon.tsv"

// visit is a tab on the queue of a new project.
type visit struct {
	tab
	browser  context.Context
	dir, url string
	stop     func()
}

// onDisk checks a file at once, without waiting: the page has said that it is saved.
func (v visit) onDisk(name, text string, want bool) {
	v.Helper()
	if got := projecttest.Read(v, v.dir, name); strings.Contains(got, text) != want {
		v.Fatalf("%s should have %q: %v, and is:\n%s", name, text, want, got)
	}
}

// choose gives the meter a catalogue, of which nothing is covered yet.
func (v visit) choose(name, text string) {
	v.upload("#meter input", name, text)
	v.sees("#meter", "0.0% of "+name)
}

func TestInBrowser(t *testing.T) {
	browser := startBrowser(t)
	for name, test := range map[string]func(visit){
		"approve and undo": approveAndUndo, "edit": edit, "many": many, "restart": restart, "markup": markup,
		"two tabs and a hand": twoTabsAndAHand, "alignment": alignment, "try it": tryIt, "new words": newWords, "token": token,
		"empty pattern": emptyPattern, "right to left": rightToLeft, "quick keys": quickKeys,
		"weekly job": weeklyJob, "long catalogue": longCatalogue, "start a project": startAProject,
	} {
		t.Run(name, func(t *testing.T) {
			v := visit{browser: browser}
			v.dir, _ = projecttest.New(t)
			v.url, v.stop = startServer(t, v.dir, serve.Access{Address: "127.0.0.1:0"})
			v.tab = openTab(browser, t, v.url, true)
			v.sees(".sides", "chemise en A")
			test(v)
		})
	}
}

func approveAndUndo(v visit) {
	v.sees(".quote mark.slot-0", "laine")
	v.sees(".against mark", "Chemisier")
	v.sees(".verdict", "still partly untranslated")
	v.press("n")
	v.sees(".notation", "[fr chemise en (A)]")

	v.choose("new.csv", "sku;en\n1;Wool shirt.\n2;Linen shirt.\n")
	v.press("A")
	v.sees("#notice", "Approved 2 candidates")
	v.onDisk(templates, "[fr chemise en (A)]", true)
	v.onDisk(words, "laine", true)
	v.sees(".sides", "coton")
	v.sees("#meter", "50.0% of new.csv")

	v.press("r")
	v.sees("#notice", "Rejected “cotton”")
	v.press("u")
	v.sees(".sides", "coton")
	v.press("u")
	v.sees("#notice", "Undone: Approved")
	v.onDisk(templates, "chemise", false)
	v.sees(".sides", "chemise en A")
}

// The keys are all pressed before the first decision is saved.
func quickKeys(v visit) {
	v.until(`[..."rrsr"].map(key => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true})))`)
	v.sees(".tally", "2 waiting")
	v.sees(".list", "coton")
}

func edit(v visit) {
	v.press("e")
	v.retype("haut en")
	v.sees(".editor [role=alert]", "the slot [A] is missing")
	v.press(" [A]")
	v.sees(".editor .verdict", "worse")
	v.press(kb.Enter)
	v.sees("#notice", "Approved “haut en [A]”")
	v.onDisk(templates, "[fr haut en (A)]", true)

	v.press("3")
	v.sees(".event", "Edited")
	v.press("e")
	v.retype("blouse en [A]" + kb.Enter)
	v.sees(".sides", "blouse en A")
	v.sees(".event", "was [template.1")
	v.press("r")
	v.sees(".empty", "No rule is approved yet")
	v.onDisk(templates, "blouse", false)
}

func many(v visit) {
	v.press("/zebra")
	v.sees(".empty", "Nothing matches")
	v.retype("laine" + kb.Enter)
	v.sees(".tally", "1 of 5")
	v.press("/")
	v.retype(kb.Backspace + kb.Enter)
	v.sees(".tally", "5 waiting, the")
	v.press("sxx")
	v.sees(".pane h1", "2 candidates selected")
	v.press("a")
	v.sees(".tally", "3 waiting")
	v.onDisk(words, "coton", true)
	v.onDisk(templates, "chemise", false)
	v.press("4")
	v.sees(".tally", "2 approved words")
}

func restart(v visit) {
	v.press("a")
	v.sees("#notice", "Approved")
	v.stop()
	v.sees("#problem", "not running")
	v.press("a")
	v.sees("#notice .failed", "not running")

	startServer(v.T, v.dir, serve.Access{Address: strings.TrimPrefix(v.url, "http://")})
	v.until(`document.querySelector("#problem").hidden`)
	v.do(chromedp.Reload())
	v.sees(".tally", "4 waiting")
	v.press("u")
	v.sees(".tally", "5 waiting")
	v.onDisk(templates, "chemise", false)
}

func markup(v visit) {
	shownAsText := func(selector string) {
		v.Helper()
		v.sees(selector, projecttest.Markup)
		v.until(`!window.ran && !document.querySelector("main img, #notice img")`)
	}
	v.press("jjjj")
	shownAsText(".sides")
	shownAsText(".quote")
	shownAsText(".row")
	v.press("e")
	shownAsText(".editor textarea")
	v.press(kb.Enter)
	shownAsText("#notice")
	v.press("7")
	v.retype("wool")
	shownAsText(".line")
	v.sees(".translations button", "laine2")
}

func twoTabsAndAHand(v visit) {
	v.press("e")
	v.retype("haut en [A]")
	other := openTab(v.browser, v.T, v.url, false)
	other.sees(".sides", "chemise en A")
	other.press("r")
	other.sees("#notice", "Rejected")

	v.sees(".tally", "4 waiting")
	v.sees(".editor textarea", "haut en [A]")
	v.press(kb.Enter)
	v.sees("#notice .failed", "meanwhile")
	v.onDisk(templates, "haut", false)
	v.press(kb.Escape + "3")

	projecttest.Write(v, v.dir, "grammar/mine.ale", "[care.iron [en do not iron")
	v.sees("#problem", "grammar/mine.ale:1:")
	projecttest.Write(v, v.dir, "grammar/mine.ale", "[care.iron [en do not iron] [fr ne pas repasser]]\n")
	v.sees(".sides", "ne pas repasser")
	v.sees(".tree", "iron")
}

func alignment(v visit) {
	v.press("5")
	v.sees(".doubt", "Doux. Chaud")
	v.press("J")
	v.sees(".doubt", "Doux. Chaud et léger.")
	v.press("c" + kb.ArrowRight + kb.ArrowLeft + kb.Enter)
	v.sees(".empty", "No pair is in doubt")
	v.press("7")
	v.retype("warm")
	v.until(`document.querySelector(".line .quote p + p")?.textContent === "Chaud et léger."`)
}

func tryIt(v visit) {
	v.press("A")
	v.sees("#notice", "Approved")
	v.press("6")
	v.retype("Wool shirt.")
	v.sees(".boxes textarea", "Chemise en laine.")
	v.sees(".derivation .derivation a", "lexicon")
	v.press(kb.Escape + "e")
	v.retype("Tricot de laine.")
	v.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
	v.sees("#notice", "Saved your correction")
	v.onDisk("grammar/learned/sentences.ale", "de laine]", true)
	v.sees(".derivation a", "corrected.1")
}

func newWords(v visit) {
	projecttest.Write(v, v.dir, words, "pos\tclass\ten\tfr\n\tmaterial\twool\tlaine\n\tmaterial\tsilk\tsoie\n\tcolour\tred\trouge\n\tcolour\tblue\tbleu\n")
	projecttest.Write(v, v.dir, "grammar/mine.ale", "[shirt [en (A){material} shirt] [fr chemise en (A)]]\n")
	v.choose("new.txt", "Cotton shirt.\n")
	v.press("4")
	v.sees(".tree", "colour")
	v.press("f")
	v.sees(".sides", "coton")
	v.sees("p.quote mark", "Cotton")
	v.sees("td b", "material")
	v.press("a")
	v.sees("#meter", "100.0%")
}

// An entry may translate a word as nothing, and so have a side without pieces.
func emptyPattern(v visit) {
	projecttest.Write(v, v.dir, "grammar/mine.ale", `[article [en the] [fr ""]] [glue [en of] [fr +]]`)
	v.press("3")
	v.sees(".sides", "the")
}

func token(v visit) {
	url, _ := startServer(v.T, v.dir, serve.Access{Address: "127.0.0.1:0", Token: "sixteen-letters!"})
	openTab(v.browser, v.T, url, true).sees("#problem", "needs its token")
	admitted := openTab(v.browser, v.T, url+"/#token=sixteen-letters%21", false)
	admitted.sees(".sides", "chemise en A")
	admitted.until(`!location.href.includes("sixteen")`)
}

// A Hebrew wording that starts with a slot, which has a Latin name, still reads from the right.
func rightToLeft(v visit) {
	projecttest.Write(v, v.dir, templates, "[coat.1 [en (A) coat] [he (A) מעיל]]\n")
	v.until(`location.hash = '#grammar'`)
	v.sees(".sides [lang=he]:dir(rtl)", "A מעיל")
	v.press("n")
	v.sees(".notation bdi", "מעיל")
}
