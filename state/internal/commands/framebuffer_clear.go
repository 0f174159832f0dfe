package commands

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// Clearing the buffers (17.4.3).

type clearValues struct {
	color [4]float32
	// colorBits is the colour as it was given, which may be as integers.
	colorBits    [4]uint32
	depth        float64
	stencil      int32
	accumulation [4]float32
	// index and the complement of the index mask are only stored: no framebuffer has colour indices.
	index        float32
	indexUnmasks uint32
}

func (t *stateTable) addClearValues() {
	t.value(gl.COLOR_CLEAR_VALUE, func(c *Context) value { return c.fragmentColorValue(c.clearValues.color) })
	t.value(gl.DEPTH_CLEAR_VALUE, func(c *Context) value { return normalized(c.clearValues.depth) })
	t.value(gl.STENCIL_CLEAR_VALUE, func(c *Context) value { return ints(c.clearValues.stencil) })
	t.legacyValue(gl.ACCUM_CLEAR_VALUE, func(c *Context) value { return normalized(c.clearValues.accumulation[:]...) })
	t.legacyValue(gl.INDEX_CLEAR_VALUE, func(c *Context) value { return floats(c.clearValues.index) })
	t.legacyValue(gl.INDEX_WRITEMASK, func(c *Context) value { return ints(int32(^c.clearValues.indexUnmasks)) })
}

func floatBits(color [4]float32) (bits [4]uint32) {
	for i, x := range color {
		bits[i] = math.Float32bits(x)
	}
	return bits
}

func (c *Context) glClearColor(red, green, blue, alpha float32) {
	c.clearValues.color = [4]float32{red, green, blue, alpha}
	c.clearValues.colorBits = floatBits(c.clearValues.color)
}

func (c *Context) glClearColorIiEXT(red, green, blue, alpha int32) {
	c.clearValues.color = [4]float32{float32(red), float32(green), float32(blue), float32(alpha)}
	c.clearValues.colorBits = [4]uint32{uint32(red), uint32(green), uint32(blue), uint32(alpha)}
}

func (c *Context) glClearColorIuiEXT(red, green, blue, alpha uint32) {
	c.clearValues.color = [4]float32{float32(red), float32(green), float32(blue), float32(alpha)}
	c.clearValues.colorBits = [4]uint32{red, green, blue, alpha}
}

func (c *Context) glClearAccum(red, green, blue, alpha float32) {
	c.clearValues.accumulation = [4]float32{clamp(red, -1, 1), clamp(green, -1, 1), clamp(blue, -1, 1), clamp(alpha, -1, 1)}
}

func (c *Context) glClearDepth(depth float64)   { c.clearValues.depth = clamp(depth, 0, 1) }
func (c *Context) glClearDepthf(depth float32)  { c.glClearDepth(float64(depth)) }
func (c *Context) glClearStencil(stencil int32) { c.clearValues.stencil = stencil }
func (c *Context) glClearIndex(index float32)   { c.clearValues.index = index }
func (c *Context) glIndexMask(mask uint32)      { c.clearValues.indexUnmasks = ^mask }

// checkClear reports whether a clear is to be done.
func (c *Context) checkClear() bool {
	return c.checkFramebuffer() && !c.RasterizerDiscard && c.renders()
}

func (c *Context) clear(aspects icd.Aspect, buffer int, to icd.ClearValue) {
	if c.checkClear() {
		c.ClearTargets(aspects, buffer, to)
	}
}

// aspectsOf reads the mask of glClear or glBlitFramebuffer.
func aspectsOf(mask gl.Bitfield) icd.Aspect {
	return pick(mask&gl.COLOR_BUFFER_BIT != 0, icd.AspectColor, 0) | pick(mask&gl.DEPTH_BUFFER_BIT != 0, icd.AspectDepth, 0) |
		pick(mask&gl.STENCIL_BUFFER_BIT != 0, icd.AspectStencil, 0)
}

const allBufferBits = gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT

