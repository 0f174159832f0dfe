package commands

import (
	"math"
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Steady frames on a device that hides static buffers from the host, as a discrete GPU does, and lacks what GPUs may.

func discreteDevice(t *testing.T, lacking ...string) *icd.Device {
	return ownDevice(t, icd.Options{Disable: append(lacking, "unified-memory", "general-layout", "host-conversions")})
}

// A cost is the work of some frames.
type cost struct{ Waits, Submits, Passes, Conversions uint64 }

// costOf runs a frame twice to fill the caches, and gives the cost of three more.
func costOf(c *Context, frame func()) cost {
	for range 2 {
		frame()
		c.glFinish()
	}
	c.glClear(gl.COLOR_BUFFER_BIT)
	before := c.Counters()
	for range 3 {
		frame()
	}
	c.flushWaiting()
	after := c.Counters()
	return cost{after.Waits - before.Waits, after.Submits - before.Submits, after.Passes - before.Passes, after.Conversions - before.Conversions}
}

func offsetOf(bytes int) model.Pointer { return model.Pointer{Address: uintptr(bytes)} }

// leftHalf is the corners of a quad over the left of two pixels, after one that no draw uses.
func leftHalf[T model.Number](one T) []T {
	return []T{one, one, -one, -one, 0, -one, 0, one, -one, one}
}

// rewriteOnDevice has the device write the buffer at a target again, with the contents that it has now.
func rewriteOnDevice(c *Context, target gl.Enum) func() {
	b, spare := c.boundBuffer(target), c.Share.Buffers.Reserve()
	c.glBindBuffer(gl.COPY_WRITE_BUFFER, spare)
	c.glBufferData(gl.COPY_WRITE_BUFFER, b.Size, model.Pointer{}, gl.STATIC_COPY)
	c.glCopyNamedBufferSubData(b.Name, spare, 0, 0, b.Size)
	return func() { c.glCopyNamedBufferSubData(spare, b.Name, 0, 0, b.Size) }
}

func TestSteadyDrawsDoNotWait(t *testing.T) {
	device := discreteDevice(t, "index8", "list-restart", "vertex-divisor", "provoking-vertex")
	indices := func(c *Context, values ...uint16) { fillBuffer(c, gl.ELEMENT_ARRAY_BUFFER, lend(t, values...)) }
	elements := func(c *Context, mode gl.Enum, values ...uint16) func() {
		indices(c, values...)
		return func() { c.glDrawElements(mode, len(values), gl.UNSIGNED_SHORT, offsetOf(0)) }
	}
	positions := func(c *Context, kind gl.Enum, stride, offset int, data model.Pointer) {
		fillBuffer(c, gl.ARRAY_BUFFER, data)
		c.glVertexPointer(2, kind, stride, offsetOf(offset))
	}
	clientPositions := func(c *Context) {
		c.glBindBuffer(gl.ARRAY_BUFFER, 0)
		c.glVertexPointer(2, gl.FLOAT, 0, lend(t, leftHalf[float32](1)...))
	}
	restartAt := func(c *Context, index uint32) {
		c.glEnable(gl.PRIMITIVE_RESTART)
		c.glPrimitiveRestartIndex(index)
	}
	both := func(first, second func()) func() { return func() { first(); second() } }
	fan := func(c *Context) func() { return func() { c.glDrawArrays(gl.TRIANGLE_FAN, 1, 4) } }
	besideDoubles := func(c *Context) func() {
		positions(c, gl.DOUBLE, 0, 8, lend(t, slices.Concat(model.BytesOf([]uint16{1, 2, 3, 4}), model.BytesOf(leftHalf[float64](1)))...))
		c.glBindBuffer(gl.ELEMENT_ARRAY_BUFFER, c.boundBuffer(gl.ARRAY_BUFFER).Name)
		return func() { c.glDrawElements(gl.QUADS, 4, gl.UNSIGNED_SHORT, offsetOf(0)) }
	}
	quadsIndirect := func(c *Context) func() {
		indices(c, 0, 1, 2, 3, 4)
		fillBuffer(c, gl.DRAW_INDIRECT_BUFFER, lend[uint32](t, 3, 1, 0, 0, 0, 4, 1, 0, 1, 0))
		return func() { c.glMultiDrawElementsIndirect(gl.QUADS, gl.UNSIGNED_SHORT, offsetOf(0), 2, 0) }
	}
	cached, changing := cost{Passes: 1}, cost{Passes: 1, Conversions: 3}
	// A copy to a buffer that the pass has read ends it.
	rewritten := cost{Passes: 3, Conversions: 3}
	for name, test := range map[string]struct {
		want  cost
		frame func(c *Context) func()
	}{
		"quads":     {cached, func(c *Context) func() { return elements(c, gl.QUADS, 1, 2, 3, 4) }},
		"a polygon": {cached, func(c *Context) func() { return elements(c, gl.POLYGON, 1, 2, 3, 4) }},
		"flat shading": {cached, func(c *Context) func() {
			c.glShadeModel(gl.FLAT)
			return elements(c, gl.TRIANGLE_STRIP, 1, 2, 4, 3)
		}},
		"a restart index in a list": {cached, func(c *Context) func() {
			restartAt(c, math.MaxUint16)
			return elements(c, gl.TRIANGLES, 0, 2, math.MaxUint16, 1, 2, 3, 1, 3, 4)
		}},
		"a restart index of its own": {cached, func(c *Context) func() {
			restartAt(c, 7)
			return elements(c, gl.TRIANGLE_STRIP, 0, 2, 7, 1, 2, 4, 3)
		}},
		"8-bit indices": {cached, func(c *Context) func() {
			fillBuffer(c, gl.ELEMENT_ARRAY_BUFFER, lend[uint8](t, 0, 1, 2, 3, 4))
			return func() { c.glDrawElements(gl.TRIANGLE_FAN, 4, gl.UNSIGNED_BYTE, offsetOf(1)) }
		}},
		"doubles": {cached, func(c *Context) func() {
			positions(c, gl.DOUBLE, 0, 0, lend(t, leftHalf[float64](1)...))
			return fan(c)
		}},
		"fixed point": {cached, func(c *Context) func() {
			fillBuffer(c, gl.ARRAY_BUFFER, lend(t, leftHalf[int32](1<<16)...))
			c.glVertexAttribPointer(0, 2, gl.FIXED, false, 0, offsetOf(0))
			c.glEnableVertexAttribArray(0)
			return elements(c, gl.TRIANGLE_FAN, 1, 2, 3, 4)
		}},
		"an unaligned array": {cached, func(c *Context) func() {
			positions(c, gl.FLOAT, 0, 1, lend(t, append([]byte{0}, model.BytesOf(leftHalf[float32](1))...)...))
			return fan(c)
		}},
		"indices beside doubles": {cached, besideDoubles},
		"a list of indices beside doubles": {cached, func(c *Context) func() {
			besideDoubles(c)
			c.glNewList(1, gl.COMPILE)
			c.compileDrawElements(gl.QUADS, 4, gl.UNSIGNED_SHORT, offsetOf(0))
			c.glEndList()
			return func() { c.glCallList(1) }
		}},
		"a divisor": {cached, func(c *Context) func() {
			fillBuffer(c, gl.ARRAY_BUFFER, lend[uint32](t, frameBlank, frameBlank, frameWhite, frameBlank))
			c.glUseProgram(linkShaders(t, c, compiledShader(c, gl.VERTEX_SHADER,
				"#version 330 compatibility\nlayout(location = 1) in vec4 color; void main() { gl_Position = gl_Vertex; gl_FrontColor = color; }")))
			c.glEnableVertexAttribArray(1)
			c.glVertexAttribPointer(1, 4, gl.UNSIGNED_BYTE, true, 0, offsetOf(0))
			c.glVertexAttribDivisor(1, 2)
			return func() { c.glDrawArraysInstancedBaseInstance(gl.TRIANGLE_FAN, 1, 4, 4, 1) }
		}},
		"client arrays": {cached, func(c *Context) func() {
			clientPositions(c)
			return elements(c, gl.TRIANGLE_FAN, 1, 2, 3, 4)
		}},
		"client arrays with indices that the host changes": {cached, func(c *Context) func() {
			clientPositions(c)
			draw, frames := elements(c, gl.TRIANGLE_FAN, 0, 0, 0, 0), uint16(0)
			return func() {
				frames++
				c.glBufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, 8, lend(t, pick(frames < 5, []uint16{1, 1, 1, 1}, []uint16{1, 2, 3, 4})...))
				draw()
			}
		}},
		"quads that the host changes": {changing, func(c *Context) func() {
			draw, frames := elements(c, gl.QUADS, 0, 0, 0, 0), uint16(0)
			return func() {
				frames++
				c.glBufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, 8, lend(t, pick(frames < 5, []uint16{1, 1, 1, 1}, []uint16{1, 2, 3, 4})...))
				draw()
			}
		}},
		"doubles that the device writes": {changing, func(c *Context) func() {
			positions(c, gl.DOUBLE, 0, 0, lend(t, leftHalf[float64](1)...))
			return both(rewriteOnDevice(c, gl.ARRAY_BUFFER), fan(c))
		}},
		"array elements": {cached, func(c *Context) func() {
			return func() {
				c.glBegin(gl.QUADS)
				for i := range 4 {
					c.glArrayElement(1 + i)
				}
				c.glEnd()
			}
		}},
		"indirect doubles": {cached, func(c *Context) func() {
			positions(c, gl.DOUBLE, 0, 0, lend(t, leftHalf[float64](1)...))
			fillBuffer(c, gl.DRAW_INDIRECT_BUFFER, lend[uint32](t, 4, 1, 1, 0))
			return func() { c.glDrawArraysIndirect(gl.TRIANGLE_FAN, offsetOf(0)) }
		}},
		"indirect quads": {cached, quadsIndirect},
		"indirect quads that the device writes": {changing, func(c *Context) func() {
			draw := quadsIndirect(c)
			return both(rewriteOnDevice(c, gl.DRAW_INDIRECT_BUFFER), draw)
		}},
		"an indirect polygon without indices": {changing, func(c *Context) func() {
			fillBuffer(c, gl.DRAW_INDIRECT_BUFFER, lend[uint32](t, 4, 1, 1, 0))
			return both(rewriteOnDevice(c, gl.DRAW_INDIRECT_BUFFER), func() { c.glDrawArraysIndirect(gl.POLYGON, offsetOf(0)) })
		}},
		"quads whose indices a draw has read": {rewritten, func(c *Context) func() {
			draw := elements(c, gl.QUADS, 1, 2, 3, 4)
			rewrite := rewriteOnDevice(c, gl.ELEMENT_ARRAY_BUFFER)
			return both(rewrite, both(draw, func() { c.glDrawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, offsetOf(0)) }))
		}},
	} {
		t.Run(name, func(t *testing.T) {
			c, _ := withWindow(t, contextOn(t, device, Options{}), 2, 1, 0)
			c.glEnableClientState(gl.VERTEX_ARRAY)
			positions(c, gl.FLOAT, 0, 0, lend(t, leftHalf[float32](1)...))
			wantEqual(t, "the cost", costOf(c, test.frame(c)), test.want)
			wantFrame(t, c, "the picture", frameWhite, frameBlank)
		})
	}
}

