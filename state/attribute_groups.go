package state

import (
	"maps"
	"slices"
	"sync"

	"github.com/galvan-gl/galvan/internal/gl"
)

// An exchange copies state into a frame of the attribute stack, or back out of it. One description of each
// group (chapter 23) thus serves both glPushAttrib and glPopAttrib.
type exchange struct {
	c         *Context
	f         *attributeFrame
	restoring bool
}

// keep copies one piece of state. Restoring it marks what depends on it only if it has changed.
func keep[T comparable](e exchange, saved, live *T, changes dirty) {
	if e.restoring {
		set(e.c, live, *saved, changes)
	} else {
		*saved = *live
	}
}

// fixedFunction is what a change to fixed-function state may make stale.
const fixedFunction = dirtyStages | dirtyVariant | dirtyBuiltins

func (e exchange) has(group gl.Bitfield) bool { return e.f.mask&group != 0 }

func (e exchange) groups() {
	// Materials that track the colour take its value before either changes, and track it anew afterwards.
	tracks := e.c.lighting.colorMaterial.enabled
	if tracks {
		e.c.retrackColor()
	}
	e.vertexGroups()
	e.rasterGroups()
	e.fragmentGroups()
	if e.has(gl.PIXEL_MODE_BIT) {
		e.pixelGroup()
	}
	if e.has(gl.TEXTURE_BIT) {
		e.textureGroup()
	}
	if e.has(gl.ENABLE_BIT) {
		e.enableGroup()
	}
	if e.restoring && (tracks || e.c.lighting.colorMaterial.enabled) {
		e.c.retrackColor()
	}
}

func (e exchange) vertexGroups() {
	c, f := e.c, e.f
	if e.has(gl.CURRENT_BIT) {
		keep(e, &f.current, (*[attributeCount][4]float32)(c.current.values[:]), dirtyCurrentAttributes|dirtyMaterials)
		keep(e, &f.rasterPosition, &c.rasterPosition, 0)
	}
	if e.has(gl.TRANSFORM_BIT) {
		keep(e, &f.matrixMode, &c.matrices.mode, 0)
		keep(e, &f.normals, &c.normals, dirtyStages)
		keep(e, &f.clipPlanes, &c.clipPlanes, dirtyBuiltins)
		keep(e, &f.clip, &c.clip, dirtyStages|dirtyVariant|dirtyRaster|dirtyViewport)
	}
	if e.has(gl.LIGHTING_BIT) {
		keep(e, &f.lighting, &c.lighting, fixedFunction)
		keep(e, &f.materials, (*[len(f.materials)][4]float32)(c.current.values[attributeMaterial:]), dirtyMaterials|dirtyStages)
		keep(e, &f.provokingVertex, &c.provokingVertex, dirtyRaster|dirtyVariant)
	}
	if e.has(gl.LIGHTING_BIT | gl.ENABLE_BIT) {
		keep(e, &f.colorClamp.vertex, &c.colorClamp.vertex, dirtyVariant)
	}
	if e.has(gl.VIEWPORT_BIT) {
		keep(e, &f.viewport, &c.viewport, dirtyViewport|dirtyDriverValues|dirtyBuiltins)
	}
	if e.has(gl.EVAL_BIT) {
		keep(e, &f.evaluators, &c.evaluators, 0)
	}
	if e.has(gl.LIST_BIT) {
		keep(e, &f.listBase, &c.lists.base, 0)
	}
	if e.has(gl.HINT_BIT) {
		keep(e, &f.hints, &c.hints, 0)
	}
}

func (e exchange) rasterGroups() {
	c, f := e.c, e.f
	if e.has(gl.POINT_BIT) {
		keep(e, &f.point.size, &c.point.size, dirtyDriverValues|dirtyBuiltins)
		keep(e, &f.pointParameters, &c.pointParameters, fixedFunction)
	}
	if e.has(gl.LINE_BIT) {
		keep(e, &f.line, &c.line, dirtyRaster|dirtyVariant)
	}
	if e.has(gl.POLYGON_BIT) {
		keep(e, &f.polygon, &c.polygon, dirtyRaster|dirtyVariant)
		keep(e, &f.polygonStipple.enabled, &c.polygonStipple.enabled, dirtyVariant)
	}
	if e.has(gl.POLYGON_STIPPLE_BIT) {
		keep(e, &f.polygonStipple.rows, &c.polygonStipple.rows, dirtyBuiltins)
	}
	if e.has(gl.MULTISAMPLE_BIT) {
		keep(e, &f.multisample, &c.multisample, dirtyMultisample|dirtyRaster|dirtyVariant)
	}
}

