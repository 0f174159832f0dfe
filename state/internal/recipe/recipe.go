// Package recipe is the format of program binaries.
//
// A binary holds what the program was linked from, and loading it links again. What a program finally becomes
// depends on the state of each draw, and the dear part of that is in the shader cache already. So a binary
// suits any device, and outlives the compiler that it was saved with.
package recipe

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// A Recipe is all that goes into linking a program.
type Recipe struct {
	Shaders []Shader
	// Attributes, FragData and FragDataIndex hold the locations that were bound to names.
	Attributes, FragData, FragDataIndex map[string]int
	FeedbackVaryings                    []string
	FeedbackSeparate, Separable         bool
}

// A Shader is GLSL source in pieces, or a specialized SPIR-V module.
type Shader struct {
	Stage   glsl.Stage
	Sources []string

	Module     string
	EntryPoint string
	// Constants holds pairs of a specialization constant's identifier and value.
	Constants [][2]uint32
}

// A binary is the magic, the version, the fields, and a CRC-32 of all those. Numbers are unsigned varints, and
// strings and lists start with their length.
const (
	magic   = "GALVANPB"
	version = 1
)

var errDamaged = errors.New("the program binary is damaged, or is not Galvan's")

// Encode returns the recipe as a program binary.
func (r *Recipe) Encode() []byte {
	w := writer(magic)
	w.number(version)
	w.number(len(r.Shaders))
	for _, shader := range r.Shaders {
		w.number(int(shader.Stage))
		w.texts(shader.Sources)
		w.text(shader.Module)
		w.text(shader.EntryPoint)
		w.number(len(shader.Constants))
		for _, constant := range shader.Constants {
			w.number(int(constant[0]))
			w.number(int(constant[1]))
		}
	}
	for _, bindings := range []map[string]int{r.Attributes, r.FragData, r.FragDataIndex} {
		w.number(len(bindings))
		for _, name := range slices.Sorted(maps.Keys(bindings)) {
			w.text(name)
			w.number(bindings[name])
		}
	}
	w.texts(r.FeedbackVaryings)
	w.flag(r.FeedbackSeparate)
	w.flag(r.Separable)
	return binary.LittleEndian.AppendUint32(w, crc32.ChecksumIEEE(w))
}

// Decode reads a program binary. The recipe shares no memory with data.
func Decode(data []byte) (*Recipe, error) {
	end := len(data) - crc32.Size
	if end < len(magic) || !bytes.HasPrefix(data, []byte(magic)) ||
		crc32.ChecksumIEEE(data[:end]) != binary.LittleEndian.Uint32(data[end:]) {
		return nil, errDamaged
	}
	in := reader{rest: data[len(magic):end]}
	if found := in.word(); found != version {
		return nil, fmt.Errorf("the program binary has format %d, and this Galvan reads format %d", found, version)
	}
	r := &Recipe{}
	for range in.length() {
		shader := Shader{Stage: glsl.Stage(in.below(glsl.StageCount)), Sources: in.texts(), Module: in.text(), EntryPoint: in.text()}
		for range in.length() {
			shader.Constants = append(shader.Constants, [2]uint32{in.word(), in.word()})
		}
		r.Shaders = append(r.Shaders, shader)
	}
	r.Attributes, r.FragData, r.FragDataIndex = in.bindings(), in.bindings(), in.bindings()
	r.FeedbackVaryings = in.texts()
	r.FeedbackSeparate, r.Separable = in.below(2) == 1, in.below(2) == 1
	if in.failed || len(in.rest) != 0 {
		return nil, errDamaged
	}
	return r, nil
}
