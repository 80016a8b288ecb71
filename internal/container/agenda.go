package container

import "container/heap"

// This file is the priority queue of a greedy choice. Offers go in, and come out by their worth. Of
// two that are worth the same, the lower index comes first.

// Offer is a numbered thing, with what it was worth when it was added.
type Offer struct {
	Index int
	Worth float64
}

// Agenda holds offers. Its zero value is empty.
type Agenda struct{ offers offers }

// Len returns the number of offers.
func (a *Agenda) Len() int { return len(a.offers) }

// Add adds an offer.
func (a *Agenda) Add(index int, worth float64) { heap.Push(&a.offers, Offer{index, worth}) }

// Take removes the best offer and returns it. There must be one.
func (a *Agenda) Take() Offer {
	best, _ := heap.Pop(&a.offers).(Offer)
	return best
}

type offers []Offer

func (o offers) Len() int      { return len(o) }
func (o offers) Swap(i, j int) { o[i], o[j] = o[j], o[i] }
func (o offers) Less(i, j int) bool {
	return o[i].Worth > o[j].Worth || o[i].Worth == o[j].Worth && o[i].Index < o[j].Index
}

func (o *offers) Push(x any) {
	offer, _ := x.(Offer)
	*o = append(*o, offer)
}

func (o *offers) Pop() any {
	last := (*o)[len(*o)-1]
	*o = (*o)[:len(*o)-1]
	return last
}
