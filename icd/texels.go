package icd

import (
	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/internal/heap"
)

// Upload gives tightly packed space for the region's texels, to be filled
// before the next call on the encoder. A depth texel takes 2 bytes in D16Unorm,
// else 4 (24-bit depth is in the low bits); a stencil texel takes 1.
func (e *Encoder) Upload(dst Region) []byte {
	if dst = dst.completed().toEdges(); !e.usable(dst) {
		return heap.Make[byte](dst.packedSize())
	}
	e.flushIfFull()
	from, offset, space := e.stage(dst.packedSize(), dst.alignment())
	if from != nil {
		region := dst.bufferCopy(offset, Pitch{})
		commands, layout := e.uploadTo(dst)
		e.vk.CmdCopyBufferToImage(commands, from.handle, dst.Image.handle, layout, 1, &region)
	}
	return space
}

// Download waits for the region's texels and gives them packed as for Upload.
// They last until the next Download. It gives nil on failure.
func (e *Encoder) Download(src Region) []byte {
	if src = src.completed().toEdges(); !e.usable(src) {
		return nil
	}
	return e.download(src.packedSize(), func(to *storage) { e.copyToStorage(to, 0, Pitch{}, src) })
}

// CopyBufferToImage copies texels as they are; offset is a multiple of 4 and of the texel's size.
func (e *Encoder) CopyBufferToImage(dst Region, src *Buffer, offset int, pitch Pitch) {
	r := BufferRange{src, offset, src.size}.fitted()
	if dst = dst.completed().toEdges(); e.usable(dst) && r.Size > 0 {
		e.copyFromStorage(dst, e.storageOf(r, read), offset, pitch)
		e.finishCommand()
	}
}

// CopyImageToBuffer is the reverse of CopyBufferToImage.
func (e *Encoder) CopyImageToBuffer(dst *Buffer, offset int, pitch Pitch, src Region) {
	r := BufferRange{dst, offset, dst.size}.fitted()
	if src = src.completed().toEdges(); e.usable(src) && r.Size > 0 {
		e.copyToStorage(e.storageOf(r, write), offset, pitch, src)
		e.countCommand()
	}
}

func (e *Encoder) copyFromStorage(dst Region, from *storage, offset int, pitch Pitch) {
	region := dst.bufferCopy(offset, pitch)
	commands, layout := e.fillImage(dst, transferOf(&from.tracker, read, dst.bytesAt(offset, pitch)))
	e.vk.CmdCopyBufferToImage(commands, from.handle, dst.Image.handle, layout, 1, &region)
}

func (e *Encoder) copyToStorage(to *storage, offset int, pitch Pitch, src Region) {
	region := src.bufferCopy(offset, pitch)
	commands, layout := e.readImage(src.part(), transferOf(&to.tracker, write, src.bytesAt(offset, pitch)))
	e.vk.CmdCopyImageToBuffer(commands, src.Image.handle, layout, to.handle, 1, &region)
}

// CopyImage copies bits between images with the same texel or block size and
// sample count. The size is that of src.
func (e *Encoder) CopyImage(dst, src Region) {
	src = src.completed()
	from, to := src.Image.desc, dst.Image.desc
	dst.Width, dst.Height, dst.Depth, dst.Aspect = src.Width, src.Height, src.Depth, src.Aspect
	switch {
	case from.Format.Compressed() && !to.Format.Compressed():
		dst.Width, dst.Height = (src.Width+3)/4, (src.Height+3)/4
	case to.Format.Compressed() && !from.Format.Compressed():
		dst.Width, dst.Height = src.Width*4, src.Height*4
	}
	if from.Format.Aspects()&to.Format.Aspects() == 0 {
		dst.Aspect = to.Format.Aspects()
	}
	if to.Shape == Shape1DArray && !from.Shape.oneDimensional() && dst.Depth == 1 {
		dst.Height, dst.Depth = 1, dst.Height
	}
	if src, dst = src.toEdges(), dst.toEdges(); !e.usable(src) || !e.usable(dst) {
		return
	}
	// Vulkan copies directly only between like images. Some drivers copy both planes when asked for one.
	alike := from.Shape.oneDimensional() == to.Shape.oneDimensional() && src.Aspect == from.Format.Aspects() &&
		(from.Format == to.Format || src.Aspect == AspectColor && dst.Aspect == AspectColor) &&
		src.Width == dst.Width && src.Height == dst.Height && from.Format.Compressed() == to.Format.Compressed()
	if from.Samples > 1 || alike && !src.overlaps(dst) {
		e.copyDirectly(dst, src)
	} else {
		e.copyThroughBuffer(dst, src)
	}
	e.countCommand()
}

