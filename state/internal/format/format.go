// Package format describes OpenGL's internal formats and chooses how a device stores each.
//
// A stored channel always holds the GL component of the same position, with luminance and intensity in red.
// An alpha or luminance-alpha texel so takes four channels, and in return rendering, blending, clearing and
// copying need no swizzle. A channel that the base format lacks may hold anything: [Format.Swizzle] hides it.
package format

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/compress"
)

// Format is an internal format as one device stores it. It never changes, and is compared by address.
type Format struct {
	// Enum is the name that queries report: the one given, or the base format for a generic compressed one.
	Enum gl.Enum
	// Base is the base internal format (table 8.18).
	Base gl.Enum
	// Sized is the effective sized format (8.5), which is the format itself if that is sized.
	Sized *Format
	// Numeric is how the colour or depth is read: Unorm, Snorm, Float, Uint or Sint.
	Numeric icd.Numeric
	SRGB    bool
	// Scheme is how a specific compressed format is encoded, or compress.None.
	Scheme compress.Scheme
	// Texel is the format of the device's images.
	Texel icd.Format
	// Plain is the uncompressed format that holds the texels: Texel, or for a compressed format what it decodes to.
	Plain icd.Format
	// ViewClass is the format's class in table 8.28, or NONE.
	ViewClass gl.Enum
	// Renderable reports whether the format is colour-, depth- or stencil-renderable on the device (9.4).
	Renderable bool
	// Legacy formats belong to the compatibility profile alone.
	Legacy bool
	// Generic is set for the generic compressed formats, which are stored uncompressed.
	Generic bool
	// Image is set for the formats of image units (table 8.34).
	Image bool
	// BufferTexel is the layout of a buffer texture's texels (table 8.24), or icd.NoFormat.
	BufferTexel icd.Format
}

// IsSized reports whether the format is sized or specifically compressed.
func (f *Format) IsSized() bool { return f.Sized == f }

// Integer reports whether the format is an integer colour format.
func (f *Format) Integer() bool {
	return f.IsColor() && (f.Numeric == icd.Uint || f.Numeric == icd.Sint)
}

// IsColor reports whether the format holds neither depth nor stencil.
func (f *Format) IsColor() bool { return !f.HasDepth() && !f.HasStencil() }

// HasDepth reports whether the format has a depth component.
func (f *Format) HasDepth() bool { return f.Base == gl.DEPTH_COMPONENT || f.Base == gl.DEPTH_STENCIL }

// HasStencil reports whether the format has a stencil index.
func (f *Format) HasStencil() bool { return f.Base == gl.STENCIL_INDEX || f.Base == gl.DEPTH_STENCIL }

// Compressed reports whether the format is a specific compressed one.
func (f *Format) Compressed() bool { return f.Scheme != compress.None }

// Decompressed reports whether the format is compressed but the device holds it decoded.
func (f *Format) Decompressed() bool { return f.Compressed() && !f.Texel.Compressed() }

// Aspects gives the planes that GL sees. The device's format may have more.
func (f *Format) Aspects() icd.Aspect {
	switch f.Base {
	case gl.DEPTH_COMPONENT:
		return icd.AspectDepth
	case gl.STENCIL_INDEX:
		return icd.AspectStencil
	case gl.DEPTH_STENCIL:
		return icd.AspectDepth | icd.AspectStencil
	}
	return icd.AspectColor
}

// Channels gives the stored channels that hold a colour component.
func (f *Format) Channels() icd.ColorMask {
	switch f.Base {
	case gl.RED, gl.LUMINANCE, gl.INTENSITY:
		return icd.MaskRed
	case gl.ALPHA:
		return icd.MaskAlpha
	case gl.LUMINANCE_ALPHA:
		return icd.MaskRed | icd.MaskAlpha
	case gl.RG:
		return icd.MaskRed | icd.MaskGreen
	case gl.RGB:
		return icd.MaskRed | icd.MaskGreen | icd.MaskBlue
	case gl.RGBA:
		return icd.MaskAll
	}
	return 0
}

// Swizzle gives the stored channels that a texture lookup returns, before the texture's own swizzle.
func (f *Format) Swizzle() icd.Swizzle { return BaseSwizzle(f.Base) }

