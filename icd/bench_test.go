package icd

import (
	"strings"
	"testing"
)

// BenchmarkDraw times a small draw, driver included, with one kind of state changed before each.
func BenchmarkDraw(b *testing.B) {
	d := must(Open(Options{}))
	defer d.Close()
	r := rig{&testing.T{}, must(d.NewEncoder())}
	r.target(256, 256)
	textures := []*View{flat(r.picture(1, red)), flat(r.picture(1, green))}
	vertices := r.buffer(bytesOf[float32](0, 0, 0.02, 0, 0, 0.02))
	r.SetVertexAttributes([]VertexAttribute{{Format: RG32Float}})
	r.SetVertexBuffer(0, VertexBuffer{BufferRange: vertices.Whole(), Stride: 8})
	r.SetProgram(r.program(sources{
		Vertex: `layout(binding = 0) uniform V { vec2 place; }; layout(location = 0) in vec2 corner;
			void main() { gl_Position = vec4(place + corner, 0, 1); }`,
		Fragment: `layout(binding = 1) uniform F { int mode; vec4 tint; }; layout(binding = 2) uniform sampler2D t; layout(location = 0) out vec4 color;
			void main() {
				color = tint * texture(t, vec2(0));
				if (mode == 1) { ` + strings.Repeat("color = color.yzwx * color + color.zwxy;", 40) + ` }
			}`,
	}, Binding{Kind: Constants, Stages: 1 << Vertex, Size: 16}, Binding{Number: 1, Kind: Constants, Stages: 1 << Fragment, Size: 32},
		Binding{Number: 2, Kind: Texture, Stages: 1 << Fragment}))
	r.BindTexture(2, 0, textures[0], nil)
	values := make([]float32, 8)
	r.SetConstants(Vertex, bytesOf(values[:2]...))
	r.SetConstants(Fragment, bytesOf(values...))
	for _, c := range []struct {
		name   string
		change func(i int)
	}{
		{"nothing", func(int) {}},
		{"vertex-constants", func(i int) { values[0] = float32(i%64) / 64; r.SetConstants(Vertex, bytesOf(values[:2]...)) }},
		{"fragment-constants", func(i int) { values[0] = float32(i%64) / 64; r.SetConstants(Fragment, bytesOf(values...)) }},
		{"texture", func(i int) { r.BindTexture(2, 0, textures[i%2], nil) }},
		{"vertices", func(int) { r.WriteBuffer(vertices, 0, bytesOf(values[4:6]...)) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			r.Draw(cover)
			r.Finish()
			b.ResetTimer()
			for i := range b.N {
				c.change(i)
				r.Draw(cover)
			}
			r.Finish()
		})
	}
}
