package lower

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/link"
)

// roomyLocations is how many locations may be used before cells are split. Every device has as many.
const roomyLocations = 15

// pack gives each wire the first room in a location of its class, the widest first.
func (c *connection) pack(split bool) {
	type location struct {
		class
		used int
	}
	var locations []location
	place := func(carried class, words int) piece {
		at := slices.IndexFunc(locations, func(l location) bool { return l.class == carried && l.used+words <= 4 })
		if at < 0 {
			at, locations = len(locations), append(locations, location{class: carried})
		}
		locations[at].used += words
		return piece{at, locations[at].used - words, words}
	}
	slices.SortStableFunc(c.wires, func(a, b *wire) int { return b.words - a.words })
	for _, w := range c.wires {
		w.pieces = nil
		if split && w.words == 3 {
			w.pieces = []piece{place(w.class, 1), place(w.class, 1), place(w.class, 1)}
		} else {
			w.pieces = []piece{place(w.class, w.words)}
		}
	}
	c.locations = len(locations)
}

// locations returns how many there are between two stages.
func (e *emission) locations() int { return cmp.Or(e.target.Locations, 32) }

// dropExcess cuts the wires that found no room, whose inputs then read zero. Linking bounds the user's varyings, but
// built-in ones come on top.
func (c *connection) dropExcess(locations int) {
	isExcess := func(w *wire) bool {
		return w != nil && slices.ContainsFunc(w.pieces, func(p piece) bool { return p.location >= locations })
	}
	for _, side := range []map[*link.Varying][]*wire{c.inputWires, c.backWires} {
		for _, wires := range side {
			for i := range wires {
				if isExcess(wires[i]) {
					wires[i] = nil
				}
			}
		}
	}
	c.wires = slices.DeleteFunc(c.wires, isExcess)
}
