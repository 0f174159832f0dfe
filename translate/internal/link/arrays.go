package link

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// isPerVertex reports whether the outermost dimension of an input or output counts vertices.
func isPerVertex(stage glsl.Stage, v *tree.Variable) bool {
	arrayed := v.Storage == types.In && stage > glsl.Vertex && stage < glsl.Fragment || v.Storage == types.Out && stage == glsl.TessControl
	return arrayed && v.Type.IsArray() && !v.Patch && (!v.Builtin || v.IsBlock())
}

// sizeArrays chooses the lengths of implicitly sized arrays (GLSL 4.60 sections 4.1.9, 4.3.4 and 4.3.6).
func (l *linker) sizeArrays(s *Stage) {
	for _, v := range s.Unit.Globals {
		if v.IsBlock() {
			l.sizeMembers(v)
		}
		if isPerVertex(s.Stage, v) {
			l.sizePerVertex(s, v)
		}
		v.Type = l.sized(v.Name, v.Type, v.Use)
	}
	tree.Visitor{OnStmt: func(stmt tree.Stmt) {
		if local, ok := stmt.(*tree.Declare); ok {
			local.Variable.Type = l.sized(local.Variable.Name, local.Variable.Type, local.Variable.Use)
		}
	}}.Unit(s.Unit)
}

// sized returns t with the length that its use implies, if it is an unsized array.
func (l *linker) sized(name string, t *types.Type, use tree.Use) *types.Type {
	if !t.IsUnsized() {
		return t
	}
	length := max(use.MinLength, 1)
	if name == "gl_TexCoord" && use.DynamicallyIndexed {
		length = l.Limits.TextureCoords
	}
	return types.ArrayOf(t.Element, length)
}

func (l *linker) sizeMembers(v *tree.Variable) {
	block := v.Type.Innermost()
	fields := slices.Clone(block.Fields)
	for i := range fields {
		if sizedByBuffer := v.Storage == types.Buffer && i == len(fields)-1; !sizedByBuffer {
			if v.Storage == types.Buffer && fields[i].Type.IsUnsized() && v.Members[i].MinLength == 0 {
				l.toleratef("nothing gives `%s' of block `%s' a size", fields[i].Name, block.Name)
			}
			fields[i].Type = l.sized(fields[i].Name, fields[i].Type, v.Members[i])
		}
	}
	v.Type = withInnermost(v.Type, types.NewBlock(block.Name, fields))
}

// sizePerVertex gives an array that is indexed by vertex its length, and reports it if it has or needs another.
func (l *linker) sizePerVertex(s *Stage, v *tree.Variable) {
	vertices := l.Limits.PatchVertices
	if s.Stage == glsl.Geometry {
		vertices = s.Unit.Layout.Input.Vertices()
	} else if v.Storage == types.Out {
		vertices = s.Unit.Layout.Vertices.Value
	}
	if !v.Type.IsUnsized() && v.Type.Length != vertices {
		l.errorf("%s shader %s `%s' has %d elements for %d vertices", s.Stage, v.Storage, v.Name, v.Type.Length, vertices)
	} else if v.MinLength > vertices {
		l.errorf("%s shader %s `%s' is indexed with %d, but there are %d vertices", s.Stage, v.Storage, v.Name, v.MinLength-1, vertices)
	}
	v.Type = types.ArrayOf(v.Type.Element, vertices)
}
