package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

// Channel is the source of one channel of a view.
type Channel uint8

// The channel sources.
const (
	ChannelSame Channel = iota
	ChannelZero
	ChannelOne
	ChannelRed
	ChannelGreen
	ChannelBlue
	ChannelAlpha
)

// Swizzle gives the sources of red, green, blue and alpha. Its zero value changes nothing.
type Swizzle [4]Channel

// ViewDesc describes a view. As a target, a view's shape, swizzle and aspect
// are ignored, and the layers of a 3D image are its slices.
type ViewDesc struct {
	Shape         Shape
	Format        Format // NoFormat means the image's
	Aspect        Aspect // the plane to sample; 0 means colour, else depth, else stencil
	Swizzle       Swizzle
	Level, Levels int // Levels 0 means all the rest
	Layer, Layers int // Layers 0 means all the rest that the shape can show
}

// View is a way to see a part of an image. It lives as long as the image.
type View struct {
	image   *Image
	desc    ViewDesc
	handles [viewRoles]vk.ImageView // each made at its first use
}

// A viewRole is a use of a view; Vulkan has other rules for each.
type viewRole uint8

const (
	asTexture viewRole = iota
	asStorage
	asTarget
	viewRoles
)

// View finds or makes a view. Equal descriptions give the same pointer.
func (m *Image) View(desc ViewDesc) *View {
	if m.released {
		return &View{image: m, desc: desc}
	}
	desc = m.completed(desc)
	v := m.views[desc]
	if v == nil {
		v = &View{image: m, desc: desc}
		m.views[desc] = v
	}
	return v
}

// completed fills in a description's defaults and cuts it to the image.
func (m *Image) completed(desc ViewDesc) ViewDesc {
	if desc.Format == NoFormat || m.desc.Format.Aspects() != AspectColor || m.adopted && !m.desc.Mutable {
		desc.Format = m.desc.Format
	}
	aspects := desc.Format.Aspects()
	if desc.Aspect&aspects != 0 {
		aspects &= desc.Aspect
	}
	desc.Aspect = aspects & -aspects
	desc.Level, desc.Levels = within(desc.Level, desc.Levels, m.desc.Levels)
	if desc.Layers == 0 {
		desc.Layers = [ShapeCubeArray + 1]int{Shape1D: 1, Shape2D: 1, ShapeCube: 6}[desc.Shape]
	}
	_, _, layers := m.LevelSize(desc.Level)
	desc.Layer, desc.Layers = within(desc.Layer, desc.Layers, layers)
	return desc
}

// within cuts a run to the total; a count of 0 means all the rest.
func within(start, count, total int) (int, int) {
	start = min(max(start, 0), total-1)
	if count <= 0 || count > total-start {
		count = total - start
	}
	return start, count
}

// Image is the image that the view shows.
func (v *View) Image() *Image { return v.image }

// Desc describes the view, with the defaults filled in.
func (v *View) Desc() ViewDesc { return v.desc }

// serves reports whether the view, which may be nil, can take the role.
func (v *View) serves(role viewRole) bool {
	if v == nil || v.image.released {
		return false
	}
	m := v.image
	switch role {
	case asStorage:
		sliced := m.desc.Shape == Shape3D && v.desc.Shape != Shape3D
		return m.usage&vk.ImageUsageStorage != 0 && m.device.Supports(v.desc.Format, UsageStorage) && (!sliced || m.device.features.SliceOf3DImage)
	case asTarget:
		return m.usage&attachmentUsage != 0 && m.device.Supports(v.desc.Format, UsageAttachment)
	}
	return m.usage&vk.ImageUsageSampled != 0
}

const attachmentUsage = vk.ImageUsageColorAttachment | vk.ImageUsageDepthStencilAttachment

// viewHandle gives 0 on failure.
func (e *Encoder) viewHandle(v *View, role viewRole) vk.ImageView {
	if v.handles[role] == 0 {
		info := v.info(role)
		var handle vk.ImageView
		if e.check(e.vk.CreateImageView(e.device.handle, &info, &handle), "making an image view") {
			v.handles[role] = handle
		}
	}
	return v.handles[role]
}

func (v *View) info(role viewRole) vk.ImageViewCreateInfo {
	m, desc := v.image, v.desc
	usage := vk.ImageUsageSampled
	switch role {
	case asStorage:
		usage, desc.Swizzle, desc.Levels = vk.ImageUsageStorage, Swizzle{}, 1
	case asTarget:
		usage, desc.Swizzle, desc.Levels = m.usage&attachmentUsage, Swizzle{}, 1
		desc.Aspect, desc.Shape = desc.Format.Aspects(), Shape2DArray
		if m.desc.Shape.oneDimensional() {
			desc.Shape = Shape1DArray
		}
	}
	if m.loopsInPlace() {
		usage |= vk.ImageUsageAttachmentFeedbackLoopEXT | vk.ImageUsageSampled
	}
	if m.desc.As2D {
		desc.Shape = desc.Shape.As2D()
	}
	switch desc.Shape {
	case Shape3D:
		desc.Layer, desc.Layers = 0, 1
	case Shape1D, Shape2D:
		desc.Layers = 1
	}
	info := vk.ImageViewCreateInfo{
		Image:    m.handle,
		ViewType: vk.ImageViewType(desc.Shape),
		Format:   vk.Format(desc.Format),
		Components: vk.ComponentMapping{
			R: vk.ComponentSwizzle(desc.Swizzle[0]), G: vk.ComponentSwizzle(desc.Swizzle[1]),
			B: vk.ComponentSwizzle(desc.Swizzle[2]), A: vk.ComponentSwizzle(desc.Swizzle[3]),
		},
		SubresourceRange: vk.ImageSubresourceRange{
			AspectMask:   vk.ImageAspectFlags(desc.Aspect),
			BaseMipLevel: uint32(desc.Level), LevelCount: uint32(desc.Levels),
			BaseArrayLayer: uint32(desc.Layer), LayerCount: uint32(desc.Layers),
		},
	}
	info.Chain(&vk.ImageViewUsageCreateInfo{Usage: usage})
	return info
}

// region gives a rectangle of the view's first level and layer.
func (v *View) region(r Rect, aspect Aspect) Region {
	return Region{Image: v.image, Level: v.desc.Level, Aspect: aspect, X: r.X, Y: r.Y, Z: v.desc.Layer, Width: r.Width, Height: r.Height, Depth: 1}
}

// bounds gives the rectangle of the view's first level.
func (v *View) bounds() Rect {
	width, height, _ := v.image.LevelSize(v.desc.Level)
	return Rect{0, 0, width, height}
}
