package state

// dirty names the parts of the state that changed since a draw last passed them on. The part of a draw that
// reads a bit never clears it: the draw clears them all once it is prepared. Code that borrows the encoder for
// its own drawing sets the bits of what it disturbed.
type dirty uint64

const (
	dirtyBlend dirty = 1 << iota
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
	dirtyFeedback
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

	dirtyFramebuffer = dirtyTargetsSent | dirtyTargetsKnown
	dirtyAll         = ^dirty(0)
)
