package recipe

import (
	"encoding/binary"
	"math"
)

type writer []byte

func (w *writer) number(n int) { *w = binary.AppendUvarint(*w, uint64(uint32(n))) }

func (w *writer) flag(on bool) {
	if on {
		w.number(1)
	} else {
		w.number(0)
	}
}

func (w *writer) text(s string) {
	w.number(len(s))
	*w = append(*w, s...)
}

func (w *writer) texts(list []string) {
	w.number(len(list))
	for _, s := range list {
		w.text(s)
	}
}

// A reader gives zeros once it has failed.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) fail() uint32 {
	r.rest, r.failed = nil, true
	return 0
}

func (r *reader) word() uint32 {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 || n > math.MaxUint32 {
		return r.fail()
	}
	r.rest = r.rest[size:]
	return uint32(n)
}

func (r *reader) below(limit uint32) uint32 {
	if n := r.word(); n < limit {
		return n
	}
	return r.fail()
}

// length reads the length of something whose elements each take at least a byte.
func (r *reader) length() int {
	n := r.word()
	if uint64(n) > uint64(len(r.rest)) {
		n = r.fail()
	}
	return int(n)
}

func (r *reader) text() string {
	size := r.length()
	s := string(r.rest[:size])
	r.rest = r.rest[size:]
	return s
}

func (r *reader) texts() (list []string) {
	for range r.length() {
		list = append(list, r.text())
	}
	return list
}

// maxLocation is far above any location that can be bound.
const maxLocation = 256

func (r *reader) bindings() map[string]int {
	bindings := map[string]int{}
	for range r.length() {
		name := r.text()
		bindings[name] = int(r.below(maxLocation))
	}
	return bindings
}
