package pixel

import "math"

// Map names a pixel map, in the order of their enums from PIXEL_MAP_I_TO_I (table 8.3).
type Map uint8

// The maps. Those for green, blue and alpha follow the ones for red.
const (
	IndexToIndex Map = iota
	StencilToStencil
	IndexToRed
	RedToRed = IndexToRed + 4
	MapCount = RedToRed + 4
)

// Transfer holds the pixel transfer modes (8.4.3). A copy shares the maps, which are replaced and never changed.
type Transfer struct {
	Scale, Bias             [4]float32
	DepthScale, DepthBias   float32
	IndexShift, IndexOffset int
	MapColor, MapStencil    bool
	Maps                    [MapCount][]float32
}

// NewTransfer gives the initial modes, which change nothing.
func NewTransfer() Transfer {
	t := Transfer{Scale: [4]float32{1, 1, 1, 1}, DepthScale: 1}
	initial := []float32{0}
	for i := range t.Maps {
		t.Maps[i] = initial
	}
	return t
}

// Affects reports whether the modes change groups of the kind. A nil Transfer changes none.
func (t *Transfer) Affects(kind Kind) bool {
	if t == nil {
		return false
	}
	switch kind {
	case Color:
		return t.MapColor || t.Scale != [4]float32{1, 1, 1, 1} || t.Bias != [4]float32{}
	case Index:
		return true
	case Depth:
		return t.DepthScale != 1 || t.DepthBias != 0
	case Stencil:
		return t.MapStencil || t.IndexShift != 0 || t.IndexOffset != 0
	case DepthStencil:
		return t.Affects(Depth) || t.Affects(Stencil)
	}
	return false
}

// Apply runs the operations of 8.4.5 on groups of a kind. Colour indices become colours.
func (t *Transfer) Apply(kind Kind, groups []Group) {
	for i := range groups {
		g := &groups[i]
		switch kind {
		case Color:
			t.transferColor(g)
		case Depth:
			g[0] = g[0]*float64(t.DepthScale) + float64(t.DepthBias)
		case Index:
			index := indexBits(t.shift(g[0]) + 0.5)
			for channel := range g {
				g[channel] = t.lookUp(IndexToRed+Map(channel), index)
			}
		case Stencil:
			g[0] = t.shift(g[0])
			if t.MapStencil {
				g[0] = t.lookUp(StencilToStencil, indexBits(g[0]))
			}
		}
	}
}

func (t *Transfer) transferColor(g *Group) {
	for channel := range g {
		g[channel] = g[channel]*float64(t.Scale[channel]) + float64(t.Bias[channel])
		if t.MapColor {
			table := t.Maps[RedToRed+Map(channel)]
			g[channel] = float64(table[int(clamp(g[channel], 0, 1)*float64(len(table)-1)+0.5)])
		}
	}
}

func (t *Transfer) shift(index float64) float64 {
	if t.IndexShift != 0 {
		index = math.Floor(math.Ldexp(index, t.IndexShift))
	}
	return index + float64(t.IndexOffset)
}

func (t *Transfer) lookUp(m Map, index uint32) float64 {
	return float64(t.Maps[m][index&uint32(len(t.Maps[m])-1)])
}
