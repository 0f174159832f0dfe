package icd

import (
	"strings"
	"testing"
)

func TestClearBecomesLoadOperation(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(2, 1)
		r.Clear(red.clear())
		r.Clear(blue.clear())
		r.usePainter(coverShader)
		r.SetViewports(nil, []Rect{{1, 0, 1 << 30, 1 << 30}})
		r.paint(green, cover)
		r.expectPixels(m, blue, green)
		r.expect("passes", r.Counters().Passes, uint64(1))
	})
}

func TestWindingIsSeenWithYUpwards(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(1, 1)
		r.usePainter(coverShader)
		r.SetRaster(Raster{Cull: CullBack})
		r.paint(green, cover)
		r.SetRaster(Raster{Cull: CullBack, FrontClockwise: true})
		r.paint(red, cover)
		r.expectPixels(m, green)
	})
}

func TestBlendMasksAndLogic(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(3, 1)
		r.Clear(red.clear())
		r.usePainter(coverShader)
		add := TargetBlend{Enable: true, SrcColor: FactorOne, DstColor: FactorOne, SrcAlpha: FactorOne, Write: MaskAll}
		for x, b := range []Blend{
			{Targets: [8]TargetBlend{add}},
			{Targets: [8]TargetBlend{{Write: MaskBlue}}},
			{Targets: [8]TargetBlend{{Write: MaskAll}}, Logic: true, LogicOp: LogicXor},
		} {
			r.SetBlend(&b)
			r.SetViewports(nil, []Rect{{x, 0, 1, 1}})
			r.paint(blue, cover)
		}
		r.expectPixels(m, rgba{255, 0, 255, 255}, rgba{255, 0, 255, 255}, rgba{255, 0, 255, 0})
	})
}

func TestStateOutlivesProgramsAndBatches(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(1, 1)
		r.SetBlend(&Blend{Targets: [8]TargetBlend{{Enable: true, SrcColor: FactorOne, DstColor: FactorOne, Write: MaskRed}}})
		r.SetConstants(Fragment, bytesOf(rgba{10, 10, 10, 10}.floats()))
		for i := range 4 {
			r.usePainter(coverShader)
			r.Draw(cover)
			if i == 1 {
				r.Flush()
			}
		}
		r.expectPixels(m, rgba{40})
	})
}

func TestDepthAndStencil(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m, z := r.image(RGBA8Unorm, 2, 1), r.image(D32FloatS8Uint, 2, 1)
		r.SetTargets(&Targets{Color: [8]*View{flat(m)}, Depth: flat(z), Stencil: flat(z), Width: 2, Height: 1})
		r.Clear(Clear{Depth: true, StencilMask: 0xff, Value: ClearValue{Depth: 1, Stencil: 0x33}})
		r.Clear(Clear{Depth: true, StencilMask: 0x0f, Value: ClearValue{Depth: 0.25, Stencil: 0xcc}, Scissored: true, Scissor: Rect{0, 0, 1, 1}})
		face := StencilFace{Pass: StencilIncrement, Compare: Always, WriteMask: 0xff}
		r.SetDepthStencil(DepthStencil{DepthTest: true, DepthWrite: true, DepthCompare: Less, StencilTest: true, Front: face, Back: face})
		r.usePainter(coverShader)
		r.paint(green, cover)
		r.expectPixels(m, black, green)
		r.expect("depth", valuesOf[float32](r.Download(plane(z, AspectDepth))), []float32{0.25, 0.5})
		r.expect("stencil", r.Download(plane(z, AspectStencil)), []byte{0x3c, 0x34})
	})
}