func (e exchange) pixelGroup() {
	c, f, read := e.c, e.f, e.c.framebuffers.read
	if e.restoring {
		f.transfer.Maps = c.transfer.Maps // they belong to no group
		c.transfer = f.transfer
	} else {
		f.transfer, f.readsWindow = c.transfer, read.isDefault()
	}
	keep(e, &f.pixelZoom, &c.pixelZoom, 0)
	if f.readsWindow == read.isDefault() {
		keep(e, &f.readBuffer, &read.readBuffer, 0)
	}
}

func (e exchange) colorBufferGroup() {
	c, f, draw := e.c, e.f, e.c.framebuffers.draw
	keep(e, &f.alphaTest, &c.alphaTest, dirtyVariant|dirtyBuiltins)
	keep(e, &f.blend, &c.blend, dirtyBlend)
	keep(e, &f.srgb, &c.framebuffers.srgb, dirtyFramebuffer)
	keep(e, &f.clearValues.color, &c.clearValues.color, 0)
	keep(e, &f.clearValues.colorBits, &c.clearValues.colorBits, 0)
	keep(e, &f.clearValues.index, &c.clearValues.index, 0)
	keep(e, &f.clearValues.indexUnmasks, &c.clearValues.indexUnmasks, 0)
	if !e.restoring {
		f.drawsWindow = draw.isDefault()
	}
	if f.drawsWindow == draw.isDefault() {
		keep(e, &f.drawBuffers, &draw.drawBuffers, dirtyFramebuffer)
	}
}

func (e exchange) fragmentGroups() {
	c, f := e.c, e.f
	if e.has(gl.FOG_BIT) {
		keep(e, &f.fog, &c.fog, fixedFunction)
	}
	if e.has(gl.SCISSOR_BIT) {
		keep(e, &f.scissor, &c.scissor, dirtyScissor)
	}
	if e.has(gl.STENCIL_BUFFER_BIT) {
		keep(e, &f.stencil, &c.stencil, dirtyDepthStencil)
		keep(e, &f.clearValues.stencil, &c.clearValues.stencil, 0)
	}
	if e.has(gl.DEPTH_BUFFER_BIT) {
		keep(e, &f.depth, &c.depth, dirtyDepthStencil)
		keep(e, &f.clearValues.depth, &c.clearValues.depth, 0)
	}
	if e.has(gl.COLOR_BUFFER_BIT) {
		e.colorBufferGroup()
	}
	if e.has(gl.ACCUM_BUFFER_BIT) {
		keep(e, &f.clearValues.accumulation, &c.clearValues.accumulation, 0)
	}
	if e.has(gl.COLOR_BUFFER_BIT | gl.ENABLE_BIT) {
		keep(e, &f.colorClamp.fragment, &c.colorClamp.fragment, fixedFunction|dirtyBlend)
		keep(e, &f.colorClamp.read, &c.colorClamp.read, 0)
	}
}

func (e exchange) textureGroup() {
	c, f := e.c, e.f
	keep(e, &f.textureEnables, &c.textureEnables, dirtyStages)
	keep(e, &f.texGen, &c.texGen, fixedFunction)
	keep(e, &f.texEnv, &c.texEnv, fixedFunction)
	for unit := range f.lodBiases {
		keep(e, &f.lodBiases[unit], &c.units[unit].lodBias, dirtyTextures)
	}
	if e.restoring {
		c.restoreTextures(f.textures)
		f.textures = nil
	} else {
		f.textures = c.saveTextures()
	}
}

// stackedCapabilities lists the capabilities that are plain members of the enable group.
var stackedCapabilities = sync.OnceValue(func() []capability {
	rows := slices.Collect(maps.Values(sharedStateTable().capabilities))
	return slices.DeleteFunc(rows, func(row capability) bool { return row.unstacked })
})

func (e exchange) enableGroup() {
	c, f, rows := e.c, e.f, stackedCapabilities()
	if !e.restoring {
		f.switches = f.switches[:0]
	}
	saved := f.switches
	for i := range rows {
		switches := rows[i].switches(c)
		if !e.restoring {
			f.switches = append(f.switches, switches...)
			continue
		}
		for k := range switches {
			c.setFlags(&rows[i], switches[k:k+1], saved[k])
		}
		saved = saved[len(switches):]
	}
	keep(e, &f.textureEnables, &c.textureEnables, dirtyStages)
	for unit := range c.texGen {
		for i := range c.texGen[unit] {
			keep(e, &f.texGen[unit][i].enabled, &c.texGen[unit][i].enabled, dirtyStages)
		}
	}
}
