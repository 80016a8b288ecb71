package coverage

import (
	"slices"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/reports/internal/tm"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Count is a row of the analysis. A sentence's first occurrence is new, and each later one a repetition.
type Count struct {
	Name          string `json:"name"`
	Sentences     int    `json:"sentences"` // new and repeated together
	New           int    `json:"new"`
	Repetitions   int    `json:"repetitions"`
	NewWords      int    `json:"new_words"`
	RepeatedWords int    `json:"repeated_words"`
	Items         int    `json:"items"`
}

func (c *Count) add(s *Sentence) {
	repetitions := s.Copies - 1
	c.Sentences += s.Copies
	c.New++
	c.Repetitions += repetitions
	c.NewWords += s.Words
	c.RepeatedWords += repetitions * s.Words
}

// Expected is how much should need no edit: the sums of the confidences.
type Expected struct {
	Sentences float64 `json:"sentences"`
	Words     float64 `json:"words"`
	Items     float64 `json:"items"`
}

// Stage says how many sentences came as far as one cause of loss, and how many of them it stopped.
type Stage struct {
	Cause   trace.Cause `json:"cause"`
	Reached int         `json:"reached"`
	Lost    int         `json:"lost"`
}

// band is a range of confidences or match rates. It runs from its least up to the band before it.
type band struct {
	name  string
	least float64
}

var (
	confidenceBands = []band{{"90-100%", 0.9}, {"75-90%", 0.75}, {"50-75%", 0.5}, {"25-50%", 0.25}, {"0-25%", 0}}
	memoryBands     = []band{{"exact", tm.Exact}, {"renumbered", tm.Renumbered}, {"85-98%", 85}, {"75-84%", 75}, {"50-74%", leastMatch}, {"no match", 0}}
	statuses        = []engine.Status{engine.Covered, engine.Assembled, engine.Partial}
)

// leastMatch is the rate under which CAT tools offer nothing.
const leastMatch = 50

func bandOf(bands []band, value float64) int {
	return slices.IndexFunc(bands, func(b band) bool { return value >= b.least })
}

func emptyCounts(bands []band) (counts []Count) {
	for _, b := range bands {
		counts = append(counts, Count{Name: b.name})
	}
	return counts
}

// count fills in the tables from the sentences.
func (r *Report) count(doc *trace.Document) {
	r.Total.Name, r.Confidence, r.Memory = "total", emptyCounts(confidenceBands), emptyCounts(memoryBands)
	for _, status := range statuses {
		r.Status = append(r.Status, Count{Name: status.String()})
	}
	lost := map[trace.Cause]int{}
	for i := range r.Sentences {
		s := &r.Sentences[i]
		for _, c := range r.rows(s.Status, s.Confidence, s.Memory.Rate).all() {
			c.add(s)
		}
		r.Expected.Sentences += float64(s.Copies) * s.Confidence
		r.Expected.Words += float64(s.Copies*s.Words) * s.Confidence
		lost[s.Loss] += s.Copies
	}
	for _, it := range r.items(doc) {
		for _, c := range r.rows(it.status, it.confidence, it.rate).all() {
			c.Items++
		}
		r.Expected.Items += it.confidence
	}
	left := r.Total.Sentences
	for _, cause := range trace.Causes {
		r.Stages = append(r.Stages, Stage{cause, left, lost[cause]})
		left -= lost[cause]
	}
	r.Covered = 100 * float64(r.Status[engine.Covered].Sentences) / float64(r.Total.Sentences)
}

// rows is the row of each table that a sentence or an item counts in.
type rows struct{ total, status, confidence, memory *Count }

func (r rows) all() []*Count { return []*Count{r.total, r.status, r.confidence, r.memory} }

func (r *Report) rows(status engine.Status, confidence float64, rate int) rows {
	return rows{&r.Total, &r.Status[status], &r.Confidence[bandOf(confidenceBands, confidence)], &r.Memory[bandOf(memoryBands, float64(rate))]}
}

// item has the worst status and match of its sentences, and the probability that all of them are right.
type item struct {
	status     engine.Status
	confidence float64
	rate       int
}

func (r *Report) items(doc *trace.Document) []item {
	var items []item
	places := map[string]int{}
	for i, text := range doc.Texts {
		for _, occurrence := range doc.Places[i] {
			n, ok := places[text.Item]
			if !ok {
				n, places[text.Item] = len(items), len(items)
				items = append(items, item{confidence: 1, rate: tm.Exact})
			}
			s, it := &r.Sentences[occurrence.Sentence], &items[n]
			*it = item{max(it.status, s.Status), it.confidence * s.Confidence, min(it.rate, s.Memory.Rate)}
		}
	}
	return items
}