func TestConversionsCostWhatIsDrawn(t *testing.T) {
	for name, device := range map[string]*icd.Device{"a GPU": discreteDevice(t), "a CPU": ownDevice(t, icd.Options{})} {
		t.Run(name, func(t *testing.T) {
			c, _ := withWindow(t, contextOn(t, device, Options{}), 2, 1, 0)
			c.glEnableClientState(gl.VERTEX_ARRAY)
			const meshes, meshBytes = 400, 80
			mesh := lend(t, leftHalf[float64](1)...)
			fillBuffer(c, gl.ARRAY_BUFFER, lend(t, slices.Repeat(leftHalf[float64](1), meshes)...))
			fillBuffer(c, gl.ELEMENT_ARRAY_BUFFER, lend[uint16](t, 1, 2, 3, 4))
			draw := func(i int) {
				c.glVertexPointer(2, gl.DOUBLE, 0, offsetOf(i*meshBytes))
				c.glDrawElements(gl.TRIANGLE_FAN, 4, gl.UNSIGNED_SHORT, offsetOf(0))
			}
			for i := range meshes {
				draw(i)
			}
			wantEqual(t, "conversions for all the meshes of a static buffer", c.Counters().Conversions, 1)
			wantFrame(t, c, "static meshes", frameWhite, frameBlank)

			c.glBufferData(gl.ARRAY_BUFFER, meshes*meshBytes, model.Pointer{}, gl.STREAM_DRAW)
			next := 0
			streamed := costOf(c, func() {
				c.glBufferSubData(gl.ARRAY_BUFFER, next*meshBytes, meshBytes, mesh)
				draw(next)
				next++
			})
			wantEqual(t, "the cost of streamed meshes", streamed, cost{Passes: 1})
			wantFrame(t, c, "streamed meshes", frameWhite, frameBlank)
		})
	}
}

