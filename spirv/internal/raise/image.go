package raise

import (
	"fmt"

	"github.com/galvan-gl/galvan/spirv/internal/module"
)

// An imageType is the operands of OpTypeImage.
type imageType struct {
	dimension                              int
	shadow, arrayed, multisampled, storage bool
	format                                 int
}

// dimensions is SPIR-V 3.8.
var dimensions = [...]struct {
	name        string
	coordinates int
	levels      bool
}{{"1D", 1, true}, {"2D", 2, true}, {"3D", 3, true}, {"Cube", 3, true}, {"2DRect", 2, false}, {"Buffer", 1, false}}

const dimensionCube = 3

// imageFormats is SPIR-V 3.11.
var imageFormats = [...]string{
	"", "rgba32f", "rgba16f", "r32f", "rgba8", "rgba8_snorm", "rg32f", "rg16f", "r11f_g11f_b10f", "r16f", "rgba16", "rgb10_a2",
	"rg16", "rg8", "r16", "r8", "rgba16_snorm", "rg16_snorm", "rg8_snorm", "r16_snorm", "r8_snorm",
	"rgba32i", "rgba16i", "rgba8i", "r32i", "rg32i", "rg16i", "rg8i", "r16i", "r8i",
	"rgba32ui", "rgba16ui", "rgba8ui", "r32ui", "rgb10_a2ui", "rg32ui", "rg16ui", "rg8ui", "r16ui", "r8ui",
}

func (r *raiser) readImageType(in module.Instruction) imageType {
	if in.Word(2) >= uint32(len(dimensions)) || in.Word(7) >= uint32(len(imageFormats)) {
		r.fail("OpenGL lacks the dimension or the format of the image type %%%d", in.ID(0))
		return imageType{}
	}
	return imageType{int(in.Word(2)), in.Word(3) == 1, in.Word(4) == 1, in.Word(5) == 1, in.Word(6) == 2, int(in.Word(7))}
}

// when returns text if the condition holds.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func (t imageType) name() string {
	return when(t.storage, "image") + when(!t.storage, "sampler") + dimensions[t.dimension].name +
		when(t.multisampled, "MS") + when(t.arrayed, "Array") + when(t.shadow && !t.storage, "Shadow")
}

func (t imageType) formatLayout() string {
	return when(t.format != 0, "layout("+imageFormats[t.format]+") ")
}

// coordinates counts the components that locate a texel. A storage cube array has its layer and face in one.
func (t imageType) coordinates() int {
	if t.arrayed && (!t.storage || t.dimension != dimensionCube) {
		return dimensions[t.dimension].coordinates + 1
	}
	return dimensions[t.dimension].coordinates
}

// imageOperands holds the text of each optional operand (SPIR-V 3.14), or nothing.
type imageOperands struct{ bias, lod, dx, dy, offset, offsets, sample string }

func (f *function) readImageOperands(in module.Instruction, at int) (o imageOperands) {
	mask := in.Word(at)
	for bit, operands := range [][]*string{{&o.bias}, {&o.lod}, {&o.dx, &o.dy}, {&o.offset}, {&o.offset}, {&o.offsets}, {&o.sample}} {
		for _, operand := range operands {
			if mask&(1<<bit) == 0 {
				continue
			}
			at++
			v := f.value(in.ID(at))
			*operand = v.text
			if v.typ.scalar == scalarUint {
				*operand = v.as(scalarInt)
			}
		}
	}
	return o
}

// callPresent leaves out the arguments that are empty.
func (f *function) callPresent(function string, arguments ...string) string {
	var present []string
	for _, argument := range arguments {
		if argument != "" {
			present = append(present, argument)
		}
	}
	return f.call(function, present...)
}

// leading spells the first components of a vector, which may have more than an instruction reads.
func leading(v *value, kind scalarKind, count int) string {
	return kind.vector(count) + "(" + v.text + ")"
}

