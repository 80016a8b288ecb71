package serve

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"runtime"
	"strings"
	"testing"

	"github.com/alewright/alewright/internal/project/projecttest"
)

const (
	grammar = `[shirt [en (A){material} shirt] [fr chemise en (A)]]
[blouse [en (A){material} shirt] [fr blouse en (A)]]
[tee [~en tee] [message Write shirt.] [repair shirt]]
`
	apiToken = "sixteen-letters!"
)

func start(t *testing.T, access Access) *API {
	dir, _ := projecttest.New(t)
	projecttest.Write(t, dir, "grammar/cloth.ale", grammar)
	projecttest.Write(t, dir, "lexicon.tsv", "pos\tclass\ten\tfr\nnoun\tmaterial\twool\tlaine\nnoun\tmaterial\tsilk\tsoie\n")
	s, err := NewAPI(APIConfig{Dir: dir, Access: access, MaxBytes: 1000, Log: t.Logf})
	projecttest.Check(t, err)
	return s
}

// exchange is a request, and the status and a part of the body that it should get.
type exchange struct {
	route, body string
	status      int
	want        string
}

// run also holds each JSON answer to the OpenAPI file.
func (e exchange) run(t *testing.T, s *API, bearer string) {
	t.Helper()
	method, path, _ := strings.Cut(e.route, " ")
	r, w := httptest.NewRequest(method, "http://localhost"+path, strings.NewReader(e.body)), httptest.NewRecorder()
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded") // as curl sends unless it is told otherwise
	r.Header.Set("Authorization", "Bearer "+bearer)
	s.Handler().ServeHTTP(w, r)
	if w.Code != e.status || !strings.Contains(w.Body.String(), e.want) || !json.Valid(w.Body.Bytes()) {
		t.Errorf("%s %s:\n got %d %s\nwant %d %s", e.route, e.body, w.Code, w.Body, e.status, e.want)
	}
	if w.Code != http.StatusNotFound && w.Code != http.StatusMethodNotAllowed {
		conforms(t, method, path, w.Code, w.Body.Bytes())
	}
}

func TestRoutes(t *testing.T) {
	s := start(t, Access{})
	for _, e := range []exchange{
		{"POST /v1/translate", `{"texts": ["Wool shirt."]}`, 200, `"target":"Chemise en laine.","status":"covered"`},
		{"POST /v1/translate", `{"texts": ["Chemise en soie.", ""], "from": "FR"}`, 200, `"target":"Silk shirt."`},
		{"POST /v1/translate", `{"texts": ["Cotton shirt."]}`, 200, `"unknown":["Cotton"`},
		{"POST /v1/translate", `{"texts": ["Wash at 30 degrees."], "draft": true}`, 200, `Laver à 30 degrés.`},
		{"POST /v1/translate", `{"texts": ["Wool shirt."], "alternatives": 2}`, 200, `{"target":"Blouse en laine.","score"`},
		{"POST /v1/translate", `{"texts": []}`, 200, `"translations":[]`},
		{"POST /v1/translate", `{"texts": ["a"], "to": "de"}`, 400, `the project has en, fr`},
		{"POST /v1/translate", `{"texts": ["a"], "alternatives": 99}`, 400, `between 0 and 8`},
		{"POST /v1/translate", `{"text": "a"}`, 400, `unknown field \"text\"`},
		{"POST /v1/translate", `{"texts": "a"}`, 400, `\"texts\" cannot be a JSON string`},
		{"POST /v1/translate", `{}`, 400, `lacks \"texts\"`},
		{"POST /v1/translate", ``, 400, `one JSON object`},
		{"POST /v1/translate", fmt.Sprintf(`{"texts": [%q]}`, strings.Repeat("a", 1000)), 413, `larger than 1000 bytes`},
		{"GET /v1/translate", ``, 405, `takes POST`},
		{"GET /", ``, 404, `openapi.json`},

		{"POST /v1/check", `{"text": "Wool tee."}`, 200, `"message":"Write shirt.","suggestion":"shirt"`},
		{"POST /v1/check", `{"text": "Wool."}`, 200, `"findings":[]`},
		{"POST /v1/check", `{"text": "a", "lang": "de"}`, 400, `unknown language`},
		{"POST /v1/classify", `{"texts": ["Linen shirt."]}`, 200, `"words":[{"word":"linen"`},
		{"POST /v1/classify", `{"texts": ["Wool shirt."]}`, 200, `"words":[]`},
		{"POST /v1/classify", `{"texts": [], "lang": "de"}`, 400, `unknown language`},
		{"POST /v1/explain", `{"text": "Wool shirt."}`, 200, `"file":"grammar/cloth.ale"`},
		{"POST /v1/explain", `{"text": "Wool shirt.", "expected": "Blouse en laine."}`, 200, `"verdict":"outscored"`},

		{"GET /languages", ``, 200, `[{"code":"en","name":"English","targets":["fr"]},{"code":"fr","name":"French","targets":["en"]}]`},
		{"POST /translate", `{"q": "Wool shirt.", "source": "en", "target": "fr", "api_key": null, "other": 1}`, 200, `{"translatedText":"Chemise en laine."}`},
		{"POST /translate", `{"q": ["Wool shirt."], "source": "en", "target": "fr"}`, 200, `{"translatedText":["Chemise en laine."]}`},
		{"POST /translate", `q=Wool+shirt.&source=en&target=fr&alternatives=3`, 200, `"alternatives":["Blouse en laine."`},
		{"POST /translate", `q=Chemise+en+soie.&source=auto&target=en`, 200, `"Silk shirt.","detectedLanguage":{"language":"fr","confidence":100}`},
		{"POST /translate", `{"q": "<p><b>Wool</b> shirt.</p>", "source": "en", "target": "fr", "format": "html"}`, 200, `Chemise en \u003cb\u003elaine\u003c/b\u003e.`},
		{"POST /translate", `{"q": "", "source": "en", "target": "fr", "format": "html"}`, 200, `{"translatedText":""}`},
		{"POST /translate", `{"q": "a", "source": "en"}`, 400, `lacks \"target\"`},
		{"POST /translate", `{"q": null, "source": "en", "target": "fr"}`, 400, `lacks \"q\"`},
		{"POST /translate", `q=100% wool&source=en&target=fr`, 400, `neither JSON nor a form`},
		{"POST /translate", `q=a&source=auto&target=de`, 400, `unknown language`},
		{"POST /translate", `q=Chemise+en+soie.&source=auto&target=FR`, 200, `"Chemise en soie.","detectedLanguage":{"language":"fr"`},
		{"POST /translate", `q=<g1>Silk</g1>+shirt.&source=en&target=fr`, 200, `Chemise en \u003cg1\u003esoie\u003c/g1\u003e.`},
		{"POST /translate", `{"q": ["test"], "source": "en", "target": "de"}`, 200, `{"translatedText":["test"]}`},
		{"POST /translate", `{"q": ["test"], "source": "en", "target": "it"}`, 400, `unknown language`},
		{"POST /translate", `{"q": ["shirt"], "source": "en", "target": "de"}`, 400, `unknown language`},
		{"POST /detect", `q=Chemise+en+soie.`, 200, `[{"language":"fr","confidence":100},{"language":"en"`},
		{"POST /detect", `q=soie`, 200, `[{"language":"fr"`},
		{"POST /detect", `{}`, 400, `lacks \"q\"`},
	} {
		e.run(t, s, "")
	}
}

