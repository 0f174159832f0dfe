package link

import (
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// parts is a set of the elements or members of something. The last bit stands for all from there on.
type parts = uint64

const allParts = ^parts(0)

func part(i int) parts { return 1 << min(i, 63) }

// use is how the code that can run uses a global.
type use struct {
	// elements are those of the outermost dimension, or of the next if that one counts vertices.
	elements parts
	members  parts // of a block
}

// findUses decides what is active (OpenGL 4.6 section 7.3.1).
func (l *linker) findUses(s *Stage) {
	s.uses = map[*tree.Variable]*use{}
	perVertex := map[*tree.Variable]bool{}
	for _, v := range s.varyings() {
		perVertex[v.Variable] = v.PerVertex
	}
	var visitor tree.Visitor
	visitor.OnExpr = func(e tree.Expr) bool {
		switch e := e.(type) {
		case *tree.Length:
			return e.Array.Type().IsUnsized()
		case *tree.BuiltinCall:
			l.noteBuiltin(s, e)
		case *tree.Ref, *tree.Index, *tree.Member:
			if root, steps := Chain(e); root != nil {
				s.noteUse(root, steps, perVertex[root])
				for _, step := range steps {
					visitor.Expr(step.Index)
				}
				return false
			}
		}
		return true
	}
	for _, f := range s.Unit.Functions {
		visitor.Block(f.Body)
	}
	for _, v := range s.Unit.Globals {
		if v.Storage == types.Uniform && v.Init != nil {
			s.noteUse(v, nil, false) // applications count on reading and setting it, as other drivers allow
		}
	}
	for _, v := range s.varyings() {
		if use := s.uses[v.Variable]; use != nil {
			v.Active, v.Elements = true, use.elements
		}
	}
	if s.Streams > 1 && s.Unit.Layout.Output != tree.Points {
		l.errorf("a geometry shader that emits to several streams must output points") // GLSL 4.60 section 8.13
	}
}

// Step is an index or, if Index is nil, the selection of a member. Of is the type that it applies to.
type Step struct {
	Of    *types.Type
	Index tree.Expr
	Field int
}

// Constant returns the value of an index that is constant.
func (s Step) Constant() (int, bool) {
	if index, ok := s.Index.(*tree.Constant); ok {
		return index.Value.Int(), true
	}
	return 0, false
}

// Chain takes apart a variable followed by indices and members. The root of any other expression is nil.
func Chain(e tree.Expr) (root *tree.Variable, steps []Step) {
	switch e := e.(type) {
	case *tree.Ref:
		return e.Variable, nil
	case *tree.Index:
		root, steps = Chain(e.Base)
		return root, append(steps, Step{Of: e.Base.Type(), Index: e.Index})
	case *tree.Member:
		root, steps = Chain(e.Base)
		return root, append(steps, Step{Of: e.Base.Type(), Field: e.Field})
	}
	return nil, nil
}

// noteUse records which elements and members of a global the steps can reach. With perVertex, the first step is
// ignored.
func (s *Stage) noteUse(v *tree.Variable, steps []Step, perVertex bool) {
	if v.Storage == types.Local || v.Storage >= types.ParamIn {
		return
	}
	u := s.uses[v]
	if u == nil {
		u = &use{}
		s.uses[v] = u
	}
	if perVertex && len(steps) > 0 {
		steps = steps[1:]
	}
	elements := allParts
	if len(steps) > 0 && steps[0].Of.IsArray() {
		if i, ok := steps[0].Constant(); ok {
			elements = part(i)
		}
	}
	u.elements |= elements
	for _, step := range steps {
		if step.Of.Kind == types.KindBlock {
			u.members |= part(step.Field)
		}
	}
}

// noteBuiltin records the vertex streams that a call emits to, and whether it depends on multisampling.
func (l *linker) noteBuiltin(s *Stage, call *tree.BuiltinCall) {
	switch call.Name {
	case "EmitVertex", "EndPrimitive":
		s.Streams |= 1
	case "EmitStreamVertex", "EndStreamPrimitive":
		stream, _ := Step{Index: call.Args[0]}.Constant()
		if stream < 0 || stream >= l.Limits.VertexStreams {
			l.errorf("%s names stream %d, but there are %d", call.Name, stream, l.Limits.VertexStreams)
			return
		}
		s.Streams |= 1 << stream
	case "interpolateAtCentroid", "interpolateAtSample":
		s.DependsOnSamples = true
	}
}

// checkBuiltinOutputs applies GLSL 4.60 section 7.1 across the shaders of a stage.
func (l *linker) checkBuiltinOutputs(s *Stage) {
	written, userOutputs := map[string]bool{}, false
	for _, v := range s.Outputs {
		written[v.Key] = v.Written
		userOutputs = userOutputs || v.Written && !v.Builtin
	}
	if written["gl_ClipVertex"] && (written["gl_ClipDistance"] || written["gl_CullDistance"]) {
		l.errorf("the %s stage writes both gl_ClipVertex and clip or cull distances", s.Stage)
	}
	if total := s.distances("gl_ClipDistance") + s.distances("gl_CullDistance"); total > l.Limits.CombinedClipAndCull {
		l.errorf("the %s stage has %d clip and cull distances, over the limit of %d", s.Stage, total, l.Limits.CombinedClipAndCull)
	}
	if color, data := written["gl_FragColor"], written["gl_FragData"]; color && data || (color || data) && userOutputs {
		l.errorf("the fragment stage may write only one of gl_FragColor, gl_FragData and outputs of its own")
	}
	if s.Stage == glsl.Vertex && !written["gl_Position"] && !l.version.AtLeast(140, 100) {
		l.toleratef("no vertex shader writes gl_Position") // GLSL 1.30 section 7.1
	}
}
