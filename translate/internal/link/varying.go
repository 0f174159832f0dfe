package link

import (
	"slices"
	"strconv"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// Varying is an input or output of a stage. A block is split into one for each member, which has the
// block's dimensions outside its own: b[i].m[j] becomes m[i][j].
type Varying struct {
	*tree.Variable
	// Key is the name by which stages match it. That of a member of a user's block is "Block.member".
	Key string
	// PerVertex is set if its outermost dimension counts vertices.
	PerVertex   bool
	IsAttribute bool
	Active      bool
	// Elements has a bit for each element of Element() that is used; the last stands for the rest too.
	Elements uint64
	// Location is the one declared or, for an attribute or colour, assigned. Otherwise it is -1.
	Location   int
	ColorIndex int

	block *tree.Variable
	// blockLocations is how many locations each element of an array of blocks takes.
	blockLocations int
}

// Element returns the type for one vertex.
func (v *Varying) Element() *types.Type {
	if v.PerVertex {
		return v.Type.Element
	}
	return v.Type
}

func (s *Stage) varyings() []*Varying { return slices.Concat(s.Inputs, s.Outputs) }

func (s *Stage) addVarying(v *Varying) *Varying {
	if v.Storage == types.In {
		v.IsAttribute = s.Stage == glsl.Vertex
		s.Inputs = append(s.Inputs, v)
	} else {
		s.Outputs = append(s.Outputs, v)
	}
	return v
}

// declareBuiltin returns a built-in varying that the stage has whether or not its text names it.
func (s *Stage) declareBuiltin(name string, storage types.Storage, t *types.Type) *Varying {
	for _, v := range s.varyings() {
		if v.Key == name && v.Storage == storage {
			return v
		}
	}
	variable := &tree.Variable{Name: name, Type: t, Qualifiers: types.Qualifiers{Storage: storage}, Builtin: true}
	return s.addVarying(&Varying{Variable: variable, Key: name, Location: -1})
}

// findVaryings lists the inputs and outputs, and rewrites the uses of blocks to name their members.
func (l *linker) findVaryings(s *Stage) {
	members := map[*tree.Variable][]*tree.Variable{}
	for _, v := range s.Unit.Globals {
		switch {
		case v.Storage != types.In && v.Storage != types.Out:
		case v.IsBlock():
			members[v] = s.splitBlock(v)
		default:
			s.addVarying(&Varying{Variable: v, Key: v.Name, PerVertex: isPerVertex(s.Stage, v), Location: v.Layout.Location.Or(-1)})
		}
	}
	for _, output := range s.Outputs {
		output.Invariant = output.Invariant || s.Unit.InvariantAll
	}
	if len(members) == 0 {
		return
	}
	tree.Rewriter{OnExpr: func(e tree.Expr) tree.Expr {
		member, ok := e.(*tree.Member)
		if !ok || member.Base.Type().Kind != types.KindBlock {
			return e
		}
		block, steps := Chain(member.Base)
		if members[block] == nil {
			return e
		}
		e = &tree.Ref{Variable: members[block][member.Field]}
		for _, step := range steps {
			e = &tree.Index{Base: e, Index: step.Index}
		}
		return e
	}}.Unit(s.Unit)
}

// splitBlock adds a varying for each member of an input or output block, and returns their variables.
func (s *Stage) splitBlock(block *tree.Variable) []*tree.Variable {
	record := block.Type.Innermost()
	members := make([]*tree.Variable, len(record.Fields))
	next := block.Layout.Location.Or(-1)
	for i, field := range record.Fields {
		members[i] = &tree.Variable{
			Name: field.Name, Type: withInnermost(block.Type, field.Type), Pos: field.Pos,
			Qualifiers: field.Qualifiers, Builtin: block.Builtin, Use: block.Members[i],
		}
		members[i].Storage, members[i].Patch = block.Storage, block.Patch || field.Patch
		v := &Varying{
			Variable: members[i], Key: record.Name + "." + field.Name, PerVertex: isPerVertex(s.Stage, block),
			Location: field.Layout.Location.Or(next), block: block, blockLocations: layout.Locations(record),
		}
		if block.Builtin {
			v.Key = field.Name
		}
		if v.Location >= 0 {
			next = v.Location + layout.Locations(field.Type)
		}
		s.addVarying(v)
	}
	return members
}

// blockDimensions returns how many of the dimensions of Element() are those of an array of blocks.
func (v *Varying) blockDimensions() int {
	if v.block == nil {
		return 0
	}
	count := 0
	for t := v.block.Type; t.IsArray(); t = t.Element {
		count++
	}
	if v.PerVertex {
		count--
	}
	return count
}

// IsInArrayOfBlocks reports whether v stands for a member of several blocks for each vertex.
func (v *Varying) IsInArrayOfBlocks() bool { return v.blockDimensions() > 0 }

// Part is a varying for one vertex, or an element or member of it at any depth.
type Part struct {
	Name string // as OpenGL spells it
	Type *types.Type
	// Offset counts the locations of the varying that come before it; Location is -1 if the varying has none.
	Offset, Location int
}

// walk visits each instance of a varying (one for each element of an array of blocks), then their parts
// for as long as visit returns true.
func (v *Varying) walk(visit func(Part) bool) {
	instance := 0
	var instances func(t *types.Type, dimensions int, indices string)
	instances = func(t *types.Type, dimensions int, indices string) {
		if dimensions > 0 {
			for i := range t.Length {
				instances(t.Element, dimensions-1, indices+subscript(i))
			}
			return
		}
		top := Part{Name: v.Name, Type: t, Offset: instance * layout.Locations(t), Location: -1}
		if v.block != nil && v.block.Name != "" && !v.Builtin {
			top.Name = v.block.Type.Innermost().Name + indices + "." + v.Name
		}
		if v.Location >= 0 {
			top.Location = v.Location + instance*v.blockLocations
		}
		top.walk(visit)
		instance++
	}
	instances(v.Element(), v.blockDimensions(), "")
}

// walk visits the varying and its parts, parents first. visit returns whether to go into a part.
func (p Part) walk(visit func(Part) bool) {
	if !visit(p) {
		return
	}
	inner := p
	next := func(name string, t *types.Type) {
		inner.Name, inner.Type = p.Name+name, t
		inner.walk(visit)
		inner.Offset += layout.Locations(t)
		if p.Location >= 0 {
			inner.Location += layout.Locations(t)
		}
	}
	for i := range p.Type.Length {
		next(subscript(i), p.Type.Element)
	}
	for _, field := range p.Type.Fields {
		next("."+field.Name, field.Type)
	}
}

func subscript(i int) string { return "[" + strconv.Itoa(i) + "]" }

// isListed reports whether a type gets one entry in a list of resources (OpenGL 4.6 section 7.3.1.1).
func isListed(t *types.Type) bool {
	if t.IsArray() {
		t = t.Element
	}
	return !t.IsArray() && !t.IsRecord()
}

// Cell is what a varying keeps in one location: a scalar or a vector of up to four words.
type Cell struct {
	Type                *types.Type
	Location, Component int // the location is -1 if the varying has none
}

// Cells lists the varying's cells for one vertex, in order.
func (v *Varying) Cells() []Cell {
	var cells []Cell
	v.walk(func(p Part) bool {
		perCell := 16 / layout.ScalarSize(p.Type)
		for range p.Type.Columns {
			for left := p.Type.Rows; left > 0; left -= perCell {
				cells = append(cells, Cell{types.Vector(p.Type.Kind, min(left, perCell)), p.Location, v.Layout.Component.Value})
				if p.Location >= 0 {
					p.Location++
				}
			}
		}
		return true
	})
	return cells
}
