package state

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
)

// pointState is the part of 14.4 that both profiles have.
type pointState struct {
	size float32
	// programSize lets the last vertex stage set the size.
	programSize bool
}

type lineState struct {
	width          float32
	smooth         bool
	stippled       bool
	stippleFactor  int
	stipplePattern uint16
}

type polygonState struct {
	cull      bool
	cullFace  gl.Enum
	frontFace gl.Enum
	// modes holds the front, then the back.
	modes  [2]gl.Enum
	smooth bool

	offsetPoint, offsetLine, offsetFill bool
	offset                              polygonOffset
}

type polygonOffset struct{ factor, units, clamp float32 }

type multisampleState struct {
	enabled         bool
	alphaToCoverage bool
	alphaToOne      bool
	coverage        bool
	coverageValue   float32
	coverageInvert  bool
	masked          bool
	mask            uint32
	shading         bool
	minShading      float32
}

func (c *Context) initRaster() {
	c.point.size = 1
	c.line = lineState{width: 1, stippleFactor: 1, stipplePattern: math.MaxUint16}
	c.polygon = polygonState{cullFace: gl.BACK, frontFace: gl.CCW, modes: [2]gl.Enum{gl.FILL, gl.FILL}}
	c.multisample = multisampleState{enabled: true, coverageValue: 1, mask: math.MaxUint32}
	c.provokingVertex = gl.LAST_VERTEX_CONVENTION
}

func (t *stateTable) addRaster() {
	flag := func(name gl.Enum, changed dirty, flag func(*Context) *bool) {
		t.capability(name, capability{flag: flag, dirty: changed})
	}
	flag(gl.RASTERIZER_DISCARD, dirtyRaster, func(c *Context) *bool { return &c.rasterizerDiscard })
	flag(gl.PROGRAM_POINT_SIZE, dirtyVariant, func(c *Context) *bool { return &c.point.programSize })
	flag(gl.LINE_SMOOTH, dirtyRaster|dirtyVariant, func(c *Context) *bool { return &c.line.smooth })
	flag(gl.CULL_FACE, dirtyRaster, func(c *Context) *bool { return &c.polygon.cull })
	flag(gl.POLYGON_SMOOTH, 0, func(c *Context) *bool { return &c.polygon.smooth })
	flag(gl.POLYGON_OFFSET_POINT, dirtyRaster, func(c *Context) *bool { return &c.polygon.offsetPoint })
	flag(gl.POLYGON_OFFSET_LINE, dirtyRaster, func(c *Context) *bool { return &c.polygon.offsetLine })
	flag(gl.POLYGON_OFFSET_FILL, dirtyRaster, func(c *Context) *bool { return &c.polygon.offsetFill })
	flag(gl.MULTISAMPLE, dirtyMultisample|dirtyRaster|dirtyVariant, func(c *Context) *bool { return &c.multisample.enabled })
	flag(gl.SAMPLE_ALPHA_TO_COVERAGE, dirtyMultisample, func(c *Context) *bool { return &c.multisample.alphaToCoverage })
	flag(gl.SAMPLE_ALPHA_TO_ONE, dirtyMultisample|dirtyVariant, func(c *Context) *bool { return &c.multisample.alphaToOne })
	flag(gl.SAMPLE_COVERAGE, dirtyMultisample, func(c *Context) *bool { return &c.multisample.coverage })
	flag(gl.SAMPLE_MASK, dirtyMultisample, func(c *Context) *bool { return &c.multisample.masked })
	flag(gl.SAMPLE_SHADING, dirtyMultisample|dirtyVariant, func(c *Context) *bool { return &c.multisample.shading })
	t.capability(gl.LINE_STIPPLE, capability{flag: func(c *Context) *bool { return &c.line.stippled }, dirty: dirtyRaster | dirtyVariant, legacy: true})

	t.value(gl.POINT_SIZE, func(c *Context) value { return floats(c.point.size) })
	t.value(gl.LINE_WIDTH, func(c *Context) value { return floats(c.line.width) })
	t.legacyValue(gl.LINE_STIPPLE_REPEAT, func(c *Context) value { return ints(c.line.stippleFactor) })
	t.legacyValue(gl.LINE_STIPPLE_PATTERN, func(c *Context) value { return ints(c.line.stipplePattern) })
	t.value(gl.CULL_FACE_MODE, func(c *Context) value { return ints(c.polygon.cullFace) })
	t.value(gl.FRONT_FACE, func(c *Context) value { return ints(c.polygon.frontFace) })
	t.value(gl.POLYGON_MODE, func(c *Context) value { return ints(c.polygon.modes[:]...) })
	t.value(gl.POLYGON_OFFSET_FACTOR, func(c *Context) value { return floats(c.polygon.offset.factor) })
	t.value(gl.POLYGON_OFFSET_UNITS, func(c *Context) value { return floats(c.polygon.offset.units) })
	t.value(gl.POLYGON_OFFSET_CLAMP, func(c *Context) value { return floats(c.polygon.offset.clamp) })
	t.value(gl.PROVOKING_VERTEX, func(c *Context) value { return ints(c.provokingVertex) })
	t.legacyValue(gl.QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, func(*Context) value { return bools(true) })
	t.value(gl.SAMPLE_COVERAGE_VALUE, func(c *Context) value { return floats(c.multisample.coverageValue) })
	t.value(gl.SAMPLE_COVERAGE_INVERT, func(c *Context) value { return bools(c.multisample.coverageInvert) })
	t.value(gl.MIN_SAMPLE_SHADING_VALUE, func(c *Context) value { return floats(c.multisample.minShading) })
	t.indexed(gl.SAMPLE_MASK_VALUE, always(maxSampleMaskWords), func(c *Context, _ int) value { return ints(int32(c.multisample.mask)) })
}

