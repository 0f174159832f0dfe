package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// Passing the per-fragment state to the device.

func blendFactorOf(factor gl.Enum) (icd.BlendFactor, bool) {
	for i, known := range [...]gl.Enum{
		icd.FactorZero: gl.ZERO, icd.FactorOne: gl.ONE, icd.FactorSrcAlphaSaturate: gl.SRC_ALPHA_SATURATE,
		icd.FactorSrcColor: gl.SRC_COLOR, icd.FactorOneMinusSrcColor: gl.ONE_MINUS_SRC_COLOR,
		icd.FactorDstColor: gl.DST_COLOR, icd.FactorOneMinusDstColor: gl.ONE_MINUS_DST_COLOR,
		icd.FactorSrcAlpha: gl.SRC_ALPHA, icd.FactorOneMinusSrcAlpha: gl.ONE_MINUS_SRC_ALPHA,
		icd.FactorDstAlpha: gl.DST_ALPHA, icd.FactorOneMinusDstAlpha: gl.ONE_MINUS_DST_ALPHA,
		icd.FactorConstantColor: gl.CONSTANT_COLOR, icd.FactorOneMinusConstantColor: gl.ONE_MINUS_CONSTANT_COLOR,
		icd.FactorConstantAlpha: gl.CONSTANT_ALPHA, icd.FactorOneMinusConstantAlpha: gl.ONE_MINUS_CONSTANT_ALPHA,
		icd.FactorSrc1Color: gl.SRC1_COLOR, icd.FactorOneMinusSrc1Color: gl.ONE_MINUS_SRC1_COLOR,
		icd.FactorSrc1Alpha: gl.SRC1_ALPHA, icd.FactorOneMinusSrc1Alpha: gl.ONE_MINUS_SRC1_ALPHA,
	} {
		if known == factor {
			return icd.BlendFactor(i), true
		}
	}
	return 0, false
}

func blendOperationOf(mode gl.Enum) (icd.BlendOp, bool) {
	switch mode {
	case gl.FUNC_SUBTRACT:
		return icd.BlendSubtract, true
	case gl.FUNC_REVERSE_SUBTRACT:
		return icd.BlendReverseSubtract, true
	case gl.MIN:
		return icd.BlendMin, true
	case gl.MAX:
		return icd.BlendMax, true
	}
	return icd.BlendAdd, mode == gl.FUNC_ADD
}

func stencilOperationOf(operation gl.Enum) (icd.StencilOp, bool) {
	switch operation {
	case gl.ZERO:
		return icd.StencilZero, true
	case gl.REPLACE:
		return icd.StencilReplace, true
	case gl.INCR:
		return icd.StencilIncrement, true
	case gl.DECR:
		return icd.StencilDecrement, true
	case gl.INVERT:
		return icd.StencilInvert, true
	case gl.INCR_WRAP:
		return icd.StencilIncrementWrap, true
	case gl.DECR_WRAP:
		return icd.StencilDecrementWrap, true
	}
	return icd.StencilKeep, operation == gl.KEEP
}

func compareOf(function gl.Enum) icd.Compare { return icd.Compare(function - gl.NEVER) }

func (m colorMask) channels() (channels icd.ColorMask) {
	for i, on := range m {
		if on {
			channels |= icd.MaskRed << i
		}
	}
	return channels
}

// targetBlendOf is the blending that GL asks for in a draw buffer, before the buffer's format has its say.
func targetBlendOf(b *blendState, buffer int) icd.TargetBlend {
	target := icd.TargetBlend{Write: b.masks[buffer].channels()}
	if b.enabled[buffer] && !b.logicOpEnabled {
		f, e := &b.functions[buffer], &b.equations[buffer]
		target.Enable = true
		target.SrcColor, _ = blendFactorOf(f.sourceRGB)
		target.DstColor, _ = blendFactorOf(f.destinationRGB)
		target.SrcAlpha, _ = blendFactorOf(f.sourceAlpha)
		target.DstAlpha, _ = blendFactorOf(f.destinationAlpha)
		target.ColorOp, _ = blendOperationOf(e.rgb)
		target.AlphaOp, _ = blendOperationOf(e.alpha)
	}
	return target
}

