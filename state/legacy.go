package state

import "github.com/galvan-gl/galvan/internal/gl"

func (c *Context) initLegacy() {
	c.initCurrent()
	c.immediate.restart(&c.current.attributeValues)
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
	c.alphaTest.function, c.renderMode, c.feedbackMode.kind = gl.ALWAYS, gl.RENDER, gl.GL_2D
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
	for list := range c.listNames.all() {
		list.destroy()
	}
}
