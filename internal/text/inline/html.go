package inline

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

func set(words string) map[string]bool {
	members := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		members[word] = true
	}
	return members
}

var (
	blockTags = set(`address article aside base blockquote body br button caption col colgroup dd details dialog div dl dt
		fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link main menu meta nav
		noscript ol optgroup option p pre script section select style summary table tbody td template textarea tfoot th thead
		title tr ul`)
	voidTags = set("area base br col embed hr img input link meta source track wbr")
	// verbatimTags enclose something other than prose.
	verbatimTags = set("code iframe kbd math pre samp script style svg textarea var")
	// siblingTags may leave out their end tag before another of their kind.
	siblingTags = set("dd dt li option p td th tr")
)

// comment is the ID of an HTML comment.
const comment = "!"

// HTML parses a document or a fragment. The Raw of the pieces joins to s again.
// An element that is not to be translated comes out as one code.
func HTML(s string) Text {
	var text Text
	var skip verbatim
	z := html.NewTokenizer(strings.NewReader(s))
	for at := 0; at < len(s); {
		kind := z.Next()
		if kind == html.ErrorToken { // a tag left open at the very end
			return append(skip.flush(text, s, at), Piece{Kind: Break, Text: s[at:], Raw: s[at:]})
		}
		start := at
		at += len(z.Raw())
		token := z.Token()
		if token.Data == "noscript" {
			z.NextIsNotRawText()
		}
		if skip.active() {
			switch ended, inclusive := skip.ends(token); {
			case !ended:
				continue
			case inclusive:
				text = skip.flush(text, s, at)
				continue
			}
			text = skip.flush(text, s, start)
		}
		if kind == html.StartTagToken && !voidTags[token.Data] && untranslatable(token) {
			skip = verbatim{start: start, open: []string{token.Data}}
			continue
		}
		text = append(text, htmlPiece(token, s[start:at]))
	}
	return skip.flush(text, s, len(s))
}

func htmlPiece(token html.Token, raw string) Piece {
	p := Piece{Kind: Single, Text: raw, Raw: raw, ID: token.Data}
	switch {
	case token.Type == html.TextToken:
		return Piece{Text: token.Data, Raw: raw}
	case token.Type == html.CommentToken:
		p.ID = comment
	case token.Type == html.DoctypeToken || blockTags[token.Data]:
		p.Kind = Break
	case token.Type == html.EndTagToken:
		p.Kind = Close
	case token.Type == html.StartTagToken && !voidTags[token.Data]:
		p.Kind = Open
	}
	return p
}

func untranslatable(token html.Token) bool {
	return verbatimTags[token.Data] || slices.ContainsFunc(token.Attr, func(a html.Attribute) bool {
		return a.Key == "translate" && strings.EqualFold(a.Val, "no") ||
			a.Key == "class" && slices.Contains(strings.Fields(a.Val), "notranslate")
	})
}

// verbatim follows an element that is passed over whole.
type verbatim struct {
	start int
	open  []string // the element, then those open inside it
}

// maxOpen bounds the work on elements that are never closed.
const maxOpen = 256

func (v *verbatim) active() bool { return len(v.open) > 0 }

// ends reports whether the element ends at token, and whether token is part of it.
func (v *verbatim) ends(token html.Token) (ended, inclusive bool) {
	if token.Type == html.StartTagToken && !voidTags[token.Data] {
		if len(v.open) == 1 && v.open[0] == token.Data && siblingTags[token.Data] {
			return true, false
		}
		if len(v.open) < maxOpen {
			v.open = append(v.open, token.Data)
		}
	}
	if token.Type != html.EndTagToken {
		return false, false
	}
	for i, name := range slices.Backward(v.open) {
		if name == token.Data {
			v.open = v.open[:max(i, 1)]
			return i == 0, true
		}
	}
	return blockTags[token.Data], false
}

// flush appends the element, if there is one, as a code that ends at end.
func (v *verbatim) flush(text Text, s string, end int) Text {
	if !v.active() {
		return text
	}
	p := Piece{Kind: Single, Text: s[v.start:end], Raw: s[v.start:end], ID: v.open[0]}
	if blockTags[p.ID] {
		p.Kind = Break
	}
	v.open = nil
	return append(text, p)
}

// EscapeHTML makes characters safe as the content of an HTML element.
var EscapeHTML = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\u00a0", "&nbsp;").Replace

var (
	htmlTag    = regexp.MustCompile(`(?i)</([a-z][\w:-]*)>|<(?:br|hr|img|li|p)(?:\s[^<>]*)?/?>`)
	htmlEntity = regexp.MustCompile(`&#?\w+;`)
)

// holdsHTML reports whether characters are really HTML, as shops' descriptions often are.
func holdsHTML(p Piece) bool {
	if p.Kind != Chars || p.Raw != "" {
		return false
	}
	// A tag that HTML lacks, such as </g0>, is another tool's, and the text around it has no escapes.
	known := func(m []string) bool { return m[1] == "" || atom.Lookup([]byte(strings.ToLower(m[1]))) != 0 }
	return strings.Contains(p.Text, "<") && slices.ContainsFunc(htmlTag.FindAllStringSubmatch(p.Text, -1), known) || holdsEntity(p.Text)
}

func holdsEntity(s string) bool {
	return strings.Contains(s, "&") && slices.ContainsFunc(htmlEntity.FindAllString(s, -1), func(entity string) bool {
		return !strings.HasSuffix(html.UnescapeString(entity), ";")
	})
}
