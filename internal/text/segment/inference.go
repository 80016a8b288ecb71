package segment

import (
	"math"

	"github.com/alewright/alewright/internal/container"
)

// This file infers where words end in text without spaces. In the model, each word comes from a cue,
// which is one word of the sentence's translation or none, as in IBM model 1. The words of a cue are a
// Dirichlet process over one that all cues share, over a model of spelling. So a string is a word if
// it recurs, and above all if it recurs with the same cue. Inference is collapsed variational Bayes:
// each run in turn is taken out of the counts, and all its cuts are weighed in the light of the others.

const (
	// longestLearned is the most clusters in a learned word.
	longestLearned = 12
	// sweeps is how often each run is weighed. More change few words.
	sweeps = 6
	// cueNovelty is how readily a cue gives another word, and wordNovelty how readily a word is new
	// to all cues. Each is the concentration of its process.
	cueNovelty, wordNovelty = 2, 1000
	// uncuedShare is the share of the words that translate nothing.
	uncuedShare = 0.2
	// lengthCost times the square of a word's length is taken from its log probability. With less,
	// a phrase that recurs is one word; with more, long words come apart.
	lengthCost = 0.15
	// firstSeed is what each occurrence of any string counts for at the start, and seedDecay how much
	// of that is left after a sweep. Without it, long words would never be tried.
	firstSeed, seedDecay = 0.1, 0.3
	// leastMass is the least probability for which a word is counted, and leastCuedMass the least for
	// which it is counted under a cue besides its likeliest. Lower takes more time and memory.
	leastMass, leastCuedMass = 0.03, 0.005
)

// sample is a run of one script, with its likely words.
type sample struct {
	run
	clusters []int32
	cues     []int32                 // noCue, then the words of its sentence's translation
	strings  [][longestLearned]int32 // by start and length: the number of that string, or unique
	words    []likelyWord
}

// likelyWord is the probability that some clusters of a sample are a word, and that one cue gave it.
type likelyWord struct {
	start, end, cue int32
	mass            float32
}

const (
	noCue  = 0 // gives the words that translate nothing
	unique = 0 // the number of all strings that occur only once
)

// inference holds the expected counts of the samples' words.
type inference struct {
	samples  []sample
	clusters int       // in all samples
	spelling []float64 // by cluster: its probability as the next of a new word
	repeats  []int32   // by string: its occurrences after the first
	seed     float64

	slots    container.Table // by string and cue: a place in together
	together []float32
	given    []float64 // by cue: how many words it gives
	shared   []float64 // by string: its count in the shared process
	total    float64   // the sum of shared

	// The rest is about the sample in hand.
	shares, weights   []float64                 // by cue
	odds              [][longestLearned]float64 // by end and length
	forward, backward []float64
}

// infer sets the likely words of the samples, which number their clusters and cues from 0.
func infer(samples []sample, clusters, cues int) {
	in := &inference{samples: samples, spelling: make([]float64, clusters), given: make([]float64, cues), repeats: []int32{unique: 0}, seed: firstSeed}
	for i := range samples {
		in.clusters += samples[i].len()
		samples[i].strings = make([][longestLearned]int32, samples[i].len())
	}
	for i := range samples {
		for _, c := range samples[i].clusters {
			const goesOn = 0.5 // the probability that a new word has another cluster
			in.spelling[c] += goesOn / float64(in.clusters)
		}
	}
	for n := range longestLearned {
		in.numberStrings(n)
	}
	in.shared = make([]float64, len(in.repeats))
	for range sweeps {
		for i := range samples {
			x := &samples[i]
			in.count(x, -1)
			in.sumForwards(x)
			in.sumBackwards(x)
			in.count(x, 1)
		}
		in.seed *= seedDecay
	}
}

// numberStrings numbers the strings of n+1 clusters that recur, given those of n clusters.
func (in *inference) numberStrings(n int) {
	first := map[uint64]*int32{}
	for i := range in.samples {
		x := &in.samples[i]
		for start := 0; start+n < x.len(); start++ {
			var shorter int32
			if n > 0 {
				if shorter = x.strings[start][n-1]; shorter == unique {
					continue
				}
			}
			key, here := container.Pair(shorter, x.clusters[start+n]), &x.strings[start][n]
			there, seen := first[key]
			if !seen {
				first[key] = here
				continue
			}
			if *there == unique {
				*there, in.repeats = int32(len(in.repeats)), append(in.repeats, 0)
			}
			*here = *there
			in.repeats[*here]++
		}
	}
}

