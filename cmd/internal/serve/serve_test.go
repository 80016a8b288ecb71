package serve

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

const token = "sixteen-letters!"

func TestCheck(t *testing.T) {
	for access, want := range map[*Access]string{
		{Address: "127.0.0.1:80"}:               "",
		{Address: "[::1]:0"}:                    "",
		{Address: "localhost:80"}:               "",
		{Address: ":80", Token: token}:          "",
		{Address: ":80"}:                        "needs a token",
		{Address: "0.0.0.0:80"}:                 "needs a token",
		{Address: "desk.example:80"}:            "needs a token",
		{Address: "0.0.0.0:80", Token: "short"}: "at least 16",
		{Address: "8080"}:                       "HOST:PORT",
	} {
		if err := access.Check(); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", access, err, want)
		}
	}
}

func TestGuard(t *testing.T) {
	local, open := Access{Address: "127.0.0.1:80"}, Access{Address: ":80", Token: token, Hosts: []string{"desk.example"}}
	for _, c := range []struct {
		access            Access
		host, origin, key string
		want              int
	}{
		{local, "127.0.0.1:80", "", "", 200},
		{local, "localhost:80", "http://localhost:80", "", 200},
		{local, "[::1]:80", "", "", 200},
		{local, "other.example:80", "", "", 403},
		{local, "192.0.2.1:80", "", "", 403},
		{local, "localhost:80", "http://other.example", "", 403},
		{local, "localhost:80", "http://localhost:81", "", 403},
		{local, "localhost:80", "null", "", 403},
		{open, "192.0.2.1:80", "", token, 200},
		{open, "desk.example", "https://desk.example", token, 200},
		{open, "other.example", "", token, 403},
		{open, "desk.example", "", "", 401},
		{open, "localhost", "", token + "?", 401},
	} {
		r, w := httptest.NewRequest(http.MethodPost, "/", nil), httptest.NewRecorder()
		r.Host = c.host
		r.Header.Set("Origin", c.origin)
		r.Header.Set("Authorization", "Bearer "+c.key)
		c.access.Guard(c.access.Require(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))).ServeHTTP(w, r)
		if w.Code != c.want || !strings.Contains(w.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%+v: got %d with %v", c, w.Code, w.Header())
		}
	}
}

func TestStoppingFinishesRequests(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	listener, err := Access{Address: "127.0.0.1:0"}.Listen(ctx)
	if err != nil {
		t.Fatal(err)
	}
	served := make(chan error)
	go func() {
		served <- Run(ctx, listener, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			stop()
			_, _ = listener.Accept() // which fails once the server has begun to stop
			Reply(w, http.StatusOK, "finished")
		}))
	}()
	response, err := http.Get(URL(listener))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	if err := <-served; err != nil || string(body) != "\"finished\"\n" {
		t.Errorf("got %q and %v", body, err)
	}
}