func (c *Context) sendBlend() {
	blend := &c.drawing.blend
	*blend = icd.Blend{Constant: c.blend.color}
	if c.blend.logicOpEnabled {
		blend.Logic, blend.LogicOp = true, icd.LogicOp(c.blend.logicOp-gl.CLEAR)
	}
	for i := range c.drawBufferCount() {
		blend.Targets[i] = targetBlendOf(&c.blend, c.targets.drawBuffers[i])
		c.fitBlend(i, &blend.Targets[i])
		if !c.writesColor(i) {
			blend.Targets[i] = icd.TargetBlend{}
		}
	}
	c.encoder.SetBlend(blend)
}

func deviceStencilFace(f *stencilFace) icd.StencilFace {
	face := icd.StencilFace{
		Compare: compareOf(f.test.function), Reference: uint8(clamp(f.test.reference, 0, math.MaxUint8)),
		CompareMask: uint8(f.test.mask), WriteMask: uint8(f.writeMask),
	}
	face.Fail, _ = stencilOperationOf(f.operations.fail)
	face.DepthFail, _ = stencilOperationOf(f.operations.depthFail)
	face.Pass, _ = stencilOperationOf(f.operations.pass)
	return face
}

func (c *Context) sendDepthStencil() {
	var tests icd.DepthStencil
	if c.depth.test {
		tests.DepthTest, tests.DepthWrite, tests.DepthCompare = true, c.depth.write, compareOf(c.depth.function)
	}
	if c.stencil.test {
		tests.StencilTest, tests.Front, tests.Back = true, deviceStencilFace(&c.stencil.faces[0]), deviceStencilFace(&c.stencil.faces[1])
	}
	c.encoder.SetDepthStencil(tests)
}

// multisampling reports whether primitives are rasterized with several samples to a pixel.
func (c *Context) multisampling() bool { return c.multisample.enabled && c.drawSamples() > 0 }

func (c *Context) sendMultisample() {
	var coverage icd.Multisample
	if m := &c.multisample; c.multisampling() {
		// Alpha means nothing as coverage when the first draw buffer holds integers (17.3.3).
		coverage.AlphaToCoverage = m.alphaToCoverage && !c.drawsIntegers(0) && c.writesColor(0)
		coverage.AlphaToOne = m.alphaToOne && !c.drawsIntegers(0)
		if m.coverage {
			covered := uint32(1)<<int(m.coverageValue*float32(c.drawSamples())+0.5) - 1
			coverage.DroppedSamples = pick(m.coverageInvert, covered, ^covered)
		}
		if m.masked {
			coverage.DroppedSamples |= ^m.mask
		}
		if m.shading {
			coverage.MinSampleShading = m.minShading
		}
	}
	c.encoder.SetMultisample(coverage)
}

func (c *Context) sendViewports() {
	viewports, scissors := c.drawing.viewports[:1], c.drawing.scissors[:1]
	if c.writesViewportIndex() {
		viewports, scissors = viewports[:c.limits.viewports], scissors[:c.limits.viewports]
	}
	for i := range viewports {
		box, depth := &c.viewport.boxes[i], &c.viewport.depths[i]
		viewports[i] = icd.Viewport{X: box.x, Y: box.y, Width: box.width, Height: box.height, Near: float32(depth.near), Far: float32(depth.far)}
		if c.clip.origin == gl.UPPER_LEFT {
			viewports[i].Y, viewports[i].Height = box.y+box.height, -box.height
		}
		scissors[i] = icd.Rect{Width: math.MaxInt32, Height: math.MaxInt32}
		if c.scissor.enabled[i] {
			scissors[i] = c.scissor.boxes[i].rect()
		}
	}
	c.encoder.SetViewports(viewports, scissors)
}

func (b scissorBox) rect() icd.Rect {
	return icd.Rect{X: int(b.x), Y: int(b.y), Width: int(b.width), Height: int(b.height)}
}

// sendFragmentState passes on the dirty parts of the state that follows rasterization.
func (c *Context) sendFragmentState() {
	if c.dirty&(dirtyBlend|dirtyFramebuffer|dirtyExecutable) != 0 {
		c.sendBlend()
	}
	if c.dirty&dirtyDepthStencil != 0 {
		c.sendDepthStencil()
	}
	if c.dirty&(dirtyMultisample|dirtyFramebuffer|dirtyExecutable) != 0 {
		c.sendMultisample()
	}
}
