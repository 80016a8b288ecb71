package classify

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/alewright/alewright/classify/internal/space"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/featuretree"
)

const (
	// classCosine and parentCosine are how alike the members of a class and of its parent are on
	// average. Higher gives smaller and purer classes, and leaves more words without one.
	classCosine, parentCosine = 0.55, 0.35
	// companyWeight is what a word elsewhere in the sentence counts against one next to the slot.
	// More groups words by subject rather than by the slots that they fill.
	companyWeight = 0.4
	// companyReach is how far on either side such words are looked for.
	companyReach = 6
	// maxClassed is how many of the commonest words are clustered. Time grows with its square.
	maxClassed = 800
	// maxContexts is how many of a word's places are looked at. More change its vector little.
	maxContexts = 150
	// minSightings is how many different sentences must show a word for its contexts to mean anything.
	minSightings = 5
	// minMembers is the size of the least class.
	minMembers = 3
	// classBytes bounds what class names add to the tables. The rarest words go without.
	classBytes = 12_000
	// maxParts is the most parts of a compound that is classed.
	maxParts = 4
)

// member is a word that may be classed.
type member struct {
	key    string
	places []span
	rows   int
}

// span is some words of a pair's source.
type span struct{ pair, start, end int }

// findClasses clusters the source words by the slots that they fill, and sets the class of their rows.
func (in *induction) findClasses() {
	in.classOf = map[string]string{}
	for _, row := range in.rows() {
		if w, ok := row.Word(in.from); ok {
			key := token.Fold(w.Text)
			in.classOf[key] = cmp.Or(in.classOf[key], row.Class)
		}
	}
	members := in.members()
	levels := space.Group(in.contexts(members), classCosine, parentCosine)
	induced := map[string]string{}
	for _, family := range clusters(members, levels) {
		in.name(slices.DeleteFunc(family, in.tooFew), induced)
	}
	budget := classBytes
	for _, m := range members {
		if _, settled := in.classOf[m.key]; !settled && budget > 0 {
			in.classOf[m.key] = induced[m.key]
			budget -= m.rows * len(induced[m.key])
		}
	}
	for i := range in.candidates {
		if c := &in.candidates[i]; c.Row != nil {
			c.Row.Class = in.classOf[in.sourceKey(c)]
			c.Features = in.tree.Lineage(c.Row.Class)
		}
	}
}

func (in *induction) sourceKey(c *candidate.Candidate) string {
	w, _ := c.Row.Word(in.from)
	return token.Fold(w.Text)
}

// members returns the commonest single words that have a row, commonest first.
func (in *induction) members() []*member {
	byKey := map[string]*member{}
	for i := range in.candidates {
		if c := &in.candidates[i]; c.Row != nil {
			if key := in.sourceKey(c); text.Plain(strings.TrimSuffix(key, phrase.Joint)) {
				byKey[key] = cmp.Or(byKey[key], &member{key: key})
				byKey[key].rows++
			}
		}
	}
	for pair, words := range in.sources {
		for start := range words {
			for end := start + 1; end <= min(len(words), start+maxParts); end++ {
				key, ok := in.keyOf(pair, start, end)
				if !ok {
					break
				}
				if m := byKey[key]; m != nil {
					m.places = append(m.places, span{pair, start, end})
				}
			}
		}
	}
	members := slices.SortedFunc(maps.Values(byKey), func(a, b *member) int {
		return cmp.Or(len(b.places)-len(a.places), cmp.Compare(a.key, b.key))
	})
	members = slices.DeleteFunc(members, func(m *member) bool { return len(m.places) < minSightings })
	return members[:min(len(members), maxClassed)]
}