// A shader's stores change a buffer behind its conversions.
func TestStoresReachConversions(t *testing.T) {
	c, _ := withWindow(t, contextOn(t, discreteDevice(t), Options{}), 2, 1, 0)
	c.glEnableClientState(gl.VERTEX_ARRAY)
	fillBuffer(c, gl.ARRAY_BUFFER, lend[float32](t, -1, -1, -1, 1, 0, 1, 0, -1, 1, -1, 1, 1))
	c.glVertexPointer(2, gl.FLOAT, 0, offsetOf(0))
	fillBuffer(c, gl.ELEMENT_ARRAY_BUFFER, lend[uint32](t, 0, 1, 2, 3))
	c.glBindBufferBase(gl.SHADER_STORAGE_BUFFER, 0, c.Arrays.Bound.Elements.Name)
	mirror := computeProgram(t, c, "layout(binding = 0) buffer B { uvec2 far; }; void main() { far ^= 4u; }")
	for i := range 3 {
		c.glClear(gl.COLOR_BUFFER_BIT)
		c.glDrawElements(gl.QUADS, 4, gl.UNSIGNED_INT, offsetOf(0))
		wantFrame(t, c, "the quad", pick(i%2 == 0, frameWhite, frameBlank), pick(i%2 == 1, frameWhite, frameBlank))
		c.glUseProgram(mirror)
		c.glDispatchCompute(1, 1, 1)
		c.glUseProgram(0)
	}
}

