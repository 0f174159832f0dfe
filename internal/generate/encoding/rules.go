package encoding

import "slices"

const arrayDraws = `ArrayElement (Multi)?Draw(Range)?(Arrays|Elements)\w* MultiModeDraw\w+`

var (
	insideBegin = names(`(Vertex|Color|SecondaryColor|Normal|TexCoord|MultiTexCoord|VertexAttrib[IL]?)P?\d\w+
		(Index|FogCoord)(d|f|i|s|ub)v? EdgeFlagv? ArrayElement EvalCoord\w+ EvalPoint\d Material[fi]v? CallLists? End
		PrimitiveRestart`)

	// The commands of 21.4.1, and the later ones of the same kinds.
	unlisted = names(`(Get|Is|Gen|Create|Delete)[A-Zn]\w* AreTexturesResident NewList EndList
		FeedbackBuffer SelectBuffer RenderMode Finish Flush
		\w+Pointer InterleavedArrays ClientActiveTexture PrimitiveRestartIndex BindVertexArray (Unl|L)ockArrays
		(En|Dis)able(ClientState|VertexAttribArray|VertexArray)\w* (Push|Pop)ClientAttrib\w* ClientAttribDefault
		VertexArray\w+ VertexAttrib[IL]?Format VertexAttribBinding VertexBindingDivisor BindVertexBuffer
		PixelStore[fi] Readn?Pixels (Tex|Texture|MultiTex)Buffer(Range)? (Tex|Texture)Storage\w+ Generate\w+
		(Tex|Texture)Image\dDMultisample TextureView ClearTex\w+ CopyImageSubData Invalidate\w+
		BindBuffer\w* (Named)?Buffer(Data|SubData|Storage|Parameteri) (Map|Unmap|FlushMapped)(Named)?Buffer(Range)?
		Clear(Named)?Buffer(Sub)?Data (Named)?Copy(Named)?BufferSubData MemoryBarrier\w*
		TransformFeedback(Varyings|BufferBase|BufferRange)
		Bind(Frame|Render)buffer Check\w+ (Named)?RenderbufferStorage\w* (Named)?Framebuffer\w+ Blit\w+
		BindProgramPipeline ActiveShaderProgram (At|De)tach\w+ BindAttribLocation BindFragDataLocation\w*
		CompileShader\w* Shader(Source|Binary) SpecializeShader LinkProgram ValidateProgram\w* ProgramBinary
		ProgramParameteri ReleaseShaderCompiler MaxShaderCompilerThreads NamedString
		ClientWaitSync FenceSync DebugMessage\w+ (Push|Pop)DebugGroup Object(Ptr)?Label
		Bind(Textures|Samplers|ImageTextures|VertexBuffers)`)

	draws        = names(arrayDraws + ` DrawTransformFeedback\w*`)
	readsBuffers = names(arrayDraws + ` DispatchComputeIndirect`)

	// The one pointer of each of these is an offset if a pixel buffer is bound.
	unpacksPixels = names(`(Compressed)?Tex(ture)?(Sub)?Image\dD`)
	packsPixels   = names(`Readn?Pixels`)

	// These make the work so far visible outside the context, or change whether calls may be batched.
	flushes = names(`Flush Finish DebugMessageCallback`)
)

// InsideBegin reports whether the command is allowed between glBegin and glEnd (10.7.5).
func (c *Command) InsideBegin() bool { return insideBegin.MatchString(c.Canonical.Name) }

// Listable reports whether the command is compiled into an open display list.
func (c *Command) Listable() bool { return !unlisted.MatchString(c.Canonical.Name) }

// Draws reports whether the command reads vertex arrays.
func (c *Command) Draws() bool { return draws.MatchString(c.Canonical.Name) }

// UnpacksPixels reports whether the command reads client memory only while no pixel unpack buffer is bound.
func (c *Command) UnpacksPixels() bool { return unpacksPixels.MatchString(c.Canonical.Name) }

// PacksPixels reports whether the command writes client memory only while no pixel pack buffer is bound.
func (c *Command) PacksPixels() bool { return packsPixels.MatchString(c.Canonical.Name) }

// Borrows reports whether the command reads memory that a copy of its record would not include.
func (c *Command) Borrows() bool {
	return readsBuffers.MatchString(c.Canonical.Name) || c.has(Borrowed, Texts)
}

// Immediate reports whether the command must always have run by the time it returns.
func (c *Command) Immediate() bool {
	if c.UnpacksPixels() || c.PacksPixels() {
		return false
	}
	return c.Returns() || c.has(Text, Texts, Borrowed, Output) || flushes.MatchString(c.Canonical.Name)
}

// Returns reports whether the command has a result.
func (c *Command) Returns() bool { return c.Result.Base != "void" || c.Result.Stars > 0 }

func (c *Command) has(ways ...Passing) bool {
	return slices.ContainsFunc(c.Arguments, func(a Argument) bool { return slices.Contains(ways, a.Passing) })
}
