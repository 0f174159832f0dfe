package icd

// ownResources is what an encoder makes for itself, each at its first need.
type ownResources struct {
	zeros, scratch *Buffer // stand in for empty bindings; shaders may write to scratch
	images         map[ImageDesc]*Image
	programs       map[string]*Program // by fragment shader
	standInsGiven  int                 // of those that have a format
}

func (o *ownResources) release() {
	for _, b := range []*Buffer{o.zeros, o.scratch} {
		if b != nil {
			b.Release()
		}
	}
	for _, m := range o.images {
		m.Release()
	}
	for _, p := range o.programs {
		p.Release()
	}
}

// ownBuffer gives an empty range on failure.
func (e *Encoder) ownBuffer(b **Buffer) BufferRange {
	if *b == nil {
		var err error
		*b, err = e.device.NewBuffer(maxUniformRange, DeviceMemory)
		e.ok(err)
	}
	return (*b).Whole()
}

func (e *Encoder) zeros() BufferRange { return e.ownBuffer(&e.own.zeros) }

func (e *Encoder) standInBuffer(b *Binding) BufferRange {
	if b.access() == write {
		return e.ownBuffer(&e.own.scratch)
	}
	return e.zeros()
}

func (e *Encoder) standInFormat(b *Binding) Format {
	e.own.standInsGiven++
	switch {
	case b.Shadow:
		return D16Unorm
	case b.Numeric == Uint || b.Numeric == Sint:
		return ArrayFormat(b.Numeric, 32, 1)
	}
	return RGBA8Unorm
}

// standInView gives a texel of the kind that the shader declares, or nil on failure. A texture is opaque black, and a
// storage image zeros.
func (e *Encoder) standInView(b *Binding) *View {
	desc := ImageDesc{Shape: b.Shape, Format: e.standInFormat(b), Storage: b.Kind == StorageImage}
	if b.Shape == ShapeCube || b.Shape == ShapeCubeArray {
		desc.Layers = 6
	}
	if b.Multisampled {
		desc.Samples = 4
	}
	m := e.own.images[desc]
	if m == nil {
		var err error
		if m, err = e.device.NewImage(desc); !e.ok(err) {
			return nil
		}
		if e.own.images == nil {
			e.own.images = map[ImageDesc]*Image{}
		}
		e.own.images[desc] = m
	}
	view := ViewDesc{Shape: b.Shape}
	if !desc.Storage {
		view.Swizzle[3] = ChannelOne
	}
	return m.View(view)
}
