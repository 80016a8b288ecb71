package container

// Names numbers strings densely from zero. The zero Names is empty.
type Names struct {
	Index Table
	Text  Array[byte]
	Ends  Array[uint32]
}

// Hash returns a hash of s that is the same in every run.
func Hash(s string) uint64 {
	const offset, prime = 14695981039346656037, 1099511628211 // FNV-1a
	hash := uint64(offset)
	for i := range len(s) {
		hash = (hash ^ uint64(s[i])) * prime
	}
	return hash
}

// Add returns the number of s, giving it the next one if it is new.
func (n *Names) Add(s string) int32 {
	for key := Hash(s); ; key++ {
		id, isNew := n.Index.Number(key)
		if isNew {
			n.Text = append(n.Text, s...)
			n.Ends = append(n.Ends, uint32(len(n.Text)))
		}
		if isNew || string(n.at(id)) == s {
			return id
		}
	}
}

// Find returns the number of s, or -1 if it has none.
func (n *Names) Find(s string) int32 {
	for key := Hash(s); ; key++ {
		if id := n.Index.Get(key); id < 0 || string(n.at(id)) == s {
			return id
		}
	}
}

// Name returns the string with the given number.
func (n *Names) Name(id int32) string { return string(n.at(id)) }

// Len returns how many strings there are.
func (n *Names) Len() int { return len(n.Ends) }

func (n *Names) at(id int32) []byte {
	if id == 0 {
		return n.Text[:n.Ends[0]]
	}
	return n.Text[n.Ends[id-1]:n.Ends[id]]
}
