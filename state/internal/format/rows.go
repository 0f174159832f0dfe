package format

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/compress"
)

// A family is the formats whose components all have one type and size, by base format. Zero leaves a gap.
type family struct {
	numeric icd.Numeric
	bits    int
	names   [len(familyBases)]gl.Enum
}

var familyBases = [...]gl.Enum{gl.RED, gl.RG, gl.RGB, gl.RGBA, gl.ALPHA, gl.LUMINANCE, gl.LUMINANCE_ALPHA, gl.INTENSITY}

// families holds the regular part of tables 8.19 and 8.20, with the legacy formats that extensions add.
var families = []family{
	{icd.Unorm, 8, [...]gl.Enum{gl.R8, gl.RG8, gl.RGB8, gl.RGBA8, gl.ALPHA8, gl.LUMINANCE8, gl.LUMINANCE8_ALPHA8, gl.INTENSITY8}},
	{icd.Unorm, 16, [...]gl.Enum{gl.R16, gl.RG16, gl.RGB16, gl.RGBA16, gl.ALPHA16, gl.LUMINANCE16, gl.LUMINANCE16_ALPHA16, gl.INTENSITY16}},
	{icd.Snorm, 8, [...]gl.Enum{gl.R8_SNORM, gl.RG8_SNORM, gl.RGB8_SNORM, gl.RGBA8_SNORM, gl.ALPHA8_SNORM, gl.LUMINANCE8_SNORM, gl.LUMINANCE8_ALPHA8_SNORM, gl.INTENSITY8_SNORM}},
	{icd.Snorm, 16, [...]gl.Enum{gl.R16_SNORM, gl.RG16_SNORM, gl.RGB16_SNORM, gl.RGBA16_SNORM, gl.ALPHA16_SNORM, gl.LUMINANCE16_SNORM, gl.LUMINANCE16_ALPHA16_SNORM, gl.INTENSITY16_SNORM}},
	{icd.Float, 16, [...]gl.Enum{gl.R16F, gl.RG16F, gl.RGB16F, gl.RGBA16F, gl.ALPHA16F_ARB, gl.LUMINANCE16F_ARB, gl.LUMINANCE_ALPHA16F_ARB, gl.INTENSITY16F_ARB}},
	{icd.Float, 32, [...]gl.Enum{gl.R32F, gl.RG32F, gl.RGB32F, gl.RGBA32F, gl.ALPHA32F_ARB, gl.LUMINANCE32F_ARB, gl.LUMINANCE_ALPHA32F_ARB, gl.INTENSITY32F_ARB}},
	{icd.Sint, 8, [...]gl.Enum{gl.R8I, gl.RG8I, gl.RGB8I, gl.RGBA8I, gl.ALPHA8I_EXT, gl.LUMINANCE8I_EXT, gl.LUMINANCE_ALPHA8I_EXT, gl.INTENSITY8I_EXT}},
	{icd.Sint, 16, [...]gl.Enum{gl.R16I, gl.RG16I, gl.RGB16I, gl.RGBA16I, gl.ALPHA16I_EXT, gl.LUMINANCE16I_EXT, gl.LUMINANCE_ALPHA16I_EXT, gl.INTENSITY16I_EXT}},
	{icd.Sint, 32, [...]gl.Enum{gl.R32I, gl.RG32I, gl.RGB32I, gl.RGBA32I, gl.ALPHA32I_EXT, gl.LUMINANCE32I_EXT, gl.LUMINANCE_ALPHA32I_EXT, gl.INTENSITY32I_EXT}},
	{icd.Uint, 8, [...]gl.Enum{gl.R8UI, gl.RG8UI, gl.RGB8UI, gl.RGBA8UI, gl.ALPHA8UI_EXT, gl.LUMINANCE8UI_EXT, gl.LUMINANCE_ALPHA8UI_EXT, gl.INTENSITY8UI_EXT}},
	{icd.Uint, 16, [...]gl.Enum{gl.R16UI, gl.RG16UI, gl.RGB16UI, gl.RGBA16UI, gl.ALPHA16UI_EXT, gl.LUMINANCE16UI_EXT, gl.LUMINANCE_ALPHA16UI_EXT, gl.INTENSITY16UI_EXT}},
	{icd.Uint, 32, [...]gl.Enum{gl.R32UI, gl.RG32UI, gl.RGB32UI, gl.RGBA32UI, gl.ALPHA32UI_EXT, gl.LUMINANCE32UI_EXT, gl.LUMINANCE_ALPHA32UI_EXT, gl.INTENSITY32UI_EXT}},
}

