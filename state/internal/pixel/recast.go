package pixel

import (
	"encoding/binary"
	"math"
)

// recast converts colours between floats and the common normalized types, and reports whether that is the case.
func recast(dst, src Image) bool {
	if dst.swapBytes || src.swapBytes || dst.Kind != Color || src.Kind != Color {
		return false
	}
	dst.Encoding, src.Encoding = dst.asBytes(), src.asBytes()
	var convert func(to, from []byte, toStep, fromStep int)
	switch [2]element{src.element, dst.element} {
	case [2]element{unsigned8, float32Element}:
		convert = bytesToFloats
	case [2]element{float32Element, unsigned8}:
		convert = floatsToBytes
	case [2]element{float32Element, unsigned16}:
		convert = floatsToShorts
	default:
		return false
	}
	sources := sourcesOf(&dst.Encoding, &src.Encoding)
	var constants [2][4]byte
	binary.LittleEndian.PutUint32(constants[1][:], src.one())
	eachRow(&dst, &src, func(to, from []byte) {
		for i, channel := range dst.channels[:dst.count] {
			if sources[channel] == constant {
				convert(to[i*dst.size:], constants[channel/3][:], dst.Bytes, 0)
			} else {
				convert(to[i*dst.size:], from[sources[channel]*src.size:], dst.Bytes, src.Bytes)
			}
		}
	})
	return true
}

var byteFractions = func() (bits [256]uint32) {
	for i := range bits {
		bits[i] = math.Float32bits(float32(i) / 255)
	}
	return bits
}()

func bytesToFloats(to, from []byte, toStep, fromStep int) {
	for at, source := 0, 0; at < len(to); at, source = at+toStep, source+fromStep {
		binary.LittleEndian.PutUint32(to[at:], byteFractions[from[source]])
	}
}

func fractionAt(data []byte) float64 {
	return clamp(float64(math.Float32frombits(binary.LittleEndian.Uint32(data))), 0, 1)
}

func floatsToBytes(to, from []byte, toStep, fromStep int) {
	for at, source := 0, 0; at < len(to); at, source = at+toStep, source+fromStep {
		to[at] = byte(fractionAt(from[source:])*math.MaxUint8 + 0.5)
	}
}

func floatsToShorts(to, from []byte, toStep, fromStep int) {
	for at, source := 0, 0; at < len(to); at, source = at+toStep, source+fromStep {
		binary.LittleEndian.PutUint16(to[at:], uint16(fractionAt(from[source:])*math.MaxUint16+0.5))
	}
}
