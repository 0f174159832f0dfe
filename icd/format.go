package icd

// Format is the layout of a texel or vertex attribute. Channels are named in
// memory order, except in the Pack formats, where they run from the most
// significant bit of one word.
type Format uint8

// NoFormat is the zero Format.
const NoFormat Format = 0

// The formats. [ArrayFormat] also gives the scaled ones, which only vertices use.
const (
	RGBA4UnormPack     Format = 2
	BGRA4UnormPack     Format = 3
	RGB565UnormPack    Format = 4
	BGR565UnormPack    Format = 5
	RGB5A1UnormPack    Format = 6
	BGR5A1UnormPack    Format = 7
	A1RGB5UnormPack    Format = 8
	R8Unorm            Format = 9
	R8Snorm            Format = 10
	R8Uint             Format = 13
	R8Sint             Format = 14
	R8SRGB             Format = 15
	RG8Unorm           Format = 16
	RG8Snorm           Format = 17
	RG8Uint            Format = 20
	RG8Sint            Format = 21
	RG8SRGB            Format = 22
	RGB8Unorm          Format = 23
	RGB8Snorm          Format = 24
	RGB8Uint           Format = 27
	RGB8Sint           Format = 28
	RGB8SRGB           Format = 29
	RGBA8Unorm         Format = 37
	RGBA8Snorm         Format = 38
	RGBA8Uint          Format = 41
	RGBA8Sint          Format = 42
	RGBA8SRGB          Format = 43
	BGRA8Unorm         Format = 44
	BGRA8SRGB          Format = 50
	A2RGB10UnormPack   Format = 58
	A2RGB10SnormPack   Format = 59
	A2RGB10UscaledPack Format = 60
	A2RGB10SscaledPack Format = 61
	A2RGB10UintPack    Format = 62
	A2RGB10SintPack    Format = 63
	A2BGR10UnormPack   Format = 64
	A2BGR10SnormPack   Format = 65
	A2BGR10UscaledPack Format = 66
	A2BGR10SscaledPack Format = 67
	A2BGR10UintPack    Format = 68
	A2BGR10SintPack    Format = 69
	R16Unorm           Format = 70
	R16Snorm           Format = 71
	R16Uint            Format = 74
	R16Sint            Format = 75
	R16Float           Format = 76
	RG16Unorm          Format = 77
	RG16Snorm          Format = 78
	RG16Uint           Format = 81
	RG16Sint           Format = 82
	RG16Float          Format = 83
	RGB16Unorm         Format = 84
	RGB16Snorm         Format = 85
	RGB16Uint          Format = 88
	RGB16Sint          Format = 89
	RGB16Float         Format = 90
	RGBA16Unorm        Format = 91
	RGBA16Snorm        Format = 92
	RGBA16Uint         Format = 95
	RGBA16Sint         Format = 96
	RGBA16Float        Format = 97
	R32Uint            Format = 98
	R32Sint            Format = 99
	R32Float           Format = 100
	RG32Uint           Format = 101
	RG32Sint           Format = 102
	RG32Float          Format = 103
	RGB32Uint          Format = 104
	RGB32Sint          Format = 105
	RGB32Float         Format = 106
	RGBA32Uint         Format = 107
	RGBA32Sint         Format = 108
	RGBA32Float        Format = 109
	B10GR11FloatPack   Format = 122
	E5BGR9FloatPack    Format = 123
	D16Unorm           Format = 124
	D24Unorm           Format = 125
	D32Float           Format = 126
	S8Uint             Format = 127
	D24UnormS8Uint     Format = 129
	D32FloatS8Uint     Format = 130
	BC1RGBUnorm        Format = 131
	BC1RGBSRGB         Format = 132
	BC1RGBAUnorm       Format = 133
	BC1RGBASRGB        Format = 134
	BC2Unorm           Format = 135
	BC2SRGB            Format = 136
	BC3Unorm           Format = 137
	BC3SRGB            Format = 138
	BC4Unorm           Format = 139
	BC4Snorm           Format = 140
	BC5Unorm           Format = 141
	BC5Snorm           Format = 142
	BC6HUfloat         Format = 143
	BC6HSfloat         Format = 144
	BC7Unorm           Format = 145
	BC7SRGB            Format = 146
	ETC2RGB8Unorm      Format = 147
	ETC2RGB8SRGB       Format = 148
	ETC2RGB8A1Unorm    Format = 149
	ETC2RGB8A1SRGB     Format = 150
	ETC2RGBA8Unorm     Format = 151
	ETC2RGBA8SRGB      Format = 152
	EACR11Unorm        Format = 153
	EACR11Snorm        Format = 154
	EACRG11Unorm       Format = 155
	EACRG11Snorm       Format = 156
)

// Numeric says how a channel's bits are read.
type Numeric uint8

// The numeric kinds. The scaled ones are integers read as floats.
const (
	Unorm Numeric = iota
	Snorm
	Uscaled
	Sscaled
	Uint
	Sint
	Float
	SRGB
)

// Aspect is a set of the planes of an image.
type Aspect uint8

// The aspects.
const (
	AspectColor Aspect = 1 << iota
	AspectDepth
	AspectStencil
)

// Usage is a set of the things that can be done with a format or image.
// Whatever can be sampled or attached can also be copied and blitted.
type Usage uint16

// The usages.
const (
	UsageSampled  Usage = 1 << iota
	UsageFiltered       // linear filtering
	UsageAttachment
	UsageBlended
	UsageStorage
	UsageVertex
	UsageTexelBuffer
	UsageStorageTexelBuffer
)
