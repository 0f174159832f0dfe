package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// CurrentTargets is what has been worked out from the draw framebuffer.
type DrawTargets struct {
	icd.Targets
	status gl.Enum
	// Formats and DrawBuffers describe each colour target. One draw buffer may stand for the front and the back.
	Formats     [model.MaxDrawBuffers]*format.Format
	drawBuffers [model.MaxDrawBuffers]int
	Shape       TargetShape
	// front is set when a drawable's front buffer is among the targets.
	front    bool
	revision uint32
}

// TargetShape is what the choice of shaders depends on.
type TargetShape struct {
	colors, samples  int
	floats, Integers bool
	// unbounded is set unless every target clamps colours to [0, 1] by itself.
	unbounded bool
	// frontAndBack is set when the first draw buffer stands for two targets.
	frontAndBack bool
}

// CurrentTargets brings the targets up to date, and gives them to the encoder if they are complete.
func (r *Renderer) CurrentTargets() *DrawTargets {
	if d := r.Framebuffers.Draw.Drawable; r.Dirty&model.DirtyTargetsKnown != 0 || d != nil && d.Revision.Load() != r.targets.revision {
		r.findTargets()
	}
	return &r.targets
}

// findTargets works out the draw framebuffer's completeness, size and views.
func (r *Renderer) findTargets() {
	f, t := r.Framebuffers.Draw, &r.targets
	was := t.Shape
	*t = DrawTargets{}
	if f.Drawable != nil {
		t.revision = f.Drawable.Revision.Load()
	}
	var whole model.AttachedImage
	if t.status, whole = r.FramebufferStatus(f); t.status == gl.FRAMEBUFFER_COMPLETE {
		t.Width, t.Height, t.Layers, t.Samples, t.Shape.samples = whole.Width, whole.Height, whole.Layers, whole.Samples, whole.Samples
		for buffer, name := range f.DrawBuffers {
			target := buffer
			for point := range model.BuffersNamed(name).All() {
				if s := f.ImageAt(point); s.Format != nil {
					t.addColor(target, buffer, s.Format, r.FramebufferView(f, point, !r.Framebuffers.SRGB))
					t.front = t.front || f.IsDefault() && point == model.FrontBuffer
					target++
				}
			}
		}
		if f.FirstColorBuffer() != model.AccumulationPoint {
			t.Depth, t.Stencil = r.FramebufferView(f, model.DepthAttachment, true), r.FramebufferView(f, model.StencilAttachment, true)
		}
		r.encoder.SetTargets(&t.Targets)
	}
	r.Dirty = r.Dirty&^model.DirtyTargetsKnown | model.DirtyTargetsSent
	if t.Shape != was {
		r.Dirty |= model.DirtyStages | model.DirtyVariant
	}
}

func (t *DrawTargets) addColor(target, buffer int, f *format.Format, view *icd.View) {
	t.Color[target], t.Formats[target], t.drawBuffers[target] = view, f, buffer
	t.Shape.colors, t.Shape.frontAndBack = target+1, target != buffer
	t.Shape.floats = t.Shape.floats || f.Numeric != icd.Unorm && f.Numeric != icd.Snorm
	t.Shape.unbounded = t.Shape.unbounded || f.Numeric != icd.Unorm || f.Texel.Numeric() == icd.Float
	t.Shape.Integers = t.Shape.Integers || f.Integer()
}

// PrepareFramebuffer comes before anything is drawn. It returns the draw framebuffer's status.
func (r *Renderer) PrepareFramebuffer() gl.Enum {
	t := r.CurrentTargets()
	if t.front {
		r.Framebuffers.Draw.Drawable.FrontChanged.Store(true)
	}
	if d := r.Framebuffers.Draw.Drawable; d != nil && !d.InMidFrame.Load() {
		d.InMidFrame.Store(true)
	}
	return t.status
}

// drawBufferCount is one more than the last colour target that has an image.
func (r *Renderer) drawBufferCount() int { return r.CurrentTargets().Shape.colors }

// DrawSamples is GL_SAMPLES: zero when not multisampled.
func (r *Renderer) DrawSamples() int { return r.CurrentTargets().Shape.samples }

func (r *Renderer) drawHeight() int           { return r.CurrentTargets().Height }
func (r *Renderer) drawsOnlyFixedPoint() bool { return !r.CurrentTargets().Shape.floats }

func (r *Renderer) drawsIntegers(target int) bool {
	f := r.CurrentTargets().Formats[target]
	return f != nil && f.Integer()
}

func (r *Renderer) DrawStencilBits() int { return pick(r.CurrentTargets().Stencil != nil, 8, 0) }

// writtenChannels widens a mask over the stored channels that the format lacks, since whole writes are the fastest.
func writtenChannels(f *format.Format, mask icd.ColorMask) icd.ColorMask {
	if f == nil || mask&f.Channels() == 0 {
		return 0
	}
	return pick(f.Channels()&^mask == 0, icd.MaskAll, mask)
}

// fitBlend adapts a colour target's blending and mask to its format.
func (r *Renderer) fitBlend(target int, blend *icd.TargetBlend) {
	f := r.targets.Formats[target]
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

func viewOfImage(image *icd.Image, f *format.Format, linear bool) *icd.View {
	if image == nil {
		return nil
	}
	return image.View(icd.ViewDesc{Shape: icd.Shape2D, Format: pick(linear, f.LinearTexel(), f.Texel)})
}

// FramebufferView returns the image at a point of a complete framebuffer, or nil. A linear view has no sRGB conversion.
func (r *Renderer) FramebufferView(f *model.Framebuffer, point model.AttachmentPoint, linear bool) *icd.View {
	if buffer, ok := f.DrawableBuffer(point); ok {
		return r.drawableView(f.Drawable, buffer, linear)
	}
	if point == model.NoAttachment {
		return nil
	}
	switch a := &f.Attachments[point]; {
	case a.Renderbuffer != nil:
		return viewOfImage(a.Renderbuffer.Image, a.Renderbuffer.Format, linear)
	case a.Texture != nil:
		return r.attachmentView(a.Texture, a.Level, a.Layer, a.Layered, linear)
	}
	return nil
}