func (c *Context) glClear(mask gl.Bitfield) {
	if mask&^(allBufferBits|pick[gl.Bitfield](c.API.HasLegacy(), gl.ACCUM_BUFFER_BIT, 0)) != 0 {
		c.fail(gl.INVALID_VALUE, "the mask %#x has unknown bits", mask)
		return
	}
	if !c.checkClear() {
		return
	}
	v := &c.clearValues
	c.ClearTargets(aspectsOf(mask), render.EveryDrawBuffer, icd.ClearValue{Color: v.colorBits, Depth: float32(v.depth), Stencil: uint8(v.stencil)})
	if mask&gl.ACCUM_BUFFER_BIT != 0 {
		c.ClearAccumulation(floatBits(v.accumulation))
	}
}

// clearBuffer is every glClearBuffer* command. Besides GL_COLOR, each takes one other kind of buffer at most.
func (c *Context) clearBuffer(f *model.Framebuffer, kind, other gl.Enum, buffer int, words []uint32) {
	if f == nil {
		return
	}
	if kind != other && (kind != gl.COLOR || other == gl.DEPTH_STENCIL) {
		c.failEnum("buffer", kind)
		return
	}
	if !c.inRange("draw buffer", buffer, pick(kind == gl.COLOR, c.Limits.DrawBuffers, 1)) || !c.fits(len(words), pick(kind == gl.COLOR, 4, 1)) {
		return
	}
	bound := c.Framebuffers.Draw
	set(c, &c.Framebuffers.Draw, f, model.DirtyFramebuffer)
	switch depth := clamp(math.Float32frombits(words[0]), 0, 1); kind {
	case gl.COLOR:
		c.clear(icd.AspectColor, buffer, icd.ClearValue{Color: [4]uint32(words)})
	case gl.DEPTH:
		c.clear(icd.AspectDepth, buffer, icd.ClearValue{Depth: depth})
	case gl.STENCIL:
		c.clear(icd.AspectStencil, buffer, icd.ClearValue{Stencil: uint8(words[0])})
	default:
		c.clear(icd.AspectDepth|icd.AspectStencil, buffer, icd.ClearValue{Depth: depth, Stencil: uint8(words[1])})
	}
	set(c, &c.Framebuffers.Draw, bound, model.DirtyFramebuffer)
}

func (c *Context) glClearBufferfv(kind gl.Enum, buffer int, words []uint32) {
	c.clearBuffer(c.Framebuffers.Draw, kind, gl.DEPTH, buffer, words)
}

func (c *Context) glClearBufferiv(kind gl.Enum, buffer int, words []uint32) {
	c.clearBuffer(c.Framebuffers.Draw, kind, gl.STENCIL, buffer, words)
}

func (c *Context) glClearBufferuiv(kind gl.Enum, buffer int, words []uint32) {
	c.clearBuffer(c.Framebuffers.Draw, kind, gl.COLOR, buffer, words)
}

func (c *Context) glClearBufferfi(kind gl.Enum, buffer int, depth float32, stencil int32) {
	c.clearBuffer(c.Framebuffers.Draw, kind, gl.DEPTH_STENCIL, buffer, []uint32{math.Float32bits(depth), uint32(stencil)})
}

func (c *Context) glClearNamedFramebufferfv(name gl.Name, kind gl.Enum, buffer int, words []uint32) {
	c.clearBuffer(c.namedFramebuffer(name), kind, gl.DEPTH, buffer, words)
}

func (c *Context) glClearNamedFramebufferiv(name gl.Name, kind gl.Enum, buffer int, words []uint32) {
	c.clearBuffer(c.namedFramebuffer(name), kind, gl.STENCIL, buffer, words)
}

func (c *Context) glClearNamedFramebufferuiv(name gl.Name, kind gl.Enum, buffer int, words []uint32) {
	c.clearBuffer(c.namedFramebuffer(name), kind, gl.COLOR, buffer, words)
}

func (c *Context) glClearNamedFramebufferfi(name gl.Name, kind gl.Enum, buffer int, depth float32, stencil int32) {
	c.clearBuffer(c.namedFramebuffer(name), kind, gl.DEPTH_STENCIL, buffer, []uint32{math.Float32bits(depth), uint32(stencil)})
}