// A mapping changes a buffer behind both its mirror and its conversions.
func TestMappingsReachConversions(t *testing.T) {
	withAndWithout(t, []string{"unified-memory"}, func(t *testing.T, c *Context) {
		withWindow(t, c, 2, 1, 0)
		c.glEnableClientState(gl.VERTEX_ARRAY)
		corners := lend[float32](t, -1, -1, 0, -1, 0, 1, -1, 1, 1, -1, 1, 1)
		for _, inBuffer := range []bool{false, true} {
			c.glVertexPointer(2, gl.FLOAT, 0, corners)
			if inBuffer {
				fillBuffer(c, gl.ARRAY_BUFFER, corners)
				c.glVertexPointer(2, gl.FLOAT, 0, offsetOf(0))
			}
			fillBuffer(c, gl.ELEMENT_ARRAY_BUFFER, lend(t, make([]uint8, 2000)...))
			for i, access := range []gl.Bitfield{0, gl.MAP_INVALIDATE_RANGE_BIT, gl.MAP_INVALIDATE_RANGE_BIT | gl.MAP_FLUSH_EXPLICIT_BIT, 0} {
				c.glMapBufferRange(gl.ELEMENT_ARRAY_BUFFER, 4, 4, gl.MAP_WRITE_BIT|access)
				copy(c.Arrays.Bound.Elements.Mapping.Data, [][]byte{{0, 1, 2, 3}, {1, 4, 5, 2}}[i%2])
				if access&gl.MAP_FLUSH_EXPLICIT_BIT != 0 {
					c.glFlushMappedBufferRange(gl.ELEMENT_ARRAY_BUFFER, 0, 4)
				}
				c.glUnmapBuffer(gl.ELEMENT_ARRAY_BUFFER)
				c.glClear(gl.COLOR_BUFFER_BIT)
				c.glDrawElements(gl.QUADS, 2000, gl.UNSIGNED_BYTE, offsetOf(0))
				wantFrame(t, c, "the quad", pick(i%2 == 0, frameWhite, frameBlank), pick(i%2 == 1, frameWhite, frameBlank))
			}
		}
	})
}

