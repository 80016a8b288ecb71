package workbench

import (
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/internal/project/projecttest"
)

func TestAClassIsNamedAndApprovedInBrowser(t *testing.T) {
	v := visit{browser: startBrowser(t), dir: projecttest.Typed(t)}
	v.url, v.stop = startServer(t, v.dir, serve.Access{Address: "127.0.0.1:0"})
	v.tab = openTab(v.browser, t, v.url, true)
	v.sees(".note", "In French, green-black agrees with table-chair in gender and number.")

	v.until(`!document.querySelector('.note a[href$="table-chair"]').click()`)
	v.sees(".words", "bureaux")
	v.press("e")
	v.retype("furniture\r")
	v.sees("#notice", "Renamed “table-chair” to “furniture”")
	v.sees(".row[aria-selected]", "furniture")
	v.sees(".hint", "Words of furniture: 0 approved, 3 waiting")

	v.do(chromedp.Click(chromedp.CSS(`input[aria-label="Approve chair"]`)))
	v.sees(".actions", "Approve 2 words")
	v.press("a")
	v.sees("#notice", "Approved 2 words of “furniture”")
	v.onDisk(words, "furniture\tdesk\tbureau{masc}", true)
	v.onDisk(words, "chaise", false)
	v.onDisk("forms.tsv", "bureaux", true)

	v.press("u")
	v.sees("#notice", "Undone: Approved")
	v.press("u")
	v.sees(".row[aria-selected]", "table-chair")
}
