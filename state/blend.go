package state

import "github.com/galvan-gl/galvan/internal/gl"

// blendState is what decides how a fragment's colour reaches the colour buffers (17.3.8 to 17.4.2).
type blendState struct {
	enabled   [maxDrawBuffers]bool
	functions [maxDrawBuffers]blendFunction
	equations [maxDrawBuffers]blendEquation
	masks     [maxDrawBuffers]colorMask
	color     [4]float32

	logicOpEnabled      bool
	indexLogicOpEnabled bool
	logicOp             gl.Enum
	dither              bool
}

type blendFunction struct{ sourceRGB, destinationRGB, sourceAlpha, destinationAlpha gl.Enum }

type blendEquation struct{ rgb, alpha gl.Enum }

// colorMask says which of red, green, blue and alpha are written.
type colorMask [4]bool

func (c *Context) initBlend() {
	c.blend = blendState{logicOp: gl.COPY, dither: true}
	c.glBlendFunc(gl.ONE, gl.ZERO)
	c.glBlendEquation(gl.FUNC_ADD)
	c.glColorMask(true, true, true, true)
}

func (t *stateTable) addBlend() {
	t.capability(gl.BLEND, capability{flags: func(c *Context) []bool { return c.blend.enabled[:] }, dirty: dirtyBlend})
	t.capability(gl.COLOR_LOGIC_OP, capability{flag: func(c *Context) *bool { return &c.blend.logicOpEnabled }, dirty: dirtyBlend})
	t.capability(gl.INDEX_LOGIC_OP, capability{flag: func(c *Context) *bool { return &c.blend.indexLogicOpEnabled }, legacy: true})
	t.capability(gl.DITHER, capability{flag: func(c *Context) *bool { return &c.blend.dither }})
	t.value(gl.LOGIC_OP_MODE, func(c *Context) value { return ints(c.blend.logicOp) })
	t.value(gl.BLEND_COLOR, func(c *Context) value { return c.fragmentColorValue(c.blend.color) })

	buffers := always(maxDrawBuffers)
	for _, name := range []gl.Enum{gl.BLEND_SRC, gl.BLEND_SRC_RGB} {
		t.array(name, buffers, func(c *Context, i int) value { return ints(c.blend.functions[i].sourceRGB) })
	}
	for _, name := range []gl.Enum{gl.BLEND_DST, gl.BLEND_DST_RGB} {
		t.array(name, buffers, func(c *Context, i int) value { return ints(c.blend.functions[i].destinationRGB) })
	}
	t.array(gl.BLEND_SRC_ALPHA, buffers, func(c *Context, i int) value { return ints(c.blend.functions[i].sourceAlpha) })
	t.array(gl.BLEND_DST_ALPHA, buffers, func(c *Context, i int) value { return ints(c.blend.functions[i].destinationAlpha) })
	t.array(gl.BLEND_EQUATION_RGB, buffers, func(c *Context, i int) value { return ints(c.blend.equations[i].rgb) })
	t.array(gl.BLEND_EQUATION_ALPHA, buffers, func(c *Context, i int) value { return ints(c.blend.equations[i].alpha) })
	t.array(gl.COLOR_WRITEMASK, buffers, func(c *Context, i int) value { return bools(c.blend.masks[i][:]...) })
}

// fragmentColorValue answers a query of a colour that is clamped when fragment colours are (22.1).
func (c *Context) fragmentColorValue(color [4]float32) value {
	if c.clampsFragmentColor() {
		for i := range color {
			color[i] = clamp(color[i], 0, 1)
		}
	}
	return normalized(color[:]...)
}

// setEach gives every element the value, and marks what depends on them if one changed.
func setEach[T comparable](c *Context, elements []T, x T, changed dirty) {
	for i := range elements {
		set(c, &elements[i], x, changed)
	}
}

// set changes a piece of state and marks what depends on it, unless it has that value already.
func set[T comparable](c *Context, state *T, x T, changed dirty) {
	if *state != x {
		*state = x
		c.dirty |= changed
	}
}

func (c *Context) setBlendFunction(buffers []blendFunction, f blendFunction) {
	for _, factor := range [...]gl.Enum{f.sourceRGB, f.destinationRGB, f.sourceAlpha, f.destinationAlpha} {
		if _, ok := blendFactorOf(factor); !ok || isSecondSource(factor) && c.limits.dualSourceDrawBuffers == 0 {
			c.failEnum("blend factor", factor)
			return
		}
	}
	setEach(c, buffers, f, dirtyBlend)
}