// countSamples makes a query of drawing so many rectangles over the left pixel, each in a pass of its own if apart.
func countSamples(c *Context, rectangles int, apart bool) gl.Name {
	name := c.Queries.Names.Reserve()
	c.glColorMask(false, false, false, false)
	c.glBeginQuery(gl.SAMPLES_PASSED, name)
	c.rect(3, 3, 4, 4)
	for range rectangles {
		if apart {
			c.glCopyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 0, 0, 1, 1, 0)
		}
		c.rect(-1, -1, 0, 1)
	}
	c.flushWaiting()
	c.glEndQuery(gl.SAMPLES_PASSED)
	c.glColorMask(true, true, true, true)
	return name
}

func TestConditionsDoNotWait(t *testing.T) {
	c, _ := withWindow(t, contextOn(t, discreteDevice(t), Options{}), 2, 1, 0)
	source := boundFrame(c)
	attachStorage(c, gl.COLOR_ATTACHMENT0, gl.RGBA8, 2, 0)
	c.glClearColor(1, 1, 1, 1)
	c.glClear(gl.COLOR_BUFFER_BIT)
	c.glBindFramebuffer(gl.FRAMEBUFFER, 0)
	for name, command := range map[string]func(){
		"a draw":  func() { c.rect(-1, -1, 1, 1) },
		"a clear": func() { c.glClear(gl.COLOR_BUFFER_BIT) },
		"masked clears": func() {
			for _, red := range []bool{true, false} {
				c.glColorMask(red, !red, !red, !red)
				c.glClear(gl.COLOR_BUFFER_BIT)
			}
		},
		"a blit": func() { c.glBlitNamedFramebuffer(source, 0, 0, 0, 2, 1, 0, 0, 2, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST) },
	} {
		for i := range 8 {
			passes, inverted, apart := i&1 != 0, i&2 != 0, i&4 != 0
			c.glClearBufferfv(gl.COLOR, 0, make([]uint32, 4))
			before := c.Counters()
			c.glBeginConditionalRender(countSamples(c, pick(passes, 2, 0), apart), pick[gl.Enum](inverted, gl.QUERY_WAIT_INVERTED, gl.QUERY_WAIT))
			command()
			c.flushWaiting()
			c.glEndConditionalRender()
			c.glColorMask(true, true, true, true)
			wantEqual(t, "submissions for "+name, c.Counters().Submits, before.Submits)
			want := pick(passes != inverted, frameWhite, frameBlank)
			wantFrame(t, c, name, want, want)
		}
	}
}

func TestConditionsShareOneEndOfThePass(t *testing.T) {
	c, _ := withWindow(t, contextOn(t, discreteDevice(t), Options{}), 2, 1, 0)
	got := costOf(c, func() {
		for i, query := range []gl.Name{countSamples(c, 1, false), countSamples(c, 0, false)} {
			c.glBeginConditionalRender(query, gl.QUERY_NO_WAIT)
			c.rect(float32(i)-1, -1, float32(i), 1)
			c.flushWaiting()
			c.glEndConditionalRender()
		}
	})
	wantEqual(t, "the cost", got, cost{Passes: 4})
	wantFrame(t, c, "the picture", frameWhite, frameBlank)
}

func TestAConditionOutlivesItsBatch(t *testing.T) {
	withAndWithout(t, []string{"conditions"}, func(t *testing.T, c *Context) {
		withWindow(t, c, 2, 1, 0)
		c.glBeginConditionalRender(countSamples(c, 1, false), gl.QUERY_WAIT)
		for range 4 {
			c.glFinish()
			countSamples(c, 0, false)
		}
		c.glFinish()
		c.rect(-1, -1, 0, 1)
		wantFrame(t, c, "the picture", frameWhite, frameBlank)
	})
}

