package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/review/catalogue"
)

// ask makes a call as the workbench's page does.
func ask[In, Out any](address, name string, in In, out *Out) error {
	body, err := json.Marshal(in)
	if err != nil {
		return err
	}
	response, err := http.Post(address+"session/"+name, "application/json", bytes.NewReader(body))
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %s", name, response.Status)
	}
	return json.NewDecoder(response.Body).Decode(out)
}

func TestAKilledWorkbenchLosesNoConfirmation(t *testing.T) {
	t.Parallel()
	const rows = 40
	dir, source := copyOf(t, "testdata/format1"), "en\tfr\n"
	for n := range rows {
		source += fmt.Sprintf("Coat in shade %s.\t\n", strings.Repeat("o", n+1))
	}
	must(t, os.WriteFile(filepath.Join(dir, "new.tsv"), []byte(source), 0o600))
	args := []string{"review", "-q", "--no-browser", "--listen", "127.0.0.1:0", "--catalogue", "new.tsv"}
	saved, serial := make([]string, rows), 0
	var unanswered catalogue.Answer // it may or may not have reached the disk
	for range *kills + 1 {
		command := alewrightIn(dir, args...)
		args = args[:5] // from now on it resumes
		output, err := command.StdoutPipe()
		must(t, err)
		must(t, command.Start())
		address, _ := bufio.NewReader(output).ReadString('\n')
		address = strings.TrimSpace(address)
		var sheet catalogue.Sheet
		if err := ask(address, "rows", review.Window{}, &sheet); err != nil {
			_ = command.Process.Kill()
			t.Fatal(err)
		}
		for n, row := range sheet.Rows {
			if n == unanswered.Row && row.Target == unanswered.Target {
				saved[n] = row.Target
			}
			if saved[n] != "" && (!row.Confirmed || row.Target != saved[n]) {
				t.Errorf("row %d was confirmed as %q, and is %+v", n, saved[n], row)
			}
		}
		time.AfterFunc(rand.N(100*time.Millisecond), func() { _ = command.Process.Kill() })
		for ; err == nil; serial++ {
			unanswered = catalogue.Answer{Catalogue: sheet.ID, Row: serial % rows, Target: fmt.Sprintf("Manteau %d.", serial)}
			var done review.Confirmed
			if err = ask(address, "confirm", review.Confirmation{Answer: unanswered, Anyway: true}, &done); err == nil && done.Saved {
				saved[unanswered.Row] = unanswered.Target
			}
		}
		_ = command.Wait() // it was killed
	}
	t.Logf("%d confirmations were sent", serial)
}
