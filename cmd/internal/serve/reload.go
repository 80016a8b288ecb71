package serve

import (
	"context"
	"net/http"
	"time"
)

// watchEvery is how soon a change to the project is noticed. A look costs a stat of each file.
const watchEvery = 500 * time.Millisecond

// state is the grammar that answers, and how it stands to the folder.
type state struct {
	set     *Engines
	loaded  time.Time
	problem string   // why the folder as it is now could not be loaded
	tried   *Engines // the last that was opened, sound or not; nil if the folder could not even be opened
}

func newState(set *Engines) *state {
	return &state{set: set, tried: set, loaded: time.Now().UTC().Truncate(time.Second)}
}

// Watch loads the project again whenever it has changed, until ctx is done.
func (s *API) Watch(ctx context.Context) {
	ticker := time.NewTicker(watchEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			s.reload()
		}
	}
}

func (s *API) reload() {
	old := s.state.Load()
	if old.tried != nil && !old.tried.Project().Changed() {
		return
	}
	failed := state{set: old.set, loaded: old.loaded}
	set, err := LoadEngines(s.Dir)
	if err == nil {
		failed.tried, err = set, set.Succeed(old.set)
	}
	if err == nil {
		s.state.Store(newState(set))
		s.Log("The project has changed, and is loaded again.")
		return
	}
	failed.problem = err.Error()
	if failed.problem != old.problem {
		s.Log("The project has changed and cannot be loaded, so the earlier grammar still answers:\n%v", err)
	}
	s.state.Store(&failed)
}

type healthAnswer struct {
	Status  string    `json:"status"`
	Loaded  time.Time `json:"loaded"`
	Problem string    `json:"problem,omitempty"`
}

func (s *API) health(w http.ResponseWriter, r *http.Request) {
	now := s.state.Load()
	answer := healthAnswer{Status: "ok", Loaded: now.loaded}
	if now.problem != "" {
		answer.Status = "stale"
	}
	if s.Access.Admits(Bearer(r)) { // the problem may quote the grammar
		answer.Problem = now.problem
	}
	Reply(w, http.StatusOK, answer)
}