// CopyWholeImage copies all levels between two images of one format and size.
func (e *Encoder) CopyWholeImage(dst, src *Image) {
	if dst.blank() && src.blank() {
		return
	}
	for level := range src.desc.Levels {
		from := Region{Image: src, Level: level, Aspect: src.desc.Format.Aspects()}
		from.Width, from.Height, from.Depth = src.LevelSize(level)
		to := from
		to.Image = dst
		e.copyDirectly(to, from)
	}
}

func (r Region) overlaps(other Region) bool {
	return r.Image == other.Image && r.Level == other.Level && r.Z < other.Z+other.Depth && other.Z < r.Z+r.Depth &&
		!(Rect{r.X, r.Y, r.Width, r.Height}).intersect(Rect{other.X, other.Y, other.Width, other.Height}).empty()
}

func imageCopy(dst, src Region) (c vk.ImageCopy) {
	var extent vk.Extent3D
	c.SrcSubresource, c.SrcOffset, c.Extent = src.native()
	c.DstSubresource, c.DstOffset, extent = dst.native()
	c.Extent.Depth = max(c.Extent.Depth, extent.Depth)
	return c
}

func (e *Encoder) copyDirectly(dst, src Region) {
	region := imageCopy(dst, src)
	commands, dstLayout, srcLayout := e.transferBetween(dst, src)
	e.vk.CmdCopyImage(commands, src.Image.handle, srcLayout, dst.Image.handle, dstLayout, 1, &region)
}

func (e *Encoder) copyThroughBuffer(dst, src Region) {
	between, err := e.device.newStorage(max(src.packedSize(), dst.packedSize()), DeviceMemory)
	if !e.ok(err) {
		return
	}
	defer e.device.discard(between)
	planes := []Aspect{0}
	if src.Aspect == AspectDepth|AspectStencil {
		planes = []Aspect{AspectDepth, AspectStencil}
	}
	for _, plane := range planes {
		if plane != 0 {
			src.Aspect, dst.Aspect = plane, plane
		}
		e.copyToStorage(between, 0, Pitch{}, src)
		e.copyFromStorage(dst, between, 0, Pitch{})
	}
	e.batch.bytes += between.size
}

// GenerateMipmaps fills each of the view's levels after the first from the one before, in all its layers.
// It reports false, and does nothing, if the device cannot write the format.
func (e *Encoder) GenerateMipmaps(v *View) bool {
	m, d := v.image, e.device
	native := v.desc.Format == m.desc.Format && d.formats[m.desc.Format].blits
	if m.released || !native && (!v.serves(asTarget) || m.desc.Shape == Shape3D) {
		return false
	}
	for level := v.desc.Level + 1; level < v.desc.Level+v.desc.Levels; level++ {
		if native {
			e.halve(v.level(level), v.level(level-1))
			continue
		}
		for layer := v.desc.Layer; layer < v.desc.Layer+v.desc.Layers; layer++ {
			src := m.View(ViewDesc{Shape: Shape2D, Format: v.desc.Format, Level: level - 1, Levels: 1, Layer: layer})
			dst := m.View(ViewDesc{Shape: Shape2D, Format: v.desc.Format, Level: level, Levels: 1, Layer: layer})
			e.Blit(Blit{Src: src, Dst: dst, From: src.bounds().corners(), To: dst.bounds().corners(), Linear: true})
		}
	}
	return true
}

// level gives all that the view's layers hold in a level of its image.
func (v *View) level(level int) Region {
	r := Region{Image: v.image, Level: level}
	r.Width, r.Height, r.Depth = v.image.LevelSize(level)
	if v.image.desc.Shape != Shape3D {
		r.Z, r.Depth = v.desc.Layer, v.desc.Layers
	}
	return r.completed()
}

func (e *Encoder) halve(dst, src Region) {
	var region vk.ImageBlit
	region.SrcSubresource, region.SrcOffsets = src.nativeCorners()
	region.DstSubresource, region.DstOffsets = dst.nativeCorners()
	filter := vk.FilterNearest
	if src.Aspect == AspectColor && e.device.Supports(src.Image.desc.Format, UsageFiltered) {
		filter = vk.FilterLinear
	}
	commands, dstLayout, srcLayout := e.transferBetween(dst, src)
	e.vk.CmdBlitImage(commands, src.Image.handle, srcLayout, dst.Image.handle, dstLayout, 1, &region, filter)
}

func (r Region) nativeCorners() (vk.ImageSubresourceLayers, [2]vk.Offset3D) {
	layers, at, size := r.native()
	return layers, [2]vk.Offset3D{at, {X: at.X + int32(size.Width), Y: at.Y + int32(size.Height), Z: at.Z + int32(size.Depth)}}
}
