package recipe

import (
	"encoding/binary"
	"hash/crc32"
	"slices"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/google/go-cmp/cmp"
)

var sample = &Recipe{
	Shaders: []Shader{
		{Stage: glsl.Vertex, Sources: []string{"void main", "() {} // \xff"}},
		{Stage: glsl.Fragment, Module: "\x03\x02#\x07", EntryPoint: "main", Constants: [][2]uint32{{1, 0xffffffff}}},
	},
	Attributes: map[string]int{"b": 2, "a": 15}, FragData: map[string]int{"c": 0}, FragDataIndex: map[string]int{"c": 1},
	FeedbackVaryings: []string{"v"}, Separable: true,
}

// formatOne is the sample as users have stored it. It must always decode.
const formatOne = "GALVANPB\x01\x02" +
	"\x00\x02\x09void main\x0a() {} // \xff\x00\x00\x00" +
	"\x04\x00\x04\x03\x02#\x07\x04main\x01\x01\xff\xff\xff\xff\x0f" +
	"\x02\x01a\x0f\x01b\x02\x01\x01c\x00\x01\x01c\x01\x01\x01v\x00\x01"

func sealed(body string) []byte {
	return binary.LittleEndian.AppendUint32([]byte(body), crc32.ChecksumIEEE([]byte(body)))
}

func TestFormatOne(t *testing.T) {
	if diff := cmp.Diff(sealed(formatOne), sample.Encode()); diff != "" {
		t.Errorf("Encode:\n%s", diff)
	}
	got, err := Decode(sealed(formatOne))
	if diff := cmp.Diff(sample, got); diff != "" {
		t.Errorf("Decode: %v\n%s", err, diff)
	}
}

func TestDamageIsRefused(t *testing.T) {
	whole := sample.Encode()
	for i := range whole {
		flipped := slices.Clone(whole)
		flipped[i] ^= 0x10
		for _, data := range [][]byte{whole[:i], flipped, sealed(formatOne[:min(i, len(formatOne)-1)])} {
			if _, err := Decode(data); err == nil {
				t.Errorf("%q decodes", data)
			}
		}
	}
}

func TestLaterFormatIsNamed(t *testing.T) {
	if _, err := Decode(sealed("GALVANPB\x02")); err == nil || !strings.Contains(err.Error(), "format 2") {
		t.Errorf("got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(formatOne)
	f.Fuzz(func(t *testing.T, body string) {
		if first, err := Decode(sealed(body)); err == nil {
			second, err := Decode(first.Encode())
			if diff := cmp.Diff(first, second); diff != "" {
				t.Errorf("%v\n%s", err, diff)
			}
		}
	})
}
