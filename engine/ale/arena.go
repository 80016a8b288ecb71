package ale

// maxBlock is the most nodes that an arena allocates at once. Larger blocks mean fewer
// allocations, but one surviving entry keeps its whole block alive.
const maxBlock = 1024

// arena builds many short lists out of few allocations. Lists under construction nest.
type arena[T any] struct {
	open  []T // the elements of the unfinished lists, innermost last
	block []T // finished lists, with room for more
}

func (a *arena[T]) push(v T) { a.open = append(a.open, v) }

// take finishes the list that began when mark elements were open. An empty list is nil.
func (a *arena[T]) take(mark int) []T {
	list := a.open[mark:]
	if len(list) == 0 {
		return nil
	}
	if len(list) > cap(a.block)-len(a.block) {
		a.block = make([]T, 0, max(len(list), min(2*cap(a.block), maxBlock)))
	}
	start := len(a.block)
	a.block, a.open = append(a.block, list...), a.open[:mark]
	return a.block[start:len(a.block):len(a.block)]
}

// drop abandons the unfinished lists.
func (a *arena[T]) drop() { a.open = a.open[:0] }
