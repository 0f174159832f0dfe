package spirv

import (
	"encoding/binary"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/google/go-cmp/cmp"
)

const sampleShader = `#version 460
layout(binding = 2) uniform sampler2DShadow depths;
layout(binding = 0) buffer Results { int results[]; };
layout(location = 0) in Surface { vec3 uv; flat int kind; } surface;
layout(location = 0) out vec4 color;
void main() {
	for (int i = 0; i < 3 && surface.kind > 0; i++) switch (i) { case 1: atomicMax(results[i], i); default: continue; }
	color = vec4(texture(depths, surface.uv), gl_FragCoord.xyz);
}`

func sampleModule(t testing.TB, order binary.AppendByteOrder) (data []byte) {
	t.Setenv("GALVAN_CACHE", "0")
	words, err := Compile(glsl.Fragment, sampleShader)
	if err != nil {
		t.Fatal(err)
	}
	for _, word := range words {
		data = order.AppendUint32(data, word)
	}
	return data
}

var sampleEntry = Specialization{Stage: glsl.Fragment, EntryPoint: "main"}

func TestRaiseTakesEitherByteOrder(t *testing.T) {
	var sources []string
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		raised, err := Raise(sampleModule(t, order), sampleEntry)
		if err != nil {
			t.Fatal(err)
		}
		sources = append(sources, raised.Source)
	}
	if diff := cmp.Diff(sources[0], sources[1]); diff != "" {
		t.Error(diff)
	}
}

func TestRaiseRefusesACutModule(t *testing.T) {
	data := sampleModule(t, binary.LittleEndian)
	for size := range data {
		if _, err := Raise(data[:size], sampleEntry); err == nil {
			t.Errorf("the first %d of %d bytes are accepted", size, len(data))
		}
	}
}

// TestRaiseTakesAnyDamage moves each word to where IDs, counts and opcodes are likely to mean something else.
func TestRaiseTakesAnyDamage(t *testing.T) {
	data, refused := sampleModule(t, binary.LittleEndian), 0
	for at := 0; at < len(data); at += 4 {
		word := binary.LittleEndian.Uint32(data[at:])
		for _, damaged := range []uint32{0, word + 1, word - 1, word + 2, word - 3, word ^ 16, word - 1<<16, 1<<32 - 1, word} {
			binary.LittleEndian.PutUint32(data[at:], damaged)
			if _, err := Raise(data, sampleEntry); err != nil {
				refused++
			}
		}
	}
	if refused < len(data)/4 {
		t.Errorf("only %d damaged modules were refused", refused)
	}
}

func FuzzRaise(f *testing.F) {
	f.Add(sampleModule(f, binary.LittleEndian))
	f.Fuzz(func(t *testing.T, data []byte) {
		if raised, err := Raise(data, sampleEntry); (raised == nil) == (err == nil) {
			t.Errorf("got %v and %v", raised, err)
		}
	})
}