// An irregular format lists the device formats that can hold it, best first.
type irregular struct {
	name, base gl.Enum
	numeric    icd.Numeric
	class      gl.Enum
	texels     []icd.Format
}

var (
	wide8   = []icd.Format{icd.RGBA8Unorm}
	wide16  = []icd.Format{icd.RGBA16Unorm}
	red8    = []icd.Format{icd.R8Unorm}
	red16   = []icd.Format{icd.R16Unorm}
	srgb8   = []icd.Format{icd.RGBA8SRGB}
	depth24 = []icd.Format{icd.D24Unorm, icd.D32Float}
	stencil = []icd.Format{icd.S8Uint, icd.D24UnormS8Uint, icd.D32FloatS8Uint}
)

// irregulars holds the rest of tables 8.19 to 8.21.
var irregulars = []irregular{
	{gl.R3_G3_B2, gl.RGB, icd.Unorm, 0, wide8},
	{gl.RGB4, gl.RGB, icd.Unorm, 0, wide8},
	{gl.RGB5, gl.RGB, icd.Unorm, 0, wide8},
	{gl.RGB565, gl.RGB, icd.Unorm, 0, []icd.Format{icd.RGB565UnormPack, icd.RGBA8Unorm}},
	{gl.RGB10, gl.RGB, icd.Unorm, 0, []icd.Format{icd.A2BGR10UnormPack}},
	{gl.RGB12, gl.RGB, icd.Unorm, 0, wide16},
	{gl.RGBA2, gl.RGBA, icd.Unorm, 0, wide8},
	{gl.RGBA4, gl.RGBA, icd.Unorm, 0, []icd.Format{icd.RGBA4UnormPack, icd.RGBA8Unorm}},
	{gl.RGB5_A1, gl.RGBA, icd.Unorm, 0, []icd.Format{icd.A1RGB5UnormPack, icd.RGBA8Unorm}},
	{gl.RGB10_A2, gl.RGBA, icd.Unorm, gl.VIEW_CLASS_32_BITS, []icd.Format{icd.A2BGR10UnormPack}},
	{gl.RGB10_A2UI, gl.RGBA, icd.Uint, gl.VIEW_CLASS_32_BITS, []icd.Format{icd.A2BGR10UintPack}},
	{gl.RGBA12, gl.RGBA, icd.Unorm, 0, wide16},
	{gl.R11F_G11F_B10F, gl.RGB, icd.Float, gl.VIEW_CLASS_32_BITS, []icd.Format{icd.B10GR11FloatPack, icd.RGBA16Float}},
	{gl.RGB9_E5, gl.RGB, icd.Float, gl.VIEW_CLASS_32_BITS, []icd.Format{icd.E5BGR9FloatPack}},
	{gl.SRGB8, gl.RGB, icd.SRGB, gl.VIEW_CLASS_24_BITS, srgb8},
	{gl.SRGB8_ALPHA8, gl.RGBA, icd.SRGB, gl.VIEW_CLASS_32_BITS, srgb8},
	{gl.SLUMINANCE8, gl.LUMINANCE, icd.SRGB, 0, srgb8},
	{gl.SLUMINANCE8_ALPHA8, gl.LUMINANCE_ALPHA, icd.SRGB, 0, srgb8},

	{gl.ALPHA4, gl.ALPHA, icd.Unorm, 0, wide8},
	{gl.ALPHA12, gl.ALPHA, icd.Unorm, 0, wide16},
	{gl.LUMINANCE4, gl.LUMINANCE, icd.Unorm, 0, red8},
	{gl.LUMINANCE12, gl.LUMINANCE, icd.Unorm, 0, red16},
	{gl.LUMINANCE4_ALPHA4, gl.LUMINANCE_ALPHA, icd.Unorm, 0, wide8},
	{gl.LUMINANCE6_ALPHA2, gl.LUMINANCE_ALPHA, icd.Unorm, 0, wide8},
	{gl.LUMINANCE12_ALPHA4, gl.LUMINANCE_ALPHA, icd.Unorm, 0, wide16},
	{gl.LUMINANCE12_ALPHA12, gl.LUMINANCE_ALPHA, icd.Unorm, 0, wide16},
	{gl.INTENSITY4, gl.INTENSITY, icd.Unorm, 0, red8},
	{gl.INTENSITY12, gl.INTENSITY, icd.Unorm, 0, red16},

	{gl.DEPTH_COMPONENT16, gl.DEPTH_COMPONENT, icd.Unorm, 0, []icd.Format{icd.D16Unorm}},
	{gl.DEPTH_COMPONENT24, gl.DEPTH_COMPONENT, icd.Unorm, 0, depth24},
	{gl.DEPTH_COMPONENT32, gl.DEPTH_COMPONENT, icd.Unorm, 0, depth24},
	{gl.DEPTH_COMPONENT32F, gl.DEPTH_COMPONENT, icd.Float, 0, []icd.Format{icd.D32Float}},
	{gl.DEPTH24_STENCIL8, gl.DEPTH_STENCIL, icd.Unorm, 0, []icd.Format{icd.D24UnormS8Uint, icd.D32FloatS8Uint}},
	{gl.DEPTH32F_STENCIL8, gl.DEPTH_STENCIL, icd.Float, 0, []icd.Format{icd.D32FloatS8Uint, icd.D24UnormS8Uint}},
	{gl.STENCIL_INDEX1, gl.STENCIL_INDEX, icd.Uint, 0, stencil},
	{gl.STENCIL_INDEX4, gl.STENCIL_INDEX, icd.Uint, 0, stencil},
	{gl.STENCIL_INDEX8, gl.STENCIL_INDEX, icd.Uint, 0, stencil},
	{gl.STENCIL_INDEX16, gl.STENCIL_INDEX, icd.Uint, 0, stencil},
}

