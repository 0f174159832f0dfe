package icd

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// asOnAGPU opens a device with optimal layouts and barriers by unit.
func asOnAGPU(t *testing.T) rig { return newRig(t, "general-layout") }

func inverse(c rgba) rgba { return rgba{^c[0], ^c[1], ^c[2], 255} }

// A cell is one layer of one level, which the test keeps all of one colour.
type cell struct {
	image        *Image
	level, layer int
	color        rgba
}

func (c *cell) view() *View {
	return c.image.View(ViewDesc{Shape: Shape2D, Level: c.level, Levels: 1, Layer: c.layer})
}

func (c *cell) region() Region { return c.view().region(c.view().bounds(), 0) }

func (r rig) cells() (cells []*cell) {
	for _, desc := range []ImageDesc{{Levels: 2, Layers: 2}, {Target: true}, {Storage: true}, {}} {
		desc.Shape, desc.Format, desc.Width, desc.Height = Shape2D, RGBA8Unorm, 2, 2
		m := must(r.device.NewImage(desc))
		for level := range m.desc.Levels {
			for layer := range m.desc.Layers {
				cells = append(cells, &cell{image: m, level: level, layer: layer})
			}
		}
	}
	return cells
}

func (r rig) drawToCell(c *cell) {
	t := c.view().alone(AspectColor)
	r.SetTargets(&t)
}

// The validation layer checks the layouts and barriers, and the colours show that commands kept their order.
func TestRandomImageCommands(t *testing.T) {
	for _, disabled := range []string{"", "general-layout", "optional"} {
		t.Run("without "+disabled, func(t *testing.T) {
			r, random := newRig(t, disabled), rand.New(rand.NewPCG(13, 1))
			cells := r.cells()
			r.useInverter()
			for range 600 {
				dst, src := cells[random.IntN(len(cells))], cells[random.IntN(len(cells))]
				r.randomImageCommand(random, dst, src)
			}
		})
	}
}

func (r rig) randomImageCommand(random *rand.Rand, dst, src *cell) {
	fresh, texels := []rgba{red, green, blue, white}[random.IntN(4)], dst.region().Width*dst.region().Height
	switch kind := random.IntN(16); {
	case kind < 2:
		repeat(r.Upload(dst.region()), fresh[:])
		dst.color = fresh
	case kind < 4:
		if kind == 3 {
			r.Invalidate(dst.view(), AspectColor)
		}
		r.drawToCell(dst)
		r.Clear(fresh.clear())
		dst.color = fresh
	case kind < 10:
		r.Barrier()
		r.drawToCell(dst)
		r.BindTexture(2, 0, src.view(), nil)
		r.Draw(cover)
		dst.color = inverse(src.color)
	case kind < 14:
		r.Blit(Blit{Src: src.view(), Dst: dst.view(), From: src.view().bounds().corners(), To: dst.view().bounds().corners()})
		dst.color = src.color
	case kind < 15:
		r.Flush()
	default:
		r.expect("texels", valuesOf[rgba](r.Download(dst.region())), slices.Repeat([]rgba{dst.color}, texels))
	}
}

func TestImagesRestInTheLayoutOfTheirUsualUse(t *testing.T) {
	var got []vk.ImageLayout
	for _, c := range asOnAGPU(t).cells()[3:] {
		got = append(got, c.image.home)
	}
	want := []vk.ImageLayout{
		vk.ImageLayoutShaderReadOnlyOptimal, vk.ImageLayoutColorAttachmentOptimal, vk.ImageLayoutGeneral, vk.ImageLayoutShaderReadOnlyOptimal,
	}
	rig{T: t}.expect("layouts", got, want)
}

func TestVerticesDoNotWaitForTheLastPass(t *testing.T) {
	r := asOnAGPU(t)
	a, b, c := r.picture(1, red), r.picture(1, green), r.picture(1, blue)
	r.useInverter()
	r.Flush()
	start := r.batch.main.now
	for _, pair := range [][2]*Image{{a, b}, {c, a}} {
		r.drawTo(pair[0])
		r.BindTexture(2, 0, flat(pair[1]), nil)
		r.Draw(cover)
	}
	r.expect("fragments waited", r.batch.main.since[fragmentUnit] > start, true)
	r.expect("vertices waited", r.batch.main.since[geometryUnit] > start, false)
	r.expectPixels(c, green)
}

func TestATextureDrawnEarlierDoesNotEndThePass(t *testing.T) {
	r := asOnAGPU(t)
	shadow, other, screen := r.picture(1, black), r.picture(1, green), r.picture(1, black)
	r.useInverter()
	got := r.orderingOf(func() {
		for _, pair := range [][2]*Image{{shadow, other}, {screen, other}, {screen, shadow}} {
			r.drawTo(pair[0])
			r.BindTexture(2, 0, flat(pair[1]), nil)
			r.Draw(cover)
		}
	})
	r.expect("passes", got.Passes, uint64(2))
	r.expectPixels(screen, green)
}

func TestFeedbackLoopsSeeWhatPrecededTheBarrier(t *testing.T) {
	for _, disabled := range []string{"", "feedback-loops", "optional"} {
		t.Run("without "+disabled, func(t *testing.T) {
			r := newRig(t, disabled)
			m := r.picture(1, red)
			r.useInverter()
			r.drawTo(m)
			r.BindTexture(2, 0, flat(m), nil)
			for range 3 {
				r.Draw(cover)
				r.Barrier()
			}
			r.expectPixels(m, inverse(red))
			r.expect("copied", m.loopCopy != nil, !r.device.fast.feedbackLoops)
		})
	}
}

func TestAPassResolvesAndDropsItsSamples(t *testing.T) {
	r := asOnAGPU(t)
	samples := must(r.device.NewImage(ImageDesc{Shape: Shape2D, Format: RGBA8Unorm, Width: 1, Height: 1, Samples: 4, Target: true}))
	resolved, all := r.image(RGBA8Unorm, 1, 1), Corners{0, 0, 1, 1}
	r.usePainter(coverShader)
	type operations struct {
		Load    vk.AttachmentLoadOp
		Store   vk.AttachmentStoreOp
		Resolve vk.ResolveModeFlags
	}
	for frame, color := range []rgba{red, green, blue} {
		r.drawTo(samples)
		r.paint(color, cover)
		r.drawTo(resolved)
		r.Blit(Blit{Src: flat(samples), Dst: flat(resolved), From: all, To: all})
		r.Invalidate(flat(samples), AspectColor)
		if a := r.aside.attachments[0]; frame > 0 { // the first frame shows what the image is for
			want := operations{vk.AttachmentLoadOpDontCare, vk.AttachmentStoreOpDontCare, vk.ResolveModeAverage}
			r.expect("operations", operations{a.LoadOp, a.StoreOp, a.ResolveMode}, want)
		}
		r.expectPixels(resolved, color)
	}
}

func TestWhatIsDrawnAfterInvalidationIsKept(t *testing.T) {
	r := asOnAGPU(t)
	m := r.target(4, 1)
	r.usePoints(r.buffer(bytesOf(columns...)))
	r.paint(red, Draw{Count: 4, Instances: 1})
	r.Invalidate(flat(m), AspectColor)
	r.paint(green, Draw{Count: 4, Instances: 1})
	r.Flush()
	r.paint(blue, Draw{Count: 1, Instances: 1})
	r.expect("load", r.pass.attachments[0].LoadOp, vk.AttachmentLoadOpLoad)
	r.expectPixels(m, blue, green, green, green)
}
