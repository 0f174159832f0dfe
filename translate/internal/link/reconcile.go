package link

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// reconcileUniforms makes all stages' declarations of each uniform and block agree (GLSL 4.60 section 4.3.5).
func (l *linker) reconcileUniforms() {
	declarations := map[globalKey][]*tree.Variable{}
	var all []*tree.Variable
	for _, stage := range l.Stages {
		for _, v := range stage.Unit.Globals {
			if (v.Storage == types.Uniform || v.Storage == types.Buffer) && !v.Builtin && !v.IsSubroutineUniform() {
				for _, earlier := range declarations[keyOf(v)] {
					l.reconcile(earlier, v)
				}
				declarations[keyOf(v)] = append(declarations[keyOf(v)], v)
				all = append(all, v)
			}
		}
	}
	l.checkMemberNames(all)
}

// reconcile checks two declarations of one global, and completes each with what only the other says.
func (l *linker) reconcile(a, b *tree.Variable) {
	name := keyOf(a).name
	if a.IsBlock() {
		l.reconcileBlocks(a, b)
	} else if common := l.commonType(name, a.Type, b.Type, max(a.MinLength, b.MinLength)); common != nil {
		a.Type, b.Type = withLengthOf(a.Type, common), withLengthOf(b.Type, common)
	}
	a.MinLength = max(a.MinLength, b.MinLength)
	b.MinLength = a.MinLength

	share := func(qualifier string, x, y *types.Optional) {
		if x.Set && y.Set && x.Value != y.Value {
			l.errorf("`%s' is declared with the %s %d and %d", name, qualifier, x.Value, y.Value)
		} else if x.Set {
			*y = *x
		} else {
			*x = *y
		}
	}
	x, y := &a.Layout, &b.Layout
	share("locations", &x.Location, &y.Location)
	share("components", &x.Component, &y.Component)
	share("indices", &x.Index, &y.Index)
	share("bindings", &x.Binding, &y.Binding)
	share("offsets", &x.Offset, &y.Offset)
	share("transform feedback offsets", &x.XfbOffset, &y.XfbOffset)
	if x.Format != y.Format {
		l.errorf("image `%s' is declared with different formats", name)
	}
	if l.version.ES && !a.IsBlock() && a.Precision != b.Precision && (l.version.Number >= 300 || a.Used() && b.Used()) {
		l.errorf("`%s' is declared with different precisions", name)
	}
	l.reconcileInitializers(a, b)
}

// reconcileInitializers follows GLSL 4.60 section 4.3.
func (l *linker) reconcileInitializers(a, b *tree.Variable) {
	switch {
	case a.Init == nil:
		a.Init = b.Init
	case b.Init == nil:
		b.Init = a.Init
	case a.InitialValue() == nil || b.InitialValue() == nil:
		l.errorf("`%s' has several initializers, and not all are constant", a.Name)
	case !a.InitialValue().Equal(b.InitialValue()):
		l.errorf("`%s' has initializers with different values", a.Name)
	}
}

// commonType returns the one of two matching types that has a size, or nil after an error.
func (l *linker) commonType(name string, a, b *types.Type, minLength int) *types.Type {
	if a.IsUnsized() && b.IsArray() {
		a, b = b, a
	}
	switch {
	case !types.Equivalent(a, withLengthOf(b, a)):
		l.errorf("`%s' is declared both as %s and as %s", name, a, b)
	case a.IsArray() && !a.IsUnsized() && a.Length < minLength:
		l.errorf("`%s' is declared as %s, but is indexed with %d", name, a, minLength-1)
	default:
		return a
	}
	return nil
}

// withLengthOf gives an unsized array the length of another array.
func withLengthOf(t, other *types.Type) *types.Type {
	if t.IsUnsized() && other.IsArray() {
		return types.ArrayOf(t.Element, other.Length)
	}
	return t
}

// withInnermost returns a type with the dimensions of t and another innermost type.
func withInnermost(t, innermost *types.Type) *types.Type {
	if t.IsArray() {
		return types.ArrayOf(withInnermost(t.Element, innermost), t.Length)
	}
	return innermost
}

// reconcileBlocks follows GLSL 4.60 section 4.3.9.
func (l *linker) reconcileBlocks(a, b *tree.Variable) {
	x, y := a.Type.Innermost(), b.Type.Innermost()
	if a.Builtin {
		l.reconcilePerVertex(a, b)
		return
	}
	if len(x.Fields) != len(y.Fields) || a.Layout.Packing != b.Layout.Packing {
		l.errorf("the declarations of block `%s' do not match", x.Name)
		return
	}
	fields := slices.Clone(x.Fields)
	for i, field := range fields {
		other := y.Fields[i]
		if field.Name != other.Name || !sameMemberQualifiers(field, other) {
			l.errorf("the declarations of block `%s' differ at member `%s'", x.Name, field.Name)
			return
		}
		minLength := max(a.Members[i].MinLength, b.Members[i].MinLength)
		a.Members[i].MinLength, b.Members[i].MinLength = minLength, minLength
		fields[i].Type = l.commonType(x.Name+"."+field.Name, field.Type, other.Type, minLength)
		if fields[i].Type == nil {
			return
		}
	}
	block := types.NewBlock(x.Name, fields)
	if common := l.commonType(x.Name, withInnermost(a.Type, block), withInnermost(b.Type, block), max(a.MinLength, b.MinLength)); common != nil {
		a.Type, b.Type = common, common
	}
}

// reconcilePerVertex joins two shaders' gl_in or gl_out, whose redeclarations have been compared.
func (l *linker) reconcilePerVertex(a, b *tree.Variable) {
	if len(a.Members) != len(b.Members) {
		l.errorf("the %s block gl_PerVertex is redeclared in only some shaders", a.Storage)
	} else if a.Type.IsUnsized() {
		a.Type = withLengthOf(a.Type, b.Type)
	} else if !b.Type.IsUnsized() && a.Type.Length != b.Type.Length {
		l.errorf("`%s' is declared with the sizes %d and %d", a.Name, a.Type.Length, b.Type.Length)
	}
}

func sameInterpolation(a, b types.Interpolation) bool {
	return max(a, types.Smooth) == max(b, types.Smooth)
}

func sameMemberQualifiers(a, b types.Field) bool {
	x, y := a.Layout, b.Layout
	sameOrder := (x.Order == types.RowMajor) == (y.Order == types.RowMajor) || !hasMatrix(a.Type)
	return sameOrder && x.Location == y.Location && x.Component == y.Component && x.Offset == y.Offset && x.Align == y.Align &&
		x.XfbOffset == y.XfbOffset && a.Memory == b.Memory && a.Patch == b.Patch && a.Centroid == b.Centroid &&
		a.Sample == b.Sample && sameInterpolation(a.Interpolation, b.Interpolation)
}

func hasMatrix(t *types.Type) bool {
	t = t.Innermost()
	return t.IsMatrix() || slices.ContainsFunc(t.Fields, func(field types.Field) bool { return hasMatrix(field.Type) })
}
