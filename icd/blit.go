package icd

import (
	"fmt"
	"math"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Corners is a rectangle from one corner to the opposite one, in either order.
type Corners struct{ X0, Y0, X1, Y1 int }

// Blit describes a scaled copy from the first level and layer of one view to
// those of another. The views' formats and the swizzle of Src apply; their shapes do not matter, and
// the layer of a 3D image is a slice. The rectangles may reach outside the
// images: pixels whose source is outside are left alone. Multisampled
// sources are averaged (integers, depth and stencil take sample 0) unless Dst has as many samples.
type Blit struct {
	Src, Dst    *View
	From, To    Corners
	Aspect      Aspect // 0 means all that both have
	Linear      bool
	Scissored   bool
	Scissor     Rect
	Conditional bool // obey SetCondition
}

func (r Rect) corners() Corners { return Corners{r.X, r.Y, r.X + r.Width, r.Y + r.Height} }

// An axisMap takes a position in the destination to one in the source.
type axisMap struct{ scale, offset float64 }

func mapAxis(from0, from1, to0, to1 int) axisMap {
	scale := float64(from1-from0) / float64(to1-to0)
	return axisMap{scale, float64(from0) - float64(to0)*scale}
}

// reach gives the run of pixels, between to0 and to1, whose centres fall in a source of this size.
func (m axisMap) reach(to0, to1, size int) (start, length int) {
	a, b := -m.offset/m.scale, (float64(size)-m.offset)/m.scale
	low, high := max(min(a, b), float64(min(to0, to1))), min(max(a, b), float64(max(to0, to1)))
	start = int(math.Ceil(low - 0.5))
	return start, int(math.Ceil(high-0.5)) - start
}

// Blit copies between views and leaves the encoder's state as it was.
func (e *Encoder) Blit(b Blit) {
	if b.Conditional && e.state.skipping || !b.Src.serves(asTexture) || b.Dst == nil || b.Dst.image.released ||
		b.From.X0 == b.From.X1 || b.From.Y0 == b.From.Y1 || b.To.X0 == b.To.X1 || b.To.Y0 == b.To.Y1 {
		return
	}
	x, y := mapAxis(b.From.X0, b.From.X1, b.To.X0, b.To.X1), mapAxis(b.From.Y0, b.From.Y1, b.To.Y0, b.To.Y1)
	var area Rect
	area.X, area.Width = x.reach(b.To.X0, b.To.X1, b.Src.bounds().Width)
	area.Y, area.Height = y.reach(b.To.Y0, b.To.Y1, b.Src.bounds().Height)
	if area = area.intersect(b.Dst.bounds()); b.Scissored {
		area = area.intersect(b.Scissor)
	}
	shared := b.Src.desc.Format.Aspects() & b.Dst.desc.Format.Aspects()
	if b.Aspect != 0 {
		shared &= b.Aspect
	}
	if area.empty() || shared == 0 {
		return
	}
	// A predicate reaches only draws, and stencil takes an unconditional clear first.
	if b.Conditional && shared&AspectStencil != 0 && e.failsCondition() {
		return
	}
	if x.scale == 1 && y.scale == 1 && (!b.Conditional || !e.predicated()) {
		from := Rect{area.X + int(x.offset), area.Y + int(y.offset), area.Width, area.Height}
		if e.blitByTransfer(&b, b.Dst.region(area, shared), b.Src.region(from, shared)) {
			return
		}
	}
	e.blitByDrawing(&b, shared, area, x, y)
	e.countCommand()
}

// blitByTransfer does an unscaled blit that changes no bits, or is a plain resolve.
func (e *Encoder) blitByTransfer(b *Blit, dst, src Region) bool {
	f, from, to := b.Src.desc.Format, src.Image.desc, dst.Image.desc
	switch {
	case f != b.Dst.desc.Format || b.Src.desc.Swizzle != Swizzle{} && src.Aspect == AspectColor:
		return false
	case from.Samples == to.Samples && (from.Samples == 1 || src.Aspect == f.Aspects() && !src.overlaps(dst)):
		e.CopyImage(dst, src)
	case to.Samples == 1 && src.Aspect == AspectColor && !f.integer() && f == from.Format && f == to.Format && !to.Shape.oneDimensional():
		if !e.resolveInPass(dst, src) {
			region := vk.ImageResolve(imageCopy(dst, src))
			commands, dstLayout, srcLayout := e.transferBetween(dst, src)
			e.vk.CmdResolveImage(commands, src.Image.handle, srcLayout, dst.Image.handle, dstLayout, 1, &region)
		}
	default:
		return false
	}
	return true
}

func (e *Encoder) blitByDrawing(b *Blit, aspects Aspect, area Rect, x, y axisMap) {
	src, dst := b.Src, b.Dst.layer(0)
	if !dst.serves(asTarget) {
		e.ok(fmt.Errorf("the device cannot draw in VkFormat %d", dst.desc.Format))
		return
	}
	if shape := src.image.desc.Shape; shape == Shape3D || shape.oneDimensional() || src.image == dst.image {
		if src = e.flatCopy(src); src == nil {
			return
		}
		defer src.image.Release()
	}
	samples, method := src.image.desc.Samples, "single-"
	if samples > 1 {
		if method = "resolve-"; samples == dst.image.desc.Samples && e.device.features.SampleShading {
			method = "samples-"
		}
	}
	sampler := SamplerDesc{Wrap: [3]Wrap{ClampToEdge, ClampToEdge, ClampToEdge}, Seamless: true}
	if b.Linear && aspects == AspectColor {
		sampler.Mag, sampler.Min = Linear, Linear
	}
	for aspect := AspectColor; aspect <= AspectStencil; aspect <<= 1 {
		if aspects&aspect == 0 {
			continue
		}
		desc := src.layer(0).desc
		if desc.Aspect = aspect; aspect != AspectColor {
			desc.Swizzle = Swizzle{}
		}
		q := quad{
			targets: dst.alone(aspect), area: area, source: src.image.View(desc), sampler: e.device.Sampler(sampler),
			conditional: b.Conditional && aspects&AspectStencil == 0,
			constants: quadConstants{
				scale: [2]float32{float32(x.scale), float32(y.scale)}, offset: [2]float32{float32(x.offset), float32(y.offset)}, samples: int32(samples),
			},
		}
		switch aspect {
		case AspectColor:
			q.shader, q.color = method+outputKind(dst.desc.Format), MaskAll
			e.drawQuad(&q)
		case AspectDepth:
			q.shader, q.depthStencil = method+"depth", DepthStencil{DepthTest: true, DepthWrite: true, DepthCompare: Always}
			e.drawQuad(&q)
		case AspectStencil:
			q.shader = method + "stencil"
			e.drawStencilBits(&q)
		}
	}
}

func (e *Encoder) drawStencilBits(q *quad) {
	targets := e.state.targets
	e.SetTargets(&q.targets) // once, so that the draws share a pass
	e.clearView(q.targets.Stencil, q.area, AspectStencil, ClearValue{})
	for bit := range 8 {
		q.constants.stencilBit, q.depthStencil = 1<<bit, replaceStencil(0xff, 1<<bit)
		e.drawQuad(q)
	}
	e.SetTargets(&targets)
}

// flatCopy copies the view's first level and layer to a new 2D image, or gives nil.
func (e *Encoder) flatCopy(v *View) *View {
	bounds, desc := v.bounds(), v.image.desc
	m, err := e.device.NewImage(ImageDesc{Shape: Shape2D, Format: v.desc.Format, Width: bounds.Width, Height: bounds.Height, Samples: desc.Samples})
	if !e.ok(err) {
		return nil
	}
	e.CopyImage(Region{Image: m}, v.region(bounds, 0))
	return m.View(ViewDesc{Shape: Shape2D, Swizzle: v.desc.Swizzle})
}
