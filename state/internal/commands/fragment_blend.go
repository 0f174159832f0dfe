package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/render"
)

func (c *Context) initBlend() {
	c.Blend = model.BlendState{LogicOp: gl.COPY, Dither: true}
	c.glBlendFunc(gl.ONE, gl.ZERO)
	c.glBlendEquation(gl.FUNC_ADD)
	c.glColorMask(true, true, true, true)
}

func (t *stateTable) addBlend() {
	t.capability(gl.BLEND, capability{flags: func(c *Context) []bool { return c.Blend.Enabled[:] }, dirty: model.DirtyBlend})
	t.capability(gl.COLOR_LOGIC_OP, capability{flag: func(c *Context) *bool { return &c.Blend.LogicOpEnabled }, dirty: model.DirtyBlend})
	t.capability(gl.INDEX_LOGIC_OP, capability{flag: func(c *Context) *bool { return &c.Blend.IndexLogicOpEnabled }, legacy: true})
	t.capability(gl.DITHER, capability{flag: func(c *Context) *bool { return &c.Blend.Dither }})
	t.value(gl.LOGIC_OP_MODE, func(c *Context) value { return ints(c.Blend.LogicOp) })
	t.value(gl.BLEND_COLOR, func(c *Context) value { return c.fragmentColorValue(c.Blend.Color) })

	buffers := always(model.MaxDrawBuffers)
	for _, name := range []gl.Enum{gl.BLEND_SRC, gl.BLEND_SRC_RGB} {
		t.array(name, buffers, func(c *Context, i int) value { return ints(c.Blend.Functions[i].SourceRGB) })
	}
	for _, name := range []gl.Enum{gl.BLEND_DST, gl.BLEND_DST_RGB} {
		t.array(name, buffers, func(c *Context, i int) value { return ints(c.Blend.Functions[i].DestinationRGB) })
	}
	t.array(gl.BLEND_SRC_ALPHA, buffers, func(c *Context, i int) value { return ints(c.Blend.Functions[i].SourceAlpha) })
	t.array(gl.BLEND_DST_ALPHA, buffers, func(c *Context, i int) value { return ints(c.Blend.Functions[i].DestinationAlpha) })
	t.array(gl.BLEND_EQUATION_RGB, buffers, func(c *Context, i int) value { return ints(c.Blend.Equations[i].RGB) })
	t.array(gl.BLEND_EQUATION_ALPHA, buffers, func(c *Context, i int) value { return ints(c.Blend.Equations[i].Alpha) })
	t.array(gl.COLOR_WRITEMASK, buffers, func(c *Context, i int) value { return bools(c.Blend.Masks[i][:]...) })
}

// fragmentColorValue answers a query of a colour that is clamped when fragment colours are (22.1).
func (c *Context) fragmentColorValue(color [4]float32) value {
	if c.ClampsFragmentColor() {
		for i := range color {
			color[i] = clamp(color[i], 0, 1)
		}
	}
	return normalized(color[:]...)
}

// setEach gives every element the value, and marks what depends on them if one changed.
func setEach[T comparable](c *Context, elements []T, x T, changed model.Dirty) {
	for i := range elements {
		set(c, &elements[i], x, changed)
	}
}

func (c *Context) setBlendFunction(buffers []model.BlendFunction, f model.BlendFunction) {
	for _, factor := range [...]gl.Enum{f.SourceRGB, f.DestinationRGB, f.SourceAlpha, f.DestinationAlpha} {
		if _, ok := render.BlendFactorOf(factor); !ok || model.IsSecondSource(factor) && c.Limits.DualSourceDrawBuffers == 0 {
			c.failEnum("blend factor", factor)
			return
		}
	}
	setEach(c, buffers, f, model.DirtyBlend)
}

// exceedsDualSource reports whether the second colour is read while too many draw buffers are in use (17.3.6.3).
func (c *Context) exceedsDualSource() bool {
	reads, exceeds := false, false
	for i, buffer := range &c.Framebuffers.Draw.DrawBuffers {
		if buffer != gl.NONE {
			reads, exceeds = reads || c.Blend.UsesSecondSource(i), i >= c.Limits.DualSourceDrawBuffers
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
	c.setBlendFunction(c.Blend.Functions[:], model.BlendFunction{SourceRGB: sourceRGB, DestinationRGB: destinationRGB, SourceAlpha: sourceAlpha, DestinationAlpha: destinationAlpha})
}

func (c *Context) glBlendFuncSeparatei(buffer int, sourceRGB, destinationRGB, sourceAlpha, destinationAlpha gl.Enum) {
	if c.inRange("draw buffer", buffer, model.MaxDrawBuffers) {
		c.setBlendFunction(c.Blend.Functions[buffer:][:1], model.BlendFunction{SourceRGB: sourceRGB, DestinationRGB: destinationRGB, SourceAlpha: sourceAlpha, DestinationAlpha: destinationAlpha})
	}
}

func (c *Context) setBlendEquation(buffers []model.BlendEquation, e model.BlendEquation) {
	for _, mode := range [...]gl.Enum{e.RGB, e.Alpha} {
		if _, ok := render.BlendOperationOf(mode); !ok {
			c.failEnum("blend equation", mode)
			return
		}
	}
	setEach(c, buffers, e, model.DirtyBlend)
}

func (c *Context) glBlendEquation(mode gl.Enum) { c.glBlendEquationSeparate(mode, mode) }

func (c *Context) glBlendEquationi(buffer int, mode gl.Enum) {
	c.glBlendEquationSeparatei(buffer, mode, mode)
}

func (c *Context) glBlendEquationSeparate(rgb, alpha gl.Enum) {
	c.setBlendEquation(c.Blend.Equations[:], model.BlendEquation{RGB: rgb, Alpha: alpha})
}

func (c *Context) glBlendEquationSeparatei(buffer int, rgb, alpha gl.Enum) {
	if c.inRange("draw buffer", buffer, model.MaxDrawBuffers) {
		c.setBlendEquation(c.Blend.Equations[buffer:][:1], model.BlendEquation{RGB: rgb, Alpha: alpha})
	}
}

func (c *Context) glBlendColor(red, green, blue, alpha float32) {
	set(c, &c.Blend.Color, [4]float32{red, green, blue, alpha}, model.DirtyBlend)
}

func (c *Context) glColorMask(red, green, blue, alpha bool) {
	setEach(c, c.Blend.Masks[:], model.ColorMask{red, green, blue, alpha}, model.DirtyBlend)
}

func (c *Context) glColorMaski(buffer int, red, green, blue, alpha bool) {
	if c.inRange("draw buffer", buffer, model.MaxDrawBuffers) {
		set(c, &c.Blend.Masks[buffer], model.ColorMask{red, green, blue, alpha}, model.DirtyBlend)
	}
}

func (c *Context) glLogicOp(operation gl.Enum) {
	if operation < gl.CLEAR || operation > gl.SET {
		c.failEnum("logical operation", operation)
		return
	}
	set(c, &c.Blend.LogicOp, operation, model.DirtyBlend)
}
