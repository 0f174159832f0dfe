package raise

import (
	"fmt"
	"hash/fnv"
	"strings"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

type typeKind uint8

const (
	kindInvalid typeKind = iota
	kindVoid
	kindScalar
	kindVector
	kindMatrix
	kindArray
	kindStruct
	kindImage // a sampler too
	kindPointer
)

type scalarKind uint8

const (
	scalarBool scalarKind = iota
	scalarInt
	scalarUint
	scalarFloat
	scalarDouble
)

var scalars = [...]struct {
	name, prefix string
	bytes        int
}{{"bool", "b", 4}, {"int", "i", 4}, {"uint", "u", 4}, {"float", "", 4}, {"double", "d", 8}}

// vector names the GLSL type of count components.
func (s scalarKind) vector(count int) string {
	if count == 1 {
		return scalars[s].name
	}
	return fmt.Sprintf("%svec%d", scalars[s].prefix, count)
}

type dataType struct {
	id     module.ID
	kind   typeKind
	scalar scalarKind
	// element is a component, a column, an array's element or what a pointer points to. An array that is sized
	// by its buffer has a count of zero.
	element *dataType
	count   int
	members []*dataType
	image   imageType
	storage storageClass

	// depth is how deeply types nest in it, and leaves how many scalars and vectors it has, an array counting as one.
	depth, leaves int
	// name is set once it has been spelled.
	name string
}

func (t *dataType) numeric() bool { return t.kind == kindScalar || t.kind == kindVector }

// parts is how many values make up one of the type.
func (t *dataType) parts() int { return t.count + len(t.members) }

// innermost strips arrays.
func (t *dataType) innermost() *dataType {
	for t.kind == kindArray {
		t = t.element
	}
	return t
}

// dimensions spells the lengths of nested arrays.
func (t *dataType) dimensions() (text string) {
	for ; t.kind == kindArray; t = t.element {
		text += fmt.Sprintf("[%d]", t.count)
	}
	return text
}

// typeOf returns the type that an ID names. For any other ID it fails and returns a stand-in.
func (r *raiser) typeOf(id module.ID) *dataType {
	if t := r.types[id]; t != nil {
		return t
	}
	r.fail("%%%d is not a type", id)
	return &dataType{}
}

// part returns the type of a member, an element, a column or a component.
func (r *raiser) part(t *dataType, index int) *dataType {
	switch {
	case t.kind == kindStruct && index < len(t.members):
		return t.members[index]
	case t.kind == kindVector || t.kind == kindMatrix || t.kind == kindArray:
		return t.element
	}
	r.fail("the type %%%d has no part %d", t.id, index)
	return &dataType{}
}

// readType leaves a type that GLSL lacks invalid, which is a fault only if it is used.
func (r *raiser) readType(in module.Instruction) {
	t := &dataType{id: in.ID(0), leaves: 1}
	switch in.Op {
	case module.OpTypeVoid:
		t.kind = kindVoid
	case module.OpTypeBool:
		t.kind, t.count = kindScalar, 1
	case module.OpTypeInt:
		if in.Word(1) == 32 {
			t.kind, t.count, t.scalar = kindScalar, 1, scalarUint-scalarKind(in.Word(2)&1)
		}
	case module.OpTypeFloat:
		if bits := in.Word(1); bits == 32 || bits == 64 {
			t.kind, t.count, t.scalar = kindScalar, 1, scalarFloat+scalarKind(bits/64)
		}
	case module.OpTypeVector, module.OpTypeMatrix:
		t.element, t.count = r.typeOf(in.ID(1)), int(in.Word(2))
		t.scalar = t.element.scalar
		if t.element.numeric() && t.count >= 2 && t.count <= 4 {
			t.kind = t.element.kind + 1
		} else {
			t.count = 0
		}
	case module.OpTypeArray:
		t.kind, t.element, t.count = kindArray, r.typeOf(in.ID(1)), r.constant(in.ID(2))
	case module.OpTypeRuntimeArray:
		t.kind, t.element = kindArray, r.typeOf(in.ID(1))
	case module.OpTypeStruct:
		t.kind = kindStruct
		for _, id := range in.From(1) {
			t.members = append(t.members, r.typeOf(module.ID(id)))
		}
	case module.OpTypeImage:
		t.kind, t.scalar, t.image = kindImage, r.typeOf(in.ID(1)).scalar, r.readImageType(in)
	case module.OpTypeSampledImage:
		image := r.typeOf(in.ID(1))
		t.kind, t.scalar, t.image = kindImage, image.scalar, image.image
	case module.OpTypePointer:
		t.kind, t.storage, t.element = kindPointer, storageClass(in.Word(1)), r.typeOf(in.ID(2))
	}
	for _, part := range append([]*dataType{t.element}, t.members...) {
		if part != nil {
			t.depth, t.leaves = max(t.depth, part.depth+1), t.leaves+part.leaves
		}
	}
	if t.depth > maxDepth || t.leaves > maxLeaves {
		r.fail("the type %%%d nests deeper than %d, or has more than %d members", t.id, maxDepth, maxLeaves)
		return
	}
	r.types[t.id] = t
}

// spell returns a type's GLSL name, and declares it if need be.
func (r *raiser) spell(t *dataType) string {
	if t.name != "" {
		return t.name
	}
	switch t.kind {
	case kindVoid:
		t.name = "void"
	case kindScalar, kindVector:
		t.name = t.scalar.vector(t.count)
	case kindMatrix:
		t.name = fmt.Sprintf("%smat%dx%d", scalars[t.scalar].prefix, t.count, t.element.count)
	case kindArray:
		t.name = r.spell(t.innermost()) + t.dimensions()
	case kindStruct:
		t.name = r.declareStruct(t)
	case kindImage:
		t.name = scalars[t.scalar].prefix + t.image.name()
	default:
		r.fail("OpenGL has no values of the type %%%d", t.id)
	}
	return t.name
}

// declareStruct names a structure for its members, so that it has one name in every stage.
func (r *raiser) declareStruct(t *dataType) string {
	var members strings.Builder
	for i, member := range t.members {
		fmt.Fprintf(&members, "%s m%d; ", r.spell(member), i)
	}
	name := "S" + fingerprint(members.String())
	if !r.declared[name] {
		r.declared[name] = true
		r.write(&r.globals, "struct %s { %s};", name, members.String())
	}
	return name
}

// fingerprint returns a hash of text that can be part of a name.
func fingerprint(text string) string {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(text)) // a hash takes all that it is given
	return fmt.Sprintf("%x", hash.Sum64())
}
