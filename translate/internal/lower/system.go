package lower

import (
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// isSystemValue reports whether an input comes from the pipeline, and not from a buffer or the stage before.
func (e *emission) isSystemValue(stage glsl.Stage, v *link.Varying) bool {
	switch {
	case !v.Builtin || v.PerVertex:
		return false
	case stage == glsl.Vertex:
		return v.Location < 0
	case stage != glsl.Fragment:
		return true
	case e.target.Standalone:
		return isVulkanBuiltin(v)
	}
	switch v.Key {
	case "gl_PrimitiveID":
		return e.stages[glsl.Geometry] == nil
	case "gl_FragCoord", "gl_FrontFacing", "gl_PointCoord", "gl_SampleID", "gl_SamplePosition", "gl_SampleMaskIn", "gl_HelperInvocation":
		return true
	}
	return false
}

// systemValue returns a system value, in OpenGL's conventions.
func (m *module) systemValue(v *link.Varying) tree.Expr {
	switch name := strings.TrimSuffix(v.Key, "ARB"); {
	case name == "gl_VertexID":
		return verbatim(types.Int, "gl_VertexIndex")
	case name == "gl_InstanceID" && m.target.NoDrawParameters:
		return verbatim(types.Int, "(gl_InstanceIndex - %s)", m.value(glsl.BaseInstance, types.Int))
	case name == "gl_InstanceID":
		return verbatim(types.Int, "(gl_InstanceIndex - gl_BaseInstance)")
	case name == "gl_BaseVertex":
		return verbatim(types.Int, "(gl_BaseVertex * %s)", m.value(glsl.IndexedDraw, types.Int))
	case name == "gl_FrontFacing":
		return m.frontFacing()
	case name == "gl_FragCoord":
		return m.fragCoord()
	case name == "gl_PointCoord":
		return m.pointCoord()
	case name == "gl_SampleID" && !m.variant.Multisampled:
		return m.alias(v, integer(0))
	case name == "gl_SamplePosition" && !m.variant.Multisampled:
		return m.alias(v, literal(types.Vec2, 0.5, 0.5))
	default:
		return verbatim(v.Type, "%s", name)
	}
}

// alias keeps a constant in a variable, so that glslang does not refuse it as an index that is out of range.
func (m *module) alias(v *link.Varying, value tree.Expr) tree.Expr {
	return m.declareCopy(types.Global, v.Variable, value)
}

// fragCoord follows GLSL 4.60 section 4.4.1.3. Vulkan's row 0 is already OpenGL's bottom row.
func (m *module) fragCoord() tree.Expr {
	coordinate := verbatim(types.Vec4, "gl_FragCoord")
	if m.Unit.Layout.OriginUpperLeft {
		coordinate = verbatim(types.Vec4, "vec4(gl_FragCoord.x, %s - gl_FragCoord.y, gl_FragCoord.zw)", m.value(glsl.FramebufferHeight, types.Float))
	}
	if m.variant.Pixels == glsl.DepthPixels {
		coordinate = verbatim(types.Vec4, "vec4(%s.xy, %s.r, gl_FragCoord.w)", coordinate, m.rectanglePixel())
	}
	if m.Unit.Layout.PixelCenterInteger {
		coordinate = verbatim(types.Vec4, "(%s - vec4(0.5, 0.5, 0.0, 0.0))", coordinate)
	}
	return coordinate
}

func (m *module) pointCoord() tree.Expr {
	if m.variant.PointOriginLowerLeft {
		return verbatim(types.Vec2, "gl_PointCoord")
	}
	return verbatim(types.Vec2, "vec2(gl_PointCoord.x, 1.0 - gl_PointCoord.y)")
}
