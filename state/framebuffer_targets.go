package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// currentTargets is what has been worked out from the draw framebuffer.
type drawTargets struct {
	icd.Targets
	status gl.Enum
	// formats and drawBuffers describe each colour target. One draw buffer may stand for the front and the back.
	formats     [maxDrawBuffers]*format.Format
	drawBuffers [maxDrawBuffers]int
	shape       targetShape
	// front is set when a drawable's front buffer is among the targets.
	front    bool
	revision uint32
}

// targetShape is what the choice of shaders depends on.
type targetShape struct {
	colors, samples  int
	floats, integers bool
	// unbounded is set unless every target clamps colours to [0, 1] by itself.
	unbounded bool
	// frontAndBack is set when the first draw buffer stands for two targets.
	frontAndBack bool
}

// currentTargets brings the targets up to date, and gives them to the encoder if they are complete.
func (c *Context) currentTargets() *drawTargets {
	if d := c.framebuffers.draw.drawable; c.dirty&dirtyTargetsKnown != 0 || d != nil && d.revision.Load() != c.targets.revision {
		c.findTargets()
	}
	return &c.targets
}

func (c *Context) findTargets() {
	f, t := c.framebuffers.draw, &c.targets
	was := t.shape
	*t = drawTargets{}
	if f.drawable != nil {
		t.revision = f.drawable.revision.Load()
	}
	var whole attachedImage
	if t.status, whole = c.framebufferStatus(f); t.status == gl.FRAMEBUFFER_COMPLETE {
		t.Width, t.Height, t.Layers, t.Samples, t.shape.samples = whole.width, whole.height, whole.layers, whole.samples, whole.samples
		for buffer, name := range f.drawBuffers {
			target := buffer
			for point := range buffersNamed(name).all() {
				if s := f.imageAt(point); s.format != nil {
					t.addColor(target, buffer, s.format, c.framebufferView(f, point, !c.framebuffers.srgb))
					t.front = t.front || f.isDefault() && point == frontBuffer
					target++
				}
			}
		}
		if f.firstColorBuffer() != accumulationPoint {
			t.Depth, t.Stencil = c.framebufferView(f, depthAttachment, true), c.framebufferView(f, stencilAttachment, true)
		}
		c.encoder.SetTargets(&t.Targets)
	}
	c.dirty = c.dirty&^dirtyTargetsKnown | dirtyTargetsSent
	if t.shape != was {
		c.dirty |= dirtyStages | dirtyVariant
	}
}

func (t *drawTargets) addColor(target, buffer int, f *format.Format, view *icd.View) {
	t.Color[target], t.formats[target], t.drawBuffers[target] = view, f, buffer
	t.shape.colors, t.shape.frontAndBack = target+1, target != buffer
	t.shape.floats = t.shape.floats || f.Numeric != icd.Unorm && f.Numeric != icd.Snorm
	t.shape.unbounded = t.shape.unbounded || f.Numeric != icd.Unorm || f.Texel.Numeric() == icd.Float
	t.shape.integers = t.shape.integers || f.Integer()
}

// prepareFramebuffer comes before anything is drawn. It returns the draw framebuffer's status.
func (c *Context) prepareFramebuffer() gl.Enum {
	t := c.currentTargets()
	if t.front {
		c.framebuffers.draw.drawable.frontChanged.Store(true)
	}
	if d := c.framebuffers.draw.drawable; d != nil && !d.inMidFrame.Load() {
		d.inMidFrame.Store(true)
	}
	return t.status
}

// drawBufferCount is one more than the last colour target that has an image.
func (c *Context) drawBufferCount() int { return c.currentTargets().shape.colors }

// drawSamples is GL_SAMPLES: zero when not multisampled.
func (c *Context) drawSamples() int { return c.currentTargets().shape.samples }

func (c *Context) drawHeight() int           { return c.currentTargets().Height }
func (c *Context) drawsOnlyFixedPoint() bool { return !c.currentTargets().shape.floats }

func (c *Context) drawsIntegers(target int) bool {
	f := c.currentTargets().formats[target]
	return f != nil && f.Integer()
}

func (c *Context) drawStencilBits() int { return pick(c.currentTargets().Stencil != nil, 8, 0) }

// writtenChannels widens a mask over the stored channels that the format lacks, since whole writes are the fastest.
func writtenChannels(f *format.Format, mask icd.ColorMask) icd.ColorMask {
	if f == nil || mask&f.Channels() == 0 {
		return 0
	}
	return pick(f.Channels()&^mask == 0, icd.MaskAll, mask)
}

// fitBlend adapts a colour target's blending and mask to its format.
func (c *Context) fitBlend(target int, blend *icd.TargetBlend) {
	f := c.targets.formats[target]
	blend.Write = writtenChannels(f, blend.Write)
	if f == nil || f.Integer() {
		*blend = icd.TargetBlend{Write: blend.Write}
	} else if blend.Enable && f.Channels()&icd.MaskAlpha == 0 {
		blend.SrcColor, blend.DstColor = withoutStoredAlpha(blend.SrcColor, f), withoutStoredAlpha(blend.DstColor, f)
	}
}

// withoutStoredAlpha rewrites a factor for a buffer whose alpha is 1, or is its intensity.
func withoutStoredAlpha(factor icd.BlendFactor, f *format.Format) icd.BlendFactor {
	intensity := f.Base == gl.INTENSITY
	switch factor {
	case icd.FactorDstAlpha:
		return pick(intensity, icd.FactorDstColor, icd.FactorOne)
	case icd.FactorOneMinusDstAlpha:
		return pick(intensity, icd.FactorOneMinusDstColor, icd.FactorZero)
	case icd.FactorSrcAlphaSaturate:
		return icd.FactorZero
	}
	return factor
}