// count adds a sample's words to the counts, or with a sign of -1 takes them out.
func (in *inference) count(x *sample, sign float32) {
	for _, w := range x.words {
		change, word := sign*w.mass, x.strings[w.start][w.end-w.start-1]
		in.given[w.cue] += float64(change)
		if word == unique {
			in.total += float64(change)
			continue
		}
		slot, isNew := in.slots.Number(container.Pair(word, w.cue))
		if isNew {
			in.together = append(in.together, 0)
		}
		before := in.together[slot]
		in.together[slot] = max(0, before+change)
		// A cue that gives a word n times is expected to have drawn it from the shared process log(1+n) times.
		draws := math.Log((1 + float64(in.together[slot])) / (1 + float64(before)))
		in.shared[word], in.total = max(0, in.shared[word]+draws), in.total+draws
	}
}

// cued returns how often a cue gives a word.
func (in *inference) cued(word, cue int32) float64 {
	if slot := in.slots.Get(container.Pair(word, cue)); slot >= 0 {
		return float64(in.together[slot])
	}
	return 0
}

// prior returns the probability of a string in the shared process, given that of its spelling.
func (in *inference) prior(word int32, spelled float64) float64 {
	return (in.shared[word] + in.seed*float64(in.repeats[word]) + wordNovelty*spelled) / (in.total + in.seed*float64(in.clusters) + wordNovelty)
}

var lengthOdds = func() (odds [longestLearned]float64) {
	for i := range odds {
		odds[i] = math.Exp(-lengthCost * float64((i+1)*(i+1)))
	}
	return odds
}()

// sumForwards sums the ways to cut each beginning of a sample, by their last word. So that nothing
// underflows, the odds and their sum are relative to the beginning that is one cluster shorter.
func (in *inference) sumForwards(x *sample) {
	in.odds, in.shares = container.Resize(in.odds, x.len()), in.shares[:0]
	var novel float64
	for _, cue := range x.cues {
		share := uncuedShare
		if cue != noCue {
			share = (1 - uncuedShare) / float64(len(x.cues)-1)
		}
		share /= in.given[cue] + cueNovelty
		in.shares, novel = append(in.shares, share), novel+share*cueNovelty
	}
	for end := 1; end <= x.len(); end++ {
		spelled, sum, scale := 1.0, 0.0, 1.0
		for n := range min(end, longestLearned) {
			start := end - n - 1
			word := x.strings[start][n]
			spelled *= in.spelling[x.clusters[start]]
			p := novel * in.prior(word, spelled)
			for i := 0; i < len(x.cues) && in.shared[word] > leastMass/2; i++ {
				p += in.shares[i] * in.cued(word, x.cues[i])
			}
			in.odds[end-1][n] = p * lengthOdds[n] * scale
			if sum += in.odds[end-1][n]; start > 0 {
				scale /= in.forward[start-1]
			}
		}
		in.forward = append(in.forward[:end-1], sum)
	}
}

// sumBackwards sets the likely words of a sample from its forward sums.
func (in *inference) sumBackwards(x *sample) {
	x.words, in.backward = x.words[:0], container.Resize(in.backward, x.len()+1)
	clear(in.backward)
	in.backward[x.len()] = 1
	for end := x.len(); end > 0; end-- {
		spelled := 1.0
		for n := range min(end, longestLearned) {
			start := end - n - 1
			spelled *= in.spelling[x.clusters[start]]
			mass := in.backward[end] * in.odds[end-1][n] / in.forward[end-1]
			if in.backward[start] += mass; mass >= leastMass {
				in.addWord(x, start, end, mass, spelled)
			}
		}
	}
}

// addWord shares the probability of a word among the sample's cues.
func (in *inference) addWord(x *sample, start, end int, mass, spelled float64) {
	word := x.strings[start][end-start-1]
	prior, sum, likeliest := cueNovelty*in.prior(word, spelled), 0.0, 0
	in.weights = container.Resize(in.weights, len(x.cues))
	for i, cue := range x.cues {
		in.weights[i] = in.shares[i] * (in.cued(word, cue) + prior)
		if sum += in.weights[i]; in.weights[i] > in.weights[likeliest] {
			likeliest = i
		}
	}
	left := mass
	for i, cue := range x.cues {
		if own := mass * in.weights[i] / sum; own >= leastCuedMass && i != likeliest {
			x.words, left = append(x.words, likelyWord{int32(start), int32(end), cue, float32(own)}), left-own
		}
	}
	x.words = append(x.words, likelyWord{int32(start), int32(end), x.cues[likeliest], float32(left)})
}
