package icd

import "testing"

func TestBlit(t *testing.T) {
	onBothDevices(t, func(r rig) {
		src := r.picture(2, red, green)
		for name, c := range map[string]struct {
			blit Blit
			want []rgba
		}{
			"moved":     {Blit{From: Corners{0, 0, 2, 1}, To: Corners{1, 0, 3, 1}}, []rgba{black, red, green, black}},
			"flipped":   {Blit{From: Corners{0, 0, 2, 1}, To: Corners{4, 0, 0, 1}}, []rgba{green, green, red, red}},
			"outside":   {Blit{From: Corners{-1, 0, 3, 1}, To: Corners{4, 0, 0, 1}}, []rgba{black, green, red, black}},
			"scissored": {Blit{From: Corners{0, 0, 2, 1}, To: Corners{0, 0, 4, 1}, Scissored: true, Scissor: Rect{1, 0, 2, 1}}, []rgba{black, red, green, black}},
			"swizzled": {Blit{
				Src:  src.View(ViewDesc{Shape: Shape2D, Swizzle: Swizzle{ChannelZero, ChannelSame, ChannelRed}}),
				From: Corners{0, 0, 2, 1}, To: Corners{0, 0, 2, 1},
			}, []rgba{blue, green, black, black}},
		} {
			dst := r.image(RGBA8Unorm, 4, 1)
			if c.blit.Dst = flat(dst); c.blit.Src == nil {
				c.blit.Src = flat(src)
			}
			r.Blit(c.blit)
			r.expect(name, valuesOf[rgba](r.Download(whole(dst))), c.want)
		}
	})
}

func (r rig) blitAll(dst, src *View, flipped bool) {
	to := dst.bounds().corners()
	if flipped {
		to.X0, to.X1 = to.X1, to.X0
	}
	r.Blit(Blit{Src: src, Dst: dst, From: src.bounds().corners(), To: to})
}

func TestBlitDepthAndStencilThroughSamples(t *testing.T) {
	onBothDevices(t, func(r rig) {
		src, dst := r.image(D32FloatS8Uint, 2, 1), r.image(D32FloatS8Uint, 2, 1)
		many := must(r.device.NewImage(ImageDesc{Shape: Shape2D, Format: D32FloatS8Uint, Width: 2, Samples: 4}))
		copy(r.Upload(plane(src, AspectDepth)), bytesOf[float32](0.25, 0.75))
		copy(r.Upload(plane(src, AspectStencil)), []byte{0x5a, 0x81})
		r.blitAll(flat(many), flat(src), true)
		r.blitAll(flat(dst), flat(many), false)
		r.expect("depth", valuesOf[float32](r.Download(plane(dst, AspectDepth))), []float32{0.75, 0.25})
		r.expect("stencil", r.Download(plane(dst, AspectStencil)), []byte{0x81, 0x5a})

		r.Blit(Blit{Src: flat(src), Dst: flat(dst), From: Corners{0, 0, 2, 1}, To: Corners{0, 0, 2, 1}, Aspect: AspectStencil})
		r.expect("depth left alone", valuesOf[float32](r.Download(plane(dst, AspectDepth))), []float32{0.75, 0.25})
		r.expect("stencil alone", r.Download(plane(dst, AspectStencil)), []byte{0x5a, 0x81})
	})
}

func TestResolveAverages(t *testing.T) {
	onBothDevices(t, func(r rig) {
		desc := ImageDesc{Shape: Shape2D, Format: RGBA8Unorm, Samples: 4}
		many, copied := must(r.device.NewImage(desc)), must(r.device.NewImage(desc))
		r.drawTo(many)
		r.usePainter(coverShader)
		r.SetMultisample(Multisample{DroppedSamples: 0b1110})
		r.paint(rgba{200, 100, 40, 0}, cover)
		r.blitAll(flat(copied), flat(many), true)
		for _, flipped := range []bool{false, true} {
			dst := r.image(RGBA8Unorm, 1, 1)
			r.blitAll(flat(dst), flat(copied), flipped)
			r.expectPixels(dst, rgba{50, 25, 10, 0})
		}
	})
}

func TestBlitBetweenSlicesAndRows(t *testing.T) {
	onBothDevices(t, func(r rig) {
		volume := must(r.device.NewImage(ImageDesc{Shape: Shape3D, Format: R32Sint, Width: 2, Depth: 2}))
		rows := must(r.device.NewImage(ImageDesc{Shape: Shape1DArray, Format: R16Sint, Width: 2, Layers: 2}))
		copy(r.Upload(whole(volume)), bytesOf[int32](1, 2, -3, 4))
		r.blitAll(rows.View(ViewDesc{Layer: 1}), volume.View(ViewDesc{Layer: 1}), true)
		r.blitAll(volume.View(ViewDesc{}), rows.View(ViewDesc{Layer: 1}), false)
		r.expect("rows", valuesOf[int16](r.Download(whole(rows))), []int16{0, 0, 4, -3})
		r.expect("volume", valuesOf[int32](r.Download(whole(volume))), []int32{4, -3, -3, 4})
	})
}

func TestBlitLeavesStateAlone(t *testing.T) {
	r := newRig(t, "")
	m, q := r.target(4, 1), r.device.NewQuery(SamplesPassed, 0)
	r.usePoints(r.buffer(bytesOf(columns...)))
	r.BeginQuery(q)
	r.paint(red, Draw{Count: 1, Instances: 1})
	r.Blit(Blit{Src: flat(r.picture(1, blue)), Dst: flat(m), From: Corners{0, 0, 1, 1}, To: Corners{1, 0, 4, 1}})
	r.Draw(Draw{First: 3, Count: 1, Instances: 1})
	r.EndQuery(q)
	r.expectPixels(m, red, blue, blue, red)
	r.expect("samples", r.result(q), uint64(2))
}

func TestMipmapsAndImageClears(t *testing.T) {
	onBothDevices(t, func(r rig) {
		for _, view := range []Format{RGBA8SRGB, RGBA8Unorm} {
			m := must(r.device.NewImage(ImageDesc{Shape: Shape2DArray, Format: RGBA8SRGB, Width: 2, Height: 2, Layers: 2, Levels: 2}))
			r.ClearImage(Region{Image: m, Z: 1, Width: 2, Height: 2}, green.clear().Value)
			r.expect("generated", r.GenerateMipmaps(m.View(ViewDesc{Shape: Shape2DArray, Format: view})), true)
			r.expect("level 1", valuesOf[rgba](r.Download(Region{Image: m, Level: 1, Width: 1, Depth: 2})), []rgba{black, green})
		}
		shared := r.image(E5BGR9FloatPack, 2, 1)
		r.ClearImage(Region{Image: shared, X: 1, Width: 1}, red.clear().Value)
		r.expect("unrenderable", valuesOf[uint32](r.Download(whole(shared))), []uint32{0, 16<<27 | 256})
	})
}

func TestCopyBetweenBlocksAndTexels(t *testing.T) {
	r := newRig(t, "")
	blocks, texels := r.image(BC1RGBUnorm, 6, 3), r.image(RG32Uint, 2, 1)
	copy(r.Upload(whole(texels)), bytesOf[uint32](1, 2, 3, 4))
	r.CopyImage(Region{Image: blocks}, whole(texels))
	r.CopyImage(Region{Image: texels}, Region{Image: blocks, X: 4, Width: 2, Height: 3})
	r.expect("texels", valuesOf[uint32](r.Download(whole(texels))), []uint32{3, 4, 3, 4})
}
