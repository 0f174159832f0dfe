package encoding

import "regexp"

// An Effect is what a command may do to the answers that the C front keeps. api/front/effect.h describes each.
type Effect string

// effects has the first match of each command. One that is missing is taken to change any state.
var effects = []struct {
	effect   Effect
	commands *regexp.Regexp
}{
	{"CHANGES_PROGRAMS", names(`LinkProgram ProgramBinary DeleteProgram DeleteObject`)},
	{"CALLS_LISTS", names(`CallLists?`)},
	{"BEGINS", names(`Begin`)},
	{"ENDS", names(`End`)},
	{"ENABLES", names(`Enable`)},
	{"DISABLES", names(`Disable`)},
	{"SETS_VIEWPORT", names(`Viewport`)},
	{"SETS_SCISSOR", names(`Scissor`)},
	{"USES_PROGRAM", names(`UseProgram`)},
	{"ACTIVATES_TEXTURE", names(`ActiveTexture`)},
	{"BINDS_TEXTURE", names(`BindTexture`)},
	{"BINDS_BUFFER", names(`BindBuffer`)},
	{"BINDS_INDEXED_BUFFER", names(`BindBuffer(Base|Range)`)},
	{"BINDS_VERTEX_ARRAY", regexp.MustCompile(`^glBindVertexArray$`)},
	{"BINDS_FRAMEBUFFER", regexp.MustCompile(`^glBindFramebuffer$`)},
	{"BINDS_RENDERBUFFER", regexp.MustCompile(`^glBindRenderbuffer$`)},
	{"CHANGES_NOTHING", insideBegin},
	{"CHANGES_NOTHING", draws},
	{"CHANGES_NOTHING", names(`(Program)?Uniform\w+ \w+Pointer (En|Dis)able(ClientState|VertexAttribArray) ClientActiveTexture
		VertexAttrib([IL]?Format|Binding|Divisor) VertexBindingDivisor BindVertexBuffers? BindSamplers?
		Blend(Func|Equation|Color)\w* Depth(Func|Mask|Rangef?) Stencil(Func|Op|Mask)\w* ColorMaski? AlphaFunc CullFace FrontFace
		Polygon(Mode|Offset) LineWidth PointSize ShadeModel (Light|LightModel|Fog|TexEnv)[fi]v? PixelStore[fi]
		MatrixMode LoadIdentity (Push|Pop)Matrix (Load|Mult)(Transpose)?Matrix[fd] (Translate|Rotate|Scale)[fd] Ortho Frustum
		(Tex|Texture|Sampler)Parameter\w+ Clear(Color|Depthf?|Stencil)? (Push|Pop)DebugGroup (Fence|Delete)Sync
		MapBufferRange UnmapBuffer FlushMappedBufferRange`)},
	{"CHANGES_CONTENTS", names(`(Get|Is|Gen)[A-Zn]\w* Check\w+ Flush Finish (Client)?WaitSync Readn?Pixels
		(Named)?Buffer(Sub)?Data (Map|Unmap|FlushMapped)(Named)?Buffer(Range)? Copy(Named)?BufferSubData GenerateMipmap
		(Compressed|Copy)?Tex(ture)?(Sub)?Image\dD Framebuffer(Texture\w*|Renderbuffer) BlitFramebuffer (Draw|Read)Buffers?
		(Begin|End)Query QueryCounter MemoryBarrier DispatchCompute`)},
}

// Effect returns the command's effect, or nothing if it may change any state.
func (c *Command) Effect() Effect {
	for _, row := range effects {
		if row.commands.MatchString(c.Canonical.Name) {
			return row.effect
		}
	}
	return ""
}

// The first parameter of each of these says what is asked about. Any other is a name to look up, or the output.
var questions = regexp.MustCompile(`^gl(Get(Boolean|Integer|Integer64|Float|Double)v|IsEnabled|GetString|Get(Uniform|Attrib)Location)$`)

// IsQuestion reports whether the front may keep the command's answers.
func (c *Command) IsQuestion() bool { return questions.MatchString(c.Canonical.Name) }
