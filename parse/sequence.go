package parse

// sequence is a list of ids or line numbers. It takes no memory while they count up by
// one, as they do in nearly every file.
type sequence struct {
	first, n int
	// all is nil while the sequence is consecutive.
	all []int
}

func (s *sequence) add(v int) {
	if s.all == nil && v == s.first+s.n {
		s.n++
		return
	}
	s.addOutOfStep(v)
}

func (s *sequence) addOutOfStep(v int) {
	if s.n == 0 {
		s.first, s.n = v, 1
		return
	}
	s.all = append(s.slice(), v)
	s.n++
}

func (s *sequence) at(i int) int {
	if s.all == nil {
		return s.first + i
	}
	return s.all[i]
}

func (s *sequence) slice() []int {
	if s.all != nil {
		return s.all[:s.n]
	}
	all := make([]int, s.n)
	for i := range all {
		all[i] = s.first + i
	}
	return all
}

func (s *sequence) extend(other sequence) {
	switch {
	case other.n == 0:
	case s.n == 0:
		*s = other
	case s.all == nil && other.all == nil && other.first == s.first+s.n:
		s.n += other.n
	default:
		s.all = append(s.slice(), other.slice()...)
		s.n += other.n
	}
}