// A specific compressed format is stored as texel where the device has that, and else decoded.
type specific struct {
	name, base gl.Enum
	numeric    icd.Numeric
	class      gl.Enum
	scheme     compress.Scheme
	texel      icd.Format
}

// specifics holds the specific formats of table 8.22, and S3TC.
var specifics = []specific{
	{gl.COMPRESSED_RGB_S3TC_DXT1_EXT, gl.RGB, icd.Unorm, gl.VIEW_CLASS_S3TC_DXT1_RGB, compress.DXT1, icd.BC1RGBUnorm},
	{gl.COMPRESSED_RGBA_S3TC_DXT1_EXT, gl.RGBA, icd.Unorm, gl.VIEW_CLASS_S3TC_DXT1_RGBA, compress.DXT1Alpha, icd.BC1RGBAUnorm},
	{gl.COMPRESSED_RGBA_S3TC_DXT3_EXT, gl.RGBA, icd.Unorm, gl.VIEW_CLASS_S3TC_DXT3_RGBA, compress.DXT3, icd.BC2Unorm},
	{gl.COMPRESSED_RGBA_S3TC_DXT5_EXT, gl.RGBA, icd.Unorm, gl.VIEW_CLASS_S3TC_DXT5_RGBA, compress.DXT5, icd.BC3Unorm},
	{gl.COMPRESSED_SRGB_S3TC_DXT1_EXT, gl.RGB, icd.SRGB, gl.VIEW_CLASS_S3TC_DXT1_RGB, compress.DXT1, icd.BC1RGBSRGB},
	{gl.COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, gl.RGBA, icd.SRGB, gl.VIEW_CLASS_S3TC_DXT1_RGBA, compress.DXT1Alpha, icd.BC1RGBASRGB},
	{gl.COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, gl.RGBA, icd.SRGB, gl.VIEW_CLASS_S3TC_DXT3_RGBA, compress.DXT3, icd.BC2SRGB},
	{gl.COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, gl.RGBA, icd.SRGB, gl.VIEW_CLASS_S3TC_DXT5_RGBA, compress.DXT5, icd.BC3SRGB},
	{gl.COMPRESSED_RED_RGTC1, gl.RED, icd.Unorm, gl.VIEW_CLASS_RGTC1_RED, compress.RGTC1, icd.BC4Unorm},
	{gl.COMPRESSED_SIGNED_RED_RGTC1, gl.RED, icd.Snorm, gl.VIEW_CLASS_RGTC1_RED, compress.RGTC1Signed, icd.BC4Snorm},
	{gl.COMPRESSED_RG_RGTC2, gl.RG, icd.Unorm, gl.VIEW_CLASS_RGTC2_RG, compress.RGTC2, icd.BC5Unorm},
	{gl.COMPRESSED_SIGNED_RG_RGTC2, gl.RG, icd.Snorm, gl.VIEW_CLASS_RGTC2_RG, compress.RGTC2Signed, icd.BC5Snorm},
	{gl.COMPRESSED_RGBA_BPTC_UNORM, gl.RGBA, icd.Unorm, gl.VIEW_CLASS_BPTC_UNORM, compress.BPTC, icd.BC7Unorm},
	{gl.COMPRESSED_SRGB_ALPHA_BPTC_UNORM, gl.RGBA, icd.SRGB, gl.VIEW_CLASS_BPTC_UNORM, compress.BPTC, icd.BC7SRGB},
	{gl.COMPRESSED_RGB_BPTC_SIGNED_FLOAT, gl.RGB, icd.Float, gl.VIEW_CLASS_BPTC_FLOAT, compress.BPTCFloatSigned, icd.BC6HSfloat},
	{gl.COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, gl.RGB, icd.Float, gl.VIEW_CLASS_BPTC_FLOAT, compress.BPTCFloat, icd.BC6HUfloat},
	{gl.COMPRESSED_RGB8_ETC2, gl.RGB, icd.Unorm, 0, compress.ETC2, icd.ETC2RGB8Unorm},
	{gl.COMPRESSED_SRGB8_ETC2, gl.RGB, icd.SRGB, 0, compress.ETC2, icd.ETC2RGB8SRGB},
	{gl.COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, gl.RGBA, icd.Unorm, 0, compress.ETC2Punchthrough, icd.ETC2RGB8A1Unorm},
	{gl.COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, gl.RGBA, icd.SRGB, 0, compress.ETC2Punchthrough, icd.ETC2RGB8A1SRGB},
	{gl.COMPRESSED_RGBA8_ETC2_EAC, gl.RGBA, icd.Unorm, 0, compress.ETC2Alpha, icd.ETC2RGBA8Unorm},
	{gl.COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, gl.RGBA, icd.SRGB, 0, compress.ETC2Alpha, icd.ETC2RGBA8SRGB},
	{gl.COMPRESSED_R11_EAC, gl.RED, icd.Unorm, 0, compress.EAC1, icd.EACR11Unorm},
	{gl.COMPRESSED_SIGNED_R11_EAC, gl.RED, icd.Snorm, 0, compress.EAC1Signed, icd.EACR11Snorm},
	{gl.COMPRESSED_RG11_EAC, gl.RG, icd.Unorm, 0, compress.EAC2, icd.EACRG11Unorm},
	{gl.COMPRESSED_SIGNED_RG11_EAC, gl.RG, icd.Snorm, 0, compress.EAC2Signed, icd.EACRG11Snorm},
}

