package model

// Dirty names the parts of the state that have changed. A command sets the bits of what it changes. The renderer
// reads them to send the device only that, and clears them once a draw is prepared. DirtyValidation alone belongs to
// the checks of a draw. GALVAN_SELF_CHECK finds a bit that a command forgot.
type Dirty uint64

const (
	// DirtyValidation is set when a draw that passed its checks might not pass them again.
	DirtyValidation Dirty = 1 << iota
	DirtyBlendSent
	DirtyDepthStencil
	DirtyRaster
	DirtyMultisample
	DirtyViewport
	DirtyScissor
	// DirtyVertexArray covers the bound vertex array, its layout and its buffers.
	DirtyVertexArray
	// DirtyCurrentAttributes covers the values of attributes that have no enabled array.
	DirtyCurrentAttributes
	// DirtyPrimitive is set by a draw whose mode differs from the last one's.
	DirtyPrimitive
	DirtyXFBSent
	// DirtyTargetsSent and DirtyTargetsKnown are the halves of DirtyFramebuffer. Working the targets out clears the second.
	DirtyTargetsSent
	DirtyTargetsKnown
	// DirtyStages is set when other shader stages may run: a program, a pipeline or fixed-function state changed.
	DirtyStages
	// DirtyVariant is set when state that is lowered into shaders changed, such as the alpha test's function.
	DirtyVariant
	// DirtyExecutable is set by the shader half of a draw when it chose another executable.
	DirtyExecutable
	DirtyUniforms
	DirtySubroutines
	// DirtyDriverValues covers what shaders read of the viewport, the framebuffer and the like.
	DirtyDriverValues
	// DirtyMatrices, DirtyMaterials and DirtyBuiltins cover the fixed-function state that shaders read.
	DirtyMatrices
	DirtyMaterials
	DirtyBuiltins
	// DirtyProgramParameters covers the environment and local parameters of assembly programs.
	DirtyProgramParameters
	DirtyTextures
	DirtyImages
	// DirtyBuffers covers uniform, storage and atomic counter buffer bindings.
	DirtyBuffers

	DirtyBlend       = DirtyBlendSent | DirtyValidation
	DirtyXFB         = DirtyXFBSent | DirtyValidation
	DirtyFramebuffer = DirtyTargetsSent | DirtyTargetsKnown | DirtyValidation
	DirtyAll         = ^Dirty(0)
)

// DirtyBufferStorage marks whatever may hold a buffer's storage.
const DirtyBufferStorage = DirtyVertexArray | DirtyBuffers | DirtyTextures | DirtyImages

// DirtySampling marks all that depends on how a unit's texture is sampled: shaders do, in part.
const DirtySampling = DirtyTextures | DirtyStages | DirtyVariant