// BaseSwizzle maps a base format's components to the result of a texture lookup (table 15.1).
func BaseSwizzle(base gl.Enum) icd.Swizzle {
	const zero, one = icd.ChannelZero, icd.ChannelOne
	const r, g, b, a = icd.ChannelRed, icd.ChannelGreen, icd.ChannelBlue, icd.ChannelAlpha
	switch base {
	case gl.ALPHA:
		return icd.Swizzle{zero, zero, zero, a}
	case gl.LUMINANCE:
		return icd.Swizzle{r, r, r, one}
	case gl.LUMINANCE_ALPHA:
		return icd.Swizzle{r, r, r, a}
	case gl.INTENSITY:
		return icd.Swizzle{r, r, r, r}
	case gl.RG:
		return icd.Swizzle{r, g, zero, one}
	case gl.RGB:
		return icd.Swizzle{r, g, b, one}
	case gl.RGBA:
		return icd.Swizzle{r, g, b, a}
	}
	return icd.Swizzle{r, zero, zero, one}
}

// ComponentType is the answer to the queries of a colour or depth component's type.
func (f *Format) ComponentType() gl.Enum {
	switch f.Numeric {
	case icd.Snorm:
		return gl.SIGNED_NORMALIZED
	case icd.Float:
		return gl.FLOAT
	case icd.Uint:
		return gl.UNSIGNED_INT
	case icd.Sint:
		return gl.INT
	}
	return gl.UNSIGNED_NORMALIZED
}

// LinearTexel is Texel without sRGB conversion.
func (f *Format) LinearTexel() icd.Format {
	switch {
	case !f.SRGB:
		return f.Texel
	case f.Texel == icd.RGBA8SRGB:
		return icd.RGBA8Unorm
	case f.Texel == icd.BGRA8SRGB:
		return icd.BGRA8Unorm
	}
	// Each compressed sRGB format follows its linear twin.
	return f.Texel - 1
}

// StoredAs gives the format with its channels in another order, such as a window's.
func (f *Format) StoredAs(texel icd.Format) *Format {
	twin := *f
	twin.Texel, twin.Plain = texel, texel
	return &twin
}

// Bits is the resolution of each component, which is 0 where the format lacks it.
type Bits struct {
	Red, Green, Blue, Alpha, Luminance, Intensity, Depth, Stencil, Shared int
}

// Bits gives the resolution in which the device stores the format.
func (f *Format) Bits() (bits Bits) {
	if f.HasStencil() {
		bits.Stencil = 8
	}
	stored := channelBits(f.Plain)
	if f.Scheme >= compress.DXT1 && f.Scheme <= compress.DXT5 {
		stored = [4]int{5, 6, 5, [...]int{0, 1, 4, 8}[f.Scheme-compress.DXT1]}
	} else if f.Scheme >= compress.RGTC1 && f.Scheme <= compress.RGTC2Signed {
		stored = [4]int{8, 8}
	}
	if f.HasDepth() {
		bits.Depth = stored[0]
	}
	if bits.Depth == 32 && f.Numeric == icd.Unorm && f.Sized.Enum != gl.DEPTH_COMPONENT32 {
		bits.Depth = 24 // which is all that floats resolve near 1
	}
	for i := range stored {
		if f.Channels()&(1<<i) == 0 {
			stored[i] = 0
		}
	}
	bits.Green, bits.Blue, bits.Alpha = stored[1], stored[2], stored[3]
	switch f.Base {
	case gl.LUMINANCE, gl.LUMINANCE_ALPHA:
		bits.Luminance = stored[0]
	case gl.INTENSITY:
		bits.Intensity = stored[0]
	default:
		bits.Red = stored[0]
	}
	if f.Plain == icd.E5BGR9FloatPack {
		bits.Shared = 5
	}
	return bits
}

func channelBits(texel icd.Format) [4]int {
	switch texel {
	case icd.RGBA4UnormPack:
		return [4]int{4, 4, 4, 4}
	case icd.RGB565UnormPack:
		return [4]int{5, 6, 5}
	case icd.A1RGB5UnormPack:
		return [4]int{5, 5, 5, 1}
	case icd.A2BGR10UnormPack, icd.A2BGR10UintPack:
		return [4]int{10, 10, 10, 2}
	case icd.B10GR11FloatPack:
		return [4]int{11, 11, 10}
	case icd.E5BGR9FloatPack:
		return [4]int{9, 9, 9}
	case icd.D16Unorm:
		return [4]int{16}
	case icd.D24Unorm, icd.D24UnormS8Uint:
		return [4]int{24}
	}
	n := 32
	if texel <= icd.BGRA8SRGB {
		n = 8
	} else if texel <= icd.RGBA16Float {
		n = 16
	}
	return [4]int{n, n, n, n}
}