func (c *Context) glPointSize(size float32) {
	if size <= 0 {
		c.fail(gl.INVALID_VALUE, "the size %g is not positive", size)
		return
	}
	set(c, &c.point.size, size, dirtyDriverValues|dirtyBuiltins)
}

func (c *Context) glLineWidth(width float32) {
	switch {
	case width <= 0:
		c.fail(gl.INVALID_VALUE, "the width %g is not positive", width)
	case width > 1 && !c.api.HasLegacy() && c.options.ForwardCompatible:
		c.fail(gl.INVALID_VALUE, "a forward-compatible context has no wide lines")
	default:
		set(c, &c.line.width, width, dirtyRaster)
	}
}

func (c *Context) glLineStipple(factor int, pattern uint16) {
	set(c, &c.line.stippleFactor, clamp(factor, 1, 256), dirtyRaster)
	set(c, &c.line.stipplePattern, pattern, dirtyRaster)
}

func (c *Context) glCullFace(face gl.Enum) {
	if first, end := c.faceRange(face); first < end {
		set(c, &c.polygon.cullFace, face, dirtyRaster)
	}
}

func (c *Context) glFrontFace(winding gl.Enum) {
	if winding != gl.CW && winding != gl.CCW {
		c.failEnum("winding", winding)
		return
	}
	set(c, &c.polygon.frontFace, winding, dirtyRaster)
}

func (c *Context) glPolygonMode(face, mode gl.Enum) {
	switch {
	case mode != gl.POINT && mode != gl.LINE && mode != gl.FILL:
		c.failEnum("mode", mode)
	case !c.api.HasLegacy() && face != gl.FRONT_AND_BACK:
		c.failEnum("face", face)
	default:
		first, end := c.faceRange(face)
		setEach(c, c.polygon.modes[first:end], mode, dirtyRaster|dirtyVariant)
	}
}

func (c *Context) glPolygonOffset(factor, units float32) { c.glPolygonOffsetClamp(factor, units, 0) }

func (c *Context) glPolygonOffsetClamp(factor, units, limit float32) {
	set(c, &c.polygon.offset, polygonOffset{factor, units, limit}, dirtyRaster)
}

func (c *Context) glProvokingVertex(convention gl.Enum) {
	if convention != gl.FIRST_VERTEX_CONVENTION && convention != gl.LAST_VERTEX_CONVENTION {
		c.failEnum("convention", convention)
		return
	}
	set(c, &c.provokingVertex, convention, dirtyRaster|dirtyVariant)
}

func (c *Context) glSampleCoverage(coverage float32, invert bool) {
	set(c, &c.multisample.coverageValue, clamp(coverage, 0, 1), dirtyMultisample)
	set(c, &c.multisample.coverageInvert, invert, dirtyMultisample)
}

func (c *Context) glSampleMaski(word int, mask uint32) {
	if c.inRange("mask word", word, maxSampleMaskWords) {
		set(c, &c.multisample.mask, mask, dirtyMultisample)
	}
}

func (c *Context) glMinSampleShading(share float32) {
	set(c, &c.multisample.minShading, clamp(share, 0, 1), dirtyMultisample|dirtyVariant)
}