func TestTargetsWithHoles(t *testing.T) {
	onBothDevices(t, func(r rig) {
		a, b := r.image(RGBA8Unorm, 1, 1), r.image(R32Uint, 1, 1)
		r.SetTargets(&Targets{Color: [8]*View{1: flat(a), 3: flat(b)}, Width: 9, Height: 9})
		r.SetProgram(r.program(sources{Vertex: coverShader, Fragment: `
			layout(location = 1) out vec4 a; layout(location = 3) out uint b;
			void main() { a = vec4(1); b = 77; }`}))
		r.Draw(cover)
		r.Clear(Clear{Color: [8]ColorMask{1: MaskRed | MaskBlue}})
		r.expectPixels(a, green)
		r.expect("integer", valuesOf[uint32](r.Download(whole(b))), []uint32{77})
	})
}

func TestIndexedAndIndirectDraws(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(4, 1)
		r.usePoints(r.buffer(bytesOf(columns...)))
		indices := r.buffer([]byte{3, 2, 0})
		r.SetIndexBuffer(BufferRange{indices, 1, 2}, Index8)
		r.paint(red, Draw{Indexed: true, First: 1, Count: 50, Instances: 1})
		r.SetIndexBuffer(indices.Whole(), Index8)
		r.SetConstants(Fragment, bytesOf(green.floats()))
		arguments := r.buffer(bytesOf[uint32](1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1))
		r.DrawIndirect(Indirect{Indexed: true, Buffer: arguments, Count: 2, CountBuffer: arguments, CountOffset: 40})
		r.expectPixels(m, red, black, green, black)
	})
}

func TestMultiDrawNumbersItsDraws(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(4, 1)
		r.usePainter(`void main() { gl_Position = vec4(gl_DrawID * 0.5 - 0.75, 0, 0, 1); gl_PointSize = 1; }`)
		r.SetAssembly(Assembly{Topology: Points})
		r.SetConstants(Fragment, bytesOf(green.floats()))
		r.MultiDraw([]Draw{{Count: 1, Instances: 1}, {}, {Count: 1, Instances: 1}})
		r.expectPixels(m, green, black, green, black)
	})
}

func TestTessellation(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(1, 1)
		r.SetProgram(r.program(sources{
			Vertex:         `void main() {}`,
			TessControl:    `layout(vertices = 1) out; void main() { gl_TessLevelOuter = float[](1, 1, 1, 1); gl_TessLevelInner = float[](1, 1); }`,
			TessEvaluation: `layout(quads, ccw) in; void main() { gl_Position = vec4(gl_TessCoord.xy * 2 - 1, 0, 1); }`,
			Fragment:       paintShader,
		}, paintBinding))
		r.SetAssembly(Assembly{Topology: Patches, PatchSize: 3})
		r.SetRaster(Raster{Cull: CullBack})
		r.paint(green, cover)
		r.expectPixels(m, green)
	})
}

const invertShader = `layout(binding = 2) uniform sampler2D t; layout(location = 0) out vec4 color;
	void main() { color = vec4(1 - texelFetch(t, ivec2(gl_FragCoord) % textureSize(t, 0), 0).rgb, 1); }`

func (r rig) useInverter() {
	r.SetProgram(r.program(sources{Vertex: coverShader, Fragment: invertShader}, Binding{Number: 2, Kind: Texture, Stages: 1 << Fragment, Shape: Shape2D}))
}

func TestEmptyBindingsReadZero(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m, released := r.target(1, 1), r.picture(1, red)
		r.SetProgram(r.program(sources{Vertex: coverShader, Fragment: `
			layout(binding = 0) uniform U { vec4 u; }; layout(binding = 1) buffer S { vec4 s; };
			layout(binding = 2) uniform sampler2D t; layout(binding = 3) uniform samplerBuffer b;
			layout(location = 0) out vec4 color;
			void main() { color = vec4(1 - (u + s + texture(t, vec2(0)) + texelFetch(b, 0)).rgb, 1); }`},
			Binding{Number: 0, Kind: UniformBuffer, Stages: 1 << Fragment}, Binding{Number: 1, Kind: StorageBuffer, Stages: 1 << Fragment},
			Binding{Number: 2, Kind: Texture, Stages: 1 << Fragment, Shape: Shape2D}, Binding{Number: 3, Kind: TexelBuffer, Stages: 1 << Fragment}))
		r.BindTexture(2, 0, flat(released), nil)
		released.Release()
		r.Draw(cover)
		r.expectPixels(m, white)
	})
}

