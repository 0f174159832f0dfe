package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initRaster() {
	c.Point.Size = 1
	c.Line = model.LineState{Width: 1, StippleFactor: 1, StipplePattern: math.MaxUint16}
	c.Polygon = model.PolygonState{CullFace: gl.BACK, FrontFace: gl.CCW, Modes: [2]gl.Enum{gl.FILL, gl.FILL}}
	c.Multisample = model.MultisampleState{Enabled: true, CoverageValue: 1, Mask: math.MaxUint32}
	c.ProvokingVertex = gl.LAST_VERTEX_CONVENTION
}

func (t *stateTable) addRaster() {
	flag := func(name gl.Enum, changed model.Dirty, flag func(*Context) *bool) {
		t.capability(name, capability{flag: flag, dirty: changed})
	}
	flag(gl.RASTERIZER_DISCARD, model.DirtyRaster, func(c *Context) *bool { return &c.RasterizerDiscard })
	flag(gl.PROGRAM_POINT_SIZE, model.DirtyVariant, func(c *Context) *bool { return &c.Point.ProgramSize })
	flag(gl.LINE_SMOOTH, model.DirtyRaster|model.DirtyVariant, func(c *Context) *bool { return &c.Line.Smooth })
	flag(gl.CULL_FACE, model.DirtyRaster, func(c *Context) *bool { return &c.Polygon.Cull })
	flag(gl.POLYGON_SMOOTH, 0, func(c *Context) *bool { return &c.Polygon.Smooth })
	flag(gl.POLYGON_OFFSET_POINT, model.DirtyRaster, func(c *Context) *bool { return &c.Polygon.OffsetPoint })
	flag(gl.POLYGON_OFFSET_LINE, model.DirtyRaster, func(c *Context) *bool { return &c.Polygon.OffsetLine })
	flag(gl.POLYGON_OFFSET_FILL, model.DirtyRaster, func(c *Context) *bool { return &c.Polygon.OffsetFill })
	flag(gl.MULTISAMPLE, model.DirtyMultisample|model.DirtyRaster|model.DirtyVariant, func(c *Context) *bool { return &c.Multisample.Enabled })
	flag(gl.SAMPLE_ALPHA_TO_COVERAGE, model.DirtyMultisample|model.DirtyVariant, func(c *Context) *bool { return &c.Multisample.AlphaToCoverage })
	flag(gl.SAMPLE_ALPHA_TO_ONE, model.DirtyMultisample|model.DirtyVariant, func(c *Context) *bool { return &c.Multisample.AlphaToOne })
	flag(gl.SAMPLE_COVERAGE, model.DirtyMultisample, func(c *Context) *bool { return &c.Multisample.Coverage })
	flag(gl.SAMPLE_MASK, model.DirtyMultisample, func(c *Context) *bool { return &c.Multisample.Masked })
	flag(gl.SAMPLE_SHADING, model.DirtyMultisample|model.DirtyVariant, func(c *Context) *bool { return &c.Multisample.Shading })
	t.capability(gl.LINE_STIPPLE, capability{flag: func(c *Context) *bool { return &c.Line.Stippled }, dirty: model.DirtyRaster | model.DirtyVariant, legacy: true})

	t.value(gl.POINT_SIZE, func(c *Context) value { return floats(c.Point.Size) })
	t.value(gl.LINE_WIDTH, func(c *Context) value { return floats(c.Line.Width) })
	t.legacyValue(gl.LINE_STIPPLE_REPEAT, func(c *Context) value { return ints(c.Line.StippleFactor) })
	t.legacyValue(gl.LINE_STIPPLE_PATTERN, func(c *Context) value { return ints(c.Line.StipplePattern) })
	t.value(gl.CULL_FACE_MODE, func(c *Context) value { return ints(c.Polygon.CullFace) })
	t.value(gl.FRONT_FACE, func(c *Context) value { return ints(c.Polygon.FrontFace) })
	t.value(gl.POLYGON_MODE, func(c *Context) value { return ints(c.Polygon.Modes[:]...) })
	t.value(gl.POLYGON_OFFSET_FACTOR, func(c *Context) value { return floats(c.Polygon.Offset.Factor) })
	t.value(gl.POLYGON_OFFSET_UNITS, func(c *Context) value { return floats(c.Polygon.Offset.Units) })
	t.value(gl.POLYGON_OFFSET_CLAMP, func(c *Context) value { return floats(c.Polygon.Offset.Clamp) })
	t.value(gl.PROVOKING_VERTEX, func(c *Context) value { return ints(c.ProvokingVertex) })
	t.legacyValue(gl.QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, func(*Context) value { return bools(true) })
	t.value(gl.SAMPLE_COVERAGE_VALUE, func(c *Context) value { return floats(c.Multisample.CoverageValue) })
	t.value(gl.SAMPLE_COVERAGE_INVERT, func(c *Context) value { return bools(c.Multisample.CoverageInvert) })
	t.value(gl.MIN_SAMPLE_SHADING_VALUE, func(c *Context) value { return floats(c.Multisample.MinShading) })
	t.indexed(gl.SAMPLE_MASK_VALUE, always(model.MaxSampleMaskWords), func(c *Context, _ int) value { return ints(int32(c.Multisample.Mask)) })
}