// contexts returns a vector of each word's surroundings and of the slots that it fills.
func (in *induction) contexts(members []*member) []space.Vector {
	counts, number := space.NewCounts(len(members)), map[string]int{}
	for i, m := range members {
		number[m.key] = i
		add := func(feature string, weight float64) { counts.Add(i, feature, weight) }
		for _, p := range spread(m.places, maxContexts) {
			for p.start > 0 && in.pairs[p.pair].Source[p.start-1].Part() {
				p.start-- // a head stands where its compound does
			}
			words := in.sources[p.pair]
			surroundings(words, p.start, p.end, add)
			for at := max(0, p.start-companyReach); at < min(len(words), p.end+companyReach); at++ {
				if at < p.start || at >= p.end {
					add(words[at].Key, companyWeight)
				}
			}
		}
	}
	for _, c := range in.candidates {
		for _, slot := range c.Slots {
			for _, f := range slot.Fillers {
				if i, ok := number[token.Fold(f.Source)]; ok {
					counts.Add(i, c.ID+slot.Variable, float64(f.Count))
				}
			}
		}
	}
	return space.Reduce(counts.PPMI(), dimensions)
}

// clusters returns the families of classes, each as the keys of its members. All are in the order of their commonest member.
func clusters(members []*member, levels [][]int) (families [][][]string) {
	keys, byFamily := make([][]string, len(members)), make([][][]string, len(members))
	for i, m := range members {
		keys[levels[0][i]] = append(keys[levels[0][i]], m.key)
	}
	for first, class := range keys {
		if family := levels[1][first]; len(class) >= minMembers {
			byFamily[family] = append(byFamily[family], class)
		}
	}
	return slices.DeleteFunc(byFamily, func(family [][]string) bool { return family == nil })
}

// tooFew reports whether a cluster carries on no class, and has too few words left to make a new one.
func (in *induction) tooFew(keys []string) bool {
	free := 0
	for _, key := range keys {
		if _, settled := in.classOf[key]; !settled {
			free++
		}
	}
	return free < minMembers && in.carriedOn(keys) == ""
}

// name declares the classes of a family and their parent, and notes the class of each member.
// A cluster that carries on a known class keeps its name and its place in the tree.
func (in *induction) name(family [][]string, classOf map[string]string) {
	in.tree.Add(lexicon.Feature{Value: inducedRoot, Type: featuretree.Class})
	if in.tree[inducedRoot].Type != featuretree.Class {
		return // the user has given the name another meaning
	}
	names, parent := make([]string, len(family)), ""
	for i, class := range family {
		if names[i] = in.carriedOn(class); in.tree.Under(names[i], inducedRoot) && in.tree[names[i]].Parent != inducedRoot {
			parent = cmp.Or(parent, in.tree[names[i]].Parent)
		}
	}
	if parent == "" && len(family) > 1 {
		parent = in.declareClass(family[0][0], family[1][0], inducedRoot)
	}
	for i, class := range family {
		if names[i] == "" {
			names[i] = in.declareClass(class[0], class[1], cmp.Or(parent, inducedRoot))
		}
		for _, key := range class {
			classOf[key] = names[i]
		}
	}
}

// carriedOn returns the class that more than half of a cluster's classed words have, or "". A class
// of the user's must also hold half of the whole cluster, since hand-written entries rely on it.
func (in *induction) carriedOn(keys []string) string {
	counts, classed := map[string]int{}, 0
	for _, key := range keys {
		if class := cmp.Or(in.classOf[key], in.earlier[key]); class != "" {
			counts[class]++
			classed++
		}
	}
	class := commonest(counts)
	if 2*counts[class] <= classed || 2*counts[class] < len(keys) && !in.tree.Under(class, inducedRoot) {
		return ""
	}
	return class
}

// declareClass names a class after two words. It returns "" if the name is one of the user's.
func (in *induction) declareClass(first, second, parent string) string {
	name := strings.TrimSuffix(first, phrase.Joint) + "-" + strings.TrimSuffix(second, phrase.Joint)
	if in.tree.Add(lexicon.Feature{Value: name, Type: featuretree.Class, Parent: parent}); !in.tree.Under(name, inducedRoot) {
		return ""
	}
	return name
}
