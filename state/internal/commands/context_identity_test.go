package commands

import (
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func TestExtensionStringIsCutBetweenNames(t *testing.T) {
	for length, want := range map[string]string{"25": "GL_EXT_abgr GL_EXT_bgra ", "24": "GL_EXT_abgr ", "1": ""} {
		t.Setenv("GALVAN_EXTENSIONS_LENGTH", length)
		c := testContext(t, Options{})
		got, _ := c.glGetString(gl.EXTENSIONS)
		wantEqual(t, "within "+length+" bytes", got, want)
	}
}

func TestVersionCanBeOverridden(t *testing.T) {
	t.Setenv("GALVAN_GL_VERSION", "2.1")
	c := testContext(t, Options{})
	version, _ := c.glGetString(gl.VERSION)
	language, _ := c.glGetString(gl.SHADING_LANGUAGE_VERSION)
	wantEqual(t, "the versions", []string{version, language}, []string{"2.1 Galvan", "1.20"})
}

func TestDebugRulesApplyInOrderAndEndWithTheirGroup(t *testing.T) {
	c := testContext(t, Options{Debug: true})
	say := func(id uint32) {
		c.glDebugMessageInsert(gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_OTHER, id, gl.DEBUG_SEVERITY_HIGH, 0, "text")
	}
	c.glPushDebugGroup(gl.DEBUG_SOURCE_APPLICATION, 100, 0, "group")
	c.glDebugMessageControl(gl.DONT_CARE, gl.DONT_CARE, gl.DONT_CARE, 0, nil, false)
	c.glDebugMessageControl(gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_OTHER, gl.DONT_CARE, 1, []uint32{2}, true)
	say(1)
	say(2)
	c.glPopDebugGroup()
	say(3)
	ids := make([]uint32, 8)
	count := c.glGetDebugMessageLog(8, 0, nil, nil, ids, nil, nil, nil)
	wantEqual(t, "the messages", ids[:count], []uint32{100, 2, 100, 3})
}

func TestVersionFollowsWhatCannotBeEmulated(t *testing.T) {
	for lacking, want := range map[string]model.Version{
		"float64 clip-distance vertex-stores": 46, "dual-source-blend": 32, strings.Join(likeMali, " "): 31,
		"capture geometry-shader fragment-stores": 21,
	} {
		got, _ := HighestVersion(ownDevice(t, icd.Options{Disable: strings.Fields(lacking)}))
		wantEqual(t, "without "+lacking, got, want)
	}
}

func TestLaterExtensionsWorkInAnEarlyVersion(t *testing.T) {
	t.Setenv("GALVAN_GL_VERSION", "2.1")
	c := withOnePixel(contextWithout(t, likeMali...))
	const header = `#version 120
		#extension GL_ARB_shader_subroutine : require
		#extension GL_ARB_gpu_shader_fp64 : require
		#extension GL_ARB_shader_storage_buffer_object : require
		buffer Data { int given; };
		`
	vertex := compiledShader(c, gl.VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; }")
	c.glUseProgram(linkShaders(t, c, vertex, compiledShader(c, gl.FRAGMENT_SHADER, header+`
		subroutine double Scale(double x);
		subroutine uniform Scale scale;
		subroutine(Scale) double third(double x) { return x / 3.0lf; }
		subroutine(Scale) double twice(double x) { return x * 2.0lf; }
		void main() { gl_FragColor = vec4(scale(double(given)) / 255.0); }`)))
	c.glBindBufferBase(gl.SHADER_STORAGE_BUFFER, 0, bufferOf(c, []int32{30}))
	var reds []int
	for index := range uint32(2) {
		c.glUniformSubroutinesuiv(gl.FRAGMENT_SHADER, 1, []uint32{index})
		c.rect(-1, -1, 1, 1)
		c.flushWaiting()
		reds = append(reds, readRed(c))
	}
	wantEqual(t, "the reds", reds, []int{10, 60})

	storing := c.glCreateProgram()
	c.glAttachShader(storing, compiledShader(c, gl.VERTEX_SHADER, header+"void main() { given = 1; gl_Position = gl_Vertex; }"))
	c.glLinkProgram(storing)
	wantEqual(t, "a vertex stage's storage blocks, and whether one links",
		[]int{c.limit(gl.MAX_VERTEX_SHADER_STORAGE_BLOCKS), int(programValue(c, storing, gl.LINK_STATUS))}, []int{0, gl.FALSE})

	pipeline := make([]gl.Name, 1)
	c.glGenProgramPipelines(1, pipeline)
	c.glUseProgramStages(pipeline[0], gl.GEOMETRY_SHADER_BIT, 0)
	wantError(t, c, gl.INVALID_VALUE)
}
