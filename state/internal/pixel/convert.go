package pixel

// Options says what happens to groups between unpacking and packing. The zero value does nothing.
type Options struct {
	// Transfer, if not nil, gives the pixel transfer operations. Colour indices need one to become colours.
	Transfer *Transfer
	// Clamp limits colours and depths to [0,1].
	Clamp bool
	// SumLuminance packs luminance as red + green + blue, as glReadPixels does (18.2.5), not as red.
	SumLuminance bool
}

// Convert fills dst with the pixels of src, which has its size. If only one of the two has both depth and
// stencil, the plane that the other has is converted and the rest is left as it is.
func Convert(dst, src Image, options Options) {
	switch {
	case dst.Empty():
	case dst.Kind == DepthStencil && src.Kind == DepthStencil:
		for _, kind := range [...]Kind{Depth, Stencil} {
			plane := dst
			plane.Encoding = dst.plane(kind)
			Convert(plane, src, options)
		}
	default:
		dst.Encoding, src.Encoding = dst.plane(src.Kind), src.plane(dst.Kind)
		options.dropNeedless(&dst.Encoding, &src.Encoding)
		if options != (Options{}) || !move(dst, src) && !recast(dst, src) {
			convertGroups(&dst, &src, options)
		}
	}
}

func (o *Options) dropNeedless(dst, src *Encoding) {
	if !o.Transfer.Affects(src.Kind) {
		o.Transfer = nil
	}
	o.SumLuminance = o.SumLuminance && dst.luminance
	unchanged := o.Transfer == nil && !o.SumLuminance
	o.Clamp = o.Clamp && dst.normalized() && !dst.isUnsigned() && (!unchanged || !src.isUnsigned())
}

func (e *Encoding) isUnsigned() bool {
	return e.element == unsigned8 || e.element == unsigned16 || e.element == unsigned32 || e.element == packed
}

// chunk is how many groups are converted at a time: few enough to stay in the first-level cache.
const chunk = 128

func convertGroups(dst, src *Image, options Options) {
	var buffer [chunk]Group
	for z := range dst.Depth {
		for y := range dst.Height {
			for x := 0; x < dst.Width; x += chunk {
				size := Size{min(chunk, dst.Width-x), 1, 1}
				to, from, groups := dst.Crop(x, y, z, size), src.Crop(x, y, z, size), buffer[:size.Width]
				from.Decode(groups, 0, 0)
				options.apply(src.Kind, groups)
				to.Encode(groups, 0, 0)
			}
		}
	}
}

func (o *Options) apply(kind Kind, groups []Group) {
	if o.Transfer != nil {
		o.Transfer.Apply(kind, groups)
	}
	if o.Clamp {
		for i := range groups {
			for channel, x := range groups[i] {
				groups[i][channel] = clamp(x, 0, 1)
			}
		}
	}
	if o.SumLuminance {
		for i := range groups {
			g := &groups[i]
			if g[0] += g[1] + g[2]; o.Clamp {
				g[0] = min(g[0], 1)
			}
		}
	}
}
