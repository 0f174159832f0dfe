package commands

import (
	"maps"
	"slices"
	"sync"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// An exchange copies state into a frame of the attribute stack, or back out of it. One description of each
// group (chapter 23) thus serves both glPushAttrib and glPopAttrib.
type exchange struct {
	c         *Context
	f         *attributeFrame
	restoring bool
}

// keep copies one piece of state. Restoring it marks what depends on it only if it has changed.
func keep[T comparable](e exchange, saved, live *T, changes model.Dirty) {
	if e.restoring {
		set(e.c, live, *saved, changes)
	} else {
		*saved = *live
	}
}

// fixedFunction is what a change to fixed-function state may make stale.
const fixedFunction = model.DirtyStages | model.DirtyVariant | model.DirtyBuiltins

func (e exchange) has(group gl.Bitfield) bool { return e.f.mask&group != 0 }

func (e exchange) groups() {
	// Materials that track the colour take its value before either changes, and track it anew afterwards.
	tracks := e.c.Lighting.ColorMaterial.Enabled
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
	if e.restoring && (tracks || e.c.Lighting.ColorMaterial.Enabled) {
		e.c.retrackColor()
	}
}

func (e exchange) vertexGroups() {
	c, f := e.c, e.f
	if e.has(gl.CURRENT_BIT) {
		keep(e, &f.current, (*[model.AttributeCount][4]float32)(c.Current.Values[:]), model.DirtyCurrentAttributes|model.DirtyMaterials)
		keep(e, &f.rasterPosition, &c.RasterPosition, 0)
	}
	if e.has(gl.TRANSFORM_BIT) {
		keep(e, &f.matrixMode, &c.Matrices.Mode, 0)
		keep(e, &f.normals, &c.Normals, model.DirtyStages)
		keep(e, &f.clipPlanes, &c.ClipPlanes, model.DirtyBuiltins)
		keep(e, &f.clip, &c.Clip, model.DirtyStages|model.DirtyVariant|model.DirtyRaster|model.DirtyViewport)
	}
	if e.has(gl.LIGHTING_BIT) {
		keep(e, &f.lighting, &c.Lighting, fixedFunction)
		keep(e, &f.materials, (*[len(f.materials)][4]float32)(c.Current.Values[model.AttributeMaterial:]), model.DirtyMaterials|model.DirtyStages)
		keep(e, &f.provokingVertex, &c.ProvokingVertex, model.DirtyRaster|model.DirtyVariant)
	}
	if e.has(gl.LIGHTING_BIT | gl.ENABLE_BIT) {
		keep(e, &f.colorClamp.Vertex, &c.ColorClamp.Vertex, model.DirtyVariant)
	}
	if e.has(gl.VIEWPORT_BIT) {
		keep(e, &f.viewport, &c.Viewport, model.DirtyViewport|model.DirtyDriverValues|model.DirtyBuiltins)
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
		keep(e, &f.point.Size, &c.Point.Size, model.DirtyDriverValues|model.DirtyBuiltins)
		keep(e, &f.pointParameters, &c.PointParameters, fixedFunction)
	}
	if e.has(gl.LINE_BIT) {
		keep(e, &f.line, &c.Line, model.DirtyRaster|model.DirtyVariant)
	}
	if e.has(gl.POLYGON_BIT) {
		keep(e, &f.polygon, &c.Polygon, model.DirtyRaster|model.DirtyVariant)
		keep(e, &f.polygonStipple.Enabled, &c.PolygonStipple.Enabled, model.DirtyVariant)
	}
	if e.has(gl.POLYGON_STIPPLE_BIT) {
		keep(e, &f.polygonStipple.Rows, &c.PolygonStipple.Rows, model.DirtyBuiltins)
	}
	if e.has(gl.MULTISAMPLE_BIT) {
		keep(e, &f.multisample, &c.Multisample, model.DirtyMultisample|model.DirtyRaster|model.DirtyVariant)
	}
}

func (e exchange) pixelGroup() {
	c, f, read := e.c, e.f, e.c.Framebuffers.Read
	if e.restoring {
		f.transfer.Maps = c.Transfer.Maps // they belong to no group
		c.Transfer = f.transfer
	} else {
		f.transfer, f.readsWindow = c.Transfer, read.IsDefault()
	}
	keep(e, &f.pixelZoom, &c.PixelZoom, 0)
	if f.readsWindow == read.IsDefault() {
		keep(e, &f.readBuffer, &read.ReadBuffer, 0)
	}
}

func (e exchange) colorBufferGroup() {
	c, f, draw := e.c, e.f, e.c.Framebuffers.Draw
	keep(e, &f.alphaTest, &c.AlphaTest, model.DirtyVariant|model.DirtyBuiltins)
	keep(e, &f.blend, &c.Blend, model.DirtyBlend)
	keep(e, &f.srgb, &c.Framebuffers.SRGB, model.DirtyFramebuffer)
	keep(e, &f.clearValues.color, &c.clearValues.color, 0)
	keep(e, &f.clearValues.colorBits, &c.clearValues.colorBits, 0)
	keep(e, &f.clearValues.index, &c.clearValues.index, 0)
	keep(e, &f.clearValues.indexUnmasks, &c.clearValues.indexUnmasks, 0)
	if !e.restoring {
		f.drawsWindow = draw.IsDefault()
	}
	if f.drawsWindow == draw.IsDefault() {
		keep(e, &f.drawBuffers, &draw.DrawBuffers, model.DirtyFramebuffer)
	}
}

func (e exchange) fragmentGroups() {
	c, f := e.c, e.f
	if e.has(gl.FOG_BIT) {
		keep(e, &f.fog, &c.Fog, fixedFunction)
	}
	if e.has(gl.SCISSOR_BIT) {
		keep(e, &f.scissor, &c.Scissor, model.DirtyScissor)
	}
	if e.has(gl.STENCIL_BUFFER_BIT) {
		keep(e, &f.stencil, &c.Stencil, model.DirtyDepthStencil)
		keep(e, &f.clearValues.stencil, &c.clearValues.stencil, 0)
	}
	if e.has(gl.DEPTH_BUFFER_BIT) {
		keep(e, &f.depth, &c.Depth, model.DirtyDepthStencil)
		keep(e, &f.clearValues.depth, &c.clearValues.depth, 0)
	}
	if e.has(gl.COLOR_BUFFER_BIT) {
		e.colorBufferGroup()
	}
	if e.has(gl.ACCUM_BUFFER_BIT) {
		keep(e, &f.clearValues.accumulation, &c.clearValues.accumulation, 0)
	}
	if e.has(gl.COLOR_BUFFER_BIT | gl.ENABLE_BIT) {
		keep(e, &f.colorClamp.Fragment, &c.ColorClamp.Fragment, fixedFunction|model.DirtyBlend)
		keep(e, &f.colorClamp.Read, &c.ColorClamp.Read, 0)
	}
}

func (e exchange) textureGroup() {
	c, f := e.c, e.f
	keep(e, &f.textureEnables, &c.TextureEnables, model.DirtyStages)
	keep(e, &f.texGen, &c.TexGen, fixedFunction)
	keep(e, &f.texEnv, &c.TexEnv, fixedFunction)
	for unit := range f.lodBiases {
		keep(e, &f.lodBiases[unit], &c.Units[unit].LODBias, model.DirtyTextures)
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
	keep(e, &f.textureEnables, &c.TextureEnables, model.DirtyStages)
	for unit := range c.TexGen {
		for i := range c.TexGen[unit] {
			keep(e, &f.texGen[unit][i].Enabled, &c.TexGen[unit][i].Enabled, model.DirtyStages)
		}
	}
}