func (c *Context) glPointSize(size float32) {
	if size <= 0 {
		c.fail(gl.INVALID_VALUE, "the size %g is not positive", size)
		return
	}
	set(c, &c.Point.Size, size, model.DirtyDriverValues|model.DirtyBuiltins)
}

func (c *Context) glLineWidth(width float32) {
	switch {
	case width <= 0:
		c.fail(gl.INVALID_VALUE, "the width %g is not positive", width)
	case width > 1 && !c.API.HasLegacy() && c.options.ForwardCompatible:
		c.fail(gl.INVALID_VALUE, "a forward-compatible context has no wide lines")
	default:
		set(c, &c.Line.Width, width, model.DirtyRaster)
	}
}

func (c *Context) glLineStipple(factor int, pattern uint16) {
	set(c, &c.Line.StippleFactor, clamp(factor, 1, 256), model.DirtyRaster)
	set(c, &c.Line.StipplePattern, pattern, model.DirtyRaster)
}

func (c *Context) glCullFace(face gl.Enum) {
	if first, end := c.faceRange(face); first < end {
		set(c, &c.Polygon.CullFace, face, model.DirtyRaster)
	}
}

func (c *Context) glFrontFace(winding gl.Enum) {
	if winding != gl.CW && winding != gl.CCW {
		c.failEnum("winding", winding)
		return
	}
	set(c, &c.Polygon.FrontFace, winding, model.DirtyRaster)
}

func (c *Context) glPolygonMode(face, mode gl.Enum) {
	switch {
	case mode != gl.POINT && mode != gl.LINE && mode != gl.FILL:
		c.failEnum("mode", mode)
	case !c.API.HasLegacy() && face != gl.FRONT_AND_BACK:
		c.failEnum("face", face)
	default:
		first, end := c.faceRange(face)
		setEach(c, c.Polygon.Modes[first:end], mode, model.DirtyRaster|model.DirtyVariant)
	}
}

func (c *Context) glPolygonOffset(factor, units float32) { c.glPolygonOffsetClamp(factor, units, 0) }

func (c *Context) glPolygonOffsetClamp(factor, units, limit float32) {
	set(c, &c.Polygon.Offset, model.PolygonOffset{Factor: factor, Units: units, Clamp: limit}, model.DirtyRaster)
}

func (c *Context) glProvokingVertex(convention gl.Enum) {
	if convention != gl.FIRST_VERTEX_CONVENTION && convention != gl.LAST_VERTEX_CONVENTION {
		c.failEnum("convention", convention)
		return
	}
	set(c, &c.ProvokingVertex, convention, model.DirtyRaster|model.DirtyVariant)
}

func (c *Context) glSampleCoverage(coverage float32, invert bool) {
	set(c, &c.Multisample.CoverageValue, clamp(coverage, 0, 1), model.DirtyMultisample)
	set(c, &c.Multisample.CoverageInvert, invert, model.DirtyMultisample)
}

func (c *Context) glSampleMaski(word int, mask uint32) {
	if c.inRange("mask word", word, model.MaxSampleMaskWords) {
		set(c, &c.Multisample.Mask, mask, model.DirtyMultisample)
	}
}

func (c *Context) glMinSampleShading(share float32) {
	set(c, &c.Multisample.MinShading, clamp(share, 0, 1), model.DirtyMultisample|model.DirtyVariant)
}
