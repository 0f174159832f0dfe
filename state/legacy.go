package state

import "github.com/galvan-gl/galvan/internal/gl"

// legacyParts is the state of the compatibility profile's vertex and fragment machinery.
type legacyParts struct {
	current   currentState
	immediate immediateState
	lists     listState
	stacks    attributeStacks

	matrices       matrixState
	normals        normalState
	clipPlanes     clipPlanes
	texGen         texGenState
	lighting       lightingState
	programTwoSide bool

	pointParameters pointParameters
	polygonStipple  polygonStipple
	textureEnables  textureEnables
	texEnv          texEnvState
	fog             fogState
	alphaTest       alphaTestState
	colorClamp      colorClampState

	evaluators     evaluatorState
	maps           evaluatorMaps
	rasterPosition rasterPosition
	renderMode     gl.Enum
	selection      selectionState
	feedbackMode   feedbackModeState
}

type sharedLegacy struct {
	lists names[displayList]
}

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
	for list := range c.share.lists.all() {
		list.destroy()
	}
}