// An unsized format stands for a sized one, and may have a generic compressed name and a number from OpenGL 1.0.
type unsized struct{ name, sized, generic, number gl.Enum }

var unsizeds = []unsized{
	{gl.RED, gl.R8, gl.COMPRESSED_RED, 0},
	{gl.RG, gl.RG8, gl.COMPRESSED_RG, 0},
	{gl.RGB, gl.RGB8, gl.COMPRESSED_RGB, 3},
	{gl.RGBA, gl.RGBA8, gl.COMPRESSED_RGBA, 4},
	{gl.ALPHA, gl.ALPHA8, gl.COMPRESSED_ALPHA, 0},
	{gl.LUMINANCE, gl.LUMINANCE8, gl.COMPRESSED_LUMINANCE, 1},
	{gl.LUMINANCE_ALPHA, gl.LUMINANCE8_ALPHA8, gl.COMPRESSED_LUMINANCE_ALPHA, 2},
	{gl.INTENSITY, gl.INTENSITY8, gl.COMPRESSED_INTENSITY, 0},
	{gl.SRGB, gl.SRGB8, gl.COMPRESSED_SRGB, 0},
	{gl.SRGB_ALPHA, gl.SRGB8_ALPHA8, gl.COMPRESSED_SRGB_ALPHA, 0},
	{gl.SLUMINANCE, gl.SLUMINANCE8, gl.COMPRESSED_SLUMINANCE, 0},
	{gl.SLUMINANCE_ALPHA, gl.SLUMINANCE8_ALPHA8, gl.COMPRESSED_SLUMINANCE_ALPHA, 0},
	{gl.RED_SNORM, gl.R8_SNORM, 0, 0},
	{gl.RG_SNORM, gl.RG8_SNORM, 0, 0},
	{gl.RGB_SNORM, gl.RGB8_SNORM, 0, 0},
	{gl.RGBA_SNORM, gl.RGBA8_SNORM, 0, 0},
	{gl.ALPHA_SNORM, gl.ALPHA8_SNORM, 0, 0},
	{gl.LUMINANCE_SNORM, gl.LUMINANCE8_SNORM, 0, 0},
	{gl.LUMINANCE_ALPHA_SNORM, gl.LUMINANCE8_ALPHA8_SNORM, 0, 0},
	{gl.INTENSITY_SNORM, gl.INTENSITY8_SNORM, 0, 0},
	{gl.DEPTH_COMPONENT, gl.DEPTH_COMPONENT24, 0, 0},
	{gl.DEPTH_STENCIL, gl.DEPTH24_STENCIL8, 0, 0},
	{gl.STENCIL_INDEX, gl.STENCIL_INDEX8, 0, 0},
}
