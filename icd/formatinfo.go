package icd

import "github.com/galvan-gl/galvan/icd/internal/vk"

const formatCount = EACRG11Snorm + 1

type formatInfo struct {
	bytes    uint8
	numeric  Numeric
	channels ColorMask
	twin     Format // the same bits, with or without sRGB
}

// arrayFormats gives the first of each run of formats that differ only in their numeric kind, by channel count.
var arrayFormats = map[int][4]Format{
	8:  {R8Unorm, RG8Unorm, RGB8Unorm, RGBA8Unorm},
	16: {R16Unorm, RG16Unorm, RGB16Unorm, RGBA16Unorm},
	32: {R32Uint, RG32Uint, RGB32Uint, RGBA32Uint},
}

var arrayNumerics = map[int][]Numeric{
	8:  {Unorm, Snorm, Uscaled, Sscaled, Uint, Sint, SRGB},
	16: {Unorm, Snorm, Uscaled, Sscaled, Uint, Sint, Float},
	32: {Uint, Sint, Float},
}

var formatInfos = func() (table [formatCount]formatInfo) {
	run := func(first Format, bytes, channels int, numerics ...Numeric) {
		for i, numeric := range numerics {
			f := first + Format(i)
			table[f] = formatInfo{bytes: uint8(bytes), numeric: numeric, channels: 1<<channels - 1}
			if numeric == SRGB {
				table[f].twin, table[first].twin = first, f
			}
		}
	}
	for bits, firsts := range arrayFormats {
		for i, first := range firsts {
			run(first, bits/8*(i+1), i+1, arrayNumerics[bits]...)
		}
	}
	run(RGBA4UnormPack, 2, 4, Unorm, Unorm)
	run(RGB565UnormPack, 2, 3, Unorm, Unorm)
	run(RGB5A1UnormPack, 2, 4, Unorm, Unorm, Unorm)
	run(BGRA8Unorm, 4, 4, arrayNumerics[8]...)
	run(A2RGB10UnormPack, 4, 4, arrayNumerics[8][:6]...)
	run(A2BGR10UnormPack, 4, 4, arrayNumerics[8][:6]...)
	run(B10GR11FloatPack, 4, 3, Float, Float)
	run(D16Unorm, 2, 0, Unorm)
	run(D24Unorm, 4, 0, Unorm, Float)
	run(S8Uint, 1, 0, Uint)
	run(D24UnormS8Uint, 4, 0, Unorm, Float)
	for _, first := range []Format{BC1RGBUnorm, BC1RGBAUnorm, ETC2RGB8Unorm, ETC2RGB8A1Unorm} {
		run(first, 8, 4, Unorm, SRGB)
	}
	for _, first := range []Format{BC2Unorm, BC3Unorm, BC7Unorm, ETC2RGBA8Unorm} {
		run(first, 16, 4, Unorm, SRGB)
	}
	run(BC4Unorm, 8, 1, Unorm, Snorm)
	run(EACR11Unorm, 8, 1, Unorm, Snorm)
	run(BC5Unorm, 16, 2, Unorm, Snorm)
	run(EACRG11Unorm, 16, 2, Unorm, Snorm)
	run(BC6HUfloat, 16, 3, Float, Float)
	return table
}()

var arrayFormatTable = func() (table [SRGB + 1][3][4]Format) {
	for bits, firsts := range arrayFormats {
		for channel, first := range firsts {
			for i, numeric := range arrayNumerics[bits] {
				table[numeric][bits/16][channel] = first + Format(i)
			}
		}
	}
	return table
}()

// ArrayFormat gives the format of 1 to 4 channels of 8, 16 or 32 bits, or NoFormat.
func ArrayFormat(numeric Numeric, bits, channels int) Format {
	if bits != 8 && bits != 16 && bits != 32 || channels < 1 || channels > 4 {
		return NoFormat
	}
	return arrayFormatTable[numeric][bits/16][channels-1]
}

// Bytes is the size of a texel, or of a compressed block. For depth and
// stencil see [Encoder.Upload].
func (f Format) Bytes() int { return int(formatInfos[f].bytes) }

// Compressed reports whether the format is stored in blocks of 4 by 4.
func (f Format) Compressed() bool { return f >= BC1RGBUnorm }