func TestComputeSeesEarlierDispatches(t *testing.T) {
	onBothDevices(t, func(r rig) {
		b := r.buffer(bytesOf[uint32](1, 1, 1, 3))
		m := must(r.device.NewImage(ImageDesc{Shape: Shape2D, Format: R32Uint, Storage: true}))
		r.SetProgram(r.program(sources{Compute: `
			layout(binding = 0) buffer S { uint n[]; }; layout(binding = 1, r32ui) uniform uimage2D m;
			void main() { n[3] *= 2; imageAtomicAdd(m, ivec2(0), n[3]); }`},
			Binding{Kind: StorageBuffer, Stages: 1 << Compute}, Binding{Number: 1, Kind: StorageImage, Stages: 1 << Compute}))
		r.BindBuffer(0, 0, b.Whole())
		r.BindImage(1, 0, flat(m))
		r.Dispatch(1, 1, 1)
		r.DispatchIndirect(r.buffer(bytesOf[uint32](1, 1, 1)), 0)
		r.expect("buffer", valuesOf[uint32](r.ReadBuffer(b.Whole())), []uint32{1, 1, 1, 12})
		r.expect("image", valuesOf[uint32](r.Download(whole(m))), []uint32{18})
	})
}

func TestSteadyDrawsDoNotAllocate(t *testing.T) {
	d := must(Open(Options{}))
	defer d.Close()
	r := rig{t, must(d.NewEncoder())}
	r.target(4, 1)
	b := r.buffer(bytesOf(columns...))
	r.usePoints(b)
	var colors [2][4]float32
	colors[1] = red.floats()
	frame := func() {
		r.Clear(blue.clear())
		for i := range 50 {
			r.WriteBuffer(b, 0, bytesOf(columns...))
			r.SetConstants(Fragment, bytesOf(colors[i%2:i%2+1]...))
			r.Draw(Draw{Count: 4, Instances: 1})
		}
		r.Finish()
	}
	for range 10 {
		frame()
	}
	r.expect("allocations in a frame", testing.AllocsPerRun(20, frame), 0.0)
}

func TestDepthClampOutlivesAChangeOfProgram(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(1, 1)
		r.SetRaster(Raster{DepthClamp: true})
		for _, c := range []rgba{red, green} {
			r.usePainter(strings.Replace(coverShader, "0.5", "5", 1))
			r.paint(c, cover)
		}
		r.expectPixels(m, green)
	})
}

func TestIndirectDrawAfterACountedOne(t *testing.T) {
	r := newRig(t, "")
	m, arguments := r.target(4, 1), r.buffer(bytesOf[uint32](1, 1, 0, 0))
	r.usePoints(r.buffer(bytesOf(columns...)))
	r.SetConstants(Fragment, bytesOf(green.floats()))
	r.DrawIndirect(Indirect{Buffer: arguments, Count: 1, CountBuffer: arguments, CountOffset: 8})
	r.DrawIndirect(Indirect{Buffer: arguments, Count: 1})
	r.expectPixels(m, green, black, black, black)
}

func TestDrawsWithNothingBetweenKeepTheirOrder(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(4, 1)
		r.usePoints(r.buffer(bytesOf(columns...)))
		r.SetIndexBuffer(r.buffer(bytesOf[uint16](0)).Whole(), Index16)
		r.paint(red, Draw{Count: 1, Instances: 1})
		r.paint(red, Draw{First: 3, Count: 1, Instances: 1})
		r.paint(red, Draw{Indexed: true, Count: 1, BaseVertex: 1, Instances: 1})
		r.paint(red, Draw{Indexed: true, Count: 1, BaseVertex: 2, Instances: 1})
		r.paint(green, Draw{First: 3, Count: 1, Instances: 1})
		r.expectPixels(m, red, red, red, green)
	})
}
