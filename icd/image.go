package icd

import (
	"fmt"
	"sync/atomic"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Shape is the dimensionality of an image or view.
type Shape uint8

// The shapes. For an image, a shape and its array are the same.
const (
	Shape1D Shape = iota
	Shape2D
	Shape3D
	ShapeCube
	Shape1DArray
	Shape2DArray
	ShapeCubeArray
)

// ImageDesc describes an image. Counts of 0 mean 1. An image has every usage
// that its format supports, except storage, which must be asked for.
type ImageDesc struct {
	Shape                Shape
	Format               Format
	Width, Height, Depth int
	Layers               int // six for each cube
	Levels               int
	Samples              int
	Storage              bool // may be bound as a storage image
	// Mutable lets views have any format of the same size. A format's sRGB or linear twin is always allowed.
	Mutable bool
	// As2D stores a 1D image as a 2D one of one row. Shaders must then declare it so.
	As2D bool
	// Presented marks the colour buffer of a window.
	Presented bool
	// Target marks an image that is drawn to far more often than it is sampled.
	Target bool
}

// Image is a texture or render target.
type Image struct {
	tracker
	device   *Device
	desc     ImageDesc
	handle   vk.Image
	memory   allocation
	usage    vk.ImageUsageFlags
	views    map[ViewDesc]*View
	home     vk.ImageLayout
	released bool
	adopted  bool

	everBound bool   // for shaders
	transient bool   // it has been resolved or invalidated, and likely will be again
	loopCopy  *Image // what draws to it read in its place

	ready   atomic.Bool // in its home layout, with its zeros
	setUpBy tick        // the last batch to try, under the queue's lock
	// overwritten has a bit for each level that was wholly written before anything read the image, and so needs no zeros.
	overwritten uint32
	exposed     bool
}

// NewImage makes an image of zeros.
func (d *Device) NewImage(desc ImageDesc) (*Image, error) {
	desc = desc.completed()
	m := &Image{device: d, desc: desc, views: map[ViewDesc]*View{}}
	info := d.imageInfo(desc)
	if err := d.checkImage(&info); err != nil {
		return nil, err
	}
	if err := d.check(d.vk.CreateImage(d.handle, &info, &m.handle), "making an image"); err != nil {
		return nil, err
	}
	var need vk.MemoryRequirements
	d.vk.GetImageMemoryRequirements(d.handle, m.handle, &need)
	kind := DeviceMemory
	if d.makesLinear(desc) {
		kind = ReadbackMemory
	}
	var err error
	if m.memory, err = d.allocate(need, kind, true); err == nil {
		err = d.check(d.vk.BindImageMemory(d.handle, m.handle, m.memory.block.handle, m.memory.offset), "binding an image")
	}
	if err != nil {
		m.destroy(d)
		return nil, err
	}
	m.usage, m.home = info.Usage, d.homeLayout(desc, info.Usage)
	d.register(m)
	return m, nil
}

func (desc ImageDesc) completed() ImageDesc {
	for _, count := range []*int{&desc.Width, &desc.Height, &desc.Depth, &desc.Layers, &desc.Levels, &desc.Samples} {
		*count = max(*count, 1)
	}
	return desc
}

func (s Shape) oneDimensional() bool { return s == Shape1D || s == Shape1DArray }

// As2D gives the 2D shape that stands for a 1D one. Others stay as they are.
func (s Shape) As2D() Shape {
	switch s {
	case Shape1D:
		return Shape2D
	case Shape1DArray:
		return Shape2DArray
	}
	return s
}

func (d *Device) imageInfo(desc ImageDesc) vk.ImageCreateInfo {
	info := vk.ImageCreateInfo{
		ImageType:   vk.ImageType2D,
		Format:      vk.Format(desc.Format),
		Extent:      vk.Extent3D{Width: uint32(desc.Width), Height: uint32(desc.Height), Depth: uint32(desc.Depth)},
		MipLevels:   uint32(desc.Levels),
		ArrayLayers: uint32(desc.Layers),
		Samples:     vk.SampleCountFlags(desc.Samples),
		Usage:       d.imageUsage(desc.Format),
	}
	if d.makesLinear(desc) {
		info.Tiling = vk.ImageTilingLinear
	}
	color := desc.Format.Aspects() == AspectColor
	twin := formatInfos[desc.Format].twin
	mutable := desc.Mutable && color
	if mutable || twin != NoFormat {
		info.Flags |= vk.ImageCreateMutableFormat
	}
	if !mutable && twin != NoFormat {
		formats := []vk.Format{info.Format, vk.Format(twin)}
		info.Chain(&vk.ImageFormatListCreateInfo{ViewFormatCount: 2, ViewFormats: &formats[0]})
	}
	if desc.Storage && color && !desc.Format.Compressed() && d.limits.StorageSamples&SampleCounts(desc.Samples) != 0 &&
		(desc.Samples == 1 || d.features.StorageImageMultisample) {
		if d.Supports(desc.Format, UsageStorage) {
			info.Usage |= vk.ImageUsageStorage
		} else if mutable && desc.Format.Bytes()%3 != 0 {
			info.Usage, info.Flags = info.Usage|vk.ImageUsageStorage, info.Flags|vk.ImageCreateExtendedUsage
		}
	}
	if d.fast.feedbackLoops && info.Usage&attachmentUsage != 0 && info.Usage&vk.ImageUsageStorage == 0 && !desc.Target && !desc.Presented {
		info.Usage |= vk.ImageUsageAttachmentFeedbackLoopEXT
	}
	switch {
	case desc.Shape.oneDimensional():
		if !desc.As2D {
			info.ImageType = vk.ImageType1D
		}
	case desc.Shape == Shape3D:
		info.ImageType = vk.ImageType3D
		if info.Usage&attachmentUsage != 0 {
			info.Flags |= vk.ImageCreate2DArrayCompatible
		}
		if info.Usage&vk.ImageUsageStorage != 0 && d.features.SliceOf3DImage {
			info.Flags |= vk.ImageCreate2DViewCompatibleEXT
		}
	case desc.Width == desc.Height && desc.Layers >= 6 && desc.Samples == 1 &&
		(desc.Mutable || desc.Shape == ShapeCube || desc.Shape == ShapeCubeArray):
		info.Flags |= vk.ImageCreateCubeCompatible
	}
	return info
}

func (d *Device) imageUsage(f Format) vk.ImageUsageFlags {
	usage := vk.ImageUsageSampled | vk.ImageUsageTransferSrc | vk.ImageUsageTransferDst
	switch {
	case !d.Supports(f, UsageAttachment):
		return usage
	case f.Aspects() == AspectColor:
		return usage | vk.ImageUsageColorAttachment
	}
	return usage | vk.ImageUsageDepthStencilAttachment
}

// checkImage refuses what the device cannot make, which Vulkan leaves undefined.
func (d *Device) checkImage(info *vk.ImageCreateInfo) error {
	var p vk.ImageFormatProperties
	usage := info.Usage
	if info.Flags&vk.ImageCreateExtendedUsage != 0 {
		usage &^= vk.ImageUsageStorage
	}
	result := d.vk.GetPhysicalDeviceImageFormatProperties(d.physical, info.Format, info.ImageType, info.Tiling, usage, info.Flags, &p)
	size := info.Extent
	bytes := uint64(packedSize(Format(info.Format), int(size.Width), int(size.Height), int(size.Depth*info.ArrayLayers))) * uint64(info.Samples)
	if result < 0 || !d.Supports(Format(info.Format), UsageSampled) || size.Width > p.MaxExtent.Width || size.Height > p.MaxExtent.Height ||
		size.Depth > p.MaxExtent.Depth || info.ArrayLayers > p.MaxArrayLayers || info.MipLevels > p.MaxMipLevels ||
		info.Samples&p.SampleCounts == 0 || bytes >= p.MaxResourceSize {
		return fmt.Errorf("the device has no %d×%d×%d image of VkFormat %d with %d layers and %d samples: %w",
			size.Width, size.Height, size.Depth, info.Format, info.ArrayLayers, info.Samples, ErrOutOfMemory)
	}
	return nil
}

// Desc describes the image, with counts of 0 made 1.
func (m *Image) Desc() ImageDesc { return m.desc }

// LevelSize gives the size of a level; depth counts slices or layers.
func (m *Image) LevelSize(level int) (width, height, depth int) {
	return max(m.desc.Width>>level, 1), max(m.desc.Height>>level, 1), max(m.desc.Depth>>level, 1) * m.desc.Layers
}

// Release frees the image and its views once the device is done with them.
func (m *Image) Release() {
	if m.loopCopy != nil {
		m.loopCopy.Release()
	}
	m.released = true
	m.device.noteReleased(&m.tracker, m.memory)
	m.device.release(m)
}

func (m *Image) destroy(d *Device) {
	for _, v := range m.views {
		for _, handle := range v.handles {
			d.vk.DestroyImageView(d.handle, handle)
		}
	}
	if !m.adopted {
		d.vk.DestroyImage(d.handle, m.handle)
		d.free(m.memory)
	}
}