// Aspects gives the format's planes.
func (f Format) Aspects() Aspect {
	switch f {
	case NoFormat:
		return 0
	case D16Unorm, D24Unorm, D32Float:
		return AspectDepth
	case S8Uint:
		return AspectStencil
	case D24UnormS8Uint, D32FloatS8Uint:
		return AspectDepth | AspectStencil
	}
	return AspectColor
}

// Numeric says how the colour or depth is read.
func (f Format) Numeric() Numeric { return formatInfos[f].numeric }

func (f Format) integer() bool { return f.Numeric() == Uint || f.Numeric() == Sint }

// linear gives the format without sRGB.
func (f Format) linear() Format {
	if f.Numeric() == SRGB {
		return formatInfos[f].twin
	}
	return f
}

// rareAsImage reports whether common GPUs lack images of the format.
func (f Format) rareAsImage() bool {
	return f.Bytes()%3 == 0 || f == D24Unorm || f == D24UnormS8Uint || f == S8Uint ||
		f == RGBA4UnormPack || f == RGB5A1UnormPack || f == BGR5A1UnormPack
}

type formatSupport struct {
	usage Usage
	blits bool // as both source and destination
}

func (d *Device) readFormats() {
	for f := range formatCount {
		if f.Bytes() == 0 {
			continue
		}
		var p vk.FormatProperties
		d.vk.GetPhysicalDeviceFormatProperties(d.physical, vk.Format(f), &p)
		image, buffer := p.OptimalTilingFeatures, p.BufferFeatures
		if !d.fast.rareFormats && f.rareAsImage() {
			image = 0
			if f.Bytes() < 12 {
				buffer = 0
			}
		}
		// Blits draw from a texture and uploads copy, so an image is of no use without both.
		const basics = vk.FormatFeatureSampledImage | vk.FormatFeatureTransferSrc | vk.FormatFeatureTransferDst
		if image&basics != basics {
			image = 0
		}
		for usage, offered := range map[Usage]vk.FormatFeatureFlags{
			UsageSampled:            image & vk.FormatFeatureSampledImage,
			UsageFiltered:           image & vk.FormatFeatureSampledImageFilterLinear,
			UsageAttachment:         image & (vk.FormatFeatureColorAttachment | vk.FormatFeatureDepthStencilAttachment),
			UsageBlended:            image & vk.FormatFeatureColorAttachmentBlend,
			UsageStorage:            image & vk.FormatFeatureStorageImage,
			UsageVertex:             buffer & vk.FormatFeatureVertexBuffer,
			UsageTexelBuffer:        buffer & vk.FormatFeatureUniformTexelBuffer,
			UsageStorageTexelBuffer: buffer & vk.FormatFeatureStorageTexelBuffer,
		} {
			if offered != 0 {
				d.formats[f].usage |= usage
			}
		}
		if f.integer() {
			d.formats[f].usage &^= UsageBlended | UsageFiltered
		}
		d.formats[f].blits = image&vk.FormatFeatureBlitSrc != 0 && image&vk.FormatFeatureBlitDst != 0
	}
}

// Supports reports whether the format has all of the usages.
func (d *Device) Supports(f Format, usage Usage) bool { return d.formats[f].usage&usage == usage }

// SampleCounts gives the sample counts of attachments in the format.
func (d *Device) SampleCounts(f Format) SampleCounts {
	if !d.Supports(f, UsageAttachment) {
		return 1
	}
	var p vk.ImageFormatProperties
	d.vk.GetPhysicalDeviceImageFormatProperties(d.physical, vk.Format(f), vk.ImageType2D, vk.ImageTilingOptimal, d.imageUsage(f), 0, &p)
	return SampleCounts(p.SampleCounts) | 1
}

func (d *Device) offersDepthImages1D() bool {
	const usage = vk.ImageUsageSampled | vk.ImageUsageTransferSrc | vk.ImageUsageTransferDst | vk.ImageUsageDepthStencilAttachment
	var p vk.ImageFormatProperties
	return d.vk.GetPhysicalDeviceImageFormatProperties(d.physical, vk.Format(D16Unorm), vk.ImageType1D, vk.ImageTilingOptimal, usage, 0, &p) == vk.Success
}