func isSecondSource(factor gl.Enum) bool {
	return factor == gl.SRC1_COLOR || factor == gl.SRC1_ALPHA ||
		factor == gl.ONE_MINUS_SRC1_COLOR || factor == gl.ONE_MINUS_SRC1_ALPHA
}

// usesSecondSource reports whether blending into a draw buffer reads the fragment's second colour.
func (b *blendState) usesSecondSource(buffer int) bool {
	f := &b.functions[buffer]
	return b.enabled[buffer] && (isSecondSource(f.sourceRGB) || isSecondSource(f.destinationRGB) ||
		isSecondSource(f.sourceAlpha) || isSecondSource(f.destinationAlpha))
}

// exceedsDualSource reports whether the second colour is read while too many draw buffers are in use (17.3.6.3).
func (c *Context) exceedsDualSource() bool {
	reads, exceeds := false, false
	for i, buffer := range &c.framebuffers.draw.drawBuffers {
		if buffer != gl.NONE {
			reads, exceeds = reads || c.blend.usesSecondSource(i), i >= c.limits.dualSourceDrawBuffers
		}
	}
	return reads && exceeds
}

func (c *Context) glBlendFunc(source, destination gl.Enum) {
	c.glBlendFuncSeparate(source, destination, source, destination)
}

func (c *Context) glBlendFunci(buffer int, source, destination gl.Enum) {
	c.glBlendFuncSeparatei(buffer, source, destination, source, destination)
}

func (c *Context) glBlendFuncSeparate(sourceRGB, destinationRGB, sourceAlpha, destinationAlpha gl.Enum) {
	c.setBlendFunction(c.blend.functions[:], blendFunction{sourceRGB, destinationRGB, sourceAlpha, destinationAlpha})
}

func (c *Context) glBlendFuncSeparatei(buffer int, sourceRGB, destinationRGB, sourceAlpha, destinationAlpha gl.Enum) {
	if c.inRange("draw buffer", buffer, maxDrawBuffers) {
		c.setBlendFunction(c.blend.functions[buffer:][:1], blendFunction{sourceRGB, destinationRGB, sourceAlpha, destinationAlpha})
	}
}

func (c *Context) setBlendEquation(buffers []blendEquation, e blendEquation) {
	for _, mode := range [...]gl.Enum{e.rgb, e.alpha} {
		if _, ok := blendOperationOf(mode); !ok {
			c.failEnum("blend equation", mode)
			return
		}
	}
	setEach(c, buffers, e, dirtyBlend)
}

func (c *Context) glBlendEquation(mode gl.Enum) { c.glBlendEquationSeparate(mode, mode) }

func (c *Context) glBlendEquationi(buffer int, mode gl.Enum) {
	c.glBlendEquationSeparatei(buffer, mode, mode)
}

func (c *Context) glBlendEquationSeparate(rgb, alpha gl.Enum) {
	c.setBlendEquation(c.blend.equations[:], blendEquation{rgb, alpha})
}

func (c *Context) glBlendEquationSeparatei(buffer int, rgb, alpha gl.Enum) {
	if c.inRange("draw buffer", buffer, maxDrawBuffers) {
		c.setBlendEquation(c.blend.equations[buffer:][:1], blendEquation{rgb, alpha})
	}
}

func (c *Context) glBlendColor(red, green, blue, alpha float32) {
	set(c, &c.blend.color, [4]float32{red, green, blue, alpha}, dirtyBlend)
}

func (c *Context) glColorMask(red, green, blue, alpha bool) {
	setEach(c, c.blend.masks[:], colorMask{red, green, blue, alpha}, dirtyBlend)
}

func (c *Context) glColorMaski(buffer int, red, green, blue, alpha bool) {
	if c.inRange("draw buffer", buffer, maxDrawBuffers) {
		set(c, &c.blend.masks[buffer], colorMask{red, green, blue, alpha}, dirtyBlend)
	}
}

func (c *Context) glLogicOp(operation gl.Enum) {
	if operation < gl.CLEAR || operation > gl.SET {
		c.failEnum("logical operation", operation)
		return
	}
	set(c, &c.blend.logicOp, operation, dirtyBlend)
}
