package corpora

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/alewright/alewright/corpora/internal/format"
)

const (
	// batchChunks is the most chunks that are translated at once. More keeps the cores
	// busier and starts an outside engine less often, and takes more memory.
	batchChunks = 1024
	// patience is how long a patient job waits for more input before it translates what it has.
	patience = 100 * time.Millisecond
)

// A pass translates a file: one goroutine scans ahead, while batches of chunks are translated and delivered in order.
type pass struct {
	file     *File
	stream   *stream
	job      Job
	deliver  func(format.Chunk, []task) error // takes each chunk with its tasks done
	endBatch func() error                     // is called before waiting for more input

	past  []pastMessages // for each target language
	tally Tally
	found []bool // for each target language, whether any segment could take it
}

// newPass opens the file for a job. The caller sets deliver, and then runs the pass.
func (f *File) newPass(job Job, r request) (*pass, error) {
	if len(job.To) == 0 || job.Translate == nil {
		return nil, errors.New("a job needs a target language and a Translate function")
	}
	r.from, r.to, r.translating = job.From, job.To, true
	s, err := f.open(r)
	if err != nil {
		return nil, err
	}
	past := make([]pastMessages, len(job.To))
	for i, to := range job.To {
		past[i] = indexMessages(job.Past[to])
	}
	return &pass{
		file: f, stream: s, job: job, past: past, endBatch: func() error { return nil },
		tally: Tally{Statuses: map[string]int{}}, found: make([]bool, len(job.To)),
	}, nil
}

// run does the job, and closes the stream.
func (p *pass) run(ctx context.Context) (Tally, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel() // the scanner is not waited for, since it may be waiting for a pipe
	var seen census
	var scanErr error
	chunks := make(chan format.Chunk, batchChunks)
	go func() {
		defer close(chunks)
		scanErr = p.stream.scan(&seen, func(chunk format.Chunk) error {
			select {
			case chunks <- chunk:
				return nil
			case <-ctx.Done():
				return ctx.Err()
			}
		})
	}()
	// Batches start small, so that the first line is out at once.
	for size := 1; ; size = min(2*size, batchChunks) {
		batch := p.gather(ctx, chunks, size)
		switch {
		case ctx.Err() != nil:
			return p.tally, ctx.Err()
		case len(batch) == 0 && scanErr != nil:
			return p.tally, scanErr
		case len(batch) == 0:
			return p.tally, p.check(&seen)
		}
		if err := p.translate(ctx, batch); err != nil {
			return p.tally, err
		}
	}
}

// gather waits for one chunk, and takes those that are ready behind it. A patient job
// waits for those too, until the input pauses. It returns none at the end.
func (p *pass) gather(ctx context.Context, chunks <-chan format.Chunk, size int) (batch []format.Chunk) {
	var pause <-chan time.Time
	if p.job.Patient {
		size = batchChunks
	}
	for len(batch) < size && (len(batch) == 0 || len(chunks) > 0 || p.job.Patient) {
		if len(batch) > 0 && p.job.Patient {
			pause = time.After(patience)
		}
		select {
		case chunk, ok := <-chunks:
			if !ok {
				return batch
			}
			batch = append(batch, chunk)
		case <-pause:
			return batch
		case <-ctx.Done():
			return nil
		}
	}
	return batch
}

// translate does the tasks of a batch with one call for each language, and delivers its chunks.
func (p *pass) translate(ctx context.Context, batch []format.Chunk) error {
	tasks, texts := make([][]task, len(batch)), make([][]string, len(p.job.To))
	for i, chunk := range batch {
		var err error
		if tasks[i], err = p.tasks(chunk); err != nil {
			return err
		}
		for _, t := range tasks[i] {
			texts[t.language] = append(texts[t.language], t.frame.Texts()...)
		}
	}
	results := make([][]Translation, len(texts))
	for language, to := range p.job.To {
		if len(texts[language]) == 0 {
			continue
		}
		var err error
		if results[language], err = p.job.Translate(ctx, to, texts[language]); err != nil {
			return err
		}
		if got, want := len(results[language]), len(texts[language]); got != want {
			return fmt.Errorf("got %d translations for %d texts", got, want)
		}
	}
	for i, chunk := range batch {
		for j, t := range tasks[i] {
			n := len(t.frame.Texts())
			tasks[i][j].translations, results[t.language] = results[t.language][:n], results[t.language][n:]
		}
		if err := p.deliver(chunk, tasks[i]); err != nil {
			return err
		}
	}
	return p.endBatch()
}

// check explains why a file that has segments had none for some language of the job.
func (p *pass) check(seen *census) error {
	i := slices.Index(p.found, false)
	// JSON Lines whose keys name no language have no records, but are not empty.
	empty := seen.records == 0 && (seen.format != JSONL || seen.columns == nil)
	if i < 0 || empty {
		return nil
	}
	cause := fmt.Sprintf("nothing to translate from %s to %s", p.job.From, p.job.To[i])
	if slices.Contains(p.found, true) {
		cause = fmt.Sprintf("has no place for %s beside its other languages", p.job.To[i])
	}
	return p.file.fault(fmt.Errorf("%s; %s", cause, seen.describe()))
}
