package state

// dirty names the parts of the state that have changed. A command sets the bits of what it changes. The renderer
// reads them to send the device only that, and clears them once a draw is prepared. dirtyValidation alone belongs to
// the checks of a draw. GALVAN_SELF_CHECK finds a bit that a command forgot.
type dirty uint64

const (
	// dirtyValidation is set when a draw that passed its checks might not pass them again.
	dirtyValidation dirty = 1 << iota
	dirtyBlendSent
	dirtyDepthStencil
	dirtyRaster
	dirtyMultisample
	dirtyViewport
	dirtyScissor
	// dirtyVertexArray covers the bound vertex array, its layout and its buffers.
	dirtyVertexArray
	// dirtyCurrentAttributes covers the values of attributes that have no enabled array.
	dirtyCurrentAttributes
	// dirtyPrimitive is set by a draw whose mode differs from the last one's.
	dirtyPrimitive
	dirtyXfbSent
	// dirtyTargetsSent and dirtyTargetsKnown are the halves of dirtyFramebuffer. Working the targets out clears the second.
	dirtyTargetsSent
	dirtyTargetsKnown
	// dirtyStages is set when other shader stages may run: a program, a pipeline or fixed-function state changed.
	dirtyStages
	// dirtyVariant is set when state that is lowered into shaders changed, such as the alpha test's function.
	dirtyVariant
	// dirtyExecutable is set by the shader half of a draw when it chose another executable.
	dirtyExecutable
	dirtyUniforms
	dirtySubroutines
	// dirtyDriverValues covers what shaders read of the viewport, the framebuffer and the like.
	dirtyDriverValues
	// dirtyMatrices, dirtyMaterials and dirtyBuiltins cover the fixed-function state that shaders read.
	dirtyMatrices
	dirtyMaterials
	dirtyBuiltins
	// dirtyProgramParameters covers the environment and local parameters of assembly programs.
	dirtyProgramParameters
	dirtyTextures
	dirtyImages
	// dirtyBuffers covers uniform, storage and atomic counter buffer bindings.
	dirtyBuffers

	dirtyBlend       = dirtyBlendSent | dirtyValidation
	dirtyXfb         = dirtyXfbSent | dirtyValidation
	dirtyFramebuffer = dirtyTargetsSent | dirtyTargetsKnown | dirtyValidation
	dirtyAll         = ^dirty(0)
)

// dirtyBufferStorage marks whatever may hold a buffer's storage.
const dirtyBufferStorage = dirtyVertexArray | dirtyBuffers | dirtyTextures | dirtyImages

// dirtySampling marks all that depends on how a unit's texture is sampled: shaders do, in part.
const dirtySampling = dirtyTextures | dirtyStages | dirtyVariant