func (f *function) writeImageOperation(in module.Instruction) {
	if in.Op == module.OpImageWrite {
		image, texel := f.value(in.ID(0)), f.value(in.ID(2))
		padded := image.typ.scalar.vector(4) + "(" + texel.text
		for i := texel.typ.count; i < 4; i++ {
			padded += ", 0"
		}
		at := leading(f.value(in.ID(1)), scalarInt, image.typ.image.coordinates())
		f.line("%s;", f.callPresent("imageStore", image.text, at, f.readImageOperands(in, 3).sample, padded+")"))
		return
	}
	if in.Op == module.OpImageTexelPointer {
		image, pointer := f.place(in.ID(2)), f.typeOf(in.ID(0))
		t := image.typ.image
		text := image.text + ", " + leading(f.value(in.ID(3)), scalarInt, t.coordinates()) + when(t.multisampled, ", "+f.value(in.ID(4)).as(scalarInt))
		f.values[in.ID(1)] = &value{typ: pointer, place: &place{typ: f.pointee(pointer), form: formTexel, text: text}}
		return
	}
	f.assign(in, f.imageExpression(in, f.value(in.ID(2))))
}

func (f *function) imageExpression(in module.Instruction, image *value) string {
	t := image.typ.image
	family := when(t.storage, "image") + when(!t.storage, "texture")
	switch in.Op {
	case module.OpImageQuerySize:
		return f.call(family+"Size", image.text)
	case module.OpImageQuerySizeLod:
		return f.call("textureSize", image.text, f.value(in.ID(3)).as(scalarInt))
	case module.OpImageQueryLevels:
		return f.call("textureQueryLevels", image.text)
	case module.OpImageQuerySamples:
		return f.call(family+"Samples", image.text)
	case module.OpImageQueryLod:
		return f.call("textureQueryLod", image.text, leading(f.value(in.ID(3)), scalarFloat, dimensions[t.dimension].coordinates))
	case module.OpImageRead:
		return f.callPresent("imageLoad", image.text, leading(f.value(in.ID(3)), scalarInt, t.coordinates()), f.readImageOperands(in, 4).sample)
	case module.OpImageFetch:
		o := f.readImageOperands(in, 4)
		if o.lod == "" && dimensions[t.dimension].levels && !t.multisampled {
			o.lod = "0"
		}
		at := leading(f.value(in.ID(3)), scalarInt, t.coordinates())
		return f.callPresent("texelFetch"+when(o.offset != "", "Offset"), image.text, at, o.lod, o.offset, o.sample)
	case module.OpImageGather, module.OpImageDrefGather:
		o, extra, compares := f.readImageOperands(in, 5), f.value(in.ID(4)), in.Op == module.OpImageDrefGather
		return f.callPresent("textureGather"+when(o.offset != "", "Offset")+when(o.offsets != "", "Offsets"),
			image.text, leading(f.value(in.ID(3)), scalarFloat, t.coordinates()),
			when(compares, extra.text), o.offset, o.offsets, when(!compares, extra.as(scalarInt)))
	}
	return f.sampleExpression(in, image)
}

// sampleExpression spells the eight OpImageSample instructions, whose opcodes count up by level, comparison and projection.
func (f *function) sampleExpression(in module.Instruction, image *value) string {
	variant := in.Op - module.OpImageSampleImplicitLod
	compares, projects := variant&2 != 0, variant&4 != 0
	coordinate, count := f.value(in.ID(3)), image.typ.image.coordinates()
	parts, separate, next := []string{leading(coordinate, scalarFloat, count)}, "", 4
	size := count
	if compares {
		// The reference is the third component at the earliest, and an argument of its own after four.
		switch reference := f.value(in.ID(4)).text; count {
		case 1:
			parts, size = append(parts, "0", reference), 3
		case 4:
			separate = reference
		default:
			parts, size = append(parts, reference), count+1
		}
		next++
	}
	if projects {
		parts, size = append(parts, fmt.Sprintf("%s[%d]", coordinate.text, count)), size+1
	}
	o := f.readImageOperands(in, next)
	function := "texture" + when(projects, "Proj") + when(o.lod != "", "Lod") + when(o.dx != "", "Grad") + when(o.offset != "", "Offset")
	return f.callPresent(function, image.text, f.call(scalarFloat.vector(size), parts...), separate, o.lod, o.dx, o.dy, o.offset, o.bias)
}
