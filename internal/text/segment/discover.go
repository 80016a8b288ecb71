package segment

import (
	"iter"
	"maps"
	"math"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

// This file learns the word list of text without spaces, from sentences and their translations.

const (
	// mostWork bounds the time and memory of learning, to a few seconds; a larger corpus is sampled.
	// Each byte of a sentence is work for each byte of its translation, and for baseWork more.
	mostWork, baseWork = 150_000_000, 60
	// mostCues is the length of the longest translation whose words are cues.
	mostCues = 120
	// cueLetters is how much of a word is its cue, so that its forms share one.
	cueLetters = 5
	// leastCount is the expected count under which a string is no word.
	leastCount = 0.3
	// clusterCost is what each cluster adds to an unknown word. Lower keeps more new words whole,
	// and misses more known words beside them.
	clusterCost = 5 * costUnits
)

// A word is cut out of a longer one if it is free. Lower figures give shorter words.
const (
	freeCount = 10 // it occurs this often as a word,
	freeRatio = 3  // and this many times as often as the longer word does,
	freeInner = 3  // and as it occurs in the middle of words;
	freeEdge  = 10 // and it occurs at most this many times as often at the edge of words
	// freeRounds is how often that is done. Each round frees more words.
	freeRounds = 3
)

// Translations are the translations of some sentences, in the same order.
type Translations struct {
	Language  *token.Language
	Sentences []string
}

// wordCounts holds words by their text.
type wordCounts map[string]countedWord

type countedWord struct {
	run
	count float64
}

func (c wordCounts) add(word run, count float64) {
	if key := word.word(0, word.len()); key != "" {
		c[key] = countedWord{word, c[key].count + count}
	}
}

// discoverWords returns the words that the sentences have in scripts without spaces.
func discoverWords(lang *token.Language, sentences []string, translations Translations) WordList {
	samples, clusters, cues := samplesOf(lang, sentences, translations)
	if len(samples) == 0 {
		return WordList{}
	}
	infer(samples, clusters, cues)
	words := wordCounts{}
	for _, x := range samples {
		for _, w := range x.words {
			words.add(x.slice(int(w.start), int(w.end)), float64(w.mass))
		}
	}
	maps.DeleteFunc(words, func(_ string, w countedWord) bool { return w.count < leastCount })
	words = words.recount(samples)
	for range freeRounds {
		words = words.withFreeWordsCut().recount(samples)
	}
	return words.list()
}

// recount returns the words that a reader finds in the samples, with these words and no translations.
func (c wordCounts) recount(samples []sample) wordCounts {
	list, found := c.list(), wordCounts{}
	for _, x := range samples {
		for start, end := range list.cut(x.run) {
			found.add(x.slice(start, end), 1)
		}
	}
	return found
}

func (c wordCounts) list() WordList {
	total := 0 // a whole number, so that the order of the sum does not matter
	for _, w := range c {
		total += int(math.Ceil(w.count))
	}
	list := WordList{Costs: make(map[string]int32, len(c)), Cluster: clusterCost}
	for _, w := range c {
		list.add(w.run, int32(costUnits*math.Log(float64(total)/w.count)))
	}
	return list
}

// withFreeWordsCut cuts the commonest free word out of each word. A particle such as の stands beside
// some nouns in every sentence, so inference takes it for a part of them.
func (c wordCounts) withFreeWordsCut() wordCounts {
	inner, atEdge := map[string]float64{}, map[string]float64{}
	for _, w := range c {
		for start, end := range c.commonParts(w.run) {
			if start == 0 || end == w.len() {
				atEdge[w.word(start, end)] += w.count
			} else {
				inner[w.word(start, end)] += w.count
			}
		}
	}
	cut := make(wordCounts, len(c))
	for _, w := range c {
		from, to, most := 0, w.len(), freeRatio*w.count
		for start, end := range c.commonParts(w.run) {
			part := w.word(start, end)
			if n := c[part].count; n > most && n >= freeInner*inner[part] && n*freeEdge >= atEdge[part] {
				from, to, most = start, end, n
			}
		}
		cut.add(w.slice(0, from), w.count)
		cut.add(w.slice(from, to), w.count)
		cut.add(w.slice(to, w.len()), w.count)
	}
	return cut
}

// commonParts yields the start and end of each part of a word that is a common word itself.
func (c wordCounts) commonParts(word run) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start := range word.len() {
			for end := start + 1; end <= word.len(); end++ {
				if end-start < word.len() && c[word.word(start, end)].count >= freeCount && !yield(start, end) {
					return
				}
			}
		}
	}
}

// samplesOf returns the runs of the distinct sentences, and how many different clusters and cues they have.
func samplesOf(lang *token.Language, sentences []string, translations Translations) (samples []sample, clusters, cues int) {
	var clusterNames, cueNames container.Names
	cueNames.Add("") // noCue
	for _, i := range sampled(sentences, translations.Sentences) {
		own := cuesOf(translations.Language.Tokens(translations.Sentences[i]), &cueNames)
		tokens := lang.Tokens(sentences[i])
		for start, end := range runs(tokens) {
			r, from := newRun(tokens[start:end]), 0
			numbers := make([]int32, r.len())
			for at := range numbers {
				numbers[at] = clusterNames.Add(r.word(at, at+1))
				if next := at + 1; next == r.len() || r.changesScript(next) {
					samples, from = append(samples, sample{run: r.slice(from, next), clusters: numbers[from:next], cues: own}), next
				}
			}
		}
	}
	return samples, clusterNames.Len(), cueNames.Len()
}

// sampled returns the places of the distinct sentences that have text without spaces, as far as mostWork allows.
func sampled(sentences, translations []string) []int {
	var all, chosen []int
	var work uint64
	seen := map[string]bool{}
	for i, s := range sentences {
		if HasUnspaced(s) && !seen[s] {
			seen[s], all = true, append(all, i)
			work += uint64(len(s)) * uint64(baseWork+min(len(translations[i]), mostCues*cueLetters))
		}
	}
	for _, i := range all {
		if container.Hash(sentences[i])%work < mostWork {
			chosen = append(chosen, i)
		}
	}
	return chosen
}

func cuesOf(translation []token.Token, names *container.Names) []int32 {
	cues := []int32{noCue}
	for _, t := range translation {
		if letters := []rune(token.Fold(t.Text)); len(letters) > 0 && t.Kind != token.Value && len(translation) <= mostCues {
			cues = append(cues, names.Add(string(letters[:min(len(letters), cueLetters)])))
		}
	}
	return cues
}
