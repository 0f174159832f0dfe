package encoding

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/registry"
)

// names makes a pattern that matches any of the space-separated patterns, after "gl" and before a vendor suffix.
func names(patterns string) *regexp.Regexp {
	return regexp.MustCompile(`^gl(?:` + strings.Join(strings.Fields(patterns), "|") + `)(?:ARB|EXT|KHR|NV|ATI|APPLE|IBM|MESA)?$`)
}

// vendorExtensions are those outside ARB, KHR and EXT whose commands have opcodes. Add one to implement it.
var vendorExtensions = []string{
	"GL_APPLE_flush_buffer_range", "GL_APPLE_vertex_array_object", "GL_ATI_separate_stencil",
	"GL_IBM_multimode_draw_arrays", "GL_MESA_window_pos", "GL_NV_copy_image", "GL_NV_primitive_restart",
	"GL_NV_texture_barrier", "GL_NV_conditional_render", "GL_AMD_multi_draw_indirect",
}

func hasOpcode(c registry.Command) bool {
	return c.Version != 0 || slices.ContainsFunc(c.Extensions, func(name string) bool {
		vendor := strings.Split(name, "_")[1]
		return vendor == "ARB" || vendor == "KHR" || vendor == "EXT" || slices.Contains(vendorExtensions, name)
	})
}

// unmarkedAliases behave as the command without the suffix, though gl.xml does not say so.
var unmarkedAliases = names(`AreTexturesResident DeleteTextures GenTextures IsTexture GetGraphicsResetStatus Getn\w+
	TextureBarrier PrimitiveRestartIndex`)

func aliasOf(c registry.Command) string {
	if c.Alias == "" && c.Version == 0 && unmarkedAliases.MatchString(c.Name) {
		return vendorSuffix.ReplaceAllString(c.Name, "")
	}
	return c.Alias
}

var vendorSuffix = regexp.MustCompile(`(ARB|EXT|NV)$`)

// lengths gives the lengths of input arrays that gl.xml leaves out or calls COMPSIZE.
var lengths = []struct {
	commands          *regexp.Regexp
	parameter, length string
}{
	{names(`ClearBuffer(f|i|ui)v ClearNamedFramebuffer(f|i|ui)v`), "value", "values of buffer"},
	{names(`NamedBuffer(Data|SubData|Storage)`), "data", "size"},
	{names(`(Viewport|Scissor)Arrayv`), "v", "count*4"},
	{names(`DepthRangeArrayd?v`), "v", "count*2"},
	{names(`InvalidateNamedFramebuffer(Sub)?Data`), "attachments", "numAttachments"},
	{names(`NamedFramebufferDrawBuffers`), "bufs", "n"},
	{names(`VertexArrayVertexBuffers`), "", "count"},
	{names(`SpecializeShader`), "pConstantIndex", "numSpecializationConstants"},
	{names(`SpecializeShader`), "pConstantValue", "numSpecializationConstants"},
	{names(`GetUniformIndices`), "", "uniformCount"},
	{names(`GetActiveUniformsiv`), "", "uniformCount"},
	{names(`DebugMessageInsert ObjectLabel ObjectPtrLabel PushDebugGroup LabelObject InsertEventMarker`), "", "length"},
	{names(`(Color|Normal|SecondaryColor|TexCoord|MultiTexCoord|Vertex|VertexAttrib)P\duiv`), "", "1"},
}

var uniformArray = regexp.MustCompile(`^gl(?:Program)?Uniform(Matrix)?(\d)(?:x(\d))?\w+v(?:ARB|EXT|NV)?$`)

func lengthOf(command string, p registry.Parameter) string {
	for _, row := range lengths {
		if (row.parameter == "" || row.parameter == p.Name) && row.commands.MatchString(command) && p.Name != "ptr" {
			return row.length
		}
	}
	if shape := uniformArray.FindStringSubmatch(command); shape != nil {
		return "count*" + uniformElements(shape[1] != "", shape[2], shape[3])
	}
	if p.Const && selectsByName.MatchString(command) {
		return "values of pname"
	}
	return p.Length
}

func uniformElements(matrix bool, columns, rows string) string {
	switch {
	case !matrix:
		rows = "1"
	case rows == "":
		rows = columns
	}
	return strconv.Itoa(int(columns[0]-'0') * int(rows[0]-'0'))
}

var (
	// selectsByName commands take as many values as their pname has; api/front/selector.c counts them.
	selectsByName = names(`(Light|LightModel|Material|Fog|(Multi)?Tex(Env|Gen))[fid]v
		(Tex|Texture|MultiTex|Sampler|Point|Patch|ColorTable|Convolution)Parameter(f|i|Ii|Iui)v`)
	// countsBytes commands give an output's size in bytes, whatever its elements are.
	countsBytes = names(`Getn\w+ GetProgramString`)
	// setsArray commands keep their pointer.
	setsArray = names(`\w+Pointer InterleavedArrays`)
	// mayUseBuffer commands take an offset in place of their array when a pixel buffer is bound.
	mayUseBuffer = names(`Compressed\w+ PixelMap\w+`)
)
