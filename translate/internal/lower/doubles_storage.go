package lower

import (
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// In blocks and varyings, a vector of doubles is stored in pairs: a uvec4, or an array of two. Those have the same
// strides under std140 and std430, and take the same locations. Two things need care:
//
//   - A member may follow a dvec3 at its 24th byte, so a dvec3 that is a member becomes two, a uvec4 and a uvec2.
//   - A dvec3 or dvec4 is aligned to 32 bytes and a uvec4 to 16, so structures get padding.

var pairBits = types.Vector(types.KindUint, 4)

// A storage is how a variable is laid out. Varyings have locations, and no offsets.
type storage struct {
	layout.Rules
	isVarying bool
}

// recordLayout identifies the stored form of a structure.
type recordLayout struct {
	record *types.Type
	storage
}

func (s storage) within(field types.Field) storage { return storage{s.Within(field), s.isVarying} }

func isDvec3(t *types.Type) bool { return t == types.Vector(types.KindDouble, 3) }

// storedType returns the type that has the layout of t.
func (d *emulation) storedType(t *types.Type, s storage) *types.Type {
	switch {
	case !hasDoubles(t):
		return t
	case t.IsRecord():
		key := recordLayout{t, s}
		if d.storedRecords[key] == nil {
			d.storedRecords[key] = d.storedRecord(t, s)
		}
		return d.storedRecords[key]
	case t.IsMatrix() && s.RowMajor:
		return types.ArrayOf(d.storedType(types.Vector(t.Kind, t.Columns), s), t.Rows)
	case t.IsArray() || t.IsMatrix():
		return types.ArrayOf(d.storedType(t.Indexed(), s), t.Count())
	}
	return [...]*types.Type{1: doubleBits, 2: pairBits, 3: types.ArrayOf(pairBits, 2), 4: types.ArrayOf(pairBits, 2)}[t.Rows]
}

// storedRecord returns a structure or block whose members lie where those of t do, and have the same names.
// The members that it adds have names that no shader can give.
func (d *emulation) storedRecord(t *types.Type, s storage) *types.Type {
	var fields []types.Field
	end := 0
	padTo := func(offset int) {
		// A block's members state their offsets. In a structure, only the alignment to 32 bytes can leave such a gap.
		if t.Kind == types.KindStruct && !s.isVarying && offset > layout.RoundUp(end, 16) {
			fields = append(fields, types.Field{Name: "gl_padding", Type: pairBits})
		}
	}
	for i, offset := range s.Offsets(t) {
		padTo(offset)
		field := t.Fields[i]
		size, _ := s.Within(field).Measure(field.Type)
		end = offset + size
		if isDvec3(field.Type) {
			third := field
			field.Type, third.Name, third.Type, third.Layout.Offset = pairBits, "gl_third", doubleBits, types.Some(offset+16)
			fields = append(fields, field, third)
		} else {
			field.Type = d.storedType(field.Type, s.within(field))
			fields = append(fields, field)
		}
	}
	if t.Kind == types.KindBlock {
		return types.NewBlock(t.Name, fields)
	}
	size, _ := s.Measure(t)
	padTo(size)
	return types.NewStruct(t.Name, fields)
}

// storeVariable returns the variable that stands for one with a layout, and notes its place.
func (d *emulation) storeVariable(v *tree.Variable, s storage) *tree.Variable {
	stored := retyped(v, d.storedType(v.Type, s))
	d.stored[v] = placeAt(ref(stored), v.Type, &s)
	return stored
}

func (d *emulation) storeBlock(v *tree.Variable) *tree.Variable {
	return d.storeVariable(v, storage{Rules: layout.OfBlock(v.Layout)})
}

func (d *emulation) storeVarying(v *tree.Variable) *tree.Variable {
	if !v.Type.IsUnsized() {
		return d.storeVariable(v, storage{isVarying: true})
	}
	// The vertices are declared without their number, but a copy of them all needs it.
	v.Type = types.ArrayOf(v.Type.Element, v.MinLength)
	stored := d.storeVariable(v, storage{isVarying: true})
	stored.Type = types.ArrayOf(stored.Type.Element, types.Unsized)
	return stored
}

// storeLooseUniforms returns the members that stand for those of the internal block.
func (d *emulation) storeLooseUniforms(members []*tree.Variable) (stored []*tree.Variable) {
	for _, v := range members {
		switch {
		case isDvec3(v.Type):
			pair, third := retyped(v, pairBits), retyped(v, doubleBits)
			third.Layout.Offset = types.Some(v.Layout.Offset.Value + 16)
			d.stored[v] = splitDvec3(ref(pair), ref(third))
			stored = append(stored, pair, third)
		case hasDoubles(v.Type):
			stored = append(stored, d.storeVariable(v, storage{}))
		default:
			stored = append(stored, v)
		}
	}
	return stored
}

// storedComponents returns the doubles of a stored scalar or vector.
func storedComponents(at tree.Expr, count int) []tree.Expr {
	if count == 1 {
		return []tree.Expr{at}
	}
	list := make([]tree.Expr, count)
	for i := range list {
		pair := at
		if count > 2 {
			pair = index(at, integer(i/2))
		}
		list[i] = components(pair, i%2*2, 2)
	}
	return list
}

// splitDvec3 returns the place of a dvec3 that is two members.
func splitDvec3(pair, third tree.Expr) place {
	return scattered(append(storedComponents(pair, 2), third))
}