func TestLanguagesFollowTheServer(t *testing.T) {
	s := start(t, Access{})
	s.From, s.To = "fr", "en"
	for _, e := range []exchange{
		{"POST /v1/translate", `{"texts": []}`, 200, `"from":"fr","to":"en"`},
		{"POST /v1/translate", `{"texts": [], "to": "fr-FR"}`, 200, `"from":"en","to":"fr"`},
		{"POST /v1/translate", `{"texts": [], "from": "EN"}`, 200, `"from":"en","to":"fr"`},
		{"POST /v1/check", `{"text": ""}`, 200, `"lang":"fr"`},
		{"POST /v1/check", `{"text": "", "lang": "en"}`, 200, `"lang":"en"`},
		{"POST /v1/classify", `{"texts": []}`, 200, `"lang":"fr"`},
	} {
		e.run(t, s, "")
	}
}

func TestPlainCodesAreListedBesideRegionalOnes(t *testing.T) {
	dir := t.TempDir()
	projecttest.Write(t, dir, "lexicon.tsv", "en-GB\tzh-Hant\nwool\t羊毛\n")
	s, err := NewAPI(APIConfig{Dir: dir, MaxBytes: 1000, Log: t.Logf})
	projecttest.Check(t, err)
	exchange{"GET /languages", ``, 200, `"targets":["en-GB","en"]},{"code":"en","name":"English","targets":["zh-Hant"]}]`}.run(t, s, "")
}

func TestToken(t *testing.T) {
	s := start(t, Access{Token: apiToken})
	exchange{"POST /v1/translate", `{"texts": []}`, 401, "Bearer"}.run(t, s, "wrong")
	exchange{"POST /v1/translate", `{"texts": []}`, 200, ""}.run(t, s, apiToken)
	exchange{"POST /translate", `q=a&source=en&target=fr`, 403, "api_key"}.run(t, s, "")
	exchange{"POST /translate", `q=a&source=en&target=fr&api_key=` + apiToken, 200, ""}.run(t, s, "")
	exchange{"POST /translate", `{"q": ["test"], "source": "en", "target": "de"}`, 403, "api_key"}.run(t, s, "")
	exchange{"POST /detect", `q=a`, 403, "api_key"}.run(t, s, "")
	exchange{"GET /languages", ``, 200, "French"}.run(t, s, "") // connectors ask for it without their key
}

func TestReload(t *testing.T) {
	s := start(t, Access{Token: apiToken})
	translates := func(want string) {
		t.Helper()
		s.reload()
		exchange{"POST /translate", `q=wool+shirt&source=en&target=fr`, 200, want}.run(t, s, apiToken)
	}
	translates("chemise en laine")
	projecttest.Write(t, s.Dir, "grammar/cloth.ale", "[shirt [en (A) shirt] [fr haut en")
	translates("chemise en laine")
	exchange{"GET /health", ``, 200, `"problem":"grammar/cloth.ale:1:`}.run(t, s, apiToken)
	exchange{"GET /health", ``, 200, `Z"}`}.run(t, s, "") // without the token, nothing follows the time
	projecttest.Write(t, s.Dir, "grammar/cloth.ale", "[shirt [en (A) shirt] [fr haut en (A)]]")
	translates("haut en laine")
	exchange{"GET /health", ``, 200, `"status":"ok"`}.run(t, s, "")
}

func TestTooManyWaiting(t *testing.T) {
	s := start(t, Access{})
	s.waiting.Store(int64(runtime.GOMAXPROCS(0)))
	exchange{"POST /v1/translate", `{"texts": []}`, 429, "too many"}.run(t, s, "")
	s.waiting.Add(-1)
	exchange{"POST /v1/translate", `{"texts": []}`, 200, ""}.run(t, s, "")
}