func TestQueryBuffersDoNotWait(t *testing.T) {
	c, _ := withWindow(t, contextOn(t, discreteDevice(t), Options{}), 2, 1, 0)
	results, elapsed := bufferOf(c, slices.Repeat([]int32{-1}, 9)), c.Queries.Names.Reserve()
	c.glBeginQuery(gl.TIME_ELAPSED, elapsed)
	one, three := countSamples(c, 1, false), countSamples(c, 3, true)
	c.glEndQuery(gl.TIME_ELAPSED)
	c.glGetQueryBufferObjectui64v(elapsed, results, gl.QUERY_RESULT, 0)
	c.glGetQueryBufferObjectuiv(one, results, gl.QUERY_RESULT, 8)
	c.glGetQueryBufferObjecti64v(three, results, gl.QUERY_RESULT_NO_WAIT, 12)
	c.glGetQueryBufferObjectiv(three, results, gl.QUERY_RESULT_AVAILABLE, 20)
	c.glGetQueryBufferObjectiv(three, results, gl.QUERY_RESULT, 25)
	c.DeviceTime()
	wantEqual(t, "submissions", c.Counters().Submits, 0)
	got := wordsOf(c, results, 9)
	time, _ := c.QueryResult(c.Queries.Names.Get(elapsed), true)
	wantEqual(t, "the results", got, []int32{int32(time), int32(time >> 32), 1, 3, 0, 1, 3<<8 | 0xff, -1 << 8, -1})
}

func TestTheClockIsThatOfTimestamps(t *testing.T) {
	withAndWithout(t, []string{"calibrated-clock"}, func(t *testing.T, c *Context) {
		name, before := c.Queries.Names.Reserve(), c.DeviceTime()
		c.glQueryCounter(name, gl.TIMESTAMP)
		stamp, _ := c.QueryResult(c.Queries.Names.Get(name), true)
		if times := []uint64{before, stamp, c.DeviceTime()}; !slices.IsSorted(times) {
			t.Errorf("the clock, a timestamp and the clock again are %v", times)
		}
	})
}

func TestPixelBuffersDoNotWait(t *testing.T) {
	c, _ := withWindow(t, contextOn(t, discreteDevice(t), Options{}), 2, 2, 0)
	drawColors(t, c, 2, frameRed, frameGreen, frameBlue, 0x10203040)
	c.glClearDepth(0.25)
	c.glClearStencil(7)
	c.glClear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
	c.glTexImage2D(gl.TEXTURE_1D_ARRAY, 0, gl.RG8, 2, 2, 0, gl.RG, gl.UNSIGNED_BYTE, lend[byte](t, 1, 2, 3, 4, 5, 6, 7, 8))
	c.glCompressedTexImage2D(gl.TEXTURE_2D, 0, gl.COMPRESSED_RED_RGTC1, 4, 4, 0, 8, lend[byte](t, 1, 2, 3, 4, 5, 6, 7, 8))
	c.glPixelStorei(gl.PACK_ROW_LENGTH, 3)
	for name, read := range map[string]func(to model.Pointer){
		"colours":           func(to model.Pointer) { c.glReadPixels(0, 0, 2, 2, gl.RGB, gl.UNSIGNED_BYTE, to) },
		"past the edges":    func(to model.Pointer) { c.glReadPixels(-1, 1, 3, 2, gl.RGBA, gl.UNSIGNED_BYTE, to) },
		"luminance":         func(to model.Pointer) { c.glReadPixels(0, 0, 2, 2, gl.LUMINANCE, gl.UNSIGNED_BYTE, to) },
		"depth and stencil": func(to model.Pointer) { c.glReadPixels(0, 0, 2, 2, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, to) },
		"a texture":         func(to model.Pointer) { c.glGetTexImage(gl.TEXTURE_1D_ARRAY, 0, gl.BGR, gl.UNSIGNED_SHORT, to) },
		"blocks":            func(to model.Pointer) { c.glGetCompressedTexImage(gl.TEXTURE_2D, 0, to) },
	} {
		want := slices.Repeat([]int32{0x55555555}, 12)
		buffer := bufferOf(c, want)
		read(lend(t, want[1:]...))
		c.glBindBuffer(gl.PIXEL_PACK_BUFFER, buffer)
		before := c.Counters()
		read(offsetOf(4))
		c.glBindBuffer(gl.PIXEL_PACK_BUFFER, 0)
		wantEqual(t, "submissions for "+name, c.Counters().Submits, before.Submits)
		wantEqual(t, name, wordsOf(c, buffer, len(want)), want)
	}
}
