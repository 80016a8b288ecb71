package score

import (
	"math"
	"regexp"
	"strings"
	"sync"
)

const bleuOrders = 4

// BLEU holds the counts from which BLEU (Papineni et al., 2002) is computed. Those of a corpus are the sums over its sentences.
type BLEU struct {
	Common, Produced [bleuOrders]int
	Wanted           int // words in the reference
}

type rewrite struct {
	pattern *regexp.Regexp
	into    string
}

// rewrites13a is the tokeniser of NIST's mteval-v13a. It sets ASCII marks apart, but for those inside numbers and words.
var rewrites13a = sync.OnceValue(func() []rewrite {
	return []rewrite{
		{regexp.MustCompile("([{-~[-`!-&(-+:-@/])"), " $1 "},
		{regexp.MustCompile(`([^0-9])([.,])`), "$1 $2 "},
		{regexp.MustCompile(`([.,])([^0-9])`), " $1 $2"},
		{regexp.MustCompile(`([0-9])-`), "$1 - "},
	}
})

var entities13a = strings.NewReplacer("-\n", "", "&quot;", `"`, "&amp;", "&", "&lt;", "<", "&gt;", ">")

func words13a(text string) []string {
	text = " " + entities13a.Replace(text) + " "
	for _, r := range rewrites13a() {
		text = r.pattern.ReplaceAllString(text, r.into)
	}
	return strings.Fields(text)
}

// CompareWords counts the word n-grams of a translation and its reference.
func CompareWords(output, reference string) BLEU {
	ours, theirs := words13a(output), words13a(reference)
	b := BLEU{Wanted: len(theirs)}
	for n := range bleuOrders {
		gram := func(words []string) (g [bleuOrders]string) {
			copy(g[:], words[:n+1])
			return g
		}
		left := map[[bleuOrders]string]int{}
		for i := range len(theirs) - n {
			left[gram(theirs[i:])]++
		}
		for i := range len(ours) - n {
			b.Produced[n]++
			if g := gram(ours[i:]); left[g] > 0 {
				left[g]--
				b.Common[n]++
			}
		}
	}
	return b
}

// Add adds the counts of another sentence.
func (b *BLEU) Add(other BLEU) {
	b.Wanted += other.Wanted
	for n := range bleuOrders {
		b.Common[n] += other.Common[n]
		b.Produced[n] += other.Produced[n]
	}
}

// Score returns BLEU, from 0 to 100. As in sacreBLEU, the first order without a match counts as
// half a match, the next as a quarter, and so on.
func (b *BLEU) Score() float64 {
	if b.Common[0] == 0 || b.Produced[bleuOrders-1] == 0 {
		return 0
	}
	logs, smoothed := 0.0, 1.0
	for n := range bleuOrders {
		common := float64(b.Common[n])
		if common == 0 {
			smoothed /= 2
			common = smoothed
		}
		logs += math.Log(common / float64(b.Produced[n]))
	}
	brevity := min(0, 1-float64(b.Wanted)/float64(b.Produced[0]))
	return 100 * math.Exp(brevity+logs/bleuOrders)
}
