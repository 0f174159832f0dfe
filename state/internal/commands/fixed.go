package commands

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initLegacy() {
	c.initCurrent()
	c.immediate.restart(&c.Current.AttributeValues)
	c.initMatrices()
	c.initTexGen()
	c.initLighting()
	c.initMaterials()
	c.initPointParameters()
	c.initPolygonStipple()
	c.initTexEnv()
	c.initFog()
	c.initColorClamp()
	c.initEvaluators()
	c.initRasterPosition()
	c.AlphaTest.Function, c.renderMode, c.feedbackMode.kind = gl.ALWAYS, gl.RENDER, gl.GL_2D
}

func (t *stateTable) addLegacy() {
	t.addCurrent()
	t.addLists()
	t.addAttributeStacks()
	t.addMatrices()
	t.addTexGen()
	t.addLighting()
	t.addMaterials()
	t.addPointParameters()
	t.addPolygonStipple()
	t.addFixedStages()
	t.addFog()
	t.addAlphaTest()
	t.addColorClamp()
	t.addEvaluators()
	t.addRasterPosition()
	t.addRenderMode()
	t.addSelection()
}

func (c *Context) releaseLegacy() {
	c.flushWaiting()
	releaseSteps(c.lists.steps)
	for i := range c.stacks.client {
		c.stacks.client[i].releaseBuffers()
	}
}

func (c *Context) releaseSharedLegacy() {
	for list := range c.listNames.All() {
		list.Destroy()
	}
}

func (t *stateTable) addFixedStages() {
	for i, row := range model.FixedTargets {
		flag := func(c *Context) *bool {
			if unit, ok := c.activeCoordinateSet(); ok {
				return &c.TextureEnables[unit][i]
			}
			return nil
		}
		t.capability(row.Target.Enum(), capability{flag: flag, dirty: model.DirtyStages, legacy: true, unstacked: true})
	}
	t.legacyValue(gl.MAX_TEXTURE_UNITS, func(*Context) value { return ints(fixedkey.TextureUnits) })
	t.legacyValue(gl.MAX_TEXTURE_COORDS, func(*Context) value { return ints(model.MaxTextureCoords) })
	t.legacyFlag(gl.VERTEX_PROGRAM_TWO_SIDE, model.DirtyVariant, func(c *Context) *bool { return &c.ProgramTwoSide })
}
