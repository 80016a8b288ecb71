package queue

import (
	"slices"
	"strings"
)

// index finds the entries, or the rows, of a draft by their content. Each of its lookups is built
// when it is first used. Items may be rewritten or removed after that, so every hit is checked.
type index[T comparable] struct {
	all       *[]T
	languages func(T) []string // sorted; none if the item was removed
	id        func(item T, languages ...string) string

	byID   lookup[T]
	bySide map[string]*lookup[T] // for each set of languages that candidates have had
}

// lookup finds items by key in a list that only grows.
type lookup[T comparable] struct {
	items map[string][]T
	done  int // how many of all the items it has seen
}

// get first files the items that are new under their keys, and then returns those under key.
func (l *lookup[T]) get(all []T, key string, keys func(T) []string) []T {
	if l.items == nil {
		l.items = map[string][]T{}
	}
	for ; l.done < len(all); l.done++ {
		for _, k := range keys(all[l.done]) {
			l.items[k] = append(l.items[k], all[l.done])
		}
	}
	return l.items[key]
}

// views returns all the languages and, if there are more than two, each two of them.
func views(languages []string) [][]string {
	all := [][]string{languages}
	if len(languages) <= 2 {
		return all
	}
	for i := range languages {
		for _, other := range languages[i+1:] {
			all = append(all, []string{languages[i], other})
		}
	}
	return all
}

// withID returns the items that have an ID in one of their views.
func (x *index[T]) withID(id string) []T {
	ids := func(item T) (ids []string) {
		for _, languages := range views(x.languages(item)) {
			if len(languages) > 0 {
				ids = append(ids, x.id(item, languages...))
			}
		}
		return ids
	}
	return slices.DeleteFunc(slices.Clone(x.byID.get(*x.all, id, ids)), func(item T) bool { return !slices.Contains(ids(item), id) })
}

// agreeing returns the items that have other languages than wanted has, share at least one with it,
// and say the same in all that they share.
func (x *index[T]) agreeing(wanted T) (found []T) {
	languages := x.languages(wanted)
	set := strings.Join(languages, " ")
	if x.bySide[set] == nil {
		if x.bySide == nil {
			x.bySide = map[string]*lookup[T]{}
		}
		x.bySide[set] = &lookup[T]{}
	}
	sides := func(item T) (ids []string) {
		if own := x.languages(item); !slices.Equal(own, languages) {
			for _, lang := range shared(own, languages) {
				ids = append(ids, x.id(item, lang))
			}
		}
		return ids
	}
	for _, lang := range languages {
		for _, item := range x.bySide[set].get(*x.all, x.id(wanted, lang), sides) {
			both := shared(x.languages(item), languages)
			if len(both) > 0 && x.id(item, both...) == x.id(wanted, both...) && !slices.Contains(found, item) {
				found = append(found, item)
			}
		}
	}
	return found
}

// shared returns the languages of a that b has too.
func shared(a, b []string) []string {
	return slices.DeleteFunc(slices.Clone(a), func(lang string) bool { return !slices.Contains(b, lang) })
}

// covers reports whether all of wanted are among languages.
func covers(languages, wanted []string) bool { return len(shared(wanted, languages)) == len(wanted) }
