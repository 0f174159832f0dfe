// Package compress decodes and encodes the block-compressed texture formats: S3TC, RGTC, BPTC and ETC2/EAC.
//
// Every scheme has blocks of 4 by 4 texels. Decoded texels are four bytes of RGBA, except that RGTC and EAC
// give 16 normalized bits for each channel, and floating-point BPTC four half floats.
package compress

// Scheme is a way to encode a block.
type Scheme uint8

// The schemes.
const (
	None Scheme = iota
	DXT1
	DXT1Alpha
	DXT3
	DXT5
	RGTC1
	RGTC1Signed
	RGTC2
	RGTC2Signed
	BPTC
	BPTCFloat
	BPTCFloatSigned
	ETC2
	ETC2Punchthrough
	ETC2Alpha
	EAC1
	EAC1Signed
	EAC2
	EAC2Signed
)
