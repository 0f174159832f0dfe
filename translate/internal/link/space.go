package link

// locationSpace hands out runs of uniform locations or subroutine indices around those that are declared.
type locationSpace struct {
	limit int // of those declared
	taken []bool
	// firstFree is at or before the first number that is not taken.
	firstFree int
}

// take marks locations as used, and reports whether any already was.
func (s *locationSpace) take(first, count int) (clash bool) {
	for len(s.taken) < first+count {
		s.taken = append(s.taken, false)
	}
	for i := first; i < first+count; i++ {
		clash, s.taken[i] = clash || s.taken[i], true
	}
	return clash
}

// allocate takes the first free run of count numbers.
func (s *locationSpace) allocate(count int) int {
	for s.firstFree < len(s.taken) && s.taken[s.firstFree] {
		s.firstFree++
	}
	first := s.firstFree
	for i := first; i < min(first+count, len(s.taken)); i++ {
		if s.taken[i] {
			first = i + 1
		}
	}
	s.take(first, count)
	return first
}

// reserve takes the run that a layout qualifier declares (GLSL 4.60 sections 4.4.3 and 4.4.4).
func (l *linker) reserve(s *locationSpace, name string, first, count int) {
	if first+count > s.limit {
		l.errorf("the location or index of `%s' goes past the last, %d", name, s.limit-1)
	} else if s.take(first, count) {
		l.errorf("`%s' shares its location or index, %d, with another", name, first)
	}
}
