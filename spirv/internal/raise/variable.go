package raise

import (
	"fmt"
	"maps"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv/internal/module"
)

type storageClass uint32

// The storage classes (SPIR-V 3.7).
const (
	storageUniformConstant storageClass = 0
	storageInput           storageClass = 1
	storageUniform         storageClass = 2
	storageOutput          storageClass = 3
	storageWorkGroup       storageClass = 4
	storagePrivate         storageClass = 6
	storageAtomicCounter   storageClass = 10
	storageBuffer          storageClass = 12
)

// pointee returns the type that a pointer type points to.
func (r *raiser) pointee(t *dataType) *dataType {
	if t.kind != kindPointer {
		r.fail("%%%d is not a pointer type", t.id)
		return &dataType{}
	}
	return t.element
}

// declareVariable declares a variable that stands outside functions.
func (r *raiser) declareVariable(in module.Instruction) *value {
	pointer, id := r.typeOf(in.ID(0)), in.ID(1)
	p := &place{typ: r.pointee(pointer), storage: pointer.storage, text: fmt.Sprintf("g%d_%d", r.Stage, id)}
	decorated, initializer := r.decorationsOf(id), ""
	if initial := r.values[in.ID(3)]; initial != nil {
		initializer = " = " + initial.text
	}
	switch p.storage {
	case storagePrivate:
		r.write(&r.globals, "%s %s%s;", r.spell(p.typ), p.text, initializer)
	case storageWorkGroup:
		r.write(&r.globals, "shared %s %s;", r.spell(p.typ), p.text)
	case storageUniformConstant:
		r.declareUniform(p, decorated, initializer)
	case storageAtomicCounter:
		p.text = r.unusedName(fmt.Sprintf("counter%d_%d", decorated[binding], decorated[offset]))
		r.write(&r.globals, "%suniform atomic_uint %s%s;", decorated.layout(uniformLayout), p.text, p.typ.dimensions())
	case storageUniform, storageBuffer:
		r.declareBlock(p, decorated)
	case storageInput, storageOutput:
		r.declareVarying(p, decorated)
		if initializer != "" && p.form == formPlain {
			r.prologue = append(r.prologue, p.text+initializer+";")
		}
	default:
		r.fail("OpenGL has no storage class %d", p.storage)
	}
	return &value{typ: pointer, text: p.text, place: p}
}

// unusedName makes a name that stages share unique within this one.
func (r *raiser) unusedName(name string) string {
	for r.declared[name] && r.err == nil {
		name += "x"
		if len(name) > 256 {
			r.fail("too many variables have one location or binding")
		}
	}
	r.declared[name] = true
	return name
}

func (r *raiser) declareUniform(p *place, decorated decorations, initializer string) {
	if decorated.has(location) {
		p.text = r.unusedName(fmt.Sprintf("uniform%d", decorated[location]))
	}
	// Compilers put bindings on plain uniforms too, where they mean nothing.
	qualifiers, inner := decorated.layout(uniformLayout[:1]), p.typ.innermost()
	if inner.kind == kindImage {
		qualifiers = decorated.layout(uniformLayout[:2])
	}
	if inner.kind == kindImage && inner.image.storage {
		qualifiers += inner.image.formatLayout() + decorated.words(memoryWords)
		if inner.image.format == 0 && !decorated.has(nonReadable) {
			qualifiers += "writeonly "
		}
	}
	r.write(&r.globals, "%suniform %s %s%s;", qualifiers, r.spell(p.typ), p.text, initializer)
}

// arrayed reports whether a varying has an element for each vertex.
func (r *raiser) arrayed(p *place, isPatch bool) bool {
	takesPrimitives := r.Stage >= glsl.TessControl && r.Stage <= glsl.Geometry
	return p.typ.kind == kindArray && !isPatch && (r.Stage == glsl.TessControl || takesPrimitives && p.storage == storageInput)
}

func (r *raiser) varyingQualifiers(decorated decorations) string {
	qualifiers := decorated.layout(varyingLayout)
	if r.hasMode(modeXfb) {
		qualifiers += decorated.layout(xfbLayout)
	}
	return qualifiers + decorated.words(varyingWords)
}

func (r *raiser) declareVarying(p *place, decorated decorations) {
	inner := p.typ.innermost()
	first := r.decorations[target{inner.id, 0}]
	if decorated.has(builtIn) || first.has(builtIn) {
		r.placeBuiltin(p, decorated)
		return
	}
	direction, dimensions := "out", p.typ.dimensions()
	// Some compilers give outputs that are only captured a location that is taken. They need none.
	if slot := fmt.Sprint(p.storage, decorated.layout(varyingLayout)); r.declared[slot] && decorated.has(xfbBuffer) {
		decorated = maps.Clone(decorated)
		delete(decorated, location)
	} else {
		r.declared[slot] = true
	}
	if p.storage == storageInput {
		direction = "in"
	}
	if r.arrayed(p, decorated.has(patch) || first.has(patch)) {
		dimensions = "[]" + p.typ.element.dimensions()
	}
	if !r.decorationsOf(inner.id).has(block) {
		r.write(&r.globals, "%s%s %s %s%s;", r.varyingQualifiers(decorated), direction, r.spell(inner), p.text, dimensions)
		return
	}
	// SPIR-V may say on each member what GLSL says on the block.
	whole := decorations{}
	maps.Copy(whole, decorated)
	var members strings.Builder
	for i, member := range inner.members {
		own := decorations{}
		for which, operand := range r.decorations[target{inner.id, i}] {
			if which == patch || which == stream || which == xfbBuffer || which == xfbStride {
				whole[which] = operand
			} else {
				own[which] = operand
			}
		}
		fmt.Fprintf(&members, "%s%s m%d; ", r.varyingQualifiers(own), r.spell(member), i)
	}
	p.form = formVaryingBlock
	name := fmt.Sprintf("Varyings%d_%d", max(decorated[location], first[location]), first[component])
	if !decorated.has(location) && !first.has(location) {
		name = "Captured_" + p.text
	}
	r.write(&r.globals, "%s%s %s { %s} %s%s;", r.varyingQualifiers(whole), direction, name, members.String(), p.text, dimensions)
}
