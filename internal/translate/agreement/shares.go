package agreement

// classes is how many kinds of controller are told apart. More fit a language with many cases,
// and each needs examples of its own.
const classes = 8

// free stands for the class of no controller.
const free = classes

// shares holds a count or a probability for each class, and for free.
type shares [classes + 1]float32

func (s *shares) sum() (sum float32) {
	for _, x := range s {
		sum += x
	}
	return sum
}

func (s *shares) dot(other *shares) (sum float32) {
	for class, x := range s {
		sum += x * other[class]
	}
	return sum
}

// add adds a multiple of other shares. Rounding cannot make a count negative.
func (s *shares) add(other *shares, times float32) {
	for class, x := range other {
		if s[class] += times * x; s[class] < 0 {
			s[class] = 0
		}
	}
}

// smoothed turns counts into a distribution, as if there were some more that follow a prior.
func (s *shares) smoothed(prior *shares, more float32) (smooth shares) {
	total := s.sum() + more
	for class, x := range s {
		smooth[class] = (x + more*prior[class]) / total
	}
	return smooth
}
