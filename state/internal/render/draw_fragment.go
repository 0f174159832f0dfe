package render

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Passing the per-fragment state to the device.

func BlendFactorOf(factor gl.Enum) (icd.BlendFactor, bool) {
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

func BlendOperationOf(mode gl.Enum) (icd.BlendOp, bool) {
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

func StencilOperationOf(operation gl.Enum) (icd.StencilOp, bool) {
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

// targetBlendOf is the blending that GL asks for in a draw buffer, before the buffer's format has its say.
func targetBlendOf(b *model.BlendState, buffer int) icd.TargetBlend {
	target := icd.TargetBlend{Write: b.Masks[buffer].Channels()}
	if b.Enabled[buffer] && !b.LogicOpEnabled {
		f, e := &b.Functions[buffer], &b.Equations[buffer]
		target.Enable = true
		target.SrcColor, _ = BlendFactorOf(f.SourceRGB)
		target.DstColor, _ = BlendFactorOf(f.DestinationRGB)
		target.SrcAlpha, _ = BlendFactorOf(f.SourceAlpha)
		target.DstAlpha, _ = BlendFactorOf(f.DestinationAlpha)
		target.ColorOp, _ = BlendOperationOf(e.RGB)
		target.AlphaOp, _ = BlendOperationOf(e.Alpha)
	}
	return target
}

func (r *Renderer) sendBlend() {
	blend := &r.drawing.blend
	*blend = icd.Blend{Constant: r.Blend.Color}
	if r.Blend.LogicOpEnabled {
		blend.Logic, blend.LogicOp = true, icd.LogicOp(r.Blend.LogicOp-gl.CLEAR)
	}
	for i := range r.drawBufferCount() {
		blend.Targets[i] = targetBlendOf(&r.Blend, r.targets.drawBuffers[i])
		r.fitBlend(i, &blend.Targets[i])
		if !r.writesColor(i) {
			blend.Targets[i] = icd.TargetBlend{}
		}
	}
	r.encoder.SetBlend(blend)
}

func deviceStencilFace(f *model.StencilFace) icd.StencilFace {
	face := icd.StencilFace{
		Compare: compareOf(f.Test.Function), Reference: uint8(clamp(f.Test.Reference, 0, math.MaxUint8)),
		CompareMask: uint8(f.Test.Mask), WriteMask: uint8(f.WriteMask),
	}
	face.Fail, _ = StencilOperationOf(f.Operations.Fail)
	face.DepthFail, _ = StencilOperationOf(f.Operations.DepthFail)
	face.Pass, _ = StencilOperationOf(f.Operations.Pass)
	return face
}

func (r *Renderer) sendDepthStencil() {
	var tests icd.DepthStencil
	if r.Depth.Test {
		tests.DepthTest, tests.DepthWrite, tests.DepthCompare = true, r.Depth.Write, compareOf(r.Depth.Function)
	}
	if r.Stencil.Test {
		tests.StencilTest, tests.Front, tests.Back = true, deviceStencilFace(&r.Stencil.Faces[0]), deviceStencilFace(&r.Stencil.Faces[1])
	}
	r.encoder.SetDepthStencil(tests)
}

// multisampling reports whether primitives are rasterized with several samples to a pixel.
func (r *Renderer) multisampling() bool { return r.Multisample.Enabled && r.DrawSamples() > 0 }

func (r *Renderer) sendMultisample() {
	var coverage icd.Multisample
	if m := &r.Multisample; r.multisampling() {
		// Alpha means nothing as coverage when the first draw buffer holds integers (17.3.3).
		coverage.AlphaToCoverage = m.AlphaToCoverage && !r.drawsIntegers(0) && r.writesColor(0) && !r.setsAlphaInShader()
		coverage.AlphaToOne = m.AlphaToOne && !r.drawsIntegers(0)
		if m.Coverage {
			covered := uint32(1)<<int(m.CoverageValue*float32(r.DrawSamples())+0.5) - 1
			coverage.DroppedSamples = pick(m.CoverageInvert, covered, ^covered)
		}
		if m.Masked {
			coverage.DroppedSamples |= ^m.Mask
		}
		if m.Shading {
			coverage.MinSampleShading = m.MinShading
		}
	}
	r.encoder.SetMultisample(coverage)
}

func (r *Renderer) sendViewports() {
	viewports, scissors := r.drawing.viewports[:1], r.drawing.scissors[:1]
	if r.writesViewportIndex() {
		viewports, scissors = viewports[:r.Limits.Viewports], scissors[:r.Limits.Viewports]
	}
	for i := range viewports {
		box, depth := &r.Viewport.Boxes[i], &r.Viewport.Depths[i]
		viewports[i] = icd.Viewport{X: box.X, Y: box.Y, Width: box.Width, Height: box.Height, Near: float32(depth.Near), Far: float32(depth.Far)}
		if r.Clip.Origin == gl.UPPER_LEFT {
			viewports[i].Y, viewports[i].Height = box.Y+box.Height, -box.Height
		}
		scissors[i] = icd.Rect{Width: math.MaxInt32, Height: math.MaxInt32}
		if r.Scissor.Enabled[i] {
			scissors[i] = r.Scissor.Boxes[i].Rect()
		}
	}
	r.encoder.SetViewports(viewports, scissors)
}

// sendFragmentState passes on the dirty parts of the state that follows rasterization.
func (r *Renderer) sendFragmentState() {
	if r.Dirty&(model.DirtyBlend|model.DirtyFramebuffer|model.DirtyExecutable) != 0 {
		r.sendBlend()
	}
	if r.Dirty&model.DirtyDepthStencil != 0 {
		r.sendDepthStencil()
	}
	if r.Dirty&(model.DirtyMultisample|model.DirtyFramebuffer|model.DirtyExecutable) != 0 {
		r.sendMultisample()
	}
}
